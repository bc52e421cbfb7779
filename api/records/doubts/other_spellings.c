/* Records that a filter passed over, though they may be of what it names: under a code that no list explains,
 * or in a spelling that is nearly the same. */
#include "api/records/code_lists.h"
#include "api/records/doubts/checks.h"
#include "api/records/doubts/passed_over.h"
#include "api/suggest.h"

#include <stdio.h>

enum { SHORTEST_MISSPELT = 6 };

static const fy_topic similar_species = {
    "similar_species", "Records that may be of the same species were left out",
    "Select by the name that the code lists give, or add these spellings to a list."};

/* A later year counts too if the latest was asked for. Only an agency's tows can be taken for empty. */
static bool bears_on_selection(const fy_inspection *inspection, const fy_record *row) {
    const fy_filter *years = fy_filter_on(inspection->filters, FY_COL_year);
    fy_value year = fy_value_of(row, FY_COL_year);
    return (!years || fy_judge_value(years, year) != FY_FAILS ||
            (years->was_latest && years->ranges.n && year.number > years->ranges.rows[0].to)) &&
           (!inspection->hauls.n || fy_has_agency(inspection->hauls, row->file->agency));
}

static bool is_code_for_sought(const fy_file *file, const fy_filter *sought, const fy_code *meaning) {
    const fy_code *listed = fy_is_bare_code(meaning) ? fy_code_that_means(file->codes, sought->column,
                                                                          sought->codes.rows[0], meaning)
                                                     : NULL;
    return listed && listed->same == meaning->same;
}

static bool are_one_code(const fy_code *one, const fy_code *other) {
    return one->same == other->same || fy_code_number(one) == fy_code_number(other);
}

/* An agency that has a number for what is sought means other things by its other numbers. So too with
 * letters. `own_codes` has a row under each code that an agency has for it. */
static bool means_another(fy_records own_codes, const fy_filter *sought, const fy_file *file,
                          const fy_code *code) {
    bool has_own = false;
    for (size_t i = 0; i < own_codes.n + sought->codes.n; i++) {
        const fy_code *own = i >= own_codes.n ? fy_code_that_means(file->codes, sought->column,
                                                                   sought->codes.rows[i - own_codes.n], code)
                             : own_codes.rows[i]->file->agency->same == file->agency->same
                                 ? fy_as_written(fy_written(own_codes.rows[i], sought->column))
                                 : NULL;
        if (own && are_one_code(own, code))
            return false;
        has_own |= own && fy_is_numbered(own) == fy_is_numbered(code);
    }
    return has_own;
}

/* The rows that a file, or an agency, has in one waterbody and year. */
enum { SOUGHT, NAMES, CODES };

static double *place_of(fy_tally *places, const fy_record *row, bool of_agency) {
    return fy_tally_at(places, of_agency ? -1 - fy_key_of(row, FY_COL_agency) : row->file->id,
                       fy_key_of(row, FY_COL_waterbody), fy_key_of(row, FY_COL_year));
}

/* A file is in doubt if it is mostly in codes, and has nothing of what is sought. Beside the agency's own
 * records of that, capitals with another initial are a name, as CARP is. Where what is sought is itself an
 * unexplained code, any other agency's name may stand for it. */
static void find_unlisted(fy_passed_over *all, fy_records rows, const fy_filter *sought) {
    fy_arena *arena = fy_arena_of(all->inspection);
    fy_tally places = {arena}, seen = {arena}, users = {arena}, verdicts = {arena};
    fy_records own_codes = {0};
    bool is_named = false;
    for (size_t i = 0; i < rows.n; i++) {
        const fy_record *row = rows.rows[i];
        const fy_code *code = fy_written(row, sought->column);
        if (code)
            place_of(&places, row, false)[fy_is_bare_code(fy_as_written(code)) ? CODES : NAMES]++;
        if (!fy_takes_code(sought, code))
            continue;
        place_of(&places, row, false)[SOUGHT]++;
        place_of(&places, row, true)[SOUGHT]++;
        is_named |= !fy_is_unexplained(code);
        fy_tally_at(&users, fy_key_of(row, FY_COL_agency), 0, 0);
        if (fy_is_bare_code(fy_as_written(code)) &&
            (*fy_tally_at(&seen, fy_key_of(row, FY_COL_agency), (double)fy_as_written(code)->order, 0))++ ==
                0)
            FY_APPEND(arena, own_codes) = row;
    }
    for (size_t i = 0; i < rows.n && users.n; i++) {
        const fy_record *row = rows.rows[i];
        const fy_code *code = fy_written(row, sought->column);
        bool agency_has_it = place_of(&places, row, true)[SOUGHT] > 0;
        const double *place = place_of(&places, row, false);
        if (!code || place[SOUGHT] > 0)
            continue;
        /* A list may give a meaning that is itself only a code, and lists are applied once. */
        bool is_suspect =
            (fy_is_unexplained(code) || (code->list && is_code_for_sought(row->file, sought, code))) &&
            place[CODES] >= place[NAMES] &&
            (!agency_has_it || fy_is_numbered(code) ||
             *code->same->text == *sought->codes.rows[0]->same->text);
        if (is_suspect) {
            double *verdict = fy_tally_at(&verdicts, fy_key_of(row, FY_COL_agency), (double)code->order, 0);
            *verdict = *verdict != 0 ? *verdict : means_another(own_codes, sought, row->file, code) ? -1 : 1;
            is_suspect = *verdict > 0;
        }
        bool may_name_it = !is_named && sought->column == FY_COL_species &&
                           !fy_tally_find(&users, fy_key_of(row, FY_COL_agency), 0, 0);
        if ((is_suspect || may_name_it) && bears_on_selection(all->inspection, row))
            fy_note_passed_over(all, row);
    }
}

/* As "perch, yellow" is. Both are folded, so their words are set off by one space. */
static bool is_inverted(const char *listed, const char *name) {
    const char *comma = strchr(listed, ',');
    char turned[128];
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
static void find_similar_species(fy_passed_over *all, fy_records rows, const fy_filter *sought) {
    fy_tally verdicts = {fy_arena_of(all->inspection)};
    for (size_t i = 0; i < rows.n; i++)
        if (fy_takes_code(sought, fy_written(rows.rows[i], FY_COL_species)))
            *fy_tally_at(&verdicts, fy_key_of(rows.rows[i], FY_COL_species), 0, 0) = 1;
    for (size_t i = 0; i < rows.n; i++) {
        const fy_code *code = fy_written(rows.rows[i], FY_COL_species);
        if (!code || fy_takes_code(sought, code))
            continue;
        double *verdict = fy_tally_at(&verdicts, (double)code->same->order, 0, 0);
        for (size_t j = 0; *verdict == 0 && j < sought->codes.n; j++)
            *verdict = is_misspelling(sought->codes.rows[j]->same->text, code->same->text);
        *verdict = *verdict != 0 ? *verdict : -1;
        if (*verdict > 0 && bears_on_selection(all->inspection, rows.rows[i]))
            fy_note_passed_over(all, rows.rows[i]);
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
        fy_passed_over codes = {inspection, FY_COL_species}, names = codes;
        find_unlisted(&codes, holdings, sought);
        find_similar_species(&names, holdings, sought);
        if (pass == 0 && has_other_filters && (codes.files.n || names.files.n)) {
            if (!ask_nearby(inspection, FY_COL_species, FY_ALL_COLUMNS, &holdings))
                return false;
            continue;
        }
        fy_report_passed_over(&codes, &fy_unlisted_codes, group);
        fy_report_passed_over(&names, &similar_species, group);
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
        has_codes |= fy_is_unexplained(fy_written(holdings.rows[i], FY_COL_species));
    fy_tally seen = {fy_arena_of(inspection)};
    for (size_t i = 0;
         !sought && has_codes && i < inspection->selected.n && seen.n * holdings.n < MOST_ROWS_CHECKED; i++) {
        const fy_code *species = fy_written(inspection->selected.rows[i], FY_COL_species);
        if (!species || (*fy_tally_at(&seen, (double)species->same->order, 0, 0))++ > 0)
            continue;
        fy_passed_over codes = {inspection, FY_COL_species};
        find_unlisted(&codes, holdings, &(fy_filter){FY_COL_species, .codes = {&species, 1}});
        fy_report_passed_over(&codes, &fy_unlisted_codes, species);
    }
    return true;
}

static bool check_named_field(const fy_inspection *inspection, fy_column column) {
    const fy_filter *sought = fy_filter_on(inspection->filters, column);
    fy_records rows = {0};
    if (!sought || !sought->codes.n || fy_is_bare_code(sought->codes.rows[0]))
        return true;
    fy_inspection of_any_agency = *inspection;
    fy_passed_over codes = {&of_any_agency, column};
    bool asked = ask_nearby(inspection, column, FY_ALL_COLUMNS, &rows);
    of_any_agency.hauls.n = 0;
    find_unlisted(&codes, rows, sought);
    fy_report_passed_over(&codes, &fy_unlisted_codes, NULL);
    return asked;
}

bool fy_find_other_spellings(const fy_inspection *inspection) {
    return check_all_species(inspection) && check_named_field(inspection, FY_COL_gear) &&
           check_named_field(inspection, FY_COL_sector);
}
