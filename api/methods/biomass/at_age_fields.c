#include "api/methods/biomass/at_age_fields.h"

#include "api/methods/biomass/next_year_fields.h"

typedef fy_aged_series_row Series;
typedef fy_aged_total_row Total;
typedef fy_aged_count_row Count;
typedef fy_aged_biology_row Biology;
typedef fy_aged_tables In;
typedef fy_aged_out Out;

const fy_field fy_aged_series_columns[] = {
    LABEL(Series, name, "What the other tables call it.", REQUIRED),
    OPTION(Series, kind, "A fleet kills fish, and a survey only sees them.",
           CHOICES([FY_SERIES_FLEET] = "fleet", [FY_SERIES_SURVEY] = "survey"), REQUIRED),
    WHOLE(Series, min_age, "The youngest age that it covers.", AGE,
          .otherwise = "its youngest with a `count`, or else the model's"),
    WHOLE(Series, max_age, "The oldest.", AGE, .otherwise = "its oldest with a `count`, or else the model's"),
    NUMBER(Series, timing, "When a survey is made, as a fraction of the year.", FRACTION, .fallback = "0.5"),
    END,
};

static const fy_field total_columns[] = {
    SERIES_COLUMN(Total),
    WHOLE(Total, year, "The year.", YEAR, REQUIRED),
    NUMBER(Total, caught, "Fish killed by a fleet.", .key = "catch", IN_FISH),
    NUMBER(Total, catch_weight, "Their weight, which is used where there is no `catch`.", IN_WEIGHT),
    NUMBER(Total, effort, "A fleet's effort, in any one unit."),
    NUMBER(Total, cpue, "A survey's catch per unit of effort."),
    NUMBER(Total, cv, "The total's coefficient of variation.", POSITIVE, .max = 10,
           .otherwise = "the series'"),
    NUMBER(Total, sample_size, "The effective sample size of that year's ages, or an upper bound for it.",
           .max = 1e6, .otherwise = "the series'"),
    END,
};

static const fy_field count_columns[] = {
    SERIES_COLUMN(Count),
    WHOLE(Count, year, "The year.", YEAR, REQUIRED),
    WHOLE(Count, age, "Age in years.", AGE, REQUIRED),
    NUMBER(Count, count, "Fish caught, sampled, or caught per unit of effort."),
    NUMBER(Count, weight, "Their mean weight.", IN_WEIGHT, .otherwise = "the stock's"),
    END,
};

static const fy_field biology_columns[] = {
    WHOLE(Biology, age, "Age in years.", AGE, REQUIRED),
    WHOLE(Biology, year, "The year. A row without one is for all years that have none of their own.", YEAR),
    NUMBER(Biology, m, "Natural mortality.", PER_YEAR, .max = 20, .otherwise = "the request's `m`"),
    NUMBER(Biology, weight, "Mean weight at the start of the year. Every age needs one.", IN_WEIGHT),
    NUMBER(Biology, spawning_weight, "Mean weight at spawning.", IN_WEIGHT, .otherwise = "`weight`"),
    NUMBER(Biology, maturity, "Share that is mature. Without it there is no spawning biomass.", FRACTION),
    NUMBER(Biology, length, "Mean length, for selectivity by length.", POSITIVE, IN_LENGTH),
    NUMBER(Biology, other_mortality, "A known rate beside M, such as that from sea lampreys.", PER_YEAR,
           .max = 20, .otherwise = "0"),
    END,
};

const fy_field fy_aged_table_fields[] = {
    TABLE(In, totals, Total, total_columns, "Each fleet's catch and effort, and each survey's index.",
          .unique = NAMES("series", "year")),
    TABLE(In, at_age, Count, count_columns, "Each series' fish by year and age.", REQUIRED,
          .unique = NAMES("series", "year", "age")),
    TABLE(In, ages, Biology, biology_columns,
          "The stock's biology. The model's ages, 3 to 60 of them, run from the least here to the greatest.",
          REQUIRED, .unique = NAMES("age", "year")),
    NUMBER(In, m, "Natural mortality, for ages that have none.", PER_YEAR, .max = 20),
    BOOLEAN(In, plus_group, "The oldest age holds all older fish too.", .fallback = "true"),
    NUMBER(In, spawning_time, "The fraction of the year, and of Z, that passes before spawning.", FRACTION,
           CHOSEN, .fallback = "0"),
    WHOLE(In, f_min_age, "The youngest of the ages over which the reported F is a plain mean.", AGE,
          .otherwise = "the age with the greatest mean share of the fleets' counts"),
    WHOLE(In, f_max_age, "The oldest of them.", AGE, .otherwise = "the oldest age"),
    WHOLE(In, peels, "Retrospective fits, each with one year less.", .max = FY_AGED_MOST_PEELS,
          .fallback = "0"),
    WHOLE(In, recent_years, "Years that are averaged in `next_year`.", .min = 1, .max = FY_AGED_MOST_YEARS,
          .fallback = "3"),
    CONFIDENCE(In),
    END,
};

/* clang-format off */
#define QUANTITIES(FIELD, T) \
    FIELD(T, of[FY_AGED_SPAWNING_BIOMASS], "Weight of the mature fish at spawning; null without maturity.", \
          .key = "spawning_biomass", IN_WEIGHT), \
    FIELD(T, of[FY_AGED_BIOMASS], "Weight of all fish at the start of the year.", .key = "biomass", IN_WEIGHT, \
          REQUIRED), \
    FIELD(T, of[FY_AGED_ABUNDANCE], "Their number.", .key = "abundance", IN_FISH, REQUIRED), \
    FIELD(T, of[FY_AGED_F], "Mean F from `f_min_age` to `f_max_age`.", .key = "f", PER_YEAR, REQUIRED), \
    FIELD(T, of[FY_AGED_RECRUITS], "Fish of the youngest age.", .key = "recruits", IN_FISH, REQUIRED)
/* clang-format on */

static const fy_field estimate_fields[] = {QUANTITIES(ESTIMATE, fy_aged_estimates), END};

static const fy_field year_columns[] = {
    WHOLE(fy_aged_year, year, "The year.", REQUIRED),
    GROUP(fy_aged_year, estimates, fy_aged_estimates, estimate_fields),
    END,
};

static const fy_field cell_columns[] = {
    WHOLE(fy_aged_cell, year, "The year.", REQUIRED),
    WHOLE(fy_aged_cell, age, "Age in years.", REQUIRED),
    ESTIMATE(fy_aged_cell, abundance, "Fish at the start of the year.", IN_FISH, REQUIRED),
    NUMBER(fy_aged_cell, f, "Fishing mortality, by all fleets.", PER_YEAR, REQUIRED),
    NUMBER(fy_aged_cell, z, "Total mortality.", PER_YEAR, REQUIRED),
    END,
};

static const fy_field parameter_columns[] = {
    STRING(fy_aged_parameter, name, "What it is.", REQUIRED),
    LABEL(fy_aged_parameter, series, "The series that it belongs to, if any."),
    WHOLE(fy_aged_parameter, age, "Its age, or the first of those that share it."),
    WHOLE(fy_aged_parameter, year, "Its year, or the first of those that share it."),
    ESTIMATE(fy_aged_parameter, value, "In natural units.", ANY_SIGN, UNIT_VARIES),
    END,
};

static const fy_field series_columns[] = {
    LABEL(fy_aged_series_fit, name, "The series.", REQUIRED),
    NUMBER(fy_aged_series_fit, catchability,
           "The last q of a survey, or F per unit of effort of a fleet that has effort."),
    NUMBER(fy_aged_series_fit, residual_sd, "The sd of its totals' standardised residuals, at best near 1."),
    NUMBER(fy_aged_series_fit, age_residual_sd, "The same for its residuals by age."),
    NUMBER(fy_aged_series_fit, effective_sample_size,
           "The effective number of fish aged each year, judging by the scatter of its mean ages (Francis "
           "2011)."),
    END,
};

static const fy_field fit_columns[] = {
    LABEL(fy_aged_residual, series, "The series.", REQUIRED),
    WHOLE(fy_aged_residual, year, "The year.", REQUIRED),
    NUMBER(fy_aged_residual, observed, "Its catch, catch weight or cpue.", UNIT_VARIES, REQUIRED),
    NUMBER(fy_aged_residual, predicted, "The model's.", UNIT_VARIES, REQUIRED),
    NUMBER(fy_aged_residual, residual, "ln(observed/predicted), over its sd.", ANY_SIGN),
    END,
};

static const fy_field age_fit_columns[] = {
    LABEL(fy_aged_residual, series, "The series.", REQUIRED),
    WHOLE(fy_aged_residual, year, "The year.", REQUIRED),
    WHOLE(fy_aged_residual, age, "Age in years.", REQUIRED),
    NUMBER(fy_aged_residual, observed,
           "The age's share of the year's fish for `catch_at_age`, and its `count` for `state_space`.",
           REQUIRED),
    NUMBER(fy_aged_residual, predicted, "The model's.", REQUIRED),
    NUMBER(fy_aged_residual, residual, "Their difference, on the scale of its sd.", ANY_SIGN),
    END,
};

static const fy_field selectivity_columns[] = {
    LABEL(fy_aged_selectivity, series, "The series.", REQUIRED),
    WHOLE(fy_aged_selectivity, from_year, "The first year of this curve.", REQUIRED),
    WHOLE(fy_aged_selectivity, age, "Age in years.", REQUIRED),
    NUMBER(fy_aged_selectivity, selectivity, "By length, it is that of the block's last year.", REQUIRED),
    END,
};

static const fy_field rho_fields[] = {
    NUMBER(fy_aged_mohns_rho, spawning_biomass, "Above 0, past fits put the stock too high.", ANY_SIGN),
    NUMBER(fy_aged_mohns_rho, f, "The same for F.", ANY_SIGN),
    NUMBER(fy_aged_mohns_rho, recruits, "The same for recruits.", ANY_SIGN),
    END,
};

static const fy_field peel_columns[] = {
    WHOLE(fy_aged_peel_year, peel, "Years that were dropped.", REQUIRED),
    WHOLE(fy_aged_peel_year, year, "The year.", REQUIRED),
    QUANTITIES(NUMBER, fy_aged_peel_year),
    END,
};

const fy_field fy_aged_result_fields[] = {
    GROUP(Out, last, fy_aged_estimates, estimate_fields),
    WHOLE(Out, f_min_age, "The youngest age of the reported F.", REQUIRED),
    WHOLE(Out, f_max_age, "The oldest.", REQUIRED),
    NUMBER(Out, objective, "What the fit minimised: a negative log-likelihood, with its priors.", ANY_SIGN,
           REQUIRED),
    WHOLE(Out, parameter_count, "Parameters that were estimated, without random effects.", REQUIRED),
    NUMBER(Out, max_gradient, "The objective's largest slope there, which is under 0.0001.", REQUIRED),
    TABLE(Out, years, fy_aged_year, year_columns, "Each year. The five estimates above are the last one's."),
    TABLE(Out, ages, fy_aged_cell, cell_columns, "Each year and age."),
    OBJECT(Out, next_year, fy_next_year, fy_next_year_fields,
           "The stock at the start of the next year, which `projection` takes whole as its `stock`.",
           REQUIRED),
    TABLE(Out, parameters, fy_aged_parameter, parameter_columns, "What was estimated."),
    TABLE(Out, series, fy_aged_series_fit, series_columns, "How well each series is fitted."),
    TABLE(Out, fits, fy_aged_residual, fit_columns, "The fit to each total."),
    TABLE(Out, age_fits, fy_aged_residual, age_fit_columns, "The fit by age."),
    TABLE(Out, selectivities, fy_aged_selectivity, selectivity_columns, "Each series' selectivity."),
    OBJECT(Out, mohns_rho, fy_aged_mohns_rho, rho_fields,
           "The mean relative error of the peels' last years; null without `peels`."),
    TABLE(Out, peels, fy_aged_peel_year, peel_columns, "Each year of each retrospective fit."),
    END,
};
