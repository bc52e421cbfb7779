/* What the declarations of catch_at_age and state_space share. */
#ifndef FYKE_API_AT_AGE_FIELDS_H
#define FYKE_API_AT_AGE_FIELDS_H

#include "api/declare.h"
#include "core/catchatage/results.h"

/* For GROUP: fy_aged_series_row but its `measure`, fy_aged_tables and fy_aged_out. */
extern const fy_field fy_aged_series_columns[], fy_aged_table_fields[], fy_aged_result_fields[];

/* clang-format off */
#define RECRUITMENTS_OF_BOTH \
    [FY_RECRUITMENT_MEAN] = "mean", [FY_RECRUITMENT_RANDOM_WALK] = "random_walk", \
    [FY_RECRUITMENT_BEVERTON_HOLT] = "beverton_holt", [FY_RECRUITMENT_RICKER] = "ricker"

#define SERIES_COLUMN(Row) LABEL(Row, series, "The `name` of a row of `series`.", REQUIRED)

#define AGED_STOCK_FORMULAS \
    "Z = M + other mortality + ΣF. The catch is N·F·(1 − e^(−Z))/Z, and a survey sees N·e^(−timing·Z). " \
    "Spawning biomass is S = ΣN·e^(−spawning_time·Z)·maturity·spawning_weight. The parents of a year's " \
    "recruits are S of as many years before as the youngest age, or of the first year. The median of ln R is " \
    "μ for `mean`, last year's ln R for `random_walk`, ln α + ln S − ln(1 + βS) for `beverton_holt`, and " \
    "ln α + ln S − βS for `ricker`. A `cv` stands for the variance ln(1 + cv²) of a logarithm.\n\n" \
    "A cell of `ages` is that of the year's own row, else of the row with no year, else of the nearest year, " \
    "the earlier on a tie. A peel of k drops all that follows the last year − k. Mohn's ρ is the mean over " \
    "peels of the peel's last year ÷ the full fit's same year, less 1."

#define AGED_STOCK_WARNINGS \
    {"biology_filled", "a year has no value of its own in a column of `ages`, and no row is for all years", \
     "Some years took the nearest year's value in ages: {list}."}, \
    {"ages_left_out", "a series has fish outside its ages", \
     "Fish outside the ages of their series were left out: {list}."}, \
    {"catch_left_out", "over 5% of a fleet's fish lie outside its ages", \
     "Much of the catch lies outside the ages of its fleet, and was left out: {list}. Add those ages to ages, " \
     "or widen min_age and max_age.", FY_SERIOUS}, \
    {"added_to_plus_group", "a series has fish older than the plus group", \
     "Older fish were added to the plus group: {list}."}, \
    {"mixed_weight_units", "in some year, half of the weights in a column of `ages` or a series of `at_age` are over 20 times " \
     "above or below their age's median `weight` in `ages`, or one is over 200 times. At the youngest age, only `weight` in `ages` is judged", \
     "Weights of the same age are too far apart to be in one unit: {list}. The usual weight is the median over " \
     "years in ages. Biomass and any quota may be wrong by as much. Give all weights in one unit.", FY_SERIOUS}, \
    {"retrospective_pattern", "Mohn's ρ of spawning biomass is outside −0.15 to 0.20", \
     "Mohn's rho of {text} is {value}: each new year of data has moved the estimate the same way, so the last " \
     "year's is probably off too. Look for a change in m, catchability, selectivity or reporting.", FY_SERIOUS}, \
    {"peels_failed", "a retrospective fit did not converge", \
     "{value} of the {limit} retrospective fits did not converge, and were left out of mohns_rho."}, \
    {"scale_uncertain", "the cv of the last year's spawning biomass is over 0.5", \
     "The last year's {text} has a cv of {value}: these data hardly tell how large the stock is. Add a survey " \
     "or effort, or a prior on a survey's catchability.", FY_SERIOUS}, \
    {"poor_fit", "a series' standardised residuals have a root mean square over 1.5, and beyond chance at 1% over all series", \
     "The model misses these by more than their errors allow: {list}. Their sd should be near 1. Check those " \
     "data, or give them a larger error.", FY_SERIOUS}, \
    {"residual_runs", "a series' totals or mean ages lie on one side of the fit for runs of years, beyond chance at 1% over all series", \
     "These series lie on one side of the fit for many years in a row: {list}. Catchability, selectivity or m may have changed in a way that the model does not allow.", FY_SERIOUS}, \
    {"hidden_fish", "over half of the last year's spawning biomass is of ages that no series selects above 0.2", \
     "{value}% of the spawning biomass is of ages that no fleet or survey catches well, so it rests on m and " \
     "the shape of selectivity. Try a logistic selectivity for one series.", FY_SERIOUS}

#define AGED_STOCK_REFUSALS \
    {"no_fleet", FY_REQUIRED, "/series", "At least one row of series must have the kind fleet."}, \
    {"unknown_series", FY_OUT_OF_RANGE, "/{text}/{row}/series", \
     "No row of series has this name. Mend its spelling, or add that series."}, \
    {"series_without_data", FY_REQUIRED, "/series/{row}", \
     "{text} has no catch, cpue or count in totals or at_age. Give its data, or remove this row."}, \
    {"fleet_with_cpue", FY_REQUIRED, "/totals/{row}/catch", \
     "{text} is a fleet, so its total is catch or catch_weight. To use its cpue, give effort too, or add a survey."}, \
    {"survey_with_catch", FY_REQUIRED, "/totals/{row}/cpue", \
     "{text} is a survey, so its total is cpue. Give its catch per unit of effort."}, \
    {"series_ages_reversed", FY_CONFLICT, "/series/{row}/{text}", \
     "This series would run from age {value} down to age {limit}. Mend {text}."}, \
    {"series_outside_ages", FY_CONFLICT, "/series/{row}", \
     "{text} covers none of the model's ages, {value} to {limit}. Add its ages to ages, or remove the series."}, \
    {"few_ages", FY_OUT_OF_RANGE, "/ages", "The model needs at least {limit} ages, and ages spans {value}."}, \
    {"many_ages", FY_TOO_LARGE, "/ages", \
     "ages spans {value} ages; the limit is {limit}. End it sooner: older fish join the plus group."}, \
    {"few_years", FY_OUT_OF_RANGE, NULL, "The model needs at least {limit} years, and the data span {value}."}, \
    {"many_years", FY_TOO_LARGE, NULL, \
     "The data span {value} years; the limit is {limit}. Look for a mistyped year, or leave out the earliest."}, \
    {"age_lacks", FY_REQUIRED, "/ages", "Age {value} has no {text} in any row of ages. Give it for every age."}, \
    {"age_lacks_m", FY_REQUIRED, "/m", "Age {value} has no natural mortality. Give m, for all ages or in ages."}, \
    {"needs_maturity", FY_REQUIRED, "/ages", "{text} needs spawning biomass. Give ages a maturity column."}, \
    {"f_age_outside", FY_OUT_OF_RANGE, "/{text}", "{text} must be one of the model's ages, {value} to {limit}."}, \
    {"f_ages_reversed", FY_CONFLICT, "/f_max_age", "f_max_age ({limit}) cannot be below f_min_age ({value})."}, \
    {"many_peels", FY_OUT_OF_RANGE, "/peels", "A peel must leave {limit} years, so peels can be at most {value}."}
/* clang-format on */

#endif
