/* A definition once it has been read and checked. Replicates on several threads share it unchanged. */
#ifndef FYKE_API_PLAN_H
#define FYKE_API_PLAN_H

#include "api/chain/term.h"
#include "api/records/selection.h"

enum { FY_MOST_STEPS = 50, FY_MOST_SOURCES = 64 };

typedef enum { FY_REDRAW_DATA = 1, FY_REDRAW_ESTIMATES, FY_REDRAW_NOTHING } fy_redraw_choice;

typedef struct fy_step {
    const char *name, *title, *description;
    const char *pointer; /* of its request, in the definition */
    const fy_method *method;
    fy_redraw_choice redraw;
    fy_units units;
    bool counts_fish; /* its quota is in fish, though declared in weight */
    bool is_grouped;  /* it has an answer for each group, and neither outcome nor replicates */
    json_t *given;    /* its request, with what it inherits from the definition */
    fy_term request;
    size_t reference_count;
    fy_set earlier_steps; /* that it refers to */

    /* The run on the data as they are. */
    json_t *resolved; /* with values in place of terms */
    json_t *filled;   /* and with tables in place of records */
    const fy_selection *selection;
    const fy_filled *tables;
    fy_outcome outcome;
    json_t *grouped_answer;
} fy_step;

/* Something that is redrawn, and has a share of the variance. */
typedef struct {
    const char *name, *kind;
    const char *pointer; /* of its first use, in the definition */
} fy_source;

/* The standard normal deviate of a `$value`, or of all those that have one name. */
typedef struct {
    const char *name;
    const fy_term *first;
} fy_deviate;

struct fy_chain {
    const char *title, *description;
    double seed, confidence;
    double resamples, revision; /* FY_NONE if not given */
    fy_step *steps;
    size_t step_count;
    fy_reference headline; /* its text is NULL unless the definition names one */
    const char *headline_label;
    fy_source sources[FY_MOST_SOURCES];
    size_t source_count;
    fy_deviate *deviates;
    size_t deviate_count;
    fy_cautions warnings;
};

/* NULL with a problem. */
fy_chain *fy_read_chain(const fy_context *context, fy_problem *problem, const json_t *definition);

/* The source of that name and kind, which is added if it is new. Those past the limit are lumped as the last.
 */
fy_set fy_source_named(fy_chain *chain, fy_source source);

/* Adds the faults of a step's request to the definition's. resolved may be NULL. */
void fy_blame_step(fy_problem *problem, const fy_step *step, const json_t *resolved, const fy_problem *own);

#endif
