/* The units that a header or an option may name. */
#ifndef FYKE_IMPORT_UNITS_H
#define FYKE_IMPORT_UNITS_H

#include "api/records/kinds.h"

enum { FY_UNIT_NAME_SIZE = 40 };

/* A number × times ÷ over is the stored one. Dividing keeps 350 g at exactly 0.35 kg. */
typedef struct {
    char name[FY_UNIT_NAME_SIZE]; /* "" for none */
    double times, over;
} fy_unit;

/* Takes text that has been through fy_fold. A count may have a scale as its unit, and an age months. */
bool fy_find_unit(const fy_record_field *field, const char *folded, fy_unit *unit);

/* The one in which JSON gives the field. */
fy_unit fy_unit_among(const fy_record_field *field, const fy_units *units);

/* For messages: "kg, g, …", or NULL if the field takes none. */
const char *fy_unit_choices(const fy_record_field *field);

/* In the order of fy_units' own values, which start at 1. Each ends with NULL. */
extern const char *const fy_weight_unit_names[],
    *const fy_length_unit_names[], *const fy_area_unit_names[], *const fy_depth_unit_names[];

#endif
