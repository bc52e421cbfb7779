/* A definition once it has been read and checked. Replicates on several threads share it unchanged. */
#ifndef FYKE_API_PLAN_H
#define FYKE_API_PLAN_H

#include "api/chain/options.h"
#include "api/records/selection.h"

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
typedef enum {
    FY_THE_ESTIMATE,
    FY_ITS_SE,
    FY_ITS_LOWER,
    FY_ITS_UPPER,
    FY_ITS_MEDIAN,
    FY_ITS_CV
} fy_estimate_part;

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
    fy_estimate_part part;
} fy_reference;

/* How a value goes from one step's struct to another's request. */
typedef struct fy_carry fy_carry;

struct fy_carry {
    fy_slot from;
    fy_estimate_part part;
    double factor;
    double length_factor; /* for the `a` of a·length^b, else 0 */
    ptrdiff_t to_b;
    fy_carry *members; /* of an object or a row: those that the receiver declares too */
    size_t member_count;
};

/* Of steps or of sources: a bit for each. */
typedef uint64_t fy_set;

static inline fy_set fy_only(size_t index) {
    return (fy_set)1 << index;
}

/* A step's request is a tree of terms. */
typedef enum {
    FY_TERM_LITERAL,
    FY_TERM_OBJECT,
    FY_TERM_ARRAY,
    FY_TERM_VALUE,
    FY_TERM_FROM,
    FY_TERM_JOIN,
    FY_TERM_SUM,
    FY_TERM_MEAN,
    FY_TERM_PRODUCT,
    FY_TERM_RATIO,
    FY_TERM_DIFFERENCE,
} fy_term_kind;

enum { FY_MOST_KEYS = 3 };

typedef struct fy_term fy_term;
typedef struct fy_step fy_step;
typedef struct fy_chain fy_chain;

typedef struct fy_citation {
    fy_cited_run run;
    const fy_chain *chain; /* its steps, with their methods, units and results alone */
    struct fy_citation *next;
} fy_citation;

typedef struct {
    fy_reference reference;
    const fy_step *origin;       /* that it refers to */
    const fy_citation *citation; /* NULL unless that step is of a stored run */
    fy_carry carry;
    size_t index; /* among the step's references */
    /* In a join: the columns that are matched with its keys, for each key that this table has. */
    fy_carry keys[FY_MOST_KEYS];
    size_t matched;
    fy_term *otherwise;
    bool takes_nearest;
} fy_from;

typedef struct {
    const char *keys[FY_MOST_KEYS];
    size_t key_count;
    fy_term *rows;       /* typed beside the columns, or NULL */
    const fy_term *lead; /* the first required column that is matched: there is no row without it */
} fy_join;

struct fy_term {
    fy_term_kind kind;
    json_t *json; /* as written */
    const char *name, *pointer;
    const fy_field *field; /* NULL in arithmetic, and where the method has none */
    fy_term *parts;        /* members, items, columns or operands */
    size_t part_count;
    fy_set steps, sources; /* that it, or any part of it, draws on directly */
    fy_from *from;
    fy_join *join;
    double median, sigma; /* of a `$value` */
    size_t deviate;
};

enum { FY_MOST_STEPS = 50, FY_MOST_SOURCES = 64 };

typedef enum { FY_REDRAW_DATA = 1, FY_REDRAW_ESTIMATES, FY_REDRAW_NOTHING } fy_redraw_choice;

struct fy_step {
    const char *name, *title, *description;
    const char *pointer; /* of its request, in the definition */
    const fy_method *method;
    fy_redraw_choice redraw;
    fy_units units;
    bool quota_in_fish;
    bool is_grouped; /* it has an answer for each group, and neither outcome nor replicates */
    json_t *given;   /* its request, with what it inherits from the definition */
    fy_term request;
    size_t reference_count;
    fy_set earlier_steps; /* that it refers to */

    /* The run on the data as they are. */
    json_t *resolved;              /* with values in place of terms */
    const fy_selection *selection; /* this and the next two are for a step with records */
    const fy_filled *filled;       /* the tables that they fill, unless it is grouped or its input was kept */
    fy_provenance provenance;
    fy_outcome outcome;
    const char *groups; /* that member of its answer, as written */
};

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
    FY_LIST(fy_deviate) deviates;
    fy_cautions warnings;
    const json_t *definition; /* with its parameters' values in place */
    const json_t *parameters; /* as declared, or NULL */
    fy_run_finder *runs;
    fy_citation *citations; /* the first of a list */
};

/* The source of that name and kind, which is added if it is new. Those past the limit are lumped as the last.
 */
fy_set fy_source_named(fy_chain *chain, fy_source source);

/* Adds the faults of a step's request to the definition's. resolved may be NULL. */
void fy_blame_step(fy_problem *problem, const fy_step *step, const json_t *resolved, const fy_problem *own);

/* A member of an object, or a column of a join. NULL if there is none. */
const fy_term *fy_part_named(const fy_term *term, const char *name);

/* Whether it stands for the se or cv of another input. */
static inline bool fy_states_error(const fy_term *term) {
    return term->field && term->field->error_of;
}

/* The term with an operator that stands at or above a place in the definition, or NULL. */
const fy_term *fy_operator_at(const fy_term *term, const char *pointer);
bool fy_is_within(const char *pointer, const char *outer);

#endif
