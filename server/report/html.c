#include "server/report/html.h"

/* The code of each character that needs one has two digits. */
static void append_entity(fy_text *out, char character) {
    const char entity[] = {'&', '#', (char)('0' + character / 10), (char)('0' + character % 10), ';'};
    fy_append_bytes(out, entity, sizeof entity);
}

static void escape(fy_text *out, const char *text) {
    while (text && *text) {
        size_t plain = strcspn(text, "&<>\"'");
        fy_append_bytes(out, text, plain);
        text += plain;
        if (*text)
            append_entity(out, *text++);
    }
}

void fy_html(fy_text *out, const char *markup, ...) {
    va_list texts;
    va_start(texts, markup);
    for (const char *hole = strstr(markup, "%s"); hole; hole = strstr(markup, "%s")) {
        fy_append_bytes(out, markup, (size_t)(hole - markup));
        escape(out, va_arg(texts, const char *));
        markup = hole + strlen("%s");
    }
    va_end(texts);
    fy_append(out, markup);
}

void fy_html_prose(fy_text *out, const char *prose) {
    for (bool is_code = false; prose && *prose; is_code = !is_code) {
        size_t size = strcspn(prose, "`");
        const char *part = fy_copy_text(out->arena, prose, size);
        if (is_code)
            FY_HTML(out, "<code>%s</code>", part);
        else
            FY_HTML(out, "%s", part);
        prose += size + (prose[size] != '\0');
    }
}
