#include "core/strategy/harvest_strategy.h"

#include "api/engine/envelope.h"
#include "api/methods/biomass/catch_at_age.h"
#include "api/methods/quota/endpoint.h"
#include "api/methods/quota/fitted_stock.h"
#include "api/methods/quota/rule_fields.h"
#include "api/methods/ypr/endpoint.h"

typedef fy_strategy_in In;
typedef fy_strategy_out Out;
typedef fy_quota_projection_age Age;
typedef fy_strategy_recruitment Recruitment;
typedef fy_strategy_performance Rule;
typedef fy_strategy_year Year;
typedef fy_strategy_future_year FutureYear;

RUN(fy_harvest_strategy, In, Out)

#define CORRELATION .min = -1, .max = 1
#define ERROR_CV .max = 10, .fallback = "0"

static const fy_field age_columns[] = {
    AGE_COLUMN(Age),
    NUMBER(Age, abundance, "Fish at the start of the first year.", REQUIRED, IN_FISH),
    NUMBER(Age, cv, "Its coefficient of variation, on top of `abundance_cv`.", ERROR_CV),
    NUMBER(Age, weight, "Mean weight of a fish in the catch.", POSITIVE, IN_WEIGHT, REQUIRED),
    M_COLUMN(Age),
    NUMBER(Age, selectivity, "Part of the full F that this age bears.", FRACTION, .all_or_none = true,
           .otherwise = "1"),
    NUMBER(Age, spawning_weight, "Mean weight of a fish at spawning.", POSITIVE, IN_WEIGHT,
           .all_or_none = true, .otherwise = "`weight`"),
    MATURITY_COLUMN(Age),
    END,
};

static const fy_field terms_fields[] = {
    NUMBER(fy_strategy_terms, reserve,
           "Part of the allowable catch that is held back. A rule's own stands over the request's.",
           FRACTION),
    NUMBER(fy_strategy_terms, max_change,
           "Largest change in the quota, as a fraction of the year before's. A rule's own stands over the "
           "request's."),
    NUMBER(fy_strategy_terms, previous_quota,
           "The quota before the first year, for `max_change`. A rule's own stands over the request's.",
           POSITIVE, IN_WEIGHT, QUOTA_AMOUNT),
    END,
};

static const fy_field rule_columns[] = {
    LABEL(fy_strategy_rule, name, "The rule's name in the result.", REQUIRED),
    OBJECT(fy_strategy_rule, rule, fy_quota_rule, fy_quota_rule_fields, "The harvest rule.", REQUIRED),
    GROUP(fy_strategy_rule, terms, fy_strategy_terms, terms_fields),
    END,
};

static const fy_field recruitment_fields[] = {
    OPTION(Recruitment, curve.form, "The curve of median recruits on their parents' spawning biomass.",
           .key = "curve", RECRUITMENT_CURVES, REQUIRED, .unless = NAMES("median", "values"),
           .needs = NAMES("alpha", "beta")),
    NUMBER(Recruitment, curve.alpha,
           "The curve's recruits for each unit of spawning biomass, when that is low.", .key = "alpha",
           POSITIVE, .unit = "1/weight", .needs = NAMES("curve")),
    NUMBER(Recruitment, curve.beta, "How fast crowding sets in.", .key = "beta", .unit = "1/weight",
           .needs = NAMES("curve")),
    NUMBER(Recruitment, median, "In place of a curve: the median recruits, whatever the stock.", IN_FISH,
           .excludes = NAMES("curve")),
    NUMBER(Recruitment, sd, "The standard deviation of ln recruits about the curve or median.", .max = 5,
           .otherwise = "0"),
    NUMBER(Recruitment, autocorrelation, "Of those deviations, from one year to the next.", CORRELATION,
           .otherwise = "0"),
    NUMBERS(Recruitment, values,
            "In place of all the rest: past recruitments, which are drawn with replacement.", IN_FISH,
            .most = 1000, .excludes = NAMES("curve", "median", "sd", "autocorrelation")),
    END,
};

static const fy_field assessment_fields[] = {
    OPTION(fy_strategy_assessment, method, "The model that is fitted each year.",
           CHOICES([FY_ASSESSED_BY_CATCH_AT_AGE] = "catch_at_age"), .fallback = "catch_at_age"),
    GROUP(fy_strategy_assessment, request, fy_scaa_in, fy_catch_at_age_fields),
    NUMBER(fy_strategy_assessment, confidence, "It is not read, since no fit's limits are reported.",
           FRACTION),
    OBJECT(fy_strategy_assessment, units, fy_units, fy_unit_fields,
           "Its unit of weight must be that of the whole request."),
    END,
};

static const fy_field request[] = {
    TABLE(In, ages, Age, age_columns, "The stock at age. It needs maturity.", REQUIRED,
          .unless = NAMES("stock", "assessment"), .unique = NAMES("age")),
    OBJECT(In, stock, fy_quota_fitted_stock, fy_fitted_stock_fields,
           "The `next_year` of a catch-at-age fit, whole. Whatever else the request gives stands over it.",
           .supplies = NAMES("ages", "correlations", "year", "spawning_time", "plus_group")),
    OBJECT(In, assessment, fy_strategy_assessment, assessment_fields,
           "A `catch_at_age` request, in place of the stock. The model is then fitted again in every "
           "simulated year. It cannot hold `records`: in a chain, fit those in an earlier step and refer to "
           "that step's whole request.",
           .excludes = NAMES("ages", "stock", "correlations", "m", "maturity_age", "abundance_cv",
                             "assessment_cv", "assessment_autocorrelation", "assessment_bias")),
    TABLE(In, rules, fy_strategy_rule, rule_columns, "The rules to compare.", REQUIRED, .most = 30,
          .unique = NAMES("name")),
    GROUP(In, terms, fy_strategy_terms, terms_fields),
    OBJECT(In, recruitment, Recruitment, recruitment_fields,
           "The true stock's recruits. A `stock` or an `assessment` has its own, which this stands over.",
           REQUIRED, .unless = NAMES("stock", "assessment")),
    CORRELATIONS_FIELD(In),
    SPAWNING_TIME_FIELD(In),
    M_FIELD(In),
    NUMBER(In, maturity_age, "Whole ages from this one up are mature.", AGE),
    PLUS_GROUP_FIELD(In),
    WHOLE(In, year, "The first year's label.", YEAR, .fallback = "1"),
    WHOLE(In, horizon, "Number of years.", .min = 1, .max = 200, .fallback = "50"),
    OPTION(In, quota_in, "Whether quotas and catches count weight or fish.", MEASURES, .fallback = "weight",
           .fish_choice = "number"),
    NUMBER(In, abundance_cv, "Uncertainty of the starting stock: one draw for all ages.", ERROR_CV),
    NUMBER(In, m_cv, "Uncertainty of the true natural mortality: one draw for all ages and years.", ERROR_CV),
    NUMBER(In, true_m_factor, "The median of the true natural mortality ÷ the one that the manager believes.",
           .min = 0.1, .max = 10, .fallback = "1"),
    NUMBER(In, assessment_cv, "The manager sees every age times one log-normal error, with this cv.",
           ERROR_CV),
    NUMBER(In, assessment_autocorrelation, "Of that error, from one year to the next.", CORRELATION,
           .fallback = "0"),
    NUMBER(In, assessment_bias, "The median of that error. Above 1, the stock is seen as larger than it is.",
           POSITIVE, .max = 100, .fallback = "1"),
    NUMBER(In, implementation_cv, "The catch is the quota times a log-normal error, with this cv.", ERROR_CV),
    NUMBER(In, spawning_biomass_limit, "A spawning biomass that the stock should not fall below.", POSITIVE,
           IN_WEIGHT),
    NUMBER(In, catch_limit, "A catch that the fishery should not fall below.", POSITIVE, IN_WEIGHT,
           QUOTA_AMOUNT),
    WHOLE(In, futures, "How many single futures of each rule are listed.", .max = 20, .fallback = "3"),
    WHOLE(In, resampling.resamples, "Number of simulated futures for each rule.", .key = "resamples",
          .min = 20, .max = 100000, .fallback = "1000"),
    WHOLE(In, resampling.seed, "The same seed gives the same answer.", .key = "seed", .max = 0x1p53,
          .fallback = "1"),
    CONFIDENCE(In),
    UNITS(In),
    END,
};

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are members and parts of strings */
/* clang-format off */
#define THREE_QUANTITIES(KIND, T, values, of_what) \
    KIND(T, values[FY_STRATEGY_CATCH], "The true catch" of_what ".", .key = "catch", IN_WEIGHT, QUOTA_AMOUNT, REQUIRED), \
    KIND(T, values[FY_STRATEGY_SPAWNING_BIOMASS], "The true spawning biomass" of_what ".", \
         .key = "spawning_biomass", IN_WEIGHT, REQUIRED), \
    KIND(T, values[FY_STRATEGY_F], "The true F of fully selected fish" of_what ".", .key = "f", PER_YEAR, REQUIRED)
#define RISK(member, name, doc) \
    NUMBER(Rule, member.p, doc, .key = name, FRACTION), \
    NUMBER(Rule, member.se, "Its simulation error.", .key = name "_se")
/* clang-format on */
/* NOLINTEND(bugprone-macro-parentheses) */

static const fy_field performance_columns[] = {
    LABEL(Rule, name, "The rule.", REQUIRED),
    THREE_QUANTITIES(ESTIMATE, Rule, mean, ", as a future's mean over the years"),
    ESTIMATE(Rule, catch_change, "A future's mean change in the catch from year to year, as a share of it."),
    RISK(low_spawning_biomass, "p_below_spawning_biomass_limit",
         "Share of all simulated years below `spawning_biomass_limit`; null without it."),
    RISK(low_catch, "p_below_catch_limit",
         "Share of all simulated years below `catch_limit`; null without it."),
    RISK(ever_below, "p_ever_below", "Share of futures with any year below `spawning_biomass_limit`."),
    RISK(worst_year, "worst_year_risk", "Share of futures below it in the year in which most are."),
    BOOLEAN(
        Rule, dominated,
        "Another rule has more catch and less risk: of low spawning biomass, or without that limit of low "
        "catch."),
    WHOLE(Rule, failed_fits, "Simulated assessments that did not converge.", REQUIRED),
    NUMBER(Rule, assessment_bias, "With `assessment`: the geometric mean of `assessed_ratio`."),
    NUMBER(Rule, assessment_cv, "With `assessment`: the cv of `assessed_ratio`."),
    NUMBER(Rule, assessment_autocorrelation, "With `assessment`: that of its logarithm, from year to year.",
           CORRELATION),
    END,
};

static const fy_field year_columns[] = {
    LABEL(Year, name, "The rule.", REQUIRED),
    WHOLE(Year, year, "The year.", REQUIRED),
    THREE_QUANTITIES(ESTIMATE, Year, of, ""),
    NUMBER(Year, p_below_spawning_biomass_limit, "Share of futures below that limit; null without it.",
           FRACTION),
    ESTIMATE(Year, of[FY_STRATEGY_ASSESSED_RATIO],
             "With `assessment`: the assessed weight of mature fish at the year's start ÷ the true one.",
             .key = "assessed_ratio"),
    END,
};

static const fy_field future_columns[] = {
    LABEL(FutureYear, name, "The rule.", REQUIRED),
    WHOLE(FutureYear, replicate, "The future, from 1. It has the same luck under every rule.", REQUIRED),
    WHOLE(FutureYear, year, "The year.", REQUIRED),
    THREE_QUANTITIES(NUMBER, FutureYear, of, ""),
    END,
};

static const fy_field result[] = {
    TABLE(Out, rules, Rule, performance_columns,
          "What each rule gives and risks, in order of name. An estimate is the median of the futures, "
          "with their standard deviation and percentiles."),
    TABLE(Out, years, Year, year_columns, "The same for each rule and year."),
    TABLE(Out, futures, FutureYear, future_columns, "The first few futures, each by itself."),
    OPTION(Out, quota_in, "Whether catches are round weight or fish.", MEASURES, REQUIRED),
    NUMBER(Out, spawning_biomass_limit, "As it was given.", IN_WEIGHT),
    NUMBER(Out, catch_limit, "As it was given.", IN_WEIGHT, QUOTA_AMOUNT),
    WHOLE(Out, resamples, "Futures run for each rule; null if nothing is random, so that there is only one."),
    WHOLE(Out, fits, "Simulated assessments, over all rules; 0 without `assessment`.", REQUIRED),
    END,
};

static const fy_warning warnings[] = {
    {"fits_failed", "a simulated assessment did not converge; it is serious past 5% of one rule's",
     "Under the rule {text}, {value} of {limit} simulated assessments did not converge, and the year "
     "before's "
     "quota stood. failed_fits has each rule's count. Fits fail most when the stock has collapsed, or the "
     "model "
     "has more parameters than its data support."},
    {"stock_exhausted", "in some simulated year, F = 10 takes less than the catch that was set",
     "Under the rule {text}, the stock cannot supply the quota in {value}% of the simulated years, even at "
     "F = 10."},
    {"closed_for_good",
     "a sliding rule with `max_change` sets a quota of 0; it is serious past 5% of the futures",
     "Under the rule {text}, the quota falls to 0 in {value}% of the futures, and max_change then holds it "
     "there "
     "however well the stock recovers. Give previous_quota and a max_change under 1, or keep the rule's F "
     "above 0."},
    {"recruits_ignore_spawners",
     "recruits follow no curve and are not stocked, and a rule more than halves the median spawning biomass",
     "The rule {text} takes the spawning biomass to {value}% of the first year's, yet the simulated recruits "
     "do "
     "not fall with it. That flatters hard fishing. Give recruitment a curve."},
    {"assessed_without_error", "a limit is given, with neither `assessment_cv` nor `assessment`",
     "The manager was taken to see the stock with no random error, so the risks are too low. Give "
     "assessment_cv "
     "or assessment."},
    {"autocorrelation_unused", "an autocorrelation is given for an error that is 0",
     "An autocorrelation had no effect, since {text}."},
    {"cap_below_natural_mortality", "a mortality cap leaves an F of 0",
     "Natural mortality alone reaches the cap of the rule {text} at a fished age, so it allows no catch."},
    {"surveys_ended", "a survey of `assessment` has no total in its `recent_years`",
     "These surveys have no recent total, so they were taken to have ended: {list}. If one goes on, raise "
     "the "
     "assessment's recent_years to take in its last year."},
    END,
};

static const fy_refusal refusals[] = {
    RULE_REFUSALS_AT("", "/rules/{row}/rule"),
    {"no_maturity", FY_REQUIRED, "/maturity_age",
     "Rules are judged by spawning biomass, which needs to know which fish are mature. Give maturity_age or "
     "a "
     "maturity column."},
    {"assessed_without_maturity", FY_REQUIRED, "/assessment/ages",
     "Rules are judged by spawning biomass. Give the assessment's ages a maturity column."},
    {"other_weight_unit", FY_CONFLICT, "/assessment/units",
     "The assessment's weights are in another unit than the rules and limits. Give the whole request the "
     "same units."},
    {"no_recruitment", FY_REQUIRED, "/recruitment", "recruitment is required, since stock has no recruits."},
    {"no_age_fished", FY_NOT_ESTIMABLE, NULL,
     "No F takes any fish. Give some age a selectivity above 0, or a fitted stock a catch in its recent "
     "years."},
    {"too_many_years", FY_TOO_LARGE, "/resamples",
     "resamples × horizon may not exceed {limit}. Ask for at most {value} resamples, or for fewer years."},
    {"too_slow", FY_TOO_LARGE, "/resamples",
     "This would take about {value} seconds, and {limit} are allowed, which is enough for about {row} "
     "resamples. Ask for fewer resamples (20 is the least), rules or years. Or make it a step of a saved "
     "assessment (PUT "
     "/assessments/NAME, "
     "then POST /assessments/NAME/runs), whose runs may take as long as the server's --max-run-seconds."},
    {"horizon_too_long", FY_TOO_LARGE, "/horizon",
     "The assessment would outgrow its limit of 200 years or 2,000 parameters. Set horizon to {limit} or "
     "less."},
    {"true_m_not_fitted", FY_NOT_ESTIMABLE, "/true_m_factor",
     "The assessment's data cannot be fitted with that natural mortality, so no true stock can be drawn. "
     "Bring "
     "true_m_factor nearer to 1."},
    CORRELATION_REFUSALS,
    MATURITY_TWICE,
    SCHEDULE_REFUSALS,
    END,
};

const fy_method fy_method_quota_harvest_strategy = {
    .path = "/quota",
    .name = "harvest_strategy",
    .summary =
        "The catch and the risk that each of several harvest rules would give over decades, on a simulated "
        "stock that is assessed with error.",
    .use_when =
        "A committee is choosing a rule, and has a stock at age or a catch-at-age assessment. For this "
        "year's quota under one rule, use `projection`.",
    .assumes =
        "Weights, maturity, selectivity and natural mortality stay the same, and so does the relation of "
        "recruits to their parents. The rule is followed every year. The risks hold only the errors that "
        "the request states.",
    .trust =
        "The limits are percentiles of the simulated futures, and not a confidence interval. Trust the order "
        "of the rules more than any one risk.",
    .formulas =
        "Each year the rule's F and the quota come from the stock as it is seen, with the `m` that was "
        "given, as "
        "in `projection`. The true stock then yields the quota times the implementation error, or what F = "
        "10 "
        "takes. Spawning biomass is taken at `spawning_time`.\n\n"
        "Median recruits are αS/(1 + βS) for `beverton_holt`, αS·e^(−βS) for `ricker`, and α·min(S, 1/β) for "
        "`hockey_stick`. S is that of as many years before as the youngest age, or of the first year if that "
        "is "
        "earlier; at age 0, it is that of this year's older fish. Errors are log-normal about their median, "
        "and "
        "their logarithms are stationary: e = ρ·(last year's e) + √(1 − ρ²)·σ·z. Every rule meets the same "
        "draws.\n\n"
        "Without `assessment`, the manager sees every age of the true stock times one such error.\n\n"
        "With `assessment`, each true stock is a draw from that fit, and the first quota comes from the fit "
        "itself. Each year's catches, efforts, surveys and ages are then simulated with the fit's own errors "
        "and "
        "added to the data. The model is fitted again, from the last fit, and the rule reads the new "
        "`next_year`. If a fit fails, last year's quota stands.\n\n"
        "There, fleets keep their recent shares of F, and effort follows from F and the true catchability. "
        "Each "
        "series repeats the sampling of its `recent_years`. Biology and stocking stay at their recent means, "
        "unless `stockings` plans a later year. Recruits follow the drawn stock's own curve or median, with "
        "`recruitment_sd`; under `random_walk` they vary as they have about their past median. With "
        "`true_m_factor` or `m_cv`, the true stock is drawn from a fit with the true M, while the simulated "
        "assessments keep the M that was given.\n\n"
        "`catch_change` is Σ|C − last year's C| ÷ ΣC, from the second year. The simulation error of a share "
        "of "
        "years is the standard error of its mean over futures, and that of a share of futures is binomial.",
    .source = "Punt et al. 2016.",
    .example = "{\"method\": \"harvest_strategy\", \"year\": 2026, \"horizon\": 20, \"resamples\": 200, "
               "\"m\": 0.25, \"plus_group\": true, \"maturity_age\": 4, \"assessment_cv\": 0.25, "
               "\"assessment_autocorrelation\": 0.6, \"spawning_biomass_limit\": 350000, "
               "\"recruitment\": {\"curve\": \"beverton_holt\", \"alpha\": 2.4, \"beta\": 0.0000045, "
               "\"sd\": 0.6}, \"rules\": ["
               "{\"name\": \"F 0.2\", \"rule\": {\"type\": \"fixed_f\", \"f\": 0.2}}, "
               "{\"name\": \"F 0.4\", \"rule\": {\"type\": \"fixed_f\", \"f\": 0.4}}, "
               "{\"name\": \"sliding\", \"rule\": {\"type\": \"sliding_f\", \"points\": ["
               "{\"spawning_biomass\": 200000, \"f\": 0}, {\"spawning_biomass\": 700000, \"f\": 0.4}]}}], "
               "\"ages\": ["
               "{\"age\": 2, \"abundance\": 420000, \"weight\": 0.4, \"selectivity\": 0.1}, "
               "{\"age\": 3, \"abundance\": 260000, \"weight\": 0.8, \"selectivity\": 0.6}, "
               "{\"age\": 4, \"abundance\": 190000, \"weight\": 1.2, \"selectivity\": 1}, "
               "{\"age\": 5, \"abundance\": 210000, \"weight\": 1.9, \"selectivity\": 1}]}",
    .recommended = true,
    .main_table = NAMES("ages", "stock", "assessment"),
    PARTS_ABOVE,
    .inner = {"assessment", &fy_method_biomass_catch_at_age},
    .replication = FY_SIMULATE_ONCE,
    CONDITIONS({"m", "ages lacks m"}, {"correlations", "ages has cv"},
               {"year spawning_time plus_group", "ages is given"}),
};
