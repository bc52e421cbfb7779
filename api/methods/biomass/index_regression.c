#include "core/biomass/index_regression.h"

#include "api/methods/biomass/endpoint.h"

typedef fy_index_regression_in In;
typedef fy_index_regression_out Out;

RUN(fy_index_regression, In, Out)
DRAW(fy_draw_index_regression, In, Out)

#define INTERVALS CHOICES([FY_INTERVAL_PREDICTION] = "prediction", [FY_INTERVAL_CONFIDENCE] = "confidence")

static const fy_field index_columns[] = {
    LABEL(fy_density_index, district, "The district in which the row is summed.", .fallback = "all"),
    LABEL(fy_density_index, label, "A name for the row, such as its year class; only returned."),
    NUMBER(fy_density_index, cpue, "Catch rate.", REQUIRED, UNIT_VARIES),
    NUMBER(fy_density_index, area, "The area that it speaks for.", POSITIVE, IN_AREA, REQUIRED),
    NUMBER(fy_density_index, weight, "Mean weight of a fish, for biomass.", POSITIVE, IN_WEIGHT),
    END,
};

static const fy_field pair_columns[] = {
    NUMBER(fy_calibration_pair, cpue, "Catch rate.", REQUIRED, UNIT_VARIES),
    NUMBER(fy_calibration_pair, density, "Fish per unit of area at the same place and time.", FISH_PER_AREA,
           REQUIRED),
    END,
};

static const fy_field request[] = {
    TABLE(In, indices, fy_density_index, index_columns, "The catch rates to be turned into fish.", REQUIRED),
    TABLE(In, pairs, fy_calibration_pair, pair_columns,
          "Catch rates at known densities, to which the line is fitted.", REQUIRED, .unless = NAMES("slope")),
    NUMBER(In, slope, "Slope of a published line, in place of `pairs`.", POSITIVE, PER_AREA,
           .excludes = NAMES("pairs")),
    NUMBER(In, intercept, "Intercept of that line.", ANY_SIGN, PER_AREA, .fallback = "0",
           .excludes = NAMES("pairs")),
    BOOLEAN(In, through_origin, "Fit no intercept.", .fallback = "false"),
    OPTION(In, interval,
           "`prediction` allows for the scatter of densities about the line; `confidence` is the error of "
           "the line alone.",
           INTERVALS, .fallback = "prediction"),
    CONFIDENCE(In),
    END,
};

static const fy_field district_results[] = {
    LABEL(fy_indexed_district, district, "Name of the district.", REQUIRED),
    GROUP(fy_indexed_district, size, fy_stock_size, fy_counted_stock_fields),
    END,
};

static const fy_field index_results[] = {
    GROUP(fy_calibrated_index, index, fy_density_index, index_columns),
    ESTIMATE(fy_calibrated_index, density, "Fish per unit of area.", FISH_PER_AREA, REQUIRED),
    GROUP(fy_calibrated_index, size, fy_stock_size, fy_counted_stock_fields),
    END,
};

static const fy_field pair_results[] = {
    NUMBER(fy_fitted_pair, cpue, "Catch rate.", REQUIRED, UNIT_VARIES),
    NUMBER(fy_fitted_pair, density, "The known density.", FISH_PER_AREA, REQUIRED),
    NUMBER(fy_fitted_pair, fitted, "The density on the line.", PER_AREA, REQUIRED),
    NUMBER(fy_fitted_pair, residual, "`density` − `fitted`.", PER_AREA, REQUIRED),
    END,
};

static const fy_field result[] = {
    GROUP(Out, size, fy_stock_size, fy_counted_stock_fields),
    TABLE(Out, districts, fy_indexed_district, district_results, "The same for each district."),
    TABLE(Out, indices, fy_calibrated_index, index_results, "The same for each index, in the order given."),
    ESTIMATE(Out, slope, "Density for each unit of catch rate.", PER_AREA, REQUIRED, ANY_SIGN),
    ESTIMATE(Out, intercept, "Density at a catch rate of 0; null if fitted through the origin.", PER_AREA,
             ANY_SIGN),
    NUMBER(Out, r_squared, "Share of the variation that the line explains; null for a published line."),
    NUMBER(Out, residual_sd, "Scatter of the densities about a fitted line.", PER_AREA),
    WHOLE(Out, df, "Degrees of freedom of a fitted line."),
    OPTION(Out, interval, "The kind of limits.", INTERVALS),
    TABLE(Out, pairs, fy_fitted_pair, pair_results, "The calibration, in the order given."),
    END,
};

static const fy_warning warnings[] = {
    {"extrapolated", "an index lies outside the pairs' catch rates",
     "An index lies outside the calibrated catch rates, {value} to {limit}, where the line is untested.",
     FY_SERIOUS},
    {"negative_density", "a row's density was set to 0",
     "The line gives a negative density at a cpue of {value}, which is counted as 0.", FY_SERIOUS},
    {"weak_relation", "the slope's lower limit is 0 or less",
     "The slope's lower limit is {value}, so the pairs do not show that catch rate follows density.",
     FY_SERIOUS},
    MISSING_WEIGHTS,
    LOWER_LIMIT_CLIPPED,
    END,
};

static const fy_refusal refusals[] = {
    {"few_pairs", FY_NOT_ESTIMABLE, "/pairs",
     "This line needs at least {limit} pairs, not {value}. Add more, or give a published slope."},
    {"one_catch_rate", FY_NOT_ESTIMABLE, "/pairs",
     "Every pair has the same cpue, so there is no slope. Add pairs from higher or lower densities."},
    {"no_rise", FY_NOT_ESTIMABLE, "/pairs",
     "Density does not rise with cpue (the slope is {value}), so these catch rates are no index of it. Check "
     "the pairs."},
    END,
};

const fy_method fy_method_biomass_index_regression = {
    .path = "/biomass",
    .name = "index_regression",
    .summary = "The stock that catch rates stand for, by a line fitted where the density was known too.",
    .use_when = "You have catch rates for the whole area, and known densities for a few places or years, or "
                "a published line.",
    .assumes = "Density is a straight-line function of catch rate, with even scatter, and the gear fishes "
               "everywhere as it did in the calibration.",
    .trust = "Trust `prediction` limits from 4 pairs up, as long as catchability is what it was in the "
             "calibration.",
    .formulas =
        "The line density = α + β cpue is fitted by least squares to the n pairs, with df = n − 2, or n − 1 "
        "through the origin. s² = RSS/df, and V = s² (X′X)⁻¹. Through the origin, r² is taken about 0.\n\n"
        "    T = Σ w max(0, α + β cpue)    g = (Σ w, Σ w cpue)    se² = g′Vg + s² Σ w²\n\n"
        "w is `area` for abundance, and `area` × `weight` for biomass. All rows share the line, so their "
        "errors add up and do not cancel; rows set to 0 stay in g. `confidence` drops the last term. Limits "
        "are T ± t se. A published line gives no se or limits.",
    .source = "Draper and Smith 1998, ch. 3; Rybicki and Moffit 1974; Peck 1974.",
    .example = "{\"method\": \"index_regression\", \"pairs\": ["
               "{\"cpue\": 4, \"density\": 5.1}, {\"cpue\": 9, \"density\": 9.4}, "
               "{\"cpue\": 15, \"density\": 17.2}, {\"cpue\": 22, \"density\": 22.8}, "
               "{\"cpue\": 30, \"density\": 33.5}], \"indices\": ["
               "{\"district\": \"north\", \"cpue\": 12, \"area\": 5200, \"weight\": 1.4}, "
               "{\"district\": \"south\", \"cpue\": 25, \"area\": 3100, \"weight\": 1.1}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("indices"),
    PARTS_ABOVE,
    .draw = draw,
    .calibration = "pairs",
    CONDITIONS({"through_origin", "pairs is given"}),
};
