/* What the compiler cannot check in a declaration: its names, its defaults and its prose. */
#include "api/engine/idle.h"
#include "api/engine/scalar.h"
#include "api/registry.h"
#include "tests/unit/check.h"

#include <ctype.h>

typedef struct {
    fy_arena *arena;
    const fy_method *method;
    size_t faults;
} audit;

static void expect(audit *check, bool holds, const char *subject, const char *complaint) {
    if (holds)
        return;
    print_error("%s %s: %s %s\n", check->method->path, check->method->name, subject, complaint);
    check->faults++;
}

static void audit_methods(void **state, void (*audit_one)(audit *)) {
    audit check = {((fy_work *)*state)->arena};
    assert_non_null(fy_methods[0]);
    for (const fy_method *const *method = fy_methods; *method; method++) {
        check.method = *method;
        audit_one(&check);
    }
    assert_int_equal(check.faults, 0);
}

static bool is_sentence(const char *text) {
    return text && strlen(text) > 3 && strchr(".?", text[strlen(text) - 1]);
}

static bool is_snake_case(const char *name) {
    return islower((unsigned char)*name) && !name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789_")];
}

static void check_names(audit *check, const fy_slots *slots, fy_names names) {
    for (; names && *names; names++)
        expect(check, fy_find_slot(slots, *names), *names, "is named in a rule, but is no field there");
}

static void check_default(audit *check, const fy_field *field, const char *name) {
    expect(check, !field->required && !field->otherwise, name, "has a default that cannot apply");
    if (field->kind == FY_OPTION) {
        unsigned choice = 0;
        fy_set_default(field, &choice);
        expect(check, choice, name, "has a default that is not one of its choices");
    } else if (field->kind == FY_BOOLEAN) {
        expect(check, fy_same(field->fallback, "true") || fy_same(field->fallback, "false"), name,
               "has a default that is not true or false");
    } else if (field->kind == FY_NUMBER || field->kind == FY_WHOLE || field->kind == FY_PART) {
        char *end = NULL;
        double number = strtod(field->fallback, &end);
        expect(check, !*end && !fy_check_number(check->arena, field, number).detail, name,
               "has a default that is not a number in its range");
    }
}

static void check_shape(audit *check, const fy_shape *shape, bool is_request) {
    fy_slots slots, columns;
    fy_open_shape(shape, &slots);
    for (const fy_slot *slot = slots.rows; slot < slots.rows + slots.n; slot++) {
        const fy_field *field = slot->field;
        expect(check, is_snake_case(slot->name), slot->name, "is not in lower snake case");
        expect(check, fy_find_slot(&slots, slot->name) == slot, slot->name, "is declared twice");
        expect(check, is_sentence(field->doc), slot->name, "needs a sentence");
        expect(check, !is_request || field->kind < FY_ESTIMATE, slot->name, "is of a kind for results only");
        expect(check, !field->unless || field->required, slot->name, "has unless, but is not required");
        expect(check, (field->kind == FY_OPTION || fy_lists_options(field)) == (field->choices.n > 0),
               slot->name, "has the wrong choices");
        expect(check, !field->choices.n || !field->choices.names[0], slot->name, "uses 0 for a choice");
        check_names(check, &slots, field->unless);
        check_names(check, &slots, field->excludes);
        check_names(check, &slots, field->needs);
        const char *ending = strrchr(slot->name, '_');
        expect(check,
               !is_request || !field->error_of || fy_same(slot->name, "cv") ||
                   field->is_cv == fy_same(ending, "_cv"),
               slot->name, "is marked as the wrong kind of error");
        expect(check, !field->exponent || fy_find_slot(&slots, field->exponent), slot->name,
               "has no exponent beside it");
        if (field->fallback)
            check_default(check, field, slot->name);
        if (field->shape.fields) {
            fy_open_shape(&field->shape, &columns);
            check_names(check, &columns, field->unique);
            check_shape(check, &field->shape, is_request);
        }
    }
}

static bool states_errors(const fy_shape *shape) {
    bool found = false;
    for (const fy_field *field = shape->fields; field && field->kind != FY_END; field++)
        found |= field->error_of || states_errors(&field->shape);
    return found;
}

static void check_fields(audit *check) {
    fy_slots slots;
    fy_open_shape(&check->method->request, &slots);
    check_names(check, &slots, check->method->main_table);
    check_names(check, &slots, (const char *const[]){check->method->calibration, NULL});
    const fy_random_sample *sample = &check->method->sample;
    check_names(check, &slots, sample->tables);
    for (fy_names table = sample->tables; table && *table && fy_find_slot(&slots, *table); table++) {
        fy_slots columns;
        fy_open_shape(&fy_find_slot(&slots, *table)->field->shape, &columns);
        check_names(check, &columns, (const char *const[]){sample->within, NULL});
        check_names(check, &columns, (const char *const[]){sample->count, NULL});
    }
    bool is_simulation = check->method->replication == FY_SIMULATE_ONCE; /* its limits are its own draws' */
    expect(check,
           check->method->draw || !check->method->trust || is_simulation ||
               states_errors(&check->method->request),
           "it", "gives limits, but neither draws its results nor takes their error from its inputs");
    for (fy_names name = (const char *const[]){"method", "confidence", "units", "records", NULL}; *name;
         name++)
        expect(check, !fy_find_slot(&slots, *name), *name, "belongs to every request");
    check_shape(check, &check->method->request, true);
    check_shape(check, &check->method->result, false);
}

static void check_placeholders(audit *check, const char *text) {
    static const char known[] = "{value}{limit}{text}{list}{fish}{row}{table}";
    for (const char *open = text ? strchr(text, '{') : NULL; open; open = strchr(open + 1, '{'))
        expect(check, strstr(known, fy_format(check->arena, "%.*s}", (int)strcspn(open, "}"), open)), text,
               "has an unknown placeholder");
}

static void check_prose(audit *check) {
    const fy_method *method = check->method;
    const fy_endpoint *endpoint = fy_find_endpoint(method->path);
    expect(check, endpoint && endpoint->title && is_sentence(endpoint->question) && endpoint->guide,
           "its endpoint", "needs a title, a question and a guide");
    expect(check, fy_find_method(method->path, method->name) == method, "it", "is declared twice");
    expect(check,
           is_sentence(method->summary) && is_sentence(method->use_when) && is_sentence(method->assumes),
           "summary, use_when and assumes", "need sentences");
    expect(check, method->formulas && method->source && method->example, "formulas, source and example",
           "are all needed");
    for (const fy_warning *warning = method->warnings; warning && warning->code; warning++) {
        expect(check, is_snake_case(warning->code) && warning->when && is_sentence(warning->message),
               warning->code, "needs a condition and a message");
        check_placeholders(check, warning->message);
        expect(check, warning - method->warnings < FY_MAX_WARNINGS, warning->code, "might find no room");
        for (const fy_warning *earlier = method->warnings; earlier < warning; earlier++)
            expect(check, !fy_same(earlier->code, warning->code), warning->code, "is declared twice");
    }
    for (const fy_condition *condition = method->conditions; condition && condition->fields; condition++)
        expect(check, fy_is_sound_condition(method, condition), condition->used_if, "cannot be read");
    for (const fy_refusal *refusal = method->refusals; refusal && refusal->reason; refusal++) {
        expect(check, is_sentence(refusal->message), refusal->reason, "needs a message");
        check_placeholders(check, refusal->message);
        check_placeholders(check, refusal->pointer);
        for (const fy_refusal *earlier = method->refusals; earlier < refusal; earlier++)
            expect(check, !fy_same(earlier->reason, refusal->reason), refusal->reason, "is declared twice");
    }
}

static void fields_are_sound(void **state) {
    audit_methods(state, check_fields);
}

static void prose_is_present(void **state) {
    audit_methods(state, check_prose);
}

RUN_TESTS(TEST(fields_are_sound), TEST(prose_is_present))
