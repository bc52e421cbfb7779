#include "core/cpue/creel.h"

#include "api/declare.h"

typedef fy_creel_in In;
typedef fy_creel_out Out;

RUN(fy_creel, In, Out)
DRAW(fy_draw_creel, In, Out)

#define ESTIMATORS CHOICES([FY_CREEL_RATIO] = "ratio", [FY_CREEL_DAILY_MEAN] = "daily_mean")
#define INTERVALS \
    CHOICES([FY_INTERVAL_NORMAL] = "normal", [FY_INTERVAL_LOGNORMAL] = "lognormal", \
            [FY_INTERVAL_CALIBRATED] = "calibrated")

static const fy_field interview_columns[] = {
    NUMBER(fy_creel_interview, caught, "Fish caught.", .key = "catch", REQUIRED, IN_FISH),
    NUMBER(fy_creel_interview, effort, "Effort, in any one unit.", POSITIVE, REQUIRED),
    LABEL(fy_creel_interview, day, "Rows of one day are summed.", .all_or_none = true,
          .otherwise = "a day of its own"),
    END,
};

static const fy_field request[] = {
    TABLE(In, interviews, fy_creel_interview, interview_columns,
          "One row for each completed trip or each day, those with no catch included.", REQUIRED,
          .unless = NAMES("cpue")),
    NUMBER(In, cpue, "A published catch rate, in place of `interviews`.", POSITIVE,
           .excludes = NAMES("interviews"), UNIT_VARIES),
    NUMBER(In, cpue_se, "Standard error of the published rate.", .excludes = NAMES("interviews"),
           SE_OF("cpue")),
    NUMBER(In, df, "Its degrees of freedom.", POSITIVE, .excludes = NAMES("interviews"),
           .otherwise = "infinite", CHOSEN),
    NUMBER(In, caught, "The season's known catch, to find its effort.", .key = "catch", IN_FISH),
    NUMBER(In, effort, "The season's known effort, to find its catch.", POSITIVE, .excludes = NAMES("catch")),
    OPTION(In, estimator,
           "The ratio of sums, or the mean of the days' rates, in which a quiet day counts as much as a busy "
           "one.",
           ESTIMATORS, .fallback = "ratio"),
    OPTION(In, interval, "Kind of limits. With `interviews`, choose `calibrated` for new work.", INTERVALS,
           .fallback = "lognormal"),
    CONFIDENCE(In),
    END,
};

static const fy_field day_results[] = {
    LABEL(fy_creel_day, day, "The day, or the row's number from 1 if there are no days.", REQUIRED),
    WHOLE(fy_creel_day, interviews, "Rows of that day.", REQUIRED),
    NUMBER(fy_creel_day, caught, "Their catch.", .key = "catch", REQUIRED, IN_FISH),
    NUMBER(fy_creel_day, effort, "Their effort.", REQUIRED),
    NUMBER(fy_creel_day, cpue, "`catch` ÷ `effort`.", REQUIRED, UNIT_VARIES),
    END,
};

static const fy_field result[] = {
    ESTIMATE(Out, cpue, "Catch per unit of effort.", REQUIRED, UNIT_VARIES),
    ESTIMATE(Out, effort_per_fish, "1 ÷ `cpue`; null if nothing was caught."),
    ESTIMATE(Out, caught, "The season's catch; null if neither total was given.", .key = "catch", IN_FISH),
    ESTIMATE(Out, effort, "The season's effort; null likewise."),
    NUMBER(Out, df, "Days less 1, or as given; null with one day."),
    OPTION(Out, estimator, "The estimator that was used; null for a published rate.", ESTIMATORS),
    OPTION(Out, interval, "The kind of limits.", INTERVALS),
    TABLE(Out, days, fy_creel_day, day_results, "The totals of each day."),
    END,
};

static const fy_warning warnings[] = {
    {"no_interval", "there is one day",
     "The interviews cover only one day, so the error of the rate is unknown."},
    {"few_fish", "the interviews hold fewer than 10 fish",
     "The interviews hold only {value} fish, so a fish more or less would move the rate a good deal."},
    {"imprecise", "the rate's se is above 25% of it",
     "The standard error is {value}% of the catch rate. Interviews on more days would narrow it."},
    {"sample_exceeds_total", "the interviews hold more catch or effort than the known total",
     "The interviews hold more {text} ({value}) than the whole season ({limit}). Check the total and its "
     "unit.",
     FY_SERIOUS},
    PATCHY_CATCHES,
    LOWER_LIMIT_CLIPPED,
    END,
};

static const fy_refusal refusals[] = {
    {"calibrated_without_days", FY_CONFLICT, "/interval",
     "Calibrated limits need the interviews. For a published rate, choose lognormal or normal."},
    {"no_rate", FY_NOT_ESTIMABLE, NULL,
     "The interviews hold no fish, so no effort can be found from the catch. Add interviews, or leave catch "
     "out."},
    END,
};

const fy_method fy_method_cpue_creel = {
    .path = "/cpue",
    .name = "creel",
    .summary =
        "A fishery's catch rate, and its effort from its known catch or its catch from its known effort.",
    .use_when = "You have interviews at the end of fishing trips, or a published rate, and perhaps one of "
                "the season's totals.",
    .assumes =
        "Days are sampled at random, trips are complete and truly reported, and the known total is exact.",
    .trust =
        "Trust `calibrated` limits from 6 days up; the others fail when a few days hold most of the catch.",
    .formulas =
        "The day is the sampling unit, since trips on one day share their weather. With n days, "
        "limits use Student's t on n − 1 degrees of freedom.\n\n"
        "- `ratio`: the rate R is the ratio of sums over the days' totals.\n"
        "- `daily_mean`: R is the mean of the days' catch ÷ effort, with se² = s²/n.\n\n"
        "`effort_per_fish` = 1/R, effort = catch/R and catch = effort × R each have the relative "
        "error of R. Baker used `daily_mean` with `normal` limits.\n\n" CALIBRATED_CATCH_FORMULA
        " Here a catch is a day's, and c² = n se²/R². What is divided by R takes its limits from those of R.",
    .source = "Pollock, Jones and Brown 1994; Hoenig et al. 1997; Baker 1980; Fay and Feuer 1997.",
    .example = "{\"method\": \"creel\", \"interval\": \"calibrated\", \"effort\": 5400, \"interviews\": ["
               "{\"day\": \"06-01\", \"catch\": 3, \"effort\": 5.5}, "
               "{\"day\": \"06-01\", \"catch\": 0, \"effort\": 2}, "
               "{\"day\": \"06-09\", \"catch\": 5, \"effort\": 8}, "
               "{\"day\": \"06-14\", \"catch\": 2, \"effort\": 6.5}, "
               "{\"day\": \"06-22\", \"catch\": 4, \"effort\": 7}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("interviews"),
    PARTS_ABOVE,
    .draw = draw,
    CONDITIONS({"estimator", "interviews is given"}),
};
