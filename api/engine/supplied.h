/* An object that supplies fields to the request around it, as a fit's `next_year` does to a projection. */
#ifndef FYKE_API_SUPPLIED_H
#define FYKE_API_SUPPLIED_H

#include "api/engine/rules.h"

/* Once the request is decoded into target, fills each field that was not sent from the object that supplies
 * it. The two fields have one name and one C type. */
void fy_take_supplied(const fy_place *here, char *target);

/* The object that supplies a field of this name; its field is NULL if none does. */
fy_slot fy_supplier_of(const fy_shape *shape, const char *name);

#endif
