#include "api/chain/resolve.h"

fy_found fy_found_by(const fy_resolving *scope, const fy_from *from) {
    fy_found *found = &scope->found[from->index];
    if (!found->rows)
        *found = fy_follow(scope->work->arena, &from->reference, scope->outcomes[from->reference.step]);
    return *found;
}

static json_t *value_in(const fy_from *from, const char *row) {
    return fy_carried(&from->carry, fy_leaf_in(&from->reference, row));
}

fy_label fy_key_in(const fy_carry *column, const char *row) {
    fy_label key = fy_key_at(column->from.field, row + column->from.at);
    if (fy_is_numeric(column->from.field))
        key.number *= column->factor;
    return key;
}

/* 0 if the row has the joined row's keys; else how far off its last key is, if only that number differs. */
static double distance_of(const fy_resolving *scope, const fy_from *from, const char *row) {
    for (size_t i = 0, seen = 0; seen < from->matched; i++) {
        if (!from->keys[i].from.field)
            continue;
        fy_label key = fy_key_in(&from->keys[i], row);
        bool is_last = ++seen == from->matched;
        if (!fy_same_key(key, scope->keys[i]))
            return is_last && key.is_number && scope->keys[i].is_number
                       ? fabs(key.number - scope->keys[i].number)
                       : INFINITY;
    }
    return 0;
}

static json_t *nearest_value(const fy_resolving *scope, const fy_from *from) {
    fy_found found = fy_found_by(scope, from);
    json_t *nearest = NULL;
    double least = INFINITY;
    for (size_t i = 0; i < found.n; i++) {
        double distance = distance_of(scope, from, found.rows[i]);
        json_t *value = distance < least ? value_in(from, found.rows[i]) : NULL;
        if (value) {
            nearest = value;
            least = distance;
        }
    }
    return nearest;
}

/* A blank in a joined row is left for the method to judge. */
static json_t *lacking(fy_resolving *scope, const fy_term *term, size_t rows) {
    const fy_from *from = term->from;
    if (from->otherwise)
        return fy_resolve(scope, from->otherwise);
    if (from->takes_nearest)
        return nearest_value(scope, from);
    if (!from->matched && !(term->name && fy_states_error(term->name)))
        fy_fault_at(
            scope->problem, term->pointer, FY_NOT_ESTIMABLE,
            rows ? "%s is null: that step does not determine it. Give that step what it needs for this."
                 : "%s finds no row in that step's table.",
            from->reference.text);
    return NULL;
}

static json_t *resolve_from(fy_resolving *scope, const fy_term *term, bool takes_many) {
    const fy_from *from = term->from;
    fy_found found = fy_found_by(scope, from);
    json_t *values = takes_many ? json_array() : NULL, *value = NULL;
    size_t rows = 0;
    for (size_t i = 0; i < found.n; i++) {
        if (distance_of(scope, from, found.rows[i]) != 0)
            continue;
        if (++rows > 1 && !takes_many) {
            fy_fault_at(scope->problem, term->pointer, FY_CONFLICT,
                        "%s finds several rows where one is due. Pick one by another column, as in "
                        "/ages/year=max/age=3/abundance, or use $sum or $mean.",
                        from->reference.text);
            return NULL;
        }
        value = value_in(from, found.rows[i]);
        if (!value)
            value = lacking(scope, term, rows);
        if (!value)
            return NULL;
        if (json_is_array(value))
            return value;
        if (takes_many)
            json_array_append_new(values, value);
    }
    return !rows ? lacking(scope, term, rows) : takes_many ? values : value;
}

static json_t *resolve_arithmetic(fy_resolving *scope, const fy_term *term) {
    bool adds = term->kind == FY_TERM_SUM || term->kind == FY_TERM_MEAN;
    double result = 0, count = 0;
    for (const fy_term *part = term->parts; part < term->parts + term->part_count; part++) {
        json_t *value =
            adds && part->kind == FY_TERM_FROM ? resolve_from(scope, part, true) : fy_resolve(scope, part);
        if (!value)
            return NULL;
        for (size_t i = 0; i < (json_is_array(value) ? json_array_size(value) : 1); i++) {
            const json_t *item = json_is_array(value) ? json_array_get(value, i) : value;
            double operand =
                json_number_value(json_is_object(item) ? json_object_get(item, "estimate") : item);
            if (count++ == 0 || adds)
                result += operand;
            else if (term->kind == FY_TERM_DIFFERENCE)
                result -= operand;
            else
                result = term->kind == FY_TERM_PRODUCT ? result * operand : fy_ratio(result, operand);
        }
    }
    json_t *value = json_real(term->kind == FY_TERM_MEAN ? result / count : result);
    if (!value)
        fy_fault_at(scope->problem, term->pointer, FY_NOT_ESTIMABLE,
                    "This divides by 0, or is too large to compute.");
    return value;
}

static json_t *resolve_parts(fy_resolving *scope, const fy_term *term) {
    json_t *whole = term->kind == FY_TERM_ARRAY ? json_array() : json_object();
    for (const fy_term *part = term->parts; part < term->parts + term->part_count; part++) {
        json_t *value = fy_resolve(scope, part);
        if (value && term->kind == FY_TERM_ARRAY)
            json_array_append(whole, value);
        else if (value)
            json_object_set_nocheck(whole, part->name, value);
    }
    return whole;
}

static json_t *resolve_value(const fy_resolving *scope, const fy_term *term) {
    double value = term->median;
    if (term->sources & scope->redrawn)
        value *= exp(term->sigma * scope->deviates[term->deviate]);
    json_t *number = json_real(term->field && term->field->kind == FY_WHOLE ? round(value) : value);
    if (!number)
        fy_fault_at(scope->problem, term->pointer, FY_NOT_ESTIMABLE, "This is too large to compute.");
    return number;
}

json_t *fy_resolve(fy_resolving *scope, const fy_term *term) {
    switch (term->kind) {
    case FY_TERM_LITERAL:
        return term->json;
    case FY_TERM_OBJECT:
    case FY_TERM_ARRAY:
        return resolve_parts(scope, term);
    case FY_TERM_VALUE:
        return resolve_value(scope, term);
    case FY_TERM_FROM:
        return resolve_from(scope, term,
                            term->field && (term->field->kind == FY_ROWS || term->field->kind == FY_NUMBERS));
    case FY_TERM_JOIN:
        return fy_resolve_join(scope, term);
    default:
        return resolve_arithmetic(scope, term);
    }
}
