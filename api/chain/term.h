/* Reading a step's request as a tree, in which `$from`, `$value`, `$join` and arithmetic stand for values. */
#ifndef FYKE_API_TERM_H
#define FYKE_API_TERM_H

#include "api/chain/plan.h"

/* Reads step->given into step->request, with a fault for each term that cannot work. */
void fy_read_terms(fy_problem *problem, fy_chain *chain, size_t step);

/* Whether any object in it has a member that starts with $. */
bool fy_has_terms(const json_t *value);

#endif
