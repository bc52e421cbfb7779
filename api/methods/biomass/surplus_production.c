#include "core/biomass/surplus_production.h"

#include "api/declare.h"

typedef fy_surplus_production_in In;
typedef fy_surplus_production_out Out;

RUN(fy_surplus_production, In, Out)
DRAW(fy_draw_surplus_production, In, Out)

static const fy_field year_columns[] = {
    WHOLE(fy_production_year, year, "The year.", YEAR, REQUIRED),
    NUMBER(fy_production_year, catch_weight, "All removals in that year.", IN_WEIGHT, REQUIRED),
    NUMBER(fy_production_year, cpue, "An index of biomass; some years may lack it.", POSITIVE,
           .otherwise = "`catch_weight` ÷ `effort`, if there is a catch", UNIT_VARIES),
    NUMBER(fy_production_year, effort, "Effort, read where `cpue` is missing.", POSITIVE),
    END,
};

static const fy_field request[] = {
    TABLE(In, years, fy_production_year, year_columns,
          "Every year of the series, with an index in at least 5.", REQUIRED, .unique = NAMES("year")),
    NUMBER(In, initial_depletion, "Biomass in the first year ÷ K; counts as exact.", POSITIVE, FRACTION,
           .fallback = "1"),
    CONFIDENCE(In),
    END,
};

static const fy_field year_results[] = {
    WHOLE(fy_production_state, year, "The year.", REQUIRED),
    NUMBER(fy_production_state, catch_weight, "Its removals.", IN_WEIGHT, REQUIRED),
    NUMBER(fy_production_state, cpue, "Its index, if it has one.", UNIT_VARIES),
    ESTIMATE(fy_production_state, biomass, "The stock at the start of the year.", IN_WEIGHT, REQUIRED),
    NUMBER(fy_production_state, fitted, "The fitted index, q B.", REQUIRED, UNIT_VARIES),
    NUMBER(fy_production_state, residual, "ln(`cpue` ÷ `fitted`).", UNIT_VARIES),
    NUMBER(fy_production_state, b_ratio, "B ÷ `b_msy`.", REQUIRED),
    NUMBER(fy_production_state, f_ratio, "C/B ÷ `f_msy`; null if B is 0."),
    END,
};

static const fy_field result[] = {
    ESTIMATE(Out, intrinsic_rate, "r, the rate of increase of a small stock.", PER_YEAR, REQUIRED),
    ESTIMATE(Out, carrying_capacity, "K, the unfished biomass.", IN_WEIGHT, REQUIRED),
    ESTIMATE(Out, catchability, "q, the index for each unit of biomass.", .unit = "1/weight", REQUIRED),
    ESTIMATE(Out, msy, "Maximum sustainable yield, r K/4.", IN_WEIGHT, REQUIRED),
    ESTIMATE(Out, b_msy, "The biomass that yields it, K/2.", IN_WEIGHT, REQUIRED),
    ESTIMATE(Out, f_msy, "The catch ÷ biomass that yields it, r/2.", PER_YEAR, REQUIRED),
    ESTIMATE(Out, effort_msy, "The effort that yields it, r/(2q), as weight caught ÷ `cpue`.", IN_WEIGHT,
             REQUIRED),
    ESTIMATE(Out, biomass, "The stock at the start of the year after the last.", IN_WEIGHT, REQUIRED),
    ESTIMATE(Out, depletion, "That biomass ÷ K.", REQUIRED),
    NUMBER(Out, residual_sd, "Scatter of the index about the fit, in logarithms.", REQUIRED, UNIT_VARIES),
    WHOLE(Out, df, "Years with an index, less 3.", REQUIRED),
    NUMBER(Out, initial_depletion, "The first year's biomass ÷ K, as assumed.", REQUIRED),
    TABLE(Out, years, fy_production_state, year_results, "The fitted history."),
    END,
};

static const fy_warning warnings[] = {
    {"short_series", "fewer than 15 years have an index",
     "Only {value} years have an index. This model needs 15 or more to tell r from K."},
    {"low_contrast", "the largest index is less than twice the smallest",
     "The largest index is only {value} times the smallest, which says little about how the stock responds "
     "to fishing.",
     FY_SERIOUS},
    {"poorly_determined", "the se of ln r or ln K is above 0.5",
     "The standard error of r or K is {value}% of its estimate. Do not rest a quota on this fit alone.",
     FY_SERIOUS},
    {"stock_exhausted", "a biomass after the last index was set to 0",
     "The catch of {value} is more than the fitted stock could give, so later biomass is set to 0. The fit "
     "or the catch is wrong.",
     FY_SERIOUS},
    END,
};

static const fy_refusal refusals[] = {
    {"year_skipped", FY_NOT_ESTIMABLE, NULL,
     "There is no row for {value}. Every year needs its catch_weight, even with no index."},
    {"few_indices", FY_NOT_ESTIMABLE, NULL,
     "The fit needs a cpue, or a catch and its effort, in at least 5 years, not {value}."},
    {"no_catch", FY_NOT_ESTIMABLE, NULL, "Every catch_weight is 0, and only catches give the stock a scale."},
    {"index_overflows", FY_NOT_ESTIMABLE, NULL,
     "A catch_weight ÷ effort is too large or too small to compute. Check their units."},
    {"stock_collapses", FY_NOT_ESTIMABLE, NULL,
     "No stock within the bounds of r and K outlasts these catches. Check initial_depletion."},
    {"fit_on_bound", FY_NOT_ESTIMABLE, NULL,
     "The best {text} lies on a bound of the search: the series cannot tell a small productive stock from a "
     "large slow one. It needs years in which the index both falls and recovers."},
    {"fit_singular", FY_NOT_ESTIMABLE, NULL,
     "The series does not tell r, K and q apart. It needs years in which the index both falls and recovers."},
    END,
};

const fy_method fy_method_biomass_surplus_production = {
    .path = "/biomass",
    .name = "surplus_production",
    .summary = "Stock size and maximum sustainable yield, from a history of catches and an index of biomass.",
    .use_when =
        "You have 15 or more years of landings and an index that has both fallen and risen, but no ages.",
    .assumes = "The stock grows by Schaefer's curve with no process error, all removals are counted, and the "
               "index is in proportion to biomass, with steady catchability and log-normal errors.",
    .trust = "Trust the limits for a long series of decline and recovery; yearly variation in production "
             "makes them far too narrow.",
    .formulas =
        "B is the biomass at the start of a year, C the catch and I the index:\n\n"
        "    B(first) = initial_depletion × K    B(y + 1) = B + r B (1 − B/K) − C\n"
        "    SS = Σ (ln I − ln q − ln B)²\n\n"
        "SS has false minima, so the whole of 0.01 ≤ r ≤ 2 and max C ≤ K ≤ 1000 max C is searched, and no "
        "starting values are needed. B must stay above 0 up to the last index; after it, a negative B is set "
        "to 0. A best r or K within 0.1% of a bound is refused.\n\n"
        "With θ = (ln r, ln K, ln q), J = ∂ ln(q B)/∂θ and n indices, V = (J′J)⁻¹ SS/(n − 3). A quantity x "
        "has σ² = g′Vg, where g = ∂ ln x/∂θ. Its se is x σ, and its limits are x exp(± t σ).",
    .source = "Schaefer 1954; Polacheck, Hilborn and Punt 1993.",
    .example = "{\"method\": \"surplus_production\", \"years\": ["
               "{\"year\": 2009, \"catch_weight\": 600, \"cpue\": 20.0}, "
               "{\"year\": 2010, \"catch_weight\": 900, \"cpue\": 19.3}, "
               "{\"year\": 2011, \"catch_weight\": 1300, \"cpue\": 17.0}, "
               "{\"year\": 2012, \"catch_weight\": 1600, \"cpue\": 16.1}, "
               "{\"year\": 2013, \"catch_weight\": 1800, \"cpue\": 14.7}, "
               "{\"year\": 2014, \"catch_weight\": 1700, \"cpue\": 12.3}, "
               "{\"year\": 2015, \"catch_weight\": 1500, \"cpue\": 11.5}, "
               "{\"year\": 2016, \"catch_weight\": 1200, \"cpue\": 9.0}, "
               "{\"year\": 2017, \"catch_weight\": 800, \"cpue\": 9.1}, "
               "{\"year\": 2018, \"catch_weight\": 600, \"cpue\": 9.1}, "
               "{\"year\": 2019, \"catch_weight\": 500, \"cpue\": 9.8}, "
               "{\"year\": 2020, \"catch_weight\": 500, \"cpue\": 11.1}, "
               "{\"year\": 2021, \"catch_weight\": 600, \"cpue\": 12.4}, "
               "{\"year\": 2022, \"catch_weight\": 700, \"cpue\": 13.3}, "
               "{\"year\": 2023, \"catch_weight\": 800, \"cpue\": 13.8}, "
               "{\"year\": 2024, \"catch_weight\": 900, \"cpue\": 15.5}]}",
    .recommended = true,
    .main_table = NAMES("years"),
    PARTS_ABOVE,
    .draw = draw,
};
