#include "core/catchcurve/chapman_robson.h"

#include "api/methods/catchcurve/endpoint.h"

typedef fy_chapman_robson_out Out;

RUN(fy_chapman_robson, fy_catch_curve_in, Out)
DRAW(fy_draw_chapman_robson, fy_catch_curve_in, Out)

/* Past this, redrawing fish would give under 91% of the corrected standard error. */
static bool scatters_by_chance(const void *in, const void *out) {
    (void)in;
    return ((const Out *)out)->dispersion <= 1.2;
}

static const fy_field result[] = {
    GROUP(Out, curve, fy_catch_curve, fy_catch_curve_result),
    NUMBER(Out, dispersion, "Scatter about the curve, over that of pure sampling (ĉ).", REQUIRED),
    END,
};

static const fy_warning warnings[] = {
    OVERDISPERSED, UNEVEN_YEAR_CLASSES, TRUNCATED_AGES, LIMB_WARNINGS, END,
};

static const fy_refusal refusals[] = {
    TOO_FEW_FISH,
    LIMB_REFUSALS,
    END,
};

const fy_method fy_method_catchcurve_chapman_robson = {
    .path = "/catchcurve",
    .name = "chapman_robson",
    .summary = "Z from the mean age of fully recruited fish, corrected for bias and over-dispersion.",
    .use_when = "Fish were counted at age, and year classes are about equal.",
    .assumes = "Recruitment and mortality are steady over the ages used, every one of those ages is equally "
               "catchable, and the counts are numbers of fish.",
    .trust = "Trust the limits from 40 fish up if year classes are equal and ages are right; if year classes "
             "vary, use `poisson`.",
    .formulas = "Number the K ages of the limb j = 0 … K − 1, with counts cⱼ, n = Σcⱼ and T = Σj·cⱼ.\n\n"
                "    S = T/(n + T − 1)\n"
                "    z = −ln S − (n − 1)(n − 2)/(n(T + 1)(n + T − 1))\n"
                "    fittedⱼ = n(1 − S)·S^j      ĉ = Σ((cⱼ − fittedⱼ)²/fittedⱼ)/(K − 1)      c = max(1, ĉ)\n"
                "    se(z) = (1 − S)·√(c/(nS))   se(S) = √(c·S·(S − (T − 1)/(n + T − 2)))\n\n"
                "The limits are normal. `survival` is S, which is unbiased; its limits come from those of z.",
    .source = "Chapman and Robson 1960; Hoenig, Lawing and Hoenig 1983; Smith et al. 2012.",
    .example = "{\"method\": \"chapman_robson\", \"m\": 0.2, \"ages\": [{\"age\": 2, \"count\": 96}, "
               "{\"age\": 3, \"count\": 120}, {\"age\": 4, \"count\": 61}, {\"age\": 5, \"count\": 28}, "
               "{\"age\": 6, \"count\": 17}, {\"age\": 7, \"count\": 6}, {\"age\": 8, \"count\": 4}]}",
    .recommended = true,
    .quick = true,
    .request = SHAPE(fy_catch_curve_in, fy_catch_curve_request),
    .result = SHAPE(Out, result),
    .main_table = NAMES("ages", "fish"),
    .warnings = warnings,
    .refusals = refusals,
    .run = run,
    .draw = draw,
    .sample = {NAMES("ages", "fish"), "year", "count", scatters_by_chance},
};
