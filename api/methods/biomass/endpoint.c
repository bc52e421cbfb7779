#include "api/methods/biomass/endpoint.h"

#include "api/registry.h"

const fy_endpoint fy_endpoint_biomass = {
    .path = "/biomass",
    .title = "Abundance and biomass",
    .question = "How many fish are in the stock, and what do they weigh?",
    .headline = NAMES("msy", "spawning_biomass", "biomass"),
    .guide = "| If you have | use |\n"
             "| --- | --- |\n"
             "| trawl tows over known ground | `swept_area`, with `calibrated` limits |\n"
             "| one year's catch at age, and its fishing rates | `exploitation` |\n"
             "| net catch rates, and a few known densities | `index_regression` |\n"
             "| planting records | `stocking` |\n"
             "| an earlier year's stock at age | `projection` |\n"
             "| a survey that misses the young | `back_projection` |\n"
             "| yearly catches, samples of their ages, and effort or a survey | `catch_at_age` |\n"
             "| a full table of catch at age, a survey, and selectivity that drifts | `state_space` |\n"
             "| catch at age alone, over many years | `cohort_analysis` |\n"
             "| yearly landings and an index, but no ages | `surplus_production` |\n\n"
             "`abundance` and `biomass` are null where the inputs do not yield them, and so is any sum with "
             "a null term. Rows of `ages` repeat their `weight`, so the rows of one district and year can be "
             "posted to `/quota`.\n\n"
             "**Survival at age** (`stocking`, `projection`, `back_projection`). S(a) leads from age a to "
             "a + 1. It is the row's `survival` or exp(−`z`), or else the request's.\n\n"
             "**Propagated error** (those three and `exploitation`). se² = Σ (∂estimate/∂θ)² se(θ)² over "
             "the uncertain inputs θ, which are taken as independent. A rate given once for all ages is one "
             "input. The limits are log-normal, with the normal quantile. If no input in use has a standard "
             "error, no result has one; if only some do, the others count as exact.",
};

const fy_field fy_stock_size_fields[] = {
    ESTIMATE(fy_stock_size, abundance, "Number of fish; null if only their weight is known.", IN_FISH),
    ESTIMATE(fy_stock_size, biomass, "Their weight; null if only their number is known.", IN_WEIGHT),
    END,
};

const fy_field fy_counted_stock_fields[] = {
    ESTIMATE(fy_stock_size, abundance, "Number of fish.", REQUIRED, IN_FISH),
    ESTIMATE(fy_stock_size, biomass, "Their weight; null if a `weight` is missing.", IN_WEIGHT),
    END,
};

/* clang-format off */
#define SURVIVAL_FIELDS(survival_doc) \
    NUMBER(fy_given_survival, survival, survival_doc, POSITIVE, SHARE), \
    NUMBER(fy_given_survival, z, "Total mortality, in place of `survival`.", PER_YEAR, .excludes = NAMES("survival")), \
    NUMBER(fy_given_survival, survival_se, "Standard error of `survival`.", .needs = NAMES("survival"), SE_OF("survival")), \
    NUMBER(fy_given_survival, z_se, "Standard error of `z`.", PER_YEAR, .needs = NAMES("z"), SE_OF("z"))
/* clang-format on */

const fy_field fy_age_survival_fields[] = {SURVIVAL_FIELDS("Share that lives to the next age."), END};

const fy_field fy_common_survival_fields[] = {
    SURVIVAL_FIELDS("Share that lives a year, at ages with no rate of their own."), END};
