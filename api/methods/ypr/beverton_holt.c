#include "core/ypr/beverton_holt.h"

#include "api/methods/ypr/endpoint.h"

typedef fy_ypr_beverton_holt_in In;
typedef fy_ypr_beverton_holt_out Out;

RUN(fy_ypr_beverton_holt, In, Out)

static const fy_field required_curve[] = {CURVE_FIELDS(true), END};

static const fy_field band_columns[] = {
    NUMBER(fy_ypr_band, min_length, "Length at which the band starts. It must be below `linf`.", IN_LENGTH,
           REQUIRED),
    NUMBER(fy_ypr_band, selectivity, "Part of the full F that the band bears; 0 protects it.", FRACTION,
           .all_or_none = true, .otherwise = "1"),
    NUMBER(fy_ypr_band, f,
           "Fishing mortality, in place of `selectivity`, which is then f over the largest f.", F_RANGE,
           .all_or_none = true),
    END,
};

static const fy_field request[] = {
    GROUP(In, curve, fy_ypr_weight_curve, required_curve),
    NUMBER(In, m, "Natural mortality.", POSITIVE, PER_YEAR, REQUIRED),
    NUMBER(In, recruit_age, "Age at which `recruits` are counted.", AGE, .fallback = "0", CHOSEN),
    NUMBER(In, max_age, "The exact age at which the cohort is dropped.", AGE),
    TABLE(In, bands, fy_ypr_band, band_columns,
          "Ranges of length, each up to the next. Fish shorter than the first are not caught.", .most = 20,
          .unique = NAMES("min_length"), .otherwise = "one band from length 0"),
    GROUP(In, fishery, fy_ypr_in, fy_ypr_request),
    END,
};

typedef fy_ypr_band_outcome Band;

static const fy_field outcome_columns[] = {
    NUMBER(Band, min_length, "Length at which the band starts.", IN_LENGTH, REQUIRED),
    NUMBER(Band, age, "Age at that length, held between `recruit_age` and `max_age`.", REQUIRED),
    NUMBER(Band, abundance, "Fish that reach that age.", REQUIRED, IN_FISH),
    NUMBER(Band, caught, "Fish caught in the band.", .key = "catch", REQUIRED, IN_FISH),
    NUMBER(Band, yield, "Their weight.", IN_WEIGHT, REQUIRED),
    NUMBER(Band, mean_weight, "Their mean weight; null with no catch.", IN_WEIGHT),
    END,
};

static const fy_field result[] = {
    GROUP(Out, per_recruit, fy_ypr_out, fy_ypr_result),
    TABLE(Out, bands, Band, outcome_columns, "Each band at `f`, or unfished without one."),
    END,
};

static const fy_warning warnings[] = {PER_RECRUIT_WARNINGS, END};

static const fy_refusal refusals[] = {
    {"max_age_too_young", FY_OUT_OF_RANGE, "/max_age",
     "max_age ({value}) must be above recruit_age ({limit})."},
    {"selectivity_with_f", FY_CONFLICT, "/bands", "bands has both a selectivity and an f column. Keep one."},
    {"band_never_reached", FY_OUT_OF_RANGE, "/bands/{row}/min_length",
     "min_length ({value}) must be below linf ({limit}), or no fish reaches it."},
    {"rates_too_extreme", FY_NOT_ESTIMABLE, NULL,
     "m, k or b is too far from that of any fish for biomass to be summed. Check their sizes."},
    PER_RECRUIT_REFUSALS,
    END,
};

const fy_method fy_method_ypr_beverton_holt = {
    .path = "/ypr",
    .name = "beverton_holt",
    .summary = "Yield per recruit under a minimum length or a slot limit, with continuous growth.",
    .use_when = "A growth curve and a length-weight equation are known, and a length limit is to be judged.",
    .assumes = "Every fish follows the one growth curve, natural mortality is the same at all ages, and fish "
               "that are put back survive.",
    .formulas =
        "Life from `recruit_age` to `max_age` is cut at t0, at the entry age and at the age where each band "
        "starts. A piece from t₁ to t₂ that starts with N₁ fish has one Z = F·s + m, with s = 0 below the "
        "entry age and below the first band:\n\n"
        "    N̄ = N₁·(1 − e^(−Z(t₂ − t₁)))/Z      B̄ = N₁·∫e^(−Z(t − t₁))·W(t) dt, from t₁ to t₂\n\n"
        "B̄ is Jones's incomplete beta form, integrated numerically to better than 1e-9 for any b. Spawners "
        "are counted at t = j + τ for each whole j from `maturity_age` on, where t lies from `recruit_age` "
        "to `max_age` (or 500): S = N(t) and w′ = W(t).\n\n"
        "A protected slot from 400 to 500 above a minimum of 300 is three bands, starting at 300, 400 and "
        "500, with selectivity 1, 0 and 1. To learn how many fish reach a trophy length, start a band there. "
        "A conditional rate c, as FAMS takes it, is the instantaneous rate −ln(1 − c).",
    .source = "Beverton and Holt 1957; Jones 1957; Slipke and Maceina's FAMS.",
    .example = "{\"method\": \"beverton_holt\", \"linf\": 650, \"k\": 0.22, \"t0\": -0.4, \"a\": 5e-9, "
               "\"b\": 3.1, \"m\": 0.25, \"f\": 0.4, \"recruits\": 1000, \"min_length\": 380, "
               "\"maturity_age\": 4, \"max_age\": 20, \"min_lengths\": [250, 300, 350, 400, 450, 500, 550]}",
    .recommended = true,
    PARTS_ABOVE,
    CONDITIONS({"spawning_time", "maturity_age is given"}, {"female_fraction", "eggs_per_weight is given"}),
};
