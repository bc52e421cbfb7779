/* Tables for the methods that compare groups, which are the values of the field `compare_by`. */
#include "api/json/reader.h"
#include "api/records/raise/effort.h"
#include "api/records/tables/fillers.h"
#include "api/records/tables/fish.h"
#include "api/records/tables/origins.h"

/* Codes that differ only in their spelling are one group, which keeps the first spelling met. */
typedef struct {
    fy_column column;
    fy_tally places;
    FY_LIST(fy_filled_cell) cells;
} labels;

static fy_filled_cell label_of(labels *met, const fy_record *record) {
    fy_value value = fy_value_of(record, met->column);
    if (!fy_is_code(met->column))
        return (fy_filled_cell){value.number};
    if (!value.code)
        return (fy_filled_cell){FY_NONE};
    double *place = fy_tally_at(&met->places, fy_value_key(met->column, value), 0, 0);
    if (*place == 0) {
        FY_APPEND(met->places.arena, met->cells) = (fy_filled_cell){FY_NONE, value.code->text};
        *place = (double)met->cells.n;
    }
    return met->cells.rows[(size_t)*place - 1];
}

static bool has_groups(const fy_filling *filling, const fy_filled_table *table, const char *what,
                       double ungrouped, double all) {
    const char *field = fy_column_names[filling->query->compare_by];
    if (!table->n)
        return fy_cannot_fill(filling,
                              "None of the %s has its %s recorded. Import it, or compare by another field.",
                              what, field);
    if (ungrouped > 0)
        fy_caution_of(filling, "no_group", "Of the %.6g %s, %.6g have no %s and are left out.", all, what,
                      ungrouped, field);
    return true;
}

/* Each set's measured fish stand for its whole catch, and each group adds up to the number measured. */
static void raise_to_catches(const fy_filling *filling, fy_aged_sample *sample) {
    enum { MEASURED, RAISED };
    fy_tally groups = {filling->arena};
    fy_column column = filling->query->compare_by;
    for (fy_aged_fish *one = sample->rows; one < sample->rows + sample->n; one++) {
        double *sum = fy_tally_at(&groups, fy_key_of(one->fish->row, column), 0, 0);
        one->n = one->fish->repeat ? 0 : one->n;
        sum[MEASURED] += fy_given(one->fish->length) ? one->n : 0;
        sum[RAISED] += fy_given(one->fish->length) ? one->n * one->fish->per_measured : 0;
    }
    for (fy_aged_fish *one = sample->rows; one < sample->rows + sample->n; one++) {
        const double *sum = fy_tally_find(&groups, fy_key_of(one->fish->row, column), 0, 0);
        if (fy_given(one->fish->length) && one->n > 0)
            one->n *= one->fish->per_measured * (sum[MEASURED] / sum[RAISED]);
    }
}

/* Fish that were entered again for their ages may repeat the weights of their first entry. */
static void drop_repeated_weights(const fy_filling *filling, fy_aged_sample *sample) {
    fy_tally weighed = {filling->arena};
    for (const fy_aged_fish *one = sample->rows; one < sample->rows + sample->n; one++)
        if (!one->fish->repeat && one->fish->weight > 0 && one->fish->row->sample)
            fy_tally_at(&weighed, one->fish->row->sample->number, fy_key_of(one->fish->row, FY_COL_species),
                        0);
    for (fy_aged_fish *one = sample->rows; one < sample->rows + sample->n; one++)
        if (one->fish->repeat && one->fish->row->sample &&
            fy_tally_find(&weighed, one->fish->row->sample->number, fy_key_of(one->fish->row, FY_COL_species),
                          0))
            one->n = 0;
}

bool fy_fill_compared_fish(fy_filling *filling) {
    const char *of = json_string_value(fy_sent(filling, "of"));
    bool of_age = fy_same(of, "von_bertalanffy"), of_weight = fy_same(of, "length_weight");
    const char *needs = of_age ? "an age and a length" : of_weight ? "a length and a weight" : "a length";
    fy_aged_sample sample;
    const fy_record_query *query = filling->query;
    if (of_age &&
        (query->key.source || (query->ages_from == FY_FROM_KEY && query->compare_by != FY_COL_year)))
        return fy_cannot_fill(filling,
                              "An age-length key that the groups share would blur their differences. Leave "
                              "out key, and set ages_from to \"aged\" unless compare_by is year.");
    if (!fy_observe_fish(filling, of_age, &sample))
        return false;
    if (of_weight)
        drop_repeated_weights(filling, &sample);
    if (!of_age && !of_weight) {
        raise_to_catches(filling, &sample);
        if (filling->query->compare_by != FY_COL_year)
            fy_warn_of_pooled_years(filling);
    }
    fy_filled_table *table = fy_new_table(
        filling, "fish", NAMES("group", "age", "length", "weight", "count", "sample", "file", "line"));
    labels groups = {filling->query->compare_by, {filling->arena}};
    fy_origins origins = {filling->arena};
    double skipped = 0, usable = 0, ungrouped = 0;
    for (const fy_aged_fish *one = sample.rows; one < sample.rows + sample.n; one++) {
        const fy_fish *fish = one->fish;
        fy_filled_cell group = label_of(&groups, fish->row);
        if (of_age && fy_is_plus_group(fish->row)) {
            fy_caution_of(filling, "plus_group",
                          "Fish of a plus group, such as %g+, have no one age, and are left out.", fish->age);
        } else if (!fy_given(fish->length) || (of_age && !fy_given(fish->age)) ||
                   (of_weight && !(fish->weight > 0))) {
            skipped += one->n;
        } else if (one->n > 0) {
            usable += one->n;
            ungrouped += fy_is_filled(group) ? 0 : one->n;
            if (fy_is_filled(group))
                FY_ADD_ROW(filling, table, group, {of_age ? fish->age : FY_NONE}, {fish->length},
                           {of_weight ? fish->weight : FY_NONE}, {one->n},
                           fy_sample_cell(&origins, fish->row), fy_file_cell(&origins, fish->row),
                           fy_line_cell(fish->row));
        }
    }
    if (usable == 0)
        return fy_cannot_fill(filling, "None of the selected fish has %s. Import fish that do.", needs);
    if (skipped > 0)
        fy_caution_of(filling, "rows_skipped", "Fish left out for want of %s: %.6g.", needs, skipped);
    return has_groups(filling, table, "selected fish", ungrouped, usable);
}

/* Two lakes may each have a station 1. */
static fy_filled_cell station_of(const fy_filling *filling, labels *stations, const fy_record *set) {
    fy_filled_cell station = filling->query->paired ? label_of(stations, set) : (fy_filled_cell){FY_NONE};
    const fy_code *water = fy_code_of(set, FY_COL_waterbody);
    if (!fy_is_filled(station))
        return station;
    const char *name = station.text ? station.text : fy_format(filling->arena, "%.15g", station.number);
    return (fy_filled_cell){FY_NONE, water ? fy_format(filling->arena, "%s/%s", water->text, name) : name};
}

bool fy_fill_compared_sets(fy_filling *filling) {
    const fy_record_query *query = filling->query;
    const char *measure = json_string_value(fy_sent(filling, "measure"));
    if (!measure)
        measure = fy_is_by_weight(filling) ? "catch_weight" : "count";
    bool by_weight = fy_same(measure, "catch_weight");
    fy_catch_rates rates;
    if (!fy_list_catch_rates(filling, by_weight, &rates))
        return false;
    fy_filled_table *table = fy_new_table(
        filling, "sets",
        NAMES("group", "station", by_weight || fy_same(measure, "catch") ? measure : "count", "effort"));
    labels groups = {query->compare_by, {filling->arena}}, stations = {query->paired_by, {filling->arena}};
    double sets = 0, ungrouped = 0;
    for (const fy_catch_rate *set = rates.rows; set < rates.rows + rates.n; set++) {
        if (set->times == 0)
            continue;
        fy_filled_cell group = label_of(&groups, set->record),
                       station = station_of(filling, &stations, set->record);
        sets++;
        ungrouped += !fy_is_filled(group);
        if (fy_is_filled(group) && query->paired && !fy_is_filled(station))
            return fy_cannot_fill(filling, "There is no %s for %s. Import it, or leave out paired_by.",
                                  fy_column_names[query->paired_by],
                                  fy_sample_in_words(filling->arena, set->record));
        if (fy_is_filled(group))
            FY_ADD_ROW(filling, table, group, station, {set->caught}, {set->effort});
    }
    if (query->compare_by != FY_COL_year && !(query->paired & FY_WITH(year)))
        fy_warn_of_years(filling);
    return has_groups(filling, table, "selected tows or sets", ungrouped, sets);
}
