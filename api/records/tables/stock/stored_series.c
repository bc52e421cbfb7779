/* Fleets and surveys from `at-age` records, as they are stored. */
#include "api/json/reader.h"
#include "api/records/tables/stock/parts.h"
#include "core/catchatage/tables.h"

#include <strings.h>

static const char UNNAMED[] = "catch";

typedef struct {
    const fy_code *code; /* NULL for catches that name no series */
    fy_records rows;
} stored_series;

typedef FY_LIST(stored_series) stored_list;

static double stored(const fy_filling *part, const fy_record *row, fy_column column) {
    return fy_in_units(fy_own_number(row, column), fy_measure_of(column), &part->query->units);
}

static const char *name_of(const stored_series *series) {
    return series->code ? series->code->text : UNNAMED;
}

static stored_list list_series(const fy_filling *part) {
    stored_list list = {0};
    fy_tally places = {part->arena};
    for (size_t i = 0; i < part->subset->reports.n; i++) {
        const fy_record *row = part->subset->reports.rows[i];
        const fy_code *code = fy_written(row, FY_COL_series);
        if (!code &&
            !fy_given(fy_or(fy_own_number(row, FY_COL_count), fy_own_number(row, FY_COL_catch_weight))) &&
            !fy_given(fy_or(fy_own_number(row, FY_COL_cpue), fy_own_number(row, FY_COL_effort))))
            continue;
        double *place = fy_tally_at(&places, fy_key_of(row, FY_COL_series), 0, 0);
        if (*place == 0) {
            FY_APPEND(part->arena, list) = (stored_series){code};
            *place = (double)list.n;
        }
        FY_APPEND(part->arena, list.rows[(size_t)*place - 1].rows) = row;
    }
    return list;
}

/* What the rows of a series say of it as a whole. A `timing` that differs between years has its mean. */
typedef struct {
    const char *kind, *measure;
    double timing;
    const fy_record *dissenter;
} description;

static void take_word(const char **word, const fy_record *row, fy_column column, description *all) {
    const fy_code *code = fy_code_of(row, column);
    if (code && *word && !fy_same(*word, code->text))
        all->dissenter = row;
    *word = code && !*word ? code->text : *word;
}

static description describe(const stored_series *series) {
    description all = {.timing = FY_NONE};
    double timed = 0;
    bool has_cpue = false, has_catch = !series->code;
    for (size_t i = 0; i < series->rows.n; i++) {
        const fy_record *row = series->rows.rows[i];
        double timing = fy_own_number(row, FY_COL_timing);
        take_word(&all.kind, row, FY_COL_series_kind, &all);
        take_word(&all.measure, row, FY_COL_measure, &all);
        if (fy_given(timing))
            all.timing = fy_or(all.timing, 0) + (timing - fy_or(all.timing, 0)) / ++timed;
        has_cpue |= fy_given(fy_own_number(row, FY_COL_cpue));
        has_catch |= fy_given(fy_own_number(row, FY_COL_catch_weight));
    }
    all.kind = all.kind ? all.kind : has_cpue || timed > 0 ? "survey" : has_catch ? "fleet" : NULL;
    return all;
}

static bool add_row(fy_stock_sheets *sheets, const fy_filling *part, size_t series, const fy_record *row) {
    static const fy_column of_year[] = {FY_COL_effort, FY_COL_cv, FY_COL_sample_size};
    fy_cell_key year = {(double)series, fy_number(row, FY_COL_year), FY_NONE}, cell = year;
    cell.age = fy_own_number(row, FY_COL_age);
    double count = stored(part, row, FY_COL_count), cpue = stored(part, row, FY_COL_cpue),
           weight = stored(part, row, FY_COL_weight), catch_weight = stored(part, row, FY_COL_catch_weight);
    bool is_fleet = fy_has_setting(sheets, series, "kind", "fleet"), sound = true;
    if (!fy_given(year.year))
        return fy_cannot_fill(part, "The record at %s is of a series, and has no year. Import it with one.",
                              fy_place_in_words(part->arena, row));
    for (size_t i = 0; i < sizeof of_year / sizeof *of_year; i++)
        sound = sound && fy_fill_stored_cell(sheets, part, &sheets->totals, year, fy_column_names[of_year[i]],
                                             stored(part, row, of_year[i]), row);
    if (!fy_given(cell.age))
        return sound &&
               fy_fill_stored_cell(sheets, part, &sheets->totals, year, is_fleet ? "catch" : "cpue",
                                   is_fleet ? count : fy_or(cpue, count), row) &&
               fy_fill_stored_cell(sheets, part, &sheets->totals, year, "catch_weight", catch_weight, row);
    count = fy_or(count, fy_or(cpue, catch_weight == 0 ? 0 : fy_ratio(catch_weight, weight)));
    if (!fy_given(count) && fy_given(catch_weight))
        return fy_cannot_fill(part,
                              "The catch at %s is a weight at one age, with no mean weight to turn it into "
                              "fish. Import its count or weight.",
                              fy_place_in_words(part->arena, row));
    return sound && fy_fill_stored_cell(sheets, part, &sheets->at_age, cell, "count", count, row) &&
           fy_fill_stored_cell(sheets, part, &sheets->at_age, cell, "weight",
                               fy_or(weight, fy_ratio(catch_weight, count)), row);
}

/* The state-space model has no index by weight. Its counts are scaled so that they weigh what the index does.
 */
static void count_weighed_index(fy_stock_sheets *sheets, size_t series) {
    for (size_t i = 0; i < sheets->totals.rows.n; i++) {
        const fy_sheet_row *total = &sheets->totals.rows.rows[i];
        double fish = 0, weight = 0;
        if (total->key.series != (double)series || !fy_member(total->cells, "cpue"))
            continue;
        for (int age = 0; age <= FY_MAX_AGE; age++) {
            fy_cell_key key = {(double)series, total->key.year, age};
            double count = fy_or(fy_number_sent(fy_cell_of(&sheets->at_age, key, "count")), 0);
            fish += count;
            weight += count > 0 ? count * fy_number_sent(fy_cell_of(&sheets->at_age, key, "weight")) : 0;
        }
        double cpue = fy_number_sent(fy_member(total->cells, "cpue")) * fy_ratio(fish, weight);
        json_object_del(total->cells, "cpue");
        fy_fill_cell(sheets, &sheets->totals, total->key, "cpue", cpue);
    }
}

static bool add_series(fy_stock_sheets *sheets, const fy_filling *part, size_t series,
                       const stored_series *from) {
    description all = describe(from);
    const char *name = fy_excerpt(part->arena, name_of(from));
    if (all.dissenter)
        return fy_fault_at(part->problem, FY_AT_RECORDS, FY_CONFLICT,
                           "The record at %s gives the series \"%s\" another series_kind or measure than the "
                           "rest. Mend it, or give it its own series.",
                           fy_place_in_words(part->arena, all.dissenter), name);
    fy_offer_setting(sheets, series, "kind", json_string(all.kind));
    if (!fy_setting_of(sheets, series, "kind"))
        return fy_cannot_fill(part,
                              "The records do not say whether \"%s\" is a fleet or a survey. Import them "
                              "with set=series_kind:fleet or "
                              "set=series_kind:survey, or list it in series with its kind.",
                              name);
    bool is_recounted =
        sheets->is_state_space && fy_same(all.measure, "weight") && !fy_setting_of(sheets, series, "measure");
    if (fy_has_setting(sheets, series, "kind", "survey")) {
        fy_offer_setting(sheets, series, "timing", fy_given(all.timing) ? json_real(all.timing) : NULL);
        fy_offer_setting(sheets, series, "measure", is_recounted ? NULL : json_string(all.measure));
    }
    for (size_t i = 0; i < from->rows.n; i++)
        if (!add_row(sheets, part, series, from->rows.rows[i]))
            return false;
    if (is_recounted)
        count_weighed_index(sheets, series);
    return true;
}

static bool is_named(const fy_stock_sheets *sheets, size_t series, const stored_series *from) {
    const char *name = json_string_value(fy_setting_of(sheets, series, "name"));
    return strcasecmp(name ? name
                           : fy_series_name(sheets->filling->arena, json_array_get(sheets->series, series)),
                      name_of(from)) == 0;
}

static const char *names_in(fy_arena *arena, stored_list list) {
    enum { MOST_NAMED = 40 };
    const char *names[MOST_NAMED] = {0};
    for (size_t i = 0; i < list.n && i < MOST_NAMED; i++)
        names[i] = fy_format(arena, "\"%s\"", fy_excerpt(arena, name_of(&list.rows[i])));
    return list.n ? fy_list_names(arena, names, MOST_NAMED, "and") : "none";
}

bool fy_fill_stored_series(fy_stock_sheets *sheets, const fy_filling *part, size_t series) {
    stored_list list = list_series(part);
    for (size_t i = 0; i < list.n; i++)
        if (list.n == 1 || is_named(sheets, series, &list.rows[i]))
            return add_series(sheets, part, series, &list.rows[i]);
    return fy_fault_at(part->problem, FY_AT_RECORDS "/series", FY_REQUIRED,
                       "Select one series. Those in these records are: %s.", names_in(part->arena, list));
}

/* Whether a row's own `records` reads these. */
static bool is_read_elsewhere(const fy_stock_sheets *sheets, const stored_series *from) {
    for (size_t i = 0; from->rows.n && i < sheets->origin_list.n; i++) {
        const fy_record *first = from->rows.rows[0], *other = sheets->origin_list.rows[i];
        if (other->file->id == first->file->id && other->line == first->line)
            return true;
    }
    return false;
}

static bool has_fleet_from_elsewhere(const fy_stock_sheets *sheets) {
    const fy_subset *whole = sheets->filling->subset;
    bool found = fy_is_sent(fy_sent(sheets->filling, "at_age"));
    for (size_t i = 0; i < whole->parts.n; i++)
        found |= whole->parts.rows[i].role == FY_GIVES_FLEET;
    return found;
}

bool fy_fill_all_stored_series(fy_stock_sheets *sheets, const fy_filling *part) {
    static const fy_topic topic = {
        "series_left_out", "Some stored series are not in the model",
        "To use one, list it in series. A fleet that is left out still kills fish."};
    static const fy_topic unsuited = {
        "index_of_spawners", "catch_at_age takes no index of spawning biomass, so these were left out",
        "state_space can use them."};
    stored_list list = list_series(part);
    const json_t *sent = fy_sent(sheets->filling, "series");
    if (!list.n && !sheets->lists_series)
        return fy_cannot_fill(part, "The selected records of at-age hold no catch or survey. Import those, "
                                    "or list series with their own records.");
    for (const stored_series *from = list.rows; from && from < list.rows + list.n; from++) {
        size_t series = 0, n = json_array_size(sheets->series);
        while (series < n && !is_named(sheets, series, from))
            series++;
        description all = describe(from);
        if (series == n && !sheets->lists_series && !sheets->is_state_space &&
            fy_same(all.measure, "spawning_biomass")) {
            fy_case_of(part, &unsuited, FY_NOTE, "%s", fy_excerpt(part->arena, name_of(from)));
        } else if (series == n && sheets->lists_series) {
            if (!is_read_elsewhere(sheets, from))
                fy_case_of(part, &topic,
                           fy_same(all.kind, "survey") || has_fleet_from_elsewhere(sheets) ? FY_NOTE
                                                                                           : FY_SERIOUS,
                           "%s", fy_excerpt(part->arena, name_of(from)));
        } else if (!fy_member(json_array_get(sent, series), "records")) {
            if (series == n)
                json_array_append_new(sheets->series, json_pack("{ss}", "name", name_of(from)));
            if (series >= FY_AGED_MOST_SERIES)
                return fy_fault_at(part->problem, FY_AT_RECORDS, FY_TOO_LARGE,
                                   "The records hold over %d series. List those to use in series.",
                                   FY_AGED_MOST_SERIES);
            if (!add_series(sheets, part, series, from))
                return false;
        }
    }
    for (size_t series = 0; series < json_array_size(sent) && !fy_is_sent(fy_sent(sheets->filling, "at_age"));
         series++)
        if (!fy_setting_of(sheets, series, "kind"))
            return fy_cannot_fill(part, "No stored series is called \"%s\". Those in these records are: %s.",
                                  fy_series_name(part->arena, json_array_get(sent, series)),
                                  names_in(part->arena, list));
    return true;
}
