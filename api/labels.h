/* Fields and their units as a reader sees them: in a headline, in the report and on the page. */
#ifndef FYKE_API_LABELS_H
#define FYKE_API_LABELS_H

#include "api/method.h"
#include "core/base/units.h"

/* The one table of names and labels, which ends with NULL. It leaves out names that are plain words. */
extern const char *const fy_labels[][2];

const char *fy_listed_label(const char *name);

/* "spawning_biomass" as "Spawning biomass", and "z" as "Total mortality Z". */
const char *fy_name_in_words(fy_arena *arena, const char *name);

/* "kg", "fish/ha", "per year", or NULL for a pure number. */
const char *fy_unit_in_words(fy_arena *arena, const fy_field *field, const fy_units *units,
                             bool quota_in_fish);

#endif
