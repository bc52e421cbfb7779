/* A run that succeeded, as one printable HTML page. The words and figures are written here; the script inside
 * only draws the plots, from the JSON in `data-` attributes. Call these under fy_within_arena. */
#ifndef FYKE_SERVER_REPORT_H
#define FYKE_SERVER_REPORT_H

#include "api/json/text.h"

#include <jansson.h>

/* `run` is the object that GET /runs/{id} gives the same caller, so the report can show no more than that.
 * So too are the `decisions`: that of the run's year, and then the one before. */
void fy_write_report(fy_text *out, const json_t *run, const json_t *decisions);

/* Allows the report's own script and style sheet, by their hashes, and nothing else. */
const char *fy_report_policy(fy_arena *arena);

#endif
