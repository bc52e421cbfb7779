/* The model's own rules for its tables. */
#ifndef FYKE_CORE_SCAA_CHECKS_H
#define FYKE_CORE_SCAA_CHECKS_H

#include "core/catchatage/statistical/request.h"
#include "core/catchatage/stock.h"

/* Leaves each series with a total in just the years that are to be fitted. */
fy_status fy_scaa_check(fy_work *work, const fy_scaa_in *in, fy_aged_stock *stock);

#endif
