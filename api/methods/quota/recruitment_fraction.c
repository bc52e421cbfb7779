#include "core/quota/recruitment_fraction.h"

#include "api/methods/quota/endpoint.h"

typedef fy_quota_recruitment_in In;
typedef fy_quota_recruitment_out Out;

RUN(fy_quota_recruitment_fraction, In, Out)
DRAW(fy_draw_recruitment_fraction, In, Out)

#define ESTIMATORS CHOICES([FY_RECRUITS_RATIO] = "ratio", [FY_RECRUITS_YEARLY_MEAN] = "yearly_mean")

static const fy_field sample_columns[] = {
    WHOLE(fy_quota_recruit_sample, year, "Year of the sample.", YEAR, REQUIRED),
    WHOLE(fy_quota_recruit_sample, count, "Legal fish sampled. A row with 0 is left out.", REQUIRED, IN_FISH),
    WHOLE(fy_quota_recruit_sample, recruits, "Those of them within one year's growth of the size limit.",
          REQUIRED, IN_FISH),
    END,
};

static const fy_field request[] = {
    NUMBER(In, abundance, "Fish of legal size.", POSITIVE, REQUIRED, IN_FISH),
    NUMBER(In, abundance_cv, "Its coefficient of variation.", CV("abundance")),
    TABLE(In, years, fy_quota_recruit_sample, sample_columns, "Samples of legal fish.", REQUIRED,
          .unless = NAMES("fraction"), .most = 200, .unique = NAMES("year")),
    NUMBER(In, fraction, "A known share of recruits, in place of `years`.", FRACTION,
           .excludes = NAMES("years")),
    OPTION(In, estimator, "Whether to pool the fish of all years, or to average the years as Baker did.",
           ESTIMATORS, .fallback = "ratio"),
    GROUP(In, terms, fy_quota_terms, fy_quota_terms_in_fish),
    CONFIDENCE(In),
    END,
};

static const fy_field year_columns[] = {
    WHOLE(fy_quota_recruit_year, year, "Year of the sample.", REQUIRED),
    WHOLE(fy_quota_recruit_year, count, "Legal fish sampled.", REQUIRED, IN_FISH),
    WHOLE(fy_quota_recruit_year, recruits, "Recruits among them.", REQUIRED, IN_FISH),
    NUMBER(fy_quota_recruit_year, fraction, "`recruits` ÷ `count`.", REQUIRED, FRACTION),
    END,
};

static const fy_field result[] = {
    ESTIMATE(Out, allowable, "Fish that recruit in a year.", REQUIRED, QUOTA_AMOUNT),
    GROUP(Out, allocation, fy_quota_allocation, fy_quota_allocation_in_fish),
    ESTIMATE(Out, fraction, "Share of the legal fish that is newly recruited.", REQUIRED, FRACTION),
    OPTION(Out, estimator, "How it was found; null if it was given.", ESTIMATORS),
    TABLE(Out, years, fy_quota_recruit_year, year_columns, "The years that were used."),
    END,
};

static const fy_warning warnings[] = {
    {"few_recruits", "the samples hold fewer than 10 recruits",
     "The number of recruits in all the samples together is only {value}. With fewer than 10, the fraction "
     "and the quota are poorly known.",
     FY_SERIOUS},
    SHARES_RESCALED,
    END,
};

static const fy_refusal refusals[] = {
    {"recruits_exceed_count", FY_OUT_OF_RANGE, "/years/{row}/recruits",
     "recruits ({value}) cannot exceed count ({limit}), which includes them."},
    {"no_fish", FY_NOT_ESTIMABLE, NULL,
     "Every count is 0. Give a year with fish in it, or a known fraction."},
    {"countless_fish", FY_NOT_ESTIMABLE, NULL, "The counts are too large to add up. Check their sizes."},
    DRESSED_COUNT,
    NO_SHARES,
    END,
};

const fy_method fy_method_quota_recruitment_fraction = {
    .path = "/quota",
    .name = "recruitment_fraction",
    .summary = "A catch of as many fish as recruit to the legal stock each year.",
    .use_when =
        "The legal stock of a long-lived fish has been counted, and samples show what share of it is new.",
    .assumes =
        "The stock is steady and the samples are random. Recruits must also replace natural deaths, so "
        "this is a ceiling, safe only where those are few: use `reserve`.",
    .trust = "Trust the limits of `ratio` if recruitment is steady; they are a little narrow if it varies.",
    .formulas =
        "allowable = abundance·p, a log-normal product in which p has cv = se/p. From n years with r "
        "recruits "
        "among c fish, and C = Σc:\n\n"
        "    ratio         p = Σr/C        se² = max(p(1 − p)/C, n·Σ(r − p·c)²/((n − 1)·C²))\n"
        "    yearly_mean   p = mean r/c    se = sd/√n\n\n"
        "The ratio has Wilson's limits on a sample of p(1 − p)/se² fish (C if p is 0 or 1); with one year, "
        "only the first se applies. The yearly mean has Student's limits on n − 1 degrees of freedom, cut to "
        "0 and 1.",
    .source = "Priegel and Wirth 1975; Baker 1980.",
    .example = "{\"method\": \"recruitment_fraction\", \"abundance\": 2400, \"abundance_cv\": 0.2, "
               "\"reserve\": 0.5, \"round_to\": 1, \"years\": ["
               "{\"year\": 2021, \"count\": 112, \"recruits\": 7}, {\"year\": 2022, \"count\": 96, "
               "\"recruits\": 3}, "
               "{\"year\": 2023, \"count\": 131, \"recruits\": 9}]}",
    .quick = true,
    .main_table = NAMES("years"),
    PARTS_ABOVE,
    .draw = draw,
    CONDITIONS({"estimator", "years is given"}),
};
