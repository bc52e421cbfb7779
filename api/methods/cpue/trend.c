#include "core/cpue/trend.h"

#include "api/declare.h"

typedef fy_cpue_trend_in In;
typedef fy_cpue_trend_out Out;

RUN(fy_cpue_trend, In, Out)
DRAW(fy_draw_cpue_trend, In, Out)

#define MODELS CHOICES([FY_TREND_LOG_LINEAR] = "log_linear", [FY_TREND_LINEAR] = "linear")

static const fy_field year_columns[] = {
    NUMBER(fy_trend_point, year, "The year; a fraction places a survey within it.", YEAR, REQUIRED),
    NUMBER(fy_trend_point, cpue,
           "The index. A row without it is a gap or a forecast, and only gets a fitted value.", UNIT_VARIES),
    END,
};

static const fy_field request[] = {
    TABLE(In, years, fy_trend_point, year_columns, "The series, with a `cpue` in at least 3 rows.", REQUIRED,
          .unique = NAMES("year")),
    OPTION(In, model, "Change by a steady share each year, or by a steady amount.", MODELS,
           .fallback = "log_linear"),
    NUMBER(In, offset, "Added to each `cpue` before its logarithm is taken.", .fallback = "0", CHOSEN),
    NUMBER(In, base_year, "Where the intercept is taken.", YEAR, .otherwise = "the first year with a `cpue`",
           CHOSEN),
    CONFIDENCE(In),
    END,
};

static const fy_field year_results[] = {
    NUMBER(fy_trend_year, year, "The year.", REQUIRED),
    NUMBER(fy_trend_year, cpue, "The index, as given.", UNIT_VARIES),
    ESTIMATE(fy_trend_year, fitted,
             "The index on the line, with the limits of the line and not of a new survey.", REQUIRED,
             UNIT_VARIES),
    NUMBER(fy_trend_year, residual, "Y − Ŷ, on the scale of the fit; null without a `cpue`.", UNIT_VARIES),
    END,
};

static const fy_field result[] = {
    ESTIMATE(Out, annual_change, "Change in a year, as a share: −0.1 is a fall of 10%.", REQUIRED, ANY_SIGN),
    ESTIMATE(Out, slope, "β, on the scale of the fit.", REQUIRED, UNIT_VARIES, ANY_SIGN),
    ESTIMATE(Out, intercept, "α, the line at `base_year`, on that scale.", REQUIRED, UNIT_VARIES, ANY_SIGN),
    NUMBER(Out, p_value, "Two-sided t test of no trend; null if the index never changes."),
    NUMBER(Out, r_squared, "Share of the variation that the line explains."),
    NUMBER(Out, residual_sd, "Scatter about the line.", REQUIRED, UNIT_VARIES),
    NUMBER(Out, durbin_watson,
           "Near 2 if the residuals are independent, near 0 if they come in runs; null for a perfect fit."),
    WHOLE(Out, df, "Years with a `cpue`, less 2.", REQUIRED),
    OPTION(Out, model, "The model that was fitted.", MODELS),
    NUMBER(Out, base_year, "Where the intercept is taken.", REQUIRED),
    TABLE(Out, years, fy_trend_year, year_results, "Every row, with its smoothed value."),
    END,
};

static const fy_warning warnings[] = {
    {"short_series", "fewer than 5 years have a `cpue`",
     "Only {value} years have a cpue, so one odd year can decide the trend."},
    {"autocorrelated", "8 or more years give a `durbin_watson` below 1",
     "The residuals come in runs (Durbin–Watson {value}), so the limits are too narrow and p_value is too "
     "small."},
    {"negative_fit", "a fitted value is below 0",
     "The fitted index is below 0 in {value}, so the line does not hold there.", FY_SERIOUS},
    {"extrapolated", "a row lies before the first `cpue` or after the last",
     "Fitted values outside {value} to {limit} assume that the trend holds beyond the data."},
    END,
};

static const fy_refusal refusals[] = {
    {"few_years", FY_NOT_ESTIMABLE, NULL, "A trend needs a cpue in at least 3 years, not {value}."},
    {"log_of_zero", FY_NOT_ESTIMABLE, NULL,
     "The cpue of {value} is 0, which has no logarithm. Give an offset above 0, or use the linear model."},
    {"no_catch", FY_NOT_ESTIMABLE, NULL,
     "Every cpue is 0, so there is no level against which to measure a change."},
    END,
};

const fy_method fy_method_cpue_trend = {
    .path = "/cpue",
    .name = "trend",
    .summary = "The rate at which an index has risen or fallen, and its smoothed value in each year.",
    .use_when = "You have an index for 3 or more years, such as the `years` that `index` gives.",
    .assumes = "The rate of change is steady, catchability has not drifted, and the years scatter about the "
               "line independently and equally.",
    .trust = "Trust the limits if years scatter independently; runs of good and bad years make them far too "
             "narrow, often with no warning.",
    .formulas = "Y = α + β x is fitted by least squares to the n rows with a `cpue`, where x = `year` − "
                "`base_year`. With s² = RSS/(n − 2), the line at x has σ² = s² (1/n + (x − x̄)²/Σ(x − x̄)²). "
                "Limits use Student's t on n − 2 degrees of freedom.\n\n"
                "- `log_linear`: Y = ln(cpue + c), for offset c. `annual_change` is exp(β) − 1, and `fitted` "
                "is exp(Ŷ) − c, a median with no correction for bias. Their limits are those of β and Ŷ, "
                "transformed alike. To compare with a line in common logarithms, divide α and β by ln 10.\n"
                "- `linear`: Y = cpue. `annual_change` is β/Ȳ, with se² = se(β)²/Ȳ² + β² s²/(n Ȳ⁴).\n\n"
                "`durbin_watson` is Σ (eᵢ − eᵢ₋₁)²/RSS over the residuals e in order of year.",
    .source = "Draper and Smith 1998; Brown et al. 1985, Table 2; Peck 1974.",
    .example = "{\"method\": \"trend\", \"years\": [{\"year\": 2019, \"cpue\": 41}, "
               "{\"year\": 2020, \"cpue\": 33}, {\"year\": 2021}, {\"year\": 2022, \"cpue\": 27}, "
               "{\"year\": 2023, \"cpue\": 19}, {\"year\": 2024, \"cpue\": 18}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("years"),
    PARTS_ABOVE,
    .draw = draw,
    CONDITIONS({"offset", "model is log_linear"}),
};
