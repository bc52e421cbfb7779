#include "core/catchatage/statistical/catch_at_age.h"

#include "api/methods/biomass/at_age_fields.h"
#include "api/methods/biomass/catch_at_age.h"

typedef fy_scaa_in In;
typedef fy_scaa_out Out;
typedef fy_scaa_series_row Series;
typedef fy_scaa_selectivity_row Selectivity;

RUN(fy_catch_at_age, In, Out)
DRAW(fy_draw_catch_at_age, In, Out)

#define SD .min = 0.001, .max = 100
#define INTERVALS CHOICES([FY_INTERVAL_LOG] = "log", [FY_INTERVAL_CALIBRATED] = "calibrated")

static const fy_field series_columns[] = {
    GROUP(Series, common, fy_aged_series_row, fy_aged_series_columns),
    OPTION(Series, common.measure, "What a survey's `cpue` measures.", .key = "measure",
           CHOICES([FY_MEASURE_COUNT] = "count", [FY_MEASURE_WEIGHT] = "weight"), .fallback = "count"),
    OPTION(Series, selectivity,
           "A rising curve, a dome, or one value for each age. A series of one age has selectivity 1.",
           CHOICES([FY_SCAA_LOGISTIC] = "logistic", [FY_SCAA_LOGNORMAL] = "lognormal",
                   [FY_SCAA_BY_AGE] = "by_age"),
           .fallback = "logistic"),
    OPTION(Series, selectivity_by, "By `length`, a curve follows changes in growth.",
           CHOICES([FY_SCAA_OF_AGE] = "age", [FY_SCAA_OF_LENGTH] = "length"), .fallback = "age"),
    WHOLE(Series, full_age, "In a `by_age` block with no fixed rows, this age and all older are 1.", AGE,
          .otherwise = "its oldest age but one"),
    NUMBER(Series, cv, "Of its totals, in years that give none.", POSITIVE, .max = 10,
           .otherwise = "0.1 for a fleet, 0.3 for a survey"),
    NUMBER(Series, sample_size, "Of its ages, in years that give none.", .max = 1e6, .fallback = "100"),
    OPTION(Series, composition,
           "With `dirichlet`, the model estimates the effective sample size of the ages.",
           CHOICES([FY_SCAA_DIRICHLET] = "dirichlet", [FY_SCAA_MULTINOMIAL] = "multinomial"),
           .fallback = "dirichlet"),
    OPTION(Series, effort_model,
           "A fleet's F per unit of effort may drift, or vary about one value, or be free.",
           CHOICES([FY_SCAA_EFFORT_WALK] = "random_walk", [FY_SCAA_EFFORT_DEVIATIONS] = "deviations",
                   [FY_SCAA_EFFORT_UNUSED] = "none"),
           .fallback = "random_walk"),
    NUMBER(Series, effort_sd, "The sd of the logarithm of that yearly step or deviation.", SD,
           .fallback = "0.2"),
    BOOLEAN(Series, added_variance, "Estimate a survey's error beyond its `cv`.", .fallback = "true"),
    NUMBER(Series, catchability_sd, "Above 0, a survey's ln q takes a random walk with this sd.", .max = 100,
           .fallback = "0"),
    NUMBER(Series, catchability,
           "A prior on a survey's first q. With 1, a swept-area or mark-recapture estimate sets the stock's "
           "scale.",
           POSITIVE, .needs = NAMES("catchability_cv")),
    NUMBER(Series, catchability_cv, "That prior's coefficient of variation.", POSITIVE, .max = 10,
           .needs = NAMES("catchability")),
    END,
};

static const fy_field stocking_columns[] = {
    WHOLE(fy_scaa_stocking, year, "The year in which the fish reach the youngest age.", YEAR, REQUIRED),
    NUMBER(fy_scaa_stocking, stocked, "Fish stocked.", POSITIVE, REQUIRED),
    END,
};

static const fy_field selectivity_columns[] = {
    SERIES_COLUMN(Selectivity),
    WHOLE(Selectivity, from_year, "Starts a block with its own parameters.", YEAR,
          .otherwise = "the first year"),
    WHOLE(Selectivity, age, "An age whose selectivity is fixed, in a `by_age` block.", AGE,
          .needs = NAMES("selectivity")),
    NUMBER(Selectivity, selectivity, "Its value.", .max = 1000, .needs = NAMES("age")),
    END,
};

static const fy_field misreading_columns[] = {
    WHOLE(fy_scaa_misreading, age, "A true age.", AGE, REQUIRED),
    WHOLE(fy_scaa_misreading, read_as, "An age that it is read as, rightly or not.", AGE, REQUIRED),
    NUMBER(fy_scaa_misreading, share,
           "How often that reading is made. Each true age's shares are divided by their sum.", REQUIRED),
    END,
};

const fy_field fy_catch_at_age_fields[] = {
    TABLE(In, series, Series, series_columns, "Each fleet and survey. At least one is a fleet.", REQUIRED,
          .most = FY_AGED_MOST_SERIES, .unique = NAMES("name")),
    GROUP(In, tables, fy_aged_tables, fy_aged_table_fields),
    OPTION(In, recruitment, "What each year's recruits lie about.",
           CHOICES(RECRUITMENTS_OF_BOTH, [FY_RECRUITMENT_STOCKED] = "stocked"), .fallback = "mean"),
    NUMBER(In, recruitment_sd, "The sd of ln recruits about that.", CHOSEN, .min = 0.001, .max = 10,
           .fallback = "0.7"),
    TABLE(In, stockings, fy_scaa_stocking, stocking_columns, "For `stocked` recruitment, every year's fish.",
          .most = 1000, .unique = NAMES("year")),
    NUMBER(In, initial_sd, "How far the first year's ln abundance may lie from that of a steady stock.",
           CHOSEN, SD, .fallback = "1"),
    NUMBER(In, m_cv, "Above 0, one factor on every `m` is estimated, with a prior of this cv.", CHOSEN,
           .max = 10, .fallback = "0"),
    TABLE(In, selectivities, Selectivity, selectivity_columns, "Blocks of years, and fixed selectivities.",
          .most = 10000, .unique = NAMES("series", "from_year", "age")),
    TABLE(In, misreadings, fy_scaa_misreading, misreading_columns,
          "How ages are misread. An age with no row is read rightly.", .most = 10000,
          .unique = NAMES("age", "read_as")),
    OPTION(
        In, interval,
        "Kind of limits. `calibrated` refits the model to simulated data, and widens the limits of `years`, "
        "`ages` and `next_year`; it changes no estimate or se.",
        INTERVALS, .fallback = "log"),
    WHOLE(In, resampling.resamples, "Refits for `calibrated` limits.", .key = "resamples", .min = 200,
          .max = 100000, .fallback = "200"),
    WHOLE(In, resampling.seed, "Seed of their random numbers.", .key = "seed", .max = 0x1p53,
          .fallback = "1"),
    END,
};

static const fy_field part_fields[] = {
    NUMBER(fy_scaa_parts, of[FY_SCAA_TOTALS], "Catches and survey indices.", .key = "totals", ANY_SIGN,
           REQUIRED),
    NUMBER(fy_scaa_parts, of[FY_SCAA_COMPOSITIONS], "Shares at age.", .key = "compositions", ANY_SIGN,
           REQUIRED),
    NUMBER(fy_scaa_parts, of[FY_SCAA_EFFORTS], "Changes in catchability.", .key = "efforts", ANY_SIGN,
           REQUIRED),
    NUMBER(fy_scaa_parts, of[FY_SCAA_RECRUITMENTS], "Recruits about their median.", .key = "recruitments",
           ANY_SIGN, REQUIRED),
    NUMBER(fy_scaa_parts, of[FY_SCAA_PRIORS], "All priors.", .key = "priors", ANY_SIGN, REQUIRED),
    END,
};

static const fy_field result[] = {
    GROUP(Out, common, fy_aged_out, fy_aged_result_fields),
    OBJECT(Out, parts, fy_scaa_parts, part_fields, "The five parts of `objective`.", REQUIRED),
    OPTION(Out, interval, "The kind of limits.", INTERVALS),
    END,
};

static const fy_warning warnings[] = {
    AGED_STOCK_WARNINGS,
    {"later_surveys_left_out", "a survey goes on after the fleets' last year",
     "The model ends with the fleets' last year, so the later years of these were left out: {list}."},
    {"fleet_closed", "a fleet's totals end before the last year",
     "These fleets have no later totals, and were taken to catch nothing: {list}. If they still fish, the "
     "stock "
     "is put too high: give their catch. If they have closed, give a catch of 0.",
     FY_SERIOUS},
    {"zeros_left_out", "a survey's total is 0",
     "A survey's 0 has no logarithm, so these were left out: {list}."},
    {"counts_without_total", "a survey with totals has counts in a year without one",
     "These have counts but no cpue, and were left out: {list}."},
    {"block_unused", "a `from_year` is after the last year",
     "A block of selectivities starts after the last year, {value}, and was not used."},
    {"prior_driven", "a parameter's se is over 0.9 of its prior's sd",
     "The data say almost nothing about these, so they rest on their priors: {list}."},
    {"recent_drift",
     "a score test finds, at 1% over all surveys, that a survey's catchability has a trend over the last 10 "
     "years (or the later half of fewer than 20), which would move the last year's stock by over a tenth",
     "Over the last {value} years, the other data say that {list}. Give that survey a catchability_sd, or "
     "check m and the catches.",
     FY_SERIOUS},
    {"trials_failed", "over a tenth of the refits for `calibrated` limits did not converge",
     "{value} of {limit} refits to simulated data did not converge, so the limits may still be too narrow.",
     FY_SERIOUS},
    END,
};

static const fy_refusal refusals[] = {
    AGED_STOCK_REFUSALS,
    {"catch_missing", FY_REQUIRED, "/totals",
     "A fleet's catch is missing: {list}. Give catch or catch_weight for each year, and 0 if it did not "
     "fish."},
    {"never_fished", FY_NOT_ESTIMABLE, NULL,
     "No fleet has a catch above 0, so nothing sets the stock's size."},
    {"weightless_total", FY_REQUIRED, "/at_age",
     "The total of {text} in {value} is a weight, but all its ages weigh 0 that year. Give their weights."},
    {"lengths_alike", FY_CONFLICT, "/series/{row}/selectivity_by",
     "All this series' ages have one length in the first year, so no curve can be drawn on it. Select by "
     "age."},
    {"for_surveys", FY_CONFLICT, "/series/{row}/{text}",
     "{text} is for a survey. A fleet's catchability is set by its effort, effort_model and effort_sd."},
    {"full_age_too_old", FY_OUT_OF_RANGE, "/series/{row}/full_age",
     "full_age cannot be above the series' oldest age, {limit}."},
    {"fixed_on_curve", FY_CONFLICT, "/selectivities/{row}/age",
     "The selectivity of {text} is a curve, so one age cannot be fixed. Make it by_age, or give only "
     "from_year."},
    {"fixed_outside_ages", FY_OUT_OF_RANGE, "/selectivities/{row}/age",
     "This series covers ages {value} to {limit}, and selects no others. Mend the age, or set min_age and "
     "max_age."},
    {"fixed_twice", FY_DUPLICATE, "/selectivities/{row}",
     "Age {value} is fixed twice in the first block, with and without a from_year. Remove one row."},
    {"selects_nothing", FY_OUT_OF_RANGE, "/selectivities",
     "Every selectivity of {text} from {value} is fixed at 0. Fix at least one age at 1."},
    {"stocking_missing", FY_REQUIRED, "/stockings",
     "{list}. Stocked recruitment needs the fish that reach the youngest age in every year."},
    {"never_read", FY_OUT_OF_RANGE, "/misreadings",
     "Every share of age {value} is 0. Give one above 0, or remove its rows."},
    {"many_parameters", FY_TOO_LARGE, "/series",
     "The model would have over {limit} parameters, most of them one for each fleet and year. Merge small "
     "fleets, use fewer blocks or years, or set catchability_sd to 0."},
    {"undefined", FY_NOT_ESTIMABLE, NULL,
     "The model cannot be worked out for these data. Look for a plus group with no mortality in the first "
     "year, "
     "a year with no mature fish under a recruitment curve, or a number that is far too large or small."},
    {"not_converged", FY_NOT_ESTIMABLE, NULL,
     "The fit did not converge. The data cannot tell these apart: {list}. Use a simpler selectivity or fewer "
     "blocks, fix a selectivity, or add effort, a survey or a prior on a survey's catchability. Check too "
     "that "
     "no cv or sd is far too small."},
    {"trials_not_fitted", FY_NOT_ESTIMABLE, "/interval",
     "{value} of {limit} refits to simulated data did not converge, so the limits cannot be calibrated. "
     "Simplify "
     "the model, or leave interval out."},
    END,
};

const fy_method fy_method_biomass_catch_at_age = {
    .path = "/biomass",
    .name = "catch_at_age",
    .summary =
        "Abundance, spawning biomass and F in each year, from a statistical model of catches, ages, effort "
        "and surveys.",
    .use_when =
        "Each fleet's total catch is known for 5 to 200 years, ages were sampled in many of them, and "
        "there is effort or a survey.",
    .assumes = "M is known, or known within `m_cv`. Selectivity is constant within a block, and a survey's "
               "catchability is constant unless it is allowed to walk. All catches are reported.",
    .trust = "The usual 95% limits hold the last year's spawning biomass only about 90% of the time, so "
             "choose `calibrated` for a quota. Neither allows for a wrong M, or for a drift in catchability "
             "that the model is not told of.",
    .formulas = AGED_STOCK_FORMULAS
    "\n\nThe years end with the last in which a fleet has data. Counts are summed to give totals only in a "
    "series that has no totals. A fleet's F is 0 where its catch is 0, and outside its years. For `stocked`, "
    "the median of ln R is μ + ln(fish stocked).\n\n"
    "The parameters are ln R for each year, ln N for the first year's other ages, ln F for each fleet and "
    "year, ln q for each survey, and those named below; there may be 2,000, which take some tens of seconds. "
    "F at age is F × selectivity. "
    "`logistic` is 1/(1 + exp(−ln 19·(x − x₅₀)/spread)), and `lognormal` is exp(−½(ln(x/mode)/width)²), "
    "where "
    "by age x is age + ½. Neither is rescaled. A logistic curve for a series that selects all ages alike can "
    "have two optima, so prefer `by_age` there.\n\n"
    "With φ(r, σ) = ½(r/σ)² + ln σ + ½ ln 2π, the objective is the sum of five parts:\n\n"
    "- `totals`: φ(ln(observed/predicted), σ). With `added_variance`, a survey's σ² gains τ² (`added_sd`).\n"
    "- `compositions`: for observed shares p, sample size n, and predicted shares p̂ as they would be read, "
    "plus 10⁻⁸, the multinomial is nΣp·ln(p/p̂). The Dirichlet is −[lnΓ(n + 1) + lnΓ(θn) − lnΓ(n + θn) + "
    "Σ(lnΓ(np + θnp̂) − lnΓ(θnp̂) − lnΓ(np + 1))], with one θ for a series. Sums are over p > 0.\n"
    "- `efforts`: for e = ln(F/effort), φ(e − ln q, sd) or φ(e − the last e, sd·√(years between)). A "
    "survey's walking ln q adds the same.\n"
    "- `recruitments`: φ(ln R − its median, `recruitment_sd`), from the first year for `mean` and `stocked`, "
    "and otherwise from the second.\n"
    "- `priors`, most of them weak, so that a fit has a finite optimum. Each older age of the first year has "
    "φ(ln N − that of a steady stock, `initial_sd`), with the mean ln R and that year's Z. The mean over "
    "years of the fleets' summed F has φ(ln(F/0.3), 2). With c and w the middle and width of the range of x, "
    "a logistic block has φ(x₅₀ − c, w) + φ(ln(4·spread/w), 2), and a dome has φ(ln(mode/c), 2) + "
    "φ(ln(width/0.5), 2). The rest are φ(ln selectivity, 5) for `by_age`, φ(ln θ, 2), φ(ln(τ/0.2), 1), "
    "φ(ln(β·mean S), 2), and those that are given for M and q.\n\n"
    "The covariance is the inverse of the exact Hessian. Standard errors are by the delta method, with "
    "limits on the log scale. A residual by age is 2√n·(arcsin √p − arcsin √p̂), with the n that θ leaves, "
    "(1 + θn)/(1 + θ).\n\n"
    "For `calibrated` limits, each replicate draws a true stock from the fit's error, simulates its catches, "
    "efforts, surveys and ages, and is fitted. Its miss is ln(estimate/truth), in its own standard errors. "
    "The limits lie as many standard errors out as hold the share `confidence` of the misses, and are never "
    "narrower than the usual ones.",
    .source = "Fournier and Archibald 1982; Legault and Restrepo 1999; Thorson et al. 2017; Francis 2011; "
              "Mohn 1999.",
    /* A simulated fishery. */
    .example = "{\"method\": \"catch_at_age\", \"m\": 0.3, \"series\": ["
               "{\"name\": \"nets\", \"kind\": \"fleet\", \"sample_size\": 200, \"effort_sd\": 0.1}, "
               "{\"name\": \"trawl\", \"kind\": \"survey\", \"min_age\": 2, \"max_age\": 2, \"cv\": 0.2, "
               "\"added_variance\": false}], \"ages\": ["
               "{\"age\": 2, \"weight\": 0.5, \"maturity\": 0.1}, "
               "{\"age\": 3, \"weight\": 0.9, \"maturity\": 0.6}, "
               "{\"age\": 4, \"weight\": 1.3, \"maturity\": 1}, "
               "{\"age\": 5, \"weight\": 1.9, \"maturity\": 1}], \"totals\": ["
               "{\"series\": \"nets\", \"year\": 2017, \"catch\": 67100, \"effort\": 30}, "
               "{\"series\": \"nets\", \"year\": 2018, \"catch\": 91800, \"effort\": 36}, "
               "{\"series\": \"nets\", \"year\": 2019, \"catch\": 118900, \"effort\": 48}, "
               "{\"series\": \"nets\", \"year\": 2020, \"catch\": 92200, \"effort\": 60}, "
               "{\"series\": \"nets\", \"year\": 2021, \"catch\": 98000, \"effort\": 66}, "
               "{\"series\": \"nets\", \"year\": 2022, \"catch\": 90700, \"effort\": 54}, "
               "{\"series\": \"nets\", \"year\": 2023, \"catch\": 89900, \"effort\": 40}, "
               "{\"series\": \"nets\", \"year\": 2024, \"catch\": 100500, \"effort\": 34}, "
               "{\"series\": \"trawl\", \"year\": 2017, \"cpue\": 15.3}, "
               "{\"series\": \"trawl\", \"year\": 2018, \"cpue\": 20.7}, "
               "{\"series\": \"trawl\", \"year\": 2019, \"cpue\": 15.8}, "
               "{\"series\": \"trawl\", \"year\": 2020, \"cpue\": 15.2}, "
               "{\"series\": \"trawl\", \"year\": 2021, \"cpue\": 15.8}, "
               "{\"series\": \"trawl\", \"year\": 2022, \"cpue\": 19.9}, "
               "{\"series\": \"trawl\", \"year\": 2023, \"cpue\": 27.5}, "
               "{\"series\": \"trawl\", \"year\": 2024, \"cpue\": 14.2}], \"at_age\": ["
               "{\"series\": \"nets\", \"year\": 2017, \"age\": 2, \"count\": 30}, "
               "{\"series\": \"nets\", \"year\": 2017, \"age\": 3, \"count\": 60}, "
               "{\"series\": \"nets\", \"year\": 2017, \"age\": 4, \"count\": 46}, "
               "{\"series\": \"nets\", \"year\": 2017, \"age\": 5, \"count\": 64}, "
               "{\"series\": \"nets\", \"year\": 2018, \"age\": 2, \"count\": 23}, "
               "{\"series\": \"nets\", \"year\": 2018, \"age\": 3, \"count\": 61}, "
               "{\"series\": \"nets\", \"year\": 2018, \"age\": 4, \"count\": 51}, "
               "{\"series\": \"nets\", \"year\": 2018, \"age\": 5, \"count\": 65}, "
               "{\"series\": \"nets\", \"year\": 2019, \"age\": 2, \"count\": 22}, "
               "{\"series\": \"nets\", \"year\": 2019, \"age\": 3, \"count\": 72}, "
               "{\"series\": \"nets\", \"year\": 2019, \"age\": 4, \"count\": 53}, "
               "{\"series\": \"nets\", \"year\": 2019, \"age\": 5, \"count\": 53}, "
               "{\"series\": \"nets\", \"year\": 2020, \"age\": 2, \"count\": 26}, "
               "{\"series\": \"nets\", \"year\": 2020, \"age\": 3, \"count\": 55}, "
               "{\"series\": \"nets\", \"year\": 2020, \"age\": 4, \"count\": 68}, "
               "{\"series\": \"nets\", \"year\": 2020, \"age\": 5, \"count\": 51}, "
               "{\"series\": \"nets\", \"year\": 2021, \"age\": 2, \"count\": 26}, "
               "{\"series\": \"nets\", \"year\": 2021, \"age\": 3, \"count\": 64}, "
               "{\"series\": \"nets\", \"year\": 2021, \"age\": 4, \"count\": 49}, "
               "{\"series\": \"nets\", \"year\": 2021, \"age\": 5, \"count\": 61}, "
               "{\"series\": \"nets\", \"year\": 2022, \"age\": 2, \"count\": 42}, "
               "{\"series\": \"nets\", \"year\": 2022, \"age\": 3, \"count\": 68}, "
               "{\"series\": \"nets\", \"year\": 2022, \"age\": 4, \"count\": 49}, "
               "{\"series\": \"nets\", \"year\": 2022, \"age\": 5, \"count\": 41}, "
               "{\"series\": \"nets\", \"year\": 2023, \"age\": 2, \"count\": 37}, "
               "{\"series\": \"nets\", \"year\": 2023, \"age\": 3, \"count\": 96}, "
               "{\"series\": \"nets\", \"year\": 2023, \"age\": 4, \"count\": 46}, "
               "{\"series\": \"nets\", \"year\": 2023, \"age\": 5, \"count\": 21}, "
               "{\"series\": \"nets\", \"year\": 2024, \"age\": 2, \"count\": 8}, "
               "{\"series\": \"nets\", \"year\": 2024, \"age\": 3, \"count\": 92}, "
               "{\"series\": \"nets\", \"year\": 2024, \"age\": 4, \"count\": 63}, "
               "{\"series\": \"nets\", \"year\": 2024, \"age\": 5, \"count\": 37}]}",
    .recommended = true,
    .request = SHAPE(In, fy_catch_at_age_fields),
    .result = SHAPE(Out, result),
    .warnings = warnings,
    .refusals = refusals,
    .run = run,
    .main_table = NAMES("at_age", "totals", "ages", "series", "stockings", "selectivities", "misreadings"),
    .draw = draw,
    .replication = FY_FIT_ONCE,
    CONDITIONS({"m", "ages lacks m"}, {"stockings", "recruitment is stocked"},
               {"resamples seed", "interval is calibrated"}),
};
