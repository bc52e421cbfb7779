/* What the functions that fill a method's tables share. */
#ifndef FYKE_API_FILLING_H
#define FYKE_API_FILLING_H

#include "api/records/subset.h"

struct fy_filling {
    fy_arena *arena;
    fy_problem *problem;
    const fy_subset *subset;
    const fy_wanted *wanted;
    json_t *request;       /* a shallow copy without `records`, to which the tables are added */
    const double *draws;   /* NULL for the records as they are */
    fy_cautions *warnings; /* NULL if nobody listens */
};

/* As fy_fill. */
json_t *fy_fill_from(fy_arena *arena, fy_problem *problem, const fy_subset *subset, const json_t *request,
                     const double *draws, fy_cautions *warnings);

/* How many times over a sampling unit counts. */
static inline double fy_times(const fy_filling *filling, int unit) {
    return filling->draws && unit >= 0 ? filling->draws[unit] / filling->subset->units.rows[unit].size : 1;
}

/* The fish that a row stands for in this replicate. */
static inline double fy_drawn(const fy_filling *filling, const fy_fish *fish) {
    return filling->draws && fish->unit >= 0
               ? fish->n * filling->draws[fish->unit] / filling->subset->units.rows[fish->unit].size
               : fish->n;
}

static inline bool fy_is_selected(const fy_fish *fish) {
    return fish->passes == FY_PASSES && fish->age_passes == FY_PASSES;
}

static inline bool fy_is_undecided(const fy_fish *fish) {
    return !fy_is_selected(fish) && fish->passes != FY_FAILS && fish->age_passes != FY_FAILS;
}

void fy_warn_of_undecided_fish(const fy_filling *filling, double n);

/* A not_estimable fault at /records. Returns false. */
bool fy_cannot_fill(const fy_filling *filling, const char *format, ...) FY_PRINTF(2, 3);
void fy_caution_of(const fy_filling *filling, const char *code, const char *format, ...) FY_PRINTF(3, 4);

/* A new empty table in the request. */
json_t *fy_new_table(const fy_filling *filling, const char *name);
json_t *fy_new_row(json_t *table);

/* Nothing is set for FY_NONE or NULL. */
void fy_set_number(json_t *row, const char *column, double value);
void fy_set_text(json_t *row, const char *column, const char *text);

/* A plain number of the request or of a row that it sent, which may be an estimate; else FY_NONE. */
double fy_sent_number(const json_t *object, const char *name);
bool fy_sends_column(const fy_filling *filling, const char *table, const char *column);

typedef enum {
    FY_SENT_ROWS_ONLY, /* if any were sent, they alone are kept */
    FY_ALL_ROWS,
} fy_completion;

/* Makes `rows` the request's table. Where that was sent too, its cells are added to the rows that agree with
 * it in all of the key's columns that it has, and stand in place of theirs. False with a fault. */
bool fy_complete_table(const fy_filling *filling, const char *name, json_t *rows, fy_names key,
                       fy_completion completion);

/* False with a fault, which names the row by its first key, if a row of that table lacks the column. */
bool fy_require_column(const fy_filling *filling, const char *name, const char *key, const char *column,
                       const char *cure);

#endif
