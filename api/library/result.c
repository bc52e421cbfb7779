#include "api/library/result.h"

#include "api/engine/notes.h"

static const char *export_rows(fy_arena *arena, const fy_method *method, const fy_shape *shape,
                               fy_any_table table);

static void fill_with_nan(fy_kind kind, void *target) {
    for (size_t i = 0; i < fy_public_kind_of(kind).size / sizeof(double); i++)
        ((double *)target)[i] = FY_NONE;
}

static bool is_numbers_alone(fy_kind kind) {
    return kind == FY_NUMBER || kind == FY_WHOLE || kind == FY_PART || kind == FY_ESTIMATE ||
           kind == FY_SPREAD;
}

static const char *text_of(fy_arena *arena, const fy_method *method, const fy_field *field,
                           const void *value) {
    if (field->kind == FY_OPTION)
        return fy_choice_at(field, value);
    if (field->kind == FY_LABEL)
        return ((const fy_label *)value)->text;
    return ((const fy_note *)value)->code ? fy_refusal_fault(arena, method, value, NULL).detail : NULL;
}

static void export_field(fy_arena *arena, const fy_method *method, const fy_field *field, const void *value,
                         void *target) {
    if (field->kind == FY_OPTION || field->kind == FY_LABEL || field->kind == FY_REASON) {
        *(const char **)target = text_of(arena, method, field, value);
    } else if (field->kind == FY_SORT_KEY) {
        const fy_label *key = value;
        *(fyke_key *)target = key->is_number ? (fyke_key){NULL, key->number} : (fyke_key){key->text, FY_NONE};
    } else if (field->kind == FY_ROWS) {
        fy_any_table table = fy_table_at(value);
        table.rows = table.n ? export_rows(arena, method, &field->shape, table) : NULL;
        memcpy(target, &table, sizeof table);
    } else if (field->kind == FY_OBJECT) {
        const char *inner = fy_pointer_at(value);
        inner = inner ? export_rows(arena, method, &field->shape, (fy_any_table){inner, 1}) : NULL;
        memcpy(target, &inner, sizeof inner);
    } else if (is_numbers_alone(field->kind) && isnan(*(const double *)value)) {
        fill_with_nan(field->kind, target);
    } else {
        memcpy(target, value, fy_public_kind_of(field->kind).size);
    }
}

static const char *export_rows(fy_arena *arena, const fy_method *method, const fy_shape *shape,
                               fy_any_table table) {
    fy_layout layout;
    fy_lay_out(shape, FY_NO_HEAD, &layout);
    char *rows = fy_alloc(arena, table.n, layout.size);
    for (size_t row = 0; row < table.n; row++)
        for (size_t i = 0; i < layout.slots.n; i++)
            export_field(arena, method, layout.slots.rows[i].field,
                         table.rows + row * shape->size + layout.slots.rows[i].at,
                         rows + row * layout.size + layout.at[i]);
    return rows;
}

void fy_export_result(fy_arena *arena, const fy_method *method, const void *out, void *target) {
    fy_layout layout;
    fy_lay_out(&method->result, FY_NO_HEAD, &layout);
    memcpy(target, export_rows(arena, method, &method->result, (fy_any_table){out, 1}), layout.size);
}

void fy_void_result(const fy_method *method, void *target) {
    fy_layout layout;
    fy_lay_out(&method->result, FY_NO_HEAD, &layout);
    char *bytes = memset(target, 0, layout.size);
    for (size_t i = 0; i < layout.slots.n; i++)
        if (is_numbers_alone(layout.slots.rows[i].field->kind))
            fill_with_nan(layout.slots.rows[i].field->kind, bytes + layout.at[i]);
}
