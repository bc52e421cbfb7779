#include "api/chain/headline.h"

#include "api/declare.h"
#include "api/json/writer.h"

#include <ctype.h>

/* In the order of preference. */
static const struct {
    const char *field, *label;
} main_numbers[] = {
    {"quota", "Quota"},
    {"msy", "Maximum sustainable yield"},
    {"biomass", "Biomass"},
    {"abundance", "Abundance"},
    {"z", "Total mortality Z"},
    {"m", "Natural mortality M"},
    {"cpue", "Catch per unit of effort"},
    {"current/yield", "Yield"},
    {"reference_points/f_0_1/f", "F0.1"},
    {"f", "Fishing mortality F"},
    {"linf", "Asymptotic length"},
    {"b", "Length-weight exponent"},
    {"at_50", "Half are mature at"},
    {"same_share", "Share recaptured where marked"},
};

enum { MAIN_NUMBERS = sizeof main_numbers / sizeof *main_numbers };

const void *fy_one_number(fy_arena *arena, const fy_reference *reference, const fy_outcome *outcome) {
    fy_found found = fy_follow(arena, reference, outcome);
    const void *leaf = found.n == 1 ? fy_leaf_in(reference, found.rows[0]) : NULL;
    return leaf && fy_given(fy_part_of(leaf, FY_THE_ESTIMATE)) ? leaf : NULL;
}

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
    for (size_t i = 0; i < MAIN_NUMBERS; i++)
        if (try_field(arena, chain, step, main_numbers[i].field))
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
        try_field(problem->arena, chain, &chain->steps[i], "quota");
    for (size_t i = chain->step_count; i-- > 0 && !chain->headline.text;)
        choose_in_step(problem->arena, chain, &chain->steps[i]);
    return true;
}

static const char *label_of(fy_arena *arena, const fy_chain *chain) {
    const fy_reference *headline = &chain->headline;
    const char *field = headline->text + strlen(chain->steps[headline->step].name) + strlen("//result/");
    const char *name = fy_leaf_of(headline)->name;
    for (size_t i = 0; i < MAIN_NUMBERS; i++)
        if (fy_same(main_numbers[i].field, field) || fy_same(main_numbers[i].field, name))
            return main_numbers[i].label;
    char *words = fy_copy_text(arena, name, strlen(name));
    for (char *c = words; (c = strchr(c, '_'));)
        *c = ' ';
    *words = (char)toupper(*words);
    return words;
}

/* A quota has the limits of its allowable catch less the reserve, unless max_change may have set it. */
static fy_estimate limits_in_step(const fy_step *step, const fy_reference *headline, const void *leaf) {
    const fy_slot *slot = fy_leaf_of(headline);
    if (slot->field->kind == FY_ESTIMATE || slot->field->kind == FY_SPREAD)
        return *(const fy_estimate *)leaf;
    fy_slot allowable = fy_slot_named(&step->method->result, "allowable"),
            reserve = fy_slot_named(&step->method->request, "reserve");
    if (headline->hop_count > 1 || !fy_same(slot->name, "quota") || !allowable.field || !reserve.field ||
        json_is_number(json_object_get(step->filled, "max_change")))
        return FY_NO_ESTIMATE;
    const char *whole = (const char *)step->outcome.result + allowable.at;
    double kept = 1 - fy_part_of((const char *)step->outcome.in + reserve.at, FY_THE_ESTIMATE);
    return (fy_estimate){.lower = kept * fy_part_of(whole, FY_ITS_LOWER),
                         .upper = kept * fy_part_of(whole, FY_ITS_UPPER)};
}

void fy_write_headline(fy_text *out, const fy_chain *chain, const fy_spread *resampled) {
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
    fy_open_object(out, "headline");
    fy_write_string(out, "step", step->name);
    fy_write_string(out, "pointer", headline->text);
    fy_write_string(out, "label",
                    chain->headline_label ? chain->headline_label : label_of(out->arena, chain));
    fy_write_string(out, "unit", fy_unit_in_words(out->arena, step, fy_leaf_of(headline)->field));
    fy_write_number(out, "value", fy_part_of(leaf, FY_THE_ESTIMATE));
    fy_write_number(out, "lower", limits.lower);
    fy_write_number(out, "upper", limits.upper);
    fy_write_number(out, "confidence", resampled ? chain->confidence : step->outcome.envelope.confidence);
    fy_write_string(out, "limits_from", !has_limits ? NULL : resampled ? "chain" : "step");
    fy_close_object(out);
}
