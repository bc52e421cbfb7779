#include "server/report/lake_survey/survey.h"

#include "api/json/reader.h"
#include "core/base/order.h"
#include "core/base/tally.h"
#include "server/report/words.h"

#include <ctype.h>

enum { USUAL_MIN_FISH = 20 };

static const struct {
    const char *step, *method;
} parts[FY_SURVEY_PARTS] = {
    [FY_OF_CATCH] = {"catch", "index"},          [FY_OF_LENGTHS] = {"lengths", "length_frequency"},
    [FY_OF_SIZES] = {"sizes", "size_structure"}, [FY_OF_CONDITION] = {"condition", "relative_weight"},
    [FY_OF_AGES] = {"ages", "age_length_key"},
};

static const json_t *step_of(const json_t *run, fy_survey_part part) {
    const json_t *step = fy_member(fy_member(run, "steps"), parts[part].step),
                 *key = fy_member(json_array_get(fy_member(step, "groups"), 0), "key");
    bool is_grouped_so = json_object_size(key) == 3 && json_object_get(key, "species") &&
                         json_object_get(key, "gear") && json_object_get(key, "year");
    return is_grouped_so && fy_same(fy_text_at(step, "method"), parts[part].method) ? step : NULL;
}

static const fy_code *same_as(const fy_code *code) {
    return code ? code->same : NULL;
}

static bool is_number(const fy_code *code) {
    return isdigit((unsigned char)code->text[0]);
}

int fy_compare_survey_codes(const fy_code *left, const fy_code *right) {
    if (!left || !right)
        return !left - !right;
    int order = is_number(left) - is_number(right);
    return order ? order : strverscmp(left->same->text, right->same->text);
}

static int by_species_gear_and_year(const void *left_row, const void *right_row) {
    const fy_survey_entry *left = left_row, *right = right_row;
    int order = fy_compare_survey_codes(left->species, right->species);
    order = order ? order : fy_compare_survey_codes(left->gear, right->gear);
    return order ? order : fy_compare_numbers(left->year, right->year);
}

/* Steps may spell one code differently, since each keeps the spelling that it met first. */
static fy_survey_entries gather_entries(fy_arena *arena, const json_t *const *steps) {
    fy_dictionary dictionary = {arena};
    fy_tally places = {arena};
    FY_LIST(fy_survey_entry) entries = {0};
    for (fy_survey_part part = 0; part < FY_SURVEY_PARTS; part++) {
        const json_t *groups = fy_member(steps[part], "groups");
        for (size_t i = 0; i < json_array_size(groups); i++) {
            const json_t *group = json_array_get(groups, i), *key = fy_member(group, "key");
            const char *species = fy_text_at(key, "species"), *gear = fy_text_at(key, "gear");
            fy_survey_entry entry = {species ? fy_intern_species(&dictionary, species) : NULL,
                                     gear ? fy_intern(&dictionary, gear) : NULL, fy_number_at(key, "year")};
            double *place = fy_tally_at(&places, entry.species ? (double)entry.species->same->order : FY_NONE,
                                        entry.gear ? (double)entry.gear->same->order : FY_NONE, entry.year);
            if (*place == 0) {
                FY_APPEND(arena, entries) = entry;
                *place = (double)entries.n;
            }
            entries.rows[(size_t)*place - 1].groups[part] = group;
        }
    }
    return (fy_survey_entries){FY_SORTED(&(fy_work){arena}, entries, by_species_gear_and_year), entries.n};
}

/* A copy that has only the results does not say what the effort was. */
static const char *effort_in_words(fy_arena *arena, const json_t *step, bool is_towed) {
    const json_t *records = fy_member(fy_member(step, "request"), "records"),
                 *per = fy_member(records, "per");
    const char *area = fy_text_at(fy_member(step, "units"), "area"), *sample = is_towed ? "tow" : "set";
    if (!per)
        return fy_format(arena, "per %s", !records ? "unit of effort" : is_towed ? area : sample);
    fy_text words = {arena};
    for (size_t i = 0; i < (json_is_array(per) ? json_array_size(per) : 1); i++) {
        const char *unit = json_string_value(json_is_array(per) ? json_array_get(per, i) : per);
        fy_append_format(&words, "%sper %s", i ? " " : "",
                         fy_same(unit, "sample")   ? sample
                         : fy_same(unit, "area")   ? area
                         : fy_same(unit, "1000ft") ? "1,000 ft"
                                                   : unit);
    }
    return fy_text_string(&words);
}

const fy_lake_survey *fy_read_lake_survey(fy_arena *arena, const json_t *run) {
    fy_lake_survey survey = {run, .year = FY_NONE};
    for (fy_survey_part part = 0; part < FY_SURVEY_PARTS; part++)
        survey.steps[part] = step_of(run, part);
    const json_t *catches = survey.steps[FY_OF_CATCH], *lengths = survey.steps[FY_OF_LENGTHS];
    if (!catches || !lengths)
        return NULL;
    survey.entries = gather_entries(arena, survey.steps);
    for (size_t i = 0; i < survey.entries.n; i++)
        if (survey.entries.rows[i].groups[FY_OF_LENGTHS])
            survey.year = fmax(survey.year, survey.entries.rows[i].year);
    bool is_towed =
        fy_same(fy_text_at(fy_member(fy_member(catches, "request"), "records"), "source"), "trawls");
    survey.min_fish =
        fy_or(fy_number_at(fy_member(fy_member(run, "parameters"), "min_fish"), "value"), USUAL_MIN_FISH);
    survey.per = effort_in_words(arena, catches, is_towed);
    survey.samples = is_towed ? "tows" : "sets";
    survey.length_unit = fy_text_at(fy_member(lengths, "units"), "length");
    return fy_copy(arena, &survey, 1, sizeof survey);
}

bool fy_is_survey_step(const fy_lake_survey *survey, const json_t *step) {
    for (fy_survey_part part = 0; survey && part < FY_SURVEY_PARTS; part++)
        if (survey->steps[part] == step)
            return true;
    return false;
}

static fy_survey_entries take(fy_survey_entries *rest, bool of_one_gear) {
    fy_survey_entries taken = {rest->rows};
    while (taken.n < rest->n && same_as(rest->rows[taken.n].species) == same_as(rest->rows->species) &&
           (!of_one_gear || same_as(rest->rows[taken.n].gear) == same_as(rest->rows->gear)))
        taken.n++;
    *rest = (fy_survey_entries){rest->rows + taken.n, rest->n - taken.n};
    return taken;
}

fy_survey_entries fy_take_species(fy_survey_entries *rest) {
    return take(rest, false);
}

fy_survey_entries fy_take_series(fy_survey_entries *rest) {
    return take(rest, true);
}

const fy_survey_entry *fy_current_entry(const fy_lake_survey *survey, fy_survey_entries series) {
    for (const fy_survey_entry *entry = series.rows; entry < series.rows + series.n; entry++)
        if (entry->year == survey->year && entry->groups[FY_OF_CATCH])
            return entry;
    return NULL;
}

const fy_survey_entry *fy_previous_entry(const fy_lake_survey *survey, fy_survey_entries series) {
    for (size_t i = series.n; i-- > 0;)
        if (series.rows[i].year < survey->year && series.rows[i].groups[FY_OF_CATCH])
            return &series.rows[i];
    return NULL;
}

const json_t *fy_survey_result(const fy_survey_entry *entry, fy_survey_part part) {
    return entry ? fy_member(entry->groups[part], "result") : NULL;
}

double fy_fish_measured(const fy_survey_entry *entry) {
    return fy_or(fy_number_at(fy_survey_result(entry, FY_OF_LENGTHS), "count"), 0);
}

static const char *with_capital(fy_arena *arena, const char *text) {
    char *copy = fy_copy_text(arena, text, strlen(text));
    copy[0] = (char)toupper((unsigned char)copy[0]);
    return copy;
}

const char *fy_species_in_words(fy_arena *arena, const fy_survey_entry *entry) {
    const fy_code *code = entry->species;
    return !code                   ? "No species given"
           : fy_is_bare_code(code) ? fy_format(arena, "Species %s", code->text)
                                   : with_capital(arena, code->text);
}

const char *fy_gear_in_words(fy_arena *arena, const fy_survey_entry *entry) {
    const fy_code *code = entry->gear;
    return !code                   ? "Gear not recorded"
           : fy_is_bare_code(code) ? fy_format(arena, "Gear %s", code->text)
                                   : with_capital(arena, code->text);
}

const char *fy_why_no_result(const fy_lake_survey *survey, const fy_survey_entry *entry,
                             fy_survey_part part) {
    const json_t *error = fy_member(entry->groups[part], "error"),
                 *fault = json_array_get(fy_member(error, "errors"), 0);
    if (!survey->steps[part] || fy_survey_result(entry, part))
        return NULL;
    const char *detail = fy_text_at(fault ? fault : error, "detail");
    if (!detail)
        return "The records give no estimate.";
    /* These refusals go on to speak of a request's fields, which a reader of the report has no use for. */
    static const struct {
        const char *opening, *words;
    } plainer[] = {
        {"Fyke knows no published size classes", "No published size classes."},
        {"Fyke knows no published standard weight", "No published standard weight."},
        {"The species is only a code", "No standards, until a code list gives this species' name."},
        {"None of the selected fish has a length and a weight", "None was weighed."},
        {"None of the selected fish has a length.", "None was measured."},
        {"No weighed fish has a length for which",
         "No weighed fish is of a length that the standard weight covers."},
    };
    for (size_t i = 0; i < sizeof plainer / sizeof *plainer; i++)
        if (strncmp(detail, plainer[i].opening, strlen(plainer[i].opening)) == 0)
            return plainer[i].words;
    return detail;
}
