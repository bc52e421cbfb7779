#include "api/chain/definition.h"

#include "api/chain/alert_levels.h"
#include "api/chain/parameters.h"
#include "api/chain/reference.h"
#include "api/chain/term.h"
#include "api/declare.h"
#include "api/engine/rules.h"
#include "api/engine/scalar.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/records/tables/recipes.h"
#include "api/registry.h"
#include "api/suggest.h"

enum { LONGEST_NAME = 64, LONGEST_AGENCY = 100, LARGEST_COMMITTEE = 100 };

typedef struct {
    const char *title, *description, *schedule, *timezone;
    double seed, resamples, revision;
} definition_fields;

static const fy_field definition_field_list[] = {
    STRING(definition_fields, title, "What is assessed."),
    STRING(definition_fields, description, "Notes for the reader."),
    STRING(definition_fields, schedule, "When a saved assessment runs."),
    STRING(definition_fields, timezone, "Of the schedule."),
    WHOLE(definition_fields, seed, "The same seed gives the same answer.", .max = 0x1p53, .fallback = "1"),
    WHOLE(definition_fields, resamples, "Replicates of the whole chain.", .min = 200, .max = 100000),
    WHOLE(definition_fields, revision, "The store as it was then.", .max = 0x1p53),
    END,
};

typedef struct {
    const char *name, *path, *title, *description;
    fy_redraw_choice redraw;
} step_fields;

static const fy_field step_field_list[] = {
    STRING(step_fields, name, "Later steps refer to this one by it.", REQUIRED),
    STRING(step_fields, path, "It is the endpoint, such as /biomass.", REQUIRED),
    STRING(step_fields, title, "A heading for the step."),
    STRING(step_fields, description, "Notes for the reader."),
    OPTION(step_fields, redraw, "Where its own error comes from.", .fallback = "data",
           CHOICES([FY_REDRAW_DATA] = "data", [FY_REDRAW_ESTIMATES] = "estimates",
                   [FY_REDRAW_NOTHING] = "nothing")),
    END,
};

typedef struct {
    const char *pointer, *label;
} headline_fields;

static const fy_field headline_field_list[] = {
    STRING(headline_fields, pointer, "It is the number, such as /stock/result/biomass.", REQUIRED),
    STRING(headline_fields, label, "What to call it."),
    END,
};

static const fy_shape definition_shape = SHAPE(definition_fields, definition_field_list),
                      step_shape = SHAPE(step_fields, step_field_list),
                      headline_shape = SHAPE(headline_fields, headline_field_list);

/* The request with a stand-in for each operator, so that the decoder can judge the rest. */
static json_t *sketch_of(const fy_term *term) {
    if (term->kind == FY_TERM_LITERAL)
        return term->json;
    if (term->kind != FY_TERM_OBJECT && term->kind != FY_TERM_ARRAY)
        return json_pack("{sf}", "estimate", 1.0);
    json_t *sketch = term->kind == FY_TERM_ARRAY ? json_array() : json_object();
    for (const fy_term *part = term->parts; part < term->parts + term->part_count; part++) {
        if (term->kind == FY_TERM_ARRAY)
            json_array_append(sketch, sketch_of(part));
        else
            json_object_set_nocheck(sketch, part->name, sketch_of(part));
    }
    return sketch;
}

/* Whether a fault in the sketch would be one in the real request too. */
static bool is_real(fy_arena *arena, const fy_step *step, const fy_fault *fault) {
    const char *pointer = fy_format(arena, "%s%s", step->pointer, fault->pointer);
    const fy_term *term = fy_operator_at(&step->request, pointer);
    if (term)
        return fault->code == FY_CONFLICT && fy_same(term->pointer, pointer);
    if (fault->code != FY_REQUIRED || !fy_has_records(step->given))
        return true;
    const fy_recipe *recipe = fy_recipe_of(step->method);
    const char *field = fy_copy_text(arena, fault->pointer + 1, strcspn(fault->pointer + 1, "/"));
    return recipe && !fy_is_among(recipe->fills, field) && !fy_is_among(recipe->completes, field);
}

static void check_literals(const fy_context *context, fy_problem *problem, const fy_step *step) {
    fy_problem found = {problem->arena}, real = {problem->arena};
    json_t *sketch = sketch_of(&step->request);
    json_object_del(sketch, "records");
    fy_outcome outcome;
    fy_prepare(context, &found, step->method, sketch, &outcome);
    for (size_t i = 0; i < found.listed; i++)
        if (is_real(problem->arena, step, &found.faults[i]))
            fy_report_fault(&real, found.faults[i]);
    fy_blame_step(problem, step, NULL, &real);
}

static void check_filters(fy_problem *problem, const fy_step *step) {
    fy_problem found = {problem->arena}, own = {problem->arena};
    fy_check_records(&found, step->method, step->given);
    for (size_t i = 0; i < found.listed; i++)
        if (fy_is_within(found.faults[i].pointer, FY_AT_RECORDS) &&
            !fy_is_within(found.faults[i].pointer, FY_AT_RECORDS "/revision"))
            fy_report_fault(&own, found.faults[i]);
    fy_blame_step(problem, step, NULL, &own);
}

static void check_records(fy_problem *problem, fy_chain *chain, const fy_step *step) {
    const json_t *records = fy_member(step->given, "records"), *revision = fy_member(records, "revision");
    const char *pointer = fy_pointer(problem->arena, step->pointer, "records");
    if (fy_has_terms(records))
        fy_fault_at(
            problem, pointer, FY_WRONG_TYPE,
            "Records are chosen by plain values, not by references. For the newest year, use \"latest\".");
    else if (records)
        check_filters(problem, step);
    if (!revision)
        return;
    double number = FY_NONE;
    fy_fault fault =
        fy_read_scalar(problem->arena, fy_slot_named(&definition_shape, "revision").field, revision, &number);
    if (!fault.detail && fy_given(chain->revision) && number != chain->revision)
        fault = (fy_fault){FY_CONFLICT, fy_format(problem->arena,
                                                  "All steps read one revision, and %.0f is named already.",
                                                  chain->revision)};
    fault.pointer = fy_pointer(problem->arena, pointer, "revision");
    if (fault.detail)
        fy_report_fault(problem, fault);
    else
        chain->revision = number;
}

static void check_name(fy_problem *problem, const fy_chain *chain, size_t index, const char *pointer) {
    const char *name = chain->steps[index].name;
    if (name && (!*name || strlen(name) > LONGEST_NAME || strpbrk(name, "/~") ||
                 !fy_is_plain_text(name, strlen(name))))
        fy_fault_at(problem, pointer, FY_OUT_OF_RANGE,
                    "A name must be 1 to %d bytes of plain text, with no / or ~.", LONGEST_NAME);
    for (size_t i = 0; i < index; i++)
        if (fy_same(chain->steps[i].name, name)) {
            fy_fault_at(problem, pointer, FY_DUPLICATE,
                        "Step %zu is named \"%s\" too. Each step needs its own name.", i,
                        fy_excerpt(problem->arena, name));
            break;
        }
}

static bool check_path(fy_problem *problem, const char *path, const char *pointer) {
    if (!path || fy_find_endpoint(path))
        return path != NULL;
    fy_suggestion suggestion = {.typed = path};
    for (const fy_endpoint *const *endpoint = fy_endpoints; *endpoint; endpoint++)
        fy_offer(&suggestion, (*endpoint)->path);
    return fy_fault_at(problem, pointer, FY_OUT_OF_RANGE, "There is no analysis at \"%s\".%s",
                       fy_excerpt(problem->arena, path), fy_did_you_mean(problem->arena, &suggestion));
}

static json_t *with_inheritance(const fy_method *method, json_t *request, const json_t *inherited) {
    json_t *given = json_copy(request);
    for (fy_names name = NAMES("confidence", "units", "seed"); *name; name++) {
        json_t *value = fy_member(inherited, *name), *own = fy_member(given, *name);
        if (!value || (fy_same(*name, "seed") && !fy_slot_named(&method->request, *name).field))
            continue;
        if (json_is_object(value) && json_is_object(own)) {
            own = json_copy(own);
            for (void *at = json_object_iter(value); at; at = json_object_iter_next(value, at))
                if (!fy_member(own, json_object_iter_key(at)))
                    json_object_set_nocheck(own, json_object_iter_key(at), json_object_iter_value(at));
        }
        json_object_set_nocheck(given, *name, own ? own : value);
    }
    return given;
}

/* Leaves the step's method NULL if its request cannot be read. */
static void read_step(fy_problem *problem, fy_chain *chain, size_t index, const json_t *given,
                      const json_t *inherited) {
    fy_arena *arena = problem->arena;
    const char *pointer = fy_item_pointer(arena, "/steps", index);
    step_fields fields = {0};
    fy_decode(&(fy_decoder){.problem = problem, .tolerated = NAMES("request")}, &step_shape, given, pointer,
              &fields);
    fy_step *step = &chain->steps[index];
    *step = (fy_step){fields.name, fields.title, fields.description, fy_pointer(arena, pointer, "request"),
                      .redraw = fields.redraw};
    check_name(problem, chain, index, fy_pointer(arena, pointer, "name"));
    json_t *request = fy_member(given, "request");
    if (!request && json_is_object(given))
        fy_fault_at(problem, step->pointer, FY_REQUIRED,
                    "request is required. It is what would be posted to the path.");
    if (!check_path(problem, fields.path, fy_pointer(arena, pointer, "path")) || !request)
        return;
    fy_problem own = {arena};
    step->method = fy_method_of(&own, fields.path, request);
    fy_blame_step(problem, step, NULL, &own);
    if (!step->method)
        return;
    step->given = with_inheritance(step->method, request, inherited);
    step->is_grouped = fy_is_sent(fy_member(fy_member(request, "records"), "group_by"));
    if (step->is_grouped)
        step->redraw = FY_REDRAW_NOTHING;
    fy_envelope envelope;
    fy_decode_envelope(&own, step->given, &envelope);
    step->units = *envelope.units;
}

/* Conversions are planned before any step runs, so what sets a unit must be written out. */
static void read_measure(fy_problem *problem, fy_step *step) {
    const fy_field *measure = fy_quota_measure_of(step->method);
    const char *name = measure ? fy_field_name(measure) : "";
    const json_t *given = fy_member(step->given, name);
    step->quota_in_fish = measure && fy_same(json_string_value(given), measure->fish_choice);
    if (measure && fy_has_terms(given))
        fy_fault_at(problem, fy_pointer(problem->arena, step->pointer, name), FY_WRONG_TYPE,
                    "%s must be written out: %s.", name,
                    fy_list_names(problem->arena, measure->choices.names, measure->choices.n, "or"));
}

static void read_headline(fy_problem *problem, fy_chain *chain, const json_t *given) {
    headline_fields fields = {json_string_value(given)};
    const char *at = fields.pointer ? "/headline" : "/headline/pointer";
    if (!fields.pointer &&
        !fy_decode(&(fy_decoder){.problem = problem}, &headline_shape, given, "/headline", &fields))
        return;
    chain->headline_label = fields.label;
    fy_reference *headline = &chain->headline;
    if (fy_read_reference(problem, chain, chain->step_count, fields.pointer, at, headline) &&
        (!fy_is_numeric(fy_leaf_of(headline)->field) || headline->part || headline->of_request ||
         (headline->table && !headline->pick_count)))
        fy_fault_at(problem, at, FY_WRONG_TYPE,
                    "The headline must be one number or estimate in a step's result.");
}

static void check_committee(fy_problem *problem, const json_t *committee) {
    if (committee && (!json_is_array(committee) || json_array_size(committee) > LARGEST_COMMITTEE)) {
        fy_fault_at(problem, "/committee", json_is_array(committee) ? FY_TOO_LARGE : FY_WRONG_TYPE,
                    "committee must be a list of up to %d agencies, such as [\"Ohio\", \"Ontario\"].",
                    LARGEST_COMMITTEE);
        return;
    }
    for (size_t i = 0; i < json_array_size(committee); i++) {
        const char *agency = json_string_value(json_array_get(committee, i));
        if (!agency || !agency[strspn(agency, " ")] || strlen(agency) > LONGEST_AGENCY ||
            !fy_is_plain_text(agency, strlen(agency)))
            fy_fault_at(problem, fy_item_pointer(problem->arena, "/committee", i),
                        agency ? FY_OUT_OF_RANGE : FY_WRONG_TYPE,
                        "This must be an agency's name as its tokens have it: 1 to %d bytes of plain text.",
                        LONGEST_AGENCY);
    }
}

static bool check_steps(fy_problem *problem, const json_t *steps) {
    if (!json_is_array(steps))
        return fy_fault_at(problem, "/steps", steps ? FY_WRONG_TYPE : FY_REQUIRED,
                           "steps must be an array, each with a name, a path and a request.");
    if (json_array_size(steps) == 0)
        return fy_fault_at(problem, "/steps", FY_OUT_OF_RANGE, "steps is empty. It needs at least one step.");
    return json_array_size(steps) <= FY_MOST_STEPS ||
           fy_fault_at(problem, "/steps", FY_TOO_LARGE, "There are %zu steps; the limit is %d.",
                       json_array_size(steps), FY_MOST_STEPS);
}

/* A slider that moves nothing would pass for a result that does not depend on it. */
static void warn_of_unused_parameters(fy_arena *arena, fy_chain *chain, const fy_substitution *substitution) {
    json_t *unused = json_copy((json_t *)chain->parameters);
    for (size_t i = 0; i < substitution->uses.n; i++) {
        const fy_parameter_use *use = &substitution->uses.rows[i];
        if (!use->is_printed || !fy_member(fy_member(unused, use->name), "max"))
            json_object_del(unused, use->name);
    }
    fy_text names = {arena};
    for (void *at = json_object_iter(unused); at; at = json_object_iter_next(unused, at))
        fy_append_format(&names, names.size ? ", %s" : "%s", json_object_iter_key(at));
    if (names.size)
        fy_add_caution(arena, &chain->warnings, "unused_parameters",
                       fy_format(arena,
                                 "These parameters change no result, since no $parameter names them: %s.",
                                 fy_text_string(&names)));
}

fy_chain *fy_read_chain(const fy_context *context, fy_problem *problem, const json_t *written,
                        fy_run_finder *runs) {
    fy_substitution substitution = fy_substitute_parameters(problem, written);
    const json_t *definition = substitution.definition;
    if (!definition)
        return NULL;
    if (json_is_object(fy_member(definition, "definition")) && !fy_member(definition, "steps")) {
        fy_fault_at(
            problem, "/definition", FY_UNKNOWN_FIELD,
            "This is a saved assessment or a run, as GET gives it. Send only what is inside its definition.");
        return NULL;
    }
    size_t before = problem->total;
    definition_fields fields = {0};
    fy_decoder decoder = {.problem = problem,
                          .tolerated =
                              NAMES("steps", "alerts", "committee", "headline", "confidence", "units")};
    fy_decode(&decoder, &definition_shape, definition, "", &fields);
    fy_envelope envelope;
    fy_decode_envelope(problem, definition, &envelope);
    /* A fault in what steps inherit is reported once, and not again for each of them. */
    const json_t *inherited = problem->total == before ? definition : NULL,
                 *steps = fy_member(definition, "steps");
    check_committee(problem, fy_member(definition, "committee"));
    if (!json_is_object(definition) || !check_steps(problem, steps))
        return NULL;
    fy_read_alert_levels(problem, definition);
    fy_chain *chain = fy_alloc(problem->arena, 1, sizeof *chain);
    *chain = (fy_chain){fields.title,
                        fields.description,
                        fields.seed,
                        envelope.confidence,
                        fields.resamples,
                        fields.revision,
                        .steps = fy_alloc(problem->arena, json_array_size(steps), sizeof *chain->steps),
                        .step_count = json_array_size(steps),
                        .definition = definition,
                        .parameters = fy_member(written, "parameters"),
                        .runs = runs};
    for (size_t i = 0; i < chain->step_count; i++)
        read_step(problem, chain, i, json_array_get(steps, i), inherited);
    for (size_t i = 0; i < chain->step_count; i++) {
        if (!chain->steps[i].method)
            continue;
        read_measure(problem, &chain->steps[i]);
        fy_read_terms(problem, chain, i);
        check_records(problem, chain, &chain->steps[i]);
        check_literals(context, problem, &chain->steps[i]);
    }
    if (fy_member(definition, "headline"))
        read_headline(problem, chain, fy_member(definition, "headline"));
    warn_of_unused_parameters(problem->arena, chain, &substitution);
    return problem->total == before && !problem->status ? chain : NULL;
}
