#include "core/mortality/effort_regression.h"

#include "api/methods/mortality/endpoint.h"

typedef fy_effort_regression_in In;
typedef fy_effort_regression_out Out;

RUN(fy_effort_regression, In, Out)
DRAW(fy_draw_effort_regression, In, Out)

#define ESTIMATORS \
    CHOICES([FY_EFFORT_LINE_ORDINARY] = "ordinary", [FY_EFFORT_LINE_GEOMETRIC_MEAN] = "geometric_mean")

static const fy_field period_columns[] = {
    LABEL(fy_effort_period, label, "A name for the period."),
    WHOLE(fy_effort_period, year, "A year, to name the period.", YEAR),
    NUMBER(fy_effort_period, effort,
           "Effort or fishing intensity. Where z compares two years' CPUE, the mean of the two years.",
           REQUIRED),
    NUMBER(fy_effort_period, z, "Total mortality in the period.", PER_YEAR, ANY_SIGN, REQUIRED),
    END,
};

static const fy_field request[] = {
    TABLE(In, periods, fy_effort_period, period_columns, "Z at different levels of effort.", REQUIRED),
    OPTION(In, estimator, "`geometric_mean` allows for error in effort as well as in z.", ESTIMATORS,
           .fallback = "ordinary"),
    NUMBER(In, m, "A known natural mortality, to fix the intercept of the ordinary line.", PER_YEAR),
    CONFIDENCE(In),
    END,
};

static const fy_field fitted_columns[] = {
    GROUP(fy_fitted_effort_period, period, fy_effort_period, period_columns),
    NUMBER(fy_fitted_effort_period, fitted, "z on the line.", PER_YEAR, ANY_SIGN, REQUIRED),
    NUMBER(fy_fitted_effort_period, residual, "z − fitted.", PER_YEAR, ANY_SIGN, REQUIRED),
    NUMBER(fy_fitted_effort_period, f, "catchability × effort; null if the slope is negative.", PER_YEAR),
    NUMBER(fy_fitted_effort_period, exploitation, "Share caught in a year at that f and the estimate of m.",
           SHARE),
    END,
};

static const fy_field result[] = {
    ESTIMATE(Out, m, "Natural mortality: the intercept, with what is negative raised to 0.", PER_YEAR,
             REQUIRED),
    ESTIMATE(Out, intercept, "z at no effort.", PER_YEAR, ANY_SIGN, REQUIRED),
    ESTIMATE(Out, catchability, "The slope: fishing mortality per unit of effort.", ANY_SIGN, REQUIRED,
             UNIT_VARIES),
    NUMBER(Out, r_squared, "The squared correlation of z and effort; null with a fixed m or a constant z."),
    WHOLE(Out, df, "Periods less the parameters fitted.", REQUIRED),
    OPTION(Out, estimator, "The line that was fitted.", ESTIMATORS),
    TABLE(Out, periods, fy_fitted_effort_period, fitted_columns, "The periods, in the request's order."),
    END,
};

static const fy_warning warnings[] = {
    {"negative_m", "the intercept is below 0",
     "The intercept is negative ({value}), so m is given as 0 and the slope is kept. Send an m, such as 0, "
     "to refit the slope through it.",
     FY_SERIOUS},
    {"negative_catchability", "the slope is below 0",
     "Z falls as effort rises (the slope is {value}), so no f is given. Catchability may have changed, or "
     "effort may vary too little.",
     FY_SERIOUS},
    {"weak_relation", "the slope's limits enclose 0",
     "The limits of catchability enclose 0: these data do not show that effort raises Z, and its split into "
     "f and m is doubtful.",
     FY_SERIOUS},
    {"short_series", "there are fewer than 5 periods",
     "With so few periods ({value}), one odd value can decide the line."},
    END,
};

static const fy_refusal refusals[] = {
    {"m_with_geometric_mean", FY_CONFLICT, "/m",
     "The geometric mean line cannot have a fixed intercept. Leave out m, or use the ordinary estimator."},
    {"constant_effort", FY_NOT_ESTIMABLE, NULL,
     "Effort is the same in every period, so fishing cannot be told from natural mortality. Add periods with "
     "other efforts, or give m."},
    {"no_effort", FY_NOT_ESTIMABLE, NULL, "Effort is 0 in every period. Catchability needs some fishing."},
    {"no_correlation", FY_NOT_ESTIMABLE, NULL,
     "z and effort are uncorrelated, so the geometric mean line has no direction. Use the ordinary "
     "estimator."},
    OUT_OF_SCALE,
    END,
};

const fy_method fy_method_mortality_effort_regression = {
    .path = "/mortality",
    .name = "effort_regression",
    .summary = "M and catchability, from Z at different levels of effort.",
    .use_when = "Z is known for several years or places whose fishing effort differed widely.",
    .assumes = "Natural mortality and catchability are the same in every period, and the errors in Z are "
               "independent and of one size.",
    .trust = "Trust the limits of `ordinary` if effort is well measured; if not, it overstates M and "
             "`geometric_mean` does better.",
    .formulas = "The line is z = m + catchability · effort. With x = effort, n periods, and Sxx, Szz and Sxz "
                "the sums of squares and products about the means:\n\n"
                "| line | slope | df | se(slope) |\n"
                "| --- | --- | --- | --- |\n"
                "| `ordinary` | Sxz/Sxx | n − 2 | √(s²/Sxx) |\n"
                "| `geometric_mean` | sign(Sxz)·√(Szz/Sxx) | n − 2 | that of the ordinary slope |\n"
                "| fixed `m` | Σx(z − m)/Σx² | n − 1 | √(s²/Σx²) |\n\n"
                "s² is the line's own residual sum of squares over df. Unless it is fixed, the intercept is "
                "z̄ − slope·x̄, with se² = s²/n + x̄²·se(slope)². Limits use Student's t on df. `m` is the "
                "intercept with a negative estimate or limit raised to 0; the slope is not refitted.",
    .source = "Paloheimo 1961; Ricker 1973 and Warton et al. 2006 for the geometric mean line.",
    .example =
        "{\"method\": \"effort_regression\", \"periods\": [{\"effort\": 2.1, \"z\": 0.46}, "
        "{\"effort\": 4.8, \"z\": 0.61}, {\"effort\": 7.5, \"z\": 0.66}, {\"effort\": 11.2, \"z\": 0.93}, "
        "{\"effort\": 14, \"z\": 0.98}, {\"effort\": 9.3, \"z\": 0.84}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("periods"),
    PARTS_ABOVE,
    .draw = draw,
};
