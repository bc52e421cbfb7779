#include "api/methods/growth/endpoint.h"

RUN(fy_gompertz, fy_growth_curve_in, fy_growth_curve_out)

const fy_method fy_method_growth_gompertz = {
    GROWTH_CURVE("gompertz"),
    .summary = "Length at age, and age at length, on an S-shaped curve that is steepest at 37% of `linf`.",
    .use_when = "You have ages and lengths, and growth speeds up at first, as in very young fish.",
    .trust = "Trust the limits from about 15 fish up if `error` matches the scatter; ageing error pulls "
             "`linf` below them.",
    .formulas = "    L = linf·exp(−exp(−k·(age − t0)))      age = t0 − ln(−ln(length/linf))/k\n\n"
                "`t0` is the age of fastest growth. The fit, its limits and `aic` are as for "
                "`von_bertalanffy`.",
    .source = "Ricker 1979; Katsanevakis 2006.",
    .recommended = true,
    .run = run,
    CONDITIONS({"means error", "fish is given"}, {"resamples seed", "interval is bootstrap"}),
};
