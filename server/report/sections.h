/* The parts of a report. `run` and `step` are as GET /runs/{id} has them. */
#ifndef FYKE_SERVER_SECTIONS_H
#define FYKE_SERVER_SECTIONS_H

#include "api/method.h"

#include <jansson.h>

typedef struct {
    const json_t *run, *answer;
    const char *name;
    size_t number;           /* from 1 */
    const fy_method *method; /* NULL if this version of the program lacks it */
} fy_reported_step;

/* The headline, the shares, the range and where its uncertainty comes from. */
void fy_report_summary(fy_text *out, const json_t *run);

/* The first is the year's decision, and any other is an earlier one. */
void fy_report_decisions(fy_text *out, const json_t *run, const json_t *decisions);

void fy_report_step(fy_text *out, const fy_reported_step *step);
void fy_report_results(fy_text *out, const fy_reported_step *step);
void fy_report_inputs(fy_text *out, const fy_reported_step *step);

/* tables.c: first those that are printed, and then the rest, most of them folded away. The first returns the
 * name of the table that it has shown whole, or NULL. */
const char *fy_report_main_tables(fy_text *out, const fy_reported_step *step);
void fy_report_other_tables(fy_text *out, const fy_reported_step *step, const char *shown);
void fy_write_rows(fy_text *out, const fy_reported_step *step, const fy_slots *columns, const json_t *rows);

/* years.c: the tables of an annual report. True if some had a column for each age or stratum. */
bool fy_report_years(fy_text *out, const fy_reported_step *step);

/* outlook.c: a projection's options and later years. */
void fy_report_outlook(fy_text *out, const json_t *run, const char *step, const char *unit);

/* The spread of one of a step's results over the whole chain's replicates, or NULL. */
json_t *fy_resampled(fy_arena *arena, const fy_reported_step *step, const char *field);

/* "step 2 (quota)", or the name alone if there is no such step. */
const char *fy_step_in_words(fy_arena *arena, const json_t *run, const char *name);

/* The step's title, or else what its method's endpoint is about. */
const char *fy_step_title(const char *name, const json_t *answer);

/* "year 2020, species walleye" */
const char *fy_group_in_words(fy_arena *arena, const json_t *group);

/* warnings.c: those of one step or group; and those of one severity from a whole run, or false if it has
 * none. */
void fy_report_warnings(fy_text *out, const json_t *holder);
bool fy_report_warnings_of_run(fy_text *out, const json_t *run, fy_severity severity);

#endif
