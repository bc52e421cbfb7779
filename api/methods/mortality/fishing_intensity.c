#include "core/mortality/fishing_intensity.h"

#include "api/methods/mortality/endpoint.h"

typedef fy_fishing_intensity_in In;
typedef fy_fishing_intensity_out Out;

RUN(fy_fishing_intensity, In, Out)

static const fy_field zone_columns[] = {
    LABEL(fy_fished_zone, label, "A name for the zone."),
    NUMBER(fy_fished_zone, area, "The zone's area.", IN_AREA, POSITIVE, REQUIRED),
    NUMBER(fy_fished_zone, effort, "Fishing effort in the zone.", REQUIRED),
    NUMBER(fy_fished_zone, density, "Any index of the stock's density there, such as survey CPUE.", REQUIRED,
           UNIT_VARIES),
    END,
};

static const fy_field request[] = {
    TABLE(In, zones, fy_fished_zone, zone_columns,
          "Every zone in which the stock lives, the unfished ones too, with effort 0.", REQUIRED),
    NUMBER(In, catchability, "Fishing mortality per unit of intensity.", IN_AREA),
    END,
};

static const fy_field intensity_columns[] = {
    LABEL(fy_zone_intensity, label, "The zone's name."),
    NUMBER(fy_zone_intensity, intensity, "effort/area.", PER_AREA, REQUIRED),
    NUMBER(fy_zone_intensity, stock_share, "The zone's share of the stock.", REQUIRED),
    NUMBER(fy_zone_intensity, effort_share, "Its share of the effort; null if there is none anywhere."),
    END,
};

static const fy_field result[] = {
    NUMBER(Out, intensity, "The effort per area that the average fish meets.", PER_AREA, REQUIRED),
    NUMBER(Out, unweighted_intensity, "All the effort over all the area.", PER_AREA, REQUIRED),
    NUMBER(Out, concentration,
           "`intensity` divided by `unweighted_intensity`. It is above 1 if the fleet gathers where the fish "
           "are. Null with no effort."),
    NUMBER(Out, unfished_share, "Share of the stock in zones with no effort.", REQUIRED),
    NUMBER(Out, f, "catchability × intensity; null without `catchability`.", PER_YEAR),
    TABLE(Out, zones, fy_zone_intensity, intensity_columns, "The zones, in the request's order."),
    END,
};

static const fy_warning warnings[] = {
    {"effort_without_stock", "a zone has effort but a density of 0",
     "Some zones, such as /zones/{row}, have effort but a density of 0, so that effort counts for nothing. "
     "Check that the survey covered them."},
    END,
};

static const fy_refusal refusals[] = {
    {"no_stock", FY_NOT_ESTIMABLE, NULL,
     "Every density is 0, so there is no stock to weight the zones by. If it is spread evenly, give each 1."},
    OUT_OF_SCALE,
    END,
};

const fy_method fy_method_mortality_fishing_intensity = {
    .path = "/mortality",
    .name = "fishing_intensity",
    .summary = "The effort per unit of area that the average fish meets.",
    .use_when = "The stock and the fleet are spread unevenly over depth zones or districts.",
    .assumes = "Fish and effort are spread evenly within each zone, the density index is proportional to the "
               "true density, and the fish mix enough to keep their shares through the year.",
    .formulas = "    stock_share = area·density/Σ(area·density)\n"
                "    intensity = Σ(stock_share · effort/area) = Σ(effort·density)/Σ(area·density)\n"
                "    unweighted_intensity = Σeffort/Σarea\n"
                "    f = catchability · intensity",
    .source = "Beverton and Holt 1957; Brown et al. 1985.",
    .example = "{\"method\": \"fishing_intensity\", \"catchability\": 0.04, \"units\": {\"area\": \"km2\"}, "
               "\"zones\": [{\"label\": \"inshore\", \"area\": 420, \"effort\": 0, \"density\": 6}, "
               "{\"label\": \"slope\", \"area\": 260, \"effort\": 3100, \"density\": 31}, "
               "{\"label\": \"deep\", \"area\": 710, \"effort\": 1800, \"density\": 9}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("zones"),
    PARTS_ABOVE,
};
