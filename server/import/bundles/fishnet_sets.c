/* FN121, the sets or tows, with the lengths of their panels from FN122. */
#include "api/declare.h"
#include "server/import/bundles/fishnet.h"
#include "server/import/cells.h"
#include "server/import/numbers.h"
#include "server/import/words.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>
#include <time.h>

static const char *table_named(const char *name, char folded[FY_FOLDED_SIZE]) {
    fy_fold(basename(name), folded);
    bool ends_there =
        strlen(folded) == 5 || (strlen(folded) > 5 && fy_is_listed("dbf csv txt xls xlsx", folded + 5));
    folded[ends_there ? 5 : 0] = '\0';
    return folded;
}

bool fy_is_fishnet_table(const char *name) {
    char folded[FY_FOLDED_SIZE];
    return fy_is_listed("fn012 fn121 fn122 fn123 fn124 fn125 fn127", table_named(name, folded));
}

bool fy_read_fishnet_table(fy_fishnet_archive *archive, const char *name, const char *const *columns,
                           fy_translation *out, void (*take)(void *data, fy_source *source), void *data) {
    char folded[FY_FOLDED_SIZE];
    for (size_t i = 0; i < archive->sources->n; i++) {
        fy_source *source = &archive->sources->rows[i];
        if (!fy_same(table_named(source->name, folded), name) || !source->header.n)
            continue;
        if (out)
            fy_translate_from(out, source);
        if (!fy_want_columns(source, columns, !fy_same(name, "fn012")) || !fy_read_source(source, take, data))
            return false;
    }
    return true;
}

/* The seventh and eighth letters of a code are its year, which has not yet come if it is over next year's. */
static int year_of_project(const char *code) {
    if (strlen(code) < 8 || code[3] != '_' || !fy_is_digit(code[6]) || !fy_is_digit(code[7]))
        return 0;
    struct tm now;
    gmtime_r(&(time_t){time(NULL)}, &now);
    return fy_year_in_century(10 * (code[6] - '0') + code[7] - '0', now.tm_year + 1900 + 2 - 100);
}

/* A table that names no project is of the only one. */
size_t fy_project_of(fy_fishnet_archive *archive, fy_source *source) {
    fy_arena *arena = archive->upload->arena;
    const char *code = fy_source_text(source, FY_PRJ_CD);
    if (!*code && archive->projects.n == 1)
        return 0;
    fy_make_key(&archive->project_keys, NAMES(code));
    size_t project = fy_find_or_add_key(&archive->project_keys);
    if (project == archive->projects.n) {
        code = fy_copy_text(arena, code, strlen(code));
        FY_APPEND(arena, archive->projects) = (fy_fishnet_project){
            code, year_of_project(code), {*code ? fy_excerpt(arena, code) : "the project"}};
    }
    return project;
}

fy_fishnet_set *fy_set_of(fy_fishnet_archive *archive, fy_source *source) {
    size_t project = fy_project_of(archive, source);
    fy_make_key(&archive->set_keys,
                NAMES(archive->projects.rows[project].code, fy_source_text(source, FY_SAM)));
    size_t set = fy_find_key(&archive->set_keys);
    return set < archive->sets.n ? &archive->sets.rows[set] : NULL;
}

void fy_give_set(fy_fishnet_archive *archive, fy_translation *out, fy_source *source) {
    const fy_fishnet_set *set = fy_set_of(archive, source);
    size_t number = set ? set->project : fy_project_of(archive, source);
    const fy_fishnet_project *project = &archive->projects.rows[number];
    fy_date date = set ? set->date : (fy_date){project->year};
    fy_give_text(out, FY_SET_SAMPLE, set ? set->name : fy_source_text(source, FY_SAM));
    fy_give_text(out, FY_SET_SURVEY, project->code);
    fy_give_number(out, FY_SET_YEAR, date.year ? (double)date.year : NAN);
    fy_give_number(out, FY_SET_MONTH, date.month ? (double)date.month : NAN);
    fy_give_number(out, FY_SET_DAY, date.day ? (double)date.day : NAN);
    if (!set)
        fy_import_warn_seriously(
            fy_import_of(out), "rows_without_sample", source->row->line,
            "FN121 has no set of this SAM, so analyses of the sets will leave the row out.");
}

enum { SET_DATE = FY_FISHNET_KEYS, LIFT_DATE, GR, GRTP, SITE, SIDEP, EFFDUR, EFFDST, EFFST, DD_LAT, DD_LON };
static const char *const SET_COLUMNS[] = {"sam",   "prjcd",        "effdt0 date",  "effdt1", "gr",
                                          "grtp",  "site",         "sidep sidep0", "effdur", "effdst",
                                          "effst", "ddlat ddlat0", "ddlon ddlon0", NULL};

enum {
    GEAR = FY_SET_FIELDS,
    STATION,
    DEPTH,
    DURATION,
    DISTANCE,
    NET_LENGTH,
    NIGHTS,
    VALID,
    LATITUDE,
    LONGITUDE
};
static const fy_translated_column FIELDS[] = {FY_SET_COLUMNS,
                                              {"gear", NULL, "gr"},
                                              {"station", NULL, "site"},
                                              {"depth", "m", "sidep sidep0"},
                                              {"duration", "h", "effdur"},
                                              {"distance", "m", "effdst"},
                                              {"net_length", "m", "effdst"},
                                              {"nights"},
                                              {"valid"},
                                              {"latitude", NULL, "ddlat ddlat0"},
                                              {"longitude", NULL, "ddlon ddlon0"},
                                              {0}};

typedef struct {
    fy_fishnet_archive *archive;
    fy_translation *out;
    size_t trawls, nets, redated, misdated_line;
} set_reader;

/* FishNet kept two digits of a year, so its dates say 1915 for 2015, and may say 29 February 1900. */
static fy_date read_date(set_reader *in, fy_source *source, size_t column, int project_year) {
    const char *text = fy_source_text(source, column);
    char mended[32];
    int century = project_year ? project_year - 50 : 0;
    if (project_year && strspn(text, "0123456789") >= 4 && strlen(text) < sizeof mended) {
        snprintf(mended, sizeof mended, "%d%s",
                 fy_year_in_century(10 * (text[2] - '0') + text[3] - '0', century), text + 4);
        in->redated += !fy_same(mended, text);
        text = mended;
    }
    bool differ = false;
    unsigned orders = fy_date_orders(text, century, (fy_date){project_year}, &differ),
             stated = in->archive->upload->date_order;
    fy_date date = {0};
    if (*text && differ && !stated)
        fy_source_fault(source, column,
                        "This date reads in more than one way. Add date_order=mdy, dmy or ymd.");
    else if (*text && fy_read_date(text,
                                   stated   ? stated
                                   : orders ? orders & -orders
                                            : FY_YMD,
                                   century, &date) != FY_A_DATE)
        fy_source_fault(source, column,
                        "This is not a real date with a four-digit year. Write it as 2024-05-31.");
    if (date.year && project_year)
        date.year = fy_year_in_century(date.year % 100, century);
    return date;
}

static double day_number(fy_date date) {
    struct tm calendar = {.tm_year = date.year - 1900, .tm_mon = date.month - 1, .tm_mday = date.day};
    return date.day ? (double)timegm(&calendar) / 86400 : NAN;
}

/* By the type of gear, or else by the first letters of its code. */
static void count_gear(set_reader *in, fy_source *source) {
    const char *gear = fy_source_text(source, *fy_source_text(source, GRTP) ? GRTP : GR);
    char start[3] = "", folded[FY_FOLDED_SIZE];
    for (size_t i = 0; i < 2 && gear[i] > 0; i++)
        start[i] = gear[i];
    in->trawls += fy_same(fy_fold(start, folded), "tw");
    in->nets += fy_is_listed("gl tp hp fy na on", folded);
}

static void note_set(void *data, fy_source *source) {
    set_reader *in = data;
    fy_fishnet_archive *archive = in->archive;
    size_t project = fy_project_of(archive, source);
    int year = archive->projects.rows[project].year;
    fy_date date = read_date(in, source, *fy_source_text(source, SET_DATE) ? SET_DATE : LIFT_DATE, year);
    if (year && date.year && abs(date.year - year) > 1 && !in->misdated_line)
        in->misdated_line = source->row->line;
    if (fy_set_of(archive, source)) {
        fy_source_fault(source, FY_SAM,
                        "An earlier row has this SAM too. Each set of a project needs its own.");
        return;
    }
    const char *name = fy_source_text(source, FY_SAM);
    fy_find_or_add_key(&archive->set_keys);
    FY_APPEND(archive->upload->arena, archive->sets) =
        (fy_fishnet_set){fy_copy_text(archive->upload->arena, name, strlen(name)), project,
                         date.year ? date : (fy_date){year}};
    count_gear(in, source);
}

static void note_effort(void *data, fy_source *source) {
    fy_fishnet_set *set = fy_set_of(data, source);
    if (set) {
        set->efforts++;
        set->distance += fy_source_number(source, FY_FISHNET_KEYS);
    }
}

static void give_row(void *data, fy_source *source) {
    set_reader *in = data;
    fy_translation *out = in->out;
    const fy_fishnet_set *set = fy_set_of(in->archive, source);
    int year = in->archive->projects.rows[set->project].year;
    double distance = fy_source_number(source, EFFDST), status = fy_source_number(source, EFFST),
           nights = day_number(read_date(in, source, LIFT_DATE, year)) -
                    day_number(read_date(in, source, SET_DATE, year));
    fy_give_set(in->archive, out, source);
    fy_give_text(out, GEAR, fy_source_text(source, GR));
    fy_give_text(out, STATION, fy_source_text(source, SITE));
    fy_give_number(out, DEPTH, fy_source_number(source, SIDEP));
    fy_give_number(out, DURATION, fy_source_number(source, EFFDUR));
    fy_give_number(out, DISTANCE, isnan(distance) && set->efforts == 1 ? set->distance : distance);
    fy_give_number(out, NET_LENGTH, isnan(distance) && set->efforts ? set->distance : distance);
    fy_give_number(out, NIGHTS, nights > 0 ? nights : NAN);
    fy_give_text(out, VALID, isnan(status) ? "" : status <= 1 ? "true" : "false");
    fy_give_number(out, LATITUDE, fy_source_number(source, DD_LAT));
    fy_give_number(out, LONGITUDE, fy_source_number(source, DD_LON));
    fy_end_row(out, source);
}

bool fy_translate_sets(fy_fishnet_archive *archive) {
    fy_import *upload = archive->upload;
    set_reader in = {archive};
    if (!fy_read_fishnet_table(archive, "fn121", SET_COLUMNS, NULL, note_set, &in) ||
        !fy_read_fishnet_table(archive, "fn122", NAMES("sam", "prjcd", "effdst"), NULL, note_effort, archive))
        return false;
    if (!archive->sets.n)
        return fy_fault_at(
            upload->problem, "", FY_REQUIRED,
            "A FishNet 2 bundle needs FN121, its table of sets, and this has none with rows. Send the "
            "project's whole archive, or a workbook whose sheets are named FN121, FN123 and so on.");
    const char *kind = upload->sets_kind       ? upload->sets_kind
                       : in.trawls && !in.nets ? "trawls"
                       : in.nets && !in.trawls ? "index-nets"
                                               : NULL;
    if (!kind)
        return fy_fault_at(upload->problem, "/as", FY_REQUIRED,
                           "The gear codes of FN121 do not show whether these are tows or sets of nets. Add "
                           "as=trawls or as=index-nets.");
    in.out = fy_start_translation(upload, kind, "", FIELDS);
    if (in.redated)
        fy_import_warn(fy_import_of(in.out), "century_from_project", 0,
                       "The dates of %zu sets were put in the century of their project's code.", in.redated);
    if (in.misdated_line)
        fy_import_warn_seriously(
            fy_import_of(in.out), "date_outside_project", in.misdated_line,
            "This set's date is more than a year from that in its project's code. Correct one of them.");
    return fy_read_fishnet_table(archive, "fn121", SET_COLUMNS, in.out, give_row, &in) &&
           fy_end_translation(in.out);
}
