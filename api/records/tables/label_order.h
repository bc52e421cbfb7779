/* The order in time that the names of passes and samples show. */
#ifndef FYKE_API_RECORDS_TABLES_LABEL_ORDER_H
#define FYKE_API_RECORDS_TABLES_LABEL_ORDER_H

#include "api/records/codes.h"

enum { FY_RANKS_IN_A_LABEL = 6 };

/* The numbers that a label holds or spells, in turn: "Site 4, second pass" has 4 and 2. */
typedef struct {
    size_t n;
    double ranks[FY_RANKS_IN_A_LABEL];
} fy_label_rank;

fy_label_rank fy_rank_of_label(const fy_code *label);

/* 0 if the two show no order. */
int fy_compare_ranks(const fy_label_rank *left, const fy_label_rank *right);

#endif
