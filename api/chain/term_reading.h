/* What the readers of the several operators share. Each reports its faults and goes on. */
#ifndef FYKE_API_TERM_READING_H
#define FYKE_API_TERM_READING_H

#include "api/chain/carry.h"

typedef struct fy_term_reading {
    fy_problem *problem;
    fy_chain *chain;
    size_t step;
    const char *top;                                        /* the request's field that is being read */
    const fy_join *join;                                    /* that it is a column of, or NULL */
    bool takes_column;                                      /* as an operand of $sum or $mean does */
    void (*read)(struct fy_term_reading in, fy_term *term); /* any kind of term, for the parts of this one */
} fy_term_reading;

/* By fy_term_kind. */
extern const char *const fy_operators[];

/* term.c calls these, each in its own file, and they call the rest. */
void fy_read_value_term(fy_term_reading in, fy_term *term);
void fy_read_from_term(fy_term_reading in, fy_term *term);
void fy_read_join_term(fy_term_reading in, fy_term *term);
void fy_read_arithmetic(fy_term_reading in, fy_term *term);

/* Reads a part, and adds the steps and sources that it draws on to the whole's. */
void fy_read_subterm(fy_term_reading in, fy_term *whole, fy_term *part);

/* The same for a column or an operand, where a bare pointer is short for `$from`. */
void fy_read_ingredient(fy_term_reading in, fy_term *whole, fy_term *part);

/* The pointer to one of its members. */
const char *fy_inside_term(fy_term_reading in, const fy_term *term, const char *key);

/* known starts with the operator. */
void fy_allow_only(fy_term_reading in, const fy_term *term, fy_names known);
bool fy_is_number_due(fy_term_reading in, const fy_term *term);

/* The decoder checks what stands in a request or a row. This is for what it would see only in a run. */
void fy_check_literal(fy_term_reading in, const fy_term *term, const json_t *value);

/* A string, or an array of up to FY_MOST_KEYS. Returns how many, or 0 with a fault. */
size_t fy_read_key_names(fy_term_reading in, const json_t *given, const char *pointer,
                         const char *names[FY_MOST_KEYS]);

#endif
