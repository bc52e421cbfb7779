#include "api/engine/rules.h"

const char *fy_item_pointer(fy_arena *arena, const char *pointer, size_t index) {
    return fy_format(arena, "%s/%zu", pointer, index);
}

const char *fy_pointer_to(const fy_place *here, const char *name) {
    fy_arena *arena = here->problem->arena;
    const char *parent =
        here->row == FY_NOT_A_ROW ? here->pointer : fy_item_pointer(arena, here->pointer, here->row);
    return fy_pointer(arena, parent, name);
}

static bool sibling_is_sent(const fy_place *here, const char *name) {
    const fy_slot *slot = fy_find_slot(here->slots, name);
    return slot && here->sent[slot - here->slots->rows];
}

static bool has_stand_in(const fy_place *here, const fy_field *field) {
    size_t alternatives = fy_count_names(field->unless), sent = 0;
    for (size_t i = 0; i < alternatives; i++)
        sent += sibling_is_sent(here, field->unless[i]);
    return sent > 0 && (!field->unless_all || sent == alternatives);
}

static void report_empty(const fy_place *here, const fy_slot *slot) {
    fy_fault_at(here->problem, fy_pointer_to(here, slot->name), FY_OUT_OF_RANGE,
                "%s is empty. It needs at least one row.", slot->name);
}

void fy_check_empty_stand_in(const fy_place *here, const fy_slot *slot) {
    for (size_t i = 0; i < here->slots->n; i++) {
        const fy_field *field = here->slots->rows[i].field;
        if (!field->required || here->sent[i] || has_stand_in(here, field))
            continue;
        for (fy_names other = field->unless; other && *other; other++)
            if (strcmp(*other, slot->name) == 0) {
                report_empty(here, slot);
                return;
            }
    }
}

void fy_check_absent(const fy_place *here, const fy_slot *slot, bool is_empty_array) {
    const fy_field *field = slot->field;
    if (has_stand_in(here, field))
        return;
    size_t alternatives = fy_count_names(field->unless);
    const char *joint = field->unless_all ? "and" : "or";
    const char *pointer = fy_pointer_to(here, slot->name);
    if (is_empty_array)
        report_empty(here, slot);
    else if (alternatives)
        fy_fault_at(here->problem, pointer, FY_REQUIRED, "%s is required, or %s in its place.", slot->name,
                    fy_list_names(here->problem->arena, field->unless, alternatives, joint));
    else
        fy_fault_at(here->problem, pointer, FY_REQUIRED, "%s is required. %s", slot->name, field->doc);
}

void fy_check_siblings(const fy_place *here, const fy_slot *slot) {
    for (fy_names other = slot->field->excludes; other && *other; other++)
        if (sibling_is_sent(here, *other)) {
            fy_fault_at(here->problem, fy_pointer_to(here, slot->name), FY_CONFLICT,
                        "%s cannot be given with %s. Leave one out.", slot->name, *other);
            break;
        }
    for (fy_names other = slot->field->needs; other && *other; other++)
        if (!sibling_is_sent(here, *other))
            fy_fault_at(here->problem, fy_pointer_to(here, *other), FY_REQUIRED, "%s is required with %s.",
                        *other, slot->name);
}

bool fy_check_length(fy_problem *problem, const fy_field *field, size_t n, const char *pointer) {
    const char *name = fy_field_name(field), *items = field->kind == FY_ROWS ? "rows" : "numbers";
    if (field->most && (double)n > field->most)
        return fy_fault_at(problem, pointer, FY_TOO_LARGE, "%s has %zu %s; the limit is %.0f.", name, n,
                           items, field->most);
    if (n < field->fewest)
        return fy_fault_at(problem, pointer, FY_OUT_OF_RANGE, "%s needs at least %zu %s.", name,
                           field->fewest, items);
    return true;
}

void fy_report_hole(const fy_place *here, const char *column) {
    fy_fault_at(here->problem, fy_pointer_to(here, column), FY_REQUIRED,
                "%s is missing here, though other rows have it. Give it in every row or in none.", column);
}
