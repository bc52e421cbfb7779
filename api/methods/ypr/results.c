/* The points, curve and grid of a per-recruit answer. */
#include "api/methods/ypr/endpoint.h"

typedef fy_ypr_point Point;
typedef fy_ypr_references References;
typedef fy_ypr_out Out;

static const fy_field point[] = {
    NUMBER(Point, f, "Fishing mortality of fully selected fish.", PER_YEAR, REQUIRED),
    NUMBER(Point, yield, "Weight caught over the cohort's life.", IN_WEIGHT, REQUIRED),
    NUMBER(Point, caught, "Fish caught.", .key = "catch", REQUIRED, IN_FISH),
    NUMBER(Point, mean_weight, "Mean weight of a fish caught; null with no catch.", IN_WEIGHT),
    NUMBER(Point, mean_biomass, "Mean biomass, summed over the ages.", IN_WEIGHT, REQUIRED),
    NUMBER(Point, fishable_biomass, "The part of that which is exposed to fishing.", IN_WEIGHT, REQUIRED),
    NUMBER(Point, spawning_biomass, "Mature fish of both sexes at spawning; null without maturity.",
           IN_WEIGHT),
    NUMBER(Point, eggs, "Eggs laid; null without fecundity."),
    NUMBER(Point, spr, "Spawning potential ratio: eggs, or else spawning biomass, over its value at F = 0."),
    END,
};

static const fy_field point_with_production[] = {
    AND_FIELDS(Point, point),
    NUMBER(Point, production, "Weight that all ages put on.", IN_WEIGHT, REQUIRED),
    NUMBER(Point, fishable_production, "Weight put on while open to fishing.", IN_WEIGHT, REQUIRED),
    END,
};

/* clang-format off */
#define CELL_FIELDS(point_fields) \
    NUMBER(fy_ypr_cell, entry_age, "Age at which fishing starts.", REQUIRED), \
    NUMBER(fy_ypr_cell, min_length, "The minimum length; null if ages were given.", IN_LENGTH), \
    GROUP(fy_ypr_cell, point, Point, point_fields)

#define REFERENCE_FIELDS(point_fields) \
    OBJECT(References, f_max, Point, point_fields, "Where yield first peaks."), \
    OBJECT(References, f_0_1, Point, point_fields, "Where the slope of yield is a tenth of that at F = 0."), \
    OBJECT(References, f_spr, Point, point_fields, "Where `spr` is `target_spr`.")

#define RESULT_FIELDS(point_fields, reference_fields, cell_fields) \
    OBJECT(Out, current, Point, point_fields, "The point at `f`; null without one."), \
    OBJECT(Out, unfished, Point, point_fields, "The point at F = 0.", REQUIRED), \
    OBJECT(Out, reference_points, References, reference_fields, "Each is a point, or null.", REQUIRED), \
    NUMBER(Out, entry_age, "Age at which fishing starts; null with no limit."), \
    NUMBER(Out, target_spr, "The ratio at `f_spr`.", REQUIRED), \
    TABLE(Out, curve, Point, point_fields, "A point for each of `f_values`."), \
    TABLE(Out, grid, fy_ypr_cell, cell_fields, "A point for every limit and F: the isopleth diagram."), \
    TABLE(Out, eumetric, fy_ypr_cell, cell_fields, \
          "For each F above 0, the row of `grid` with the greatest yield; the lower limit on a tie.")
/* clang-format on */

static const fy_field cell[] = {CELL_FIELDS(point), END};
static const fy_field references[] = {REFERENCE_FIELDS(point), END};
const fy_field fy_ypr_result[] = {RESULT_FIELDS(point, references, cell), END};

static const fy_field cell_with_production[] = {CELL_FIELDS(point_with_production), END};

static const fy_field references_with_balance[] = {
    REFERENCE_FIELDS(point_with_production),
    OBJECT(References, f_balance, Point, point_with_production,
           "Where yield rises to `fishable_production`."),
    END,
};

const fy_field fy_ypr_result_with_production[] = {
    RESULT_FIELDS(point_with_production, references_with_balance, cell_with_production),
    END,
};

typedef fy_ypr_age_outcome Age;

const fy_field fy_ypr_outcome_columns[] = {
    WHOLE(Age, age, "Age in years.", REQUIRED),
    NUMBER(Age, f, "Fishing mortality at this age.", PER_YEAR, REQUIRED),
    NUMBER(Age, m, "Natural mortality.", PER_YEAR, REQUIRED),
    NUMBER(Age, z, "Total mortality.", PER_YEAR, REQUIRED),
    NUMBER(Age, exploitation, "Share that is caught in a year.", REQUIRED, SHARE),
    NUMBER(Age, abundance, "Fish that reach this age.", REQUIRED, IN_FISH),
    NUMBER(Age, weight, "Weight of a fish, as the method reads it.", IN_WEIGHT, REQUIRED),
    NUMBER(Age, mean_biomass, "Mean biomass over the year.", IN_WEIGHT, REQUIRED),
    NUMBER(Age, caught, "Fish caught.", .key = "catch", REQUIRED, IN_FISH),
    NUMBER(Age, yield, "Weight caught.", IN_WEIGHT, REQUIRED),
    NUMBER(Age, spawning_biomass, "Mature fish at spawning; null without maturity.", IN_WEIGHT),
    END,
};
