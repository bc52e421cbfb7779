/* Reading `$join`. */
#include "api/chain/term_reading.h"

#include "api/declare.h"
#include "api/engine/rules.h"
#include "api/json/reader.h"

static bool matches_every_key(const fy_term *term, size_t key_count) {
    bool found = term->from && term->from->matched == key_count;
    for (size_t i = 0; i < term->part_count && !found; i++)
        found = matches_every_key(&term->parts[i], key_count);
    return found;
}

/* In the order of the declaration, so that the order in which they were written changes nothing. */
static void read_columns(fy_term_reading in, fy_term *term, json_t *columns, const char *pointer) {
    fy_arena *arena = in.problem->arena;
    fy_join *join = term->join;
    const fy_shape *shape = &term->field->shape;
    fy_slots slots;
    fy_open_shape(shape, &slots);
    for (void *at = json_object_iter(columns); at; at = json_object_iter_next(columns, at)) {
        const char *key = json_object_iter_key(at);
        if (!fy_find_slot(&slots, key))
            fy_fault_at(in.problem, fy_pointer(arena, pointer, key), FY_UNKNOWN_FIELD,
                        "%s has no column \"%s\".%s", term->name, fy_excerpt(arena, key),
                        fy_nearest_field(arena, shape, key));
    }
    in.join = join;
    term->parts = fy_alloc(arena, slots.n, sizeof *term->parts);
    for (const fy_slot *slot = slots.rows; slot < slots.rows + slots.n; slot++) {
        fy_term column = {.json = fy_member(columns, slot->name),
                          .name = slot->name,
                          .pointer = fy_pointer(arena, pointer, slot->name),
                          .field = slot->field};
        bool is_key = false, is_required = slot->field->required && !slot->field->unless;
        for (size_t i = 0; i < join->key_count; i++)
            is_key |= fy_same(join->keys[i], slot->name);
        if (column.json && is_key) {
            fy_fault_at(in.problem, column.pointer, FY_CONFLICT,
                        "%s is a key of the join, so it is filled already. Leave it out.", slot->name);
        } else if (column.json) {
            fy_term *part = &term->parts[term->part_count++];
            *part = column;
            fy_read_ingredient(in, term, part);
            if (is_required && !join->lead && matches_every_key(part, join->key_count))
                join->lead = part;
        } else if (is_required && !is_key && !join->rows) {
            fy_fault_at(in.problem, column.pointer, FY_REQUIRED, "%s is required. %s", slot->name,
                        slot->field->doc);
        }
    }
}

void fy_read_join_term(fy_term_reading in, fy_term *term) {
    fy_arena *arena = in.problem->arena;
    json_t *columns = fy_member(term->json, "columns"), *rows = fy_member(term->json, "rows");
    const char *pointer = fy_inside_term(in, term, "columns");
    size_t before = in.problem->total;
    fy_allow_only(in, term, NAMES("$join", "columns", "rows"));
    fy_join *join = term->join = fy_alloc(arena, 1, sizeof *join);
    join->key_count = fy_read_key_names(in, json_object_get(term->json, "$join"),
                                        fy_inside_term(in, term, "$join"), join->keys);
    if (!term->field || term->field->kind != FY_ROWS)
        fy_fault_at(in.problem, term->pointer, FY_WRONG_TYPE, "$join gives a table, and none is due here.");
    if (!json_is_object(columns))
        fy_fault_at(in.problem, pointer, columns ? FY_WRONG_TYPE : FY_REQUIRED,
                    "columns must be an object that gives each column a pointer or a value.");
    if (rows && !json_is_array(rows))
        fy_fault_at(in.problem, fy_inside_term(in, term, "rows"), FY_WRONG_TYPE,
                    "rows must be an array of rows.");
    if (in.problem->total > before)
        return;
    if (fy_is_sent(rows)) {
        join->rows = fy_alloc(arena, 1, sizeof *join->rows);
        *join->rows = (fy_term){.json = rows,
                                .name = term->name,
                                .pointer = fy_inside_term(in, term, "rows"),
                                .field = term->field};
        fy_read_subterm(in, term, join->rows);
    }
    for (size_t i = 0; i < json_array_size(rows); i++)
        for (size_t k = 0; k < join->key_count; k++) {
            const json_t *key = json_object_get(json_array_get(rows, i), join->keys[k]);
            if (!json_is_number(key) && !json_is_string(key))
                fy_fault_at(in.problem, fy_item_pointer(arena, join->rows->pointer, i), FY_REQUIRED,
                            "Each row must be an object with its %s.", fy_excerpt(arena, join->keys[k]));
        }
    read_columns(in, term, columns, pointer);
    bool has_rows = join->rows || matches_every_key(term, join->key_count);
    for (size_t i = 0; i < term->part_count; i++)
        has_rows |= term->parts[i].kind == FY_TERM_FROM && !term->parts[i].from;
    if (!has_rows && in.problem->total == before)
        fy_fault_at(in.problem, pointer, FY_REQUIRED,
                    "A join needs rows: a column from a table that has its keys, or rows of its own.");
}
