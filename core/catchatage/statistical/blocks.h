/* A series' blocks of selectivity, with their curves and parameters. */
#ifndef FYKE_CORE_SCAA_BLOCKS_H
#define FYKE_CORE_SCAA_BLOCKS_H

#include "core/catchatage/statistical/model.h"

/* Notes any faults in work. */
void fy_scaa_add_blocks(fy_work *work, fy_scaa_model *model, fy_scaa_series *series);

#endif
