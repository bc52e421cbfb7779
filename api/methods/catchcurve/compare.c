#include "core/catchcurve/compare.h"

#include "api/methods/catchcurve/endpoint.h"

typedef fy_curve_comparison Out;
typedef fy_compared_curve Row;

RUN(fy_compare_curves, fy_catch_curve_in, Out)
DRAW(fy_draw_compared_curves, fy_catch_curve_in, Out)

#define ESTIMATORS \
    CHOICES([FY_Z_BY_REGRESSION] = "regression", [FY_Z_BY_WEIGHTED_REGRESSION] = "weighted_regression", \
            [FY_Z_BY_CHAPMAN_ROBSON] = "chapman_robson", [FY_Z_BY_HEINCKE] = "heincke", \
            [FY_Z_BY_LOG_LINEAR] = "log_linear", [FY_Z_BY_RANDOM_INTERCEPT] = "random_intercept")

static const fy_field estimator_columns[] = {
    OPTION(Row, estimator, "The estimator.", ESTIMATORS, REQUIRED),
    WHOLE(Row, min_age, "First age of its limb."),
    WHOLE(Row, max_age, "Last age of its limb."),
    GROUP(Row, rates, fy_rate_set, fy_rate_set_fields),
    GROUP(Row, fishing, fy_fishing, fy_fishing_fields),
    STRINGS(Row, warnings, "The codes of its warnings."),
    REASON(Row, reason, "Why it gives no estimate; null if it gives one."),
    END,
};

static const fy_field age_columns[] = {AGE_COUNT_COLUMNS, END};

static const fy_field result[] = {
    NUMBER(Out, lowest_z, "The least estimate of Z.", PER_YEAR, REQUIRED),
    NUMBER(Out, highest_z, "The greatest estimate of Z.", PER_YEAR, REQUIRED),
    WHOLE(Out, peak_age, "The age with the greatest count.", REQUIRED),
    OPTION(Out, pool, "How years were added up.", POOLINGS),
    TABLE(Out, estimators, Row, estimator_columns, "One row for each of the six estimators."),
    TABLE(Out, ages, fy_curve_age, age_columns, "Every age, from the youngest to the oldest."),
    END,
};

static const fy_warning warnings[] = {
    {"estimators_disagree", "the greatest Z is more than 1.5 times the least",
     "Z ranges from {value} to {limit}, depending on the estimator, so the counts do not follow one steady "
     "decline. Look for odd year classes, and check min_age.",
     FY_SERIOUS},
    ZEROS_DROPPED,
    THIN_TAIL,
    OVERDISPERSED,
    UNEVEN_YEAR_CLASSES,
    {"narrow_limits", "the calibrated limits of `poisson` would be over a tenth wider than those of its row",
     "The random_intercept limits are too narrow for these data. Use poisson, with interval set to "
     "calibrated."},
    TRUNCATED_AGES,
    LIMB_WARNINGS,
    END,
};

static const fy_refusal refusals[] = {NO_WEIGHT,        TOO_FEW_FISH,  EMPTY_FIRST_AGE,
                                      POISSON_REFUSALS, LIMB_REFUSALS, END};

const fy_method fy_method_catchcurve_compare = {
    .path = "/catchcurve",
    .name = "compare",
    .summary = "Z from six estimators side by side.",
    .use_when = "Fish were counted at age, and you want to know how much Z depends on the estimator.",
    .assumes = "What each estimator assumes. They share one sample, so their agreement does not show that "
               "recruitment and mortality were steady.",
    .trust = "Each row has its method's default limits: trust that of `chapman_robson` if year classes are "
             "equal, and seldom the ordinary regression's.",
    .formulas =
        "The rows are `regression` without and with weights, `chapman_robson`, `heincke`, and the two "
        "models of `poisson`. Each starts at its own default age unless `min_age` is given. One that "
        "gives no estimate has a `reason` instead, and the request is refused only if all six do.\n\n"
        "For survival from the ratios of adjacent ages, post the same table to `age_ratios` at "
        "`/mortality`.",
    .source = "Smith et al. 2012; Millar 2015.",
    .example = "{\"method\": \"compare\", " AGES_EXAMPLE "}",
    .recommended = true,
    .request = SHAPE(fy_catch_curve_in, fy_catch_curve_request),
    .result = SHAPE(Out, result),
    .main_table = NAMES("ages", "fish"),
    .warnings = warnings,
    .refusals = refusals,
    .run = run,
    .draw = draw,
};
