/* A run of the template lake-survey, arranged by species, gear and year in place of step by step. */
#ifndef FYKE_SERVER_REPORT_LAKE_SURVEY_SURVEY_H
#define FYKE_SERVER_REPORT_LAKE_SURVEY_SURVEY_H

#include "api/records/codes.h"
#include "server/report/sections.h"

/* The template's steps. */
typedef enum {
    FY_OF_CATCH,
    FY_OF_LENGTHS,
    FY_OF_SIZES,
    FY_OF_CONDITION,
    FY_OF_AGES,
    FY_SURVEY_PARTS
} fy_survey_part;

/* One species in one gear and year. */
typedef struct {
    const fy_code *species, *gear; /* NULL if the records give none */
    double year;
    const json_t *groups[FY_SURVEY_PARTS]; /* NULL where the step has none for it */
} fy_survey_entry;

typedef FY_TABLE(const fy_survey_entry) fy_survey_entries;

typedef struct {
    const json_t *run, *steps[FY_SURVEY_PARTS];
    fy_survey_entries entries; /* by species, gear and year */
    double year, min_fish;
    const char *per, *length_unit, *samples; /* "per set", "mm" and "sets" */
} fy_lake_survey;

/* NULL unless the run has the template's steps for catch and lengths, grouped as they are there. So a copy of
 * the template keeps this layout, and may add steps or do without the others. */
const fy_lake_survey *fy_read_lake_survey(fy_arena *arena, const json_t *run);

/* Whether the layout shows this step, so that it needs no section of its own. */
bool fy_is_survey_step(const fy_lake_survey *survey, const json_t *step);

/* Names in alphabetical order, then numbers, and then NULL. */
int fy_compare_survey_codes(const fy_code *left, const fy_code *right);

/* Takes the entries of the first species off the front, or those of the first species and gear. */
fy_survey_entries fy_take_species(fy_survey_entries *rest);
fy_survey_entries fy_take_series(fy_survey_entries *rest);

/* Of one species and gear: the entry of the report's year, and that of the last survey before it. Each is
 * NULL unless that gear was fished then. */
const fy_survey_entry *fy_current_entry(const fy_lake_survey *survey, fy_survey_entries series);
const fy_survey_entry *fy_previous_entry(const fy_lake_survey *survey, fy_survey_entries series);

/* NULL if there is none, or no entry. */
const json_t *fy_survey_result(const fy_survey_entry *entry, fy_survey_part part);

/* 0 if none was. */
double fy_fish_measured(const fy_survey_entry *entry);

/* With a capital. */
const char *fy_species_in_words(fy_arena *arena, const fy_survey_entry *entry);
const char *fy_gear_in_words(fy_arena *arena, const fy_survey_entry *entry);

/* Why the entry has no result for that part, in a sentence. NULL if it has one, or the run lacks the step. */
const char *fy_why_no_result(const fy_lake_survey *survey, const fy_survey_entry *entry, fy_survey_part part);

/* cells.c: a <td> with an estimate of `holder` over its limits, or the mean length over its range. It has a
 * mark if a serious warning bears on it. */
void fy_write_survey_cell(fy_text *out, const fy_survey_entry *entry, fy_survey_part part,
                          const json_t *holder, const char *field);
void fy_write_mean_length_cell(fy_text *out, const fy_survey_entry *entry);

/* warnings.c: each serious warning once, with the species and years that it concerns; and one entry's notes.
 */
void fy_report_survey_warnings(fy_text *out, const fy_lake_survey *survey);
void fy_report_entry_warnings(fy_text *out, const fy_survey_entry *entry);

/* overview.c and species.c: the table of all species; and the sections of those with enough fish. */
void fy_report_survey_overview(fy_text *out, const fy_lake_survey *survey);
void fy_report_survey_species(fy_text *out, const fy_lake_survey *survey);

/* Its section's id, or NULL if it has none. */
const char *fy_species_section(fy_arena *arena, const fy_lake_survey *survey, fy_survey_entries species);

#endif
