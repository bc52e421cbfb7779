#include "core/markrecapture/removal.h"

#include "api/methods/markrecapture/endpoint.h"

typedef fy_removal_in In;
typedef fy_removal_out Out;

RUN(fy_removal, In, Out)
DRAW(fy_draw_removal, In, Out)

#define ESTIMATORS CHOICES([FY_REMOVAL_CARLE_STRUB] = "carle_strub", [FY_REMOVAL_ZIPPIN] = "zippin")
#define INTERVALS CHOICES([FY_INTERVAL_PROFILE] = "profile", [FY_INTERVAL_NORMAL] = "normal")

static const fy_field pass_columns[] = {
    SAMPLE_COLUMN(fy_removal_pass),
    WHOLE(fy_removal_pass, count, "Fish caught in the pass.", FISH, REQUIRED),
    END,
};

static const fy_field request[] = {
    TABLE(In, samples, fy_removal_pass, pass_columns, "The passes.", REQUIRED, .unique = NAMES("sample")),
    OPTION(In, estimator, "Carle and Strub's is steadier than Zippin's when counts fall slowly.", ESTIMATORS,
           .fallback = "carle_strub"),
    OPTION(In, interval, "The kind of limits for abundance.", INTERVALS, .fallback = "profile"),
    GROUP(In, scales, fy_abundance_scales, fy_abundance_scales_fields),
    CONFIDENCE(In),
    END,
};

static const fy_field row_columns[] = {
    SORT_KEY(fy_removal_row, sample, "The pass.", REQUIRED),
    WHOLE(fy_removal_row, count, "Fish caught.", REQUIRED, IN_FISH),
    NUMBER(fy_removal_row, expected, "The count that the estimates predict.", REQUIRED),
    END,
};

static const fy_field result[] = {
    GROUP(Out, stock, fy_scaled_abundance, fy_scaled_abundance_fields),
    ESTIMATE(Out, capture_probability, "The chance that one pass catches a fish (p).", REQUIRED, FRACTION),
    OPTION(Out, estimator, "The estimator used.", ESTIMATORS, REQUIRED),
    OPTION(Out, interval, "The kind of limits for abundance.", INTERVALS, REQUIRED),
    WHOLE(Out, count, "Fish caught in all passes (T).", REQUIRED, IN_FISH),
    OBJECT(Out, fit_test, fy_pearson_test, fy_pearson_test_fields,
           "Whether p is the same in every pass; null with two passes."),
    TABLE(Out, samples, fy_removal_row, row_columns, "The passes in order."),
    END,
};

static const fy_warning warnings[] = {
    {"no_depletion", "the counts do not fall",
     "The counts do not fall from pass to pass, so the estimate means little. Rely on the lower limit.",
     FY_SERIOUS},
    {"low_capture_probability", "p is below 0.2",
     "The share of the fish that a pass catches is only {value}, which makes the estimate unreliable. Make "
     "more passes.",
     FY_SERIOUS},
    {"poor_fit", "`fit_test` has p < 0.05",
     "The counts do not fit a constant chance of capture (p = {value}). If fish grew wary, the estimate is "
     "low."},
    UNBOUNDED_ABUNDANCE,
    END,
};

static const fy_refusal refusals[] = {
    MIXED_SAMPLES,
    {"one_pass", FY_NOT_ESTIMABLE, NULL, "One pass cannot show a decline. Send 2 or more."},
    {"no_fish", FY_NOT_ESTIMABLE, NULL, "No pass caught a fish, so the chance of capture is unknown."},
    {"counts_do_not_fall", FY_NOT_ESTIMABLE, NULL,
     "The counts do not fall, so zippin has no estimate. carle_strub still gives a lower limit."},
    {"too_many_fish", FY_NOT_ESTIMABLE, NULL,
     "The estimate would be above 10^9 fish: the counts fall too little for their size."},
    END,
};

const fy_method fy_method_markrecapture_removal = {
    .path = "/markrecapture",
    .name = "removal",
    .summary = "Abundance in a closed reach, from passes of equal effort.",
    .use_when =
        "A blocked reach or small pond was fished two or more times, and the fish were kept out of it.",
    .assumes = "No fish enter or leave, and every fish has the same chance of capture in every pass.",
    .trust = "Trust `profile` limits if every fish is as catchable in every pass; if some are harder to "
             "catch, N lies above them.",
    .formulas =
        "K passes catch cᵢ fish, with T = Σcᵢ and X = Σ(K − i)cᵢ. N is the least whole number from T up for "
        "which this is below 1:\n\n"
        "    carle_strub   (N+1)/(N−T+1) · Π over i of (KN − X − T + 1 + K − i)/(KN − X + 2 + K − i)\n"
        "    zippin        (N+½)/(N−T+½) · ((KN − X − T)/(KN − X))^K\n\n"
        "    p = T/(KN − X)      q = 1 − p      D = (1 − q^K)² − (Kp)²·q^(K−1)\n"
        "    var N = N(1 − q^K)q^K/D            var p = q·p²(1 − q^K)/(N·D)\n\n"
        "`profile` limits bound the N for which ℓ is within t²/2 of its greatest value, widened if need be "
        "to "
        "hold the estimate; the upper one is null if ℓ never falls that far. With p taken at each N,\n\n"
        "    ℓ = ln Γ(N+1) − ln Γ(N−T+1) + T·ln p + (KN − X − T)·ln q\n\n"
        "`normal` limits are N ± t·se, not below T. Those of p are p ± t·se, within 0 and 1. `fit_test` "
        "compares "
        "cᵢ with N·p·q^(i−1), on K − 2 degrees of freedom.",
    .source = "Zippin 1956, 1958; Carle and Strub 1978, with a uniform prior on p; Seber 1982, ch. 7; "
              "Schnute 1983.",
    .example = "{\"method\": \"removal\", \"area\": 0.08, \"samples\": [{\"count\": 68}, {\"count\": 31}, "
               "{\"count\": 12}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("samples"),
    PARTS_ABOVE,
    .draw = draw,
    .replication = FY_KEEP_DATA,
};
