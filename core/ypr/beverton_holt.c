#include "core/ypr/beverton_holt.h"

#include "core/base/order.h"
#include "core/ypr/biomass_integral.h"
#include "core/ypr/schedule.h"

/* A stretch of life with one Z. */
typedef struct {
    double start, years, selectivity;
    fy_ypr_integral integral;
    fy_numbers spawning_weights; /* a year apart */
    double first_spawning;       /* years after start */
} piece;

typedef struct {
    const fy_ypr_beverton_holt_in *in;
    FY_TABLE(fy_ypr_band) bands; /* shortest first, each with its selectivity */
    double *band_ages;           /* held within the cohort's life */
    double end, largest_f;
} life_history;

typedef struct {
    const piece *pieces;
    double m, eggs_per_weight; /* of both sexes */
} pieced_life;

static int by_length(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_ypr_band *)left)->min_length,
                              ((const fy_ypr_band *)right)->min_length);
}

static void check(fy_work *work, const fy_ypr_beverton_holt_in *in) {
    if (in->max_age <= in->recruit_age)
        fy_refuse(work, "max_age_too_young", .value = in->max_age, .limit = in->recruit_age);
    if (in->bands.n && fy_given(in->bands.rows[0].selectivity) && fy_given(in->bands.rows[0].f))
        fy_refuse(work, "selectivity_with_f");
    for (size_t i = 0; i < in->bands.n; i++)
        if (in->bands.rows[i].min_length >= in->curve.linf)
            fy_refuse(work, "band_never_reached", .row = i, .value = in->bands.rows[i].min_length,
                      .limit = in->curve.linf);
    if (fy_given(in->fishery.eggs_per_weight) && !fy_given(in->fishery.maturity_age))
        fy_refuse(work, "eggs_without_maturity");
}

static life_history history_of(fy_work *work, const fy_ypr_beverton_holt_in *in) {
    static const fy_ypr_band every_length = {0, 1, FY_NONE};
    life_history life = {.in = in, .end = fy_or(in->max_age, INFINITY), .largest_f = FY_NONE};
    life.bands.n = in->bands.n ? in->bands.n : 1;
    life.bands.rows = fy_sorted(work, in->bands.n ? in->bands.rows : &every_length, life.bands.n,
                                sizeof every_length, by_length);
    life.band_ages = FY_NEW(work, double, life.bands.n);
    for (size_t i = 0; i < life.bands.n; i++)
        life.largest_f = fmax(life.largest_f, life.bands.rows[i].f);
    for (size_t i = 0; i < life.bands.n; i++) {
        fy_ypr_band *band = &life.bands.rows[i];
        band->selectivity = fy_ypr_selectivity(band->selectivity, band->f, life.largest_f);
        life.band_ages[i] = fy_clamp(fy_ypr_age_at(&in->curve, band->min_length), in->recruit_age, life.end);
    }
    return life;
}

static fy_ypr_span piece_of_life(const void *data, size_t index, double full_f, double entry_age) {
    const pieced_life *life = data;
    const piece *part = &life->pieces[index];
    double selectivity = part->start >= entry_age ? part->selectivity : 0;
    double f = full_f * selectivity, z = f + life->m, spawning = 0;
    if (part->spawning_weights.n) {
        double yearly_survival = exp(-z);
        for (size_t j = part->spawning_weights.n; j-- > 0;)
            spawning = part->spawning_weights.rows[j] + yearly_survival * spawning;
        spawning *= exp(-z * part->first_spawning);
    }
    fy_ypr_integrated sum = fy_ypr_integrate(&part->integral, f);
    /* No fish outlive an endless piece, so only the sign of its exposure is read. */
    return (fy_ypr_span){.survival = exp(-z * part->years),
                         .exposure = isinf(part->years) ? selectivity : selectivity * part->years,
                         .yield_slope = selectivity * (sum.biomass - sum.lost),
                         .caught = f * fy_ypr_years_lived(z, part->years),
                         .yield = f * sum.biomass,
                         .mean_biomass = sum.biomass,
                         .fishable_biomass = selectivity * sum.biomass,
                         .spawning_biomass = spawning,
                         .eggs = life->eggs_per_weight * spawning};
}

/* From recruitment to the end of life, at t0, each band and each entry age. */
static fy_numbers cuts_of(fy_work *work, const life_history *life, fy_numbers entry_ages) {
    const fy_ypr_beverton_holt_in *in = life->in;
    double *cuts = FY_NEW(work, double, 3 + life->bands.n + entry_ages.n);
    size_t n = 0;
    cuts[n++] = in->recruit_age;
    cuts[n++] = life->end;
    cuts[n++] = fy_clamp(in->curve.t0, in->recruit_age, life->end);
    for (size_t i = 0; i < life->bands.n; i++)
        cuts[n++] = life->band_ages[i];
    for (size_t i = 0; i < entry_ages.n; i++)
        cuts[n++] = fy_clamp(entry_ages.rows[i], in->recruit_age, life->end);
    return fy_distinct(work, (fy_numbers){cuts, n});
}

static void place_spawnings(fy_work *work, const fy_ypr_beverton_holt_in *in, piece *pieces, size_t n) {
    const double slack = 1e-9; /* a whole age plus spawning_time may round to either side of an end */
    double *weights = FY_NEW(work, double, FY_MAX_AGE + 1), last = fy_or(in->max_age, FY_MAX_AGE);
    piece *part = pieces;
    for (int whole = 0; whole <= FY_MAX_AGE; whole++) {
        double age = whole + in->fishery.spawning_time;
        if (whole < in->fishery.maturity_age || age < in->recruit_age - slack || age > last + slack)
            continue;
        while (part + 1 < pieces + n && part[1].start <= age)
            part++;
        if (part->spawning_weights.n++ == 0) {
            part->spawning_weights.rows = &weights[whole];
            part->first_spawning = fmax(0, age - part->start);
        }
        weights[whole] = fy_ypr_weight_at(&in->curve, age);
    }
}

/* Its stages answer only for these entry ages, since none of them falls within a piece. */
static fy_status cohort_of(fy_work *work, const life_history *life, fy_numbers entry_ages,
                           fy_ypr_cohort *cohort) {
    const fy_ypr_beverton_holt_in *in = life->in;
    fy_numbers cuts = cuts_of(work, life, entry_ages);
    size_t n = cuts.n - 1;
    piece *pieces = FY_NEW(work, piece, n);
    for (size_t i = 0; i < n; i++) {
        piece *part = &pieces[i];
        *part = (piece){.start = cuts.rows[i], .years = cuts.rows[i + 1] - cuts.rows[i]};
        for (size_t band = 0; band < life->bands.n && life->band_ages[band] <= part->start; band++)
            part->selectivity = life->bands.rows[band].selectivity;
        FY_TRY(fy_in_time(work));
        FY_TRY(fy_ypr_prepare_integral(work, &in->curve, in->m, part->start, part->years, &part->integral));
    }
    if (fy_given(in->fishery.maturity_age))
        place_spawnings(work, in, pieces, n);
    pieced_life model = {pieces, in->m, in->fishery.female_fraction * in->fishery.eggs_per_weight};
    *cohort = (fy_ypr_cohort){.n = n,
                              .starts = cuts.rows,
                              .stage = piece_of_life,
                              .model = fy_copy(work->arena, &model, 1, sizeof model),
                              .has_maturity = fy_given(in->fishery.maturity_age),
                              .has_eggs = fy_given(in->fishery.eggs_per_weight)};
    return FY_OK;
}

static size_t pieces_before(const fy_ypr_cohort *cohort, double age) {
    size_t n = 0;
    while (n < cohort->n && cohort->starts[n] < age)
        n++;
    return n;
}

static void tabulate(fy_work *work, const life_history *life, const fy_ypr_plan *plan,
                     const fy_ypr_cohort *cohort, fy_ypr_beverton_holt_out *out) {
    out->bands.n = life->bands.n;
    out->bands.rows = FY_NEW(work, fy_ypr_band_outcome, life->bands.n);
    double f = fy_or(plan->f, 0);
    size_t first = pieces_before(cohort, life->band_ages[0]);
    double abundance = plan->recruits * fy_ypr_live(cohort, 0, first, f, plan->entry_age).survival;
    for (size_t i = 0; i < life->bands.n; i++) {
        size_t end = pieces_before(cohort, i + 1 < life->bands.n ? life->band_ages[i + 1] : life->end);
        fy_ypr_span band = fy_ypr_live(cohort, first, end, f, plan->entry_age);
        double caught = abundance * band.caught, yield = abundance * band.yield;
        out->bands.rows[i] = (fy_ypr_band_outcome){
            life->bands.rows[i].min_length, life->band_ages[i], abundance, caught, yield,
            fy_ratio(yield, caught)};
        abundance *= band.survival;
        first = end;
    }
}

fy_status fy_ypr_beverton_holt(fy_work *work, const fy_ypr_beverton_holt_in *in,
                               fy_ypr_beverton_holt_out *out) {
    check(work, in);
    life_history life = history_of(work, in);
    fy_ypr_plan plan = fy_ypr_plan_of(work, &in->fishery, &in->curve, life.largest_f);
    FY_TRY(fy_verdict(work));

    fy_ypr_cohort cohort;
    FY_TRY(cohort_of(work, &life, (fy_numbers){&plan.entry_age, 1}, &cohort));
    FY_TRY(fy_ypr_curve(work, &plan, &cohort, &out->per_recruit));
    tabulate(work, &life, &plan, &cohort, out);
    if (plan.entry_ages.n)
        FY_TRY(cohort_of(work, &life, plan.entry_ages, &cohort));
    return fy_ypr_grid(work, &plan, &cohort, &out->per_recruit);
}
