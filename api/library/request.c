#include "api/library/request.h"

#include "api/engine/rules.h"
#include "api/engine/scalar.h"
#include "api/engine/supplied.h"
#include "api/engine/unique.h"

static const uint64_t blank = FY_BLANK_BITS;
static const fy_seal seal = FY_SEAL;

static void read_object(fy_problem *problem, const fy_shape *shape, fy_head head, const char *pointer,
                        const char *source, char *target);

static bool is_numeric(fy_kind kind) {
    return kind == FY_NUMBER || kind == FY_WHOLE || kind == FY_PART;
}

static bool is_table(fy_kind kind) {
    return kind == FY_ROWS || kind == FY_NUMBERS;
}

static bool is_blank(const void *number) {
    return memcmp(number, &blank, sizeof blank) == 0;
}

void fy_blank_struct(const fy_shape *shape, fy_head head, void *target) {
    fy_layout layout;
    fy_lay_out(shape, head, &layout);
    char *bytes = memset(target, 0, layout.size);
    memcpy(bytes, &seal, sizeof seal);
    if (head == FY_REQUEST_HEAD)
        memcpy(bytes + offsetof(fy_request_head, confidence), &blank, sizeof blank);
    for (size_t i = 0; i < layout.slots.n; i++) {
        const fy_field *field = layout.slots.rows[i].field;
        if (is_numeric(field->kind))
            memcpy(bytes + layout.at[i], &blank, sizeof blank);
        else if (field->kind == FY_SORT_KEY)
            memcpy(bytes + layout.at[i] + offsetof(fyke_key, number), &blank, sizeof blank);
        else if (field->kind == FY_BOOLEAN)
            fy_set_default(field, bytes + layout.at[i]);
    }
}

/* A boolean has no blank, so it counts as given when it is not its default. */
static bool is_sent(const fy_field *field, const void *value) {
    if (is_numeric(field->kind))
        return !is_blank(value);
    if (field->kind == FY_BOOLEAN)
        return field->required || *(const bool *)value != fy_same(field->fallback, "true");
    if (field->kind == FY_SORT_KEY)
        return ((const fyke_key *)value)->text || !is_blank(&((const fyke_key *)value)->number);
    if (is_table(field->kind))
        return fy_table_at(value).n != 0;
    return fy_pointer_at(value) != NULL;
}

static fy_fault not_finite(fy_arena *arena, const fy_field *field, double number) {
    return (fy_fault){.code = FY_OUT_OF_RANGE,
                      .detail = fy_format(arena, "%s is %s. Give a finite number, or leave it unset.",
                                          fy_field_name(field), isnan(number) ? "NaN" : "infinite")};
}

static fy_fault read_number(fy_arena *arena, const fy_field *field, double number, double *target) {
    bool is_all_or_none = field->kind == FY_PART && (number == FYKE_ALL || number == 0);
    fy_fault fault = {0};
    if (!is_all_or_none)
        fault = isfinite(number) ? fy_check_number(arena, field, number) : not_finite(arena, field, number);
    if (!fault.detail)
        *target = number + 0.0; /* −0 becomes 0 */
    return fault;
}

static const char *own_copy(fy_arena *arena, const char *text) {
    return fy_copy_text(arena, text, strlen(text));
}

static fy_fault read_key(fy_arena *arena, const fy_field *field, fyke_key key, fy_label *target) {
    if (key.text)
        *target = (fy_label){.text = own_copy(arena, key.text)};
    else if (isfinite(key.number))
        *target = (fy_label){fy_format(arena, "%.16g", key.number + 0.0), key.number + 0.0, true};
    else
        return not_finite(arena, field, key.number);
    return (fy_fault){0};
}

static fy_fault read_scalar(fy_arena *arena, const fy_field *field, const void *value, void *target) {
    switch (field->kind) {
    case FY_BOOLEAN:
        *(bool *)target = *(const bool *)value;
        return (fy_fault){0};
    case FY_STRING:
        *(const char **)target = own_copy(arena, fy_pointer_at(value));
        return (fy_fault){0};
    case FY_OPTION:
        return fy_read_choice(arena, field, fy_pointer_at(value), target);
    case FY_LABEL:
        return read_key(arena, field, (fyke_key){fy_pointer_at(value)}, target);
    case FY_SORT_KEY:
        return read_key(arena, field, *(const fyke_key *)value, target);
    default:
        return read_number(arena, field, *(const double *)value, target);
    }
}

static void report(fy_problem *problem, fy_fault fault, const char *pointer) {
    fault.pointer = pointer;
    fy_report_fault(problem, fault);
}

static bool is_sealed(const char *source) {
    return memcmp(source, &seal, sizeof seal) == 0;
}

static bool refuse_unsealed(fy_problem *problem, const char *pointer) {
    return fy_fault_at(problem, pointer, FY_WRONG_TYPE,
                       "This struct did not come from its _new() function, so a field that was left out "
                       "cannot be told from 0. Start from that function.");
}

static void read_slots(fy_place *here, const fy_layout *layout, const char *source, char *target);

static void check_holes(fy_place *here, const fy_layout *layout, fy_any_table table, size_t column) {
    const fy_slot *slot = &layout->slots.rows[column];
    const char *first = table.rows + layout->at[column];
    bool any = false;
    for (size_t row = 0; row < table.n && !any; row++)
        any = is_sent(slot->field, first + row * layout->size);
    for (here->row = 0; here->row < table.n && any; here->row++)
        if (!is_sent(slot->field, first + here->row * layout->size))
            fy_report_hole(here, slot->name);
}

static const char *read_rows(fy_problem *problem, const fy_field *field, const char *pointer,
                             fy_any_table table) {
    fy_layout layout;
    fy_lay_out(&field->shape, FY_ROW_HEAD, &layout);
    char *rows = fy_alloc(problem->arena, table.n, field->shape.size);
    fy_place here = {problem, pointer, 0, &layout.slots};
    for (here.row = 0; here.row < table.n; here.row++) {
        const char *row = table.rows + here.row * layout.size;
        if (!is_sealed(row)) {
            refuse_unsealed(problem, fy_item_pointer(problem->arena, pointer, here.row));
            return rows;
        }
        read_slots(&here, &layout, row, rows + here.row * field->shape.size);
    }
    for (size_t i = 0; i < layout.slots.n; i++)
        if (layout.slots.rows[i].field->all_or_none)
            check_holes(&here, &layout, table, i);
    if (field->unique)
        fy_check_unique(problem, field, &layout.slots, (fy_any_table){rows, table.n}, NULL, pointer);
    return rows;
}

static const char *read_numbers(fy_problem *problem, const fy_field *field, const char *pointer,
                                fy_any_table table) {
    double *numbers = fy_alloc(problem->arena, table.n, sizeof *numbers);
    const void *items = table.rows;
    for (size_t i = 0; i < table.n; i++) {
        fy_fault fault =
            fy_lists_options(field)
                ? fy_read_listed_option(problem->arena, field, ((const char *const *)items)[i], &numbers[i])
                : read_number(problem->arena, field, ((const double *)items)[i], &numbers[i]);
        if (fault.detail)
            report(problem, fault, fy_item_pointer(problem->arena, pointer, i));
    }
    return (const char *)numbers;
}

static void read_table(fy_problem *problem, const fy_field *field, const char *pointer, fy_any_table table,
                       void *target) {
    if (!table.rows) {
        fy_fault_at(problem, pointer, FY_REQUIRED, "%s has n = %zu, but its pointer is NULL.",
                    fy_field_name(field), table.n);
    } else if (fy_check_length(problem, field, table.n, pointer)) {
        table.rows = (field->kind == FY_ROWS ? read_rows : read_numbers)(problem, field, pointer, table);
        memcpy(target, &table, sizeof table);
    }
}

static void read_value(const fy_place *here, const fy_slot *slot, const void *value, void *target) {
    fy_problem *problem = here->problem;
    const fy_field *field = slot->field;
    if (is_table(field->kind)) {
        read_table(problem, field, fy_pointer_to(here, slot->name), fy_table_at(value), target);
    } else if (field->kind == FY_OBJECT) {
        char *inner = fy_alloc(problem->arena, 1, field->shape.size);
        read_object(problem, &field->shape, FY_ROW_HEAD, fy_pointer_to(here, slot->name),
                    fy_pointer_at(value), inner);
        memcpy(target, &inner, sizeof inner);
    } else {
        fy_fault fault = read_scalar(problem->arena, field, value, target);
        if (fault.detail)
            report(problem, fault, fy_pointer_to(here, slot->name));
    }
}

static void read_slots(fy_place *here, const fy_layout *layout, const char *source, char *target) {
    const fy_slot *slots = layout->slots.rows;
    for (size_t i = 0; i < layout->slots.n; i++)
        here->sent[i] = is_sent(slots[i].field, source + layout->at[i]);
    for (size_t i = 0; i < layout->slots.n; i++) {
        const fy_field *field = slots[i].field;
        fy_set_default(field, target + slots[i].at);
        if (here->sent[i]) {
            fy_check_siblings(here, &slots[i]);
            read_value(here, &slots[i], source + layout->at[i], target + slots[i].at);
        } else if (field->required) {
            fy_check_absent(here, &slots[i], false);
        } else if (is_table(field->kind) && fy_pointer_at(source + layout->at[i])) {
            fy_fault_at(here->problem, fy_pointer_to(here, slots[i].name), FY_OUT_OF_RANGE,
                        "%s has a pointer, but its n is 0. Set n, or leave it NULL.", slots[i].name);
        }
    }
}

static void read_object(fy_problem *problem, const fy_shape *shape, fy_head head, const char *pointer,
                        const char *source, char *target) {
    fy_layout layout;
    fy_lay_out(shape, head, &layout);
    if (head != FY_NO_HEAD && !is_sealed(source)) {
        refuse_unsealed(problem, pointer);
        return;
    }
    fy_place here = {problem, pointer, FY_NOT_A_ROW, &layout.slots};
    read_slots(&here, &layout, source, target);
    fy_take_supplied(&here, target);
}

static fy_envelope read_envelope(fy_problem *problem, const void *request) {
    fy_request_head head;
    memcpy(&head, request, sizeof head);
    fy_units *units = fy_alloc(problem->arena, 1, sizeof *units);
    read_object(problem, &fy_units_shape, FY_NO_HEAD, "/units", (const char *)&head.units, (char *)units);

    fy_envelope envelope = {.units = units};
    const fy_field *confidence = &fy_envelope_shape.fields[0];
    fy_set_default(confidence, &envelope.confidence);
    if (!is_blank(&head.confidence)) {
        fy_fault fault = read_number(problem->arena, confidence, head.confidence, &envelope.confidence);
        if (fault.detail)
            report(problem, fault, "/confidence");
    }
    return envelope;
}

static const char *main_table_of(const fy_method *method, const char *request) {
    fy_layout layout;
    fy_lay_out(&method->request, FY_REQUEST_HEAD, &layout);
    for (fy_names table = method->main_table; table && *table; table++) {
        const fy_slot *slot = fy_find_slot(&layout.slots, *table);
        if (slot && is_sent(slot->field, request + layout.at[slot - layout.slots.rows]))
            return *table;
    }
    return NULL;
}

bool fy_prepare_struct(fy_problem *problem, const fy_method *method, const void *request,
                       fy_outcome *outcome) {
    if (!is_sealed(request))
        return refuse_unsealed(problem, "");
    *outcome = (fy_outcome){.method = method,
                            .envelope = read_envelope(problem, request),
                            .in = fy_alloc(problem->arena, 1, method->request.size),
                            .main_table = main_table_of(method, request)};
    read_object(problem, &method->request, FY_REQUEST_HEAD, "", request, outcome->in);
    fy_deliver_envelope(&outcome->envelope, &method->request, outcome->in);
    return problem->total == 0;
}
