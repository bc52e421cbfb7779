#include "api/chain/headline.h"

#include "api/json/writer.h"
#include "api/labels.h"
#include "api/registry.h"

static bool try_field(fy_arena *arena, fy_chain *chain, const fy_step *step, const char *field) {
    fy_reference found;
    if (!fy_read_reference(&(fy_problem){arena}, chain, chain->step_count,
                           fy_format(arena, "/%s/result/%s", step->name, field), "", &found) ||
        !fy_is_numeric(fy_leaf_of(&found)->field) || !fy_one_number(arena, &found, &step->outcome))
        return false;
    chain->headline = found;
    return true;
}

static void choose_in_step(fy_arena *arena, fy_chain *chain, const fy_step *step) {
    for (fy_names name = fy_find_endpoint(step->method->path)->headline; name && *name; name++)
        if (try_field(arena, chain, step, *name))
            return;
    fy_slots slots;
    fy_open_shape(&step->method->result, &slots);
    for (size_t i = 0; i < slots.n; i++)
        if (slots.rows[i].field->kind == FY_ESTIMATE && try_field(arena, chain, step, slots.rows[i].name))
            return;
}

bool fy_choose_headline(fy_problem *problem, fy_chain *chain) {
    const fy_reference *named = &chain->headline;
    if (named->text)
        return fy_one_number(problem->arena, named, &chain->steps[named->step].outcome) ||
               fy_fault_at(problem, "/headline", FY_NOT_ESTIMABLE,
                           "%s is null, or is not in exactly one row.", named->text);
    for (size_t i = chain->step_count; i-- > 0 && !chain->headline.text;)
        if (fy_find_endpoint(chain->steps[i].method->path)->concludes)
            choose_in_step(problem->arena, chain, &chain->steps[i]);
    for (size_t i = chain->step_count; i-- > 0 && !chain->headline.text;)
        choose_in_step(problem->arena, chain, &chain->steps[i]);
    return true;
}

static fy_estimate limits_in_step(const fy_step *step, const fy_reference *headline, const void *leaf) {
    const fy_slot *slot = fy_leaf_of(headline);
    if (slot->field->kind == FY_ESTIMATE || slot->field->kind == FY_SPREAD)
        return *(const fy_estimate *)leaf;
    const fy_endpoint *endpoint = fy_find_endpoint(step->method->path);
    if (!endpoint->headline_limits || headline->hop_count > 1 || !fy_same(slot->name, *endpoint->headline))
        return FY_NO_ESTIMATE;
    return endpoint->headline_limits(step->method, step->outcome.in, step->outcome.result);
}

void fy_write_headline(fy_text *out, const fy_chain *chain, const fy_spread *resampled, size_t doubts) {
    const fy_reference *headline = &chain->headline;
    if (!headline->text) {
        fy_write_null(out, "headline");
        return;
    }
    const fy_step *step = &chain->steps[headline->step];
    const void *leaf = fy_one_number(out->arena, headline, &step->outcome);
    fy_estimate limits = resampled ? (fy_estimate){.lower = resampled->lower, .upper = resampled->upper}
                                   : limits_in_step(step, headline, leaf);
    bool has_limits = fy_given(limits.lower) || fy_given(limits.upper);
    const char *path = headline->text + strlen(step->name) + strlen("//result/");
    const char *label =
        fy_name_in_words(out->arena, fy_listed_label(path) ? path : fy_leaf_of(headline)->name);
    fy_open_object(out, "headline");
    fy_write_string(out, "step", step->name);
    fy_write_string(out, "pointer", headline->text);
    fy_write_string(out, "label", chain->headline_label ? chain->headline_label : label);
    fy_write_string(
        out, "unit",
        fy_unit_in_words(out->arena, fy_leaf_of(headline)->field, &step->units, step->quota_in_fish));
    fy_write_number(out, "value", fy_part_of(leaf, FY_THE_ESTIMATE));
    fy_write_number(out, "lower", limits.lower);
    fy_write_number(out, "upper", limits.upper);
    fy_write_number(out, "confidence", resampled ? chain->confidence : step->outcome.envelope.confidence);
    fy_write_string(out, "limits_from", !has_limits ? NULL : resampled ? "chain" : "step");
    fy_write_number(out, "doubts", (double)doubts);
    fy_close_object(out);
}
