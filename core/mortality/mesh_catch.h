/* The catch of a graded-mesh net, as a table of lengths by meshes. */
#ifndef FYKE_CORE_MORTALITY_MESH_CATCH_H
#define FYKE_CORE_MORTALITY_MESH_CATCH_H

#include "core/base/work.h"

enum { FY_MAX_MESH_CELLS = 100000 };

/* A row may lack its length or mesh. */
typedef struct {
    double length, mesh, count;
} fy_gilled_fish;

typedef struct {
    double mesh, effort;
} fy_mesh;

typedef enum { FY_POWER_EQUAL = 1, FY_POWER_PROPORTIONAL } fy_fishing_power;

typedef struct {
    FY_TABLE(const fy_gilled_fish) fish;
    FY_TABLE(const fy_mesh) meshes; /* each once; without them, those in fish with an effort of 1 */
    fy_fishing_power fishing_power;
    double bin_width;
} fy_mesh_sample;

typedef struct {
    fy_numbers lengths, meshes; /* ascending, and at least 2 of each; every length has fish */
    double *counts;             /* a row of meshes for each length */
    double *totals;             /* for each length */
    double *ratios, *log_power; /* for each mesh: its size over the smallest, and ln p */
} fy_mesh_catch;

/* Warns rows_skipped. */
fy_status fy_tabulate_mesh_catch(fy_work *work, const fy_mesh_sample *sample, fy_mesh_catch *table);

#endif
