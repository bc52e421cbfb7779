#include "api/records/raise/catches.h"

typedef enum { OWN_TOTAL, OWN_FISH, CATCH, FISH, LAYERS } layer;

static layer layer_of(const fy_record *row) {
    if (row->file->kind->bit & FY_HAUL_KINDS)
        return fy_is_individual(row) ? OWN_FISH : OWN_TOTAL;
    return row->file->kind->bit == FY_CATCHES ? CATCH : FISH;
}

static bool has_one_total(fy_problem *problem, fy_records rows, const uint8_t *roles) {
    const fy_record *first = NULL;
    for (size_t i = 0; i < rows.n; i++) {
        const fy_record *row = rows.rows[i];
        if (!(roles[i] & FY_IN_TOTAL) || fy_is_individual(row))
            continue;
        first = first ? first : row;
        for (size_t j = 0; row->file != first->file && rows.rows[j]->file != row->file; j++) {
            const fy_code *stage = fy_code_of(row, FY_COL_stage),
                          *other = fy_code_of(rows.rows[j], FY_COL_stage);
            if ((roles[j] & FY_IN_TOTAL) && (!stage || !other || stage == other))
                return fy_fault_at(
                    problem, FY_AT_RECORDS, FY_CONFLICT,
                    "The catch of one species in %s is given twice, at %s and at %s. Withdraw or "
                    "correct one of those files.",
                    fy_sample_in_words(problem->arena, row->sample),
                    fy_place_in_words(problem->arena, rows.rows[j]), fy_place_in_words(problem->arena, row));
        }
    }
    return true;
}

static fy_columns details_of(const fy_record *row) {
    return row->file->filled & FY_DETAIL_COLUMNS;
}

/* Of two files of fish, one a tally of lengths and the other with weights or ages, the smaller is part of the
 * larger; unless they add up to the catch that was counted. */
static void find_repeats(const fy_reading *reading, fy_records rows, uint8_t *roles,
                         fy_catch_findings *findings) {
    double tallied = 0, detailed = 0, counted = 0;
    fy_columns fewest = FY_ALL_COLUMNS, most = 0;
    for (size_t i = 0; i < rows.n; i++) {
        if (layer_of(rows.rows[i]) == FISH && (rows.rows[i]->file->filled & FY_WITH(length))) {
            fewest &= details_of(rows.rows[i]);
            most |= details_of(rows.rows[i]);
        }
    }
    if (fewest || !most)
        return;
    for (size_t i = 0; i < rows.n; i++)
        *(layer_of(rows.rows[i]) != FISH ? &counted
          : details_of(rows.rows[i])     ? &detailed
                                         : &tallied) += fy_amount_in(reading, rows.rows[i]).count;
    if (tallied + detailed == counted)
        return;
    *(detailed <= tallied ? &findings->within_tally : &findings->larger_than_tally) += 1;
    for (size_t i = 0; i < rows.n; i++)
        if (layer_of(rows.rows[i]) == FISH && (details_of(rows.rows[i]) != 0) == (detailed <= tallied))
            roles[i] = FY_REPEATS;
}

/* A file of catches holds totals, of which fish in any other file are a subsample. Within the tow's own file
 * every row is more fish, and fish in a file of their own are again a subsample. */
static void assign_roles(const fy_reading *reading, fy_records rows, uint8_t *roles,
                         fy_catch_findings *findings) {
    bool has[LAYERS] = {0};
    for (size_t i = 0; i < rows.n; i++)
        has[layer_of(rows.rows[i])] = true;
    bool own_is_total = has[OWN_TOTAL] || !has[CATCH], by_fish_file = has[FISH] && !has[OWN_FISH];
    const uint8_t of_layer[LAYERS] = {
        [OWN_TOTAL] = FY_IN_TOTAL | (by_fish_file ? 0 : FY_DESCRIBES),
        [OWN_FISH] = (own_is_total ? FY_IN_TOTAL : 0) | FY_DESCRIBES,
        [CATCH] = FY_IN_TOTAL | (has[FISH] || has[OWN_FISH] ? 0 : FY_DESCRIBES),
        [FISH] = by_fish_file ? FY_DESCRIBES | (has[OWN_TOTAL] || has[CATCH] ? 0 : FY_IN_TOTAL) : FY_REPEATS,
    };
    for (size_t i = 0; i < rows.n; i++) {
        roles[i] = of_layer[layer_of(rows.rows[i])];
        if (has[OWN_FISH] && layer_of(rows.rows[i]) == OWN_TOTAL)
            findings->beside_totals += fy_number(rows.rows[i], FY_COL_count) > 1;
    }
    if (by_fish_file && rows.n > 1)
        find_repeats(reading, rows, roles, findings);
}

/* Whether totals of several stages share one subsample that gives no stage. It may have been taken by stage.
 */
static bool pools_stages(const fy_reading *reading, fy_records rows, const uint8_t *roles) {
    const fy_code *first = NULL;
    bool has_several = false;
    double total = 0, unstaged = 0;
    for (size_t i = 0; i < rows.n; i++) {
        const fy_code *stage = fy_code_of(rows.rows[i], FY_COL_stage);
        double count = fy_or(fy_amount_in(reading, rows.rows[i]).count, INFINITY);
        if ((roles[i] & FY_IN_TOTAL) && count > 0) {
            first = first ? first : stage;
            has_several |= stage && stage != first;
            total += count;
        } else if (roles[i] == FY_DESCRIBES && !stage) {
            unstaged += count;
        }
    }
    return has_several && unstaged > 0 && unstaged < total;
}

fy_catches fy_split_by_stage(fy_arena *arena, const fy_reading *reading, fy_records rows, uint8_t *roles,
                             fy_catch_findings *findings) {
    enum { MOST_STAGES = 32 };
    const fy_code *stages[MOST_STAGES];
    bool has_total[MOST_STAGES] = {0}, any_fish = false;
    size_t n = 0;
    size_t staged = 0;
    while (staged < rows.n && !fy_code_of(rows.rows[staged], FY_COL_stage))
        staged++;
    if (rows.n < 2 || staged == rows.n)
        return (fy_catches){0};
    assign_roles(reading, rows, roles, &(fy_catch_findings){0});
    findings->stages_pooled += pools_stages(reading, rows, roles);
    for (size_t i = 0; i < rows.n; i++) {
        const fy_code *stage = fy_code_of(rows.rows[i], FY_COL_stage);
        size_t at = 0;
        while (at < n && stages[at] != stage)
            at++;
        if (!stage || at == MOST_STAGES)
            return (fy_catches){0};
        stages[at] = stage;
        n += at == n;

        has_total[at] = has_total[at] || (roles[i] & FY_IN_TOTAL);
        any_fish = any_fish || fy_is_individual(rows.rows[i]);
    }
    /* Fish of a stage that has no total are within another stage's. */
    for (size_t at = 0; at < n; at++)
        if (!has_total[at])
            return (fy_catches){0};
    if (n < 2 || !any_fish)
        return (fy_catches){0};
    fy_catches catches = {fy_alloc(arena, n, sizeof(fy_records)), n};
    for (size_t at = 0; at < n; at++) {

        for (size_t i = 0; i < rows.n; i++)
            if (fy_code_of(rows.rows[i], FY_COL_stage) == stages[at])
                FY_APPEND(arena, catches.rows[at]) = rows.rows[i];
    }
    return catches;
}

/* A subsample with no stage is of the selected stage only if the whole catch is. */
static void keep_stage(const fy_reading *reading, const fy_filters *filters, fy_records rows, uint8_t *roles,
                       fy_catch_findings *findings) {
    bool whole = true, any = false;
    for (size_t i = 0; i < rows.n; i++) {
        if (!(roles[i] & FY_IN_TOTAL))
            continue;
        bool passes = fy_passes(filters, FY_WITH(stage), rows.rows[i]);
        any |= passes;
        whole &= passes || fy_amount_in(reading, rows.rows[i]).count == 0;
    }
    for (size_t i = 0; i < rows.n; i++) {
        fy_judgement judgement = fy_judge(filters, FY_WITH(stage), rows.rows[i]);
        if (judgement == FY_PASSES || (judgement == FY_UNKNOWN && whole && any && !(roles[i] & FY_IN_TOTAL)))
            continue;
        if (judgement == FY_UNKNOWN && (roles[i] & FY_IN_TOTAL) &&
            fy_amount_in(reading, rows.rows[i]).count != 0)
            findings->stageless += rows.rows[i]->alike;
        roles[i] = 0;
    }
}

bool fy_total_catch(fy_problem *problem, const fy_reading *reading, const fy_filters *filters,
                    fy_records rows, uint8_t *roles, fy_amount *total, fy_catch_findings *findings) {
    assign_roles(reading, rows, roles, findings);
    if (fy_filter_on(filters, FY_COL_stage))
        keep_stage(reading, filters, rows, roles, findings);
    if (rows.n > 1 && !has_one_total(problem, rows, roles))
        return false;
    fy_amount subsample = {0}, repeats = {0};
    *total = subsample;
    for (size_t i = 0; i < rows.n; i++)
        if (roles[i])
            fy_add_amount(roles[i] & FY_IN_TOTAL    ? total
                          : roles[i] & FY_DESCRIBES ? &subsample
                                                    : &repeats,
                          fy_amount_in(reading, rows.rows[i]));
    findings->subsample_exceeds_total += subsample.count > total->count * (1 + 1e-9);
    if (subsample.count > 0 || repeats.count > 0)
        findings->raised += fy_raise_subsample(total, subsample.weight > 0 ? subsample : repeats);
    findings->weightless +=
        fy_or(total->count, total->density) >= 1 && fy_or(total->weight, total->biomass_density) == 0;
    return true;
}
