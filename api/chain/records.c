#include "api/chain/records.h"

#include "api/analyse.h"
#include "api/json/reader.h"
#include "api/json/writer.h"

/* The revision and files that a step read, or NULL. */
static json_t *sources_of(fy_arena *arena, const fy_step *step) {
    if (!step->selection)
        return json_deep_copy(fy_member(step->grouped_answer, "provenance"));
    fy_text text = {arena};
    fy_open_object(&text, NULL);
    fy_provenance sources = fy_provenance_of(arena, step->selection);
    fy_write_provenance(&text, &sources);
    fy_close_object(&text);
    return fy_reread_json(fy_text_string(&text));
}

static void name_revision(const fy_chain *chain, fy_step *step) {
    if (!fy_given(chain->revision))
        return;
    json_t *records = json_copy(fy_member(step->resolved, "records"));
    json_object_set_new_nocheck(records, "revision", json_real(chain->revision));
    json_object_set_new_nocheck(step->resolved, "records", records);
}

static void keep_revision(const fy_context *context, fy_chain *chain, fy_step *step) {
    chain->revision = json_number_value(json_object_get(sources_of(context->work.arena, step), "revision"));
    name_revision(chain, step);
}

bool fy_run_grouped_step(const fy_context *context, fy_problem *problem, fy_chain *chain, fy_step *step) {
    fy_text answer = {context->work.arena};
    name_revision(chain, step);
    if (!fy_analyse(context, problem, step->method->path, step->resolved, &answer))
        return false;
    step->grouped_answer = fy_reread_json(fy_text_string(&answer));
    keep_revision(context, chain, step);
    return true;
}

bool fy_read_step_records(const fy_context *context, fy_problem *problem, fy_chain *chain, fy_step *step,
                          fy_cautions *warnings) {
    name_revision(chain, step);
    step->selection = fy_select(context, problem, step->method, step->resolved, fy_given(chain->resamples));
    if (!step->selection)
        return false;
    keep_revision(context, chain, step);
    step->tables = fy_fill(problem, step->selection->subset, step->resolved, NULL, warnings);
    step->filled = step->tables ? fy_inline_request(step->method, step->tables) : NULL;
    return step->filled != NULL;
}

bool fy_fills_by_terms(const fy_context *context, const fy_step *step) {
    (void)context;
    for (const fy_term *part = step->request.parts; part < step->request.parts + step->request.part_count;
         part++) {
        const json_t *value = json_object_get(step->resolved, part->name);
        if (!value || !(part->steps | part->sources))
            continue;
        if (fy_fill_depends_on(step->tables, part->name))
            return true;
    }
    return false;
}

void fy_write_chain_files(fy_text *out, const fy_chain *chain) {
    json_t *seen = json_object();
    fy_open_array(out, "files");
    for (const fy_step *step = chain->steps; step < chain->steps + chain->step_count; step++) {
        const json_t *files = json_object_get(sources_of(out->arena, step), "files");
        for (size_t i = 0; i < json_array_size(files); i++) {
            json_t *file = json_array_get(files, i);
            json_object_del(file, "records");
            const char *text = fy_json_text(out->arena, file);
            if (!json_object_get(seen, text))
                fy_write_raw(out, NULL, text);
            json_object_set_new_nocheck(seen, text, json_true());
        }
    }
    fy_close_array(out);
}
