#include "core/markrecapture/depletion.h"

#include "api/methods/markrecapture/endpoint.h"

typedef fy_depletion_in In;
typedef fy_depletion_out Out;

RUN(fy_depletion, In, Out)
DRAW(fy_draw_depletion, In, Out)

#define ESTIMATORS CHOICES([FY_DEPLETION_LESLIE] = "leslie", [FY_DEPLETION_DELURY] = "delury")
#define INTERVALS \
    CHOICES([FY_INTERVAL_FIELLER] = "fieller", [FY_INTERVAL_LOG] = "log", [FY_INTERVAL_NORMAL] = "normal")

static const fy_field period_columns[] = {
    SAMPLE_COLUMN(fy_depletion_period),
    NUMBER(fy_depletion_period, caught, "Fish caught in the period.", .key = "catch", REQUIRED, IN_FISH),
    NUMBER(fy_depletion_period, effort, "Effort spent in it.", POSITIVE, .all_or_none = true,
           .fallback = "1"),
    END,
};

static const fy_field request[] = {
    TABLE(In, samples, fy_depletion_period, period_columns, "The periods of fishing.", REQUIRED,
          .unique = NAMES("sample")),
    OPTION(In, estimator, "Leslie's regresses on the catch so far, and DeLury's on the effort so far.",
           ESTIMATORS, .fallback = "leslie"),
    BOOLEAN(In, midpoint,
            "Count half of a period's own catch or effort as past, which makes catchability an instantaneous "
            "rate.",
            .fallback = "true"),
    OPTION(In, interval, "The kind of limits for abundance.", INTERVALS,
           .otherwise = "fieller for leslie, log for delury"),
    GROUP(In, scales, fy_abundance_scales, fy_abundance_scales_fields),
    CONFIDENCE(In),
    END,
};

static const fy_field row_columns[] = {
    SORT_KEY(fy_depletion_row, sample, "The period.", REQUIRED),
    NUMBER(fy_depletion_row, caught, "Fish caught.", .key = "catch", REQUIRED, IN_FISH),
    NUMBER(fy_depletion_row, effort, "Effort spent.", REQUIRED),
    NUMBER(fy_depletion_row, cpue, "Catch per effort.", REQUIRED, UNIT_VARIES),
    NUMBER(fy_depletion_row, cumulative, "The catch so far for `leslie`, or the effort for `delury` (x).",
           REQUIRED),
    NUMBER(fy_depletion_row, fitted_cpue, "Catch per effort on the line.", REQUIRED),
    END,
};

static const fy_field result[] = {
    GROUP(Out, stock, fy_scaled_abundance, fy_scaled_abundance_fields),
    ESTIMATE(Out, catchability, "Fishing mortality for each unit of effort (q).", REQUIRED, UNIT_VARIES),
    OPTION(Out, estimator, "The estimator used.", ESTIMATORS, REQUIRED),
    OPTION(Out, interval, "The kind of limits for abundance.", INTERVALS, REQUIRED),
    BOOLEAN(Out, midpoint, "Whether half of each period counted as past."),
    NUMBER(Out, intercept, "The line's y before any fishing (a).", REQUIRED, UNIT_VARIES, ANY_SIGN),
    NUMBER(Out, r_squared, "Share of the variance in y that the line explains.", REQUIRED),
    WHOLE(Out, df, "Periods fitted, less 2.", REQUIRED),
    NUMBER(Out, caught, "The total catch.", .key = "catch", REQUIRED, IN_FISH),
    TABLE(Out, samples, fy_depletion_row, row_columns, "The periods in order."),
    END,
};

static const fy_warning warnings[] = {
    {"weak_relation", "the limits of catchability reach 0",
     "The fall in catch per effort could be chance, so abundance may be far higher than estimated.",
     FY_SERIOUS},
    {"zeros_dropped", "`delury` leaves out a period with no catch",
     "Periods with no catch, such as {text}, have no logarithm and were left out. leslie keeps them."},
    CATCH_EXCEEDS_ABUNDANCE,
    UNBOUNDED_ABUNDANCE,
    END,
};

static const fy_refusal refusals[] = {
    MIXED_SAMPLES,
    {"delury_with_fieller", FY_CONFLICT, "/interval",
     "Fieller's limits suit leslie only. With delury, use log or normal."},
    {"too_few_periods", FY_NOT_ESTIMABLE, NULL,
     "The line needs 3 or more periods (for delury, with a catch), not {value}. For two equal passes, use "
     "removal."},
    {"no_decline", FY_NOT_ESTIMABLE, NULL,
     "Catch per effort does not fall, so fishing has not measurably reduced the stock. Check the order of "
     "the periods."},
    {"overflow", FY_NOT_ESTIMABLE, NULL,
     "The catches or efforts are too large or too small to compute with. Check their units."},
    END,
};

const fy_method fy_method_markrecapture_depletion = {
    .path = "/markrecapture",
    .name = "depletion",
    .summary = "Abundance when fishing began, and catchability, from a falling catch per effort.",
    .use_when =
        "Fishing took a large share of a stock within a short season, with effort that may have varied.",
    .assumes = "Only fishing changes the stock, all of the catch is recorded, and catchability is constant.",
    .trust = "Trust `fieller` limits if catchability is steady and alike for all fish; if some are harder to "
             "catch, N lies above them.",
    .formulas =
        "`leslie` fits y = cpue to x = the catch so far. `delury` fits y = ln cpue to x = the effort so far, "
        "over the periods with a catch. Least squares on n points gives the intercept a, the slope −q, the "
        "residual variance s² and Sxx = Σ(x − x̄)². Student's t has n − 2 degrees of freedom.\n\n"
        "    leslie   N = a/q        se = (s/q)·√(1/n + (N − x̄)²/Sxx)\n"
        "    delury   N = exp(a)/q   se = s·N·√(1/n + (x̄ − 1/q)²/Sxx)\n\n"
        "`normal` limits are N ± t·se, and `log` limits N·exp(± t·se/N). For `fieller`,\n\n"
        "    g = q² − t²s²/Sxx      c = ȳ² − t²s²/n      H = ȳq + √((ȳq)² − gc)\n"
        "    lower = x̄ + c/H, or 0 if H is not real      upper = x̄ + H/g, or null if g ≤ 0\n\n"
        "A lower limit is raised to the lesser of N and the total catch. The limits of q are q ± t·s/√Sxx, "
        "not "
        "below 0.",
    .source = "Leslie and Davis 1939; DeLury 1947, 1951; Ricker 1975, ch. 6; Seber 1982, ch. 7.",
    .example = "{\"method\": \"depletion\", \"samples\": [{\"catch\": 410, \"effort\": 20}, {\"catch\": 385, "
               "\"effort\": 24}, {\"catch\": 230, \"effort\": 18}, {\"catch\": 221, \"effort\": 22}, "
               "{\"catch\": 148, \"effort\": 20}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("samples"),
    PARTS_ABOVE,
    .draw = draw,
    .replication = FY_KEEP_DATA,
};
