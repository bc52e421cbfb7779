#include "core/mortality/gillnet_selectivity.h"

#include "api/methods/mortality/endpoint.h"

typedef fy_gillnet_selectivity_in In;
typedef fy_gillnet_selectivity_out Out;

RUN(fy_gillnet_selectivity, In, Out)
DRAW(fy_draw_gillnet_selectivity, In, Out)

#define CURVES \
    [FY_MESH_NORMAL_LOCATION] = "normal_location", [FY_MESH_NORMAL_SCALE] = "normal_scale", \
    [FY_MESH_LOGNORMAL] = "lognormal"

static const fy_field fish_columns[] = {
    NUMBER(fy_gilled_fish, length, "Length of the fish; one without it is left out.", IN_LENGTH, POSITIVE),
    NUMBER(fy_gilled_fish, mesh, "Size of the mesh that caught it, in any one unit.", POSITIVE),
    NUMBER(fy_gilled_fish, count, "The number of identical fish that this row stands for.", .fallback = "1",
           IN_FISH),
    END,
};

static const fy_field mesh_columns[] = {
    NUMBER(fy_mesh, mesh, "Size of the mesh.", POSITIVE, REQUIRED),
    NUMBER(fy_mesh, effort, "How much of it was fished, such as its length of net.", POSITIVE,
           .fallback = "1"),
    END,
};

static const fy_field sample_fields[] = {
    TABLE(fy_mesh_sample, fish, fy_gilled_fish, fish_columns,
          "The catch by length and mesh. Rows that are alike add up, and a cell with no row is 0.", REQUIRED),
    TABLE(fy_mesh_sample, meshes, fy_mesh, mesh_columns, "Every mesh fished, those that caught nothing too.",
          .unique = NAMES("mesh"), .otherwise = "those in `fish`, even with a count of 0"),
    OPTION(
        fy_mesh_sample, fishing_power, "Peak efficiency is the same in all meshes, or grows with mesh size.",
        CHOICES([FY_POWER_EQUAL] = "equal", [FY_POWER_PROPORTIONAL] = "proportional"), .fallback = "equal"),
    NUMBER(fy_mesh_sample, bin_width, "First replace each length by the midpoint of its class of this width.",
           IN_LENGTH, POSITIVE, CHOSEN),
    END,
};

static const fy_field request[] = {
    GROUP(In, sample, fy_mesh_sample, sample_fields),
    OPTION(In, model, "The shape of the curves. `best` has the least deviance; the earlier, if within 1e-6.",
           CHOICES([FY_MESH_BEST] = "best", CURVES), .fallback = "best"),
    INTERVAL_FIELD(In),
    CONFIDENCE(In),
    END,
};

static const fy_field curve_fields[] = {
    OPTION(fy_mesh_curve, model, "The shape that was used.", CHOICES(CURVES), REQUIRED),
    ESTIMATE(fy_mesh_curve, mode, "The length that the smallest mesh takes best.", IN_LENGTH, REQUIRED),
    ESTIMATE(fy_mesh_curve, sd, "The spread of that mesh's curve.", IN_LENGTH, REQUIRED),
    ESTIMATE(fy_mesh_curve, log_sd, "σ, the spread in ln length; `lognormal` only."),
    NUMBER(fy_mesh_curve, deviance, "Lack of fit; near `df` if the curves fit and fish arrive singly.",
           REQUIRED),
    WHOLE(fy_mesh_curve, df, "lengths × (meshes − 1) − 2.", REQUIRED),
    NUMBER(fy_mesh_curve, dispersion, "deviance/df; null if df is 0."),
    END,
};

static const fy_field model_columns[] = {
    OPTION(fy_gillnet_model, model, "The shape.", CHOICES(CURVES), REQUIRED),
    NUMBER(fy_gillnet_model, deviance, "Its deviance; null if it could not be estimated."),
    END,
};

static const fy_field mesh_results[] = {
    NUMBER(fy_gillnet_mesh, mesh, "Size of the mesh.", REQUIRED),
    NUMBER(fy_gillnet_mesh, mode, "The length that it takes best.", IN_LENGTH, REQUIRED),
    NUMBER(fy_gillnet_mesh, count, "Fish that it caught.", REQUIRED, IN_FISH),
    END,
};

static const fy_field cell_columns[] = {
    NUMBER(fy_gillnet_cell, length, "The length, or its class's midpoint.", IN_LENGTH, REQUIRED),
    NUMBER(fy_gillnet_cell, mesh, "Size of the mesh.", REQUIRED),
    NUMBER(fy_gillnet_cell, count, "Fish caught.", REQUIRED, IN_FISH),
    NUMBER(fy_gillnet_cell, expected, "The mesh's fitted share of this length's catch, in fish.", REQUIRED),
    NUMBER(fy_gillnet_cell, selectivity, "The mesh's curve at this length; 1 at its mode.", REQUIRED),
    NUMBER(fy_gillnet_cell, residual, "The deviance residual.", ANY_SIGN, REQUIRED, UNIT_VARIES),
    END,
};

static const fy_field length_columns[] = {
    NUMBER(fy_gillnet_length, length, "The length, or its class's midpoint.", IN_LENGTH, REQUIRED),
    NUMBER(fy_gillnet_length, count, "Fish caught in all meshes.", REQUIRED, IN_FISH),
    NUMBER(fy_gillnet_length, selectivity, "The whole gang's, scaled so that the largest here is 1.",
           REQUIRED),
    NUMBER(fy_gillnet_length, adjusted_count, "count/selectivity; null if that is too large to state."),
    END,
};

static const fy_field result[] = {
    GROUP(Out, curve, fy_mesh_curve, curve_fields),
    INTERVAL_USED(Out),
    TABLE(Out, comparison, fy_gillnet_model, model_columns, "How well each of the three shapes fits."),
    TABLE(Out, meshes, fy_gillnet_mesh, mesh_results, "Each mesh."),
    TABLE(Out, cells, fy_gillnet_cell, cell_columns, "Each length in each mesh."),
    TABLE(Out, lengths, fy_gillnet_length, length_columns, "The length frequency, corrected for selection."),
    END,
};

static const fy_warning warnings[] = {
    {"overdispersed", "the dispersion is above 4",
     "The counts vary {value} times as much as the curves allow. The limits are widened for that, but the "
     "shape may be wrong: look for a pattern in the residuals, such as tangled fish."},
    {"few_meshes", "there are only 2 meshes",
     "Two meshes say little about the shape of the curves, or whether they grow in step with mesh size."},
    {"large_adjustment", "the gang's selectivity for some length is under 0.1",
     "The gang catches some lengths, such as {value}, at under a tenth of its best rate. Their adjusted "
     "counts rest on the tails of the curves, and may be far out."},
    NARROW_LIMITS,
    ROWS_SKIPPED,
    END,
};

static const fy_refusal refusals[] = {
    {"mesh_not_listed", FY_CONFLICT, "/fish/{row}/mesh",
     "Mesh {value} is not in meshes. Add it there, or correct it here."},
    {"too_many_cells", FY_TOO_LARGE, NULL,
     "The lengths and meshes make {value} cells; the limit is {limit}. Group the lengths with bin_width."},
    {"no_measured_fish", FY_NOT_ESTIMABLE, NULL,
     "No fish has both a length and a mesh. Check the columns' names."},
    {"one_mesh", FY_NOT_ESTIMABLE, NULL,
     "One mesh cannot show its own selection. Add the catch of other meshes fished with it."},
    {"one_length", FY_NOT_ESTIMABLE, NULL,
     "All the fish are in one length class. Add other lengths, or use a smaller bin_width."},
    {"no_maximum", FY_NOT_ESTIMABLE, NULL,
     "The curves have no best fit, as when the meshes' catches do not overlap in length. Add fish, or meshes "
     "of sizes between these."},
    {"no_dome", FY_NOT_ESTIMABLE, NULL,
     "The best fit has no peak at a length above 0, as when larger meshes took smaller fish. Check the mesh "
     "column and the efforts, or try another model."},
    OUT_OF_SCALE,
    END,
};

const fy_method fy_method_mortality_gillnet_selectivity = {
    .path = "/mortality",
    .name = "gillnet_selectivity",
    .summary = "The selection curve of each mesh of a gillnet, and of the whole gang.",
    .use_when = "Several meshes were fished together, and each fish's length and mesh were recorded.",
    .assumes =
        "Fish of one length meet every mesh in proportion to its power, and the length that a mesh takes "
        "best is proportional to its size. The data cannot show whether power is equal or proportional.",
    .trust = "Trust `calibrated` limits; normal ones are too narrow when `best` picks among close curves, or "
             "fish come in schools.",
    .formulas =
        "With r = mesh/smallest mesh, a mesh's power p is its effort, times r if `proportional`. Its "
        "selectivity s at length l is:\n\n"
        "| model | s |\n"
        "| --- | --- |\n"
        "| `normal_location` | exp(−(l − mode·r)²/(2·sd²)) |\n"
        "| `normal_scale` | exp(−(l/r − mode)²/(2·sd²)) |\n"
        "| `lognormal` | exp(−ln²(l/(mode·r))/(2σ²)), with sd = mode·e^(1.5σ²)·√(e^σ² − 1) |\n\n"
        "Each length's catch is shared among the meshes in proportion to p·s, which gives the expected "
        "counts E. Each curve is log-linear in two coefficients, so the multinomial likelihood has at most "
        "one maximum, and needs no starting values.\n\n"
        "    deviance = 2 Σ count·ln(count/E)      df = lengths·(meshes − 1) − 2\n"
        "    residual = sign(count − E)·√(2 (count·ln(count/E) − count + E))\n\n"
        "The covariance is the inverse information, times deviance/df if that is above 1. Standard errors "
        "come from the delta method, and the limits are normal. The gang's selectivity is Σ "
        "p·s.\n\n`calibrated` limits use the dispersion c = Σ((count − E)²/E)/(Σ(1 − share) − 2) over the "
        "cells with E ≥ 1, if that is larger. With `best` they also take in the limits of every curve whose "
        "deviance is within c·t² of the least, t being the normal quantile.",
    .source = "Millar and Holst 1997; Millar and Fryer 1999; Burnham and Anderson 2002.",
    .example = "{\"method\": \"gillnet_selectivity\", \"interval\": \"calibrated\", \"fish\": ["
               "{\"length\": 200, \"mesh\": 50, \"count\": 21}, "
               "{\"length\": 250, \"mesh\": 50, \"count\": 34}, "
               "{\"length\": 300, \"mesh\": 50, \"count\": 11}, "
               "{\"length\": 350, \"mesh\": 50, \"count\": 1}, "
               "{\"length\": 200, \"mesh\": 60, \"count\": 3}, "
               "{\"length\": 250, \"mesh\": 60, \"count\": 27}, "
               "{\"length\": 300, \"mesh\": 60, \"count\": 38}, "
               "{\"length\": 350, \"mesh\": 60, \"count\": 9}, "
               "{\"length\": 250, \"mesh\": 70, \"count\": 5}, "
               "{\"length\": 300, \"mesh\": 70, \"count\": 24}, "
               "{\"length\": 350, \"mesh\": 70, \"count\": 26}]}",
    .recommended = true,
    .main_table = NAMES("fish"),
    PARTS_ABOVE,
    .draw = draw,
};
