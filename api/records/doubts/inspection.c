#include "api/records/doubts/inspection.h"

void fy_summarise(fy_record_summary *summary, const fy_record *record) {
    static const uint8_t places[FY_COLUMNS] = {
        [FY_COL_waterbody] = 1, [FY_COL_species] = 2, [FY_COL_year] = 3};
    fy_arena *arena = summary->places.arena;
    fy_value values[] = {fy_value_of(record, FY_COL_waterbody), fy_value_of(record, FY_COL_species),
                         fy_value_of(record, FY_COL_year)};
    double *place = fy_tally_at(
        &summary->places, (double)record->file->index * (FY_MAX_YEAR + 1) + fy_or(values[2].number, 0),
        fy_value_key(FY_COL_waterbody, values[0]), fy_value_key(FY_COL_species, values[1]));
    if (*place == 0) {
        fy_record row = {record->file, NULL, places, fy_copy(arena, values, 1, sizeof values), record->line};
        FY_APPEND(arena, summary->rows) = fy_copy(arena, &row, 1, sizeof row);
        *place = (double)summary->rows.n;
    }
    summary->rows.rows[(size_t)*place - 1]->alike += record->alike;
}

fy_filters fy_filters_nearby(const fy_inspection *inspection, fy_columns columns) {
    fy_arena *arena = fy_arena_of(inspection);
    fy_filters filters = fy_only_filters(arena, inspection->filters, columns | FY_WITH(waterbody));
    fy_records waters = inspection->hauls.n ? inspection->hauls : inspection->selected;
    if (!fy_filter_on(&filters, FY_COL_waterbody) && waters.n)
        fy_add_filter_around(arena, waters, FY_COL_waterbody, &filters);
    return fy_lenient_filters(arena, &filters, FY_ALL_COLUMNS);
}
