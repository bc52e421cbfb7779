/* The report's first page: what a committee member takes away. */
#include "api/json/reader.h"
#include "api/registry.h"
#include "server/jobs/indicators.h"
#include "server/report/html.h"
#include "server/report/sections.h"
#include "server/report/words.h"

#include <math.h>

static void write_range(fy_text *out, const json_t *run, const json_t *headline) {
    fy_arena *arena = out->arena;
    const json_t *uncertainty = fy_member(run, "uncertainty");
    const char *range = fy_range(arena, headline), *unit = fy_text_at(headline, "unit");
    const char *confidence = fy_percent(arena, fy_number_at(headline, "confidence"));
    if (!range) {
        FY_HTML(
            out, "<p class='range'>This figure has no range, which does not make it exact.</p>\n<p>%s</p>\n",
            uncertainty
                ? "Nothing that it rests on was given an uncertainty."
                : "The assessment does not carry its uncertainty through the steps. Its author can ask for "
                  "that by setting “resamples”.");
        return;
    }
    FY_HTML(out,
            "<p class='range'>Given the uncertainty, the right figure could well be "
            "<strong>%s%s%s</strong>.</p>\n",
            range, unit ? " " : "", unit);
    if (!fy_same(fy_text_at(headline, "limits_from"), "chain")) {
        FY_HTML(out, "<p>This %s range is from %s alone", confidence,
                fy_step_in_words(arena, run, fy_text_at(headline, "step")));
        if (json_object_size(fy_member(run, "steps")) > 1)
            FY_HTML(out, ". It leaves out any error of the other steps that was not handed to that one, so "
                         "it may be too narrow");
        FY_HTML(out, ". It holds only if the assumptions below do.</p>\n");
        return;
    }
    FY_HTML(out,
            "<p>The whole assessment was repeated %s times, each time with its data and uncertain inputs "
            "redrawn. The range holds the middle %s of the answers, and is wider where a step has few or "
            "patchy data. It holds only if the assumptions below do.",
            fy_figures(arena, fy_number_at(uncertainty, "resamples")), confidence);
    if (fy_number_at(uncertainty, "failed") > 0)
        FY_HTML(out, " <strong>%s of the repeats gave no answer, and are left out.</strong>",
                fy_percent(arena, fy_number_at(uncertainty, "failed")));
    FY_HTML(out, "</p>\n");
}

static void write_headline(fy_text *out, const json_t *run) {
    const json_t *headline = fy_member(run, "headline");
    if (!headline) {
        FY_HTML(out, "<h2>Summary</h2>\n<p>This assessment has no single main figure. Each step's results "
                     "follow.</p>\n");
        return;
    }
    FY_HTML(out, "<h2>%s</h2>\n<p class='headline'>%s <span>%s</span></p>\n", fy_text_at(headline, "label"),
            fy_figures_within(out->arena, fy_number_at(headline, "value"), headline),
            fy_text_at(headline, "unit"));
    write_range(out, run, headline);
}

static const char *part_of_range(fy_arena *arena, const json_t *limits, double share) {
    json_t *part = json_object();
    json_object_set(part, "lower", json_real(share * fy_number_at(limits, "lower")));
    json_object_set(part, "upper", json_real(share * fy_number_at(limits, "upper")));
    return fy_range(arena, part);
}

static void write_share(fy_text *out, const json_t *row, double share, const json_t *limits) {
    fy_arena *arena = out->arena;
    FY_HTML(out, "<td>%s<td><strong>%s</strong>", fy_percent(arena, share),
            fy_figures_at(arena, row, "quota"));
    if (fy_member(row, "dressed_quota"))
        FY_HTML(out, "<td>%s", fy_figures_at(arena, row, "dressed_quota"));
    if (limits)
        FY_HTML(out, "<td>%s", part_of_range(arena, limits, share));
    FY_HTML(out, "\n");
}

static void write_shares(fy_text *out, const json_t *result, const char *unit, const json_t *limits) {
    const json_t *shares = fy_member(result, "shares");
    if (!json_array_size(shares))
        return;
    FY_HTML(out, "<table class='shares'>\n<thead><tr><th>Jurisdiction<th>Share<th>Quota (%s)", unit);
    if (fy_member(result, "dressed_quota"))
        FY_HTML(out, "<th>Dressed (%s)", unit);
    if (limits)
        FY_HTML(out, "<th>Range (%s)", unit);
    FY_HTML(out, "</thead>\n");
    bool is_round = true;
    for (size_t i = 0; i < json_array_size(shares); i++) {
        const json_t *row = json_array_get(shares, i), *name = fy_member(row, "name");
        FY_HTML(out, "<tr><th scope='row'>%s", fy_as_given(out->arena, name));
        is_round &= fabs(remainder(fy_number_at(row, "quota"), 1)) < 1e-6;
        write_share(out, row, fy_number_at(row, "share"), limits);
    }
    FY_HTML(out, "<tr class='total'><th scope='row'>Total");
    write_share(out, result, 1, limits);
    FY_HTML(out, "</table>\n");
    if (!is_round)
        FY_HTML(out, "<small>Each figure is rounded by itself, so the parts may not add up to the last "
                     "digit.</small>\n");
}

static void write_quota(fy_text *out, const json_t *run) {
    fy_arena *arena = out->arena;
    const char *name = fy_quota_step(run);
    if (!name)
        return;
    const json_t *step = fy_member(fy_member(run, "steps"), name), *result = fy_member(step, "result");
    const json_t *headline = fy_member(run, "headline");
    const char *pointer = fy_format(arena, "/%s/result/quota", name);
    const char *unit = fy_same(fy_text_at(result, "quota_in"), "number")
                           ? "fish"
                           : fy_text_at(fy_member(step, "units"), "weight");
    bool is_headline = fy_same(fy_text_at(headline, "pointer"), pointer);
    const json_t *limits = is_headline ? headline : fy_member(fy_member(run, "uncertainty"), pointer);
    if (!is_headline)
        FY_HTML(out, "<h3>Quota: %s %s, from %s</h3>\n", fy_figures_at(arena, result, "quota"), unit,
                fy_step_in_words(arena, run, name));
    write_shares(out, result, unit, fy_range(arena, limits) ? limits : NULL);
    if (fy_number_at(result, "reserved") > 0)
        FY_HTML(out, "<p>The allowable catch is %s %s, of which %s %s is held in reserve.</p>\n",
                fy_figures(arena, fy_number_at(result, "allowable")), unit,
                fy_figures(arena, fy_number_at(result, "reserved")), unit);
    fy_report_outlook(out, run, name, unit);
}

static bool declares_error(const fy_shape *shape, const char *name) {
    bool found = false;
    for (const fy_field *field = shape->fields; field && field->kind != FY_END && !found; field++)
        found =
            (field->error_of && fy_same(fy_field_name(field), name)) || declares_error(&field->shape, name);
    return found;
}

static void write_held_fixed(fy_text *out, const json_t *run, const json_t *fixed) {
    const char *previous = NULL;
    for (size_t i = 0; i < json_array_size(fixed); i++) {
        const json_t *input = json_array_get(fixed, i);
        const char *step = fy_text_at(input, "step");
        const json_t *answer = fy_member(fy_member(run, "steps"), step);
        const fy_method *method = fy_find_method(fy_text_at(answer, "path"), fy_text_at(answer, "method"));
        /* A cv that was passed over is no input taken as exact: that input is redrawn in another way. */
        if (method && declares_error(&method->request, fy_text_at(input, "name")))
            continue;
        if (!previous)
            FY_HTML(
                out,
                "<p class='note'><strong>Taken as exact,</strong> so that no range includes their error. ");
        if (fy_same(step, previous))
            FY_HTML(out, ", ");
        else
            FY_HTML(out, "%sIn %s: ", previous ? ". " : "", fy_step_in_words(out->arena, run, step));
        FY_HTML(out, "<code>%s</code>", fy_text_at(input, "name"));
        previous = step;
    }
    if (previous)
        FY_HTML(out, ".</p>\n");
}

static void write_sources(fy_text *out, const json_t *run) {
    fy_arena *arena = out->arena;
    const json_t *uncertainty = fy_member(run, "uncertainty"), *sources = fy_member(uncertainty, "sources");
    const json_t *largest = json_array_get(sources, 0), *fixed = fy_member(uncertainty, "held_fixed");
    if (!fy_member(largest, "share") && !json_array_size(fixed))
        return;
    FY_HTML(out, "<div class='together'>\n<h3>Where the uncertainty comes from</h3>\n");
    if (fy_member(largest, "share") && json_array_size(sources) == 1) {
        FY_HTML(out, "<p>All of it comes from <strong>%s</strong>.</p>\n", fy_text_at(largest, "name"));
    } else if (fy_member(largest, "share")) {
        FY_HTML(out,
                "<p>The largest part comes from <strong>%s</strong>, so knowing that better would narrow the "
                "range most.</p>\n<table class='sources'>\n"
                "<thead><tr><th>Source<th>Share of the variance<td></thead>\n",
                fy_text_at(largest, "name"));
        for (size_t i = 0; i < json_array_size(sources); i++) {
            const json_t *source = json_array_get(sources, i);
            double share = fy_number_at(source, "share");
            const char *percent = fy_format(arena, "%.0f%%", 100 * share);
            if (!isnan(share))
                FY_HTML(out,
                        "<tr><th scope='row'>%s<td>%s<td><svg class='bar' aria-hidden='true'><rect "
                        "width='%s' height='12'/></svg>\n",
                        fy_text_at(source, "name"), share < 0.005 ? "under 1%" : percent, percent);
        }
        FY_HTML(out, "</table>\n");
    }
    write_held_fixed(out, run, fixed);
    FY_HTML(out, "</div>\n");
}

static void write_notes(fy_text *out, const json_t *run) {
    if (!fy_report_warnings_of_run(out, run, FY_NOTE) &&
        !fy_report_warnings_of_run(&(fy_text){out->arena}, run, FY_SERIOUS))
        FY_HTML(out, "<p class='quiet'>No step raised a warning.</p>\n");
}

static void write_contents(fy_text *out, const json_t *run) {
    const char *name = NULL, *description = fy_text_at(run, "description");
    json_t *step = NULL;
    size_t number = 0;
    FY_HTML(out, "<div class='together'>\n<h3>How it was worked out</h3>\n");
    if (description)
        FY_HTML(out, "<p class='authors'>%s</p>\n", description);
    FY_HTML(out, "<ol>\n");
    json_object_foreach (fy_member(run, "steps"), name, step)
        FY_HTML(out, "<li><a href='#step-%s'>%s</a> <span class='quiet'>(%s)</span>\n",
                fy_format(out->arena, "%zu", ++number), fy_step_title(name, step), name);
    FY_HTML(out, "</ol>\n</div>\n");
}

void fy_report_summary(fy_text *out, const json_t *run) {
    FY_HTML(out, "<section id='summary'>\n");
    write_headline(out, run);
    fy_report_warnings_of_run(out, run, FY_SERIOUS);
    write_quota(out, run);
    write_sources(out, run);
    write_notes(out, run);
    write_contents(out, run);
    FY_HTML(out, "</section>\n");
}
