/* What is derived from the method declarations when Fyke is built. Call these under fy_within_arena. */
#ifndef FYKE_TOOLS_GENERATE_H
#define FYKE_TOOLS_GENERATE_H

#include "api/registry.h"
#include "core/base/list.h"

/* Ends the program with a message. */
_Noreturn void fy_give_up(const char *format, ...) FY_PRINTF(1, 2);

/* The OpenAPI document, with the hand-written fragments in these files spliced in. */
void fy_generate_openapi(fy_text *out, char **files, size_t n);

typedef struct {
    const char *text, *method;
} fy_said;

/* A page of the manual, as far as it has been written. */
typedef struct {
    fy_text *out;
    const char *method; /* whose section is being written */
    FY_LIST(fy_said) said;
} fy_page;

/* A field, warning or refusal: its name in Markdown, if it has one, and its rows of a table. */
typedef struct {
    const char *name, *text;
} fy_entry;
typedef FY_LIST(fy_entry) fy_entries;

/* A table of the entries that are new to the page, after links to the others. */
void fy_write_entries(fy_page *page, const char *noun, const char *header, const fy_entries *entries);

/* The page of the endpoint at this path, and its parts. */
void fy_generate_manual(fy_text *out, const char *path);
void fy_write_fields(fy_page *page, const fy_shape *shape, bool is_request);
void fy_write_sample(fy_text *out, const fy_method *method);

/* Text in a Markdown table, with the bar that closes it. */
void fy_write_cell(fy_text *out, const char *text);

/* The end of fyke.h, or the definitions that go with it. */
void fy_generate_library(fy_text *out, bool define);

#endif
