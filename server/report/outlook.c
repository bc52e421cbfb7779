/* What a committee chooses from: a projection's options and its later years, with their risks. */
#include "api/json/reader.h"
#include "server/report/html.h"
#include "server/report/sections.h"
#include "server/report/words.h"

#include <math.h>

static const char *const risks[] = {"p_above_f_limit", "p_below_spawning_biomass_limit", NULL};

static void write_risk_headings(fy_text *out, const json_t *first_row) {
    for (fy_names risk = risks; *risk; risk++)
        if (fy_member(first_row, *risk))
            FY_HTML(out, "<th>%s", fy_name_in_words(out->arena, *risk));
    FY_HTML(out, "</thead>\n");
}

static void write_risks(fy_text *out, const json_t *row) {
    for (fy_names risk = risks; *risk; risk++)
        if (fy_member(row, *risk))
            FY_HTML(out, "<td>%s", fy_chance(out->arena, fy_number_at(row, *risk)));
    FY_HTML(out, "\n");
}

static void write_estimate(fy_text *out, const json_t *row, const char *name) {
    const char *range = fy_range(out->arena, fy_member(row, name));
    FY_HTML(out, "<td>%s", fy_figures_at(out->arena, row, name));
    if (range)
        FY_HTML(out, "<small>%s</small>", range);
}

static void write_options(fy_text *out, const json_t *options, const char *unit, const char *weight_unit) {
    fy_arena *arena = out->arena;
    const json_t *first = json_array_get(options, 0);
    if (!first)
        return;
    FY_HTML(out,
            "<div class='together'>\n<h3>The options</h3>\n<div class='scroller' tabindex='0'>"
            "<table>\n<thead><tr><th>Option<th>Quota (%s)",
            unit);
    if (fy_member(first, "change"))
        FY_HTML(out, "<th>Change from the last quota");
    FY_HTML(out, "<th>Fishing mortality F");
    if (fy_member(first, "spawning_biomass_after"))
        FY_HTML(out, "<th>Spawning biomass a year on (%s)", weight_unit);
    write_risk_headings(out, first);
    for (size_t i = 0; i < json_array_size(options); i++) {
        const json_t *option = json_array_get(options, i);
        double change = fy_number_at(option, "change");
        FY_HTML(out, "<tr><th scope='row'>%s<td><strong>%s</strong>",
                fy_as_given(arena, fy_member(option, "name")), fy_figures_at(arena, option, "quota"));
        if (!isnan(change))
            FY_HTML(out, "<td>%s%s", change > 0 ? "+" : "", fy_percent(arena, change));
        write_estimate(out, option, "f");
        if (fy_member(option, "spawning_biomass_after"))
            write_estimate(out, option, "spawning_biomass_after");
        write_risks(out, option);
    }
    FY_HTML(out, "</table></div>\n</div>\n");
}

static void write_years(fy_text *out, const json_t *years, const char *unit) {
    FY_HTML(out, "<h3>The years ahead</h3>\n<table>\n<thead><tr><th>Year<th>Projected quota (%s)", unit);
    write_risk_headings(out, json_array_get(years, 0));
    for (size_t i = 0; i < json_array_size(years); i++) {
        const json_t *year = json_array_get(years, i);
        FY_HTML(out, "<tr><th scope='row'>%s<td>%s", fy_as_given(out->arena, fy_member(year, "year")),
                fy_figures_at(out->arena, year, "quota"));
        write_risks(out, year);
    }
    FY_HTML(out, "</table>\n");
}

static void write_limits(fy_text *out, const json_t *request, const char *weight_unit) {
    if (fy_member(request, "f_limit"))
        FY_HTML(out, "The limit on F is %s. ", fy_figures_at(out->arena, request, "f_limit"));
    if (fy_member(request, "spawning_biomass_limit"))
        FY_HTML(out, "The limit on spawning biomass is %s %s. ",
                fy_figures_at(out->arena, request, "spawning_biomass_limit"), weight_unit);
}

void fy_report_outlook(fy_text *out, const json_t *run, const char *step, const char *unit) {
    const json_t *answer = fy_member(fy_member(run, "steps"), step), *result = fy_member(answer, "result");
    const json_t *years = fy_member(result, "years"), *first = json_array_get(years, 0);
    const char *weight_unit = fy_text_at(fy_member(answer, "units"), "weight");
    if (!fy_member(first, "quota"))
        return;
    write_options(out, fy_member(result, "options"), unit, weight_unit);
    const json_t *request = fy_member(answer, "request");
    double spawning_time = fy_number_at(
        fy_member(request, "spawning_time") ? request : fy_member(request, "stock"), "spawning_time");
    if (json_array_size(fy_member(result, "options")) && spawning_time > 0)
        FY_HTML(
            out,
            "<p class='quiet'>These fish spawn within the year, so the spawning biomass a year on has also "
            "borne part of a second year under the same option.</p>\n");
    write_years(out, years, unit);
    if (!fy_member(first, risks[0]) && !fy_member(first, risks[1]))
        return;
    FY_HTML(out, "<p class='quiet'>");
    write_limits(out, request, weight_unit);
    FY_HTML(out,
            "The chances allow only for the uncertainty that was given to the projection itself%s. After the "
            "first year it takes the stock to be known exactly, so later risks are understated.</p>\n",
            fy_member(request, "stock") ? ", which includes that of the fitted abundance" : "");
}
