/* Records that a filter passed over, though they may be of what it names: under a code that no list explains,
 * or in a spelling that is nearly the same. */
#include "api/records/code_lists.h"
#include "api/records/doubts/checks.h"
#include "api/suggest.h"

#include <ctype.h>
#include <stdio.h>

enum { MOST_CODES_SHOWN = 8, SHORTEST_MISSPELT = 6, NAME_SIZE = 128, MOST_WATERS_COMPARED = 1000 };

#define CODE_LIST_CURE "Store a code list that says what they mean, with PUT /records/codes/NAME."

static const fy_topic unlisted = {
    "unlisted_codes",
    "Records of the same waters were left out, though no list shows that their codes mean something else",
    CODE_LIST_CURE};
static const fy_topic similar_species = {
    "similar_species", "Records that may be of the same species were left out",
    "Select by the name that the code lists give, or add these spellings to a list."};
static const fy_topic similar_waters = {
    "similar_waterbodies", "Records that may be of the same waterbody were left out", CODE_LIST_CURE};

/* The rows of one file that a doubt is about. */
typedef struct {
    const fy_file *file;
    FY_LIST(const char *) codes;
    FY_LIST(double) years;
    fy_records rows;
    double n;
} left_out;

typedef struct {
    const fy_inspection *inspection;
    fy_column column;
    FY_LIST(left_out) files;
} findings;

/* The rows must come file by file. */
static void note_row(findings *all, const fy_record *row) {
    fy_arena *arena = fy_arena_of(all->inspection);
    if (!all->files.n || all->files.rows[all->files.n - 1].file != row->file)
        FY_APPEND(arena, all->files) = (left_out){row->file};
    left_out *own = &all->files.rows[all->files.n - 1];
    const char *text = fy_as_written(fy_written(row, all->column))->text;
    size_t known = 0;
    while (known < own->codes.n && own->codes.rows[known] != text)
        known++;
    if (known == own->codes.n && known <= MOST_CODES_SHOWN)
        FY_APPEND(arena, own->codes) = known < MOST_CODES_SHOWN ? text : "others";
    FY_APPEND(arena, own->years) = fy_number(row, FY_COL_year);
    FY_APPEND(arena, own->rows) = row;
    own->n += row->alike;
}

static void report(const findings *all, const fy_topic *topic, const fy_code *species) {
    fy_arena *arena = fy_arena_of(all->inspection);
    double selected = 0;
    for (size_t i = 0; all->files.n && i < all->inspection->selected.n; i++)
        selected += all->inspection->selected.rows[i]->alike;
    for (const left_out *own = all->files.rows; own && own < all->files.rows + all->files.n; own++) {
        for (size_t i = 0; i < own->codes.n; i++)
            own->codes.rows[i] = fy_excerpt(arena, own->codes.rows[i]);
        const char *text =
            fy_format(arena, "%s has the %s %s in %s (%.0f rows, beside the %.0f selected)",
                      fy_file_in_words(arena, own->file), fy_column_names[all->column],
                      fy_list_names(arena, own->codes.rows, own->codes.n, "and"),
                      fy_years_in_words(arena, own->years.rows, own->years.n), own->n, selected);
        const fy_filter *years = fy_filter_on(all->inspection->filters, FY_COL_year);
        for (size_t i = 0; i < own->rows.n; i++)
            fy_add_doubt(all->inspection,
                         (fy_doubt){topic, FY_SERIOUS, text, own->file->agency,
                                    all->column == FY_COL_waterbody
                                        ? NULL
                                        : fy_written(own->rows.rows[i], FY_COL_waterbody),
                                    species, years && years->was_latest ? FY_NONE : own->years.rows[i]});
    }
}

static bool has_agency(fy_records records, const fy_code *agency) {
    size_t i = 0;
    while (i < records.n && records.rows[i]->file->agency->same != agency->same)
        i++;
    return i < records.n;
}

/* A later year counts too if the latest was asked for. Only an agency's tows can be taken for empty. */
static bool bears_on_selection(const fy_inspection *inspection, const fy_record *row) {
    const fy_filter *years = fy_filter_on(inspection->filters, FY_COL_year);
    fy_value year = fy_value_of(row, FY_COL_year);
    return (!years || fy_judge_value(years, year) != FY_FAILS ||
            (years->was_latest && years->ranges.n && year.number > years->ranges.rows[0].to)) &&
           (!inspection->hauls.n || has_agency(inspection->hauls, row->file->agency));
}

static bool is_unexplained(const fy_code *code) {
    return code && !code->list && fy_is_bare_code(code);
}

static bool is_number(const fy_code *code) {
    return isdigit((unsigned char)*code->text);
}

static bool passes(const fy_filter *filter, const fy_code *code) {
    return code && fy_judge_value(filter, (fy_value){.code = code}) == FY_PASSES;
}

/* An agency that has a number for what is sought means other things by its other numbers. So too with
 * letters. */
static bool has_own_code(const fy_tally *styles, const fy_filter *sought, const fy_file *file,
                         const fy_code *other) {
    bool has = fy_tally_find(styles, (double)file->agency->same->order, is_number(other), 0);
    for (size_t i = 0; i < sought->codes.n && !has; i++) {
        const fy_code *listed = fy_code_that_means(file->codes, sought->column, sought->codes.rows[i]);
        has = listed && is_number(listed) == is_number(other);
    }
    return has;
}

/* What a file has in one waterbody and year. */
enum { SOUGHT, NAMES };

static double *place_of(fy_tally *places, const fy_record *row) {
    return fy_tally_at(places, row->file->id, fy_key_of(row, FY_COL_waterbody), fy_key_of(row, FY_COL_year));
}

/* Where what is sought is itself an unexplained code, any other agency's name may stand for it. */
static void find_unlisted(findings *all, fy_records rows, const fy_filter *sought) {
    fy_arena *arena = fy_arena_of(all->inspection);
    fy_tally places = {arena}, styles = {arena}, users = {arena}, verdicts = {arena};
    bool is_named = false;
    for (size_t i = 0; i < rows.n; i++) {
        const fy_code *code = fy_written(rows.rows[i], sought->column);
        double *place = place_of(&places, rows.rows[i]),
               agency = (double)rows.rows[i]->file->agency->same->order;
        place[NAMES] += code && !fy_is_bare_code(fy_as_written(code));
        if (!passes(sought, code))
            continue;
        place[SOUGHT]++;
        is_named |= !is_unexplained(code);
        fy_tally_at(&users, agency, 0, 0);
        if (fy_is_bare_code(fy_as_written(code)))
            fy_tally_at(&styles, agency, is_number(fy_as_written(code)), 0);
    }
    for (size_t i = 0; i < rows.n && users.n; i++) {
        const fy_record *row = rows.rows[i];
        const fy_code *code = fy_written(row, sought->column);
        const double *place = place_of(&places, row);
        double agency = (double)row->file->agency->same->order;
        if (!code || place[SOUGHT] > 0)
            continue;
        bool is_suspect = is_unexplained(code) && place[NAMES] == 0;
        if (is_suspect) {
            double *verdict = fy_tally_at(&verdicts, agency, is_number(code), 0);
            *verdict = *verdict != 0 ? *verdict : has_own_code(&styles, sought, row->file, code) ? -1 : 1;
            is_suspect = *verdict > 0;
        }
        if ((is_suspect ||
             (!is_named && sought->column == FY_COL_species && !fy_tally_find(&users, agency, 0, 0))) &&
            bears_on_selection(all->inspection, row))
            note_row(all, row);
    }
}

/* As "perch, yellow" is. Both are folded, so their words are set off by one space. */
static bool is_inverted(const char *listed, const char *name) {
    const char *comma = strchr(listed, ',');
    char turned[NAME_SIZE];
    return comma &&
           snprintf(turned, sizeof turned, "%s %.*s", comma + 1 + (comma[1] == ' '), (int)(comma - listed),
                    listed) > 0 &&
           fy_same(turned, name);
}

static bool is_misspelling(const char *one, const char *other) {
    return strlen(one) >= SHORTEST_MISSPELT && !strpbrk(one, "0123456789") &&
           (fy_edit_distance(one, other) == 1 || is_inverted(one, other) || is_inverted(other, one));
}

/* A filter that names one agency's code misses the others' records of what that code means. */
static void find_similar_species(findings *all, fy_records rows, const fy_filter *sought) {
    fy_tally verdicts = {fy_arena_of(all->inspection)};
    for (size_t i = 0; i < rows.n; i++)
        if (passes(sought, fy_written(rows.rows[i], FY_COL_species)))
            *fy_tally_at(&verdicts, fy_key_of(rows.rows[i], FY_COL_species), 0, 0) = 1;
    for (size_t i = 0; i < rows.n; i++) {
        const fy_code *code = fy_written(rows.rows[i], FY_COL_species);
        if (!code || passes(sought, code))
            continue;
        double *verdict = fy_tally_at(&verdicts, (double)code->same->order, 0, 0);
        for (size_t j = 0; *verdict == 0 && j < sought->codes.n; j++)
            *verdict = is_misspelling(sought->codes.rows[j]->same->text, code->same->text);
        *verdict = *verdict != 0 ? *verdict : -1;
        if (*verdict > 0 && bears_on_selection(all->inspection, rows.rows[i]))
            note_row(all, rows.rows[i]);
    }
}

/* The values of a column in the selection's waterbodies, under the filters on some others. */
static bool ask_nearby(const fy_inspection *inspection, fy_column column, fy_columns filtered,
                       fy_records *rows) {
    fy_columns columns = FY_BIT(column) | FY_WITH(waterbody) | FY_WITH(year);
    bool of_samples = inspection->hauls.n && fy_is_of_sample(column);
    filtered &=
        ~(FY_BIT(column) | FY_WITH(year) | FY_WITH(date)) & (of_samples ? FY_SAMPLE_COLUMNS : FY_ALL_COLUMNS);
    return fy_ask_distinct(
        inspection->reader,
        (fy_question){fy_live_files(inspection->reader, inspection->kinds, inspection->filters),
                      fy_filters_nearby(inspection, filtered), columns, .of_samples = of_samples},
        rows);
}

/* The holdings alone clear most selections. Only if they do not are the other filters applied, which takes
 * rows. */
static bool check_species(const fy_inspection *inspection, fy_records holdings, const fy_filter *sought,
                          const fy_code *group) {
    bool has_other_filters =
        fy_filtered_columns(inspection->filters) & ~(FY_HOLDING_COLUMNS | FY_WITH(agency));
    for (int pass = 0; pass < 2; pass++) {
        findings codes = {inspection, FY_COL_species}, names = codes;
        find_unlisted(&codes, holdings, sought);
        find_similar_species(&names, holdings, sought);
        if (pass == 0 && has_other_filters && (codes.files.n || names.files.n)) {
            if (!ask_nearby(inspection, FY_COL_species, FY_ALL_COLUMNS, &holdings))
                return false;
            continue;
        }
        report(&codes, &unlisted, group);
        report(&names, &similar_species, group);
        break;
    }
    return true;
}

/* Each group of species is checked as if it had been selected, while that stays cheap. */
static bool check_all_species(const fy_inspection *inspection) {
    enum { MOST_ROWS_CHECKED = 2000000 };
    const fy_filter *sought = fy_filter_on(inspection->filters, FY_COL_species);
    bool is_grouped = inspection->grouped & FY_WITH(species), has_codes = false;
    fy_records holdings = {0};
    if ((sought || is_grouped) && !ask_nearby(inspection, FY_COL_species, 0, &holdings))
        return false;
    if (sought && sought->codes.n && !check_species(inspection, holdings, sought, NULL))
        return false;
    for (size_t i = 0; i < holdings.n; i++)
        has_codes |= is_unexplained(fy_written(holdings.rows[i], FY_COL_species));
    fy_tally seen = {fy_arena_of(inspection)};
    for (size_t i = 0;
         !sought && has_codes && i < inspection->selected.n && seen.n * holdings.n < MOST_ROWS_CHECKED; i++) {
        const fy_code *species = fy_written(inspection->selected.rows[i], FY_COL_species);
        if (!species || (*fy_tally_at(&seen, (double)species->same->order, 0, 0))++ > 0)
            continue;
        findings codes = {inspection, FY_COL_species};
        find_unlisted(&codes, holdings, &(fy_filter){FY_COL_species, .codes = {&species, 1}});
        report(&codes, &unlisted, species);
    }
    return true;
}

static bool check_named_field(const fy_inspection *inspection, fy_column column) {
    const fy_filter *sought = fy_filter_on(inspection->filters, column);
    fy_records rows = {0};
    if (!sought || !sought->codes.n || fy_is_bare_code(sought->codes.rows[0]))
        return true;
    fy_inspection of_any_agency = *inspection;
    findings codes = {&of_any_agency, column};
    bool asked = ask_nearby(inspection, column, FY_ALL_COLUMNS, &rows);
    of_any_agency.hauls.n = 0;
    find_unlisted(&codes, rows, sought);
    report(&codes, &unlisted, NULL);
    return asked;
}

/* Its letters and digits without the word for a lake, and the first of each word. */
typedef struct {
    char letters[NAME_SIZE], initials[NAME_SIZE];
} water_name;

static water_name name_of(const fy_code *code) {
    water_name name = {0};
    size_t letters = 0, initials = 0;
    for (const char *at = code->same->text; *(at += strspn(at, " .,_-'"));) {
        size_t size = strcspn(at, " .,_-'");
        bool is_generic = (size == 4 && !strncmp(at, "lake", 4)) || (size == 3 && !strncmp(at, "lac", 3)) ||
                          (size == 1 && *at == 'l');
        if (!is_generic && letters + size < NAME_SIZE) {
            memcpy(name.letters + letters, at, size);
            letters += size;
            name.initials[initials++] = *at;
        }
        at += size;
    }
    return name;
}

/* As LE, ER and LER do Lake Erie. */
static bool abbreviates(const fy_code *code, const water_name *name) {
    const char *text = code->same->text, *rest = text + (*text == 'l');
    return is_unexplained(code) && !is_number(code) && text[1] && strlen(text) < strlen(name->letters) &&
           (fy_same(text, name->initials) || fy_same(rest, name->initials) ||
            !strncmp(rest, name->letters, strlen(rest)) || !strncmp(text, name->letters, strlen(text)));
}

static bool are_similar_waters(const fy_code *one, const fy_code *other) {
    water_name first = name_of(one), second = name_of(other);
    return (*first.letters && fy_same(first.letters, second.letters)) || abbreviates(one, &second) ||
           abbreviates(other, &first);
}

static bool check_waterbody(const fy_inspection *inspection) {
    fy_arena *arena = fy_arena_of(inspection);
    const fy_filter *sought = fy_filter_on(inspection->filters, FY_COL_waterbody);
    if (!sought)
        return true;
    bool of_samples = inspection->hauls.n > 0;
    fy_question question = {
        fy_live_files(inspection->reader, inspection->kinds, inspection->filters),
        fy_only_filters(arena, inspection->filters, FY_WITH(year) | (of_samples ? 0 : FY_WITH(species))),
        FY_WITH(waterbody) | FY_WITH(year), .of_samples = of_samples};
    fy_records rows;
    if (!fy_ask_distinct(inspection->reader, question, &rows))
        return false;
    fy_tally verdicts = {arena};
    findings all = {inspection, FY_COL_waterbody};
    for (size_t i = 0; i < rows.n; i++) {
        const fy_code *water = fy_written(rows.rows[i], FY_COL_waterbody);
        if (!water || passes(sought, water))
            continue;
        double *verdict = fy_tally_at(&verdicts, (double)water->same->order, 0, 0);
        for (size_t j = 0; *verdict == 0 && j < inspection->any_year.n && j < MOST_WATERS_COMPARED; j++) {
            const fy_code *own = fy_written(inspection->any_year.rows[j], FY_COL_waterbody);
            bool is_new =
                own && (j == 0 || own != fy_written(inspection->any_year.rows[j - 1], FY_COL_waterbody));
            *verdict = is_new && (own->same == water->same || are_similar_waters(own, water));
        }
        *verdict = *verdict != 0 ? *verdict : -1;
        if (*verdict > 0)
            note_row(&all, rows.rows[i]);
    }
    report(&all, &similar_waters, NULL);
    return true;
}

/* Files that name no waterbody at all, and hold the species in the selected years. Catches and fish take
 * theirs from their tows, so in a survey only an agency that is otherwise missing counts. */
static bool check_files_of_no_waterbody(const fy_inspection *inspection) {
    static const fy_topic unplaced = {"blank_in_filter",
                                      "Records were left out, since their file names no waterbody",
                                      "If they belong, send it again with set=waterbody:NAME."};
    fy_arena *arena = fy_arena_of(inspection);
    if (!fy_filter_on(inspection->filters, FY_COL_waterbody) ||
        !fy_filter_on(inspection->filters, FY_COL_species))
        return true;
    fy_files files = fy_live_files(inspection->reader, inspection->kinds, inspection->filters);
    for (size_t i = 0; i < files.n; i++) {
        const fy_file *file = files.rows[i];
        if ((file->filled & FY_WITH(waterbody)) ||
            (file->kind->bit != FY_LANDINGS &&
             (has_agency(inspection->selected, file->agency) || has_agency(inspection->hauls, file->agency))))
            continue;
        fy_records rows;
        fy_question question = {{&file, 1},
                                fy_only_filters(arena, inspection->filters, FY_WITH(year) | FY_WITH(species)),
                                FY_HOLDING_COLUMNS};
        if (!fy_ask_distinct(inspection->reader, question, &rows))
            return false;
        const char *text = rows.n ? fy_file_in_words(arena, file) : NULL;
        for (size_t k = 0; k < rows.n; k++)
            if (!fy_written(rows.rows[k], FY_COL_waterbody))
                fy_add_doubt(inspection, (fy_doubt){&unplaced, FY_SERIOUS, text, file->agency,
                                                    .species = fy_written(rows.rows[k], FY_COL_species),
                                                    .year = fy_number(rows.rows[k], FY_COL_year)});
    }
    return true;
}

bool fy_find_other_spellings(const fy_inspection *inspection) {
    return check_all_species(inspection) && check_waterbody(inspection) &&
           check_files_of_no_waterbody(inspection) && check_named_field(inspection, FY_COL_gear) &&
           check_named_field(inspection, FY_COL_sector);
}
