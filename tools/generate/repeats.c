/* A page of the manual says each thing once. A later method that shares it gets a link to the first. */
#include "tools/generate/generate.h"

/* The earlier method under which the page has this text, or NULL if it is new. */
static const char *said_under(fy_page *page, const char *text) {
    for (size_t i = 0; i < page->said.n; i++)
        if (page->said.rows[i].method != page->method && fy_same(page->said.rows[i].text, text))
            return page->said.rows[i].method;
    FY_APPEND(page->out->arena, page->said) = (fy_said){text, page->method};
    return NULL;
}

static void write_shared(fy_text *out, const char *noun, const fy_entries *entries, const char **earlier,
                         const char *method) {
    FY_LIST(const char *) names = {0};
    for (size_t i = 0; i < entries->n; i++)
        if (earlier[i] == method) {
            earlier[i] = NULL;
            if (entries->rows[i].name)
                FY_APPEND(out->arena, names) = entries->rows[i].name;
        }
    if (names.n == 0)
        fy_append_format(out, "Some of the %ss that are listed under [`%s`](#%s) apply here too.\n", noun,
                         method, method);
    else
        fy_append_format(out, "The %s%s %s %s described under [`%s`](#%s).\n", noun, names.n > 1 ? "s" : "",
                         fy_list_names(out->arena, names.rows, names.n, "and"), names.n > 1 ? "are" : "is",
                         method, method);
}

void fy_write_entries(fy_page *page, const char *noun, const char *header, const fy_entries *entries) {
    fy_text *out = page->out, rows = {.arena = out->arena};
    const char **earlier = fy_alloc(out->arena, entries->n, sizeof *earlier);
    for (size_t i = 0; i < entries->n; i++) {
        earlier[i] = said_under(page, entries->rows[i].text);
        if (!earlier[i])
            fy_append(&rows, entries->rows[i].text);
    }
    size_t start = out->size;
    for (size_t i = 0; i < entries->n; i++)
        if (earlier[i])
            write_shared(out, noun, entries, earlier, earlier[i]);
    if (rows.size)
        fy_append_format(out, "%s%s%s", out->size > start ? "\n" : "", header, fy_text_string(&rows));
}
