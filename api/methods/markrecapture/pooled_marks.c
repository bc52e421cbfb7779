#include "core/markrecapture/pooled_marks.h"

#include "api/methods/markrecapture/endpoint.h"

typedef fy_pooled_marks_in In;
typedef fy_pooled_marks_out Out;

RUN(fy_pooled_marks, In, Out)
DRAW(fy_draw_pooled_marks, In, Out)

#define INTERVALS \
    CHOICES([FY_INTERVAL_POISSON] = "poisson", [FY_INTERVAL_BINOMIAL] = "binomial", \
            [FY_INTERVAL_NORMAL] = "normal")

static const fy_field mark_columns[] = {
    WHOLE(fy_marked_fish, year, "Year of marking.", YEAR, REQUIRED),
    WHOLE(fy_marked_fish, count, "The number of identical fish that this row stands for.", FISH,
          .fallback = "1"),
    NUMBER(fy_marked_fish, length, "Length at marking; a fish without one counts as legal.", POSITIVE,
           IN_LENGTH),
    END,
};

static const fy_field request[] = {
    TABLE(In, marks, fy_marked_fish, mark_columns, "The fish marked in earlier years.", REQUIRED),
    WHOLE(In, year, "Year of the recapture sample.", YEAR, REQUIRED),
    WHOLE(In, count, "Fish of legal size examined, marked or not (C).", .min = 1, FISH, REQUIRED),
    WHOLE(In, recaptured, "Marked fish among them (R).", FISH, REQUIRED),
    NUMBER(In, annual_mortality, "Share of marked fish that dies in a year.", SHARE, .below = true, REQUIRED,
           .unless = NAMES("z")),
    NUMBER(In, z, "Their instantaneous total mortality, in its place.", PER_YEAR,
           .excludes = NAMES("annual_mortality")),
    NUMBER(In, min_length, "Legal size. It needs `length_increment`, or `linf` and `k`.", POSITIVE, IN_LENGTH,
           CHOSEN),
    NUMBER(In, length_increment, "Growth in length in a year.", IN_LENGTH),
    NUMBER(In, linf, "Asymptotic length, for von Bertalanffy growth in its place.", POSITIVE, IN_LENGTH,
           .needs = NAMES("k"), .excludes = NAMES("length_increment")),
    NUMBER(In, k, "The von Bertalanffy growth coefficient.", POSITIVE, PER_YEAR, .needs = NAMES("linf")),
    BOOLEAN(In, round_marks, "Round each year's survivors to whole fish, as Baker did.", .fallback = "false"),
    OPTION(In, estimator, "As in `petersen`. Baker used `ricker`.", TWO_SAMPLE_ESTIMATORS,
           .fallback = "chapman"),
    OPTION(In, interval, "The kind of limits, as in `petersen`.", INTERVALS, .fallback = "poisson"),
    GROUP(In, scales, fy_abundance_scales, fy_abundance_scales_fields),
    CATCH_FIELD(In),
    CONFIDENCE(In),
    END,
};

static const fy_field cohort_columns[] = {
    WHOLE(fy_mark_cohort, year, "Year of marking.", REQUIRED),
    WHOLE(fy_mark_cohort, count, "Fish marked.", REQUIRED, IN_FISH),
    WHOLE(fy_mark_cohort, eligible, "Those that would be of legal size by the sample.", REQUIRED),
    NUMBER(fy_mark_cohort, at_large, "Those of them still alive in `abundance_year`.", REQUIRED, IN_FISH),
    END,
};

static const fy_field result[] = {
    GROUP(Out, stock, fy_scaled_abundance, fy_scaled_abundance_fields),
    EXPLOITATION_FIELD(Out),
    OPTION(Out, estimator, "The estimator used.", TWO_SAMPLE_ESTIMATORS, REQUIRED),
    OPTION(Out, interval, "The kind of limits.", INTERVALS, REQUIRED),
    NUMBER(Out, marked, "Marks at large (M).", REQUIRED, IN_FISH),
    WHOLE(Out, abundance_year, "The year to which the estimate belongs: that before the sample.", REQUIRED),
    NUMBER(Out, abundance_min_length, "The estimate is of fish that were at least this long in that year.",
           IN_LENGTH),
    TABLE(Out, cohorts, fy_mark_cohort, cohort_columns, "The marks of each year."),
    END,
};

static const fy_warning warnings[] = {FEW_RECAPTURES, CATCH_EXCEEDS_ABUNDANCE, END};

static const fy_refusal refusals[] = {
    {"marked_too_late", FY_OUT_OF_RANGE, "/marks/{row}/year",
     "A mark of {value} is not from before the sample of {limit}. Leave it out."},
    TOO_MANY_RECAPTURES("too_many_recaptures", "/recaptured"),
    {"more_than_at_large", FY_OUT_OF_RANGE, "/recaptured",
     "recaptured ({value}) cannot exceed the marks at large ({limit}). Check the mortality and growth."},
    {"growth_missing", FY_REQUIRED, "/length_increment",
     "min_length needs length_increment, or linf and k, to tell which marked fish have reached it."},
    {"never_legal", FY_OUT_OF_RANGE, "/linf",
     "linf ({value}) must be above min_length ({limit}), or no fish grows to it."},
    {"no_marks_at_large", FY_NOT_ESTIMABLE, NULL,
     "No marked fish is both alive and of legal size. Check min_length, the growth and the mortality."},
    NONE_RECAPTURED("/recaptured"),
    END,
};

const fy_method fy_method_markrecapture_pooled_marks = {
    .path = "/markrecapture",
    .name = "pooled_marks",
    .summary = "Abundance from the marks of several years, thinned by mortality.",
    .use_when = "The fish is rare and long-lived, so that one year's marks bring too few recaptures.",
    .assumes =
        "Mortality and growth are known, tags stay on for years, and marked fish are as catchable as the "
        "rest. The limits take the marks at large as exact.",
    .trust = "Trust the limits with 7 or more recaptures if no marks are shed; shed marks make N too high.",
    .formulas =
        "A fish marked d years before the sample is eligible unless it has a length and, then and after "
        "growing, falls short of `min_length`. Its grown length is length + d·increment, or "
        "linf − (linf − length)·exp(−k·d). With S = 1 − `annual_mortality` or exp(−z),\n\n"
        "    M = Σ eligible·S^(d − 1)\n\n"
        "and the estimate and limits are those of `petersen`. They belong to the year before the sample, and "
        "to "
        "fish that were then within a year's growth of `min_length`.",
    .source = "Baker 1980, on the sturgeon of Black Lake.",
    .example = "{\"method\": \"pooled_marks\", \"marks\": [{\"year\": 2019, \"count\": 48}, {\"year\": 2020, "
               "\"count\": 35}, {\"year\": 2021, \"count\": 52}], \"year\": 2022, \"count\": 90, "
               "\"recaptured\": 9, \"annual_mortality\": 0.1}",
    .quick = true,
    .main_table = NAMES("marks"),
    PARTS_ABOVE,
    .draw = draw,
    .replication = FY_KEEP_DATA,
    CONDITIONS({"length_increment linf k", "min_length is given"}),
};
