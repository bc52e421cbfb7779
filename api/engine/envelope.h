/* The fields that every request takes, whatever its method. */
#ifndef FYKE_API_ENVELOPE_H
#define FYKE_API_ENVELOPE_H

#include "api/engine/decode.h"
#include "core/base/units.h"

typedef struct {
    double confidence;
    const fy_units *units; /* with every unit set, once decoded */
} fy_envelope;

extern const fy_shape fy_envelope_shape, fy_units_shape;
extern const fy_field fy_unit_fields[];

/* Reads them from a request and passes over its other fields. */
bool fy_decode_envelope(fy_problem *problem, const json_t *request, fy_envelope *envelope);

/* Copies them to wherever a method's input asks for them. */
void fy_deliver_envelope(const fy_envelope *envelope, const fy_shape *shape, void *in);

#endif
