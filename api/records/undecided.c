#include "api/records/undecided.h"

#include "api/records/join.h"

void fy_add_undecided(fy_arena *arena, fy_records records, const fy_filters *filters, fy_columns columns,
                      const bool *has_selected, fy_records *found) {
    fy_record **rows = NULL;
    for (size_t i = 0; i < records.n; i++) {
        fy_record *record = records.rows[i];
        if (fy_judge(filters, columns, record) != FY_UNKNOWN ||
            !(has_selected[record->file->index] || fy_passes(filters, columns & FY_SUBJECT_COLUMNS, record)))
            continue;
        if (!rows) {
            rows = fy_alloc_unset(arena, found->n + records.n - i, sizeof(fy_record *));
            found->rows = found->n ? memcpy(rows, found->rows, found->n * sizeof(fy_record *)) : rows;
        }
        rows[found->n++] = record;
    }
}

/* Tows, sets and landings must have a year, and for the rest a blank has a meaning. */
static bool may_be_unknown(const fy_file *file, fy_column column) {
    if (column == FY_COL_year)
        return !(file->kind->bit & (FY_TRAWLS | FY_INDEX_NETS | FY_LANDINGS));
    return !(FY_BIT(column) & (FY_WITH(agency) | FY_WITH(valid) | FY_WITH(tag) | FY_WITH(mark)));
}

static fy_files files_to_search(fy_arena *arena, fy_files files, fy_column column, const bool *has_selected) {
    fy_files kept = {fy_alloc_unset(arena, files.n, sizeof(fy_file *)), 0};
    for (size_t i = 0; i < files.n; i++)
        if (may_be_unknown(files.rows[i], column) &&
            (has_selected[files.rows[i]->index] || !(FY_BIT(column) & FY_SUBJECT_COLUMNS)))
            kept.rows[kept.n++] = files.rows[i];
    return kept;
}

/* A question for each filter, about the records that no earlier one was undecided on. */
bool fy_find_undecided(fy_store *store, fy_question question, const bool *has_selected, fy_records *found) {
    fy_arena *arena = store->problem->arena;
    const fy_filters *filters = &question.filters;
    question.columns = fy_with_origins(question.columns | fy_filtered_columns(filters));
    question.merging = FY_MERGE_ALL;
    for (size_t i = 0; i < filters->n; i++) {
        fy_column column = filters->rows[i].column;
        fy_question blanks = question;
        blanks.files = files_to_search(arena, question.files, column, has_selected);
        if (filters->rows[i].or_blank || !blanks.files.n)
            continue;
        blanks.filters = fy_only_filters(arena, filters, FY_ALL_COLUMNS);
        for (size_t later = i + 1; later < filters->n; later++)
            blanks.filters.rows[later].or_blank |=
                !(FY_BIT(filters->rows[later].column) & FY_SUBJECT_COLUMNS);
        /* A date with no day may lie on either side of a bound. */
        blanks.filters.rows[i] = (fy_filter){column == FY_COL_date ? FY_COL_day : column, .or_blank = true};
        fy_records records;
        if (!store->read(store, &blanks, &records))
            return false;
        size_t kept = 0;
        for (size_t j = 0; j < records.n; j++)
            if (fy_judge(filters, FY_BIT(column), records.rows[j]) == FY_UNKNOWN)
                records.rows[kept++] = records.rows[j];
        fy_add_undecided(arena, (fy_records){records.rows, kept}, filters, fy_filtered_columns(filters),
                         has_selected, found);
    }
    return true;
}

void fy_warn_of_undecided(fy_arena *arena, fy_records records, const fy_filters *filters,
                          fy_cautions *warnings) {
    const char *names[FY_COLUMNS] = {0};
    const fy_record *first = NULL;
    double n = 0;
    for (size_t i = 0; i < records.n; i++) {
        const fy_record *record = records.rows[i];
        if (fy_judge(filters, ~(FY_WITH(tag) | FY_WITH(mark)), record) != FY_UNKNOWN)
            continue;
        first = first ? first : record;
        n += record->alike;
        for (const fy_filter *filter = filters->rows; filter < filters->rows + filters->n; filter++)
            if (!filter->is_key && (record->places[filter->column] || filter->column == FY_COL_date) &&
                fy_judge(filters, FY_BIT(filter->column), record) == FY_UNKNOWN)
                names[filter->column] = fy_column_names[filter->column];
    }
    if (first)
        fy_add_caution(
            arena, warnings, "blank_in_filter",
            fy_format(arena,
                      "Records left out since they do not give the %s that was selected: %.0f, such "
                      "as %s. If they belong, fill that in or drop the filter.",
                      fy_list_names(arena, names, FY_COLUMNS, "or"), n, fy_place_in_words(arena, first)));
}
