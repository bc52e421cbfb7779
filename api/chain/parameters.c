#include "api/chain/parameters.h"

#include "api/chain/plan.h"
#include "api/declare.h"
#include "api/engine/rules.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/suggest.h"

enum { MOST_PARAMETERS = 200, LONGEST_NAME = 64, MOST_USES = 20000, MOST_MEGABYTES = 16 };

static const char OPERATOR[] = "$parameter";

typedef struct {
    const char *title, *description, *unit;
    double min, max, step;
} declaration;

static const fy_field declaration_fields[] = {
    STRING(declaration, title, "What to call it."),
    STRING(declaration, description, "Notes for the reader."),
    STRING(declaration, unit, "Shown after its value."),
    NUMBER(declaration, min, "The least that its value may be.", ANY_SIGN),
    NUMBER(declaration, max, "The most that its value may be.", ANY_SIGN),
    NUMBER(declaration, step, "How far its slider moves at a time.", POSITIVE),
    END,
};

static const fy_shape declaration_shape = SHAPE(declaration, declaration_fields);

static bool uses_parameters(const json_t *value) {
    bool found = json_object_get(value, OPERATOR) != NULL;
    for (size_t i = 0; i < json_array_size(value) && !found; i++)
        found = uses_parameters(json_array_get(value, i));
    for (void *at = json_object_iter((json_t *)value); at && !found;
         at = json_object_iter_next((json_t *)value, at))
        found = uses_parameters(json_object_iter_value(at));
    return found;
}

static const char *range_in_words(fy_arena *arena, const json_t *min, const json_t *max) {
    if (min && max)
        return fy_format(arena, "from %s to %s", fy_json_text(arena, min), fy_json_text(arena, max));
    return fy_format(arena, "of at %s %s", min ? "least" : "most", fy_json_text(arena, min ? min : max));
}

static void check_value(fy_problem *problem, const char *name, const json_t *declared, const json_t *value,
                        const char *pointer) {
    fy_arena *arena = problem->arena;
    const json_t *min = fy_member(declared, "min"), *max = fy_member(declared, "max");
    double number = json_number_value(value);
    if (uses_parameters(value))
        fy_fault_at(problem, pointer, FY_WRONG_TYPE,
                    "A parameter's value cannot use a parameter. Write the value out.");
    else if ((min || max) && (!json_is_number(value) || (min && number < json_number_value(min)) ||
                              (max && number > json_number_value(max))))
        fy_fault_at(problem, pointer, json_is_number(value) ? FY_OUT_OF_RANGE : FY_WRONG_TYPE,
                    "%s must be a number %s, not %s.", name, range_in_words(arena, min, max),
                    fy_excerpt(arena, fy_json_text(arena, value)));
}

static void check_declaration(fy_problem *problem, const char *name, const json_t *declared) {
    fy_arena *arena = problem->arena;
    const char *pointer = fy_pointer(arena, "/parameters", name);
    const json_t *value = json_object_get(declared, "value");
    declaration fields = {0};
    if (!*name || strlen(name) > LONGEST_NAME || strpbrk(name, "{}") || !fy_is_plain_text(name, strlen(name)))
        fy_fault_at(problem, pointer, FY_OUT_OF_RANGE,
                    "A parameter's name must be 1 to %d bytes of plain text, with no braces.", LONGEST_NAME);
    else if (!json_is_object(declared))
        fy_fault_at(problem, pointer, FY_WRONG_TYPE,
                    "A parameter is an object that holds its value, such as {\"value\": 0.3}.");
    else if (!fy_decode(&(fy_decoder){.problem = problem, .tolerated = NAMES("value")}, &declaration_shape,
                        declared, pointer, &fields))
        return;
    else if (json_is_object(fy_member(declared, "min")) || json_is_object(fy_member(declared, "max")))
        fy_fault_at(problem, pointer, FY_WRONG_TYPE, "min and max must be plain numbers.");
    else if (fields.min > fields.max)
        fy_fault_at(problem, fy_pointer(arena, pointer, "max"), FY_CONFLICT, "max cannot be less than min.");
    else if (!value)
        fy_fault_at(problem, fy_pointer(arena, pointer, "value"), FY_REQUIRED,
                    "value is required. It is what %s stands for unless another is given.", name);
    else
        check_value(problem, name, declared, value, fy_pointer(arena, pointer, "value"));
}

static bool check_declarations(fy_problem *problem, json_t *parameters) {
    if (parameters && !json_is_object(parameters))
        return fy_fault_at(problem, "/parameters", FY_WRONG_TYPE,
                           "parameters must be an object, such as {\"f\": {\"value\": 0.3}}.");
    if (json_object_size(parameters) > MOST_PARAMETERS)
        return fy_fault_at(problem, "/parameters", FY_TOO_LARGE, "There are %zu parameters; the limit is %d.",
                           json_object_size(parameters), MOST_PARAMETERS);
    size_t before = problem->total;
    const char *name = NULL;
    json_t *declared = NULL;
    json_object_foreach (parameters, name, declared)
        check_declaration(problem, name, declared);
    return problem->total == before;
}

static void report_unknown(fy_problem *problem, json_t *parameters, const char *name, const char *pointer) {
    fy_suggestion suggestion = {.typed = name};
    for (void *at = json_object_iter(parameters); at; at = json_object_iter_next(parameters, at))
        fy_offer(&suggestion, json_object_iter_key(at));
    fy_fault_at(problem, pointer, FY_UNKNOWN_FIELD, "There is no parameter \"%s\".%s",
                fy_excerpt(problem->arena, name),
                json_object_size(parameters) ? fy_did_you_mean(problem->arena, &suggestion)
                                             : " The definition declares no parameters.");
}

typedef struct {
    fy_problem *problem;
    json_t *parameters;
    fy_substitution done;
    size_t bytes; /* that the values have added */
    bool is_too_large;
} substituting;

/* One long value in many places could make a small definition a vast one. */
static json_t *use(substituting *all, fy_parameter_use where) {
    fy_arena *arena = all->problem->arena;
    json_t *value = json_object_get(json_object_get(all->parameters, where.name), "value");
    if (all->is_too_large)
        return json_null();
    all->bytes += strlen(fy_json_text(arena, value));
    FY_APPEND(arena, all->done.uses) = where;
    all->is_too_large = all->done.uses.n > MOST_USES || all->bytes > (size_t)MOST_MEGABYTES << 20;
    if (all->is_too_large)
        fy_fault_at(all->problem, where.pointer, FY_TOO_LARGE,
                    "Parameters may be used %d times, and add %d MB to a definition, at most.", MOST_USES,
                    MOST_MEGABYTES);
    return value;
}

static json_t *value_named(substituting *all, const json_t *term, const char *pointer) {
    const char *name = json_string_value(json_object_get(term, OPERATOR));
    if (!name || json_object_size(term) > 1)
        fy_fault_at(all->problem, pointer, FY_WRONG_TYPE,
                    "$parameter takes a name and nothing beside it, as in {\"$parameter\": \"f\"}.");
    else if (!json_object_get(all->parameters, name))
        report_unknown(all->problem, all->parameters, name, pointer);
    else
        return use(all, (fy_parameter_use){name, pointer});
    return json_null();
}

static void print_value(fy_text *out, const json_t *value) {
    if (json_is_string(value))
        fy_append(out, json_string_value(value));
    else if (fy_member(value, "$value"))
        print_value(out, fy_member(value, "$value"));
    else if (!json_is_array(value) && !json_is_null(value))
        fy_append(out, fy_json_text(out->arena, value));
    for (size_t i = 0; i < json_array_size(value); i++) {
        fy_append(out, i ? ", " : "");
        print_value(out, json_array_get(value, i));
    }
}

/* Braces around anything but a parameter's name are ordinary text. */
static json_t *with_values_printed(substituting *all, const char *text, const char *pointer) {
    fy_text out = {all->problem->arena};
    while (*text) {
        size_t size = *text == '{' ? strcspn(text + 1, "{}") : 0;
        const char *name = size && text[size + 1] == '}' ? fy_copy_text(out.arena, text + 1, size) : NULL;
        if (name && json_object_get(all->parameters, name)) {
            print_value(&out, use(all, (fy_parameter_use){name, pointer, .is_printed = true}));
            text += size + 2;
        } else {
            fy_append_char(&out, *text++);
        }
    }
    return json_string_nocheck(fy_text_string(&out));
}

static json_t *substituted(substituting *all, json_t *value, const char *pointer) {
    fy_arena *arena = all->problem->arena;
    if (json_object_get(value, OPERATOR))
        return value_named(all, value, pointer);
    json_t *copy = json_copy(value), *member = NULL;
    const char *key = NULL;
    for (size_t i = 0; i < json_array_size(value); i++)
        if (uses_parameters(member = json_array_get(value, i)))
            json_array_set(copy, i, substituted(all, member, fy_item_pointer(arena, pointer, i)));
    json_object_foreach (value, key, member)
        if (uses_parameters(member))
            json_object_set_nocheck(copy, key, substituted(all, member, fy_pointer(arena, pointer, key)));
    return copy;
}

static json_t *with_texts_printed(substituting *all, json_t *holder, const char *pointer) {
    json_t *copy = json_is_object(holder) ? json_copy(holder) : holder;
    for (fy_names key = NAMES("title", "description", "label"); *key; key++) {
        const char *text = json_string_value(json_object_get(holder, *key));
        if (text)
            json_object_set(copy, *key,
                            with_values_printed(all, text, fy_pointer(all->problem->arena, pointer, *key)));
    }
    return copy;
}

static json_t *with_all_texts_printed(substituting *all, json_t *definition) {
    json_t *copy = with_texts_printed(all, definition, ""), *steps = fy_member(copy, "steps");
    if (fy_member(copy, "headline"))
        json_object_set(copy, "headline", with_texts_printed(all, fy_member(copy, "headline"), "/headline"));
    if (json_is_array(steps))
        json_object_set(copy, "steps", steps = json_copy(steps));
    for (size_t i = 0; i < json_array_size(steps); i++)
        json_array_set(steps, i,
                       with_texts_printed(all, json_array_get(steps, i),
                                          fy_item_pointer(all->problem->arena, "/steps", i)));
    return copy;
}

fy_substitution fy_substitute_parameters(fy_problem *problem, const json_t *definition) {
    substituting all = {problem, fy_member(definition, "parameters")};
    size_t before = problem->total;
    if (!check_declarations(problem, all.parameters))
        return all.done;
    json_t *plain = json_copy((json_t *)definition);
    json_object_del(plain, "parameters");
    plain = substituted(&all, plain, "");
    plain = all.parameters ? with_all_texts_printed(&all, plain) : plain;
    all.done.definition = problem->total == before ? plain : NULL;
    return all.done;
}

json_t *fy_with_values(fy_problem *problem, const json_t *definition, const json_t *values) {
    fy_arena *arena = problem->arena;
    size_t before = problem->total;
    if (values && !json_is_object(values)) {
        fy_fault_at(problem, "/values", FY_WRONG_TYPE, "values must be an object, such as {\"f\": 0.25}.");
        return NULL;
    }
    json_t *parameters = fy_member(definition, "parameters"), *changed = json_object(), *member = NULL;
    const char *name = NULL;
    json_object_foreach ((json_t *)values, name, member)
        if (!json_object_get(parameters, name))
            report_unknown(problem, parameters, name, fy_pointer(arena, "/values", name));
    json_object_foreach (parameters, name, member) {
        json_t *value = json_object_get(values, name), *declared = json_copy(member);
        if (value) {
            check_value(problem, name, declared, value, fy_pointer(arena, "/values", name));
            json_object_set(declared, "value", value);
        } else if (!json_object_get(declared, "value")) {
            fy_fault_at(problem, fy_pointer(arena, "/values", name), FY_REQUIRED,
                        "%s is required, since the template has no value of its own for it.", name);
        }
        json_object_set_nocheck(changed, name, declared);
    }
    json_t *copy = json_copy((json_t *)definition);
    if (parameters)
        json_object_set(copy, "parameters", changed);
    return problem->total == before ? copy : NULL;
}

static const char *parameter_at(const fy_substitution *substitution, const char *pointer) {
    for (size_t i = 0; i < substitution->uses.n; i++) {
        const fy_parameter_use *where = &substitution->uses.rows[i];
        if (!where->is_printed && fy_is_within(pointer, where->pointer))
            return where->name;
    }
    return NULL;
}

void fy_trace_faults(fy_problem *problem, const json_t *definition, const json_t *sent) {
    fy_arena *arena = problem->arena;
    fy_substitution substitution = fy_substitute_parameters(&(fy_problem){arena}, definition);
    for (fy_fault *fault = problem->faults; fault && fault < problem->faults + problem->listed; fault++) {
        if (!fault->pointer || !*fault->pointer)
            continue;
        const char *name = parameter_at(&substitution, fault->pointer);
        const char *top = fy_copy_text(arena, fault->pointer + 1, strcspn(fault->pointer + 1, "/"));
        if (name && json_object_get(fy_member(sent, "values"), name)) {
            fault->detail = fy_format(arena, "%s It is used at %s.", fault->detail, fault->pointer);
            fault->pointer = fy_pointer(arena, "/values", name);
            continue;
        }
        if (name)
            fault->detail = fy_format(arena, "%s It is the value of the parameter %s.", fault->detail, name);
        if (fy_member(sent, "template") && !json_object_get(sent, top)) {
            fault->detail = fy_format(arena, "In the template, at %s: %s", fault->pointer, fault->detail);
            fault->pointer = "/template";
        }
    }
}
