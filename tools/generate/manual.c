/* An endpoint's page of the manual. */
#include "tools/generate/generate.h"

/* A declared message, with … where a figure will stand, and n for a row. */
static const char *as_pattern(fy_arena *arena, const char *text, const char *table) {
    fy_text out = {.arena = arena};
    while (*text) {
        const char *close = *text == '{' ? strchr(text, '}') : NULL;
        if (!close) {
            fy_append_char(&out, *text++);
            continue;
        }
        fy_append(&out, strncmp(text, "{table}", 7) == 0 ? table
                        : strncmp(text, "{row}", 5) == 0 ? "n"
                                                         : "…");
        text = close + 1;
    }
    return fy_text_string(&out);
}

static void write_choice(fy_text *out, const fy_endpoint *endpoint) {
    fy_append(out, "## Which method\n\n| method | use it when | recommended |\n| --- | --- | --- |\n");
    for (const fy_method *const *method = fy_methods; *method; method++) {
        if (!fy_same((*method)->path, endpoint->path))
            continue;
        fy_append_format(out, "| [`%s`](#%s) |", (*method)->name, (*method)->name);
        fy_write_cell(out, (*method)->use_when);
        fy_write_cell(out, (*method)->recommended ? "yes" : "");
        fy_append_char(out, '\n');
    }
    fy_append_format(out, "\n%s\n\n", endpoint->guide);
    fy_append(out,
              "Required fields are **bold**. Every method also takes `confidence` and `units`; these, the "
              "kinds of limits and the errors are in [Analyses](../api.md). The answers in the examples "
              "are shortened, and rounded to four digits.\n");
}

static void write_warnings(fy_page *page, const fy_warning *warnings) {
    if (!warnings || !warnings->code)
        return;
    fy_arena *arena = page->out->arena;
    fy_entries entries = {0};
    for (const fy_warning *warning = warnings; warning->code; warning++) {
        fy_text row = {.arena = arena};
        const char *name = fy_format(arena, "`%s`", warning->code);
        fy_append_format(&row, "| %s | %s |", name, fy_severity_name(warning->severity));
        fy_write_cell(&row, warning->when);
        fy_append_char(&row, '\n');
        FY_APPEND(arena, entries) = (fy_entry){name, fy_text_string(&row)};
    }
    fy_append(page->out, "\n### Warnings\n\n");
    fy_write_entries(page, "warning", "| code | severity | it is given when |\n| --- | --- | --- |\n",
                     &entries);
}

static void write_refusals(fy_page *page, const fy_method *method) {
    if (!method->refusals || !method->refusals->reason)
        return;
    fy_arena *arena = page->out->arena;
    const char *table = method->main_table ? method->main_table[0] : "";
    fy_entries entries = {0};
    for (const fy_refusal *refusal = method->refusals; refusal->reason; refusal++) {
        fy_text row = {.arena = arena};
        const char *pointer = as_pattern(arena, refusal->pointer ? refusal->pointer : "/{table}", table);
        fy_append_format(&row, "| `%s` |", fy_fault_names[refusal->code]);
        fy_write_cell(&row, strlen(pointer) > 1 ? fy_format(arena, "`%s`", pointer) : "the request");
        fy_write_cell(&row, as_pattern(arena, refusal->message, table));
        fy_append_char(&row, '\n');
        FY_APPEND(arena, entries) = (fy_entry){NULL, fy_text_string(&row)};
    }
    fy_append(page->out, "\n### Refusals\n\n");
    fy_write_entries(page, "refusal", "| code | at | message |\n| --- | --- | --- |\n", &entries);
}

static void write_method(fy_page *page, const fy_method *method) {
    fy_text *out = page->out;
    page->method = method->name;
    fy_append_format(out, "\n## %s\n\n%s\n\n**What it assumes.** %s\n\n", method->name, method->summary,
                     method->assumes);
    if (method->trust)
        fy_append_format(out, "**When to trust it.** %s\n\n", method->trust);
    fy_append_format(out, "**Sources.** %s\n\n### Example\n\n", method->source);
    fy_write_sample(out, method);
    fy_append_format(out, "\n### Formulas\n\n%s\n\n### Request\n\n", method->formulas);
    fy_write_fields(page, &method->request, true);
    fy_append(out, "\n### Result\n\n");
    fy_write_fields(page, &method->result, false);
    write_warnings(page, method->warnings);
    write_refusals(page, method);
}

void fy_generate_manual(fy_text *out, const char *path) {
    const fy_endpoint *endpoint = fy_find_endpoint(path);
    if (!endpoint)
        fy_give_up("there is no endpoint %s", path);
    fy_append_format(out, "<!-- Written by `make docs` from api/methods%s/. Do not edit. -->\n", path);
    fy_append_format(out, "# %s: `POST %s`\n\n%s\n\n", endpoint->title, path, endpoint->question);
    write_choice(out, endpoint);
    fy_page page = {out};
    for (const fy_method *const *method = fy_methods; *method; method++)
        if (fy_same((*method)->path, path))
            write_method(&page, *method);
}
