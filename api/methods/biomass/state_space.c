#include "core/catchatage/statespace/state_space.h"

#include "api/methods/biomass/at_age_fields.h"

typedef fy_state_space_in In;
typedef fy_state_space_out Out;
typedef fy_state_space_series Series;
typedef fy_state_space_coupling Coupling;

RUN(fy_state_space, In, Out)
DRAW(fy_draw_state_space, In, Out)

#define INTERVALS CHOICES([FY_INTERVAL_LOG] = "log", [FY_INTERVAL_CALIBRATED] = "calibrated")

static const fy_field series_columns[] = {
    GROUP(Series, common, fy_aged_series_row, fy_aged_series_columns),
    OPTION(Series, common.measure,
           "What a survey's `cpue` measures. One of `spawning_biomass` has only totals.", .key = "measure",
           CHOICES([FY_MEASURE_COUNT] = "count", [FY_MEASURE_SPAWNING_BIOMASS] = "spawning_biomass"),
           .fallback = "count"),
    OPTION(
        Series, f_correlation,
        "How a fleet's yearly steps in ln F correlate between its groups i and j: as ρ to the power of their "
        "distance, as ρ, or not at all.",
        CHOICES([FY_CORRELATION_NONE] = "none", [FY_CORRELATION_CONSTANT] = "constant",
                [FY_CORRELATION_AR1] = "ar1"),
        .fallback = "ar1"),
    OPTION(
        Series, correlation,
        "With `ar1`, two ages' errors in a year correlate as the product of a ρ for each step between them. "
        "It suits a survey whose years are high or low at all ages.",
        CHOICES([FY_CORRELATION_NONE] = "none", [FY_CORRELATION_AR1] = "ar1"), .fallback = "none"),
    END,
};

static const fy_field coupling_columns[] = {
    SERIES_COLUMN(Coupling),
    WHOLE(Coupling, age, "Age in years.", AGE, REQUIRED),
    LABEL(Coupling, group, "For a fleet's F, or a survey's catchability.",
          .otherwise = "each age alone, and the oldest two together"),
    LABEL(Coupling, sd_group, "For the sd of the observations.", .otherwise = "one for the series"),
    LABEL(Coupling, step_group, "For the sd of a fleet's steps in ln F. A `group` takes its youngest age's.",
          .otherwise = "one for the series"),
    LABEL(Coupling, correlation_group, "For the ρ from this age to the next.",
          .otherwise = "one for the series"),
    END,
};

static const fy_field request[] = {
    TABLE(In, series, Series, series_columns, "The fleets and surveys. At least one is a fleet.", REQUIRED,
          .unique = NAMES("name"), .most = FY_AGED_MOST_SERIES),
    GROUP(In, tables, fy_aged_tables, fy_aged_table_fields),
    OPTION(In, recruitment, "What ln R varies about.", CHOICES(RECRUITMENTS_OF_BOTH),
           .fallback = "random_walk"),
    TABLE(In, couplings, Coupling, coupling_columns, "Ages of a series that have one label share one value.",
          .unique = NAMES("series", "age")),
    NUMBERS(In, misreported_years,
            "In each of these, the true catch is the reported one times a factor that is estimated.", YEAR,
            .most = FY_AGED_MOST_YEARS),
    OPTION(In, interval,
           "Kind of limits. `calibrated` ones come from refits to simulated data; they change no estimate or "
           "se.",
           INTERVALS, .fallback = "log"),
    WHOLE(In, resampling.resamples, "Refits for `calibrated` limits.", .key = "resamples", .min = 200,
          .max = 100000, .fallback = "200"),
    WHOLE(In, resampling.seed, "The same seed gives the same answer.", .key = "seed", .max = 0x1p53,
          .fallback = "1"),
    END,
};

static const fy_field result[] = {
    GROUP(Out, common, fy_aged_out, fy_aged_result_fields),
    OPTION(Out, interval, "The kind of limits in `years`, `ages` and `next_year`.", INTERVALS),
    END,
};

static const fy_warning warnings[] = {
    AGED_STOCK_WARNINGS,
    {"zeros_left_out", "a `count` or `cpue` is 0",
     "A count of 0 has no logarithm, so these were left out: {list}. Where they are many, the model sees too "
     "many fish of that age; narrow the series' ages, or start the plus group sooner."},
    {"totals_left_out", "a year has a total and no counts to scale to it",
     "These totals have no counts at age, and were left out: {list}. catch_at_age can use them."},
    {"catch_missing", "a fleet has no count above 0 in a year before the last",
     "These years have no catch at age, so their F follows the other years and the surveys: {list}."},
    {"fleet_assumed_fishing", "a fleet has no count above 0 for three years together, or has a total of 0",
     "This model cannot close a fishery, so it assumed that these fleets fished much as in other years: "
     "{list}. If they did not, merge them with another fleet, or use catch_at_age.",
     FY_SERIOUS},
    {"no_survey", "every series is a fleet",
     "With no survey, the last years rest on the assumption that F has changed little. Add a survey if you "
     "can."},
    {"couplings_ignored", "a label of `couplings` has nothing to apply to",
     "Some couplings of {text} have no effect: they are of an age that it does not cover, a step_group of a "
     "survey, or a correlation_group without correlation ar1."},
    {"first_year_assumed",
     "one of the first year's two oldest ages has no count above 0, and the fit failed without a prior on "
     "it: "
     "its ln N is then normal, with sd 2, about the logarithm of the survivors of the age below",
     "No series counted fish of age {value} in {limit}, the first year, so their number was given a wide "
     "prior. "
     "The plus group of the first years rests partly on it. To do without it, start later or end ages "
     "sooner."},
    {"at_bound", "an sd, a ρ or β has run to its bound, or so near that the objective is flat",
     "These ran to a bound, and are held there with no error of their own: {list}."},
    {"recent_drift",
     "a score test finds, at 1% over all such tests, that in the last 10 years (or the later half of fewer "
     "than 20) "
     "M has drifted by over 0.05, or the q of one survey or all by enough to move the last year's stock by a "
     "tenth",
     "The data look as if, over the last {value} years, {list}. Any one such change could explain them, and "
     "the "
     "model allows for none. Look for a change in gear, in deaths or in reporting; then split that survey in "
     "two, "
     "give m by year, or set misreported_years.",
     FY_SERIOUS},
    {"exact_survey", "the sd of a survey's observations has run to 0",
     "The fit takes a survey as free of error, so it follows that survey alone, and its limits are too "
     "narrow: "
     "{list}. Give these ages the sd_group of others, or add years.",
     FY_SERIOUS},
    {"prior_driven", "the logarithm of a catchability, a catch multiplier, α or β has an se over 2",
     "The data say almost nothing about these: {list}."},
    {"trials_failed", "over a tenth of the refits for `calibrated` limits did not converge",
     "{value} of {limit} refits to simulated data did not converge, so even these limits may be too narrow.",
     FY_SERIOUS},
    END,
};

static const fy_refusal refusals[] = {
    AGED_STOCK_REFUSALS,
    {"nothing_observed", FY_REQUIRED, "/series/{row}",
     "{text} has no count above 0. Give its counts in at_age. If it has only totals, give it one age, or the "
     "measure spawning_biomass, or use catch_at_age."},
    {"fleet_of_spawners", FY_CONFLICT, "/series/{row}/measure",
     "Only a survey can measure spawning_biomass. Remove this measure, or change the kind."},
    {"no_spawners", FY_OUT_OF_RANGE, "/ages",
     "No age has both maturity and weight in {value}, and the recruitment curve or a survey needs spawning "
     "biomass in every year."},
    {"misreported_year_outside", FY_OUT_OF_RANGE, "/misreported_years/{row}",
     "This must be one of the model's years, {value} to {limit}."},
    {"age_never_caught", FY_NOT_ESTIMABLE, "/series/{row}",
     "{text} has no count above 0 at age {value}, so nothing shows its F there. Leave that age out with "
     "min_age "
     "or max_age, or give it another age's group in couplings."},
    {"too_many_states", FY_TOO_LARGE, NULL,
     "The model's size is {value}, and the limit is {limit}. It is years × k³, for k ages and groups of F, "
     "times "
     "the square of the youngest age if recruits follow a curve. Merge fleets, share groups, or start the "
     "plus "
     "group sooner."},
    {"too_many_parameters", FY_TOO_LARGE, NULL,
     "The model has {value} parameters, and the limit is {limit}. Share more of them in couplings."},
    {"states_not_found", FY_NOT_ESTIMABLE, NULL,
     "Many different histories of numbers and F fit these data equally well. Look for ages or years that no "
     "series observes, and for counts in the wrong unit; add a survey, or share more groups in couplings."},
    {"cohort_unseen", FY_NOT_ESTIMABLE, NULL,
     "Nothing shows how many fish were of age {value} in {limit}, the first year: no series counts that year "
     "class "
     "apart from others. Start with a year that has counts at the oldest ages, or end ages sooner."},
    {"scale_unbounded", FY_NOT_ESTIMABLE, NULL,
     "The data cannot tell the stock's size from catchability: the best fit has an unlimited number of fish "
     "and an F of 0. Check that m is not too high, and that couplings join only ages that are caught alike. "
     "Add years in which the catch differed, or use catch_at_age with a prior on a survey's catchability."},
    {"parameters_confounded", FY_NOT_ESTIMABLE, NULL,
     "The data cannot tell these apart: {list}. Give them one label in couplings, drop a correlation or some "
     "misreported_years, choose a simpler recruitment, or add a survey or years."},
    {"not_converged", FY_NOT_ESTIMABLE, NULL,
     "The fit did not converge; these were still moving: {list}. Give them one label with others in "
     "couplings, "
     "drop a correlation, choose a simpler recruitment, or add a survey or years."},
    {"trials_not_fitted", FY_NOT_ESTIMABLE, "/interval",
     "{value} of {limit} refits to simulated data did not converge, so the data barely support this model. "
     "Share "
     "more in couplings, or add a survey or years."},
    END,
};

/* clang-format off */
#define COUNT(series, year, age, count) \
    "{\"series\": \"" #series "\", \"year\": " #year ", \"age\": " #age ", \"count\": " #count "}"
#define AGES_2_TO_5(series, year, a, b, c, d) \
    COUNT(series, year, 2, a) ", " COUNT(series, year, 3, b) ", " COUNT(series, year, 4, c) ", " COUNT(series, year, 5, d)

/* Simulated. */
static const char example[] =
    "{\"method\": \"state_space\", \"m\": 0.25, \"series\": [{\"name\": \"gillnet\", \"kind\": \"fleet\"}, "
    "{\"name\": \"index\", \"kind\": \"survey\"}], \"ages\": ["
    "{\"age\": 2, \"weight\": 0.052, \"maturity\": 0.06}, "
    "{\"age\": 3, \"weight\": 0.276, \"maturity\": 0.34}, "
    "{\"age\": 4, \"weight\": 0.627, \"maturity\": 0.79}, "
    "{\"age\": 5, \"weight\": 1.024, \"maturity\": 0.97}], \"at_age\": ["
    AGES_2_TO_5(gillnet, 2015, 33000, 76000, 76700, 50500) ", "
    AGES_2_TO_5(gillnet, 2016, 37000, 85400, 104000, 80000) ", "
    AGES_2_TO_5(gillnet, 2017, 38600, 84500, 124000, 117000) ", "
    AGES_2_TO_5(gillnet, 2018, 75200, 79300, 147000, 165000) ", "
    AGES_2_TO_5(gillnet, 2019, 37800, 138000, 86300, 252000) ", "
    AGES_2_TO_5(gillnet, 2020, 207000, 58300, 202000, 133000) ", "
    AGES_2_TO_5(gillnet, 2021, 28700, 566000, 79000, 213000) ", "
    AGES_2_TO_5(gillnet, 2022, 79100, 48000, 1.25e+06, 191000) ", "
    AGES_2_TO_5(gillnet, 2023, 108000, 304000, 68700, 430000) ", "
    AGES_2_TO_5(gillnet, 2024, 243000, 143000, 224000, 142000) ", "
    AGES_2_TO_5(index, 2015, 89.4, 55.6, 22.7, 22.5) ", "
    AGES_2_TO_5(index, 2016, 105, 64.4, 35.8, 35.7) ", "
    AGES_2_TO_5(index, 2017, 47.9, 69.7, 35.1, 48.2) ", "
    AGES_2_TO_5(index, 2018, 99.3, 49, 40.4, 48.6) ", "
    AGES_2_TO_5(index, 2019, 50.6, 114, 34.4, 73.3) ", "
    AGES_2_TO_5(index, 2020, 266, 28, 46.2, 34.8) ", "
    AGES_2_TO_5(index, 2021, 27.6, 253, 15, 43.3) ", "
    AGES_2_TO_5(index, 2022, 72.6, 19.2, 161, 24.5) ", "
    AGES_2_TO_5(index, 2023, 106, 53.3, 8.76, 44) ", "
    AGES_2_TO_5(index, 2024, 185, 34.2, 28.7, 10.4) "]}";
/* clang-format on */

const fy_method fy_method_biomass_state_space = {
    .path = "/biomass",
    .name = "state_space",
    .summary =
        "The stock's numbers and fishing mortality by year and age, from catches and surveys at age, with "
        "selectivity that drifts (the state-space model SAM).",
    .use_when =
        "You have a full table of catch at age, and at least one survey. It estimates how much each series "
        "is worth, so it needs no cv or sample size. If ages were sampled in only some years, use "
        "`catch_at_age`.",
    .assumes =
        "M is known, a survey's catchability is steady, and errors are log-normal. A fleet fishes in every "
        "year, also where it has no counts. `cv`, `sample_size` and `effort` are not used.",
    .trust = "Where the model is right, both kinds of limits hold the last year's spawning biomass and F "
             "about 95% of "
             "the time. Neither allows for a wrong M or a drift in catchability, and `recent_drift` catches "
             "only some "
             "of those.",
    .formulas = AGED_STOCK_FORMULAS
    "\n\nThe years end with the last observation of any series. Each `count` above 0 is an observation. If "
    "its "
    "year has a total, the year's counts are first scaled to it; a series of one age needs only totals. A "
    "series that ends one year before the model also loses a peel's last year.\n\n"
    "ln N and ln F are random effects, with flat priors in the first year. From the second, each fleet's ln "
    "F "
    "takes a multivariate normal step, ln R is normal about its median, and each older ln N is normal about "
    "the logarithm of the survivors, with one sd for recruits and one for the rest. ln `count` is normal "
    "about "
    "the logarithm of the catch ÷ its year's `catch_multiplier`, or of q × what the survey sees. A survey of "
    "`spawning_biomass` is about q·S.\n\n"
    "The `objective` is the negative log-likelihood, with all constants, once the random effects are "
    "integrated out by Laplace's method. Standard errors hold the error of the states given the parameters, "
    "and that of the parameters. Those of `next_year` also hold that year's own variation in recruits and "
    "survival. Limits are on the log scale. For `calibrated` ones, true states are drawn from the fit's "
    "error, "
    "observed afresh and fitted again. Each estimate's limits then lie as many standard errors from it as "
    "held the truth in the share `confidence` of those refits, and never fewer than the usual number.\n\n"
    "A residual is ln(observed/predicted) over its sd. The states follow the data, so residuals have an sd "
    "under 1. `fits` holds each year's sum over the observed ages. `selectivities` holds a fleet's F in each "
    "year, and a survey's q, over its greatest; that greatest q is the survey's `catchability`.\n\n"
    "An sd is held from 0.0001 to 100, a ρ within a millionth of its limits, and β × the mean S from 0.00001 "
    "to "
    "100,000. A fit is returned only with a largest gradient under 0.0001 and a positive-definite Hessian. "
    "It "
    "may have 400 parameters, and years × k³ may be 400 million, for k ages and groups of F; if recruits "
    "follow "
    "a curve, k³ is multiplied by the square of the youngest age.",
    .source = "Nielsen and Berg 2014; Berg and Nielsen 2016; Kass and Steffey 1989; Mohn 1999; Rao 1948.",
    .example = example,
    .recommended = true,
    .request = SHAPE(In, request),
    .result = SHAPE(Out, result),
    .main_table = NAMES("at_age", "totals", "ages", "series", "couplings"),
    CONDITIONS({"m", "ages lacks m"}, {"resamples seed", "interval is calibrated"}),
    .draw = draw,
    .replication = FY_FIT_ONCE,
    .warnings = warnings,
    .refusals = refusals,
    .run = run,
};
