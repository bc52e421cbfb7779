#ifndef FYKE_CORE_MORTALITY_GILLNET_SELECTIVITY_H
#define FYKE_CORE_MORTALITY_GILLNET_SELECTIVITY_H

#include "core/mortality/mesh_curve.h"

typedef struct {
    fy_mesh_sample sample;
    fy_mesh_model model;
    double confidence;
    fy_interval interval;
} fy_gillnet_selectivity_in;

typedef struct {
    fy_mesh_model model;
    double deviance;
} fy_gillnet_model;

typedef struct {
    double mesh, mode, count;
} fy_gillnet_mesh;

typedef struct {
    double length, mesh, count, expected, selectivity, residual;
} fy_gillnet_cell;

typedef struct {
    double length, count, selectivity, adjusted_count;
} fy_gillnet_length;

typedef struct {
    fy_mesh_curve curve;
    fy_interval interval;
    FY_TABLE(fy_gillnet_model) comparison;
    FY_TABLE(fy_gillnet_mesh) meshes;
    FY_TABLE(fy_gillnet_cell) cells;
    FY_TABLE(fy_gillnet_length) lengths;
} fy_gillnet_selectivity_out;

/* The selection curve of each mesh and of the whole gang (Millar and Holst 1997; Millar and Fryer 1999). */
fy_status fy_gillnet_selectivity(fy_work *work, const fy_gillnet_selectivity_in *in,
                                 fy_gillnet_selectivity_out *out);

/* The mode and spread follow from one draw of the coefficients, and each mesh's mode from the smallest's. */
void fy_draw_gillnet_selectivity(fy_work *work, const fy_gillnet_selectivity_in *in,
                                 fy_gillnet_selectivity_out *out, uint64_t seed);

#endif
