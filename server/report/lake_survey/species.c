/* A species' section: for each gear its plots, size classes and earlier surveys, and then its lengths at age.
 */
#include "api/declare.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "server/report/html.h"
#include "server/report/lake_survey/survey.h"
#include "server/report/words.h"

static bool has_enough_fish(const fy_lake_survey *survey, fy_survey_entries series) {
    return fy_fish_measured(fy_current_entry(survey, series)) >= survey->min_fish;
}

const char *fy_species_section(fy_arena *arena, const fy_lake_survey *survey, fy_survey_entries species) {
    size_t place = (size_t)(species.rows - survey->entries.rows);
    while (species.n)
        if (has_enough_fish(survey, fy_take_series(&species)))
            return fy_format(arena, "species-%zu", place);
    return NULL;
}

static void write_members(fy_text *data, const json_t *object, fy_names names) {
    for (; *names; names++)
        if (fy_member(object, *names))
            fy_write_json(data, *names, fy_member(object, *names));
}

static void write_columns(fy_text *data, const char *key, const json_t *rows, fy_names columns) {
    fy_open_array(data, key);
    for (size_t i = 0; i < json_array_size(rows); i++) {
        fy_open_object(data, NULL);
        write_members(data, json_array_get(rows, i), columns);
        fy_close_object(data);
    }
    fy_close_array(data);
}

/* server/web/report/lake_survey.js draws them. */
static void write_plots(fy_text *out, const fy_lake_survey *survey, fy_survey_entries series) {
    const fy_survey_entry *now = fy_current_entry(survey, series);
    const json_t *lengths = fy_survey_result(now, FY_OF_LENGTHS);
    fy_text data = {out->arena};
    fy_open_object(&data, NULL);
    fy_write_string(&data, "per", survey->per);
    fy_write_string(&data, "length_unit", survey->length_unit);
    write_members(&data, lengths, NAMES("count", "bin_width"));
    write_columns(&data, "classes", fy_member(lengths, "classes"), NAMES("length", "count"));
    write_columns(&data, "size_classes", fy_member(fy_survey_result(now, FY_OF_SIZES), "classes"),
                  NAMES("name", "min_length"));
    fy_open_array(&data, "years");
    for (const fy_survey_entry *entry = series.rows; entry <= now; entry++) {
        fy_open_object(&data, NULL);
        fy_write_number(&data, "year", entry->year);
        write_members(&data, fy_survey_result(entry, FY_OF_CATCH), NAMES("cpue"));
        write_members(&data, fy_survey_result(entry, FY_OF_SIZES), NAMES("psd"));
        write_members(&data, fy_survey_result(entry, FY_OF_CONDITION), NAMES("relative_weight"));
        fy_close_object(&data);
    }
    fy_close_array(&data);
    fy_close_object(&data);
    FY_HTML(out, "<div class='plots' data-survey='%s'></div>\n", fy_text_string(&data));
}

static const json_t *class_named(const json_t *result, const char *name) {
    const json_t *classes = fy_member(result, "classes");
    for (size_t i = 0; i < json_array_size(classes); i++)
        if (fy_same(fy_text_at(json_array_get(classes, i), "name"), name))
            return json_array_get(classes, i);
    return NULL;
}

static void write_size_classes(fy_text *out, const fy_lake_survey *survey, const fy_survey_entry *entry) {
    fy_arena *arena = out->arena;
    const json_t *classes = fy_member(fy_survey_result(entry, FY_OF_SIZES), "classes");
    if (!classes)
        return;
    /* The classes count measured fish, which stand for the whole catch. */
    double caught = fy_number_at(fy_survey_result(entry, FY_OF_CATCH), "total"),
           per_measured = fmax(caught / fy_fish_measured(entry), 1);
    FY_HTML(out,
            "<table class='survey together' tabindex='0'>\n<thead><tr><th>Size class<th>From "
            "(%s)<th>Caught<th>Catch %s"
            "<th>Weighed<th>Relative weight</thead>\n",
            survey->length_unit, survey->per);
    for (size_t i = 0; i < json_array_size(classes); i++) {
        const json_t *one = json_array_get(classes, i),
                     *weighed =
                         class_named(fy_survey_result(entry, FY_OF_CONDITION), fy_text_at(one, "name"));
        FY_HTML(out, "<tr><th scope='row'>%s<td>%s<td>%s", fy_name_in_words(arena, fy_text_at(one, "name")),
                fy_figures_at(arena, one, "min_length"),
                fy_figures(arena, round(per_measured * fy_number_at(one, "count"))));
        fy_write_survey_cell(out, entry, FY_OF_SIZES, one, "cpue");
        FY_HTML(out, "<td>%s", fy_figures_at(arena, weighed, "count"));
        fy_write_survey_cell(out, entry, FY_OF_CONDITION, weighed, "relative_weight");
        FY_HTML(out, "\n");
    }
    FY_HTML(out, "</table>\n");
}

static void write_years(fy_text *out, const fy_lake_survey *survey, fy_survey_entries series) {
    fy_arena *arena = out->arena;
    if (!fy_previous_entry(survey, series))
        return;
    FY_HTML(out,
            "<table class='survey together' tabindex='0'>\n<thead><tr><th>Year<th>%s<th>Caught<th>Catch "
            "%s<th>PSD<th>PSD-P"
            "<th>Relative weight</thead>\n",
            fy_name_in_words(arena, survey->samples), survey->per);
    for (const fy_survey_entry *entry = series.rows; entry < series.rows + series.n; entry++) {
        const json_t *rates = fy_survey_result(entry, FY_OF_CATCH),
                     *sizes = fy_survey_result(entry, FY_OF_SIZES);
        if (!entry->groups[FY_OF_CATCH])
            continue;
        FY_HTML(out, "<tr><th scope='row'>%s<td>%s<td>%s", fy_format(arena, "%.0f", entry->year),
                fy_figures_at(arena, rates, "sets"), fy_figures_at(arena, rates, "total"));
        fy_write_survey_cell(out, entry, FY_OF_CATCH, rates, "cpue");
        fy_write_survey_cell(out, entry, FY_OF_SIZES, sizes, "psd");
        fy_write_survey_cell(out, entry, FY_OF_SIZES, sizes, "psd_preferred");
        fy_write_survey_cell(out, entry, FY_OF_CONDITION, fy_survey_result(entry, FY_OF_CONDITION),
                             "relative_weight");
        if (!rates)
            FY_HTML(out, "\n<tr class='remark'><td colspan='7'>%s",
                    fy_why_no_result(survey, entry, FY_OF_CATCH));
        FY_HTML(out, "\n");
    }
    FY_HTML(out, "</table>\n");
}

static void write_standard(fy_text *out, const fy_lake_survey *survey, const fy_survey_entry *entry,
                           fy_survey_part part, const char *what) {
    const json_t *result = fy_survey_result(entry, part);
    const char *group = fy_text_at(result, "standard_group"), *why = fy_why_no_result(survey, entry, part);
    if (fy_text_at(result, "source"))
        FY_HTML(out, " %s for %s%s: %s.", what, fy_text_at(result, "species"),
                group && !fy_same(group, "overall") ? fy_format(out->arena, " (%s)", group) : "",
                fy_text_at(result, "source"));
    else if (why && (part == FY_OF_SIZES || !fy_same(why, fy_why_no_result(survey, entry, FY_OF_SIZES))))
        FY_HTML(out, " %s", why);
}

static void write_series(fy_text *out, const fy_lake_survey *survey, fy_survey_entries series,
                         const char *heading) {
    fy_arena *arena = out->arena;
    const fy_survey_entry *now = fy_current_entry(survey, series);
    const json_t *lengths = fy_survey_result(now, FY_OF_LENGTHS);
    FY_HTML(out, "<div class='together'>\n");
    if (heading)
        FY_HTML(out, "<h2>%s</h2>\n", heading);
    FY_HTML(out, "<h3>%s</h3>\n<p>%s fish were measured, with a median length of %s %s.",
            fy_gear_in_words(arena, now), fy_figures_at(arena, lengths, "count"),
            fy_figures_at(arena, lengths, "median_length"), survey->length_unit);
    if (fy_number_at(lengths, "sexed") > 0)
        FY_HTML(out, " Of the %s that were sexed, %s were female.", fy_figures_at(arena, lengths, "sexed"),
                fy_percent(arena, fy_number_at(lengths, "female")));
    if (!fy_previous_entry(survey, series))
        FY_HTML(out, " No earlier survey with this gear is stored, so there is no trend.");
    FY_HTML(out, "</p>\n");
    write_plots(out, survey, series);
    FY_HTML(out, "</div>\n");
    write_size_classes(out, survey, now);
    write_years(out, survey, series);
    FY_HTML(out, "<p class='note quiet'>");
    write_standard(out, survey, now, FY_OF_SIZES, "Size classes");
    write_standard(out, survey, now, FY_OF_CONDITION, "Standard weight");
    FY_HTML(out, "</p>\n");
    fy_report_entry_warnings(out, now);
}

/* The limits of an age-length key are too narrow for the few fish of one age, so only the means are given. */
static void write_ages(fy_text *out, const fy_lake_survey *survey, const fy_survey_entry *entry) {
    fy_arena *arena = out->arena;
    const json_t *ages = fy_member(fy_survey_result(entry, FY_OF_AGES), "ages");
    if (!ages)
        return;
    FY_HTML(out,
            "<div class='together'>\n<h3>Growth: %s</h3>\n<div class='scroller' tabindex='0'>\n"
            "<table class='survey'>\n<thead><tr><th>Age",
            fy_gear_in_words(arena, entry));
    for (size_t i = 0; i < json_array_size(ages); i++)
        FY_HTML(out, "<th>%s", fy_figures_at(arena, json_array_get(ages, i), "age"));
    FY_HTML(out, "</thead>\n<tr><th scope='row'>Fish aged");
    for (size_t i = 0; i < json_array_size(ages); i++)
        FY_HTML(out, "<td>%s", fy_figures_at(arena, json_array_get(ages, i), "aged"));
    FY_HTML(out, "\n<tr><th scope='row'>Mean length (%s)", survey->length_unit);
    for (size_t i = 0; i < json_array_size(ages); i++)
        fy_write_survey_cell(out, entry, FY_OF_AGES, fy_member(json_array_get(ages, i), "length"),
                             "estimate");
    FY_HTML(out,
            "\n</table>\n</div>\n<p class='note quiet'>These are the means of the fish that were aged. If "
            "those were picked by length, the means may be biased.</p>\n</div>\n");
}

void fy_report_survey_species(fy_text *out, const fy_lake_survey *survey) {
    for (fy_survey_entries rest = survey->entries; rest.n;) {
        fy_survey_entries species = fy_take_species(&rest);
        const char *id = fy_species_section(out->arena, survey, species),
                   *heading = fy_species_in_words(out->arena, species.rows);
        if (!id)
            continue;
        FY_HTML(out, "<section id='%s'>\n", id);
        for (fy_survey_entries gears = species; gears.n;) {
            fy_survey_entries series = fy_take_series(&gears);
            if (!has_enough_fish(survey, series))
                continue;
            write_series(out, survey, series, heading);
            heading = NULL;
        }
        for (size_t i = 0; i < species.n; i++)
            if (species.rows[i].year == survey->year)
                write_ages(out, survey, &species.rows[i]);
        FY_HTML(out, "</section>\n");
    }
}
