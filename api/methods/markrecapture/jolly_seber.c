#include "core/markrecapture/jolly_seber.h"

#include "api/methods/markrecapture/endpoint.h"

typedef fy_jolly_seber_in In;
typedef fy_jolly_seber_out Out;

RUN(fy_jolly_seber, In, Out)
DRAW(fy_draw_jolly_seber, In, Out)

#define INTERVALS CHOICES([FY_INTERVAL_LOGNORMAL] = "lognormal", [FY_INTERVAL_NORMAL] = "normal")

static const fy_field records[] = {
    TABLE(fy_capture_records, captures, fy_tag_capture, fy_tag_capture_columns,
          "Each capture of a tagged fish.", REQUIRED, .unless = NAMES("histories"),
          .unique = NAMES("tag", "sample")),
    TABLE(fy_capture_records, histories, fy_capture_history, fy_capture_history_columns,
          "Capture histories, in place of `captures`.", .excludes = NAMES("captures")),
    END,
};

static const fy_field request[] = {
    GROUP(In, records, fy_capture_records, records),
    OPTION(In, interval, "The kind of limits for abundance.", INTERVALS, .fallback = "lognormal"),
    CONFIDENCE(In),
    END,
};

static const fy_field tally_columns[] = {
    SORT_KEY(fy_capture_tally, sample, "The sample.", REQUIRED),
    WHOLE(fy_capture_tally, count, "Fish caught (n).", REQUIRED, IN_FISH),
    WHOLE(fy_capture_tally, recaptured, "Those already marked (m).", REQUIRED),
    WHOLE(fy_capture_tally, released, "Fish released (R).", REQUIRED),
    WHOLE(fy_capture_tally, seen_later, "Those of them that were caught again (r).", REQUIRED),
    WHOLE(fy_capture_tally, missed, "Fish caught before and after this sample, but not in it (z).", REQUIRED),
    END,
};

typedef fy_jolly_seber_sample Row;

static const fy_field sample_columns[] = {
    GROUP(Row, tally, fy_capture_tally, tally_columns),
    NUMBER(Row, capture_probability, "Share of the marked fish that this sample caught.", FRACTION),
    ESTIMATE(Row, at_large, "Marked fish alive just before the sample (M).", IN_FISH),
    ESTIMATE(Row, abundance, "All fish present (N).", IN_FISH),
    ESTIMATE(Row, apparent_survival,
             "Share that neither dies nor leaves by the next sample (φ); not per year."),
    ESTIMATE(Row, recruits, "Fish that join before the next sample and live to it (B).", IN_FISH),
    END,
};

static const fy_field result[] = {
    OPTION(Out, interval, "The kind of limits for abundance.", INTERVALS, REQUIRED),
    TABLE(Out, samples, Row, sample_columns, "The samples in order. What a sample cannot give is null."),
    END,
};

static const fy_warning warnings[] = {
    {"few_recaptures", "a sample other than the first and last has m or r below 10",
     "Sample {text} has fewer than 10 marked fish, or fewer than 10 that were seen again, so estimates near "
     "it "
     "may be biased. Merging samples may help."},
    {"impossible_estimate", "a survival is above 1, or recruits are negative",
     "After sample {text}, survival is above 1 or recruits are negative. Thin data can do that by chance; so "
     "can "
     "fish that leave and return.",
     FY_SERIOUS},
    END,
};

static const fy_refusal refusals[] = {
    CAPTURE_REFUSALS,
    {"too_few_samples", FY_NOT_ESTIMABLE, NULL,
     "An open population needs 3 or more samples, not {value}. With two, use petersen."},
    {"no_middle_recaptures", FY_NOT_ESTIMABLE, NULL,
     "No sample between the first and the last holds a marked fish, so none gives an abundance."},
    END,
};

const fy_method fy_method_markrecapture_jolly_seber = {
    .path = "/markrecapture",
    .name = "jolly_seber",
    .summary = "Abundance at each sample, and survival and recruits between samples, in an open population.",
    .use_when =
        "Fish with numbered tags were sampled three or more times, while others joined, left or died.",
    .assumes =
        "All fish present are equally catchable and equally likely to survive, tags stay on, samples are "
        "brief, and fish that leave do not return.",
    .trust = "Trust the limits when there is no `few_recaptures` warning, unless some fish are more "
             "catchable than others: N is then too low.",
    .formulas =
        "For sample i of K, with the letters of the result's columns and M₁ = 0:\n\n"
        "    Mᵢ = mᵢ + (Rᵢ+1)·zᵢ/(rᵢ+1)          i = 2 … K−1\n"
        "    Nᵢ = max(nᵢ, (nᵢ+1)·Mᵢ/(mᵢ+1))      i = 2 … K−1, null if mᵢ = 0\n"
        "    φᵢ = Mᵢ₊₁/Gᵢ                        i = 1 … K−2\n"
        "    Bᵢ = Nᵢ₊₁ − φᵢ(Nᵢ − nᵢ + Rᵢ)        i = 2 … K−2\n"
        "    Uᵢ = Mᵢ − mᵢ    Gᵢ = Uᵢ + Rᵢ    hᵢ = 1/rᵢ − 1/Rᵢ    dᵢ = max(0, 1 − φᵢ)\n"
        "    Qᵢ = (Nᵢ − nᵢ)(Nᵢ − Mᵢ)/mᵢ\n"
        "    var Mᵢ = Wᵢ = UᵢGᵢhᵢ\n"
        "    var Nᵢ = Nᵢ(Nᵢ − nᵢ)Gᵢhᵢ/Mᵢ + Qᵢ\n"
        "    var φᵢ = φᵢ²(Wᵢ₊₁/Mᵢ₊₁² + Uᵢhᵢ/Gᵢ) + φᵢdᵢ/Gᵢ\n"
        "    var Bᵢ = Bᵢ²Wᵢ₊₁/Mᵢ₊₁² + (Uᵢhᵢ/Gᵢ)(φᵢRᵢ(Nᵢ − Mᵢ)/Mᵢ)²\n"
        "             + (Nᵢ − nᵢ)(Nᵢ₊₁ − Bᵢ)(Nᵢ − Mᵢ)dᵢ/(NᵢGᵢ) + Qᵢ₊₁ + φᵢ²Qᵢ\n\n"
        "Whatever divides by 0 is null. The limits of N are log-normal above the floor nᵢ, or normal and not "
        "below it. The others are ± t·se, not below mᵢ for M or 0 for φ.",
    .source = "Jolly 1965; Seber 1982, ch. 5; Pollock et al. 1990, ch. 4.",
    .example = "{\"method\": \"jolly_seber\", \"histories\": [{\"history\": \"1000\", \"count\": 92}, "
               "{\"history\": \"1100\", \"count\": 24}, {\"history\": \"1010\", \"count\": 13}, "
               "{\"history\": \"1001\", \"count\": 7}, {\"history\": \"1110\", \"count\": 6}, "
               "{\"history\": \"1101\", \"count\": 3}, {\"history\": \"1011\", \"count\": 4}, "
               "{\"history\": \"0100\", \"count\": 75}, {\"history\": \"0110\", \"count\": 19}, "
               "{\"history\": \"0101\", \"count\": 11}, {\"history\": \"0111\", \"count\": 5}, "
               "{\"history\": \"0010\", \"count\": 84}, {\"history\": \"0011\", \"count\": 21}, "
               "{\"history\": \"0001\", \"count\": 98}]}",
    .recommended = true,
    .main_table = NAMES("captures", "histories"),
    PARTS_ABOVE,
    .draw = draw,
    .replication = FY_KEEP_DATA,
};
