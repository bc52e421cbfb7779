#include "api/declare.h"
#include "api/registry.h"

const fy_endpoint fy_endpoint_mortality = {
    .path = "/mortality",
    .title = "Mortality and selectivity",
    .question = "How many fish die each year, and how much of that is due to fishing?",
    .headline = NAMES("z", "f"),
    .guide =
        "| you have | method | it gives |\n"
        "| --- | --- | --- |\n"
        "| two of Z, F, M and exploitation, in any form | `rates` | all the other forms |\n"
        "| CPUE at age in successive years | `cohort_cpue`, with `calibrated` limits | Z by age and year, "
        "with any recruitment |\n"
        "| age compositions without effort | `age_ratios` | Z by age, if recruitment is steady |\n"
        "| Z at several levels of effort | `effort_regression` | M and catchability |\n"
        "| effort and stock density by zone | `fishing_intensity` | the effort that an average fish meets |\n"
        "| two gears' catch rates by age or length | `selectivity` | relative efficiency, and F by class |\n"
        "| lengths caught by each mesh of a gang | `gillnet_selectivity`, with `calibrated` limits | "
        "selection curves |\n"
        "| only longevity, growth or maturity | `natural` | empirical estimates of M |\n\n"
        "For one Z from a single age composition, see `/catchcurve`.\n\n"
        "The methods feed one another. The `years` of `cohort_cpue`, with an `effort` added to each, are the "
        "`periods` of `effort_regression`; the `predictions` of `selectivity` by age are the "
        "`efficiency_at_age` of `cohort_cpue`.\n\n"
        "Fishing and natural deaths act together through the year, so Z = F + M, and the exploitation rate "
        "is u(f, m) = f (1 − e^−z)/z.",
};
