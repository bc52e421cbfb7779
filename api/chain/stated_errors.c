#include "api/chain/stated_errors.h"

#include "api/chain/outcomes.h"
#include "api/engine/supplied.h"

enum { MOST_STATED = 16 };

static double number_at(const void *base, size_t at) {
    return fy_part_of((const char *)base + at, FY_THE_ESTIMATE);
}

static bool is_above_zero(fy_any_table rows, size_t size, size_t at) {
    bool found = false;
    for (size_t i = 0; i < rows.n && !found; i++)
        found = number_at(rows.rows + i * size, at) > 0;
    return found;
}

/* An error that the request does not mention has come from records. */
static bool mentions(json_t *value, const char *name) {
    bool found = json_object_get(value, name) != NULL;
    for (size_t i = 0; i < json_array_size(value) && !found; i++)
        found = mentions(json_array_get(value, i), name);
    for (void *at = json_object_iter(value); at && !found; at = json_object_iter_next(value, at))
        found = mentions(json_object_iter_value(at), name);
    return found;
}

bool fy_has_error_apart(const fy_shape *request, const fy_field *table, const char *input) {
    if (!table || table->kind != FY_ROWS || !fy_slot_named(request, input).field)
        return false;
    bool found = false;
    for (const fy_field *column = table->shape.fields; column->kind != FY_END; column++)
        found |= fy_same(column->error_of, input);
    return found;
}

/* An error at the top of a request describes the field of that name; a cv describes such columns too. */
static bool describes(const fy_method *method, const fy_stated_error *stated, const fy_slot *slot,
                      fy_slot *column) {
    *column = slot->field->kind == FY_ROWS && stated->error.field->is_cv &&
                      !fy_has_error_apart(&method->request, slot->field, stated->of)
                  ? fy_slot_named(&slot->field->shape, stated->of)
                  : (fy_slot){0};
    return column->field || fy_same(slot->name, stated->of);
}

static bool has_input(const fy_step *step, const fy_stated_error *stated) {
    fy_slots slots;
    fy_open_shape(&step->method->request, &slots);
    const char *in = step->outcome.in;
    bool found = stated->table.field != NULL;
    for (const fy_slot *slot = slots.rows; slot < slots.rows + slots.n && !found; slot++) {
        fy_slot column;
        if (describes(step->method, stated, slot, &column))
            found = column.field
                        ? is_above_zero(fy_table_at(in + slot->at), slot->field->shape.size, column.at)
                        : fy_given(number_at(in, slot->at));
    }
    return found;
}

static fy_stated_error stated_error(fy_arena *arena, const fy_step *step, fy_slot table, fy_slot error) {
    const char *top = table.field ? table.name : error.name;
    const char *supplier = fy_is_sent(json_object_get(step->resolved, top))
                               ? NULL
                               : fy_supplier_of(&step->method->request, top).name;
    fy_stated_error stated = {table, error, error.field->error_of,
                              fy_pointer(arena, step->pointer, supplier ? supplier : top),
                              .supplier = supplier};
    stated.is_unused = !has_input(step, &stated);
    stated.is_covered =
        step->selection && step->redraw == FY_REDRAW_DATA && !mentions(step->resolved, error.name);
    return stated;
}

fy_stated_errors fy_find_stated_errors(fy_arena *arena, const fy_step *step) {
    fy_stated_errors found = {fy_alloc(arena, MOST_STATED, sizeof *found.rows), 0};
    fy_slots slots, columns;
    fy_open_shape(&step->method->request, &slots);
    const char *in = step->outcome.in;
    for (const fy_slot *slot = slots.rows; slot < slots.rows + slots.n && found.n < MOST_STATED; slot++) {
        if (slot->field->error_of && number_at(in, slot->at) > 0)
            found.rows[found.n++] = stated_error(arena, step, (fy_slot){0}, *slot);
        if (slot->field->kind != FY_ROWS)
            continue;
        fy_open_shape(&slot->field->shape, &columns);
        for (const fy_slot *column = columns.rows; column < columns.rows + columns.n && found.n < MOST_STATED;
             column++)
            if (column->field->error_of &&
                is_above_zero(fy_table_at(in + slot->at), slot->field->shape.size, column->at))
                found.rows[found.n++] = stated_error(arena, step, *slot, *column);
    }
    return found;
}

bool fy_has_stated_error(const fy_step *step, fy_stated_errors errors, const char *member) {
    fy_slot slot = fy_slot_named(&step->method->request, member), column;
    bool found = false;
    for (const fy_stated_error *stated = errors.rows; stated < errors.rows + errors.n && slot.field; stated++)
        found |= stated->table.field
                     ? fy_same(stated->supplier ? stated->supplier : stated->table.name, member)
                     : describes(step->method, stated, &slot, &column);
    return found;
}

static void draw_number(const fy_stated_error *stated, fy_slot slot, double error, double deviate,
                        char *base) {
    double value = number_at(base, slot.at);
    double se = stated->error.field->is_cv ? error * value : error;
    fy_put_number(base + slot.at, fy_value_at_deviate(value, se, fy_domain_of(slot.field), deviate));
}

void fy_draw_input(fy_arena *arena, const fy_method *method, const fy_stated_error *stated, fy_random *random,
                   char *in) {
    size_t n = 0;
    if (stated->error.field->draws_together && stated->error.field->draws_together(arena, in, random))
        return;
    if (stated->table.field) {
        const fy_shape *shape = &stated->table.field->shape;
        fy_slot column = fy_slot_named(shape, stated->of);
        char *row = fy_own_rows(arena, in + stated->table.at, shape->size, &n);
        for (; column.field && n-- > 0; row += shape->size)
            draw_number(stated, column, number_at(row, stated->error.at), fy_random_normal(random), row);
        return;
    }
    double error = number_at(in, stated->error.at), deviate = fy_random_normal(random);
    fy_slots slots;
    fy_open_shape(&method->request, &slots);
    for (const fy_slot *slot = slots.rows; slot < slots.rows + slots.n; slot++) {
        fy_slot column;
        if (!describes(method, stated, slot, &column))
            continue;
        if (!column.field) {
            draw_number(stated, *slot, error, deviate, in);
            continue;
        }
        size_t size = slot->field->shape.size;
        for (char *row = fy_own_rows(arena, in + slot->at, size, &n); n-- > 0; row += size)
            draw_number(stated, column, error, deviate, row);
    }
}

void fy_silence_error(fy_arena *arena, const fy_stated_error *stated, char *in) {
    size_t n = 1, size = stated->table.field ? stated->table.field->shape.size : 0;
    for (char *row = size ? fy_own_rows(arena, in + stated->table.at, size, &n) : in; n-- > 0; row += size)
        if (number_at(row, stated->error.at) > 0)
            fy_put_number(row + stated->error.at, 0);
}
