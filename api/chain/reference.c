#include "api/chain/reference.h"

#include "api/suggest.h"

#include <stdlib.h>

enum { LONGEST_POINTER = 400 };

typedef struct {
    fy_problem *problem;
    const char *at;
    fy_reference *reference;
    char *rest;
} reading;

const char *fy_nearest_field(fy_arena *arena, const fy_shape *shape, const char *typed) {
    fy_slots slots;
    fy_open_shape(shape, &slots);
    fy_suggestion suggestion = {.typed = typed};
    for (size_t i = 0; i < slots.n; i++)
        fy_offer(&suggestion, slots.rows[i].name);
    return fy_did_you_mean(arena, &suggestion);
}

bool fy_is_numeric(const fy_field *field) {
    return field->kind == FY_NUMBER || field->kind == FY_WHOLE || field->kind == FY_PART ||
           field->kind == FY_ESTIMATE || field->kind == FY_SPREAD;
}

/* With RFC 6901's escapes undone, or NULL at the end. */
static char *next_segment(reading *from) {
    char *segment = strsep(&from->rest, "/"), *to = segment;
    for (const char *c = segment; c && *c; c++) {
        if (c[0] == '~' && (c[1] == '0' || c[1] == '1'))
            *to++ = *++c == '0' ? '~' : '/';
        else
            *to++ = *c;
    }
    if (to)
        *to = '\0';
    return segment;
}

static bool leads_nowhere(const reading *from, const char *why) {
    return fy_fault_at(from->problem, from->at, FY_OUT_OF_RANGE, "%s leads nowhere: %s",
                       from->reference->text, why);
}

static bool read_step(reading *from, const fy_chain *chain, size_t user) {
    fy_arena *arena = from->problem->arena;
    fy_suggestion suggestion = {.typed = next_segment(from)};
    for (size_t i = 0; i < chain->step_count; i++) {
        const char *name = chain->steps[i].name;
        if (!fy_same(name, suggestion.typed)) {
            if (name && i < user)
                fy_offer(&suggestion, name);
            continue;
        }
        if (i >= user)
            return fy_fault_at(
                from->problem, from->at, FY_CONFLICT,
                "%s is in %s. A step can use only those before it, so steps cannot form a cycle.",
                from->reference->text, i == user ? "this step itself" : "a later step");
        if (chain->steps[i].is_grouped)
            return fy_fault_at(from->problem, from->at, FY_CONFLICT,
                               "%s is in a step with group_by, which has no one result to hand on. Write a "
                               "step for the group that you need, with its values as filters in records.",
                               from->reference->text);
        from->reference->step = i;
        return chain->steps[i].method != NULL;
    }
    if (fy_same(suggestion.typed, "steps"))
        return leads_nowhere(from, "a pointer starts with the name of a step, so leave out /steps.");
    return leads_nowhere(from, fy_format(arena, "no step is named \"%s\".%s", suggestion.typed,
                                         fy_did_you_mean(arena, &suggestion)));
}

static double number_in(const char *text) {
    char *end = NULL;
    double number = strtod(text, &end);
    return *text && !*end && !text[strspn(text, "0123456789.-")] ? number : FY_NONE;
}

static bool read_condition(const reading *from, char *segment, fy_pick *pick) {
    fy_arena *arena = from->problem->arena;
    const fy_field *table = from->reference->table;
    char *value = strchr(segment, '=');
    *value++ = '\0';
    *pick = (fy_pick){FY_PICK_EQUAL, fy_slot_named(&table->shape, segment), value, number_in(value), FY_NONE};
    if (!pick->column.field)
        return leads_nowhere(from, fy_format(arena, "%s has no column \"%s\".%s", fy_field_name(table),
                                             segment, fy_nearest_field(arena, &table->shape, segment)));
    if (!fy_is_numeric(pick->column.field) || fy_given(pick->from))
        return true;
    char *dots = strstr(value, "..");
    if (dots) {
        *dots = '\0';
        pick->kind = FY_PICK_RANGE;
        pick->from = *value ? number_in(value) : -INFINITY;
        pick->to = dots[2] ? number_in(dots + 2) : INFINITY;
    } else if (fy_same(value, "min")) {
        pick->kind = FY_PICK_LEAST;
    } else if (fy_same(value, "max") || fy_same(value, "latest")) {
        pick->kind = FY_PICK_GREATEST;
    }
    if (pick->kind == FY_PICK_LEAST || pick->kind == FY_PICK_GREATEST || pick->from <= pick->to)
        return true;
    return leads_nowhere(
        from, fy_format(arena, "pick %s by a number, by a range such as 3..7, or by min or max.", segment));
}

static bool is_pick(const char *segment) {
    return strchr(segment, '=') || fy_same(segment, "last") ||
           (*segment && !segment[strspn(segment, "0123456789")]);
}

static bool read_pick(const reading *from, char *segment) {
    fy_reference *reference = from->reference;
    if (reference->pick_count == FY_MOST_PICKS)
        return leads_nowhere(from, "rows can be picked by four conditions at most.");
    fy_pick *pick = &reference->picks[reference->pick_count++];
    if (strchr(segment, '='))
        return read_condition(from, segment, pick);
    *pick = (fy_pick){fy_same(segment, "last") ? FY_PICK_LAST : FY_PICK_INDEX, .from = number_in(segment)};
    return true;
}

static bool read_part(reading *from, const char *segment) {
    static const char *const names[] = {"estimate", "se", "lower", "upper", "median", "cv"};
    const fy_slot *leaf = fy_leaf_of(from->reference);
    if (leaf->field->kind != FY_ESTIMATE && leaf->field->kind != FY_SPREAD)
        return leads_nowhere(from, fy_format(from->problem->arena,
                                             "%s is a plain value with no parts. End the pointer there.",
                                             leaf->name));
    for (fy_estimate_part part = FY_THE_ESTIMATE; part <= FY_ITS_CV; part++) {
        if (fy_same(segment, names[part]) && !from->rest &&
            (part != FY_ITS_MEDIAN || leaf->field->kind == FY_SPREAD)) {
            from->reference->part = part;
            return true;
        }
    }
    return leads_nowhere(from,
                         fy_format(from->problem->arena,
                                   "the parts of %s are estimate, se, lower, upper and cv.", leaf->name));
}

static bool read_fields(reading *from, const fy_shape *shape, const char *owner) {
    fy_arena *arena = from->problem->arena;
    fy_reference *reference = from->reference;
    for (char *segment = next_segment(from); segment; segment = next_segment(from)) {
        if (!shape)
            return read_part(from, segment);
        if (reference->table && reference->first_in_row == reference->hop_count && is_pick(segment)) {
            if (!read_pick(from, segment))
                return false;
            continue;
        }
        fy_slot slot = fy_slot_named(shape, segment);
        if (!slot.field || reference->hop_count == FY_MOST_HOPS ||
            (reference->table && slot.field->kind == FY_ROWS))
            return leads_nowhere(from, fy_format(arena, "%s has no \"%s\".%s", owner, segment,
                                                 fy_nearest_field(arena, shape, segment)));
        reference->hops[reference->hop_count++] = slot;
        reference->holder = shape;
        if (slot.field->kind == FY_ROWS) {
            reference->table = slot.field;
            reference->first_in_row = reference->hop_count;
        }
        shape = slot.field->kind == FY_ROWS || slot.field->kind == FY_OBJECT ? &slot.field->shape : NULL;
        owner = slot.name;
    }
    return reference->hop_count > 0 || leads_nowhere(from, "go on to name one of its fields.");
}

bool fy_read_reference(fy_problem *problem, const fy_chain *chain, size_t user, const char *text,
                       const char *at, fy_reference *reference) {
    *reference = (fy_reference){.text = text};
    if (!text || *text != '/' || strlen(text) > LONGEST_POINTER)
        return fy_fault_at(
            problem, at, text ? FY_OUT_OF_RANGE : FY_WRONG_TYPE,
            "A reference must be a pointer such as \"/stock/result/biomass\", which starts with "
            "the name of a step.");
    reading from = {problem, at, reference, fy_copy_text(problem->arena, text + 1, strlen(text + 1))};
    if (!read_step(&from, chain, user))
        return false;
    const fy_method *method = chain->steps[reference->step].method;
    const char *side = next_segment(&from);
    reference->of_request = fy_same(side, "request");
    if (!reference->of_request && !fy_same(side, "result"))
        return leads_nowhere(&from, "the name of the step must be followed by /result or /request.");
    if (reference->of_request && !from.rest) {
        fy_field whole = {FY_GROUP, "request", .shape = method->request};
        reference->hops[reference->hop_count++] =
            (fy_slot){fy_copy(problem->arena, &whole, 1, sizeof whole), whole.member};
        return true;
    }
    return read_fields(&from, reference->of_request ? &method->request : &method->result,
                       fy_format(problem->arena, "the %s of %s", side, method->name));
}

double fy_part_of(const void *value, fy_estimate_part part) {
    const double *parts = value;
    return part == FY_ITS_CV ? fy_ratio(parts[FY_ITS_SE], fabs(parts[FY_THE_ESTIMATE])) : parts[part];
}

fy_label fy_key_at(const fy_field *field, const void *value) {
    switch (field->kind) {
    case FY_LABEL:
    case FY_SORT_KEY:
        return *(const fy_label *)value;
    case FY_OPTION:
        return (fy_label){.text = fy_choice_at(field, value)};
    case FY_BOOLEAN:
        return (fy_label){.text = *(const bool *)value ? "true" : "false"};
    case FY_STRING:
        return (fy_label){.text = fy_pointer_at(value)};
    default:
        if (!fy_is_numeric(field) || !isfinite(*(const double *)value))
            return (fy_label){0};
        return (fy_label){.number = *(const double *)value, .is_number = true};
    }
}

bool fy_same_key(fy_label left, fy_label right) {
    /* A class such as 0.3 may have been computed as 3 × 0.1. */
    if (left.is_number && right.is_number)
        return left.number == right.number || (!(fy_is_whole(left.number) && fy_is_whole(right.number)) &&
                                               fabs(left.number - right.number) <= 1e-12 * fabs(left.number));
    return fy_same(left.text, right.text);
}

json_t *fy_key_as_json(fy_label key) {
    return key.is_number ? json_real(key.number) : json_string_nocheck(key.text);
}

static bool is_picked(const fy_pick *pick, const char *row, size_t index, size_t n, double extreme) {
    if (pick->kind == FY_PICK_INDEX || pick->kind == FY_PICK_LAST)
        return pick->kind == FY_PICK_LAST ? index + 1 == n : (double)index == pick->from;
    fy_label key = fy_key_at(pick->column.field, row + pick->column.at);
    if (pick->kind == FY_PICK_EQUAL)
        return fy_same_key(key, (fy_label){pick->text, pick->from, fy_given(pick->from)});
    if (pick->kind == FY_PICK_RANGE)
        return key.is_number && key.number >= pick->from && key.number <= pick->to;
    return key.is_number && key.number == extreme;
}

static void narrow(fy_found *found, const fy_pick *pick) {
    double extreme = FY_NONE;
    for (size_t i = 0; i < found->n && (pick->kind == FY_PICK_LEAST || pick->kind == FY_PICK_GREATEST); i++) {
        double value = fy_part_of(found->rows[i] + pick->column.at, FY_THE_ESTIMATE);
        extreme = pick->kind == FY_PICK_LEAST ? fmin(extreme, value) : fmax(extreme, value);
    }
    size_t kept = 0;
    for (size_t i = 0; i < found->n; i++)
        if (is_picked(pick, found->rows[i], i, found->n, extreme))
            found->rows[kept++] = found->rows[i];
    found->n = kept;
}

/* Every hop but the last is an object. */
static const char *walk(const char *base, const fy_slot *hops, size_t n) {
    for (size_t i = 0; i < n && base; i++)
        base = i + 1 < n ? fy_pointer_at(base + hops[i].at) : base + hops[i].at;
    return base;
}

fy_found fy_follow(fy_arena *arena, const fy_reference *reference, const fy_outcome *outcome) {
    fy_any_table table = {reference->of_request ? outcome->in : outcome->result, 1};
    size_t size = 0;
    if (reference->table) {
        const char *place = walk(table.rows, reference->hops, reference->first_in_row);
        table = place ? fy_table_at(place) : (fy_any_table){0};
        size = reference->table->shape.size;
    }
    fy_found found = {(const char **)fy_alloc_unset(arena, table.n, sizeof(char *)), table.n};
    for (size_t i = 0; i < table.n; i++)
        found.rows[i] = table.rows + i * size;
    for (size_t i = 0; i < reference->pick_count; i++)
        narrow(&found, &reference->picks[i]);
    return found;
}

const void *fy_leaf_in(const fy_reference *reference, const char *row) {
    return walk(row, reference->hops + reference->first_in_row,
                reference->hop_count - reference->first_in_row);
}

const void *fy_one_number(fy_arena *arena, const fy_reference *reference, const fy_outcome *outcome) {
    fy_found found = fy_follow(arena, reference, outcome);
    const void *leaf = found.n == 1 ? fy_leaf_in(reference, found.rows[0]) : NULL;
    return leaf && fy_given(fy_part_of(leaf, FY_THE_ESTIMATE)) ? leaf : NULL;
}
