/* Groups of the evidence's rows, and how columns behave within them. */
#include "server/import/doubts/evidence.h"
#include "server/import/words.h"

typedef struct fy_slot_of_row slot;

static void clear_slots(const fy_evidence *evidence) {
    memset(evidence->slots, 0, 2 * evidence->rows * sizeof *evidence->slots);
}

/* Counts the row under its key. The table is never more than half full, so a free slot is always found. */
static const slot *enter(const fy_evidence *evidence, uint64_t key, size_t row) {
    size_t size = 2 * evidence->rows, at = key % size;
    while (evidence->slots[at].count && evidence->slots[at].key != key)
        at = (at + 1) % size;
    slot *found = &evidence->slots[at];
    if (!found->count)
        *found = (slot){key, (uint32_t)row};
    found->count++;
    return found;
}

static uint64_t key_of(const fy_groups *groups, size_t row) {
    return fy_hash_word(1, groups ? groups->first[row] : 0);
}

fy_groups fy_divide(fy_evidence *evidence, const fy_groups *groups, const char *fields) {
    fy_arena *arena = evidence->import->arena;
    size_t rows = evidence->rows;
    fy_groups made = {fy_alloc_unset(arena, rows, sizeof *made.first),
                      fy_alloc(arena, rows, sizeof *made.size)};
    fy_arena_mark mark = fy_mark(arena);
    uint64_t *keys = fy_alloc_unset(arena, rows, sizeof *keys);
    for (size_t i = 0; i < rows; i++)
        keys[i] = key_of(groups, i);
    for (const fy_seen *column = evidence->columns; column < evidence->leftovers; column++)
        if (fy_is_listed(fields, column->feed->field->name))
            for (size_t i = 0; i < rows; i++)
                keys[i] = fy_hash_word(keys[i], column->cells[i].code);
    clear_slots(evidence);
    for (size_t i = 0; i < rows; i++) {
        made.first[i] = enter(evidence, keys[i], i)->row;
        made.count += made.first[i] == i;
        made.size[made.first[i]]++;
    }
    for (size_t i = 0; i < rows; i++)
        made.size[i] = made.size[made.first[i]];
    fy_rewind(arena, mark);
    return made;
}

size_t fy_count_divided(fy_evidence *evidence, const fy_groups *groups, const fy_seen *column) {
    size_t count = 0;
    clear_slots(evidence);
    for (size_t i = 0; i < evidence->rows; i++)
        count += enter(evidence, fy_hash_word(key_of(groups, i), column->cells[i].code), i)->count == 1;
    return count;
}

bool fy_varies_within(const fy_evidence *evidence, const fy_groups *groups, const fy_seen *column) {
    clear_slots(evidence);
    for (size_t i = 0; i < evidence->rows; i++) {
        uint64_t *known = &evidence->slots[groups->first[i]].key, code = column->cells[i].code;
        if (*known && code && *known != code)
            return true;
        *known = *known ? *known : code;
    }
    return false;
}

/* By Welford's updates, with each species' own means. */
fy_power_law fy_fit_power_law(fy_evidence *evidence, const fy_seen *x, const fy_seen *y) {
    size_t freedom = 0;
    double xx = 0, xy = 0, yy = 0;
    clear_slots(evidence);
    for (size_t i = 0; i < evidence->rows; i++) {
        if (!(x->cells[i].number > 0 && y->cells[i].number > 0))
            continue;
        slot *means = &evidence->slots[evidence->species.first[i]];
        double dx = log(x->cells[i].number) - means->x, dy = log(y->cells[i].number) - means->y;
        freedom += means->count++ > 0;
        double share = 1 - 1.0 / means->count;
        means->x += dx / means->count;
        means->y += dy / means->count;
        xx += share * dx * dx;
        xy += share * dx * dy;
        yy += share * dy * dy;
    }
    return xx > 0 && yy > 0 ? (fy_power_law){freedom, xy / xx, xy / sqrt(xx * yy)} : (fy_power_law){0};
}
