#include "api/tables/declared.h"

#include "api/declare.h"
#include "api/engine/envelope.h"
#include "api/json/reader.h"
#include "api/labels.h"
#include "api/records/kinds.h"

/* The label of the row that a table is inside, and so on outwards. */
typedef struct outer_label {
    const struct outer_label *outer;
    const char *table;
    fy_heading heading;
    const json_t *value;
} outer_label;

const char *fy_unit_of_field(const fy_tabulation *how, const fy_field *field) {
    return how->units && !field->exponent
               ? fy_unit_in_words(how->book->arena, field, how->units, how->quota_in_fish)
               : NULL;
}

static const char *unit_named(const fy_units *units, const char *measure) {
    fy_slot slot = fy_slot_named(&fy_units_shape, measure);
    return fy_choice_at(slot.field, (const char *)units + slot.at);
}

const char *fy_unit_of_record_field(fy_arena *arena, const char *name, const fy_units *units) {
    const fy_record_field *field = fy_find_record_field(~0U, name);
    switch (field && units ? field->measure : FY_UNITLESS) {
    case FY_OF_WEIGHT:
        return unit_named(units, "weight");
    case FY_OF_LENGTH:
        return unit_named(units, "length");
    case FY_OF_AREA:
        return unit_named(units, "area");
    case FY_OF_DEPTH:
        return unit_named(units, "depth");
    case FY_OF_TIME:
        return "h";
    case FY_OF_DENSITY:
        return fy_format(arena, "per %s", unit_named(units, "area"));
    case FY_OF_BIOMASS_DENSITY:
        return fy_format(arena, "%s/%s", unit_named(units, "weight"), unit_named(units, "area"));
    default:
        return NULL;
    }
}

static bool is_label(const fy_slot *slot) {
    fy_kind kind = slot->field->kind;
    return kind == FY_LABEL || kind == FY_SORT_KEY || kind == FY_STRING || kind == FY_OPTION ||
           fy_is_among(NAMES("year", "age", "peel"), slot->name);
}

static bool has_own_sheet(const fy_field *field) {
    return field->kind == FY_ROWS || field->kind == FY_OBJECT;
}

/* A column of single values. An estimate has one for each of its parts. */
typedef struct {
    fy_heading heading;
    const char *member, *part;
} declared_column;

typedef FY_LIST(declared_column) declared_columns;

static declared_columns columns_of(const fy_tabulation *how, const fy_slots *slots) {
    fy_arena *arena = how->book->arena;
    declared_columns columns = {0};
    for (const fy_slot *slot = slots->rows; slot < slots->rows + slots->n; slot++) {
        fy_kind kind = slot->field->kind;
        if (has_own_sheet(slot->field))
            continue;
        fy_heading heading = {slot->name, fy_unit_of_field(how, slot->field), is_label(slot)};
        bool has_parts = kind == FY_ESTIMATE || kind == FY_SPREAD;
        FY_APPEND(arena, columns) = (declared_column){heading, slot->name, has_parts ? "estimate" : NULL};
        for (fy_names part = NAMES("se", "lower", "upper", kind == FY_SPREAD ? "median" : NULL);
             has_parts && *part; part++) {
            const char *name = fy_format(arena, "%s_%s", slot->name, *part);
            if (!fy_find_slot(slots, name))
                FY_APPEND(arena, columns) = (declared_column){{name, heading.unit}, slot->name, *part};
        }
    }
    return columns;
}

/* A label from outside gives way to the table's own column of that name. */
static void add_outer_columns(fy_arena *arena, const outer_label *label, const fy_slots *own,
                              declared_columns *columns, json_t *values) {
    if (!label)
        return;
    add_outer_columns(arena, label->outer, own, columns, values);
    fy_heading heading = label->heading;
    if (fy_find_slot(own, heading.name) || json_object_get(values, heading.name))
        heading.name = fy_format(arena, "%s_%s", label->table, heading.name);
    FY_APPEND(arena, *columns) = (declared_column){heading};
    json_object_set(values, heading.name, label->value ? (json_t *)label->value : json_null());
}

static const outer_label *labelled(fy_arena *arena, const outer_label *outer, const char *table,
                                   fy_heading heading, const json_t *value) {
    heading.is_label = true;
    return fy_copy(arena, &(outer_label){outer, table, heading, value}, 1, sizeof(outer_label));
}

static void add_inner(const fy_tabulation *how, const char *path, const fy_slot *slot, const json_t *value,
                      const outer_label *outer);

/* `path` starts the names of the sheets inside this one. With `are_rows`, each row's first column labels its
 * own inner tables. */
static fy_book_sheet *add_rows(const fy_tabulation *how, const char *name, const char *path,
                               const fy_shape *shape, const json_t *rows, bool are_rows,
                               const outer_label *outer) {
    fy_arena *arena = how->book->arena;
    fy_slots slots;
    fy_open_shape(shape, &slots);
    declared_columns labels = {0}, own = columns_of(how, &slots);
    json_t *label_values = json_object();
    add_outer_columns(arena, outer, &slots, &labels, label_values);
    fy_book_sheet *sheet = fy_sheet_named(how->book, fy_format(arena, "%s%s", how->prefix, name));
    for (size_t i = 0; i < labels.n + own.n; i++)
        fy_column_for(arena, sheet, (i < labels.n ? labels.rows[i] : own.rows[i - labels.n]).heading);
    for (size_t row = 0; row < (how->error ? 1 : json_array_size(rows)); row++) {
        const json_t *values = json_array_get(rows, row);
        if (own.n || how->error)
            fy_add_sheet_row(arena, sheet, how->doubts);
        for (size_t i = 0; i < labels.n && (own.n || how->error); i++)
            fy_fill_last_row(arena, sheet, labels.rows[i].heading,
                             fy_member(label_values, labels.rows[i].heading.name));
        for (size_t i = 0; i < own.n; i++) {
            const json_t *value = fy_member(values, own.rows[i].member);
            fy_fill_last_row(arena, sheet, own.rows[i].heading,
                             own.rows[i].part ? fy_member(value, own.rows[i].part) : value);
        }
        if (how->error)
            fy_fill_last_row(arena, sheet, (fy_heading){FY_ERROR_COLUMN, .is_label = true},
                             json_string(how->error));
        for (const fy_slot *slot = slots.rows; slot < slots.rows + slots.n; slot++)
            if (has_own_sheet(slot->field))
                add_inner(how, path, slot, fy_member(values, slot->name),
                          are_rows && own.n ? labelled(arena, outer, name, own.rows[0].heading,
                                                       fy_member(values, own.rows[0].member))
                                            : outer);
    }
    return sheet;
}

/* Such as the reference points of a yield curve, which are then the rows of one table. */
static bool holds_like_objects(const fy_slots *slots) {
    for (const fy_slot *slot = slots->rows; slot < slots->rows + slots->n; slot++)
        if (slot->field->kind != FY_OBJECT || slot->field->shape.fields != slots->rows->field->shape.fields)
            return false;
    return true;
}

static json_t *as_rows(const json_t *object) {
    return object ? json_pack("[O]", object) : NULL;
}

static void add_inner(const fy_tabulation *how, const char *path, const fy_slot *slot, const json_t *value,
                      const outer_label *outer) {
    fy_arena *arena = how->book->arena;
    const char *name = fy_format(arena, "%s%s", path, slot->name), *inside = fy_format(arena, "%s.", name);
    bool is_table = slot->field->kind == FY_ROWS;
    fy_slots members;
    fy_open_shape(&slot->field->shape, &members);
    if (is_table || !holds_like_objects(&members)) {
        add_rows(how, name, inside, &slot->field->shape, is_table ? value : as_rows(value), is_table, outer);
        return;
    }
    for (const fy_slot *member = members.rows; member < members.rows + members.n; member++)
        add_rows(how, name, inside, &member->field->shape, as_rows(fy_member(value, member->name)), false,
                 labelled(arena, outer, name, (fy_heading){"name"}, json_string(member->name)));
}

fy_book_sheet *fy_tabulate_result(const fy_tabulation *how, const char *name, const fy_shape *shape,
                                  const json_t *result) {
    fy_arena *arena = how->book->arena;
    const outer_label *outer = NULL;
    const char *field = NULL;
    json_t *value = NULL;
    json_object_foreach ((json_t *)how->key, field, value)
        outer = labelled(arena, outer, "group",
                         (fy_heading){field, fy_unit_of_record_field(arena, field, how->units)}, value);
    return add_rows(how, name, "", shape, as_rows(result), false, outer);
}
