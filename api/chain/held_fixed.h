/* The inputs that replicates take as exact, so that no interval is too narrow without saying so. */
#ifndef FYKE_API_HELD_FIXED_H
#define FYKE_API_HELD_FIXED_H

#include "api/chain/reruns.h"

/* The member `held_fixed`. */
void fy_write_held_fixed(fy_text *out, const fy_rerun_plan *plan);

#endif
