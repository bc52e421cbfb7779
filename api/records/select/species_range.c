#include "api/records/select/species_range.h"

/* Tows that name no survey are taken for one survey in each agency. */
static double survey_of(const fy_record *record) {
    return fy_or(fy_key_of(record, FY_COL_survey), -1 - fy_key_of(record, FY_COL_agency));
}

static fy_columns named_columns(const fy_record_query *query) {
    return fy_filtered_columns(&query->main.filters) | fy_grouped_columns(query);
}

bool fy_needs_species_range(fy_arena *arena, const fy_record_query *query, const fy_reading *reading) {
    fy_columns named = named_columns(query);
    fy_tally surveys = {arena};
    if (!reading->lists_hauls || !(named & FY_WITH(species)) || (named & FY_WITH(survey)))
        return false;
    for (const fy_sample_rows *sample = reading->samples.rows;
         sample < reading->samples.rows + reading->samples.n; sample++)
        *fy_tally_at(&surveys, fy_key_of(sample->record, FY_COL_waterbody), survey_of(sample->record), 0) +=
            (double)sample->rows.n;
    bool is_needed = surveys.n > 1 && (fy_grouped_columns(query) & FY_WITH(species));
    for (size_t i = 0; i < surveys.n; i++)
        is_needed |= surveys.rows[i].sum[0] == 0;
    return is_needed;
}

fy_standing fy_standing_of(const fy_reading *reading, const fy_filters *filters, const fy_record *haul,
                           fy_tally *known) {
    if (!reading->knows_range)
        return FY_WITHIN_RANGE;
    double water = fy_key_of(haul, FY_COL_waterbody),
           *standing = fy_tally_at(known, water, survey_of(haul), 0);
    if (*standing != 0)
        return (fy_standing)*standing;
    bool in_water = false, by_a_survey = false, by_its_survey = false;
    for (size_t i = 0; i < reading->recorded.n; i++) {
        const fy_record *record = reading->recorded.rows[i];
        if (fy_compare_numbers(fy_key_of(record, FY_COL_waterbody), water) != 0 ||
            !fy_passes(filters, FY_WITH(species), record))
            continue;
        in_water = true;
        by_a_survey |= record->sample != NULL;
        by_its_survey |= record->sample && survey_of(record) == survey_of(haul);
    }
    /* In a waterbody that was asked for, a species that no survey ever caught is a true zero. */
    bool is_asked_for = fy_filter_on(filters, FY_COL_waterbody) || reading->is_grouped_by_water;
    *standing = by_its_survey || (is_asked_for && !by_a_survey) ? FY_WITHIN_RANGE
                : in_water                                      ? FY_SURVEY_NEVER_RECORDED
                                                                : FY_OUTSIDE_RANGE;
    return (fy_standing)*standing;
}

bool fy_limit_to_species_range(fy_reader *reader, const fy_record_query *query, const fy_reading *ever,
                               fy_reading *reading) {
    fy_arena *arena = reader->dictionary->arena;
    fy_question question = {fy_live_files(reader, FY_ALL_KINDS, NULL),
                            fy_only_filters(arena, &query->main.filters, FY_WITH(species)),
                            FY_WITH(waterbody) | FY_WITH(species)};
    fy_records of_any_kind;
    if (!fy_ask_distinct(reader, question, &of_any_kind))
        return false;
    /* Catches and fish that name no waterbody have that of their tow. */
    for (size_t i = 0; i < of_any_kind.n; i++)
        if (fy_written(of_any_kind.rows[i], FY_COL_waterbody))
            FY_APPEND(arena, reading->recorded) = of_any_kind.rows[i];
    fy_tally seen = {arena}, known = {arena};
    for (size_t i = 0; i < ever->samples.n; i++) {
        for (size_t j = 0; j < ever->samples.rows[i].rows.n; j++) {
            const fy_record *row = ever->samples.rows[i].rows.rows[j];
            if ((*fy_tally_at(&seen, fy_key_of(row, FY_COL_waterbody), survey_of(row),
                              fy_key_of(row, FY_COL_species)))++ == 0)
                FY_APPEND(arena, reading->recorded) = row;
        }
    }
    reading->knows_range = true;
    reading->is_grouped_by_water = fy_grouped_columns(query) & FY_WITH(waterbody);
    size_t kept = 0;
    for (size_t i = 0; i < reading->samples.n; i++)
        if (fy_standing_of(reading, &reading->scope.filters, reading->samples.rows[i].record, &known) !=
            FY_OUTSIDE_RANGE)
            reading->samples.rows[kept++] = reading->samples.rows[i];
    reading->samples.n = kept;
    return kept ||
           fy_fault_at(reader->problem, FY_AT_RECORDS "/species", FY_NOT_ESTIMABLE,
                       "This species was never recorded in the waterbodies of the selected tows or sets. To "
                       "count them as empty all the same, select their waterbody or survey.");
}
