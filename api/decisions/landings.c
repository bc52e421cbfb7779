#include "api/decisions/landings.h"

#include "api/decisions/days.h"
#include "api/json/reader.h"
#include "api/records/raise/effort.h"
#include "api/records/raise/gather.h"
#include "api/records/raise/landings.h"
#include "api/records/raise/own_fish.h"
#include "api/records/select/empty_selection.h"
#include "api/records/select/read.h"

#include <stdlib.h>

static const fy_topic unmeasured = {
    "incomplete_total", "Some landings could not be counted, so more has been taken than is shown",
    "Import the missing figures, or the weighed fish that were sampled from those landings."};

static const fy_topic converted = {
    "landings_converted",
    "Landings in the other measure were converted by the mean weight of their own sampled fish",
    "Import them in the quota's measure to use those figures."};

static const fy_topic taken_as_round = {
    "taken_as_round", "Weights with no form were taken as round, and divided by the decision's round_factor",
    "If they are dressed, import them with set=form:dressed."};

static const fy_topic undated = {
    "undated_landings",
    "Some landings have only a year or month, which lies partly outside the season, and were not counted",
    "Import them with their dates."};

typedef struct {
    const fy_decision *decision;
    fy_filling filling;
    fy_tally
        fleets; /* a tree, which leads through a report's year and fleet to the mean weight of its fish */
    fy_provenance *provenance;
} measurer;

static double mean_weight(measurer *at, const fy_record *report) {
    enum { NODE, WEIGHT, IS_KNOWN };
    double node = -fy_number(report, FY_COL_year), *place = NULL;
    for (fy_column column = 0; column < FY_COLUMNS; column++) {
        if (!(FY_LANDED_FLEET & FY_BIT(column)))
            continue;
        place = fy_tally_at(&at->fleets, node, fy_key_of(report, column), 0);
        node = place[NODE] = place[NODE] > 0 ? place[NODE] : (double)at->fleets.n;
    }
    if (place[IS_KNOWN] > 0)
        return place[WEIGHT];
    fy_fishes sample = {0};
    place[IS_KNOWN] = 1;
    place[WEIGHT] = fy_mean_landed_weight(&at->filling, report, &sample);
    double weighed = 0;
    for (const fy_fish *fish = sample.rows; fy_given(place[WEIGHT]) && fish < sample.rows + sample.n;
         fish++) {
        weighed += fish->weight > 0 ? fish->n : 0;
        fy_note_use(at->provenance, fish->row, false);
    }
    if (fy_given(place[WEIGHT]))
        fy_case_of(&at->filling, &converted, FY_NOTE, "%s in %.0f (%.0f fish of %.3g kg)",
                   fy_fleet_in_words(at->filling.arena, report, FY_LANDED_FLEET),
                   fy_number(report, FY_COL_year), weighed, place[WEIGHT]);
    return place[WEIGHT];
}

static double cannot_measure(const measurer *at, const fy_record *report, const char *reason) {
    fy_case_of(&at->filling, &unmeasured, FY_SERIOUS, "%s has %s",
               fy_file_in_words(at->filling.arena, report->file), reason);
    return FY_NONE;
}

/* In fish, or in kg of the decision's form. */
static double measure(measurer *at, const fy_record *report) {
    const fy_decision *decision = at->decision;
    double fish = fy_landed_fish(report), weight = 0;
    fy_rounding rounding = fy_landed_weight(report, &weight);
    bool in_fish = decision->quota_in == FY_QUOTA_IN_NUMBER;
    /* Some files put 0 in the measure that they do not keep. */
    fish = fish == 0 && weight > 0 ? FY_NONE : fish;
    weight = weight == 0 && fish > 0 ? FY_NONE : weight;
    if (in_fish && fy_given(fish))
        return fish;
    if (!fy_given(weight) && !fy_given(fish))
        return cannot_measure(at, report, "reports with neither a catch nor a catch_weight");
    if (fy_or(weight, fish) == 0)
        return 0;
    const fy_code *form = fy_code_of(report, FY_COL_form);
    bool is_dressed =
        fy_given(weight) && (form ? !fy_same(form->text, "round") : rounding == FY_TAKEN_AS_DRESSED);
    if (rounding == FY_TAKEN_AS_DRESSED)
        fy_round_weight(&at->filling, report, &weight); /* for its note */
    if (decision->form == FY_DRESSED_WEIGHT && is_dressed)
        return weight / fy_or(fy_number(report, FY_COL_round_factor), 1);
    if (rounding == FY_LACKS_FACTOR)
        return cannot_measure(at, report, "dressed weights with no round_factor");
    double amount = in_fish            ? weight / mean_weight(at, report)
                    : fy_given(weight) ? weight
                                       : fish * mean_weight(at, report);
    if (!fy_given(amount))
        return cannot_measure(at, report,
                              in_fish ? "weights, and no sampled fish to turn them into numbers"
                                      : "numbers of fish, and no sampled fish to turn them into weights");
    if (decision->form != FY_DRESSED_WEIGHT)
        return amount;
    if (!form && fy_given(weight) && fy_given(decision->round_factor))
        fy_case_of(&at->filling, &taken_as_round, FY_NOTE, "%s",
                   fy_file_in_words(at->filling.arena, report->file));
    return fy_given(decision->round_factor)
               ? amount / decision->round_factor
               : cannot_measure(
                     at, report,
                     "weights that are not marked as dressed, and the decision has no round_factor");
}

static int by_last_day(const void *left, const void *right) {
    const fy_landing *first = left, *second = right;
    int order = fy_compare_numbers(first->days.to, second->days.to);
    order = order ? order : fy_compare_numbers(second->date, first->date);
    return order ? order : fy_by_place(&first->record, &second->record);
}

static void list_landings(measurer *at, fy_season_landings *season) {
    const fy_decision *decision = at->decision;
    fy_records reports = at->filling.subset->reports;
    for (size_t i = 0; i < reports.n; i++) {
        fy_landing one = {reports.rows[i], fy_number(reports.rows[i], FY_COL_date), .amount = FY_NONE};
        one.days = fy_days_of(one.date);
        fy_judgement in_season = fy_judge_days(one.days, decision->season);
        if (in_season == FY_FAILS)
            continue;
        fy_note_use(&season->provenance, one.record, true);
        one.amount = measure(at, one.record);
        if (decision->quota_in == FY_QUOTA_IN_WEIGHT)
            one.amount = fy_in_units(one.amount, FY_OF_WEIGHT, decision->units);
        if (in_season == FY_UNKNOWN && one.amount == 0)
            continue;
        if (in_season == FY_UNKNOWN) {
            fy_case_of(&at->filling, &undated, FY_SERIOUS, "those of %s in %s",
                       fy_date_text(at->filling.arena, one.date),
                       fy_file_in_words(at->filling.arena, one.record->file));
            one.amount = FY_NONE;
        }
        FY_APPEND(at->filling.arena, season->landings) = one;
    }
    if (season->landings.n)
        qsort(season->landings.rows, season->landings.n, sizeof(fy_landing), by_last_day);
}

/* A season may simply not have begun. But if the filters find nothing in any year, they are likely wrong. */
static bool explain_emptiness(fy_reader reader, const fy_scope *scope, fy_cautions *warnings) {
    fy_arena *arena = reader.dictionary->arena;
    fy_scope any_year = {scope->source,
                         fy_only_filters(arena, &scope->filters, ~(FY_WITH(year) | FY_WITH(date))), ""};
    reader.problem = &(fy_problem){arena};
    if (fy_live_files(&reader, FY_LANDINGS, NULL).n && !fy_finds_records(&reader, &any_year) &&
        reader.problem->listed)
        fy_add_serious_caution(
            arena, warnings, "no_landings",
            fy_format(arena,
                      "The decision's filters find no landings in any year, so check their spelling. %s",
                      reader.problem->faults[0].detail));
    else
        fy_add_caution(arena, warnings, "no_landings", "No landings of this season have been imported yet.");
    return !reader.store->problem->status;
}

/* Whole years are read, so that a record with only a year or a month is seen. The filter on `date` also keeps
 * a season that is under way from being doubted as an incomplete year. */
static json_t *request_for(const fy_decision *decision) {
    json_t *records = json_copy((json_t *)decision->landings),
           *years = json_pack("{sfsf}", "from", fy_year_of(decision->season.from), "to",
                              fy_year_of(decision->season.to));
    json_object_set(records, "year", years);
    json_object_set(records, "date", years);
    return json_pack("{so}", "records", records);
}

bool fy_read_season_landings(const fy_context *context, fy_problem *problem, fy_dictionary *dictionary,
                             const fy_decision *decision, fy_season_landings *season, fy_cautions *warnings) {
    fy_arena *arena = problem->arena;
    fy_recipe recipe = {.name = "a decision",
                        .sources = FY_LANDINGS,
                        .takes = FY_TAKES_SUMS | FY_TAKES_SEASON |
                                 (decision->quota_in == FY_QUOTA_IN_NUMBER ? FY_TAKES_NUMBERS : 0),
                        .columns = FY_WITH(jurisdiction) | FY_FISHERY_LABELS};
    for (size_t i = 0; i < decision->shares.n; i++)
        recipe.columns |= fy_filtered_columns(&decision->shares.rows[i].filters);
    fy_reader reader = fy_reader_for(context, problem, dictionary);
    const fy_readings *readings = fy_read_with(&reader, &recipe, request_for(decision), false);
    if (!readings)
        return false;
    *season = (fy_season_landings){.may_lack_some = readings->main.undecided.n > 0,
                                   .provenance = {arena, (double)readings->revision, readings->files}};
    const fy_subset *subset = fy_gather_subset(problem, readings, readings->groups.rows,
                                               fy_alloc(arena, readings->record_count, sizeof(bool)));
    if (!subset)
        return false;
    fy_copy_cautions(arena, warnings, &subset->warnings);
    measurer at = {decision,
                   {arena, problem, subset, subset->query, .warnings = warnings},
                   {arena},
                   &season->provenance};
    list_landings(&at, season);
    fy_close_provenance(&season->provenance);
    if (season->landings.n && !fy_member(decision->landings, "species"))
        fy_add_caution(arena, warnings, "species_not_named",
                       "The decision names no species, so the landings of every species count against it. "
                       "Add one to its landings.");
    return season->landings.n || explain_emptiness(reader, &readings->main.scope, warnings);
}
