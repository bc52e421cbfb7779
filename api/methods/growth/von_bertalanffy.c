#include "api/methods/growth/endpoint.h"

RUN(fy_von_bertalanffy, fy_growth_curve_in, fy_growth_curve_out)

const fy_method fy_method_growth_von_bertalanffy = {
    GROWTH_CURVE("von_bertalanffy"),
    .summary = "Length at age, and age at length, on a curve that rises ever more slowly.",
    .use_when = "You have ages and lengths, of single fish or as means, from young fish to old; or a "
                "published curve.",
    .trust = "Trust the limits from about 15 fish up if `error` matches the scatter; ageing error pulls "
             "`linf` below them.",
    .formulas =
        "    L = linf·(1 − exp(−k·(age − t0)))      age = t0 − ln(1 − length/linf)/k\n\n"
        "With w = `count`, the fit minimises RSS = Σw·(length − L)², or Σw·(ln length − ln L)² if the error "
        "is "
        "multiplicative. It scans k and refines every dip, so it needs no starting values. There is taken to "
        "be no curve if RSS is least at a `linf` over 1,000 times the longest fish, or at a fitted k under "
        "0.001/(range of ages) or over 20/(gap between the two youngest ages).\n\n"
        "Let n be Σw, or the number of rows with `means`, p the number of fitted parameters, and J the "
        "derivative of L (or ln L) by them:\n\n"
        "    df = n − p      σ² = RSS/df      V = σ²·(JᵀWJ)⁻¹\n"
        "    aic = n·(ln(2π·RSS/n) + 1) + 2(p + 1)\n\n"
        "Standard errors are by the delta method, and limits use Student's t on df. With `means`, `aic` is "
        "less Σ ln w. If multiplicative it gains 2Σw·ln length (2Σ ln length with `means`), so that it "
        "compares across both errors and all three curves.\n\n"
        "The bootstrap draws n fish with replacement (rows, with `means`) and refits from the full fit, "
        "dropping resamples that have no curve. Parameters and predicted lengths take the resamples' "
        "standard "
        "deviation and percentiles; predicted ages keep their delta limits. Rows × `resamples` may be 5·10⁷ "
        "at most.",
    .source = "von Bertalanffy 1938; Beverton and Holt 1957; Kimura 1980.",
    .recommended = true,
    .run = run,
    CONDITIONS({"means error", "fish is given"}, {"resamples seed", "interval is bootstrap"}),
};
