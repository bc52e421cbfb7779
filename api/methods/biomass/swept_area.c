#include "core/biomass/swept_area.h"

#include "api/declare.h"

typedef fy_swept_area_in In;
typedef fy_swept_area_out Out;

RUN(fy_swept_area, In, Out)
DRAW(fy_draw_swept_area, In, Out)

static bool lighten(void *in) {
    return fy_skip_bootstrap(&((In *)in)->limits.interval);
}

#define ESTIMATORS CHOICES([FY_SWEPT_ARITHMETIC] = "arithmetic", [FY_SWEPT_GEOMETRIC] = "geometric")
#define INTERVALS \
    CHOICES([FY_INTERVAL_NORMAL] = "normal", [FY_INTERVAL_LOGNORMAL] = "lognormal", \
            [FY_INTERVAL_BOOTSTRAP] = "bootstrap", [FY_INTERVAL_CALIBRATED] = "calibrated")

static const fy_field tow_columns[] = {
    LABEL(fy_swept_tow, stratum, "The stratum in which the tow was made.", REQUIRED),
    NUMBER(fy_swept_tow, count, "Fish caught, for abundance.", .all_or_none = true, IN_FISH),
    NUMBER(fy_swept_tow, catch_weight, "Weight caught, for biomass.", IN_WEIGHT, .all_or_none = true),
    NUMBER(fy_swept_tow, area_swept, "Ground that this tow covered.", POSITIVE, IN_AREA,
           .otherwise = "the request's `area_swept`"),
    END,
};

static const fy_field stratum_columns[] = {
    LABEL(fy_swept_stratum, stratum, "Name of the stratum.", REQUIRED),
    NUMBER(fy_swept_stratum, area, "Its area.", POSITIVE, IN_AREA, REQUIRED),
    LABEL(fy_swept_stratum, group, "A sector or other set of strata to be summed."),
    END,
};

static const fy_field limit_fields[] = {
    OPTION(fy_limit_plan, interval,
           "Kind of limits. Choose `calibrated` for new work: catches are skewed, so the others tend to lie "
           "too low.",
           INTERVALS, .fallback = "lognormal"),
    GROUP(fy_limit_plan, resampling, fy_resampling, fy_resampling_fields),
    CONFIDENCE(fy_limit_plan),
    END,
};

static const fy_field request[] = {
    TABLE(In, tows, fy_swept_tow, tow_columns,
          "One row for each tow, empty tows included, with `count`, `catch_weight` or both.", REQUIRED),
    TABLE(In, strata, fy_swept_stratum, stratum_columns, "One row for each stratum.", REQUIRED,
          .unique = NAMES("stratum")),
    NUMBER(In, area_swept, "Ground that a standard tow covers.", POSITIVE, IN_AREA),
    NUMBER(In, efficiency, "Share of the fish in its path that the gear takes; counts as exact.", POSITIVE,
           FRACTION, .fallback = "1"),
    OPTION(In, estimator, "The mean of a stratum's tows. The geometric one understates a total.", ESTIMATORS,
           .fallback = "arithmetic"),
    NUMBER(In, offset, "Added to each catch before a geometric mean is taken.", .fallback = "1", CHOSEN),
    OPTION(In, single_tow, "Whether a stratum with one tow borrows a variance from the others, or adds none.",
           CHOICES([FY_SINGLE_TOW_BORROW] = "borrow", [FY_SINGLE_TOW_OMIT] = "omit"), .fallback = "borrow"),
    GROUP(In, limits, fy_limit_plan, limit_fields),
    END,
};

static const fy_field stock_fields[] = {
    ESTIMATE(fy_swept_stock, abundance, "Fish on the sampled area; null without counts or tows.", IN_FISH),
    ESTIMATE(fy_swept_stock, biomass, "Their weight; null without catch weights or tows.", IN_WEIGHT),
    ESTIMATE(fy_swept_stock, density, "`abundance` ÷ `area`.", FISH_PER_AREA),
    ESTIMATE(fy_swept_stock, biomass_density, "`biomass` ÷ `area`.", WEIGHT_PER_AREA),
    NUMBER(fy_swept_stock, abundance_df, "Degrees of freedom of `abundance`; null if its se is 0 or null."),
    NUMBER(fy_swept_stock, biomass_df, "The same for `biomass`."),
    WHOLE(fy_swept_stock, tows, "Tows made.", REQUIRED),
    NUMBER(fy_swept_stock, area, "Area of the strata that have tows.", IN_AREA, REQUIRED),
    NUMBER(fy_swept_stock, unsampled_area, "Area of those that have none.", IN_AREA, REQUIRED),
    END,
};

static const fy_field stratum_results[] = {
    LABEL(fy_swept_part, stratum, "Name of the stratum.", REQUIRED),
    LABEL(fy_swept_part, group, "Its group."),
    GROUP(fy_swept_part, stock, fy_swept_stock, stock_fields),
    END,
};

static const fy_field group_results[] = {
    LABEL(fy_swept_part, group, "Name of the group.", REQUIRED),
    GROUP(fy_swept_part, stock, fy_swept_stock, stock_fields),
    END,
};

static const fy_field result[] = {
    GROUP(Out, stock, fy_swept_stock, stock_fields),
    TABLE(Out, strata, fy_swept_part, stratum_results, "The same for each stratum."),
    TABLE(Out, groups, fy_swept_part, group_results, "The same for each group."),
    OPTION(Out, estimator, "The mean that was used.", ESTIMATORS),
    OPTION(Out, interval, "The kind of limits.", INTERVALS),
    END,
};

static const fy_warning warnings[] = {
    {"single_tow_strata", "a stratum has one tow",
     "There is only one tow in {value} of the strata. They count in the total, but have no variance of their "
     "own, so it is {text} (see single_tow). Merging them with their neighbours avoids this."},
    {"unsampled_strata", "a stratum has no tow",
     "Strata with an area of {value} have no tow. The total is for the remaining area of {limit} only.",
     FY_SERIOUS},
    {"no_catch", "a total is 0", "Every tow's {text} is 0. Limits of 0 do not show that the ground is empty.",
     FY_SERIOUS},
    {"dominant_catch", "one tow makes more than half of an arithmetic total",
     "One tow in stratum {text} makes {value}% of the total. Check it, and do not rely on the limits."},
    {"swept_exceeds_area", "a stratum's tows cover more than its area",
     "The tows in stratum {text} cover {value}, but its area is {limit}. Give area and area_swept in the "
     "same unit.",
     FY_SERIOUS},
    {"geometric_mean", "the geometric mean is used",
     "Geometric means understate a total, often by a wide margin. Use the arithmetic estimator for the size "
     "of the stock."},
    {"weightless_catch", "a tow has fish but a `catch_weight` of 0",
     "Some tows have fish but a catch_weight of 0. If that stands for \"not weighed\", the biomass is too "
     "low."},
    PATCHY_CATCHES,
    LOWER_LIMIT_CLIPPED,
    END,
};

static const fy_refusal refusals[] = {
    {"unknown_stratum", FY_CONFLICT, "/tows/{row}/stratum",
     "Stratum {text} is not in strata. Add it there, or correct its name here."},
    {"catch_missing", FY_REQUIRED, "/tows/{row}/count",
     "A tow needs a count or a catch_weight. Give 0 for an empty tow."},
    {"area_swept_missing", FY_REQUIRED, "/tows/{row}/area_swept",
     "Give this tow's area_swept, or one area_swept for a standard tow."},
    {"geometric_interval", FY_CONFLICT, "/interval",
     "This interval is for the arithmetic estimator. With geometric, choose lognormal or normal."},
    {"log_of_zero", FY_NOT_ESTIMABLE, NULL,
     "An empty tow has no logarithm. Give an offset above 0, or use the arithmetic estimator."},
    END,
};

const fy_method fy_method_biomass_swept_area = {
    .path = "/biomass",
    .name = "swept_area",
    .summary = "The number and weight of fish on the ground that a stratified trawl survey covers.",
    .use_when = "You have the catch of every tow, the ground that a tow covers and the area of each stratum.",
    .assumes =
        "Tows are placed at random within strata and cover a negligible part of them. The gear takes the "
        "stated share of the fish in its path; with an efficiency of 1 the result is usually a minimum.",
    .trust = "Trust `calibrated` limits, which hold about 90% or more even on patchy catches; the others lie "
             "too low unless catches are even.",
    .formulas =
        "Counts and weights are each treated alone. A stratum of area A has n tows with catch y and area "
        "swept a; e is the efficiency and s² a sample variance. Its density D has variance v:\n\n"
        "    arithmetic   d = y/(a e)         D = mean d          v = s²(d)/n\n"
        "    geometric    x = ln(y ā/a + c)   D = (G − c)/(ā e)   v = G² s²(x)/(n (ā e)²)\n\n"
        "Here G = exp(mean x), c is the offset and ā the mean a of the whole survey. A stratum, a group and "
        "the total are each a sum over strata that have tows:\n\n"
        "    T = Σ A D      se² = Σ A² v      df = se⁴ / Σ (A² v)²/(n − 1)\n\n"
        "With Student's t on that df, normal limits are T ± t se, and log-normal ones T ÷ C and T × C, where "
        "C = exp(t √ln(1 + se²/T²)).\n\n"
        "A stratum with one tow borrows v = κ D², with 1 degree of freedom, where κ = Σ (n − 1) n v/D² ÷ Σ "
        "(n − 1) over the strata with n ≥ 2 and D > 0. If there are none, it and its sums have no se. With "
        "`omit` it has no se, and sums leave its variance out.\n\n"
        "The bootstrap draws n − 1 tows with replacement in each stratum with n ≥ 2, holds the other strata "
        "fixed, and takes percentiles of T as the limits. The estimate and se are "
        "unchanged.\n\n" CALIBRATED_CATCH_FORMULA
        " Here a catch's part of T is A d/n, and c² is the mean of the strata's n v/D², weighted by A D.",
    .source = "Cochran 1977, ch. 5; Smith 1997; Brown 1974; Fay and Feuer 1997.",
    .example = "{\"method\": \"swept_area\", \"interval\": \"calibrated\", \"area_swept\": 1.2, \"strata\": "
               "[{\"stratum\": \"shallow\", "
               "\"area\": 5200}, {\"stratum\": \"deep\", \"area\": 11800}], \"tows\": ["
               "{\"stratum\": \"shallow\", \"count\": 84, \"catch_weight\": 12.1}, {\"stratum\": "
               "\"shallow\", \"count\": 131, \"catch_weight\": 17.9}, "
               "{\"stratum\": \"shallow\", \"count\": 47, \"catch_weight\": 7.4}, {\"stratum\": \"shallow\", "
               "\"count\": 102, \"catch_weight\": 13.6}, "
               "{\"stratum\": \"deep\", \"count\": 22, \"catch_weight\": 4.8}, {\"stratum\": \"deep\", "
               "\"count\": 0, \"catch_weight\": 0}, "
               "{\"stratum\": \"deep\", \"count\": 35, \"catch_weight\": 8.1}, {\"stratum\": \"deep\", "
               "\"count\": 16, \"catch_weight\": 3.3}]}",
    .recommended = true,
    .main_table = NAMES("tows"),
    PARTS_ABOVE,
    .draw = draw,
    .sample = {NAMES("tows"), .within = "stratum"},
    .lighten = lighten,
    CONDITIONS({"offset", "estimator is geometric"}, {"resamples seed", "interval is bootstrap"}),
};
