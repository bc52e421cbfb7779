#include "api/registry.h"

const fy_endpoint fy_endpoint_biomass = {
    .path = "/biomass",
    .title = "Abundance and biomass",
    .question = "How many fish are in the stock, and what do they weigh?",
    .guide =
        "Choose by the data that you have: trawl tows over known ground, `swept_area`; one year's catch at "
        "age with "
        "its fishing rates, `exploitation`; net catch rates with a few known densities, `index_regression`; "
        "planting records, `stocking`; an earlier year's stock, `projection`; a survey that misses the "
        "young, "
        "`back_projection`; catch at age over many years, `cohort_analysis`; yearly landings and an index, "
        "with no "
        "ages, `surplus_production`.\n\n"
        "`abundance` and `biomass` are null where the inputs do not yield them, and so is any sum with a "
        "null term. "
        "Rows of `ages` repeat their `weight`, so one district's or year's rows can be posted to "
        "`/quota`.\n\n"
        "**Survival at age** (`stocking`, `projection`, `back_projection`). S(a) leads from age a to a + 1. "
        "It is "
        "the row's `survival` or exp(−`z`), or else the request's.\n\n"
        "**Propagated error** (those three and `exploitation`). se² = Σ (∂estimate/∂θ)² se(θ)² over the "
        "uncertain "
        "inputs θ, which are taken as independent. A rate given once for all ages is one input. The limits "
        "are "
        "log-normal, with the normal quantile. If no input in use has a standard error, no result has one; "
        "if only "
        "some do, the others count as exact.",
};
