/* Whether the weights at age are all in one unit. */
#ifndef FYKE_CORE_CATCHATAGE_WEIGHTS_H
#define FYKE_CORE_CATCHATAGE_WEIGHTS_H

#include "core/catchatage/stock.h"

/* The stock is laid out. Warns mixed_weight_units. */
void fy_aged_compare_weights(fy_work *work, const fy_aged_stock *stock);

#endif
