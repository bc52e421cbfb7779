#include "api/chain/partial_risk.h"

static bool gives_risk(const fy_shape *shape, const char *base) {
    fy_slots slots;
    fy_open_shape(shape, &slots);
    bool found = false;
    for (const fy_slot *slot = slots.rows; slot < slots.rows + slots.n && !found; slot++) {
        if (slot->field->is_risk)
            found = fy_given(fy_part_of(base + slot->at, FY_THE_ESTIMATE));
        else if (slot->field->kind == FY_ROWS && fy_table_at(base + slot->at).n)
            found = gives_risk(&slot->field->shape, fy_table_at(base + slot->at).rows);
    }
    return found;
}

void fy_warn_of_partial_risk(fy_arena *arena, fy_cautions *warnings, const fy_step *step,
                             const fy_set *sources_of_field, fy_stated_errors stated) {
    const char *exact[FY_MAX_SLOTS];
    size_t n = 0;
    for (size_t i = 0; i < step->request.part_count && n < FY_MAX_SLOTS; i++)
        if (sources_of_field[i] && !fy_has_stated_error(step, stated, step->request.parts[i].name))
            exact[n++] = step->request.parts[i].name;
    if (n && gives_risk(&step->method->result, step->outcome.result))
        fy_add_caution(
            arena, warnings, "partial_risk",
            fy_format(arena,
                      "The risks of step %s carry only the errors that its own request states. They take "
                      "%s as exact, though earlier steps or a $value make %s uncertain, so the true risks "
                      "may differ. The assessment's limits of the quota do carry that error.",
                      step->name, fy_list_names(arena, exact, n, "and"), n > 1 ? "them" : "it"));
}
