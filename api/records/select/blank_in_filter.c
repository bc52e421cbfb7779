#include "api/records/select/blank_in_filter.h"

bool fy_is_left_out_for_blank(const fy_filters *filters, fy_columns columns, const bool *has_selected,
                              const fy_record *record) {
    return fy_judge(filters, columns, record) == FY_UNKNOWN &&
           ((has_selected && has_selected[record->file->index]) ||
            fy_passes(filters, columns & FY_SUBJECT_COLUMNS, record));
}

bool fy_find_undecided(fy_reader *reader, fy_question question, const bool *has_selected, fy_records *found) {
    fy_files files = question.files;
    question.columns |= fy_filtered_columns(&question.filters);
    question.merging = FY_MERGE_ALL;
    question.most = reader->most;
    for (size_t first = 0, end = 0; first < files.n; first = end) {
        bool are_selected = has_selected && has_selected[files.rows[first]->index];
        while (end < files.n && (has_selected && has_selected[files.rows[end]->index]) == are_selected)
            end++;
        question.files = (fy_files){files.rows + first, end - first};
        question.undecided = are_selected ? FY_ALL_COLUMNS : ~FY_SUBJECT_COLUMNS;
        fy_found_records records;
        if (!fy_ask(reader, question, &records))
            return false;
        for (size_t i = 0; i < records.n; i++)
            FY_APPEND(reader->dictionary->arena, *found) = &records.rows[i];
    }
    return true;
}

void fy_warn_of_blanks_in_filters(fy_arena *arena, fy_records records, const fy_filters *filters,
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
