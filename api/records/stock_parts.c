#include "api/records/stock_parts.h"

#include "api/declare.h"
#include "api/engine/scalar.h"
#include "api/json/reader.h"
#include "api/records/raise/own_fish.h"
#include "core/catchatage/tables.h"

#define AREA "species", "waterbody", "management_unit", "district"

enum { RATES = FY_TAKES_HAULS | FY_TAKES_EFFORT, AGED = FY_TAKES_FISH | FY_TAKES_AGES };

/* By fy_stock_role. A name tells its selections from the others' in the cache, and stands in messages. */
static const fy_recipe recipes[] = {
    [FY_GIVES_TABLES] = {"/biomass", "tables at age", NULL, FY_AT_AGE},
    [FY_GIVES_MORTALITY] = {"/biomass", "tables at age", NULL, FY_AT_AGE},
    [FY_GIVES_STORED_SERIES] = {"/biomass", "tables at age", NULL, FY_AT_AGE},
    [FY_GIVES_BIOLOGY] = {"/biomass", "a stock's biology", NULL, FY_FISH_KINDS, AGED,
                          FY_WITH(weight) | FY_WITH(mature)},
    [FY_GIVES_STOCKINGS] = {"/biomass", "a stock's plantings", NULL, FY_STOCKINGS},
    [FY_GIVES_FLEET] = {"/biomass", "a fleet", NULL, FY_LANDINGS,
                        FY_TAKES_SUMS | FY_TAKES_AGES | FY_TAKES_ANY_AGES, FY_WITH(weight) | FY_WITH(season)},
    [FY_GIVES_INDEX] = {"/biomass", "a survey", NULL, FY_HAUL_KINDS, RATES},
    [FY_GIVES_SURVEY_AGES] = {"/biomass", "a survey's ages", NULL, FY_HAUL_KINDS, RATES | AGED},
};

typedef struct {
    fy_problem *problem;
    fy_part_reader *read;
    void *data;
    const json_t *request;
    json_t *of_stock; /* the request's own `records`, less what selects nothing */
    fy_subset *whole;
    fy_provenance *provenance;
} reader;

static bool has_series_records(const json_t *request) {
    const json_t *series = fy_member(request, "series");
    for (size_t i = 0; i < json_array_size(series); i++)
        if (fy_member(json_array_get(series, i), "records"))
            return true;
    return false;
}

bool fy_has_records(const json_t *request) {
    return fy_member(request, "records") || has_series_records(request);
}

static json_t *only(const json_t *records, fy_names names) {
    json_t *kept = json_object();
    for (; *names; names++)
        if (fy_member(records, *names))
            json_object_set(kept, *names, fy_member(records, *names));
    return kept;
}

static json_t *with_source(json_t *records, const char *source) {
    json_object_set_new(records, "source", json_string(source));
    return records;
}

/* NULL if nothing of the kind is stored. Any other failure is the request's. */
static const fy_subset *look_for(const reader *in, fy_stock_role role, const json_t *records,
                                 fy_provenance *provenance) {
    fy_problem found = {in->problem->arena};
    const fy_subset *subset = in->read(in->data, &found, &recipes[role], records, provenance);
    if (!subset && (!found.listed || found.faults[0].code == FY_TOO_LARGE) && !in->problem->status)
        *in->problem = found;
    return subset;
}

static void keep_part(const reader *in, fy_stock_part part, fy_provenance *provenance) {
    /* A survey's two selections are of the same records. */
    provenance->records *= part.role != FY_GIVES_INDEX;
    fy_add_provenance(in->provenance, provenance);
    FY_APPEND(in->problem->arena, in->whole->parts) = part;
}

static const fy_subset *add_part(const reader *in, fy_stock_part part, const json_t *records) {
    fy_problem found = {in->problem->arena};
    fy_provenance provenance;
    part.subset = in->read(in->data, &found, &recipes[part.role], records, &provenance);
    if (part.subset)
        keep_part(in, part, &provenance);
    else
        fy_blame_part(in->problem, &found, &part);
    return part.subset;
}

static bool selects_one_analysis(const reader *in, const json_t *records, const char *pointer) {
    return !fy_member(records, "group_by") ||
           fy_fault_at(
               in->problem, fy_pointer(in->problem->arena, pointer, "group_by"), FY_CONFLICT,
               "This model fits one stock at a time. Leave group_by out, and send a request for each stock.");
}

static void add_series(const reader *in, const json_t *series, size_t row) {
    fy_arena *arena = in->problem->arena;
    const json_t *sent = fy_member(series, "records");
    fy_stock_part part = {.row = row, .pointer = fy_format(arena, "/series/%zu/records", row)};
    if (!json_is_object(sent)) {
        fy_fault_at(in->problem, part.pointer, FY_WRONG_TYPE, "records must be an object of filters, not %s.",
                    fy_json_type_name(sent));
        return;
    }
    if (fy_member(sent, "revision"))
        fy_fault_at(in->problem, fy_pointer(arena, part.pointer, "revision"), FY_CONFLICT,
                    "All series are read at one revision. Name it in the request's own records.");
    json_t *records = only(in->of_stock, NAMES("species", "waterbody", "management_unit"));
    json_object_update(records, (json_t *)sent);
    const char *source = json_string_value(fy_member(sent, "source")),
               *kind = json_string_value(fy_member(series, "kind"));
    if (!fy_member(sent, "source"))
        source = fy_member(sent, "series") ? "at-age" : fy_same(kind, "fleet") ? "landings" : NULL;
    bool of_hauls = fy_same(source, "trawls") || fy_same(source, "index-nets");
    part.role = of_hauls                      ? FY_GIVES_INDEX
                : fy_same(source, "landings") ? FY_GIVES_FLEET
                : fy_same(source, "at-age")   ? FY_GIVES_STORED_SERIES
                                              : 0;
    const char *at_source = fy_pointer(arena, part.pointer, "source");
    if (!part.role)
        fy_fault_at(in->problem, at_source, fy_member(sent, "source") ? FY_OUT_OF_RANGE : FY_REQUIRED,
                    "Here source must be landings for a fleet, trawls or index-nets for a survey, or at-age "
                    "for either.");
    else if (part.role != FY_GIVES_STORED_SERIES && fy_same(kind, of_hauls ? "fleet" : "survey"))
        fy_fault_at(in->problem, at_source, FY_CONFLICT,
                    "Records of %s make a %s, and this series is a %s. Mend its kind.", source,
                    of_hauls ? "survey" : "fleet", kind);
    else if (selects_one_analysis(in, sent, part.pointer) &&
             add_part(in, part, with_source(records, source)) && of_hauls)
        add_part(in, (fy_stock_part){FY_GIVES_SURVEY_AGES, row, part.pointer}, records);
}

/* The table is optional here, so one that a filter passes over for a blank would go unnoticed. */
static const fy_subset *add_stored_biology(const reader *in, fy_stock_role role) {
    fy_arena *arena = in->problem->arena;
    fy_provenance provenance;
    json_t *records = only(in->of_stock, NAMES(AREA));
    const fy_subset *found = look_for(in, role, records, &provenance);
    if (found) {
        keep_part(in, (fy_stock_part){role, .pointer = FY_AT_RECORDS, .subset = found}, &provenance);
        return found;
    }
    const fy_subset *wider = look_for(in, role, only(records, NAMES("species")), &provenance);
    for (size_t i = 0; wider && i < wider->reports.n; i++) {
        const fy_record *row = wider->reports.rows[i];
        if (fy_written(row, FY_COL_waterbody) || fy_written(row, FY_COL_series))
            continue;
        fy_add_serious_caution(arena, &in->whole->warnings, "tables_not_used",
                               fy_format(arena,
                                         "The table at age in %s names no waterbody, so it was not used. If "
                                         "it is of this stock, import it with set=waterbody:NAME.",
                                         fy_file_in_words(arena, row->file)));
        fy_add_file(in->provenance, row->file);
        break;
    }
    return NULL;
}

static bool has_weights(const json_t *request, const fy_subset *tables) {
    const json_t *ages = fy_member(request, "ages");
    bool found = false;
    for (size_t i = 0; i < json_array_size(ages); i++)
        found |= fy_member(json_array_get(ages, i), "weight") != NULL;
    for (size_t i = 0; tables && i < tables->reports.n; i++)
        found |= !fy_written(tables->reports.rows[i], FY_COL_series) &&
                 fy_given(fy_number(tables->reports.rows[i], FY_COL_weight));
    return found;
}

static bool is_all_from_elsewhere(const json_t *request) {
    const json_t *series = fy_member(request, "series");
    bool all = json_array_size(series) > 0;
    for (size_t i = 0; i < json_array_size(series); i++)
        all &= fy_member(json_array_get(series, i), "records") || fy_is_sent(fy_member(request, "at_age"));
    return all;
}

static void add_stock(const reader *in) {
    const char *source = json_string_value(fy_member(in->of_stock, "source"));
    fy_stock_part part = {.pointer = FY_AT_RECORDS};
    if (!source && is_all_from_elsewhere(in->request)) {
        part.role = has_weights(in->request, add_stored_biology(in, FY_GIVES_TABLES)) ? 0 : FY_GIVES_BIOLOGY;
    } else if (!source || fy_same(source, "at-age")) {
        part.role = FY_GIVES_TABLES;
    } else {
        part.role = fy_same(source, "stockings") ? FY_GIVES_STOCKINGS : FY_GIVES_BIOLOGY;
        add_stored_biology(in, part.role == FY_GIVES_BIOLOGY ? FY_GIVES_MORTALITY : FY_GIVES_TABLES);
    }
    if (part.role)
        add_part(in, part, in->of_stock);
    if (part.role != FY_GIVES_STOCKINGS && !fy_is_sent(fy_member(in->request, "stockings")) &&
        fy_same(json_string_value(fy_member(in->request, "recruitment")), "stocked"))
        add_part(in, (fy_stock_part){FY_GIVES_STOCKINGS, .pointer = FY_AT_RECORDS},
                 only(in->of_stock, NAMES(AREA)));
}

static const char *name_of(const reader *in, size_t row) {
    return fy_series_name(in->problem->arena, json_array_get(fy_member(in->request, "series"), row));
}

/* Reports that were added up stand at the line of the first, so two selections that hold them meet there.
 * Returns the row of `series`, from 1, that took each report. */
static fy_tally find_shared_reports(const reader *in) {
    static const fy_topic topic = {
        "overlapping_series", "Two fleets select the same landings, so the model counts that catch twice",
        "Part them by sector, gear or agency."};
    fy_arena *arena = in->problem->arena;
    fy_tally takers = {arena};
    for (const fy_stock_part *part = in->whole->parts.rows; part < in->whole->parts.rows + in->whole->parts.n;
         part++) {
        size_t named = 0;
        for (size_t i = 0; part->role == FY_GIVES_FLEET && i < part->subset->reports.n; i++) {
            const fy_record *report = part->subset->reports.rows[i];
            double *taker = fy_tally_at(&takers, report->file->id, report->line, 0);
            if (*taker && (size_t)*taker != named)
                fy_warn_of_case(arena, &in->whole->warnings, &topic, FY_SERIOUS,
                                fy_format(arena, "%s and %s, in %s",
                                          name_of(in, (named = (size_t)*taker) - 1), name_of(in, part->row),
                                          fy_file_in_words(arena, report->file)));
            *taker = (double)part->row + 1;
        }
    }
    return takers;
}

/* The filters on the stock's species and area that all fleets share. NULL unless all are from landings. */
static json_t *area_of_fleets(const reader *in) {
    const json_t *series = fy_member(in->request, "series");
    json_t *area = NULL;
    for (size_t row = 0; row < json_array_size(series); row++) {
        const json_t *one = json_array_get(series, row);
        bool is_landed = false, is_survey = fy_same(json_string_value(fy_member(one, "kind")), "survey");
        for (size_t i = 0; i < in->whole->parts.n; i++) {
            const fy_stock_part *part = &in->whole->parts.rows[i];
            is_landed |= part->row == row && part->role == FY_GIVES_FLEET;
            is_survey |= part->row == row && part->role == FY_GIVES_INDEX;
        }
        if (!is_landed && !is_survey)
            return NULL;
        json_t *own = only(in->of_stock, NAMES("species", "waterbody", "management_unit"));
        json_object_update(own, only(fy_member(one, "records"), NAMES(AREA)));
        area = area || !is_landed ? area : own;
        for (fy_names name = NAMES(AREA); is_landed && *name; name++)
            if (!json_equal(json_object_get(area, *name), json_object_get(own, *name)))
                json_object_del(area, *name);
    }
    return area;
}

/* Fish that were landed and are in no fleet die unseen by the model. */
static void find_unclaimed_reports(const reader *in, const fy_tally *takers) {
    static const fy_topic topic = {
        "landings_left_out",
        "No fleet selects some of the stock's landings, so the model has too few fish dying",
        "Add a fleet for them, or widen one's filters."};
    fy_arena *arena = in->problem->arena;
    fy_provenance unused;
    json_t *area = area_of_fleets(in);
    const fy_subset *all =
        json_object_get(area, "species") ? look_for(in, FY_GIVES_FLEET, area, &unused) : NULL;
    fy_tally years = {arena};
    for (size_t i = 0; all && i < all->reports.n; i++)
        if (fy_tally_find(takers, all->reports.rows[i]->file->id, all->reports.rows[i]->line, 0))
            fy_tally_at(&years, fy_number(all->reports.rows[i], FY_COL_year), 0, 0);
    json_t *left_out = json_object(), *its_years = NULL;
    for (size_t i = 0; all && i < all->reports.n; i++) {
        const fy_record *report = all->reports.rows[i];
        double year = fy_number(report, FY_COL_year);
        if (fy_tally_find(takers, report->file->id, report->line, 0) || !fy_tally_find(&years, year, 0, 0) ||
            !fy_given(year) ||
            !(fy_number(report, FY_COL_catch) > 0 || fy_number(report, FY_COL_catch_weight) > 0))
            continue;
        const char *fleet =
            fy_fleet_in_words(arena, report, FY_WITH(sector) | FY_WITH(gear) | FY_WITH(jurisdiction));
        if (!json_object_get(left_out, fleet))
            json_object_set_new_nocheck(left_out, fleet, json_array());
        json_array_append_new(json_object_get(left_out, fleet), json_real(year));
        fy_add_file(in->provenance, report->file);
    }
    const char *fleet = NULL;
    json_object_foreach (left_out, fleet, its_years) {
        double *numbers = fy_alloc(arena, json_array_size(its_years), sizeof *numbers);
        for (size_t i = 0; i < json_array_size(its_years); i++)
            numbers[i] = json_real_value(json_array_get(its_years, i));
        fy_warn_of_case(arena, &in->whole->warnings, &topic, FY_SERIOUS,
                        fy_format(arena, "%s, in %s", fleet,
                                  fy_years_in_words(arena, numbers, json_array_size(its_years))));
    }
}

bool fy_read_stock_parts(fy_problem *problem, fy_part_reader *read, void *data, const json_t *request,
                         fy_subset *whole, fy_provenance *provenance) {
    const json_t *series = fy_member(request, "series");
    reader in = {problem, read, data, request, json_copy(fy_member(request, "records")), whole, provenance};
    json_object_del(in.of_stock, "revision");
    json_object_del(in.of_stock, "show_inputs");
    if (json_array_size(series) > FY_AGED_MOST_SERIES)
        return fy_fault_at(problem, "/series", FY_TOO_LARGE, "series takes at most %d rows.",
                           FY_AGED_MOST_SERIES);
    if (!selects_one_analysis(&in, in.of_stock, FY_AT_RECORDS))
        return false;
    if (json_object_size(in.of_stock) || !has_series_records(request))
        add_stock(&in);
    for (size_t row = 0; row < json_array_size(series); row++)
        if (fy_member(json_array_get(series, row), "records"))
            add_series(&in, json_array_get(series, row), row);
    if (problem->status)
        return false;
    fy_tally takers = find_shared_reports(&in);
    find_unclaimed_reports(&in, &takers);
    return !problem->status;
}
