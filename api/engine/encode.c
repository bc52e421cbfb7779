#include "api/engine/encode.h"

#include "api/engine/notes.h"
#include "api/json/shortest.h"
#include "api/json/writer.h"

enum { CELL_SIZE = 64, ROWS_TO_JUDGE_BY = 200, LONGEST_ROW_FORESEEN = 512 };

/* An estimate and a spread are runs of doubles, with the estimate first. */
static size_t doubles_in(fy_kind kind) {
    if (kind == FY_ESTIMATE || kind == FY_SPREAD)
        return (kind == FY_ESTIMATE ? sizeof(fy_estimate) : sizeof(fy_spread)) / sizeof(double);
    return kind == FY_NUMBER || kind == FY_WHOLE;
}

static bool is_null(const fy_field *field, const void *value) {
    switch (field->kind) {
    case FY_OPTION:
        return !fy_choice_at(field, value);
    case FY_LABEL:
    case FY_SORT_KEY:
        return !((const fy_label *)value)->text;
    case FY_REASON:
        return !((const fy_note *)value)->code;
    case FY_STRING:
    case FY_OBJECT:
        return !fy_pointer_at(value);
    default:
        return doubles_in(field->kind) && isnan(*(const double *)value);
    }
}

static void encode_estimate(fy_text *out, const char *key, const double *parts, size_t n) {
    static const char *const keys[] = {
        "\"estimate\":", ",\"se\":", ",\"lower\":", ",\"upper\":", ",\"median\":"};
    fy_open_object(out, key);
    for (size_t i = 0; i < n; i++) {
        fy_append(out, keys[i]);
        if (isfinite(parts[i]))
            fy_append_number(out, parts[i]);
        else
            fy_append(out, "null");
    }
    fy_close_object(out);
}

/* A long table is mostly keys and numbers. So each key is quoted once, and a number is printed once for a run
 * of rows that share it. */
typedef struct {
    const fy_slot *slot;
    size_t key_size, size;
    double number;
    char text[CELL_SIZE]; /* "key":number, */
} cell;

static void set_cell(cell *column, double number) {
    char *end = column->text + column->key_size;
    size_t size = sizeof "null" - 1;
    if (isfinite(number))
        size = fy_print_shortest(end, number);
    else
        memcpy(end, "null", sizeof "null");
    end[size] = ',';
    column->size = column->key_size + size + 1;
    column->number = number;
}

/* The rest are left with no key. Declared names need no escapes. */
static void open_number_cells(const fy_slots *slots, cell *cells) {
    for (size_t i = 0; i < slots->n; i++) {
        const fy_slot *slot = &slots->rows[i];
        size_t size = strlen(slot->name);
        cells[i] = (cell){slot};
        if (doubles_in(slot->field->kind) != 1 || slot->field->omit_null ||
            size + 4 + FY_NUMBER_SIZE > CELL_SIZE)
            continue;
        cells[i].text[0] = '"';
        memcpy(cells[i].text + 1, slot->name, size);
        memcpy(cells[i].text + 1 + size, "\":", sizeof "\":");
        cells[i].key_size = size + 3;
        set_cell(&cells[i], FY_NONE);
    }
}

static void encode_row(fy_text *out, const fy_method *method, cell *cells, size_t n, const char *row) {
    fy_append_char(out, '{');
    for (cell *column = cells; column < cells + n; column++) {
        const fy_slot *slot = column->slot;
        const void *value = row + slot->at;
        if (column->key_size) {
            if (memcmp(value, &column->number, sizeof column->number) != 0) /* NOLINT: the bits are meant */
                set_cell(column, *(const double *)value);
            memcpy(fy_text_room(out, CELL_SIZE), column->text, CELL_SIZE);
            out->size += column->size;
        } else if (!slot->field->omit_null || !is_null(slot->field, value)) {
            out->size -= out->data[out->size - 1] == ',';
            fy_encode_field(out, slot->name, method, slot->field, value);
            fy_append_char(out, ',');
        }
    }
    out->size -= out->data[out->size - 1] == ',';
    fy_append_char(out, '}');
}

static void encode_rows(fy_text *out, const fy_method *method, const fy_shape *shape, fy_any_table table) {
    fy_slots slots;
    cell cells[FY_MAX_SLOTS];
    fy_open_shape(shape, &slots);
    open_number_cells(&slots, cells);
    for (size_t i = 0, start = out->size; i < table.n; i++) {
        /* Room for the rest at once saves copying a long answer as it doubles. */
        if (i == ROWS_TO_JUDGE_BY)
            fy_text_room(out,
                         (size_t)fy_at_most((double)(out->size - start) / (double)i, LONGEST_ROW_FORESEEN) *
                             (table.n - i) * 5 / 4);
        if (i > 0)
            fy_append_char(out, ',');
        encode_row(out, method, cells, slots.n, table.rows + i * shape->size);
    }
}

static void encode_array(fy_text *out, const char *key, const fy_method *method, const fy_field *field,
                         fy_any_table table) {
    fy_open_array(out, key);
    if (field->kind == FY_ROWS)
        encode_rows(out, method, &field->shape, table);
    for (size_t i = 0; field->kind != FY_ROWS && i < table.n; i++) {
        if (field->kind == FY_NUMBERS)
            fy_write_number(out, NULL, ((const double *)(const void *)table.rows)[i]);
        else
            fy_write_string(out, NULL, fy_pointer_at(table.rows + i * sizeof(char *)));
    }
    fy_close_array(out);
}

void fy_encode_field(fy_text *out, const char *key, const fy_method *method, const fy_field *field,
                     const void *value) {
    if (is_null(field, value)) {
        fy_write_null(out, key);
        return;
    }
    switch (field->kind) {
    case FY_BOOLEAN:
        fy_write_boolean(out, key, *(const bool *)value);
        break;
    case FY_OPTION:
        fy_write_string(out, key, fy_choice_at(field, value));
        break;
    case FY_LABEL:
    case FY_SORT_KEY:
        if (((const fy_label *)value)->is_number)
            fy_write_number(out, key, ((const fy_label *)value)->number);
        else
            fy_write_string(out, key, ((const fy_label *)value)->text);
        break;
    case FY_STRING:
        fy_write_string(out, key, fy_pointer_at(value));
        break;
    case FY_REASON:
        fy_write_string(out, key, fy_refusal_fault(out->arena, method, value, NULL).detail);
        break;
    case FY_ESTIMATE:
    case FY_SPREAD:
        encode_estimate(out, key, value, doubles_in(field->kind));
        break;
    case FY_OBJECT:
        fy_encode(out, key, method, &field->shape, fy_pointer_at(value));
        break;
    case FY_ROWS:
    case FY_NUMBERS:
    case FY_STRINGS:
        encode_array(out, key, method, field, fy_table_at(value));
        break;
    default:
        fy_write_number(out, key, *(const double *)value);
    }
}

static void encode_members(fy_text *out, const fy_method *method, const fy_shape *shape, const char *base) {
    for (const fy_field *field = shape->fields; field->kind != FY_END; field++) {
        if (field->kind == FY_GROUP)
            encode_members(out, method, &field->shape, base + field->at);
        else if (!field->omit_null || !is_null(field, base + field->at))
            fy_encode_field(out, fy_field_name(field), method, field, base + field->at);
    }
}

void fy_encode(fy_text *out, const char *key, const fy_method *method, const fy_shape *shape,
               const void *value) {
    fy_open_object(out, key);
    encode_members(out, method, shape, value);
    fy_close_object(out);
}

static const char *overflow_in_field(const fy_field *field, const void *value) {
    if (is_null(field, value))
        return field->required ? fy_field_name(field) : NULL;
    for (size_t i = 0; i < doubles_in(field->kind); i++)
        if (isinf(((const double *)value)[i]))
            return fy_field_name(field);
    if (field->kind == FY_GROUP || field->kind == FY_OBJECT)
        return fy_find_overflow(&field->shape, field->kind == FY_GROUP ? value : fy_pointer_at(value));
    const char *found = NULL;
    fy_any_table table = field->kind == FY_ROWS ? fy_table_at(value) : (fy_any_table){0};
    for (size_t i = 0; i < table.n && !found; i++)
        found = fy_find_overflow(&field->shape, table.rows + i * field->shape.size);
    return found;
}

const char *fy_find_overflow(const fy_shape *shape, const void *value) {
    const char *found = NULL;
    for (const fy_field *field = shape->fields; field->kind != FY_END && !found; field++) {
        const void *member = (const char *)value + field->at;
        if (doubles_in(field->kind) != 1 || !isfinite(*(const double *)member))
            found = overflow_in_field(field, member);
    }
    return found;
}
