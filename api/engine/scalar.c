#include "api/engine/scalar.h"

#include "api/json/shortest.h"

#include <stdlib.h>

static const fy_fault no_fault = {0};

const char *fy_json_type_name(const json_t *value) {
    static const char *const names[] = {
        [JSON_OBJECT] = "an object", [JSON_ARRAY] = "an array", [JSON_STRING] = "a string",
        [JSON_INTEGER] = "a number", [JSON_REAL] = "a number",  [JSON_TRUE] = "true",
        [JSON_FALSE] = "false",      [JSON_NULL] = "null"};
    return names[json_typeof(value)];
}

static fy_fault wrong_type(fy_arena *arena, const fy_field *field, const char *due, const json_t *value) {
    return (fy_fault){.code = FY_WRONG_TYPE,
                      .detail = fy_format(arena, "%s must be %s, not %s.", fy_field_name(field), due,
                                          fy_json_type_name(value))};
}

static bool is_in_range(const fy_field *field, double number) {
    bool too_low = field->above ? number <= field->min : number < field->min;
    bool too_high = field->max != 0 && (field->below ? number >= field->max : number > field->max);
    return !too_low && !too_high;
}

fy_fault fy_check_number(fy_arena *arena, const fy_field *field, double number) {
    const char *name = fy_field_name(field);
    if (field->kind == FY_WHOLE && !fy_is_whole(number))
        return (fy_fault){.code = FY_WRONG_TYPE,
                          .detail = fy_format(arena, "%s must be a whole number, not %.15g.", name, number)};
    if (!is_in_range(field, number))
        return (fy_fault){.code = FY_OUT_OF_RANGE,
                          .detail = fy_format(arena, "%s must be %s, not %.15g.", name,
                                              fy_range_in_words(arena, field), number)};
    if (field->kind != FY_NUMBERS && field->most && number > field->most)
        return (fy_fault){
            .code = FY_TOO_LARGE,
            .detail = fy_format(arena, "%s (%.15g) is past the limit of %.15g.", name, number, field->most)};
    return no_fault;
}

static fy_fault read_number(fy_arena *arena, const fy_field *field, const json_t *value, double *target) {
    if (field->kind == FY_PART && json_is_boolean(value)) {
        *target = json_is_true(value) ? FY_ALL : 0;
        return no_fault;
    }
    const json_t *plain = json_is_object(value) ? json_object_get(value, "estimate") : value;
    if (!json_is_number(plain))
        return wrong_type(arena, field, field->kind == FY_PART ? "true, false or a number" : "a number",
                          value);
    double number = json_number_value(plain) + 0.0; /* −0 becomes 0 */
    fy_fault fault = fy_check_number(arena, field, number);
    if (!fault.detail)
        *target = number;
    return fault;
}

static unsigned choice_named(const fy_field *field, const char *name) {
    for (unsigned i = 1; i < field->choices.n; i++)
        if (fy_same(field->choices.names[i], name))
            return i;
    return 0;
}

static const char *choices_of(fy_arena *arena, const fy_field *field) {
    return fy_list_names(arena, field->choices.names, field->choices.n, "or");
}

fy_fault fy_read_choice(fy_arena *arena, const fy_field *field, const char *name, unsigned *target) {
    unsigned choice = choice_named(field, name);
    if (choice) {
        *target = choice;
        return no_fault;
    }
    return (fy_fault){.code = FY_OUT_OF_RANGE,
                      .detail = fy_format(arena, "%s must be %s, not \"%s\".", fy_field_name(field),
                                          choices_of(arena, field), fy_excerpt(arena, name))};
}

static fy_fault read_label(fy_arena *arena, const fy_field *field, const json_t *value, fy_label *target) {
    if (json_is_string(value)) {
        *target = (fy_label){.text = json_string_value(value)};
        return no_fault;
    }
    if (!json_is_number(value))
        return wrong_type(arena, field, "a string or a number", value);
    double number = json_number_value(value) + 0.0;
    /* From 2^53 up, two different tags could have been rounded to one number. */
    if (fabs(number) >= 0x1p53 || (field->kind == FY_LABEL && !fy_is_whole(number)))
        return (fy_fault){.code = FY_WRONG_TYPE,
                          .detail = fy_format(arena,
                                              "%s must be a string, or a whole number of up to 15 digits. "
                                              "Put %.15g in quotes.",
                                              fy_field_name(field), number)};
    char digits[FY_NUMBER_SIZE];
    size_t length = fy_print_shortest(digits, number);
    *target = (fy_label){fy_copy_text(arena, digits, length), number, true};
    return no_fault;
}

fy_fault fy_read_listed_option(fy_arena *arena, const fy_field *field, const char *name, double *target) {
    unsigned choice = 0;
    fy_fault fault = fy_read_choice(arena, field, name ? name : "", &choice);
    *target = choice;
    return fault;
}

fy_fault fy_read_scalar(fy_arena *arena, const fy_field *field, const json_t *value, void *target) {
    if (fy_lists_options(field))
        return json_is_string(value) ? fy_read_listed_option(arena, field, json_string_value(value), target)
                                     : wrong_type(arena, field, choices_of(arena, field), value);
    switch (field->kind) {
    case FY_BOOLEAN:
        *(bool *)target = json_is_true(value);
        return json_is_boolean(value) ? no_fault : wrong_type(arena, field, "true or false", value);
    case FY_STRING:
        *(const char **)target = json_string_value(value);
        return json_is_string(value) ? no_fault : wrong_type(arena, field, "a string", value);
    case FY_OPTION:
        return json_is_string(value) ? fy_read_choice(arena, field, json_string_value(value), target)
                                     : wrong_type(arena, field, choices_of(arena, field), value);
    case FY_LABEL:
    case FY_SORT_KEY:
        return read_label(arena, field, value, target);
    default:
        return read_number(arena, field, value, target);
    }
}

fy_fault fy_read_cell(fy_arena *arena, const fy_field *field, fy_filled_cell cell, void *target) {
    if (field->kind == FY_BOOLEAN) {
        *(bool *)target = cell.number != 0;
    } else if (field->kind != FY_LABEL && field->kind != FY_SORT_KEY) {
        *(double *)target = cell.number + 0.0;
        return fy_check_number(arena, field, cell.number);
    } else if (cell.text) {
        *(fy_label *)target = (fy_label){.text = cell.text};
    } else {
        return read_label(arena, field, json_real(cell.number), target);
    }
    return no_fault;
}

void fy_set_default(const fy_field *field, void *target) {
    switch (field->kind) {
    case FY_NUMBER:
    case FY_WHOLE:
    case FY_PART:
        *(double *)target = field->fallback ? strtod(field->fallback, NULL) : FY_NONE;
        break;
    case FY_BOOLEAN:
        *(bool *)target = fy_same(field->fallback, "true");
        break;
    case FY_OPTION:
        *(unsigned *)target = choice_named(field, field->fallback);
        break;
    case FY_LABEL:
    case FY_SORT_KEY:
        ((fy_label *)target)->text = field->fallback;
        break;
    case FY_STRING:
        *(const char **)target = field->fallback;
        break;
    default:
        break;
    }
}
