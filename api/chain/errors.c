#include "api/chain/errors.h"

#include "api/declare.h"
#include "core/quota/allocation.h"

enum { MOST_STATED = 16 };

static double number_at(const void *base, size_t at) {
    return fy_part_of((const char *)base + at, FY_THE_ESTIMATE);
}

bool fy_may_be_negative(const fy_field *field) {
    return field->min < 0 || fy_is_among(NAMES("t0", "slope", "intercept", "annual_change", "log10_a",
                                               "growth", "preponderance"),
                                         fy_field_name(field));
}

bool fy_is_fraction(const fy_field *field) {
    return field->max == 1 || fy_is_among(NAMES("survival", "annual_mortality", "exploitation", "proportion",
                                                "fraction", "capture_probability", "same_share"),
                                          fy_field_name(field));
}

/* The draw at a standard normal deviate. The value is its median, and se its standard error to first order.
 */
static double drawn(const fy_field *field, double value, double se, double deviate) {
    if (!(se > 0) || !fy_given(value))
        return value;
    if (value < 0 || fy_may_be_negative(field))
        return value + se * deviate;
    bool is_fraction = fy_is_fraction(field);
    if (value == 0 || (is_fraction && value == 1))
        return fy_clamp(value + se * deviate, 0, is_fraction ? 1 : INFINITY);
    if (is_fraction && value < 1)
        return 1 / (1 + (1 - value) / value * exp(-deviate * se / (value * (1 - value))));
    return value * exp(sqrt(log1p(fy_square(se / value))) * deviate);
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

/* An error at the top of a request describes the field of that name; a cv describes such columns too. */
static bool describes(const fy_stated_error *stated, const fy_slot *slot, fy_slot *column) {
    *column = slot->field->kind == FY_ROWS && strstr(stated->error.name, "_cv")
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
        if (describes(stated, slot, &column))
            found = column.field
                        ? is_above_zero(fy_table_at(in + slot->at), slot->field->shape.size, column.at)
                        : fy_given(number_at(in, slot->at));
    }
    return found;
}

static fy_stated_error stated_error(fy_arena *arena, const fy_step *step, fy_slot table, fy_slot error) {
    const char *top = table.field ? table.name : error.name;
    fy_stated_error stated = {table, error, .pointer = fy_pointer(arena, step->pointer, top)};
    if (fy_same(error.name, "cv") && table.field)
        stated.of = fy_slot_named(&table.field->shape, "abundance").field ? "abundance" : "cpue";
    else
        stated.of = fy_copy_text(arena, error.name, strlen(error.name) - strlen("_cv"));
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
        if (fy_states_error(slot->name) && number_at(in, slot->at) > 0)
            found.rows[found.n++] = stated_error(arena, step, (fy_slot){0}, *slot);
        if (slot->field->kind != FY_ROWS)
            continue;
        fy_open_shape(&slot->field->shape, &columns);
        for (const fy_slot *column = columns.rows; column < columns.rows + columns.n && found.n < MOST_STATED;
             column++)
            if (fy_states_error(column->name) &&
                is_above_zero(fy_table_at(in + slot->at), slot->field->shape.size, column->at))
                found.rows[found.n++] = stated_error(arena, step, *slot, *column);
    }
    return found;
}

/* Points the table at a copy of its rows, and returns that. */
static char *own_rows(fy_arena *arena, char *place, size_t size, size_t *n) {
    fy_any_table table = fy_table_at(place);
    char *rows = fy_copy(arena, table.rows, table.n, size);
    table.rows = rows;
    memcpy(place, &table, sizeof table);
    *n = table.n;
    return rows;
}

static void draw_number(const fy_stated_error *stated, fy_slot slot, double error, double deviate,
                        char *base) {
    double value = number_at(base, slot.at);
    fy_put_number(base + slot.at, drawn(slot.field, value,
                                        strstr(stated->error.name, "cv") ? error * value : error, deviate));
}

void fy_draw_input(fy_arena *arena, const fy_method *method, const fy_stated_error *stated, fy_random *random,
                   char *in) {
    size_t n = 0;
    if (stated->table.field) {
        const fy_shape *shape = &stated->table.field->shape;
        fy_slot column = fy_slot_named(shape, stated->of);
        char *row = own_rows(arena, in + stated->table.at, shape->size, &n);
        for (; column.field && n-- > 0; row += shape->size)
            draw_number(stated, column, number_at(row, stated->error.at), fy_random_normal(random), row);
        return;
    }
    double error = number_at(in, stated->error.at), deviate = fy_random_normal(random);
    fy_slots slots;
    fy_open_shape(&method->request, &slots);
    for (const fy_slot *slot = slots.rows; slot < slots.rows + slots.n; slot++) {
        fy_slot column;
        if (!describes(stated, slot, &column))
            continue;
        if (!column.field) {
            draw_number(stated, *slot, error, deviate, in);
            continue;
        }
        size_t size = slot->field->shape.size;
        for (char *row = own_rows(arena, in + slot->at, size, &n); n-- > 0; row += size)
            draw_number(stated, column, error, deviate, row);
    }
}

void fy_silence_error(fy_arena *arena, const fy_stated_error *stated, char *in) {
    size_t n = 1, size = stated->table.field ? stated->table.field->shape.size : 0;
    for (char *row = size ? own_rows(arena, in + stated->table.at, size, &n) : in; n-- > 0; row += size)
        if (number_at(row, stated->error.at) > 0)
            fy_put_number(row + stated->error.at, 0);
}

bool fy_has_own_error(const fy_shape *shape, const char *result) {
    bool found = false;
    for (const fy_field *field = shape->fields; result && field->kind != FY_END && !found; field++) {
        const char *place = result + field->at;
        fy_any_table rows = field->kind == FY_ROWS ? fy_table_at(place) : (fy_any_table){0};
        if (field->kind == FY_ESTIMATE)
            found = fy_part_of(place, FY_ITS_SE) > 0;
        else if (field->kind == FY_GROUP || field->kind == FY_OBJECT)
            found = fy_has_own_error(&field->shape, field->kind == FY_GROUP ? place : fy_pointer_at(place));
        for (size_t i = 0; i < rows.n && !found; i++)
            found = fy_has_own_error(&field->shape, rows.rows + i * field->shape.size);
    }
    return found;
}

/* Estimates that follow from one another share a deviate, with the sign of their correlation. */
static double deviate_of(const fy_method *method, const char *name, uint64_t seed) {
    double sign = 1;
    if (fy_is_among(
            NAMES("biomass", "density", "biomass_density", "exploitable_abundance", "exploitable_biomass"),
            name)) {
        name = "abundance";
    } else if (fy_same(method->path, "/markrecapture") &&
               fy_is_among(NAMES("exploitation", "catchability", "capture_probability"), name)) {
        name = "abundance";
        sign = -1;
    } else if (fy_is_among(NAMES("f", "survival", "annual_mortality", "exploitation"), name)) {
        sign = fy_same(name, "survival") ? -1 : 1;
        name = "z";
    } else if (fy_is_among(NAMES("a", "log10_a"), name)) {
        name = "b";
        sign = -1;
    }
    uint64_t stream = 0;
    for (const char *c = name; *c; c++)
        stream = stream * 131 + (unsigned char)*c;
    fy_random random = fy_random_stream(seed, stream);
    return sign * fy_random_normal(&random);
}

static void draw_column(const fy_field *field, double deviate, char *place, size_t n, size_t size) {
    for (; n-- > 0; place += size) {
        fy_estimate was;
        memcpy(&was, place, sizeof was);
        double now = drawn(field, was.estimate, was.se, deviate);
        double factor = was.estimate > 0 && now > 0 ? now / was.estimate : 1,
               shift = now - was.estimate * factor;
        fy_estimate moved = {now, was.se * factor, was.lower * factor + shift, was.upper * factor + shift};
        memcpy(place, &moved, sizeof moved);
    }
}

static void draw_rows(fy_arena *arena, const fy_method *method, const fy_shape *shape, char *rows, size_t n,
                      uint64_t seed) {
    fy_slots slots;
    fy_open_shape(shape, &slots);
    for (const fy_slot *slot = slots.rows; slot < slots.rows + slots.n; slot++) {
        const fy_field *field = slot->field;
        if (field->kind == FY_ESTIMATE)
            draw_column(field, deviate_of(method, slot->name, seed), rows + slot->at, n, shape->size);
        for (size_t i = 0; i < n && field->kind == FY_ROWS; i++) {
            size_t count = 0;
            char *inner = own_rows(arena, rows + i * shape->size + slot->at, field->shape.size, &count);
            draw_rows(arena, method, &field->shape, inner, count, seed);
        }
    }
}

void *fy_draw_estimates(fy_arena *arena, const fy_method *method, const void *result, uint64_t seed) {
    char *copy = fy_copy(arena, result, 1, method->result.size);
    draw_rows(arena, method, &method->result, copy, 1, seed);
    if (fy_allowable_in(method, result) > 0)
        fy_scale_quota(method, copy, fy_allowable_in(method, copy) / fy_allowable_in(method, result), false);
    return copy;
}

double fy_allowable_in(const fy_method *method, const void *result) {
    fy_slot slot = fy_slot_named(&method->result, "allowable");
    return slot.field ? number_at(result, slot.at) : FY_NONE;
}

void fy_scale_quota(const fy_method *method, void *result, double factor, bool with_allowable) {
    for (const fy_field *field = method->result.fields; field->kind != FY_END; field++) {
        void *place = (char *)result + field->at;
        if (with_allowable && fy_same(field->member, "allowable"))
            fy_put_number(place, factor * number_at(place, 0));
        if (!fy_same(field->shape.type, "fy_quota_allocation"))
            continue;
        fy_quota_allocation *allocation = place;
        allocation->reserved *= factor;
        allocation->quota *= factor;
        allocation->dressed_quota *= factor;
        for (size_t i = 0; i < allocation->shares.n; i++) {
            allocation->shares.rows[i].quota *= factor;
            allocation->shares.rows[i].dressed_quota *= factor;
        }
    }
}
