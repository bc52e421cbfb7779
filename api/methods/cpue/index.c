#include "core/cpue/index.h"

#include "api/methods/cpue/set_fields.h"

typedef fy_cpue_index_in In;
typedef fy_cpue_index_out Out;

RUN(fy_cpue_index, In, Out)
DRAW(fy_draw_cpue_index, In, Out)

#define ESTIMATORS \
    CHOICES([FY_CPUE_ARITHMETIC] = "arithmetic", [FY_CPUE_RATIO] = "ratio", \
            [FY_CPUE_GEOMETRIC] = "geometric", [FY_CPUE_DELTA_LOGNORMAL] = "delta_lognormal")
#define OFFERED_INTERVALS \
    [FY_INTERVAL_NORMAL] = "normal", [FY_INTERVAL_LOGNORMAL] = "lognormal", \
    [FY_INTERVAL_CALIBRATED] = "calibrated"

static const fy_field set_columns[] = {
    CATCH_AND_EFFORT,
    WHOLE(fy_cpue_set, year, "Year of the set.", YEAR, .all_or_none = true),
    END,
};

static const fy_field limit_fields[] = {
    OPTION(fy_limit_plan, interval,
           "Kind of limits. Choose `calibrated` for new work; a geometric mean has its own.",
           CHOICES(OFFERED_INTERVALS), .fallback = "lognormal"),
    CONFIDENCE(fy_limit_plan),
    END,
};

static const fy_field request[] = {
    TABLE(In, sets, fy_cpue_set, set_columns, "One row for each net set, tow or trip, empty ones included.",
          REQUIRED),
    MEASURE_OF_CATCH(In),
    OPTION(In, estimator,
           "The kind of mean. In `arithmetic` every set counts alike, in `ratio` every unit of effort.",
           ESTIMATORS, .fallback = "arithmetic"),
    NUMBER(In, offset, "Added to each rate before a geometric mean is taken.", .fallback = "1", CHOSEN),
    GROUP(In, limits, fy_limit_plan, limit_fields),
    END,
};

static const fy_field summary_fields[] = {
    ESTIMATE(fy_cpue_summary, cpue, "Mean catch per unit of effort.", REQUIRED, UNIT_VARIES),
    WHOLE(fy_cpue_summary, df, "Sets less 1; null with one set."),
    WHOLE(fy_cpue_summary, sets, "Number of sets.", REQUIRED),
    NUMBER(fy_cpue_summary, total, "Their whole catch.", REQUIRED, UNIT_VARIES),
    NUMBER(fy_cpue_summary, effort, "Their whole effort.", REQUIRED),
    NUMBER(fy_cpue_summary, zero_share, "Share of the sets that were empty.", REQUIRED),
    END,
};

static const fy_field year_results[] = {
    WHOLE(fy_cpue_year, year, "The year.", REQUIRED),
    GROUP(fy_cpue_year, summary, fy_cpue_summary, summary_fields),
    END,
};

static const fy_field result[] = {
    GROUP(Out, pooled, fy_cpue_summary, summary_fields),
    TABLE(Out, years, fy_cpue_year, year_results, "The same for each year; empty without years."),
    OPTION(Out, measure, "The column that was used.", MEASURES),
    OPTION(Out, estimator, "The kind of mean.", ESTIMATORS),
    OPTION(Out, interval, "The kind of limits.", CHOICES(OFFERED_INTERVALS, [FY_INTERVAL_LOG] = "log")),
    END,
};

static const fy_warning warnings[] = {
    {"no_interval", "a year, or the survey if it has no years, has one set",
     "There is only one set{text}, so its error is unknown."},
    {"no_catch", "it has no catch", "Nothing was caught{text}. That does not show that no fish are there."},
    {"imprecise", "its se is above 25% of its estimate",
     "The standard error{text} is {value}% of the estimate, so only a large change would show. More sets "
     "would narrow it."},
    {"dominant_catch", "one of its 5 or more sets makes over half of the summed rates",
     "One set{text} makes {value}% of the summed catch rates. Check it, and do not rely on the limits."},
    {"few_positive_sets", "`delta_lognormal` has 1 to 4 sets with a catch",
     "The number of sets with a catch{text} is only {value}. That is too few for a log-normal fit; the "
     "arithmetic mean is safer."},
    WEIGHTLESS_CATCH,
    {"not_lognormal", "`delta_lognormal` is over 1.5 times the arithmetic mean",
     "The estimate{text} is far above the plain mean ({value}), as happens when a few catches are very "
     "small. Use the arithmetic estimator, with interval set to calibrated.",
     FY_SERIOUS},
    PATCHY_CATCHES,
    LOWER_LIMIT_CLIPPED,
    END,
};

static const fy_refusal refusals[] = {
    MEASURE_MISSING,
    {"log_of_zero", FY_NOT_ESTIMABLE, NULL,
     "An empty set has no logarithm. Give an offset above 0, or choose another estimator."},
    END,
};

const fy_method fy_method_cpue_index = {
    .path = "/cpue",
    .name = "index",
    .summary = "The mean catch per unit of effort of a survey, pooled and by year.",
    .use_when = "You have the catch of every net set, tow or trip made with one kind of gear.",
    .assumes =
        "Sets are independent and placed at random, and catchability is steady. A geometric mean is only an "
        "index: it lies below the mean catch by an amount that depends on the offset and the unit of effort.",
    .trust = "Trust `calibrated` limits of the arithmetic or ratio mean, from 15 sets up if catches are "
             "patchy; the others then lie too low.",
    .formulas = "There are n sets with rates x = catch/effort, and limits use Student's t on n − 1 degrees "
                "of freedom.\n\n"
                "- `arithmetic`: the mean of x, with se² = s²(x)/n.\n"
                "- `ratio`: the ratio of sums.\n"
                "- `geometric`: with offset c, L = mean ln(x + c) and σ² = s²(ln(x + c))/n. The estimate is "
                "exp(L) − c, its se is σ exp(L), and its limits are exp(L ± t σ) − c.\n"
                "- `delta_lognormal`: the p rates above 0 have logarithms with mean L and variance v. If p "
                "is 1, the estimate and its se are that rate ÷ n; if p is 0 they are 0. Otherwise:\n\n"
                "```\n"
                "estimate = (p/n) exp(L) G(v/2)\n"
                "se² = (p/n) exp(2L) [(p/n) G(v/2)² − (p − 1)/(n − 1) G(v (p − 2)/(p − 1))]\n"
                "G(w) = Σ gⱼ    g₀ = 1    g₁ = w (p − 1)/p    gⱼ = gⱼ₋₁ w (p − 1)²/(p j (p + 2j − 3))\n"
                "```\n\n" CALIBRATED_CATCH_FORMULA " Here c² = n se²/T².",
    .source = "Hubert and Fabrizio 2007; Cochran 1977, ch. 6; Pennington 1983; Fay and Feuer 1997.",
    .example = "{\"method\": \"index\", \"interval\": \"calibrated\", \"sets\": [{\"year\": 2023, \"count\": "
               "14}, {\"year\": 2023, "
               "\"count\": 9}, {\"year\": 2023, \"count\": 21}, {\"year\": 2023, \"count\": 12}, "
               "{\"year\": 2024, \"count\": 8}, {\"year\": 2024, \"count\": 11}, {\"year\": 2024, \"count\": "
               "5}, {\"year\": 2024, \"count\": 10}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("sets"),
    PARTS_ABOVE,
    .draw = draw,
    .sample = {NAMES("sets"), .within = "year"},
    CONDITIONS({"offset", "estimator is geometric"}, {"interval", "estimator is not geometric"}),
};
