#include "core/markrecapture/petersen.h"

#include "api/methods/markrecapture/endpoint.h"

typedef fy_petersen_in In;
typedef fy_petersen_out Out;

RUN(fy_petersen, In, Out)
DRAW(fy_draw_petersen, In, Out)

#define INTERVALS \
    CHOICES([FY_INTERVAL_HYPERGEOMETRIC] = "hypergeometric", [FY_INTERVAL_BINOMIAL] = "binomial", \
            [FY_INTERVAL_POISSON] = "poisson", [FY_INTERVAL_NORMAL] = "normal")

static const fy_field stock_counts[] = {
    WHOLE(fy_two_samples, marked, "Marked fish at large (M).", .min = 1, FISH, REQUIRED,
          .unless = NAMES("groups")),
    WHOLE(fy_two_samples, count, "Fish examined in the later sample, marked or not (C).", .min = 1, FISH,
          REQUIRED, .unless = NAMES("groups")),
    WHOLE(fy_two_samples, recaptured, "Marked fish among them (R).", FISH, REQUIRED,
          .unless = NAMES("groups")),
    END,
};

static const fy_field group_counts[] = {
    WHOLE(fy_two_samples, marked, "Marked fish of the group at large.", FISH, REQUIRED),
    WHOLE(fy_two_samples, count, "Fish of the group examined later, marked or not.", FISH, REQUIRED),
    WHOLE(fy_two_samples, recaptured, "Marked fish among them.", FISH, REQUIRED),
    END,
};

static const fy_field group_columns[] = {
    LABEL(fy_petersen_group, group, "A size class, sex or species.", REQUIRED),
    GROUP(fy_petersen_group, counts, fy_two_samples, group_counts),
    NUMBER(fy_petersen_group, weight, "Mean weight of one fish of the group.", POSITIVE, IN_WEIGHT),
    END,
};

static const fy_field request[] = {
    GROUP(In, counts, fy_two_samples, stock_counts),
    TABLE(In, groups, fy_petersen_group, group_columns,
          "Groups that differ in catchability, to be estimated apart and added up.", .unique = NAMES("group"),
          .excludes = NAMES("marked", "count", "recaptured", "weight")),
    OPTION(In, estimator, "Chapman's is nearly unbiased; Bailey's lets a fish be counted twice.",
           TWO_SAMPLE_ESTIMATORS, .fallback = "chapman"),
    OPTION(In, interval, "The kind of limits.", INTERVALS,
           .otherwise = "poisson for ricker, binomial for bailey, else hypergeometric"),
    GROUP(In, scales, fy_abundance_scales, fy_abundance_scales_fields),
    CATCH_FIELD(In),
    CONFIDENCE(In),
    END,
};

static const fy_field estimate_columns[] = {
    LABEL(fy_petersen_group_estimate, group, "The group.", REQUIRED),
    GROUP(fy_petersen_group_estimate, counts, fy_two_samples, group_counts),
    GROUP(fy_petersen_group_estimate, stock, fy_scaled_abundance, fy_scaled_abundance_fields),
    END,
};

static const fy_field result[] = {
    GROUP(Out, stock, fy_scaled_abundance, fy_scaled_abundance_fields),
    EXPLOITATION_FIELD(Out),
    OPTION(Out, estimator, "The estimator used.", TWO_SAMPLE_ESTIMATORS, REQUIRED),
    OPTION(Out, interval, "The kind of limits, of each group if there are groups.", INTERVALS, REQUIRED),
    TABLE(Out, groups, fy_petersen_group_estimate, estimate_columns,
          "The groups in the order sent. One without recaptures has null estimates."),
    END,
};

static const fy_warning warnings[] = {
    FEW_RECAPTURES,
    {"no_recaptures", "a group has no recaptures",
     "Groups without recaptures, such as {text}, are left out, so the total is too low. Merge them with "
     "their neighbours.",
     FY_SERIOUS},
    CATCH_EXCEEDS_ABUNDANCE,
    END,
};

static const fy_refusal refusals[] = {
    TOO_MANY_RECAPTURES("too_many_recaptures", "/recaptured"),
    TOO_MANY_RECAPTURES("too_many_in_group", "/groups/{row}/recaptured"),
    {"bailey_with_hypergeometric", FY_CONFLICT, "/interval",
     "Hypergeometric limits count each fish once, and bailey does not. Use binomial."},
    NONE_RECAPTURED("/recaptured"),
    {"no_group_recaptured", FY_NOT_ESTIMABLE, NULL,
     "No group has a recapture, so the stock could be of any size. Mark or examine more fish."},
    END,
};

const fy_method fy_method_markrecapture_petersen = {
    .path = "/markrecapture",
    .name = "petersen",
    .summary = "Abundance at marking, from the share of marks in one later sample.",
    .use_when = "Fish were marked once, and a later netting or creel was checked for marks.",
    .assumes =
        "No fish join the stock between the samples, marks stay on and are all reported, and marked fish "
        "mix with the rest and die and are caught as they are.",
    .trust = "Trust `hypergeometric` limits with any number of recaptures, but not if some fish are more "
             "catchable than others: N is then too low.",
    .formulas =
        "| `estimator` | N | variance |\n| --- | --- | --- |\n"
        "| `chapman` | (M+1)(C+1)/(R+1) − 1 | (M+1)(C+1)(M−R)(C−R)/((R+1)²(R+2)) |\n"
        "| `petersen` | MC/R | M²C(C−R)/R³ |\n"
        "| `ricker` | (M+1)(C+1)/(R+1) | (M+1)²(C+1)(C−R)/((R+1)²(R+2)) |\n"
        "| `bailey` | M(C+1)/(R+1) | M²(C+1)(C−R)/((R+1)²(R+2)) |\n\n"
        "No lower limit is below the floor n₀ = M + C − R, the fish seen (M for `bailey`).\n\n"
        "- `hypergeometric`: with X the marks in C fish drawn from N, the least whole N with "
        "P(X ≤ R) ≥ α/2 and the greatest with P(X ≥ R) ≥ α/2.\n"
        "- `binomial`: Wilson's limits of R/C for `petersen`, or else of (R+1)/(C+1), stand in for that "
        "ratio.\n"
        "- `poisson`: the α/2 quantile of Gamma(R) and the 1 − α/2 quantile of Gamma(R+1) stand in for R.\n"
        "- `normal`: N ± t·se.\n\n"
        "Groups with recaptures add their estimates, variances and floors. A total of two or more has limits "
        "that are log-normal above the floor, or normal if `interval` is. Total biomass is formed in the "
        "same "
        "way, if each of those groups has a weight.",
    .source = "Chapman 1951; Bailey 1951; Robson and Regier 1964; Ricker 1975, ch. 3; Seber 1982, ch. 3.",
    .example =
        "{\"method\": \"petersen\", \"marked\": 240, \"count\": 310, \"recaptured\": 42, \"area\": 85, "
        "\"weight\": 0.9, \"catch\": 400}",
    .recommended = true,
    .main_table = NAMES("groups"),
    PARTS_ABOVE,
    .draw = draw,
    .replication = FY_KEEP_DATA,
};
