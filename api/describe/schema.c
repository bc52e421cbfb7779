#include "api/describe/schema.h"

#include "api/engine/envelope.h"
#include "api/json/reader.h"
#include "api/records/select/query.h"
#include "api/records/tables/recipes.h"

static void set(json_t *schema, const char *key, json_t *value) {
    json_object_set_new(schema, key, value);
}

static json_t *string_array(const char *const *names, size_t n) {
    json_t *array = json_array();
    for (size_t i = 0; i < n; i++)
        if (names[i])
            json_array_append_new(array, json_string(names[i]));
    return array;
}

static void set_names(json_t *schema, const char *key, fy_names names) {
    if (names)
        set(schema, key, string_array(names, fy_count_names(names)));
}

static json_t *types_of(fy_kind kind) {
    switch (kind) {
    case FY_NUMBER:
        return json_pack("[s]", "number");
    case FY_WHOLE:
        return json_pack("[s]", "integer");
    case FY_PART:
        return json_pack("[ss]", "number", "boolean");
    case FY_BOOLEAN:
        return json_pack("[s]", "boolean");
    case FY_LABEL:
    case FY_SORT_KEY:
        return json_pack("[ss]", "string", kind == FY_LABEL ? "integer" : "number");
    case FY_NUMBERS:
    case FY_STRINGS:
    case FY_ROWS:
        return json_pack("[s]", "array");
    case FY_OBJECT:
    case FY_ESTIMATE:
    case FY_SPREAD:
        return json_pack("[s]", "object");
    default:
        return json_pack("[s]", "string");
    }
}

static json_t *plain_schema(const fy_field *field, bool nullable) {
    json_t *types = types_of(field->kind), *schema = json_pack("{so}", "type", types);
    if (nullable)
        json_array_append_new(types, json_string("null"));
    if (field->kind == FY_OPTION) {
        set(schema, "enum", string_array(field->choices.names, field->choices.n));
        if (nullable)
            json_array_append_new(json_object_get(schema, "enum"), json_null());
    }
    return schema;
}

static json_t *described(json_t *schema, const fy_field *field) {
    const json_t *types = json_object_get(schema, "type");
    if (json_array_size(types) == 1)
        json_object_set(schema, "type", json_array_get(types, 0));
    set(schema, "description", json_string(field->doc));
    if (field->unit)
        set(schema, "x-unit", json_string(field->unit));
    if (field->quantity == FY_QUOTA_AMOUNT || fy_counts_fish(field, false))
        set(schema, "x-counts", json_string(fy_counts_fish(field, false) ? "fish" : "quota"));
    return schema;
}

/* An estimate object may stand for a number. */
static json_t *with_range(json_t *schema, const fy_field *field) {
    json_array_append_new(json_object_get(schema, "type"), json_string("object"));
    if (isfinite(field->min))
        set(schema, field->above ? "exclusiveMinimum" : "minimum", json_real(field->min));
    if (field->max != 0)
        set(schema, field->below ? "exclusiveMaximum" : "maximum", json_real(field->max));
    else if (field->most && field->kind != FY_NUMBERS)
        set(schema, "maximum", json_real(field->most));
    return schema;
}

static bool is_always_required(const fy_field *field) {
    return field->required && !field->unless;
}

static json_t *input_field(const fy_field *field) {
    json_t *schema = plain_schema(field, !is_always_required(field));
    bool numeric = field->kind == FY_NUMBER || field->kind == FY_WHOLE || field->kind == FY_PART;
    if (numeric) {
        with_range(schema, field);
    } else if (field->kind == FY_OBJECT) {
        json_object_update_missing(schema, fy_input_schema(&field->shape));
    } else if (field->kind == FY_ROWS || field->kind == FY_NUMBERS) {
        json_t *items = field->kind == FY_ROWS ? fy_input_schema(&field->shape)
                        : fy_lists_options(field)
                            ? json_pack("{ssso}", "type", "string", "enum",
                                        string_array(field->choices.names, field->choices.n))
                            : with_range(json_pack("{s[s]}", "type", "number"), field);
        json_object_del(items, "additionalProperties");
        set(schema, "items", items);
        if (field->most)
            set(schema, "maxItems", json_real(field->most));
    }
    if (field->fallback)
        set(schema, "default",
            numeric || field->kind == FY_BOOLEAN ? fy_reread_json(field->fallback)
                                                 : json_string(field->fallback));
    if (field->otherwise)
        set(schema, "x-otherwise", json_string(field->otherwise));
    set_names(schema, field->unless_all ? "x-unless-all" : "x-unless", field->unless);
    set_names(schema, "x-excludes", field->excludes);
    set_names(schema, "x-needs", field->needs);
    set_names(schema, "x-unique", field->unique);
    return described(schema, field);
}

static json_t *closed_object(json_t *properties, json_t *required) {
    return json_pack("{sssososb}", "type", "object", "properties", properties, "required", required,
                     "additionalProperties", false);
}

json_t *fy_input_schema(const fy_shape *shape) {
    fy_slots slots;
    fy_open_shape(shape, &slots);
    json_t *properties = json_object(), *required = json_array();
    for (size_t i = 0; i < slots.n; i++) {
        set(properties, slots.rows[i].name, input_field(slots.rows[i].field));
        if (is_always_required(slots.rows[i].field))
            json_array_append_new(required, json_string(slots.rows[i].name));
    }
    return closed_object(properties, required);
}

/* What records fill is required only without them. */
static void excuse(json_t *schema, fy_names names) {
    json_t *required = json_object_get(schema, "required");
    for (; names && *names; names++) {
        json_t *field = json_object_get(json_object_get(schema, "properties"), *names);
        for (size_t i = 0; i < json_array_size(required); i++) {
            if (fy_same(json_string_value(json_array_get(required, i)), *names)) {
                json_array_remove(required, i);
                set(field, "x-unless", json_array());
            }
        }
        json_array_append_new(json_object_get(field, "x-unless"), json_string("records"));
    }
}

/* Code generators and linters expect a required name among the properties beside it. */
static json_t *requiring(json_t *names) {
    json_t *properties = json_object();
    for (size_t i = 0; i < json_array_size(names); i++)
        set(properties, json_string_value(json_array_get(names, i)), json_object());
    return json_pack("{sosO}", "properties", properties, "required", names);
}

static void offer_records(json_t *schema, const fy_recipe *recipe) {
    json_t *properties = json_object_get(schema, "properties"),
           *records = fy_records_schema(recipe, fy_input_schema(&fy_record_query_shape));
    set_names(records, "x-excludes", recipe->fills);
    set_names(records, "x-completes", recipe->completes);
    set(properties, "records", records);
    excuse(schema, recipe->fills);
    excuse(schema, recipe->completes);
    if (recipe->takes & FY_TAKES_SERIES) {
        json_t *row = json_object_get(json_object_get(properties, "series"), "items");
        set(row, "required", json_pack("[s]", "name"));
        set(json_object_get(row, "properties"), "records",
            json_pack("{s[ss]s{}ss}", "type", "object", "null", "properties", "description",
                      "Fills its `kind`, `totals` and `at_age`. It is a `source` (landings, trawls, "
                      "index-nets or at-age) and filters, as in any `records`."));
        return;
    }
    /* Rows that records complete need only their keys. */
    for (fy_names name = recipe->completes; name && *name; name++) {
        json_t *items = json_object_get(json_object_get(properties, *name), "items");
        json_t *columns = json_object_get(items, "required");
        if (json_array_size(columns) < 2 || fy_same(*name, "strata"))
            continue;
        set(schema, "if", requiring(json_pack("[s]", "records")));
        set(schema, "else", json_pack("{s{s{so}}}", "properties", *name, "items", requiring(columns)));
        set(items, "required", json_pack("[O]", json_array_get(columns, 0)));
    }
}

json_t *fy_request_schema(const fy_method *method) {
    json_t *schema = fy_input_schema(&method->request);
    json_t *properties = json_pack("{s{ssss}}", "method", "type", "string", "const", method->name);
    json_object_update(properties, json_object_get(schema, "properties"));
    json_object_update(properties, json_object_get(fy_input_schema(&fy_envelope_shape), "properties"));
    set(schema, "properties", properties);
    json_array_insert_new(json_object_get(schema, "required"), 0, json_string("method"));
    if (fy_recipe_of(method))
        offer_records(schema, fy_recipe_of(method));
    return schema;
}

json_t *fy_estimate_schema(fy_kind kind) {
    static const char *const parts[] = {"estimate", "se", "lower", "upper", "median"};
    size_t n = kind == FY_SPREAD ? 5 : 4;
    json_t *properties = json_pack("{s{ss}}", parts[0], "type", "number");
    for (size_t i = 1; i < n; i++)
        set(properties, parts[i], json_pack("{s[ss]}", "type", "number", "null"));
    json_t *schema = closed_object(properties, string_array(parts, n));
    set(schema, "type", json_pack("[ss]", "object", "null"));
    return schema;
}

static json_t *result_field(const fy_field *field, const char *reference) {
    bool is_array = field->kind == FY_ROWS || field->kind == FY_NUMBERS || field->kind == FY_STRINGS;
    json_t *schema =
        plain_schema(field, !(field->required || field->omit_null || is_array || field->kind == FY_BOOLEAN));
    if ((field->kind == FY_ESTIMATE || field->kind == FY_SPREAD) && reference)
        set(schema, "$ref",
            json_sprintf("%s%s", reference, field->kind == FY_SPREAD ? "Spread" : "Estimate"));
    else if (field->kind == FY_ESTIMATE || field->kind == FY_SPREAD)
        json_object_update_missing(schema, fy_estimate_schema(field->kind));
    else if (field->kind == FY_OBJECT)
        json_object_update_missing(schema, fy_result_schema(&field->shape, reference));
    else if (field->kind == FY_ROWS)
        set(schema, "items", fy_result_schema(&field->shape, reference));
    else if (is_array)
        set(schema, "items", json_pack("{ss}", "type", field->kind == FY_NUMBERS ? "number" : "string"));
    return described(schema, field);
}

json_t *fy_result_schema(const fy_shape *shape, const char *reference) {
    fy_slots slots;
    fy_open_shape(shape, &slots);
    json_t *properties = json_object(), *present = json_array();
    for (size_t i = 0; i < slots.n; i++) {
        set(properties, slots.rows[i].name, result_field(slots.rows[i].field, reference));
        if (!slots.rows[i].field->omit_null)
            json_array_append_new(present, json_string(slots.rows[i].name));
    }
    return closed_object(properties, present);
}
