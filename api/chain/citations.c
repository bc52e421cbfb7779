#include "api/chain/citations.h"

#include "api/chain/reference.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/registry.h"

enum { MOST_CITED = 100 };

static void restore_members(fy_arena *arena, const fy_shape *shape, const json_t *object, char *base);

static double number_or_none(const json_t *value) {
    return json_is_number(value) ? json_number_value(value) : FY_NONE;
}

static void restore_table(fy_arena *arena, const fy_field *field, const json_t *array, char *place) {
    size_t size = field->kind == FY_ROWS ? field->shape.size : sizeof(double), n = json_array_size(array);
    char *rows = fy_alloc(arena, n, size);
    for (size_t i = 0; i < n; i++) {
        if (field->kind == FY_ROWS)
            restore_members(arena, &field->shape, json_array_get(array, i), rows + i * size);
        else
            fy_put_number(rows + i * size, number_or_none(json_array_get(array, i)));
    }
    memcpy(place, &(fy_any_table){rows, n}, sizeof(fy_any_table));
}

/* The reverse of fy_encode_field, for all that a reference can take. */
static void restore_field(fy_arena *arena, const fy_field *field, const json_t *value, char *place) {
    static const char *const parts[] = {"estimate", "se", "lower", "upper", "median"};
    const char *text = json_string_value(value);
    if (field->kind == FY_ESTIMATE || field->kind == FY_SPREAD) {
        size_t n = (field->kind == FY_SPREAD ? sizeof(fy_spread) : sizeof(fy_estimate)) / sizeof(double);
        for (size_t i = 0; i < n; i++)
            fy_put_number(place + i * sizeof(double), number_or_none(fy_member(value, parts[i])));
    } else if (fy_is_numeric(field)) {
        fy_put_number(place, number_or_none(value));
    } else if (field->kind == FY_BOOLEAN) {
        *(bool *)place = json_is_true(value);
    } else if (field->kind == FY_OPTION) {
        unsigned choice = 0;
        while (choice < field->choices.n && !fy_same(field->choices.names[choice], text))
            choice++;
        memcpy(place, &choice, sizeof choice);
    } else if (value && (field->kind == FY_LABEL || field->kind == FY_SORT_KEY)) {
        fy_label label = {text ? text : fy_json_text(arena, value), json_number_value(value), !text};
        memcpy(place, &label, sizeof label);
    } else if (field->kind == FY_STRING) {
        memcpy(place, (const void *)&text, sizeof text);
    } else if (field->kind == FY_ROWS || field->kind == FY_NUMBERS) {
        restore_table(arena, field, value, place);
    } else if (value && field->kind == FY_OBJECT) {
        char *object = fy_alloc(arena, 1, field->shape.size);
        restore_members(arena, &field->shape, value, object);
        memcpy(place, (const void *)&object, sizeof object);
    }
}

static void restore_members(fy_arena *arena, const fy_shape *shape, const json_t *object, char *base) {
    for (const fy_field *field = shape->fields; field->kind != FY_END; field++) {
        if (field->kind == FY_GROUP)
            restore_members(arena, &field->shape, object, base + field->at);
        else
            restore_field(arena, field, fy_member(object, fy_field_name(field)), base + field->at);
    }
}

static fy_step restored_step(fy_arena *arena, const char *name, const json_t *answer) {
    fy_step step = {name, .is_grouped = fy_member(answer, "groups") != NULL,
                    .method = fy_find_method(json_string_value(fy_member(answer, "path")),
                                             json_string_value(fy_member(answer, "method")))};
    fy_envelope envelope;
    fy_decode_envelope(&(fy_problem){arena}, answer, &envelope);
    step.units = *envelope.units;
    if (!step.method)
        return step;
    const fy_field *measure = fy_quota_measure_of(step.method);
    step.quota_in_fish =
        measure && fy_same(json_string_value(fy_member(fy_member(answer, "request"), fy_field_name(measure))),
                           measure->fish_choice);
    step.outcome = (fy_outcome){step.method, .result = fy_alloc(arena, 1, step.method->result.size)};
    restore_members(arena, &step.method->result, fy_member(answer, "result"), step.outcome.result);
    return step;
}

static fy_chain *restored_chain(fy_arena *arena, const json_t *answer) {
    json_t *steps = fy_member(answer, "steps"), *step = NULL;
    const char *name = NULL;
    fy_chain *chain = fy_alloc(arena, 1, sizeof *chain);
    chain->steps = fy_alloc(arena, json_object_size(steps), sizeof *chain->steps);
    json_object_foreach (steps, name, step)
        chain->steps[chain->step_count++] = restored_step(arena, name, step);
    return chain;
}

/* "adopted", "latest" or an id in digits. NULL with a fault. */
static const char *run_asked_for(fy_problem *problem, const fy_term *term) {
    const json_t *run = fy_member(term->json, "run");
    const char *word = run ? json_string_value(run) : "adopted";
    double id = json_number_value(run);
    if (fy_same(word, "adopted") || fy_same(word, "latest"))
        return word;
    if (id >= 1 && id <= 0x1p53 && fy_is_whole(id))
        return fy_format(problem->arena, "%.0f", id);
    fy_fault_at(problem, fy_pointer(problem->arena, term->pointer, "run"), FY_OUT_OF_RANGE,
                "run must be \"adopted\", \"latest\" or the id of a run, as a number.");
    return NULL;
}

/* Each run is looked for once, so that all the terms which cite it alike mean the same one. */
static const fy_citation *find_citation(fy_problem *problem, fy_chain *chain, const fy_term *term) {
    fy_arena *arena = problem->arena;
    const json_t *given = fy_member(term->json, "assessment");
    fy_cited_run cited = {json_string_value(given), run_asked_for(problem, term)};
    if (!cited.assessment)
        fy_fault_at(problem, fy_pointer(arena, term->pointer, "assessment"),
                    given ? FY_WRONG_TYPE : FY_REQUIRED,
                    "assessment must be the name of the saved assessment whose run is cited.");
    if (!cited.assessment || !cited.cited_as)
        return NULL;
    for (const fy_citation *known = chain->citations; known; known = known->next)
        if (fy_same(known->run.assessment, cited.assessment) && fy_same(known->run.cited_as, cited.cited_as))
            return known;
    fy_citation **end = &chain->citations;
    size_t count = 0;
    for (; *end; end = &(*end)->next)
        count++;
    if (count == MOST_CITED)
        fy_fault_at(problem, term->pointer, FY_TOO_LARGE, "A definition may cite %d runs at most.",
                    MOST_CITED);
    else if (!chain->runs)
        fy_fault_at(problem, term->pointer, FY_CONFLICT, "No stored run can be cited from here.");
    else if (chain->runs->find(chain->runs, problem, term->pointer, &cited))
        *end = fy_copy(arena, &(fy_citation){cited, restored_chain(arena, cited.answer)}, 1, sizeof **end);
    return *end;
}

bool fy_read_citation(fy_problem *problem, fy_chain *chain, const fy_term *term, fy_from *from) {
    from->citation = find_citation(problem, chain, term);
    if (!from->citation)
        return false;
    const fy_chain *cited = from->citation->chain;
    size_t before = problem->total;
    bool leads_somewhere =
        fy_read_reference(problem, cited, cited->step_count,
                          json_string_value(fy_member(term->json, "$from")), term->pointer, &from->reference);
    if (!leads_somewhere || from->reference.of_request)
        return problem->total == before &&
               fy_fault_at(problem, term->pointer, FY_OUT_OF_RANGE,
                           "Only a step's result can be cited from another assessment, as in "
                           "/stock/result/biomass.");
    from->origin = &cited->steps[from->reference.step];
    return true;
}

/* One that the cited run had from a run before it is passed on as it is. */
static void add_doubts(fy_arena *arena, const fy_cited_run *run, const json_t *own, json_t *seen,
                       json_t *warnings) {
    for (size_t i = 0; i < json_array_size(own); i++) {
        json_t *warning = json_array_get(own, i);
        const char *code = json_string_value(fy_member(warning, "code"));
        if (!fy_same(json_string_value(fy_member(warning, "severity")), fy_severity_name(FY_SERIOUS)))
            continue;
        if (!fy_member(warning, "run"))
            warning = json_pack("{ss ss ss ss sf}", "code", code, "severity", fy_severity_name(FY_SERIOUS),
                                "message",
                                fy_format(arena, "This rests on run %.0f of %s, which warns: %s", run->id,
                                          run->assessment, json_string_value(fy_member(warning, "message"))),
                                "assessment", run->assessment, "run", run->id);
        const char *key =
            fy_format(arena, "%s %s", code, json_string_value(fy_member(warning, "assessment")));
        if (!json_object_get(seen, key))
            json_array_append(warnings, warning);
        json_object_set_nocheck(seen, key, json_true());
    }
}

/* A run that 0.1 made does not repeat its steps' warnings. */
void fy_add_cited_doubts(fy_arena *arena, const fy_chain *chain, json_t *warnings) {
    json_t *seen = chain->citations ? json_object() : NULL, *step = NULL;
    const char *name = NULL;
    for (const fy_citation *citation = chain->citations; citation; citation = citation->next) {
        const fy_cited_run *run = &citation->run;
        add_doubts(arena, run, fy_member(run->answer, "warnings"), seen, warnings);
        json_object_foreach (fy_member(run->answer, "steps"), name, step)
            add_doubts(arena, run, fy_member(step, "warnings"), seen, warnings);
    }
}

void fy_write_citations(fy_text *out, const fy_chain *chain) {
    if (!chain->citations)
        return;
    fy_open_array(out, "runs");
    for (const fy_citation *citation = chain->citations; citation; citation = citation->next) {
        fy_open_object(out, NULL);
        fy_write_string(out, "assessment", citation->run.assessment);
        fy_write_number(out, "run", citation->run.id);
        fy_write_string(out, "cited_as", citation->run.cited_as);
        fy_close_object(out);
    }
    fy_close_array(out);
}
