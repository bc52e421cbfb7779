#include "api/engine/envelope.h"

#include "api/declare.h"

const fy_field fy_unit_fields[] = {
    OPTION(fy_units, weight, "Of fish and catches.", .fallback = "kg",
           CHOICES([FY_KG] = "kg", [FY_GRAM] = "g", [FY_TONNE] = "t", [FY_POUND] = "lb", [FY_OUNCE] = "oz")),
    OPTION(fy_units, length, "Of fish.", .fallback = "mm",
           CHOICES([FY_MM] = "mm", [FY_CM] = "cm", [FY_INCH] = "in")),
    OPTION(
        fy_units, area, "Of strata and tows.", .fallback = "ha",
        CHOICES([FY_HECTARE] = "ha", [FY_M2] = "m2", [FY_KM2] = "km2", [FY_ACRE] = "acre", [FY_MI2] = "mi2")),
    OPTION(fy_units, depth, "Of water, and of distances and nets.", .fallback = "m",
           CHOICES([FY_METRE] = "m", [FY_FOOT] = "ft", [FY_FATHOM] = "fathom")),
    END,
};

static const fy_field envelope_fields[] = {
    NUMBER(fy_envelope, confidence, "Coverage of the limits.", POSITIVE, FRACTION, .below = true,
           .fallback = "0.95"),
    OBJECT(fy_envelope, units, fy_units, fy_unit_fields,
           "The units of every number in the request and the answer."),
    END,
};

const fy_shape fy_units_shape = SHAPE(fy_units, fy_unit_fields);
const fy_shape fy_envelope_shape = SHAPE(fy_envelope, envelope_fields);

bool fy_decode_envelope(fy_problem *problem, const json_t *request, fy_envelope *envelope) {
    static const fy_units default_units = {FY_KG, FY_MM, FY_HECTARE, FY_METRE};
    json_t *own = json_object();
    for (const fy_field *field = envelope_fields; field->kind != FY_END; field++) {
        json_t *value = json_object_get(request, field->member);
        if (value)
            json_object_set_nocheck(own, field->member, value);
    }
    *envelope = (fy_envelope){0};
    bool sound = fy_decode(&(fy_decoder){.problem = problem}, &fy_envelope_shape, own, "", envelope);
    if (!envelope->units)
        envelope->units = &default_units;
    return sound;
}

void fy_deliver_envelope(const fy_envelope *envelope, const fy_shape *shape, void *in) {
    for (const fy_field *field = shape->fields; field->kind != FY_END; field++) {
        void *target = (char *)in + field->at;
        if (field->kind == FY_GROUP)
            fy_deliver_envelope(envelope, &field->shape, target);
        else if (field->kind == FY_CONFIDENCE)
            *(double *)target = envelope->confidence;
        else if (field->kind == FY_UNITS)
            *(fy_units *)target = *envelope->units;
    }
}
