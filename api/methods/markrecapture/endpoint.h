/* What the mark-recapture and removal methods share. */
#ifndef FYKE_API_MARKRECAPTURE_H
#define FYKE_API_MARKRECAPTURE_H

#include "api/declare.h"
#include "core/markrecapture/census.h"

/* For GROUP: fy_abundance_scales, fy_scaled_abundance, fy_census_in and fy_census. */
extern const fy_field fy_abundance_scales_fields[], fy_scaled_abundance_fields[], fy_census_request[],
    fy_census_result[];

/* The columns of fy_tag_capture and fy_capture_history, and the fields of fy_pearson_test. */
extern const fy_field fy_tag_capture_columns[], fy_capture_history_columns[], fy_pearson_test_fields[];

#define FISH .most = 1e8, IN_FISH

/* clang-format off */
#define TWO_SAMPLE_ESTIMATORS \
    CHOICES([FY_TWO_SAMPLE_CHAPMAN] = "chapman", [FY_TWO_SAMPLE_PETERSEN] = "petersen", \
            [FY_TWO_SAMPLE_RICKER] = "ricker", [FY_TWO_SAMPLE_BAILEY] = "bailey")

#define SAMPLE_COLUMN(Row) \
    SORT_KEY(Row, sample, "A number or a date that puts the samples in order.", .all_or_none = true, \
             .otherwise = "the row's place, from 1")

#define CATCH_FIELD(In) \
    NUMBER(In, caught, "Fish that the fishery took from this stock, to give exploitation.", .key = "catch", IN_FISH)

#define EXPLOITATION_FIELD(Out) \
    ESTIMATE(Out, exploitation, "The catch over the abundance; null without `catch`.", SHARE)

#define CATCH_EXCEEDS_ABUNDANCE \
    {"catch_exceeds_abundance", "the catch is above the estimate of abundance", \
     "The catch ({value}) is more than the estimated abundance ({limit}). The estimate is too low, or fish " \
     "came in from elsewhere.", FY_SERIOUS}

#define UNBOUNDED_ABUNDANCE \
    {"unbounded_interval", "abundance has no upper limit", \
     "The data set no upper limit to abundance, so none is given. Rely on the lower limit.", FY_SERIOUS}

#define FEW_RECAPTURES \
    {"few_recaptures", "an estimate rests on fewer than 7 recaptures", \
     "An estimate rests on fewer than 7 recaptures ({value}), so it may be badly biased. Go by its limits.", FY_SERIOUS}

#define NONE_RECAPTURED(pointer) \
    {"none_recaptured", FY_NOT_ESTIMABLE, pointer, \
     "No marked fish was recaptured, so the stock could be of any size. Mark or examine more fish."}

#define TOO_MANY_RECAPTURES(reason, pointer) \
    {reason, FY_OUT_OF_RANGE, pointer, "recaptured ({value}) cannot exceed {text}."}

#define MIXED_SAMPLES \
    {"mixed_samples", FY_WRONG_TYPE, "/{table}/{row}/sample", \
     "sample must be a {text}, as in the first row: numbers and strings cannot be put in one order."}

#define CAPTURE_REFUSALS \
    MIXED_SAMPLES, \
    {"bad_history", FY_OUT_OF_RANGE, "/histories/{row}/history", \
     "A history must be a 0 or 1 for each sample, with at least one 1, not \"{text}\"."}, \
    {"uneven_history", FY_OUT_OF_RANGE, "/histories/{row}/history", \
     "This history covers {value} samples and the first row's covers {limit}. Check for lost leading zeros."}, \
    {"caught_after_removal", FY_CONFLICT, "/captures/{row}", \
     "Tag {text} is caught here, but was not released from an earlier sample. Check the tag and released."}

#define CENSUS_REFUSALS \
    CAPTURE_REFUSALS, \
    {"recaptured_missing", FY_REQUIRED, "/samples/{row}/recaptured", \
     "recaptured is required in every sample but the first. Give 0 if there were none."}, \
    {"more_than_caught", FY_OUT_OF_RANGE, "/samples/{row}/recaptured", \
     "recaptured ({value}) cannot exceed count ({limit}), which includes the marked fish."}, \
    {"more_than_at_large", FY_OUT_OF_RANGE, "/samples/{row}/recaptured", \
     "recaptured ({value}) cannot exceed the marks at large before this sample ({limit}). Check the order " \
     "of the samples."}, \
    {"too_many_marked", FY_OUT_OF_RANGE, "/samples/{row}/marked", \
     "marked ({value}) cannot exceed the unmarked fish caught ({limit}). It counts new marks only."}, \
    {"too_many_removed", FY_OUT_OF_RANGE, "/samples/{row}/removed", \
     "removed ({value}) cannot exceed the marks put out and not yet removed ({limit})."}, \
    NONE_RECAPTURED(NULL)

#define CENSUS_EXAMPLE \
    "\"samples\": [{\"count\": 64}, {\"count\": 71, \"recaptured\": 5}, {\"count\": 58, \"recaptured\": 11, " \
    "\"removed\": 2}, {\"count\": 80, \"recaptured\": 16}, {\"count\": 66, \"recaptured\": 21}]"
/* clang-format on */

#define CENSUS_MARKS \
    "Sample i has Cᵢ fish, Rᵢ of them marked. The marks at large before it are M₁ = 0 and " \
    "Mᵢ₊₁ = Mᵢ + markedᵢ − removedᵢ, and s samples have Cᵢ > 0 and Mᵢ > 0.\n\n"

#endif
