/* The one way to write the report's HTML, and so the one place where text is escaped. */
#ifndef FYKE_SERVER_HTML_H
#define FYKE_SERVER_HTML_H

#include "api/json/text.h"

/* `markup` must be a literal. Each %s in it takes text, which is escaped to suit an element or a quoted
 * attribute; NULL is no text. No other conversion is known. */
#define FY_HTML(out, ...) fy_html((out), "" __VA_ARGS__)
void fy_html(fy_text *out, const char *markup, ...) FY_PRINTF(2, 3);

/* A declaration's prose, in which `this` is code. */
void fy_html_prose(fy_text *out, const char *prose);

#endif
