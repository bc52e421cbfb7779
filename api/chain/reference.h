/* A pointer into an earlier step, checked against its method's declaration and followed through its structs.
 */
#ifndef FYKE_API_REFERENCE_H
#define FYKE_API_REFERENCE_H

#include "api/engine/evaluate.h"

typedef struct fy_chain fy_chain;

typedef enum {
    FY_PICK_INDEX,
    FY_PICK_LAST,
    FY_PICK_EQUAL,
    FY_PICK_RANGE,
    FY_PICK_LEAST,
    FY_PICK_GREATEST,
} fy_pick_kind;

/* One segment that narrows a table: 0, last, age=3, age=3..7, year=min or year=max. */
typedef struct {
    fy_pick_kind kind;
    fy_slot column;
    const char *text;
    double from, to;
} fy_pick;

/* The first five are in the order of fy_spread. */
typedef enum { FY_THE_ESTIMATE, FY_ITS_SE, FY_ITS_LOWER, FY_ITS_UPPER, FY_ITS_MEDIAN, FY_ITS_CV } fy_part;

enum { FY_MOST_HOPS = 4, FY_MOST_PICKS = 4 };

typedef struct {
    const char *text;
    size_t step;
    bool of_request;
    fy_slot hops[FY_MOST_HOPS]; /* each field on the way; the last is the leaf */
    size_t hop_count;
    const fy_shape *holder; /* of the leaf */
    const fy_field *table;  /* the one on the way, or NULL */
    size_t first_in_row;    /* the hop after it, or 0 */
    fy_pick picks[FY_MOST_PICKS];
    size_t pick_count;
    fy_part part;
} fy_reference;

/* user is the step that holds the reference, or the number of steps. Faults are reported at `at`. It is also
 * false, with no new fault, if the step that is named has no known method. */
bool fy_read_reference(fy_problem *problem, const fy_chain *chain, size_t user, const char *text,
                       const char *at, fy_reference *reference);

static inline const fy_slot *fy_leaf_of(const fy_reference *reference) {
    return &reference->hops[reference->hop_count - 1];
}

/* The rows that are picked; with no table on the way, the result or request as one row. */
typedef FY_TABLE(const char *) fy_found;

fy_found fy_follow(fy_arena *arena, const fy_reference *reference, const fy_outcome *outcome);

/* The leaf in one of those rows, or NULL if an object on the way is null. */
const void *fy_leaf_in(const fy_reference *reference, const char *row);

bool fy_is_numeric(const fy_field *field);
double fy_part_of(const void *value, fy_part part);

static inline void fy_put_number(void *place, double number) {
    memcpy(place, &number, sizeof number);
}

/* A cell as something to match rows by: a number, a text, or both. */
fy_label fy_key_at(const fy_field *field, const void *value);
bool fy_same_key(fy_label left, fy_label right);
json_t *fy_key_as_json(fy_label key);

bool fy_is_among(fy_names names, const char *name);

/* A field of a struct by its JSON name. `field` is NULL if there is none. */
fy_slot fy_slot_named(const fy_shape *shape, const char *name);

/* " Did you mean x?", from the fields of a shape. */
const char *fy_nearest_field(fy_arena *arena, const fy_shape *shape, const char *typed);

#endif
