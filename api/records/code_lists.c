#include "api/records/code_lists.h"

#include "core/base/tally.h"

enum { FOR_ALL = -1 };

struct fy_code_lists {
    fy_dictionary *dictionary;
    FY_LIST(fy_list_entry) entries;
    fy_tally first;  /* by owner, field and code: the last entry that was added, from 1 */
    fy_tally places; /* by entry and spelling: its meaning among those below, from 1 */
    FY_LIST(const fy_code *) meanings;
    FY_LIST(const fy_agency_codes *) agencies;
};

fy_code_lists *fy_new_code_lists(fy_dictionary *dictionary) {
    fy_arena *arena = dictionary->arena;
    return fy_copy(arena, &(fy_code_lists){dictionary, .first = {arena}, .places = {arena}}, 1,
                   sizeof(fy_code_lists));
}

static fy_column column_named(const fy_code *name, fy_columns allowed) {
    fy_column column = name ? fy_find_column(FY_ALL_KINDS, name->same->text) : FY_COLUMNS;
    return column < FY_COLUMNS && (allowed & FY_BIT(column)) ? column : FY_COLUMNS;
}

static const fy_code *code_in(fy_dictionary *dictionary, fy_column column, const fy_code *cell) {
    return cell ? fy_intern_in(dictionary, column, cell->text) : NULL;
}

static double owner_of(const fy_list_entry *entry) {
    return entry->is_for_all ? FOR_ALL : (double)entry->row->file->agency->same->order;
}

static bool is_whole(const fy_list_entry *entry) {
    return entry->field < FY_COLUMNS && entry->into < FY_COLUMNS && entry->code && entry->means;
}

const fy_list_entry *fy_add_list_entry(fy_code_lists *lists, const fy_record *row) {
    const fy_code *into = fy_written(row, FY_COL_into);
    fy_list_entry entry = {row,
                           column_named(fy_written(row, FY_COL_field), FY_LISTED_COLUMNS),
                           .waterbody = fy_written(row, FY_COL_waterbody),
                           .from_year = fy_or(fy_number(row, FY_COL_from_year), -INFINITY),
                           .to_year = fy_or(fy_number(row, FY_COL_to_year), INFINITY),
                           .is_for_all = fy_written(row, FY_COL_applies_to)};
    entry.into = into ? column_named(into, FY_FILLED_BY_LISTS) : entry.field;
    entry.code = code_in(lists->dictionary, entry.field, fy_written(row, FY_COL_code));
    entry.means = code_in(lists->dictionary, entry.into, fy_written(row, FY_COL_means));
    if (is_whole(&entry)) {
        double *first =
            fy_tally_at(&lists->first, owner_of(&entry), entry.field, (double)entry.code->same->order);
        entry.next = (size_t)*first;
        *first = (double)lists->entries.n + 1;
    }
    FY_APPEND(lists->dictionary->arena, lists->entries) = entry;
    return &lists->entries.rows[lists->entries.n - 1];
}

static const fy_list_entry *entry_numbered(const fy_code_lists *lists, size_t number) {
    return number ? &lists->entries.rows[number - 1] : NULL;
}

static const fy_list_entry *first_entry(const fy_code_lists *lists, double owner, fy_column field,
                                        const fy_code *code) {
    const double *first = fy_tally_find(&lists->first, owner, field, (double)code->same->order);
    return entry_numbered(lists, first ? (size_t)*first : 0);
}

/* A list may name a waterbody by the agency's own code for it. */
static const fy_code *waterbody_of(const fy_code_lists *lists, const fy_list_entry *entry) {
    const fy_list_entry *named = first_entry(lists, owner_of(entry), FY_COL_waterbody, entry->waterbody);
    return (named && named->into == FY_COL_waterbody ? named->means : entry->waterbody)->same;
}

const fy_list_entry *fy_rival_entry(const fy_code_lists *lists, const fy_list_entry *entry,
                                    size_t *compared) {
    for (const fy_list_entry *other = entry_numbered(lists, entry->next); other;
         other = entry_numbered(lists, other->next)) {
        ++*compared;
        if (other->into == entry->into && other->means->same != entry->means->same &&
            other->from_year <= entry->to_year && entry->from_year <= other->to_year &&
            (!other->waterbody || !entry->waterbody ||
             waterbody_of(lists, other) == waterbody_of(lists, entry)))
            return other;
    }
    return NULL;
}

static bool has_years(const fy_list_entry *entry) {
    return isfinite(entry->from_year) || isfinite(entry->to_year);
}

static bool applies_to(const fy_list_entry *entry, const fy_code *agency) {
    return is_whole(entry) && (entry->is_for_all || entry->row->file->agency->same == agency->same);
}

const fy_agency_codes *fy_codes_of_agency(fy_code_lists *lists, const fy_code *agency) {
    size_t known = 0;
    while (known < lists->agencies.n && lists->agencies.rows[known]->agency->same != agency->same)
        known++;
    if (known == lists->agencies.n) {
        fy_agency_codes codes = {lists, agency};
        for (size_t i = 0; i < lists->entries.n; i++) {
            const fy_list_entry *entry = &lists->entries.rows[i];
            if (!applies_to(entry, agency))
                continue;
            fy_columns origins = (entry->waterbody ? FY_WITH(waterbody) : 0) |
                                 (has_years(entry) ? FY_WITH(year) : 0) |
                                 (entry->into != entry->field ? FY_BIT(entry->field) : 0);
            codes.covered |= FY_BIT(entry->field);
            codes.by_row |= origins ? FY_BIT(entry->into) : 0;
            codes.origins |= origins;
        }
        FY_APPEND(lists->dictionary->arena, lists->agencies) =
            fy_copy(lists->dictionary->arena, &codes, 1, sizeof codes);
    }
    return lists->agencies.rows[known]->covered ? lists->agencies.rows[known] : NULL;
}

/* The entry that gives `into` for this code. The agency's own lists come before those for all. Without a
 * record, or one that gives its place, *depends is set where that would matter. */
static const fy_list_entry *find_entry(const fy_agency_codes *codes, fy_column field, fy_column into,
                                       const fy_code *code, const fy_record *record, bool *depends) {
    const fy_code *water = record ? fy_written(record, FY_COL_waterbody) : NULL;
    double year = record ? fy_number(record, FY_COL_year) : FY_NONE,
           owners[] = {(double)codes->agency->same->order, FOR_ALL};
    bool may_hold = false;
    for (size_t i = 0; i < 2 && !may_hold; i++) {
        for (const fy_list_entry *entry = first_entry(codes->lists, owners[i], field, code); entry;
             entry = entry_numbered(codes->lists, entry->next)) {
            if (entry->into != into || year < entry->from_year || year > entry->to_year ||
                (entry->waterbody && water && entry->waterbody->same != water->same &&
                 entry->waterbody->same != fy_as_written(water)->same &&
                 waterbody_of(codes->lists, entry) != water->same))
                continue;
            if ((water || !entry->waterbody) && (fy_given(year) || !has_years(entry)))
                return entry;
            may_hold = true;
        }
    }
    *depends |= may_hold;
    return NULL;
}

/* One code for each entry and spelling, so that rows that are alike stay alike. */
static const fy_code *meaning_by(fy_code_lists *lists, const fy_list_entry *entry, const fy_code *written) {
    fy_arena *arena = lists->dictionary->arena;
    double *place = fy_tally_at(&lists->places, (double)(entry - lists->entries.rows),
                                written ? (double)written->order : FY_NONE, 0);
    if (*place == 0) {
        fy_code meaning = {entry->means->text, entry->means->same, entry->means->order, written,
                           entry->row->file};
        FY_APPEND(arena, lists->meanings) = fy_copy(arena, &meaning, 1, sizeof meaning);
        *place = (double)lists->meanings.n;
    }
    return lists->meanings.rows[(size_t)*place - 1];
}

const fy_code *fy_meaning_of(const fy_agency_codes *codes, fy_column column, const fy_code *written,
                             bool *depends) {
    *depends |= !written && (codes->by_row & FY_BIT(column));
    const fy_list_entry *entry = written && (codes->covered & FY_BIT(column))
                                     ? find_entry(codes, column, column, written, NULL, depends)
                                     : NULL;
    return entry ? meaning_by(codes->lists, entry, written) : written;
}

/* A list fills a blank from another field's code, or from what that code means. */
static const fy_list_entry *entry_filling(const fy_record *record, fy_column into, bool *depends) {
    const fy_agency_codes *codes = record->file->codes;
    const fy_list_entry *entry = NULL;
    for (fy_column field = 0; field < FY_COLUMNS && !entry; field++) {
        const fy_code *code = record->places[field] && (codes->covered & codes->origins & FY_BIT(field))
                                  ? fy_written(record, field)
                                  : NULL;
        entry = code ? find_entry(codes, field, into, fy_as_written(code), record, depends) : NULL;
        entry =
            code && code->written && !entry ? find_entry(codes, field, into, code, record, depends) : entry;
    }
    return entry;
}

/* The waterbody is the first column that lists cover, so it is settled before those that depend on it. */
fy_columns fy_translate_row(const fy_record *record, fy_value *values) {
    const fy_agency_codes *codes = record->file->codes;
    fy_columns unsettled = 0;
    for (fy_column column = 0; codes && column < FY_COLUMNS && codes->by_row >> column; column++) {
        if (!record->places[column] || !(codes->by_row & FY_BIT(column)))
            continue;
        const fy_code **code = &values[record->places[column] - 1].code;
        bool depends = false;
        const fy_list_entry *entry = !*code ? entry_filling(record, column, &depends)
                                     : !(*code)->list
                                         ? find_entry(codes, column, column, *code, record, &depends)
                                         : NULL;
        *code = entry ? meaning_by(codes->lists, entry, *code) : *code;
        unsettled |= depends && !entry ? FY_BIT(column) : 0;
    }
    return unsettled;
}

bool fy_fills_another_field(const fy_agency_codes *codes, fy_column column, const fy_code *code) {
    double owners[] = {(double)codes->agency->same->order, FOR_ALL};
    for (size_t i = 0; i < 2; i++)
        for (const fy_list_entry *entry = first_entry(codes->lists, owners[i], column, code); entry;
             entry = entry_numbered(codes->lists, entry->next))
            if (entry->into != column)
                return true;
    return false;
}

const fy_code *fy_code_that_means(const fy_agency_codes *codes, fy_column column, const fy_code *meaning,
                                  const fy_code *preferred) {
    const fy_code *found = NULL;
    for (size_t i = 0; codes && i < codes->lists->entries.n; i++) {
        const fy_list_entry *entry = &codes->lists->entries.rows[i];
        if (entry->field == column && entry->into == column && applies_to(entry, codes->agency) &&
            entry->means->same == meaning->same && (!found || entry->code->same == preferred->same))
            found = entry->code;
    }
    return found;
}
