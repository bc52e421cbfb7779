#include "api/methods/growth/endpoint.h"

RUN(fy_logistic_growth, fy_growth_curve_in, fy_growth_curve_out)

const fy_method fy_method_growth_logistic = {
    GROWTH_CURVE("logistic"),
    .summary = "Length at age, and age at length, on an S-shaped curve that is steepest at half of `linf`.",
    .use_when = "You have ages and lengths, and growth speeds up until the fish are about half grown.",
    .trust = "Trust the limits from about 15 fish up if `error` matches the scatter; ageing error pulls "
             "`linf` below them.",
    .formulas = "    L = linf/(1 + exp(−k·(age − t0)))      age = t0 − ln(linf/length − 1)/k\n\n"
                "`t0` is the age of fastest growth. The fit, its limits and `aic` are as for "
                "`von_bertalanffy`.",
    .source = "Ricker 1979; Katsanevakis 2006.",
    .recommended = true,
    .run = run,
    CONDITIONS({"means error", "fish is given"}, {"resamples seed", "interval is bootstrap"}),
};
