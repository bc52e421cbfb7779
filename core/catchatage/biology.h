/* The table `ages`, as grids. */
#ifndef FYKE_CORE_CATCHATAGE_BIOLOGY_H
#define FYKE_CORE_CATCHATAGE_BIOLOGY_H

#include "core/catchatage/stock.h"

/* The stock has its years and ages. Notes any faults in work. */
void fy_aged_lay_out_biology(fy_work *work, const fy_aged_tables *tables, fy_aged_stock *stock);

#endif
