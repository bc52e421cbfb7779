#include "api/chain/carry.h"

static int power_in(const char *unit, const char *quantity) {
    const char *found = strstr(unit, quantity), *slash = strchr(unit, '/');
    return !found ? 0 : slash && found > slash ? -1 : 1;
}

fy_dimension fy_dimension_of(const fy_step *step, const fy_field *field) {
    if (fy_counts_fish(field, step->quota_in_fish) || field->quantity == FY_SHARE)
        return (fy_dimension){.known = true};
    if (!field->unit)
        return (fy_dimension){0};
    return (fy_dimension){true, power_in(field->unit, "weight"), power_in(field->unit, "length"),
                          power_in(field->unit, "area"), power_in(field->unit, "year")};
}

static const char *dimension_in_words(fy_arena *arena, fy_dimension dimension) {
    const char *const names[] = {"weight", "length", "area", "year"};
    const int powers[] = {dimension.weight, dimension.length, dimension.area, dimension.time};
    fy_text words = {arena};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (powers[i])
            fy_append_format(&words, powers[i] < 0 ? " per %s" : words.size ? " × %s" : " in %s", names[i]);
        if (powers[i] < -1 || powers[i] > 1)
            fy_append_format(&words, "^%d", powers[i] < 0 ? -powers[i] : powers[i]);
    }
    return words.size ? fy_text_string(&words) + 1 : "a count or a fraction";
}

bool fy_check_dimension(fy_problem *problem, const char *at, const char *what, fy_dimension given,
                        const fy_step *step, const fy_field *field) {
    fy_dimension due = fy_dimension_of(step, field);
    if (!given.known || !due.known ||
        (given.weight == due.weight && given.length == due.length && given.area == due.area &&
         given.time == due.time))
        return true;
    return fy_fault_at(problem, at, FY_CONFLICT, "%s is %s, but %s is %s. Refer to a field of the same kind.",
                       what, dimension_in_words(problem->arena, given), fy_field_name(field),
                       dimension_in_words(problem->arena, due));
}

static bool plan_number(const fy_crossing *crossing, const char *what, const fy_shape *holder,
                        const fy_field *field, fy_carry *carry) {
    const fy_units *from = &crossing->from->units, *to = &crossing->to->units;
    double weight = fy_kg_per(from->weight) / fy_kg_per(to->weight),
           length = fy_mm_per(from->length) / fy_mm_per(to->length),
           area = fy_ha_per(from->area) / fy_ha_per(to->area);
    fy_dimension given = carry->part == FY_ITS_CV ? (fy_dimension){.known = true}
                                                  : fy_dimension_of(crossing->from, carry->from.field);
    if (field && !fy_check_dimension(crossing->problem, crossing->at, what, given, crossing->to, field))
        return false;
    carry->factor = pow(weight, given.weight) * pow(length, given.length) * pow(area, given.area);
    if (given.known || (weight == 1 && length == 1 && area == 1 && from->depth == to->depth))
        return true;
    if (carry->from.field->exponent) {
        fy_slot b = fy_slot_named(holder, carry->from.field->exponent);
        carry->factor = weight;
        carry->length_factor = length;
        carry->to_b = (ptrdiff_t)b.at - (ptrdiff_t)carry->from.at;
        return true;
    }
    if (carry->from.field->quantity == FY_UNIT_VARIES ||
        (field && field->unit && !fy_same(field->unit, "1/year")))
        return fy_fault_at(crossing->problem, crossing->at, FY_CONFLICT,
                           "%s has no fixed unit, so it cannot be converted from the units of %s to those of "
                           "%s. Give both steps the same units.",
                           what, crossing->from->name, crossing->to->name);
    return true;
}

static const char *kind_in_words(const fy_field *field) {
    switch (field ? field->kind : FY_NUMBER) {
    case FY_ROWS:
        return "a table";
    case FY_OBJECT:
    case FY_GROUP: /* a step's whole request */
        return "an object";
    case FY_BOOLEAN:
        return "true or false";
    case FY_OPTION:
    case FY_STRING:
    case FY_LABEL:
    case FY_SORT_KEY:
        return "a name";
    case FY_STRINGS:
    case FY_REASON:
        return "a message";
    default:
        return "a number";
    }
}

static bool plan(const fy_crossing *crossing, const char *what, const fy_shape *holder, const fy_field *field,
                 fy_carry *carry);

static bool plan_members(const fy_crossing *crossing, const char *what, const fy_field *field,
                         fy_carry *carry) {
    fy_arena *arena = crossing->problem->arena;
    const fy_shape *shape = &carry->from.field->shape;
    fy_slots due;
    fy_open_shape(&field->shape, &due);
    carry->members = fy_alloc(arena, due.n, sizeof *carry->members);
    bool sound = true;
    for (const fy_slot *slot = due.rows; slot < due.rows + due.n; slot++) {
        fy_carry member = {.from = fy_slot_named(shape, slot->name)};
        if (member.from.field) {
            sound &= plan(crossing, fy_format(arena, "%s/%s", what, slot->name), shape, slot->field, &member);
            carry->members[carry->member_count++] = member;
        } else if (slot->field->required && !slot->field->unless) {
            sound = fy_fault_at(crossing->problem, crossing->at, FY_REQUIRED,
                                "%s has no %s, which %s needs. Use $join to add or rename columns.", what,
                                slot->name, fy_field_name(field));
        }
    }
    if (sound && !carry->member_count)
        return fy_fault_at(crossing->problem, crossing->at, FY_REQUIRED,
                           "%s has none of the columns of %s. Use $join to rename them.", what,
                           fy_field_name(field));
    return sound;
}

static bool plan(const fy_crossing *crossing, const char *what, const fy_shape *holder, const fy_field *field,
                 fy_carry *carry) {
    const fy_field *from = carry->from.field;
    const char *given = kind_in_words(from), *due = kind_in_words(field);
    bool is_label = field && (field->kind == FY_LABEL || field->kind == FY_SORT_KEY);
    bool is_stray_list = from->kind == FY_NUMBERS && (!field || field->kind != FY_NUMBERS);
    if (is_stray_list || (!fy_same(given, due) && !(is_label && fy_is_numeric(from))))
        return fy_fault_at(crossing->problem, crossing->at, FY_WRONG_TYPE, "%s is %s, but %s is due here.",
                           what, is_stray_list ? "a list" : given, due);
    if (field && from->shape.fields)
        return plan_members(crossing, what, field, carry);
    return !fy_same(given, "a number") || plan_number(crossing, what, holder, field, carry);
}

bool fy_plan_carry(const fy_crossing *crossing, const fy_reference *reference, const fy_field *field,
                   fy_carry *carry) {
    *carry = (fy_carry){.from = *fy_leaf_of(reference), .part = reference->part};
    return plan(crossing, reference->text, reference->holder, field, carry);
}

static json_t *carried_array(const fy_carry *carry, fy_any_table table) {
    const fy_field *field = carry->from.field;
    json_t *array = json_array();
    for (size_t i = 0; i < table.n; i++)
        json_array_append_new(
            array,
            field->kind == FY_ROWS
                ? fy_carried(carry, table.rows + i * field->shape.size)
                : json_real(fy_part_of(table.rows + i * sizeof(double), FY_THE_ESTIMATE) * carry->factor));
    return table.n ? array : NULL;
}

static json_t *carried_members(const fy_carry *carry, const char *base) {
    json_t *object = base ? json_object() : NULL;
    for (size_t i = 0; base && i < carry->member_count; i++) {
        const fy_carry *member = &carry->members[i];
        const char *place = base + member->from.at;
        json_t *value = member->from.field->kind == FY_ROWS ? carried_array(member, fy_table_at(place))
                                                            : fy_carried(member, place);
        if (value)
            json_object_set_new_nocheck(object, member->from.name, value);
    }
    return object;
}

json_t *fy_carried(const fy_carry *carry, const void *value) {
    const fy_field *field = carry->from.field;
    if (!value)
        return NULL;
    if (field->shape.fields)
        return carried_members(carry, field->kind == FY_OBJECT ? fy_pointer_at(value) : value);
    if (field->kind == FY_NUMBERS)
        return carried_array(carry, fy_table_at(value));
    if (field->kind == FY_BOOLEAN)
        return json_boolean(*(const bool *)value);
    if (!fy_is_numeric(field))
        return fy_key_as_json(fy_key_at(field, value));
    double number = fy_part_of(value, carry->part) * carry->factor;
    if (carry->length_factor)
        number /= pow(carry->length_factor, fy_part_of((const char *)value + carry->to_b, FY_THE_ESTIMATE));
    return field->kind == FY_PART && number == FY_ALL ? json_true() : json_real(number);
}
