/* The catch and effort of tows and sets, and of reports of landings, in the request's units. */
#ifndef FYKE_API_EFFORT_H
#define FYKE_API_EFFORT_H

#include "api/records/raise/filling.h"

typedef struct {
    const fy_record *record;
    double year, caught, effort;
    double times; /* that it counts in this replicate; 0 if it is left out */
    bool left_out;
} fy_catch_rate;

typedef FY_TABLE(fy_catch_rate) fy_catch_rates;

/* One for each haul, in order, or for each report that gives both catch and effort. False with a fault. */
bool fy_list_catch_rates(const fy_filling *filling, bool by_weight, fy_catch_rates *catch_rates);

/* Marks the hauls that a mean must do without, given each one's catch or FY_NONE, and warns of them. False
 * with a fault if none is left. */
bool fy_leave_out_unknown(const fy_filling *filling, bool by_weight, const double *caught, bool *left_out);

/* Whether rates are of weight when the request does not say: landings' are, and a survey's if it lacks
 * counts. */
bool fy_is_by_weight(const fy_filling *filling);

/* A report's weight in round kg, FY_NONE if it is blank. False with a fault if it is dressed and has no
 * factor. */
bool fy_round_weight(const fy_filling *filling, const fy_record *report, double *weight);

static inline bool fy_is_of_landings(const fy_filling *filling) {
    return filling->query->main.source->bit == FY_LANDINGS;
}

/* Warns that hauls of several years are taken as one survey. */
void fy_warn_of_years(const fy_filling *filling);

#endif
