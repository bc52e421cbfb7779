#include "api/chain/term_reading.h"

#include "api/declare.h"
#include "api/engine/scalar.h"

const char *const fy_operators[] = {[FY_TERM_VALUE] = "$value", [FY_TERM_FROM] = "$from",
                                    [FY_TERM_JOIN] = "$join",   [FY_TERM_SUM] = "$sum",
                                    [FY_TERM_MEAN] = "$mean",   [FY_TERM_PRODUCT] = "$product",
                                    [FY_TERM_RATIO] = "$ratio", [FY_TERM_DIFFERENCE] = "$difference"};

const char *fy_inside_term(fy_term_reading in, const fy_term *term, const char *key) {
    return fy_pointer(in.problem->arena, term->pointer, key);
}

void fy_read_subterm(fy_term_reading in, fy_term *whole, fy_term *part) {
    in.read(in, part);
    whole->steps |= part->steps;
    whole->sources |= part->sources;
}

void fy_allow_only(fy_term_reading in, const fy_term *term, fy_names known) {
    fy_arena *arena = in.problem->arena;
    for (void *at = json_object_iter(term->json); at; at = json_object_iter_next(term->json, at)) {
        const char *key = json_object_iter_key(at);
        if (!fy_is_among(known, key))
            fy_fault_at(
                in.problem, fy_inside_term(in, term, key), FY_UNKNOWN_FIELD,
                "There is no field \"%s\" here. %s takes %s beside it.", fy_excerpt(arena, key), *known,
                known[1] ? fy_list_names(arena, known + 1, fy_count_names(known + 1), "and") : "nothing");
    }
}

bool fy_is_number_due(fy_term_reading in, const fy_term *term) {
    return !term->field || fy_is_numeric(term->field) ||
           fy_fault_at(in.problem, term->pointer, FY_WRONG_TYPE, "%s gives one number, which %s is not.",
                       fy_operators[term->kind], fy_field_name(term->field));
}

void fy_check_literal(fy_term_reading in, const fy_term *term, const json_t *value) {
    fy_label room;
    static const fy_field operand = {FY_NUMBER, "An operand", ANY_SIGN};
    fy_fault fault = fy_read_scalar(in.problem->arena, term->field ? term->field : &operand, value, &room);
    fault.pointer = term->pointer;
    if (fault.detail)
        fy_report_fault(in.problem, fault);
}

static bool is_pointer(const json_t *value) {
    return json_is_string(value) && *json_string_value(value) == '/';
}

void fy_read_ingredient(fy_term_reading in, fy_term *whole, fy_term *part) {
    part->kind = is_pointer(part->json) ? FY_TERM_FROM : FY_TERM_LITERAL;
    fy_read_subterm(in, whole, part);
    if (part->kind == FY_TERM_LITERAL)
        fy_check_literal(in, part, part->json);
}

size_t fy_read_key_names(fy_term_reading in, const json_t *given, const char *pointer,
                         const char *names[FY_MOST_KEYS]) {
    size_t n = json_is_array(given) ? json_array_size(given) : 1;
    bool sound = n > 0 && n <= FY_MOST_KEYS;
    for (size_t i = 0; sound && i < n; i++) {
        names[i] = json_string_value(json_is_array(given) ? json_array_get(given, i) : given);
        sound = names[i] != NULL;
    }
    if (!sound)
        fy_fault_at(in.problem, pointer, FY_WRONG_TYPE,
                    "This must be the name of a column, or an array of up to %d names.", FY_MOST_KEYS);
    return sound ? n : 0;
}
