#include "core/quota/projection.h"

#include "api/methods/quota/endpoint.h"
#include "api/methods/quota/fitted_stock.h"
#include "api/methods/quota/projection_tables.h"
#include "api/methods/quota/rule_fields.h"
#include "api/methods/ypr/endpoint.h"

typedef fy_quota_projection_in In;
typedef fy_quota_projection_out Out;
typedef fy_quota_projection_age Age;
typedef fy_quota_projected_year Year;

RUN(fy_quota_projection, In, Out)

static bool lighten(void *in) {
    return fy_lighten_projection(in);
}

static void restore(const void *full, const void *light, void *replicate) {
    fy_restore_buffer(full, light, replicate);
}

static bool draw_ages(fy_arena *arena, void *in, fy_random *random) {
    return fy_draw_correlated_ages(&(fy_work){arena}, in, random);
}

static const fy_field age_columns[] = {
    AGE_COLUMN(Age),
    NUMBER(Age, abundance, "Fish at the start of the first year.", REQUIRED, IN_FISH),
    NUMBER(Age, cv, "Its coefficient of variation, on top of `abundance_cv`.", CV("abundance"),
           .draws_together = draw_ages),
    NUMBER(Age, weight, "Mean weight of a fish in the catch.", POSITIVE, IN_WEIGHT,
           .otherwise = "the mean of the `fleets`; required without them"),
    M_COLUMN(Age),
    NUMBER(Age, selectivity, "Part of the full F that this age bears.", FRACTION, .all_or_none = true,
           .otherwise = "1"),
    NUMBER(Age, spawning_weight, "Mean weight of a fish at spawning.", POSITIVE, IN_WEIGHT,
           .all_or_none = true, .otherwise = "`weight`"),
    MATURITY_COLUMN(Age),
    END,
};

#define INTERVALS CHOICES([FY_INTERVAL_PERCENTILE] = "percentile", [FY_INTERVAL_CALIBRATED] = "calibrated")

static const fy_field request[] = {
    TABLE(In, ages, Age, age_columns, "The stock at age.", REQUIRED, .unless = NAMES("stock"),
          .unique = NAMES("age")),
    OBJECT(In, stock, fy_quota_fitted_stock, fy_fitted_stock_fields,
           "The `next_year` of a catch-at-age fit, whole. Whatever else the request gives stands over it.",
           SUPPLIED_BY_A_FIT, .edition = 2),
    CORRELATIONS_FIELD(In, .edition = 2),
    SPAWNING_TIME_FIELD(In, .edition = 2),
    OBJECT(In, rule, fy_quota_rule, fy_quota_rule_fields, "The harvest rule.", REQUIRED, CHOSEN),
    TABLE(In, options, fy_quota_option, fy_quota_option_columns,
          "Other rules to compare for the first year. Each takes the place of `rule`, and all else stays the "
          "same.",
          .most = 30, .unique = NAMES("name"), CHOSEN, .edition = 2),
    TABLE(In, years, fy_quota_seen_recruits, fy_quota_seen_recruits_columns,
          "Year classes that a survey has already seen, in place of `recruits`. A row for the first year "
          "replaces the youngest age's `abundance` and `cv`.",
          .most = 200, .unique = NAMES("year"), .edition = 2),
    TABLE(
        In, fleets, fy_next_year_fleet, fy_quota_fleet_columns,
        "Each fleet's selectivity and weight at age, in place of those of `ages`. A fleet takes the part of "
        "the quota that `shares` gives its name.",
        .most = 2400, .unique = NAMES("name", "age"), .needs = NAMES("shares"), .edition = 2),
    M_FIELD(In),
    NUMBER(In, maturity_age, "Whole ages from this one up are mature.", AGE),
    NUMBER(
        In, entry_age,
        "Nothing younger is caught: each age's selectivity is multiplied by the part of its year that lies "
        "past this. /ypr gives the one for a size limit.",
        AGE),
    PLUS_GROUP_FIELD(In),
    WHOLE(In, year, "The first year's label.", YEAR, .fallback = "1"),
    WHOLE(In, horizon, "Number of years.", .min = 1, .max = 50, .fallback = "1"),
    NUMBER(In, recruits, "Fish that enter the youngest age in each later year.",
           .otherwise = "the youngest row's `abundance`", IN_FISH),
    OPTION(In, quota_in, "Whether the allowable catch and the quotas count weight or fish.", MEASURES,
           .fallback = "weight", .fish_choice = "number"),
    NUMBER(In, max_change, "Largest change in the quota, as a fraction of the year before's.", CHOSEN),
    NUMBER(In, previous_quota, "The quota before the first year, for `max_change` and `options`.", POSITIVE,
           IN_WEIGHT, QUOTA_AMOUNT, CHOSEN),
    NUMBER(In, f_limit, "An F that should not be exceeded.", POSITIVE, F_RANGE, CHOSEN),
    NUMBER(In, spawning_biomass_limit, "A spawning biomass that each year should leave.", POSITIVE, IN_WEIGHT,
           CHOSEN),
    NUMBER(In, abundance_cv, "Uncertainty of the starting stock: one draw for all ages.", CV("abundance")),
    NUMBER(In, m_cv, "Uncertainty of natural mortality: one draw for all ages and years.", CV("m")),
    NUMBER(In, recruits_cv, "Variation of `recruits`: one draw for each year.", CV("recruits")),
    NUMBER(In, p_star, "Accepted chance that the first year's catch passes a limit. It needs a cv.", POSITIVE,
           .max = 0.5, CHOSEN, .is_risk = true),
    OPTION(In, interval,
           "How a `cv` column is drawn: about each age as its median, or `calibrated` for ages that are "
           "unbiased estimates, as from a survey.",
           INTERVALS, .fallback = "percentile"),
    GROUP(In, resampling, fy_resampling, fy_resampling_fields),
    GROUP(In, terms, fy_quota_terms, fy_quota_terms_in_weight),
    CONFIDENCE(In),
    END,
};

#define YEARLY(quantity, name, ...) SPREAD(Year, of[FY_YEARLY_##quantity], __VA_ARGS__, .key = name)

static const fy_field year_columns[] = {
    WHOLE(Year, year, "The year.", REQUIRED),
    YEARLY(ABUNDANCE, "abundance", "Fish at its start.", REQUIRED, IN_FISH),
    YEARLY(BIOMASS, "biomass", "Their weight.", IN_WEIGHT, REQUIRED, FOLLOWED),
    YEARLY(SPAWNING_BIOMASS, "spawning_biomass", "Mature fish at spawning; null without maturity.", IN_WEIGHT,
           FOLLOWED),
    YEARLY(SPAWNING_BIOMASS_AFTER, "spawning_biomass_after", "The same in the next year.", IN_WEIGHT),
    YEARLY(QUOTA, "quota", "The year's quota, before any rounding.", IN_WEIGHT, REQUIRED, QUOTA_AMOUNT,
           FOLLOWED),
    YEARLY(F, "f", "The F that takes it, up to 10.", PER_YEAR, REQUIRED),
    YEARLY(ANNUAL_MORTALITY, "annual_mortality", "Share that dies, at the fished age where it is highest.",
           REQUIRED, SHARE),
    YEARLY(CATCH, "catch", "Fish caught.", REQUIRED, IN_FISH),
    YEARLY(CATCH_WEIGHT, "catch_weight", "Their weight.", IN_WEIGHT, REQUIRED),
    NUMBER(Year, p_above_f_limit, "Share of replicates with `f` above `f_limit`; null without it or a cv.",
           .is_risk = true),
    NUMBER(Year, p_below_spawning_biomass_limit,
           "Share with `spawning_biomass_after` below its limit; null without it or a cv.", .is_risk = true),
    END,
};

static const fy_field outcome_columns[] = {
    WHOLE(fy_quota_projected_age, year, "The year.", REQUIRED),
    WHOLE(fy_quota_projected_age, age, "Age in years.", REQUIRED),
    NUMBER(fy_quota_projected_age, abundance, "Fish at the start of the year.", REQUIRED, IN_FISH),
    NUMBER(fy_quota_projected_age, f, "Fishing mortality at this age.", PER_YEAR, REQUIRED),
    NUMBER(fy_quota_projected_age, caught, "Fish caught.", .key = "catch", REQUIRED, IN_FISH),
    NUMBER(fy_quota_projected_age, catch_weight, "Their weight.", IN_WEIGHT, REQUIRED),
    END,
};

static const fy_field result[] = {
    SPREAD(Out, allowable,
           "The first year's allowable catch. Its se, limits and median are those of the rule's catch, "
           "before `p_star`.",
           IN_WEIGHT, REQUIRED, QUOTA_AMOUNT),
    GROUP(Out, allocation, fy_quota_allocation, fy_quota_allocation_in_weight),
    NUMBER(Out, p_star_catch, "The catch that passes a limit with chance `p_star`; null without one.",
           IN_WEIGHT, QUOTA_AMOUNT, .is_risk = true),
    WHOLE(Out, resamples, "Replicates run; null without a cv."),
    OPTION(Out, interval, "How a `cv` column was drawn.", INTERVALS),
    TABLE(Out, years, Year, year_columns,
          "Each year. Estimates are the central run's, and the rest comes from the replicates."),
    TABLE(Out, ages, fy_quota_projected_age, outcome_columns, "The central run, by year and age."),
    TABLE(Out, options, fy_quota_option_outcome, fy_quota_option_outcome_columns,
          "The first year under each of the request's `options`.", .edition = 2),
    TABLE(Out, fleets, fy_quota_projected_fleet, fy_quota_projected_fleet_columns,
          "The central run, by year and fleet.", .edition = 2),
    END,
};

static const fy_warning warnings[] = {
    {"quota_not_taken", "F = 10 takes less than a year's quota",
     "In year {value} even F = 10 takes less than the quota: the stock cannot supply it.", FY_SERIOUS},
    {"change_limited", "`max_change` altered a quota",
     "max_change holds the quota away from what the rule gives, first in year {value}."},
    {"cap_below_natural_mortality", "the mortality cap leaves an F of 0",
     "Natural mortality alone reaches the cap of {limit} at a fished age, so the rule allows no catch."},
    {"recruits_assumed", "`recruits` is left out and `horizon` is above 1",
     "Each later year was given {value} recruits, the abundance of the youngest age. Give recruits if that "
     "year class is not typical."},
    {"limit_passed", "the central run passes `f_limit` or `spawning_biomass_limit`",
     "With the inputs as given, {text} is passed in year {value}."},
    {"risk_understated",
     "a limit or `p_star` is given, and a `cv` column without `correlations` puts the replicates over 2% "
     "above calibrated ones",
     "The cv of each age lifts the replicates' stock by {value}%. If the ages are estimates from a survey, "
     "the true risk is higher than stated: set interval to calibrated."},
    PROJECTION_TABLE_WARNINGS,
    SHARES_RESCALED,
    END,
};

static const fy_refusal refusals[] = {
    RULE_REFUSALS_AT("", "/rule"),
    RULE_REFUSALS_AT("row_", "/options/{row}/rule"),
    PROJECTION_TABLE_REFUSALS,
    {"no_maturity", FY_REQUIRED, "/maturity_age",
     "A sliding F or a spawning_biomass_limit needs to know which fish are mature. Give maturity_age or a "
     "maturity column."},
    {"risk_without_cv", FY_CONFLICT, "/p_star",
     "p_star is a risk, but nothing is uncertain. Give abundance_cv, m_cv, recruits_cv or a cv column, or "
     "leave p_star out."},
    {"too_many_draws", FY_TOO_LARGE, "/resamples",
     "resamples × horizon × ages may not exceed {limit}, and each option counts as a year. Ask for at most "
     "{value} resamples, or for fewer "
     "years."},
    {"never_fished", FY_NOT_ESTIMABLE, NULL,
     "No F takes any fish. Give a selectivity above 0 for an age that is not below entry_age."},
    CORRELATION_REFUSALS,
    MATURITY_TWICE,
    SCHEDULE_REFUSALS,
    DRESSED_COUNT,
    NO_SHARES,
    END,
};

const fy_method fy_method_quota_projection = {
    .path = "/quota",
    .name = "projection",
    .summary = "The quota that a harvest rule gives from abundance at age, the years that follow, and the "
               "risk of passing a limit.",
    .use_when = "An assessment gives abundance, weight and selectivity at age for the start of the quota "
                "year, as the `next_year` of `catch_at_age` or `state_space` does.",
    .assumes =
        "Each quota is caught in full, evenly through its year. Weights, selectivity and maturity stay the "
        "same, and recruitment does not depend on the stock. After the first year the rule sees the "
        "stock without error, so later risks are understated.",
    .trust = "Trust the first year's limits and `p_star` as far as the cvs hold all the error; with a `cv` "
             "column from a survey, choose `calibrated`.",
    .formulas =
        "With Z = F·s + m at each age, the catch at F is ΣN·F·s·(1 − e^(−Z))/Z, times `weight` for a catch "
        "weight. Each year:\n\n"
        "1. Spawning biomass is ΣN·e^(−spawning_time·Z)·maturity·spawning_weight. A sliding rule reads the "
        "one that its own F would leave, which is solved for.\n"
        "2. The allowable catch is the fixed one, or that at the rule's F. A cap A gives the least of "
        "(−ln(1 − A) − m)/s over the fished ages, held from 0 to 10. In the first year the catch is lowered "
        "to "
        "`p_star_catch`, if that is less.\n"
        "3. The quota is that less the `reserve`, held within `max_change` of the year before's.\n"
        "4. F is the one that takes the quota: 0 for a quota of 0, and 10 if even that takes less.\n"
        "5. N·e^(−Z) moves up an age, and `recruits` enter. Only a plus group keeps the last age's "
        "survivors.\n\n"
        "With any cv, each replicate draws its own stock, m and recruits. In the first year all are fished "
        "for "
        "the central run's quota, since only one can be set; later each applies the rule to its own stock. "
        "Limits are percentiles of the replicates, and se is their standard deviation.\n\n"
        "A replicate's safe catch is its first-year catch at the greatest F that passes neither limit (0 if "
        "none "
        "does), or its allowable catch if no limit is given. `p_star_catch` is the `p_star` percentile of "
        "these.\n\n"
        "With `spawning_time` above 0, `spawning_biomass_after` has borne part of the next year's F too. For "
        "the safe catch that is the rule's F at the limit, or under a fixed catch the first year's own.\n\n"
        "With `correlations`, the logarithms of the ages' abundance are drawn together. A `stock` brings its "
        "own, so that the risks and `p_star` carry the fit's joint error. In a chain, the fit's parameters "
        "are drawn instead.\n\n"
        "Factors with median 1 have a mean above 1, so ages that each draw their own add up to too large a "
        "stock. `calibrated` gives each age's factor the mean 1 + Σp²·cv²/(1 + cv²), where p is an age's "
        "share of Σ N·s·weight. It changes the replicates, and with them the risks and `p_star_catch`.\n\n"
        "Each of the `options` is the first year of the same request under another rule, on the same "
        "replicates. `reserve`, `max_change`, `p_star` and `round_to` apply to it too.\n\n"
        "With `fleets`, the F at an age is the sum of each fleet's F times its selectivity. The fleets' Fs "
        "are "
        "solved for together, so that each catches its share, in every year and replicate. The F of a rule, "
        "of "
        "`f_limit` and of `years` is then the greatest F at any age, over the greatest selectivity of any "
        "fleet. "
        "Biomass uses the `weight` of `ages`, or else the fleets' mean by their shares.\n\n"
        "With `quota_in` set to `number`, the allowable catch, the quotas, `previous_quota` and `round_to` "
        "are in fish.",
    .source = "Quinn and Deriso 1999; Shertzer, Prager and Williams 2008.",
    .example = "{\"method\": \"projection\", \"interval\": \"calibrated\", \"year\": 2026, \"horizon\": 3, "
               "\"m\": 0.25, \"plus_group\": true, "
               "\"maturity_age\": 4, \"recruits\": 400000, \"rule\": {\"type\": \"fixed_f\", \"f\": 0.3}, "
               "\"f_limit\": 0.45, \"abundance_cv\": 0.25, \"recruits_cv\": 0.5, \"ages\": ["
               "{\"age\": 2, \"abundance\": 420000, \"weight\": 0.4, \"selectivity\": 0.1}, "
               "{\"age\": 3, \"abundance\": 260000, \"weight\": 0.8, \"selectivity\": 0.6}, "
               "{\"age\": 4, \"abundance\": 190000, \"weight\": 1.2, \"selectivity\": 1}, "
               "{\"age\": 5, \"abundance\": 210000, \"weight\": 1.9, \"selectivity\": 1}]}",
    .recommended = true,
    .main_table = NAMES("ages", "stock"),
    PARTS_ABOVE,
    .lighten = lighten,
    .restore = restore,
    CONDITIONS(
        {"m", "ages lacks m"}, {"correlations", "ages has cv"},
        {"spawning_time", "maturity_age is given or ages has maturity"},
        {"previous_quota", "max_change is given or options is given"},
        {"max_change", "previous_quota is given or horizon is not 1"},
        {"recruits recruits_cv", "horizon is not 1 or maturity_age is given or ages has maturity"},
        {"resamples seed",
         "abundance_cv is given or m_cv is given or recruits_cv is given or ages has cv or years has cv"}),
};
