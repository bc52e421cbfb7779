#include "core/growth/survey_sample.h"

#include "core/base/hash.h"
#include "core/base/order.h"
#include "core/numeric/intervals.h"
#include "core/numeric/patchiness.h"
#include "core/numeric/summary.h"

enum { FEW_SETS = 5 };

struct fy_set_sums {
    double raised, residual;
    bool is_touched;
};

/* The distinct labels, in the order in which they were met. */
typedef struct {
    fy_arena *arena;
    FY_LIST(const char *) texts;
    fy_hash_index index;
    const char *sought;
    size_t found;
} labels;

static bool is_sought(const void *data, size_t row) {
    const labels *all = data;
    return strcmp(all->texts.rows[row], all->sought) == 0;
}

static size_t place_of(labels *all, const char *text) {
    if (text == all->sought)
        return all->found;
    all->sought = text;
    all->found =
        fy_find_or_add_row(all->arena, &all->index, fy_hash_bytes(text, strlen(text)), is_sought, all);
    if (all->found == all->texts.n)
        FY_APPEND(all->arena, all->texts) = text;
    return all->found;
}

static int by_text(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

static int by_measurements(const void *left_row, const void *right_row) {
    const fy_sampled_fish *left = left_row, *right = right_row;
    int order = fy_compare_numbers(left->given->age, right->given->age);
    order = order ? order : fy_compare_numbers(left->given->length, right->given->length);
    order = order ? order : left->set - right->set;
    order = order ? order : fy_compare_numbers(left->given->weight, right->given->weight);
    order = order ? order : fy_compare_numbers(left->count, right->count);
    order = order ? order : fy_compare_numbers(left->raised, right->raised);
    return order ? order : fy_compare_labels(left->given->sex, right->given->sex);
}

static bool has_measurements(const fy_survey_fish *fish, unsigned needs) {
    return (!(needs & FY_NEEDS_AGE) || fy_given(fish->age)) && fy_given(fish->length) &&
           (!(needs & FY_NEEDS_WEIGHT) || fy_given(fish->weight));
}

/* Numbers the sets by their labels, so that the order of the rows cannot change a sum. */
static void rank_sets(fy_work *work, const labels *met, fy_survey_sets sets, fy_survey_sample *sample) {
    size_t n = sample->set_count = met->texts.n, *order = FY_ORDER(work, met->texts, by_text);
    int *ranks = FY_NEW(work, int, n);
    sample->sets = sets.n ? FY_NEW(work, const fy_survey_set *, n) : NULL;
    for (size_t i = 0; i < n; i++) {
        ranks[order[i]] = (int)i;
        if (sets.n)
            sample->sets[i] = &sets.rows[order[i]];
    }
    for (fy_sampled_fish *fish = sample->fish.rows; fish < sample->fish.rows + sample->fish.n; fish++)
        fish->set = fish->set == FY_NO_SET ? FY_NO_SET : ranks[fish->set];
    sample->sums = FY_NEW(work, struct fy_set_sums, n);
    sample->touched = FY_NEW(work, int, n);
    sample->rates = FY_NEW(work, double, n);
    sample->catch_t = sets.n ? fy_t(sample->confidence, (double)n - 1) : FY_NONE;
}

static void judge_sets(fy_work *work, const fy_survey_sample *sample) {
    double with_fish = fy_sets_with_fish(sample, sample->fish), unmeasured = 0;
    if (with_fish > 0 && with_fish < FEW_SETS)
        fy_warn(work, "few_sets", .value = with_fish);
    for (size_t i = 0; sample->sets && i < sample->set_count; i++)
        unmeasured += sample->sets[i]->unmeasured;
    if (unmeasured > 0)
        fy_warn(work, "unmeasured_catch", .value = unmeasured, .limit = unmeasured + sample->raised,
                .is_serious = unmeasured > (unmeasured + sample->raised) / 10);
}

fy_status fy_sample_survey(fy_work *work, fy_survey_fishes fish, fy_survey_sets sets, unsigned needs,
                           double confidence, fy_survey_sample *sample) {
    *sample = (fy_survey_sample){{FY_NEW(work, fy_sampled_fish, fish.n)}, .confidence = confidence};
    labels met = {work->arena};
    for (size_t i = 0; i < sets.n; i++)
        place_of(&met, sets.rows[i].sample.text);
    double skipped = 0;
    for (size_t i = 0; i < fish.n; i++) {
        const fy_survey_fish *row = &fish.rows[i];
        skipped += row->count > 0 && !has_measurements(row, needs);
        if (!(row->count > 0) || !has_measurements(row, needs))
            continue;
        int set = row->sample.text ? (int)place_of(&met, row->sample.text) : FY_NO_SET;
        if (sets.n && (set == FY_NO_SET || (size_t)set >= sets.n))
            fy_refuse(work, "unlisted_set", .row = i);
        sample->fish.rows[sample->fish.n++] = (fy_sampled_fish){
            row, row->count, row->count * (row->raising_factor > 0 ? row->raising_factor : 1), 0, set};
    }
    FY_TRY(fy_verdict(work));
    if (!sample->fish.n)
        return fy_refuse(work, "no_fish");
    if (skipped > 0)
        fy_warn(work, "rows_skipped", .value = skipped);
    rank_sets(work, &met, sets, sample);
    sample->fish.rows = FY_SORTED(work, sample->fish, by_measurements);
    fy_fish_total total = fy_total_of_fish(sample->fish);
    sample->count = total.count;
    sample->raised = total.raised;
    judge_sets(work, sample);
    return FY_OK;
}

fy_measured_fish fy_measurements_of(const fy_sampled_fish *fish, fy_survey_fishes given) {
    const fy_survey_fish *row = fish->given;
    return (fy_measured_fish){row->age,    row->length, row->weight,
                              fish->count, row->origin, (size_t)(row - given.rows)};
}

fy_measured_sample fy_all_measurements(fy_work *work, fy_sampled_fishes fish, fy_survey_fishes given) {
    fy_measured_fish *rows = fy_alloc_unset(work->arena, fish.n, sizeof *rows);
    for (size_t i = 0; i < fish.n; i++)
        rows[i] = fy_measurements_of(&fish.rows[i], given);
    return (fy_measured_sample){rows, fish.n};
}

fy_status fy_leave_out_slips(fy_work *work, const fy_screening *screening, fy_survey_fishes given,
                             fy_survey_sample *sample) {
    if (screening->rule != FY_LEAVE_OUT_SLIPS || !screening->found.n)
        return FY_OK;
    size_t kept = 0, next = 0;
    for (size_t i = 0; i < sample->fish.n; i++) {
        fy_sampled_fish fish = sample->fish.rows[i];
        if (next == screening->found.n ||
            fish.given != &given.rows[(size_t)screening->found.rows[next].row]) {
            sample->fish.rows[kept++] = fish;
            continue;
        }
        next++;
        if (sample->sets) {
            fy_survey_set *set = fy_copy(work->arena, sample->sets[fish.set], 1, sizeof *set);
            set->unmeasured += fish.raised;
            sample->sets[fish.set] = set;
        }
    }
    sample->fish.n = kept;
    fy_fish_total total = fy_total_of_fish(sample->fish);
    sample->count = total.count;
    sample->raised = total.raised;
    return kept ? FY_OK : fy_refuse(work, "only_slips");
}

bool fy_are_single_fish(fy_survey_fishes fish) {
    for (size_t i = 0; i < fish.n; i++)
        if (fish.rows[i].sample.text || (fish.rows[i].raising_factor > 0 && fish.rows[i].raising_factor != 1))
            return false;
    return true;
}

/* The 1e-9 keeps a fish of just that length from falling short when its unit was converted. */
fy_sampled_fishes fy_fish_below(fy_sampled_fishes fish, double length) {
    size_t n = 0;
    while (n < fish.n && fish.rows[n].given->length < length * (1 - 1e-9))
        n++;
    return (fy_sampled_fishes){fish.rows, n};
}

fy_sampled_fishes fy_fish_from(fy_sampled_fishes fish, double length) {
    size_t below = fy_fish_below(fish, length).n;
    return (fy_sampled_fishes){fish.rows + below, fish.n - below};
}

fy_fish_total fy_total_of_fish(fy_sampled_fishes fish) {
    fy_fish_total total = {0};
    for (size_t i = 0; i < fish.n; i++) {
        total.count += fish.rows[i].count;
        total.raised += fish.rows[i].raised;
    }
    return total;
}

double fy_scaled_count(const fy_survey_sample *sample, fy_sampled_fishes fish) {
    return fy_total_of_fish(fish).raised * (sample->count / sample->raised);
}

/* What the sampling units say of a mean's error. A unit is a tow or set, or a fish that has none. */
typedef struct {
    double units;
    double squares;          /* Σ e², for a unit's part e of the mean's error */
    double adjusted_squares; /* Σ e²/(1 − h), for its share h of the fish (Bell and McCaffrey 2002) */
    double concentration;    /* Σ h², which is 1 over the effective number of units */
} scatter;

static void add_units(scatter *all, double units, double share, double error) {
    all->units += units;
    all->squares += units * error * error;
    all->adjusted_squares += share < 1 ? units * error * error / (1 - share) : 0;
    all->concentration += units * share * share;
}

typedef struct {
    double mean;
    scatter of_fish, of_units;
    bool by_sets; /* false also if one set caught them all */
} averaged;

static averaged average(const fy_survey_sample *sample, fy_sampled_fishes fish) {
    fy_moments moments = {0};
    for (size_t i = 0; i < fish.n; i++)
        if (fy_given(fish.rows[i].value))
            fy_observe(&moments, fish.rows[i].value, fish.rows[i].raised);
    averaged result = {moments.n > 0 ? moments.mean : FY_NONE};
    size_t sets = 0;
    for (const fy_sampled_fish *row = fish.rows; row < fish.rows + fish.n; row++) {
        if (!fy_given(row->value))
            continue;
        double share = row->raised / moments.n, error = share * (row->value - moments.mean);
        add_units(&result.of_fish, row->count, share / row->count, error / row->count);
        if (row->set == FY_NO_SET) {
            add_units(&result.of_units, row->count, share / row->count, error / row->count);
            continue;
        }
        struct fy_set_sums *sums = &sample->sums[row->set];
        if (!sums->is_touched)
            sample->touched[sets++] = row->set;
        *sums = (struct fy_set_sums){sums->raised + share, sums->residual + error, true};
    }
    for (size_t i = 0; i < sets; i++) {
        struct fy_set_sums *sums = &sample->sums[sample->touched[i]];
        add_units(&result.of_units, 1, sums->raised, sums->residual);
        *sums = (struct fy_set_sums){0};
    }
    result.by_sets = sets > 0 && result.of_units.units >= 2;
    return result;
}

/* That of a ratio of sums (Cochran 1977, ch. 6). For single fish it is s/√n. */
static double se_of(scatter all) {
    return all.units > 1 ? sqrt(all.squares * all.units / (all.units - 1)) : FY_NONE;
}

/* Uneven catches leave fewer degrees of freedom than there are sets. */
static double t_of_sets(scatter all, double confidence) {
    return fy_t(confidence, fy_at_least(1 / all.concentration - 1, 1));
}

fy_estimate fy_survey_mean(const fy_survey_sample *sample, fy_sampled_fishes fish) {
    averaged all = average(sample, fish);
    if (!fy_given(all.mean))
        return FY_NO_ESTIMATE;
    if (!all.by_sets)
        return fy_normal_limits(all.mean, se_of(all.of_fish),
                                fy_t(sample->confidence, all.of_fish.units - 1));
    fy_estimate mean = fy_normal_limits(all.mean, sqrt(all.of_units.adjusted_squares),
                                        t_of_sets(all.of_units, sample->confidence));
    mean.se = se_of(all.of_units);
    return mean;
}

fy_estimate fy_survey_share(const fy_survey_sample *sample, fy_sampled_fishes fish) {
    averaged all = average(sample, fish);
    if (!fy_given(all.mean))
        return FY_NO_ESTIMATE;
    double share = fy_clamp(all.mean, 0, 1), n = 1 / all.of_fish.concentration;
    if (all.by_sets && all.of_units.adjusted_squares > 0)
        n = fy_at_most(share * (1 - share) / all.of_units.adjusted_squares, n);
    fy_estimate limits = fy_wilson(share * n, n,
                                   all.by_sets ? t_of_sets(all.of_units, sample->confidence)
                                               : fy_t(sample->confidence, FY_INFINITE_DF));
    return (fy_estimate){share, all.by_sets ? se_of(all.of_units) : limits.se,
                         fy_at_most(limits.lower, share), fy_at_least(limits.upper, share)};
}

static void add_up_by_set(const fy_survey_sample *sample, fy_sampled_fishes fish) {
    memset(sample->rates, 0, sample->set_count * sizeof *sample->rates);
    for (size_t i = 0; i < fish.n; i++)
        if (fish.rows[i].set != FY_NO_SET)
            sample->rates[fish.rows[i].set] += fish.rows[i].raised;
}

double fy_sets_with_fish(const fy_survey_sample *sample, fy_sampled_fishes fish) {
    double sets = 0;
    add_up_by_set(sample, fish);
    for (size_t i = 0; i < sample->set_count; i++)
        sets += sample->rates[i] > 0;
    return sets;
}

fy_estimate fy_survey_cpue(fy_work *work, const fy_survey_sample *sample, fy_sampled_fishes fish) {
    if (!sample->sets)
        return FY_NO_ESTIMATE;
    if (!fish.n)
        return fy_normal_limits(0, 0, sample->catch_t);
    double share = fy_total_of_fish(fish).raised / sample->raised;
    add_up_by_set(sample, fish);
    for (size_t i = 0; i < sample->set_count; i++)
        sample->rates[i] = (sample->rates[i] + share * sample->sets[i]->unmeasured) / sample->sets[i]->effort;
    fy_moments rates = fy_moments_of(sample->rates, sample->set_count);
    double se = fy_se_of_mean(rates);
    return fy_catch_limits(work, FY_INTERVAL_CALIBRATED, rates.mean, se, sample->catch_t,
                           fy_patchiness_of(sample->rates, sample->set_count, se / rates.mean));
}
