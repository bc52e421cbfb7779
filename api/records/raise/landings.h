/* Reports of landings, added up, and split into ages by the fish that were sampled from them. */
#ifndef FYKE_API_RECORDS_RAISE_LANDINGS_H
#define FYKE_API_RECORDS_RAISE_LANDINGS_H

#include "api/records/raise/filling.h"
#include "core/base/tally.h"

/* The fields in which sampled fish must agree with a report, to speak for it. */
#define FY_LANDED_FLEET \
    (FY_WITH(species) | FY_WITH(waterbody) | FY_WITH(jurisdiction) | FY_WITH(agency) | FY_WITH(sector) | \
     FY_WITH(gear))

typedef struct {
    double year;
    fy_records reports;
} fy_landed_year;

typedef FY_LIST(fy_landed_year) fy_landed_years;

/* In order; of one district unless that is NULL. */
fy_landed_years fy_list_landed_years(const fy_filling *filling, const fy_code *district);

/* Warns of the reports that give neither weight nor fish. False with a fault if all are such. */
bool fy_account_for_blank_reports(const fy_filling *filling, const fy_landed_year *year);

/* Says which fish were taken as the sample of the landings, unless `key` named them. */
void fy_warn_of_assumed_sample(const fy_filling *filling);

/* The mean weight of a report's own sampled fish, in the request's units. FY_NONE if none was weighed. */
double fy_mean_landed_weight(const fy_filling *filling, const fy_record *report, fy_fishes *sample);

/* A year's round weight, in the request's units. Reports that are only in fish are weighed by their own
 * sampled fish. False with a fault if they have none, or if all reports are blank. */
bool fy_landed_total(const fy_filling *filling, const fy_landed_year *year, double *total);

/* A year's landings by age, keyed by (FY_NONE, age), with the sums of core/raising/age_expansion.h: the fish
 * are those landed. Each agency, sector and gear is split by its own fish. False with a fault. */
bool fy_landings_at_age(const fy_filling *filling, const fy_landed_year *year, const fy_code *district,
                        fy_tally *ages);

#endif
