/* The tables of each kind of answer. They are made from its JSON, so they show no more than that does. */
#ifndef FYKE_API_TABLES_ANSWERS_H
#define FYKE_API_TABLES_ANSWERS_H

#include "api/problem.h"

#include <jansson.h>

typedef struct fy_book fy_book;

typedef struct {
    const char *path;
    const json_t *request, *answer;
} fy_answered;

/* False with a problem, if the answer has no tables. */
typedef bool fy_tabulator(fy_book *book, fy_problem *problem, fy_answered given);

fy_tabulator fy_tabulate_analysis;
fy_tabulator fy_tabulate_chain; /* of /assess, a run or a scenario */
fy_tabulator fy_tabulate_totals;
fy_tabulator fy_tabulate_decision, fy_tabulate_decisions;

#endif
