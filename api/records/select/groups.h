/* The groups of group_by. */
#ifndef FYKE_API_RECORDS_SELECT_GROUPS_H
#define FYKE_API_RECORDS_SELECT_GROUPS_H

#include "api/records/select/readings.h"

/* Fills the readings' groups. With a list of tows, each group of them is crossed with each species, so that
 * one which they did not catch gets its zero. False with a fault if there are too many. */
bool fy_list_groups(fy_problem *problem, fy_readings *readings);

#endif
