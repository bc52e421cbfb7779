#include "api/engine/evaluate.h"

#include "api/engine/encode.h"
#include "api/engine/idle.h"
#include "api/engine/notes.h"
#include "api/engine/scalar.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/registry.h"
#include "api/suggest.h"

enum { MOST_METHODS = 32 };

bool fy_fail_late(fy_problem *problem) {
    return fy_fault_at(problem, "", FY_TOO_LARGE,
                       "The analysis ran past its time limit. Ask for fewer resamples, rows or groups.");
}

const fy_method *fy_method_of(fy_problem *problem, const char *path, const json_t *request) {
    if (!json_is_object(request)) {
        fy_fault_at(problem, "", FY_WRONG_TYPE, "A request must be a JSON object, not %s.",
                    fy_json_type_name(request));
        return NULL;
    }
    const json_t *name = fy_member(request, "method");
    const fy_method *found = fy_find_method(path, json_string_value(name));
    if (found)
        return found;

    const char *names[MOST_METHODS], *elsewhere = NULL;
    size_t n = 0;
    fy_suggestion suggestion = {.typed = json_is_string(name) ? json_string_value(name) : ""};
    for (const fy_method *const *method = fy_methods; *method && n < MOST_METHODS; method++) {
        if (fy_same((*method)->path, path))
            fy_offer(&suggestion, names[n++] = (*method)->name);
        else if (fy_same((*method)->name, suggestion.typed))
            elsewhere = fy_format(problem->arena, " That method is at %s.", (*method)->path);
    }
    const char *offered = fy_list_names(problem->arena, names, n, "or");
    if (!json_is_string(name))
        fy_fault_at(problem, "/method", name ? FY_WRONG_TYPE : FY_REQUIRED, "method must be %s.", offered);
    else
        fy_fault_at(problem, "/method", FY_UNKNOWN_METHOD, "%s has no method \"%s\".%s Choose %s.", path,
                    fy_excerpt(problem->arena, suggestion.typed),
                    elsewhere ? elsewhere : fy_did_you_mean(problem->arena, &suggestion), offered);
    return NULL;
}

bool fy_prepare(const fy_context *context, fy_problem *problem, const fy_method *method,
                const json_t *request, fy_outcome *outcome) {
    return fy_prepare_filled(context, problem, method, &(fy_filled){(json_t *)request}, outcome);
}

bool fy_prepare_filled(const fy_context *context, fy_problem *problem, const fy_method *method,
                       const fy_filled *filled, fy_outcome *outcome) {
    const json_t *request = filled->request;
    static const char *const envelope_names[] = {"method", "confidence", "units", NULL};
    fy_arena *arena = context->work.arena;
    *outcome = (fy_outcome){.method = method, .in = fy_alloc(arena, 1, method->request.size)};
    fy_decoder decoder = {
        .problem = problem, .most_rows = context->most_rows, .tolerated = envelope_names, .filled = filled};
    bool sound = fy_decode_envelope(problem, request, &outcome->envelope);
    if (!fy_decode(&decoder, &method->request, request, "", outcome->in) || !sound)
        return false;
    fy_deliver_envelope(&outcome->envelope, &method->request, outcome->in);

    for (fy_names table = method->main_table; table && *table && !outcome->main_table; table++) {
        const fy_filled_table *own = fy_filled_table_named(filled, *table);
        if (own ? own->n > 0 : fy_is_sent(json_object_get(request, *table)))
            outcome->main_table = *table;
    }
    for (size_t i = 0; i < decoder.ignored_count; i++)
        decoder.ignored[i] = fy_excerpt(arena, decoder.ignored[i]);
    if (decoder.ignored_count)
        fy_add_caution(arena, &outcome->warnings, "ignored_columns",
                       fy_format(arena, "Columns that this method does not read were ignored: %s.",
                                 fy_list_names(arena, decoder.ignored, decoder.ignored_count, "and")));
    const char *idle = fy_describe_idle_fields(arena, method, filled, outcome->in, context->inherited_field);
    if (idle)
        fy_add_caution(arena, &outcome->warnings, "ignored_fields", idle);
    return true;
}

bool fy_compute(const fy_context *context, fy_problem *problem, fy_outcome *outcome) {
    const fy_method *method = outcome->method;
    fy_work work = fy_attempt(&context->work);
    outcome->result = fy_alloc(work.arena, 1, method->result.size);
    fy_status status = method->run(&work, outcome->in, outcome->result);
    if (status == FY_TIMEOUT)
        return fy_fail_late(problem);
    if (status == FY_REFUSED || work.faults.n) {
        for (size_t i = 0; i < work.faults.n; i++)
            fy_report_fault(problem,
                            fy_refusal_fault(work.arena, method, &work.faults.rows[i], outcome->main_table));
        problem->total += work.faults.dropped;
        return false;
    }
    const char *overflowed = fy_find_overflow(&method->result, outcome->result);
    if (overflowed)
        return fy_fault_at(
            problem, outcome->main_table ? fy_pointer(work.arena, "", outcome->main_table) : "",
            FY_NOT_ESTIMABLE,
            "%s is too large or too small to compute. Check the sizes and units of the inputs.", overflowed);
    for (size_t i = 0; i < work.warnings.n; i++)
        fy_keep_caution(work.arena, &outcome->warnings,
                        fy_caution_from(work.arena, method, &work.warnings.rows[i]));
    return true;
}

void fy_write_outcome(fy_text *out, const fy_outcome *outcome) {
    fy_encode(out, "result", outcome->method, &outcome->method->result, outcome->result);
    fy_write_cautions(out, &outcome->warnings);
}
