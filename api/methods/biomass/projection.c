#include "core/biomass/projection.h"

#include "api/methods/biomass/endpoint.h"

typedef fy_stock_projection_in In;
typedef fy_stock_projection_out Out;

RUN(fy_stock_projection, In, Out)

static const fy_field age_columns[] = {
    WHOLE(fy_starting_age, age, "Age in years.", AGE, REQUIRED),
    NUMBER(fy_starting_age, abundance, "Fish of that age in `year`.", REQUIRED, IN_FISH),
    NUMBER(fy_starting_age, abundance_se, "Standard error of `abundance`.", SE_OF("abundance")),
    NUMBER(fy_starting_age, weight, "Mean weight of a fish, for biomass.", POSITIVE, IN_WEIGHT),
    GROUP(fy_starting_age, rate, fy_given_survival, fy_age_survival_fields),
    END,
};

static const fy_field rate_columns[] = {
    WHOLE(fy_yearly_survival, year, "The year from which the rate leads to the next.", YEAR, REQUIRED),
    WHOLE(fy_yearly_survival, age, "Age in that year.", AGE, REQUIRED),
    NUMBER(fy_yearly_survival, survival, "Share that lives to the next year; counts as exact.", POSITIVE,
           SHARE, REQUIRED),
    END,
};

static const fy_field index_columns[] = {
    WHOLE(fy_class_strength, year_class, "The year class.", YEAR_CLASS, REQUIRED),
    NUMBER(fy_class_strength, cpue, "Its strength, such as its catch rate as young of the year.", REQUIRED,
           UNIT_VARIES),
    END,
};

static const fy_field request[] = {
    TABLE(In, ages, fy_starting_age, age_columns, "The stock in `year`, with no age skipped.", REQUIRED,
          .unique = NAMES("age")),
    WHOLE(In, year, "The year of the known stock.", YEAR, REQUIRED),
    WHOLE(In, end_year, "The last year wanted, from 1 to 100 years later.", YEAR, REQUIRED),
    GROUP(In, rate, fy_given_survival, fy_common_survival_fields),
    TABLE(In, rates, fy_yearly_survival, rate_columns, "Survival in single years, as in a closure.",
          .unique = NAMES("year", "age")),
    TABLE(In, recruit_index, fy_class_strength, index_columns, "An index of year-class strength.",
          .unique = NAMES("year_class")),
    WHOLE(In, recruit_age,
          "Ages up to this one are scaled from the index. It is in `ages`, and below the oldest.", AGE,
          .otherwise = "the youngest age"),
    BOOLEAN(In, plus_group, "The oldest age keeps its own survivors, which otherwise leave the stock.",
            .fallback = "false"),
    CONFIDENCE(In),
    END,
};

static const fy_field year_results[] = {
    WHOLE(fy_projected_stock, year, "The year.", REQUIRED),
    GROUP(fy_projected_stock, size, fy_stock_size, fy_counted_stock_fields),
    END,
};

static const fy_field age_results[] = {
    WHOLE(fy_projected_class, year, "The year.", REQUIRED),
    WHOLE(fy_projected_class, age, "Age in years.", REQUIRED),
    WHOLE(fy_projected_class, year_class, "`year` − `age`.", REQUIRED),
    NUMBER(fy_projected_class, weight, "Mean weight, as given.", IN_WEIGHT),
    GROUP(fy_projected_class, size, fy_stock_size, fy_counted_stock_fields),
    END,
};

static const fy_field result[] = {
    GROUP(Out, size, fy_stock_size, fy_counted_stock_fields),
    TABLE(Out, years, fy_projected_stock, year_results, "The stock in each year, from `year` to `end_year`."),
    TABLE(Out, ages, fy_projected_class, age_results, "The stock of each year and age."),
    WHOLE(Out, recruit_age, "The oldest age that was scaled from the index.", REQUIRED),
    END,
};

static const fy_warning warnings[] = {
    {"recruits_assumed", "there is no `recruit_index`",
     "With no recruit_index, the young are taken to be as many in every year as at the start. The limits do "
     "not allow for that guess."},
    {"index_filled", "a later year class has no index",
     "Year class {value} has no index. It, and any other without one, takes the geometric mean, {limit}."},
    {"unused_rates", "a row of `rates` plays no part",
     "Some rows of rates change nothing. A rate is read from year to the year before end_year, at ages from "
     "recruit_age up, and at the oldest age only in a plus group."},
    MISSING_WEIGHTS,
    PARTIAL_VARIANCE,
    END,
};

static const fy_refusal refusals[] = {
    {"end_not_later", FY_OUT_OF_RANGE, "/end_year", "end_year ({value}) must come after year ({limit})."},
    {"end_too_far", FY_TOO_LARGE, "/end_year", "end_year is {value} years ahead; the limit is {limit}."},
    {"recruit_age_outside", FY_OUT_OF_RANGE, "/recruit_age",
     "recruit_age must be one of the ages and below the oldest: from {value} to {limit}."},
    SURVIVAL_MISSING,
    {"one_age", FY_NOT_ESTIMABLE, NULL,
     "A projection needs at least 2 ages: recruits, and an age for their survivors."},
    AGE_SKIPPED,
    {"no_base_index", FY_NOT_ESTIMABLE, "/recruit_index",
     "Year class {value} needs an index above 0, since later year classes are scaled against it."},
    END,
};

const fy_method fy_method_biomass_projection = {
    .path = "/biomass",
    .name = "projection",
    .summary =
        "A known stock carried forward to `end_year`, by survival and an index of year-class strength.",
    .use_when = "You have the stock at age in an earlier year, and no new estimate since.",
    .assumes =
        "Survival and weight at age hold in every year, except as `rates` says. Recruits are in proportion "
        "to the index, which counts as exact, so the limits leave out the error of recruitment.",
    .trust = "Trust the limits if recruitment follows the index; they leave out year classes that it does "
             "not foresee.",
    .formulas =
        "With index I, and the known stock in year y₀:\n\n"
        "    up to recruit_age   N(a, y) = N(a, y₀) I(y − a)/I(y₀ − a)\n"
        "    older ages          N(a, y) = N(a − 1, y − 1) S(a − 1)\n\n"
        "A plus group adds N(a, y − 1) S(a). A later year class with no index takes the geometric mean of "
        "the indices above 0; with no index at all, every I is 1. Survival below `recruit_age` plays no "
        "part. The uncertain inputs are the starting abundances and the rates in use.",
    .source = "Brown et al. 1985, Table 17.",
    .example = "{\"method\": \"projection\", \"year\": 2022, \"end_year\": 2024, \"z\": 0.5, "
               "\"z_se\": 0.06, \"plus_group\": true, \"ages\": ["
               "{\"age\": 2, \"abundance\": 90000, \"abundance_se\": 18000, \"weight\": 0.3}, "
               "{\"age\": 3, \"abundance\": 48000, \"abundance_se\": 7000, \"weight\": 0.6}, "
               "{\"age\": 4, \"abundance\": 61000, \"abundance_se\": 9000, \"weight\": 1.1}], "
               "\"recruit_index\": [{\"year_class\": 2020, \"cpue\": 31}, "
               "{\"year_class\": 2021, \"cpue\": 12}, {\"year_class\": 2022, \"cpue\": 44}]}",
    .recommended = true,
    .main_table = NAMES("ages"),
    PARTS_ABOVE,
};
