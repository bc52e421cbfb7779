#include "core/catchcurve/regression.h"

#include "api/methods/catchcurve/endpoint.h"

typedef fy_curve_regression_in In;
typedef fy_curve_regression_out Out;

RUN(fy_curve_regression, In, Out)
DRAW(fy_draw_curve_regression, In, Out)

static const fy_field request[] = {
    GROUP(In, curve, fy_catch_curve_in, fy_catch_curve_request),
    BOOLEAN(In, weighted, "Discount the thin old ages, which is better for fish counted.",
            .fallback = "false"),
    INTERVAL_FIELD(In),
    END,
};

static const fy_field result[] = {
    GROUP(Out, curve, fy_catch_curve, fy_catch_curve_result),
    BOOLEAN(Out, weighted, "Whether the fit was weighted."),
    NUMBER(Out, intercept, "The line's ln count at age 0.", REQUIRED, UNIT_VARIES, ANY_SIGN),
    NUMBER(Out, r_squared, "Share of the variance in ln count that the line explains."),
    NUMBER(Out, residual_sd, "Scatter about the line; null with two points.", UNIT_VARIES),
    WHOLE(Out, df, "Points less 2.", REQUIRED),
    INTERVAL_USED(Out),
    END,
};

static const fy_warning warnings[] = {
    ZEROS_DROPPED,
    THIN_TAIL,
    LIMB_WARNINGS,
    END,
};

static const fy_refusal refusals[] = {
    NO_WEIGHT,
    POISSON_REFUSALS,
    LIMB_REFUSALS,
    END,
};

const fy_method fy_method_catchcurve_regression = {
    .path = "/catchcurve",
    .name = "regression",
    .summary = "Z from a line through log count at age, ordinary or weighted.",
    .use_when = "The ages are percentages or catch rates, or an older report is to be repeated.",
    .assumes =
        "Recruitment and mortality are steady over the ages used, and every one of those ages is equally "
        "catchable.",
    .trust = "Trust only `calibrated` limits: with thin old ages the line is too flat, and its normal limits "
             "miss about half the time.",
    .formulas =
        "The points are (x, y) = (age, ln count) for the n ages on the limb that hold fish. With weights w, "
        "and means weighted by them:\n\n"
        "    z = −Σw(x − x̄)(y − ȳ)/Sxx      Sxx = Σw(x − x̄)²\n"
        "    se = s/√Sxx                    s² = Σw·residual²/(n − 2)\n\n"
        "The limits use Student's t on n − 2 degrees of freedom. The ordinary fit has w = 1. The weighted "
        "fit takes as w the y that the ordinary fit predicts, and drops points where that is not "
        "positive.\n\n`calibrated` limits are those of `poisson` for the same limb, stretched if need be to "
        "hold this estimate. Older ages count as empty only if the last has under 5 fish. Counts that are "
        "not whole are scaled so that the least is one fish if they have a `thin_tail`, and otherwise keep "
        "the normal limits.",
    .source = "Ricker 1975, ch. 2; Maceina and Bettoli 1998; Smith et al. 2012.",
    .example = "{\"method\": \"regression\", \"interval\": \"calibrated\", \"min_age\": 3, \"ages\": "
               "[{\"age\": 3, \"count\": 120}, "
               "{\"age\": 4, \"count\": 61}, {\"age\": 5, \"count\": 28}, {\"age\": 6, \"count\": 17}]}",
    .quick = true,
    .main_table = NAMES("ages", "fish"),
    PARTS_ABOVE,
    .draw = draw,
};
