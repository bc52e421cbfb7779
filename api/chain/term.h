/* A step's request as a tree, in which `$from`, `$value`, `$join` and arithmetic stand for values. */
#ifndef FYKE_API_TERM_H
#define FYKE_API_TERM_H

#include "api/chain/carry.h"

#include <stdint.h>

/* Of steps or of sources: a bit for each. */
typedef uint64_t fy_set;

static inline fy_set fy_only(size_t index) {
    return (fy_set)1 << index;
}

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

typedef struct {
    fy_reference reference;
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

/* Reads step->given into step->request, with a fault for each term that cannot work. */
void fy_read_terms(fy_problem *problem, fy_chain *chain, size_t step);

/* Whether any object in it has a member that starts with $. */
bool fy_has_terms(const json_t *value);

/* A member of an object, or a column of a join. NULL if there is none. */
const fy_term *fy_part_named(const fy_term *term, const char *name);

/* Whether a field states the error of another, as `m_cv`, `z_se` and `cv` do. */
bool fy_states_error(const char *name);

#endif
