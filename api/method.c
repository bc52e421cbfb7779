#include "api/method.h"

#include <assert.h>

static void add_slots(const fy_field *fields, size_t base, fy_slots *slots) {
    for (const fy_field *field = fields; field->kind != FY_END; field++) {
        if (field->kind == FY_GROUP) {
            add_slots(field->shape.fields, base + field->at, slots);
        } else if (field->kind != FY_CONFIDENCE && field->kind != FY_UNITS) {
            assert(slots->n < FY_MAX_SLOTS);
            slots->rows[slots->n++] = (fy_slot){field, fy_field_name(field), base + field->at};
        }
    }
}

void fy_open_shape(const fy_shape *shape, fy_slots *slots) {
    slots->n = 0;
    add_slots(shape->fields, 0, slots);
}

const fy_slot *fy_find_slot(const fy_slots *slots, const char *name) {
    for (size_t i = 0; i < slots->n; i++)
        if (slots->rows[i].name[0] == name[0] && strcmp(slots->rows[i].name, name) == 0)
            return &slots->rows[i];
    return NULL;
}

fy_slot fy_slot_named(const fy_shape *shape, const char *name) {
    fy_slots slots;
    fy_open_shape(shape, &slots);
    const fy_slot *slot = fy_find_slot(&slots, name);
    return slot ? *slot : (fy_slot){0};
}

const fy_field *fy_quota_measure_of(const fy_method *method) {
    const fy_field *field = method->request.fields;
    while (field->kind != FY_END && !field->fish_choice)
        field++;
    return field->fish_choice ? field : NULL;
}

bool fy_is_among(fy_names names, const char *name) {
    while (names && *names && !fy_same(*names, name))
        names++;
    return names && *names;
}

size_t fy_count_names(fy_names names) {
    size_t n = 0;
    while (names && names[n])
        n++;
    return n;
}

const char *fy_list_names(fy_arena *arena, const char *const *names, size_t n, const char *last_joint) {
    size_t left = 0;
    for (size_t i = 0; i < n; i++)
        left += names[i] != NULL;
    fy_text list = {.arena = arena};
    for (size_t i = 0; i < n; i++) {
        if (!names[i])
            continue;
        fy_append(&list, names[i]);
        if (--left > 1)
            fy_append(&list, ", ");
        else if (left == 1)
            fy_append_format(&list, " %s ", last_joint);
    }
    return fy_text_string(&list);
}

const char *fy_range_in_words(fy_arena *arena, const fy_field *field) {
    if (field->max == 0 && isinf(field->min))
        return NULL;
    if (field->max == 0)
        return fy_format(arena, field->above ? "above %.16g" : "%.16g or more", field->min);
    if (!field->above && !field->below)
        return fy_format(arena, "from %.16g to %.16g", field->min, field->max);
    return fy_format(arena, "%s %.16g and %s %.16g", field->above ? "above" : "at least", field->min,
                     field->below ? "below" : "at most", field->max);
}
