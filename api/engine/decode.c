#include "api/engine/decode.h"

#include "api/engine/rules.h"
#include "api/engine/scalar.h"
#include "api/engine/supplied.h"
#include "api/engine/unique.h"
#include "api/suggest.h"

typedef struct {
    fy_place at;
    const json_t *values[FY_MAX_SLOTS];
    const fy_filled *filled;
} place;

/* Where a table's rows come from: the request, or records. */
typedef struct {
    const json_t *array;
    const fy_filled_table *filled;
    size_t n;
    const fy_slot
        *slot_of[FY_MOST_FILLED_COLUMNS]; /* of each filled column; NULL if the method has no use for it */
} row_source;

static void decode_object(fy_decoder *decoder, const fy_shape *shape, const json_t *object,
                          const char *pointer, fy_names tolerated, char *target);

bool fy_is_sent(const json_t *value) {
    return value && !json_is_null(value) && !(json_is_array(value) && json_array_size(value) == 0);
}

static bool is_listed(fy_names names, size_t n, const char *name) {
    for (size_t i = 0; i < n; i++)
        if (fy_same(names[i], name))
            return true;
    return false;
}

static void report_unknown(fy_decoder *decoder, const place *here, fy_names tolerated, const char *key) {
    fy_arena *arena = decoder->problem->arena;
    fy_suggestion suggestion = {.typed = key};
    for (size_t i = 0; i < here->at.slots->n && decoder->problem->listed < FY_LISTED_FAULTS; i++)
        fy_offer(&suggestion, here->at.slots->rows[i].name);
    for (size_t i = 0; i < fy_count_names(tolerated); i++)
        fy_offer(&suggestion, tolerated[i]);
    fy_fault_at(decoder->problem, fy_pointer_to(&here->at, key), FY_UNKNOWN_FIELD,
                "There is no field \"%s\" here.%s", fy_excerpt(arena, key),
                fy_did_you_mean(arena, &suggestion));
}

static void note_ignored(fy_decoder *decoder, const char *column) {
    if (decoder->ignored_count < FY_NAMED_COLUMNS &&
        !is_listed(decoder->ignored, decoder->ignored_count, column))
        decoder->ignored[decoder->ignored_count++] = column;
}

static void gather(fy_decoder *decoder, place *here, const json_t *object, fy_names tolerated) {
    for (size_t i = 0; i < here->at.slots->n; i++) {
        here->values[i] = NULL;
        here->at.sent[i] = false;
    }
    for (void *at = object ? json_object_iter((json_t *)object) : NULL; at;
         at = json_object_iter_next((json_t *)object, at)) {
        const char *key = json_object_iter_key(at);
        const json_t *value = json_object_iter_value(at);
        if (json_is_null(value))
            continue;
        const fy_slot *slot = fy_find_slot(here->at.slots, key);
        if (slot) {
            here->values[slot - here->at.slots->rows] = value;
            here->at.sent[slot - here->at.slots->rows] = fy_is_sent(value);
        } else if (here->at.row == FY_NOT_A_ROW && !is_listed(tolerated, fy_count_names(tolerated), key))
            report_unknown(decoder, here, tolerated, key);
        else if (here->at.row != FY_NOT_A_ROW)
            note_ignored(decoder, key);
    }
}

static bool check_length(fy_decoder *decoder, const fy_field *field, size_t n, const char *pointer) {
    if (!fy_check_length(decoder->problem, field, n, pointer))
        return false;
    if ((decoder->rows += n) > decoder->most_rows)
        return fy_fault_at(decoder->problem, pointer, FY_TOO_LARGE,
                           "The request has more than %zu rows. Add up rows that are alike, or import the "
                           "file and use records.",
                           decoder->most_rows);
    return true;
}

static fy_any_table decode_numbers(fy_decoder *decoder, const fy_field *field, const json_t *array,
                                   const char *pointer) {
    size_t n = json_array_size(array);
    double *numbers = fy_alloc(decoder->problem->arena, n, sizeof *numbers);
    for (size_t i = 0; i < n; i++) {
        fy_fault fault =
            fy_read_scalar(decoder->problem->arena, field, json_array_get(array, i), &numbers[i]);
        if (fault.detail) {
            fault.pointer = fy_item_pointer(decoder->problem->arena, pointer, i);
            fy_report_fault(decoder->problem, fault);
        }
    }
    return (fy_any_table){(const char *)numbers, n};
}

static void decode_slots(fy_decoder *decoder, const place *here, char *target);

static void set_defaults(const fy_slots *slots, char *target) {
    for (size_t i = 0; i < slots->n; i++)
        fy_set_default(slots->rows[i].field, target + slots->rows[i].at);
}

static const json_t *sent_row(const row_source *source, size_t row) {
    if (!source->filled)
        return json_array_get(source->array, row);
    return source->filled->sent.n ? source->filled->sent.rows[row] : NULL;
}

static void report_holes(place *here, const row_source *source, const fy_slot *column) {
    const fy_filled_table *table = source->filled;
    for (here->at.row = 0; here->at.row < source->n; here->at.row++) {
        const json_t *row = sent_row(source, here->at.row);
        bool is_given = (row && !json_is_object(row)) || fy_is_sent(json_object_get(row, column->name));
        for (size_t i = 0; table && i < table->width; i++)
            is_given |= source->slot_of[i] == column &&
                        fy_is_filled(table->cells.rows[here->at.row * table->width + i]);
        if (!is_given)
            fy_report_hole(&here->at, column->name);
    }
}

/* Stores the cells that records gave, unless the request's own row has them. */
static void take_filled_cells(fy_decoder *decoder, place *here, const row_source *source, char *target) {
    const fy_filled_table *table = source->filled;
    for (size_t i = 0; table && i < table->width; i++) {
        fy_filled_cell cell = table->cells.rows[here->at.row * table->width + i];
        const fy_slot *slot = source->slot_of[i];
        if (!slot && fy_is_filled(cell))
            note_ignored(decoder, table->columns[i]);
        if (!slot || !fy_is_filled(cell) || here->values[slot - here->at.slots->rows])
            continue;
        here->at.sent[slot - here->at.slots->rows] = true;
        fy_fault fault = fy_read_cell(decoder->problem->arena, slot->field, cell, target + slot->at);
        if (fault.detail) {
            fault.pointer = fy_pointer_to(&here->at, slot->name);
            fy_report_fault(decoder->problem, fault);
        }
    }
}

/* Such a key is left at its default, where it would seem to repeat that of another row. */
static bool has_unreadable_key(fy_arena *arena, const place *here, fy_names keys, char *row) {
    for (fy_names key = keys; *key; key++) {
        const fy_slot *slot = fy_find_slot(here->at.slots, *key);
        const json_t *value = here->values[slot - here->at.slots->rows];
        if (value ? fy_read_scalar(arena, slot->field, value, row + slot->at).detail != NULL
                  : slot->field->required && !here->at.sent[slot - here->at.slots->rows])
            return true;
    }
    return false;
}

static fy_any_table decode_rows(fy_decoder *decoder, const fy_field *field, row_source source,
                                const char *pointer) {
    fy_slots columns;
    fy_open_shape(&field->shape, &columns);
    for (size_t i = 0; source.filled && i < source.filled->width; i++)
        source.slot_of[i] = fy_find_slot(&columns, source.filled->columns[i]);
    size_t n = source.n, size = field->shape.size;
    char *rows = fy_alloc_unset(decoder->problem->arena, n, size),
         *blank = fy_alloc(decoder->problem->arena, 1, size);
    set_defaults(&columns, blank);
    bool *unkeyed = field->unique ? fy_alloc(decoder->problem->arena, n, sizeof *unkeyed) : NULL;
    size_t filled[FY_MAX_SLOTS] = {0};
    place here = {{decoder->problem, pointer, 0, &columns}};
    for (here.at.row = 0; here.at.row < n; here.at.row++) {
        const json_t *row = sent_row(&source, here.at.row);
        memcpy(rows + here.at.row * size, blank, size);
        if (row && !json_is_object(row)) {
            fy_fault_at(decoder->problem, fy_item_pointer(decoder->problem->arena, pointer, here.at.row),
                        FY_WRONG_TYPE, "A row of %s must be an object, not %s.", fy_field_name(field),
                        fy_json_type_name(row));
            if (unkeyed)
                unkeyed[here.at.row] = true;
            continue;
        }
        gather(decoder, &here, row, NULL);
        size_t faults = decoder->problem->total;
        take_filled_cells(decoder, &here, &source, rows + here.at.row * size);
        decode_slots(decoder, &here, rows + here.at.row * size);
        if (unkeyed && decoder->problem->total > faults)
            unkeyed[here.at.row] =
                has_unreadable_key(decoder->problem->arena, &here, field->unique, rows + here.at.row * size);
        for (size_t i = 0; i < columns.n; i++)
            filled[i] += here.values[i] || here.at.sent[i];
    }
    for (size_t i = 0; i < columns.n; i++)
        if (columns.rows[i].field->all_or_none && filled[i] > 0 && filled[i] < n)
            report_holes(&here, &source, &columns.rows[i]);
    fy_any_table table = {rows, n};
    if (field->unique)
        fy_check_unique(decoder->problem, field, &columns, table, unkeyed, pointer);
    return table;
}

static void decode_value(fy_decoder *decoder, const place *here, const fy_slot *slot, const json_t *value,
                         char *target) {
    const fy_field *field = slot->field;
    if (field->kind == FY_OBJECT) {
        char *inner = fy_alloc(decoder->problem->arena, 1, field->shape.size);
        decode_object(decoder, &field->shape, value, fy_pointer_to(&here->at, slot->name), NULL, inner);
        memcpy(target, &inner, sizeof inner);
    } else if (field->kind == FY_ROWS || field->kind == FY_NUMBERS) {
        const char *pointer = fy_pointer_to(&here->at, slot->name);
        const fy_filled_table *filled = fy_filled_table_named(here->filled, slot->name);
        row_source source = {value, filled, filled ? filled->n : json_array_size(value)};
        if (!filled && !json_is_array(value)) {
            fy_fault_at(decoder->problem, pointer, FY_WRONG_TYPE, "%s must be an array of %s, not %s.",
                        slot->name,
                        field->kind == FY_ROWS    ? "rows"
                        : fy_lists_options(field) ? "names"
                                                  : "numbers",
                        fy_json_type_name(value));
            return;
        }
        if (!check_length(decoder, field, source.n, pointer))
            return;
        fy_any_table table = field->kind == FY_ROWS ? decode_rows(decoder, field, source, pointer)
                                                    : decode_numbers(decoder, field, value, pointer);
        memcpy(target, &table, sizeof table);
    } else {
        fy_fault fault = fy_read_scalar(decoder->problem->arena, field, value, target);
        if (fault.detail) {
            fault.pointer = fy_pointer_to(&here->at, slot->name);
            fy_report_fault(decoder->problem, fault);
        }
    }
}

static void decode_slots(fy_decoder *decoder, const place *here, char *target) {
    for (size_t i = 0; i < here->at.slots->n; i++) {
        const fy_slot *slot = &here->at.slots->rows[i];
        const json_t *value = here->values[i];
        bool takes_array = slot->field->kind == FY_ROWS || slot->field->kind == FY_NUMBERS;
        if (here->at.sent[i] || (value && !takes_array)) {
            fy_check_siblings(&here->at, slot);
            if (value)
                decode_value(decoder, here, slot, value, target + slot->at);
        } else if (slot->field->required) {
            fy_check_absent(&here->at, slot, value != NULL);
        } else if (value) {
            fy_check_empty_stand_in(&here->at, slot);
        }
    }
}

static void decode_object(fy_decoder *decoder, const fy_shape *shape, const json_t *object,
                          const char *pointer, fy_names tolerated, char *target) {
    fy_slots slots;
    fy_open_shape(shape, &slots);
    set_defaults(&slots, target);
    if (!json_is_object(object)) {
        fy_fault_at(decoder->problem, pointer, FY_WRONG_TYPE, "This must be an object, not %s.",
                    fy_json_type_name(object));
        return;
    }
    place here = {{decoder->problem, pointer, FY_NOT_A_ROW, &slots},
                  .filled = *pointer ? NULL : decoder->filled};
    gather(decoder, &here, object, tolerated);
    for (size_t i = 0; here.filled && i < slots.n; i++) {
        const fy_filled_table *table = fy_filled_table_named(here.filled, slots.rows[i].name);
        if (table) {
            here.values[i] = json_null();
            here.at.sent[i] = table->n > 0;
        }
    }
    decode_slots(decoder, &here, target);
    fy_take_supplied(&here.at, target);
}

bool fy_decode(fy_decoder *decoder, const fy_shape *shape, const json_t *object, const char *pointer,
               void *target) {
    size_t before = decoder->problem->total;
    decode_object(decoder, shape, object, pointer, decoder->tolerated, target);
    return decoder->problem->total == before;
}
