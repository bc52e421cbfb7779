#include "api/records/catches.h"

#include "api/records/join.h"

static bool is_individual(const fy_record *row) {
    return fy_number(row, FY_COL_individual) == 1;
}

/* Whatever follows from the rest: by the area swept, and because no fish weigh nothing. */
static fy_amount completed(fy_amount given, double area) {
    fy_amount all = {fy_or(given.count, given.density * area),
                     fy_or(given.weight, given.biomass_density * area),
                     fy_or(given.density, fy_ratio(given.count, area)),
                     fy_or(given.biomass_density, fy_ratio(given.weight, area))};
    double number = fy_or(all.count, all.density), weight = fy_or(all.weight, all.biomass_density);
    if (fy_or(number, weight) == 0 && fy_or(weight, number) == 0)
        return (fy_amount){0};
    return all;
}

fy_amount fy_amount_of(const fy_reading *reading, const fy_record *row) {
    fy_amount one = {fy_number(row, FY_COL_count), fy_number(row, FY_COL_catch_weight),
                     fy_number(row, FY_COL_density), fy_number(row, FY_COL_biomass_density)};
    double area = row->sample ? fy_number(row->sample, FY_COL_area_swept) : FY_NONE,
           each = fy_number(row, FY_COL_weight);
    if (!fy_given(one.count) && !fy_given(one.density) &&
        (is_individual(row) || reading->counts_fish[row->file->index]))
        one.count = fy_or(fy_ratio(one.weight, each), 1);
    if (!fy_given(one.weight) && !fy_given(one.biomass_density)) {
        one.weight = one.count * each;
        one.biomass_density = one.density * each;
    }
    one = completed(one, area);
    return (fy_amount){one.count * row->alike, one.weight * row->alike, one.density * row->alike,
                       one.biomass_density * row->alike};
}

void fy_add_amount(fy_amount *sum, fy_amount more) {
    sum->count += more.count;
    sum->weight += more.weight;
    sum->density += more.density;
    sum->biomass_density += more.biomass_density;
}

typedef enum { OWN_TOTAL, OWN_FISH, CATCH, FISH, LAYERS } layer;

static layer layer_of(const fy_record *row) {
    if (row->file->kind->bit & FY_HAUL_KINDS)
        return is_individual(row) ? OWN_FISH : OWN_TOTAL;
    return row->file->kind->bit == FY_CATCHES ? CATCH : FISH;
}

static bool has_one_total(fy_problem *problem, fy_records rows, const uint8_t *roles) {
    const fy_record *first = NULL;
    for (size_t i = 0; i < rows.n; i++) {
        const fy_record *row = rows.rows[i];
        if (!(roles[i] & FY_IN_TOTAL) || is_individual(row))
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

/* A file of catches holds totals, of which fish in any other file are a subsample. Within the tow's own file
 * every row is more fish, and fish in a file of their own are again a subsample. */
static void assign_roles(fy_records rows, uint8_t *roles, fy_oddities *oddities) {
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
            oddities->beside_totals += fy_number(rows.rows[i], FY_COL_count) > 1;
    }
}

fy_catches fy_split_by_stage(fy_arena *arena, fy_records rows, uint8_t *roles) {
    enum { MOST_STAGES = 32 };
    const fy_code *stages[MOST_STAGES];
    bool has_total[MOST_STAGES] = {0}, any_fish = false;
    size_t n = 0, sizes[MOST_STAGES] = {0};
    if (rows.n < 2 || !fy_code_of(rows.rows[0], FY_COL_stage))
        return (fy_catches){0};
    assign_roles(rows, roles, &(fy_oddities){0});
    for (size_t i = 0; i < rows.n; i++) {
        const fy_code *stage = fy_code_of(rows.rows[i], FY_COL_stage);
        size_t at = 0;
        while (at < n && stages[at] != stage)
            at++;
        if (!stage || at == MOST_STAGES)
            return (fy_catches){0};
        stages[at] = stage;
        n += at == n;
        sizes[at]++;
        has_total[at] = has_total[at] || (roles[i] & FY_IN_TOTAL);
        any_fish = any_fish || is_individual(rows.rows[i]);
    }
    /* Fish of a stage that has no total are within another stage's. */
    for (size_t at = 0; at < n; at++)
        if (!has_total[at])
            return (fy_catches){0};
    if (n < 2 || !any_fish)
        return (fy_catches){0};
    fy_catches catches = {fy_alloc(arena, n, sizeof(fy_records)), n};
    for (size_t at = 0; at < n; at++) {
        fy_records *own = &catches.rows[at];
        own->rows = fy_alloc_unset(arena, sizes[at], sizeof(fy_record *));
        for (size_t i = 0; i < rows.n; i++)
            if (fy_code_of(rows.rows[i], FY_COL_stage) == stages[at])
                own->rows[own->n++] = rows.rows[i];
    }
    return catches;
}

/* A subsample with no stage is of the selected stage only if the whole catch is. */
static void keep_stage(const fy_reading *reading, const fy_filters *filters, fy_records rows, uint8_t *roles,
                       fy_oddities *oddities) {
    bool whole = true, any = false;
    for (size_t i = 0; i < rows.n; i++) {
        if (!(roles[i] & FY_IN_TOTAL))
            continue;
        bool passes = fy_passes(filters, FY_WITH(stage), rows.rows[i]);
        any |= passes;
        whole &= passes || fy_amount_of(reading, rows.rows[i]).count == 0;
    }
    for (size_t i = 0; i < rows.n; i++) {
        fy_judgement judgement = fy_judge(filters, FY_WITH(stage), rows.rows[i]);
        if (judgement == FY_PASSES || (judgement == FY_UNKNOWN && whole && any && !(roles[i] & FY_IN_TOTAL)))
            continue;
        if (judgement == FY_UNKNOWN && (roles[i] & FY_IN_TOTAL) &&
            fy_amount_of(reading, rows.rows[i]).count != 0)
            oddities->stageless += rows.rows[i]->alike;
        roles[i] = 0;
    }
}

/* The mean weight of a subsample that was weighed whole turns a total weight into a count, or back. */
static void raise_subsample(fy_amount *total, fy_amount subsample, fy_oddities *oddities) {
    double each = subsample.weight > 0 ? fy_ratio(subsample.weight, subsample.count) : FY_NONE;
    fy_amount raised = {fy_or(total->count, total->weight / each), fy_or(total->weight, total->count * each),
                        fy_or(total->density, total->biomass_density / each),
                        fy_or(total->biomass_density, total->density * each)};
    oddities->raised += fy_given(raised.count) != fy_given(total->count) ||
                        fy_given(raised.weight) != fy_given(total->weight) ||
                        fy_given(raised.density) != fy_given(total->density) ||
                        fy_given(raised.biomass_density) != fy_given(total->biomass_density);
    oddities->overdrawn += subsample.count > total->count * (1 + 1e-9);
    *total = raised;
}

bool fy_total_catch(fy_problem *problem, const fy_reading *reading, const fy_filters *filters,
                    fy_records rows, uint8_t *roles, fy_amount *total, fy_oddities *oddities) {
    assign_roles(rows, roles, oddities);
    if (fy_filter_on(filters, FY_COL_stage))
        keep_stage(reading, filters, rows, roles, oddities);
    if (rows.n > 1 && !has_one_total(problem, rows, roles))
        return false;
    fy_amount subsample = {0};
    *total = subsample;
    for (size_t i = 0; i < rows.n; i++)
        if (roles[i] & (FY_IN_TOTAL | FY_DESCRIBES))
            fy_add_amount(roles[i] & FY_IN_TOTAL ? total : &subsample, fy_amount_of(reading, rows.rows[i]));
    if (subsample.count > 0)
        raise_subsample(total, subsample, oddities);
    oddities->weightless +=
        fy_or(total->count, total->density) >= 1 && fy_or(total->weight, total->biomass_density) == 0;
    return true;
}
