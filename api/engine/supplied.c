#include "api/engine/supplied.h"

static bool is_sent(const fy_place *here, const char *name) {
    return here->sent[fy_find_slot(here->slots, name) - here->slots->rows];
}

static void take_rows(const fy_place *here, const fy_shape *shape, fy_any_table table, char *target) {
    char *rows = fy_copy(here->problem->arena, table.rows, table.n, shape->size);
    for (const fy_field *column = shape->fields; column->kind != FY_END; column++)
        for (size_t i = 0; i < table.n && column->gives_way_to && is_sent(here, column->gives_way_to); i++)
            memcpy(rows + i * shape->size + column->at, &(double){FY_NONE}, sizeof(double));
    table.rows = rows;
    memcpy(target, &table, sizeof table);
}

void fy_take_supplied(const fy_place *here, char *target) {
    for (const fy_slot *slot = here->slots->rows; slot < here->slots->rows + here->slots->n; slot++) {
        const char *object = slot->field->supplies ? fy_pointer_at(target + slot->at) : NULL;
        for (fy_names name = slot->field->supplies; object && *name; name++) {
            if (is_sent(here, *name))
                continue;
            fy_slot member = fy_slot_named(&slot->field->shape, *name);
            char *place = target + fy_find_slot(here->slots, *name)->at;
            if (member.field->kind == FY_ROWS)
                take_rows(here, &member.field->shape, fy_table_at(object + member.at), place);
            else
                memcpy(place, object + member.at,
                       member.field->kind == FY_BOOLEAN ? sizeof(bool) : sizeof(double));
        }
    }
}

fy_slot fy_supplier_of(const fy_shape *shape, const char *name) {
    fy_slots slots;
    fy_open_shape(shape, &slots);
    for (size_t i = 0; i < slots.n; i++)
        if (fy_is_among(slots.rows[i].field->supplies, name))
            return slots.rows[i];
    return (fy_slot){0};
}
