#include "server/report/report.h"

#include "api/json/reader.h"
#include "api/registry.h"
#include "server/http/web_files.h"
#include "server/report/html.h"
#include "server/report/lake_survey/survey.h"
#include "server/report/sections.h"
#include "server/report/words.h"

enum { MOST_FILES = 200 };

const char *fy_report_policy(fy_arena *arena) {
    return fy_format(arena,
                     "default-src 'none'; script-src %s; style-src %s; base-uri 'none'; form-action 'none'",
                     fy_report_sources(arena).script, fy_report_sources(arena).style);
}

static const char *given(fy_arena *arena, const json_t *object, const char *key) {
    return fy_as_given(arena, fy_member(object, key));
}

static const char *id_of(fy_arena *arena, const json_t *object, const char *key) {
    return fy_format(arena, "%.0f", fy_number_at(object, key));
}

static const char *title_of(const json_t *run) {
    const char *title = fy_text_at(run, "title");
    return title && *title ? title : fy_text_at(run, "assessment");
}

static void write_head(fy_text *out, const json_t *run) {
    fy_arena *arena = out->arena;
    /* The policy stands here as well as in the header, for the copy that is saved and mailed. */
    FY_HTML(out,
            "<!doctype html>\n<html lang='en'>\n<head>\n<meta charset='utf-8'>\n"
            "<meta http-equiv='Content-Security-Policy' content='%s'>\n"
            "<meta name='viewport' content='width=device-width, initial-scale=1'>\n"
            "<title>%s: run %s</title>\n<style>",
            fy_report_policy(arena), title_of(run), id_of(arena, run, "id"));
    fy_append(out, fy_web_text(arena, "report.css"));
    FY_HTML(out, "</style>\n</head>\n");
}

static void write_heading(fy_text *out, const json_t *run, bool is_survey) {
    fy_arena *arena = out->arena;
    FY_HTML(out, "<header>\n<p class='kicker'>%s · %s</p>\n<h1>%s</h1>\n<p class='quiet'>Run %s, %s. ",
            is_survey ? "Lake survey" : "Stock assessment", fy_text_at(run, "agency"), title_of(run),
            id_of(arena, run, "id"), fy_time_in_words(arena, fy_text_at(run, "finished_at")));
    const char *adopted = fy_time_in_words(arena, fy_text_at(run, "adopted_at"));
    if (json_is_true(fy_member(run, "adopted")))
        FY_HTML(out, "<strong class='adopted'>Adopted %s.</strong>", adopted);
    else if (adopted)
        FY_HTML(out, "<strong>Adopted %s, and since replaced by another run.</strong>", adopted);
    else if (!is_survey)
        FY_HTML(out, "<strong>Not adopted.</strong>");
    FY_HTML(out, "</p>\n");
    if (json_is_true(fy_member(run, "results_only")))
        FY_HTML(out,
                "<p class='notice'>This copy has the results only. The data and the definition are "
                "confidential to %s.</p>\n",
                fy_text_at(run, "agency"));
    else if (json_is_true(fy_member(run, "confidential")))
        FY_HTML(
            out,
            "<p class='notice'>Confidential: this run rests on data that other agencies may not see.</p>\n");
    FY_HTML(out, "</header>\n");
}

static void write_steps(fy_text *out, const json_t *run, const fy_lake_survey *survey) {
    fy_reported_step step = {run};
    json_t *answer = NULL;
    json_object_foreach (fy_member(run, "steps"), step.name, answer) {
        step.answer = answer;
        step.number++;
        step.method = fy_find_method(fy_text_at(answer, "path"), fy_text_at(answer, "method"));
        if (!fy_is_survey_step(survey, answer))
            fy_report_step(out, &step);
    }
}

static void write_files(fy_text *out, const json_t *files) {
    fy_arena *arena = out->arena;
    size_t n = json_array_size(files);
    FY_HTML(out,
            "<table class='words'>\n<thead><tr><th>File<th>Holds<th>Agency<th>Stored at revision</thead>\n");
    for (size_t i = 0; i < n && i < MOST_FILES; i++) {
        const json_t *file = json_array_get(files, i);
        FY_HTML(out, "<tr><td>%s<td>%s<td>%s<td>%s\n", fy_text_at(file, "name"),
                fy_name_in_words(arena, given(arena, file, "kind")), fy_text_at(file, "agency"),
                id_of(arena, file, "revision"));
    }
    FY_HTML(out, "</table>\n");
    if (n > MOST_FILES)
        FY_HTML(out, "<p>The run's JSON lists all %s files.</p>\n", fy_figures(arena, (double)n));
}

static void write_provenance(fy_text *out, const json_t *run) {
    fy_arena *arena = out->arena;
    const json_t *files = fy_member(fy_member(run, "provenance"), "files");
    FY_HTML(out, "<section class='together'>\n<h2>Data, and how to check this run</h2>\n");
    if (json_array_size(files))
        write_files(out, files);
    else if (files)
        FY_HTML(out, "<p>No stored file was used: all the data stand in the assessment's definition.</p>\n");
    FY_HTML(out,
            "<p>Fyke %s ran version %s of the assessment <code>%s</code> on revision %s of the records, with "
            "seed %s. "
            "<code>GET /runs/%s</code> has every figure unrounded",
            fy_text_at(run, "version"), id_of(arena, run, "definition_version"),
            fy_text_at(run, "assessment"), id_of(arena, run, "revision"), id_of(arena, run, "seed"),
            id_of(arena, run, "id"));
    if (fy_member(run, "definition"))
        FY_HTML(out,
                ", and <code>POST /runs/%s/reproduce</code> runs it again on the records as they were then",
                id_of(arena, run, "id"));
    FY_HTML(out, ".</p>\n</section>\n");
}

void fy_write_report(fy_text *out, const json_t *run, const json_t *decisions) {
    const char *script = fy_web_text(out->arena, "report.js");
    const fy_lake_survey *survey = fy_read_lake_survey(out->arena, run);
    write_head(out, run);
    FY_HTML(out, "<body>\n");
    write_heading(out, run, survey != NULL);
    FY_HTML(out, "<main>\n");
    if (survey)
        fy_report_survey_overview(out, survey);
    else
        fy_report_summary(out, run);
    fy_report_decisions(out, run, decisions);
    if (*script)
        FY_HTML(out, "<noscript><p class='notice'>The plots need JavaScript. The words and figures do "
                     "not.</p></noscript>\n");
    else
        FY_HTML(out, "<p class='notice'>This program was built without its plots.</p>\n");
    if (survey)
        fy_report_survey_species(out, survey);
    write_steps(out, run, survey);
    write_provenance(out, run);
    FY_HTML(out, "</main>\n<script type='module'>");
    fy_append(out, script);
    FY_HTML(out, "</script>\n</body>\n</html>\n");
}
