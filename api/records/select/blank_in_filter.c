#include "api/records/select/blank_in_filter.h"

#include "api/records/doubts/doubt.h"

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

/* Many fish are never sexed or staged, so a blank there draws only a note. */
void fy_warn_of_blanks_in_filters(fy_arena *arena, fy_records records, const fy_filters *filters,
                                  fy_cautions *warnings) {
    static const fy_topic blanks = {
        "blank_in_filter", "Records were left out, since they leave a selected field blank",
        "If they belong, fill that in, by a code list or in the file, or drop the filter."};
    for (size_t next = 0; next < records.n;) {
        const char *names[FY_COLUMNS] = {0};
        const fy_record *first = NULL;
        const fy_file *file = records.rows[next]->file;
        bool is_serious = !(file->kind->bit & FY_FISH_KINDS);
        double n = 0;
        for (; next < records.n && records.rows[next]->file == file; next++) {
            const fy_record *record = records.rows[next];
            if (fy_judge(filters, ~(FY_WITH(tag) | FY_WITH(mark)), record) != FY_UNKNOWN)
                continue;
            first = first ? first : record;
            n += record->alike;
            for (const fy_filter *filter = filters->rows; filter < filters->rows + filters->n; filter++) {
                if (filter->is_key || !(record->places[filter->column] || filter->column == FY_COL_date) ||
                    fy_judge(filters, FY_BIT(filter->column), record) != FY_UNKNOWN)
                    continue;
                names[filter->column] = fy_column_names[filter->column];
                is_serious |= fy_is_of_sample(filter->column) || filter->column == FY_COL_species;
            }
        }
        if (first)
            fy_warn_of_case(arena, warnings, &blanks, is_serious ? FY_SERIOUS : FY_NOTE,
                            fy_format(arena, "%.0f of %s's lack the %s, such as %s", n, file->agency->text,
                                      fy_list_names(arena, names, FY_COLUMNS, "or"),
                                      fy_place_in_words(arena, first)));
    }
}
