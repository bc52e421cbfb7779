/* The request and result that schnabel and schumacher_eschmeyer share. */
#include "api/methods/markrecapture/endpoint.h"

static const fy_field sample_columns[] = {
    SAMPLE_COLUMN(fy_census_sample),
    WHOLE(fy_census_sample, count, "All fish caught, marked or not.", FISH, REQUIRED),
    WHOLE(fy_census_sample, recaptured, "Those that already bore a mark.", FISH,
          .otherwise = "0 in the first sample; required in the rest"),
    WHOLE(fy_census_sample, marked, "Fish newly marked and released.", FISH,
          .otherwise = "count − recaptured"),
    WHOLE(fy_census_sample, removed,
          "Marked fish known to have died or been taken, in this sample or before the next.", FISH,
          .fallback = "0"),
    END,
};

static const fy_field records[] = {
    TABLE(fy_capture_records, captures, fy_tag_capture, fy_tag_capture_columns,
          "Each capture of a tagged fish, in place of `samples`.", .unique = NAMES("tag", "sample"),
          .excludes = NAMES("samples")),
    TABLE(fy_capture_records, histories, fy_capture_history, fy_capture_history_columns,
          "Capture histories, in place of `samples`.", .excludes = NAMES("samples", "captures")),
    END,
};

const fy_field fy_census_request[] = {
    TABLE(fy_census_in, samples, fy_census_sample, sample_columns, "The counts of each sample.", REQUIRED,
          .unless = NAMES("captures", "histories"), .unique = NAMES("sample")),
    GROUP(fy_census_in, records, fy_capture_records, records),
    GROUP(fy_census_in, scales, fy_abundance_scales, fy_abundance_scales_fields),
    CATCH_FIELD(fy_census_in),
    CONFIDENCE(fy_census_in),
    END,
};

static const fy_field row_columns[] = {
    SORT_KEY(fy_census_row, sample, "The sample.", REQUIRED),
    WHOLE(fy_census_row, count, "All fish caught.", REQUIRED, IN_FISH),
    WHOLE(fy_census_row, recaptured, "Those that already bore a mark.", REQUIRED),
    WHOLE(fy_census_row, marked, "Fish newly marked and released.", REQUIRED, IN_FISH),
    WHOLE(fy_census_row, removed, "Marked fish that died or were taken.", REQUIRED),
    WHOLE(fy_census_row, at_large, "Marks at large just before the sample.", REQUIRED, IN_FISH),
    NUMBER(fy_census_row, marked_share, "Share of the sample that bore a mark; null if it was empty."),
    NUMBER(fy_census_row, fitted_share, "The share that the estimate predicts.", REQUIRED),
    NUMBER(fy_census_row, running_abundance, "The estimate from the samples so far; null until a recapture."),
    END,
};

const fy_field fy_census_result[] = {
    GROUP(fy_census, stock, fy_scaled_abundance, fy_scaled_abundance_fields),
    EXPLOITATION_FIELD(fy_census),
    WHOLE(fy_census, recaptured, "Recaptures in all samples.", REQUIRED),
    TABLE(fy_census, samples, fy_census_row, row_columns, "The samples in order."),
    END,
};
