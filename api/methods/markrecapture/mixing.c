#include "core/markrecapture/mixing.h"

#include "api/methods/markrecapture/endpoint.h"

typedef fy_mixing_in In;
typedef fy_mixing_out Out;

RUN(fy_mixing, In, Out)
DRAW(fy_draw_mixing, In, Out)

static const fy_field recapture_columns[] = {
    LABEL(fy_zone_recaptures, marked_in, "The zone of marking.", REQUIRED),
    LABEL(fy_zone_recaptures, recaptured_in, "The zone of recapture.", REQUIRED),
    WHOLE(fy_zone_recaptures, count, "Recaptures alike.", FISH, .fallback = "1"),
    END,
};

static const fy_field mark_columns[] = {
    LABEL(fy_zone_marks, marked_in, "The zone.", REQUIRED),
    WHOLE(fy_zone_marks, count, "Fish marked there.", .min = 1, FISH, REQUIRED),
    END,
};

static const fy_field request[] = {
    TABLE(In, recaptures, fy_zone_recaptures, recapture_columns,
          "Where fish were marked and caught again. Rows for the same two zones add up.", REQUIRED),
    TABLE(In, marks, fy_zone_marks, mark_columns,
          "The fish marked in each zone, to compare rates of recapture.", .unique = NAMES("marked_in")),
    CONFIDENCE(In),
    END,
};

static const fy_field cell_columns[] = {
    LABEL(fy_mixing_cell, marked_in, "The zone of marking.", REQUIRED),
    LABEL(fy_mixing_cell, recaptured_in, "The zone of recapture.", REQUIRED),
    WHOLE(fy_mixing_cell, count, "Recaptures.", REQUIRED, IN_FISH),
    NUMBER(fy_mixing_cell, expected, "Recaptures expected if fish mix fully.", REQUIRED),
    NUMBER(fy_mixing_cell, share, "Share of the recaptures from that zone of marking.", REQUIRED),
    NUMBER(fy_mixing_cell, recapture_rate, "Recaptures for each fish marked there; null without `marks`."),
    END,
};

static const fy_field result[] = {
    WHOLE(Out, recaptured, "All recaptures.", REQUIRED),
    WHOLE(Out, same, "Those in the zone of marking.", REQUIRED),
    WHOLE(Out, other, "Those elsewhere.", REQUIRED),
    NUMBER(Out, expected_same, "What `same` would be if fish mixed fully.", REQUIRED),
    ESTIMATE(Out, same_share, "Share of recaptures in the zone of marking.", REQUIRED, FRACTION),
    ESTIMATE(Out, preponderance, "Cooper's (same − other)/recaptured.", REQUIRED, ANY_SIGN),
    OBJECT(Out, mixing_test, fy_pearson_test, fy_pearson_test_fields,
           "Whether the zone of recapture is independent of the zone of marking.", REQUIRED),
    OBJECT(
        Out, recapture_test, fy_pearson_test, fy_pearson_test_fields,
        "Whether marks from all zones come back equally. Null without `marks`, if a zone has more recaptures "
        "than marks, or if every mark came back."),
    TABLE(Out, cells, fy_mixing_cell, cell_columns, "Every pair of zones that have recaptures."),
    END,
};

static const fy_warning warnings[] = {
    {"incomplete_mixing", "`mixing_test` has p < 0.05",
     "Where fish are recaptured depends on where they were marked (p = {value}). Unless effort is even, a "
     "pooled estimate of abundance is biased."},
    {"unequal_recapture", "`recapture_test` has p < 0.05",
     "Marks from some zones come back more often than others (p = {value}), which can bias a pooled "
     "estimate."},
    {"small_expected", "a cell expects fewer than 5 recaptures",
     "A cell expects only {value} recaptures, so the p-value is rough. Merge neighbouring zones."},
    END,
};

static const fy_refusal refusals[] = {
    {"zone_without_marks", FY_CONFLICT, "/recaptures/{row}/marked_in",
     "marks has no row for zone {text}. Add one, or check the spelling."},
    {"too_few_zones", FY_NOT_ESTIMABLE, NULL,
     "The test needs recaptures from 2 or more zones and in 2 or more; these are from {value} and in "
     "{limit}."},
    {"too_many_zones", FY_TOO_LARGE, NULL,
     "The zones make {value} pairs; the limit is {limit}. Merge neighbouring zones."},
    END,
};

const fy_method fy_method_markrecapture_mixing = {
    .path = "/markrecapture",
    .name = "mixing",
    .summary = "Whether marked fish spread evenly or stay near where they were marked.",
    .use_when =
        "The places of marking and recapture were recorded, and a pooled estimate of abundance is planned.",
    .assumes = "Recaptures are independent of one another, and a zone has the same label in both columns.",
    .trust = "Trust the limits if fish move one by one; schools make them far too narrow.",
    .formulas = "The table O has a row for each zone of marking, and a column for each zone of recapture, "
                "that has any "
                "of the n recaptures.\n\n"
                "    E = row total·column total/n      χ² = Σ(O − E)²/E      df = (rows − 1)(columns − 1)\n\n"
                "`same_share` is p = same/n, with se = √(p(1 − p)/n) and Wilson's limits, and "
                "`preponderance` is 2p − 1. "
                "A preponderance of 0 means no homing only for two zones fished alike, so judge by the test. "
                "`recapture_test` is the same χ² on the zones of `marks` by recaptured and not.",
    .source = "Cooper 1951; Seber 1982, ch. 11.",
    .example = "{\"method\": \"mixing\", \"recaptures\": ["
               "{\"marked_in\": \"east\", \"recaptured_in\": \"east\", \"count\": 41}, "
               "{\"marked_in\": \"east\", \"recaptured_in\": \"west\", \"count\": 17}, "
               "{\"marked_in\": \"west\", \"recaptured_in\": \"east\", \"count\": 22}, "
               "{\"marked_in\": \"west\", \"recaptured_in\": \"west\", \"count\": 36}], \"marks\": ["
               "{\"marked_in\": \"east\", \"count\": 400}, {\"marked_in\": \"west\", \"count\": 380}]}",
    .recommended = true,
    .main_table = NAMES("recaptures"),
    PARTS_ABOVE,
    .draw = draw,
    .replication = FY_KEEP_DATA,
};
