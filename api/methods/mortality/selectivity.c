#include "core/mortality/selectivity.h"

#include "api/methods/mortality/endpoint.h"

typedef fy_selectivity_in In;
typedef fy_selectivity_out Out;

RUN(fy_selectivity, In, Out)
DRAW(fy_draw_selectivity, In, Out)

#define VARIABLES CHOICES([FY_SELECT_BY_AGE] = "age", [FY_SELECT_BY_LENGTH] = "length")
#define MODELS CHOICES([FY_SELECT_LOG_LINEAR] = "log_linear", [FY_SELECT_NORMAL] = "normal")

static const fy_field class_columns[] = {
    NUMBER(fy_selectivity_class, age, "Age in years.", AGE),
    NUMBER(fy_selectivity_class, length, "Length of the class.", IN_LENGTH, POSITIVE),
    NUMBER(fy_selectivity_class, efficiency, "The gear's catch rate over that of the reference gear.",
           .otherwise = "`cpue`/`reference_cpue`"),
    NUMBER(fy_selectivity_class, cpue, "The gear's catch rate.", UNIT_VARIES),
    NUMBER(fy_selectivity_class, reference_cpue, "The reference gear's catch rate.", UNIT_VARIES),
    END,
};

static const fy_field request[] = {
    TABLE(In, classes, fy_selectivity_class, class_columns,
          "Each age or length once, with its `efficiency` or both catch rates.", REQUIRED,
          .unless = NAMES("mode", "sd")),
    OPTION(In, by, "The variable x of the curve.", VARIABLES,
           .otherwise = "`length` if `classes` is sent with no ages, else `age`"),
    OPTION(In, model, "Efficiency changes by a steady factor with x, or rises and falls like a normal curve.",
           MODELS, .otherwise = "`log_linear`, or `normal` with `mode`"),
    NUMBER(In, mode, "The x at the peak of a known normal curve, sent in place of `classes`.", POSITIVE,
           UNIT_VARIES),
    NUMBER(In, sd, "The spread of the known curve.", POSITIVE, UNIT_VARIES),
    NUMBER(In, height, "The efficiency at its peak.", POSITIVE, .otherwise = "1"),
    NUMBERS(In, at, "The x at which to predict; required with a known curve.",
            .otherwise = "those of `classes`", UNIT_VARIES),
    NUMBER(In, reference, "The x with which the others are compared.", UNIT_VARIES, CHOSEN),
    NUMBER(In, f, "Fishing mortality at `reference`.", PER_YEAR, .needs = NAMES("reference")),
    NUMBER(In, m, "Natural mortality, for the exploitation rates.", PER_YEAR),
    CONFIDENCE(In),
    END,
};

static const fy_field x_columns[] = {
    NUMBER(fy_age_or_length, age, "Age in years, if the curve is by age.", .omit_null = true),
    NUMBER(fy_age_or_length, length, "Length, if it is by length.", IN_LENGTH, .omit_null = true),
    END,
};

static const fy_field observed_columns[] = {
    GROUP(fy_observed_efficiency, x, fy_age_or_length, x_columns),
    NUMBER(fy_observed_efficiency, efficiency, "As observed; null if `reference_cpue` is 0."),
    BOOLEAN(fy_observed_efficiency, used, "Whether it entered the fit."),
    END,
};

static const fy_field predicted_columns[] = {
    GROUP(fy_predicted_efficiency, x, fy_age_or_length, x_columns),
    ESTIMATE(fy_predicted_efficiency, efficiency, "On the curve.", REQUIRED),
    NUMBER(fy_predicted_efficiency, relative,
           "The efficiency divided by that at `reference`; null without one."),
    NUMBER(fy_predicted_efficiency, f, "`relative` × the request's `f`.", PER_YEAR),
    NUMBER(fy_predicted_efficiency, exploitation, "Share caught in a year; null without `f` and `m`.", SHARE),
    END,
};

static const fy_field result[] = {
    OPTION(Out, by, "The variable x.", VARIABLES),
    OPTION(Out, model, "The kind of curve.", MODELS),
    ESTIMATE(Out, intercept, "ln efficiency at x = 0; `log_linear` only.", ANY_SIGN, UNIT_VARIES),
    ESTIMATE(Out, slope, "Its rise for each unit of x; `log_linear` only.", ANY_SIGN, UNIT_VARIES),
    ESTIMATE(Out, mode, "The x at the peak; `normal` only.", ANY_SIGN, UNIT_VARIES),
    ESTIMATE(Out, sd, "The spread about the peak; `normal` only.", UNIT_VARIES),
    ESTIMATE(Out, height, "The efficiency at the peak; `normal` only."),
    WHOLE(Out, df, "Classes used less the parameters fitted; null for a known curve."),
    NUMBER(Out, r_squared, "Share of the variance of ln efficiency that a fitted curve explains."),
    TABLE(Out, classes, fy_observed_efficiency, observed_columns, "The classes that were sent."),
    TABLE(Out, predictions, fy_predicted_efficiency, predicted_columns, "The curve at each x of `at`."),
    END,
};

static const fy_warning warnings[] = {
    {"zeros_dropped", "a class's efficiency is 0 or undefined",
     "{value} of the classes had an efficiency or catch rate of 0, and were left out. Wider classes would "
     "keep their fish."},
    {"few_classes", "the fit has fewer than 2 degrees of freedom",
     "Only {value} classes were used, too few to show whether the curve has the right shape."},
    {"mode_outside_data", "a fitted mode lies outside the classes used",
     "The mode ({value}) lies outside the classes used, so the data do not show the peak or its height.",
     FY_SERIOUS},
    {"extrapolated", "a prediction or `reference` lies outside the classes used",
     "The curve is read outside the classes that it was fitted to, first at {value}. It may not hold there."},
    END,
};

static const fy_refusal refusals[] = {
    {"half_a_curve", FY_REQUIRED, "/classes", "Give classes, or both mode and sd of a known curve."},
    {"curve_with_classes", FY_CONFLICT, "/{text}",
     "{text} describes a known curve, and cannot be given with classes. Leave out one or the other."},
    {"mode_of_a_line", FY_CONFLICT, "/mode",
     "A log_linear curve has no mode. Leave out model, or choose normal."},
    {"nowhere_to_predict", FY_REQUIRED, "/at",
     "With a known curve, at must list the ages or lengths to predict."},
    {"at_out_of_range", FY_OUT_OF_RANGE, "/at/{row}",
     "An age runs from 0 to 500 and a length is above 0, but this is {value}. Correct it, or set by."},
    {"reference_out_of_range", FY_OUT_OF_RANGE, "/reference",
     "An age runs from 0 to 500 and a length is above 0, but reference is {value}. Correct it, or set by."},
    {"x_missing", FY_REQUIRED, "/classes/{row}/{text}", "The curve is by {text}, so every class needs one."},
    {"efficiency_missing", FY_REQUIRED, "/classes/{row}/{text}",
     "A class needs an efficiency, or both cpue and reference_cpue."},
    {"class_repeated", FY_DUPLICATE, "/classes/{row}", "An earlier class is also at {value}. Merge the two."},
    {"too_few_classes", FY_NOT_ESTIMABLE, NULL,
     "This curve needs {limit} classes with an efficiency above 0, and there are {value}. Add classes."},
    {"no_dome", FY_NOT_ESTIMABLE, NULL,
     "ln efficiency does not bend downward, so no normal curve fits it. Use the log_linear model."},
    OUT_OF_SCALE,
    END,
};

const fy_method fy_method_mortality_selectivity = {
    .path = "/mortality",
    .name = "selectivity",
    .summary =
        "One gear's efficiency against another's by age or length, and the F of partly recruited fish.",
    .use_when = "Two gears fished the same stock side by side, or a gear's normal selection curve is known.",
    .assumes = "Both gears met the same fish, and ln efficiency scatters evenly about the curve. For `f` and "
               "`exploitation`, the reference gear takes all classes equally well.",
    .trust = "Trust the limits if the model has the right shape; they do not allow for a curve that bends "
             "otherwise.",
    .formulas =
        "A class's efficiency is cpue/reference_cpue, unless it is given. Classes in which it is 0 or "
        "undefined are left out, and ln efficiency is fitted to the other n by ordinary least squares:\n\n"
        "| model | ln efficiency | df |\n"
        "| --- | --- | --- |\n"
        "| `log_linear` | intercept + slope·x | n − 2 |\n"
        "| `normal` | c₀ + c₁x + c₂x² | n − 3 |\n\n"
        "Divide the intercept and slope by ln 10 for common logarithms. The second curve is height·exp(−(x − "
        "mode)²/(2·sd²)), where\n\n"
        "    mode = −c₁/(2c₂)      sd = √(−1/(2c₂))      height = exp(c₀ − c₁²/(4c₂))\n\n"
        "Their standard errors come from the delta method. Limits use Student's t on df; those of a "
        "prediction are made on the log scale. A known curve has none.\n\n"
        "`relative` is the efficiency at x over that at `reference`, and F at x is `relative` × `f`.",
    .source = "Holt 1963; Brown et al. 1985, Tables 4 and 5.",
    .example = "{\"method\": \"selectivity\", \"reference\": 6, \"f\": 0.5, \"m\": 0.3, \"classes\": ["
               "{\"age\": 2, \"cpue\": 3.1, \"reference_cpue\": 40}, {\"age\": 3, \"cpue\": 4.4, "
               "\"reference_cpue\": 29}, "
               "{\"age\": 4, \"cpue\": 6.2, \"reference_cpue\": 18}, {\"age\": 5, \"cpue\": 5.3, "
               "\"reference_cpue\": 9.5}, "
               "{\"age\": 6, \"cpue\": 4.6, \"reference_cpue\": 4.1}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("classes"),
    PARTS_ABOVE,
    .draw = draw,
    CONDITIONS({"m", "f is given"}),
};
