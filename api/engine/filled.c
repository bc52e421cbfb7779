#include "api/engine/filled.h"

const fy_filled_table *fy_filled_table_named(const fy_filled *filled, const char *name) {
    for (size_t i = 0; filled && i < filled->table_count; i++)
        if (fy_same(filled->tables[i].name, name))
            return &filled->tables[i];
    return NULL;
}

bool fy_fill_depends_on(const fy_filled *filled, const char *field) {
    for (size_t i = 0; i < filled->fields_read.n; i++)
        if (fy_same(filled->fields_read.rows[i], field))
            return true;
    return false;
}

static json_t *row_as_json(const fy_filled_table *table, const fy_slots *columns, size_t row) {
    json_t *object = json_object(), *sent = table->sent.n ? (json_t *)table->sent.rows[row] : NULL,
           *value = NULL;
    for (size_t i = 0; i < table->width; i++) {
        fy_filled_cell cell = table->cells.rows[row * table->width + i];
        const fy_slot *slot = fy_find_slot(columns, table->columns[i]);
        if (fy_is_filled(cell))
            json_object_set_new_nocheck(object, table->columns[i],
                                        cell.text ? json_string_nocheck(cell.text)
                                        : slot && slot->field->kind == FY_BOOLEAN
                                            ? json_boolean(cell.number != 0)
                                            : json_real(cell.number));
    }
    const char *name = NULL;
    json_object_foreach (sent, name, value)
        if (!json_is_null(value))
            json_object_set_nocheck(object, name, value);
    return sent && !json_is_object(sent) ? sent : object;
}

json_t *fy_inline_request(const fy_method *method, const fy_filled *filled) {
    json_t *request = json_copy(filled->request);
    fy_slots fields, columns;
    fy_open_shape(&method->request, &fields);
    for (const fy_filled_table *table = filled->tables; table < filled->tables + filled->table_count;
         table++) {
        json_t *rows = json_array();
        fy_open_shape(&fy_find_slot(&fields, table->name)->field->shape, &columns);
        for (size_t row = 0; row < table->n; row++)
            json_array_append_new(rows, row_as_json(table, &columns, row));
        json_object_set_new_nocheck(request, table->name, rows);
    }
    return request;
}
