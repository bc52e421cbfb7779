#include "core/growth/relative_weight.h"

#include "core/numeric/joint.h"

enum { LEAST_LIKELY = 30, GREATEST_LIKELY = 200, FEW_FISH = 10 };

static fy_status choose_equation(fy_work *work, const fy_relative_weight_in *in,
                                 fy_relative_weight_out *out) {
    fy_weight_equation *equation = &out->equation;
    *equation = in->equation;
    equation->quadratic = fy_or(equation->quadratic, 0);
    if (in->choice.species.text) {
        const fy_published_weight *row = fy_choose_standard_weight(work, &in->choice);
        if (!row)
            return FY_REFUSED;
        out->standard = row->standard;
        *equation = (fy_weight_equation){
            row->intercept, row->slope, row->quadratic,
            fy_or(equation->min_length, fy_published_length(row->mm[0], row->inches[0], in->units.length)),
            fy_or(equation->max_length, fy_published_length(row->mm[1], row->inches[1], in->units.length))};
    }
    if (equation->max_length < equation->min_length)
        return fy_refuse(work, "range_reversed", .value = equation->max_length,
                         .limit = equation->min_length);
    return FY_OK;
}

/* The two tables do not have the same groups, so a group that has no classes gets the species' usual ones. */
static fy_class_lengths choose_classes(const fy_work *work, const fy_relative_weight_in *in) {
    if (fy_given(in->lengths.stock_length) || !in->choice.species.text)
        return in->lengths;
    fy_work unheard = fy_attempt(work);
    fy_standard_choice choice = in->choice;
    const fy_published_classes *published = fy_choose_size_classes(&unheard, &choice);
    choice.standard_group = NULL;
    published = published ? published : fy_choose_size_classes(&unheard, &choice);
    return published ? fy_published_class_lengths(published, in->units.length) : in->lengths;
}

static void weigh_against_standard(const fy_weight_equation *equation, fy_units units,
                                   fy_sampled_fishes fish) {
    double grams = 1000 * fy_kg_per(units.weight), mm = fy_mm_per(units.length), standard = FY_NONE;
    for (size_t i = 0; i < fish.n; i++) {
        const fy_survey_fish *given = fish.rows[i].given;
        if (i == 0 || given->length != fish.rows[i - 1].given->length) {
            double x = log10(given->length * mm);
            standard = exp(M_LN10 * (equation->intercept + (equation->slope + equation->quadratic * x) * x));
        }
        fish.rows[i].value = fy_or(100 * given->weight * grams / standard, INFINITY);
    }
}

static void weigh_against_cube(fy_units units, fy_sampled_fishes fish) {
    double grams = 1000 * fy_kg_per(units.weight), mm = fy_mm_per(units.length);
    for (size_t i = 0; i < fish.n; i++) {
        double length = fish.rows[i].given->length * mm;
        fish.rows[i].value =
            fy_or(1e5 * fish.rows[i].given->weight * grams / (length * length * length), INFINITY);
    }
}

static fy_sampled_fishes fish_in_range(fy_sampled_fishes all, const fy_weight_equation *equation) {
    fy_sampled_fishes fish = fy_fish_from(all, fy_or(equation->min_length, 0));
    while (fish.n && fish.rows[fish.n - 1].given->length > equation->max_length * (1 + 1e-9))
        fish.n--;
    return fish;
}

/* It leaves each fish that is in range with its relative weight. */
static fy_status screen_weights(fy_work *work, const fy_relative_weight_in *in, fy_survey_sample *sample,
                                fy_relative_weight_out *out) {
    fy_sampled_fishes fish = fish_in_range(sample->fish, &out->equation);
    fy_screening screening = {in->slips, .code = "implausible_weight",
                              .examined = fy_total_of_fish(fish).count};
    FY_LIST(fy_unlikely_fish) listed = {0};
    weigh_against_standard(&out->equation, in->units, fish);
    for (const fy_sampled_fish *row = fish.rows; row < fish.rows + fish.n; row++) {
        if (row->value >= LEAST_LIKELY && row->value <= GREATEST_LIKELY)
            continue;
        fy_measured_fish slip = fy_measurements_of(row, in->fish);
        fy_note_slip(work, &screening, &slip, FY_NEEDS_WEIGHT);
        FY_APPEND(work->arena, listed) =
            (fy_unlikely_fish){(double)slip.row, slip.origin, slip.length, slip.weight, row->value};
    }
    out->outliers.rows = listed.rows;
    out->outliers.n = fy_report_slips(work, &screening).n;
    if (in->slips == FY_LEAVE_OUT_SLIPS && fish.n && listed.n == fish.n)
        return fy_refuse(work, "only_slips");
    return fy_leave_out_slips(work, &screening, in->fish, sample);
}

static fy_estimate mean_of(const fy_survey_sample *sample, fy_sampled_fishes fish) {
    fy_estimate mean = fy_survey_mean(sample, fish);
    mean.lower = fy_at_least(mean.lower, 0);
    return mean;
}

fy_status fy_relative_weight(fy_work *work, const fy_relative_weight_in *in, fy_relative_weight_out *out) {
    *out = (fy_relative_weight_out){0};
    FY_TRY(choose_equation(work, in, out));
    fy_survey_sample sample;
    FY_TRY(fy_sample_survey(work, in->fish, (fy_survey_sets){0}, FY_NEEDS_LENGTH | FY_NEEDS_WEIGHT,
                            in->confidence, &sample));
    FY_TRY(screen_weights(work, in, &sample, out));
    fy_sampled_fishes fish = fish_in_range(sample.fish, &out->equation);
    if (!fish.n)
        return fy_refuse(work, "none_in_range", .value = fy_or(out->equation.min_length, 0));
    out->count = fy_total_of_fish(fish).count;
    out->outside_range = fish.n < sample.fish.n ? sample.count - out->count : 0;
    fy_size_classes classes;
    FY_TRY(fy_sort_into_size_classes(work, choose_classes(work, in), fish, &classes));

    out->relative_weight = mean_of(&sample, fish);
    out->classes.rows = FY_NEW(work, fy_weighed_class, classes.n);
    for (const fy_size_class *one = classes.rows; one < classes.rows + classes.n; one++)
        out->classes.rows[out->classes.n++] = (fy_weighed_class){
            one->min_length, one->name, fy_total_of_fish(one->fish).count, mean_of(&sample, one->fish)};

    weigh_against_cube(in->units, fish);
    out->condition = mean_of(&sample, fish);
    for (size_t i = 0; i < classes.n; i++)
        out->classes.rows[i].condition = mean_of(&sample, classes.rows[i].fish);

    if (out->outside_range > 0)
        fy_warn(work, "outside_range", .value = out->outside_range);
    if (out->count < FEW_FISH)
        fy_warn(work, "few_fish", .value = out->count);
    return FY_OK;
}

void fy_draw_relative_weight(fy_work *work, const fy_relative_weight_in *in, fy_relative_weight_out *out,
                             uint64_t seed) {
    (void)in;
    fy_random random = fy_random_stream(seed, 0);
    double deviate = fy_named_deviate(seed, "relative_weight"),
           *weights = FY_NEW(work, double, out->classes.n);
    for (size_t i = 0; i < out->classes.n; i++)
        weights[i] = out->classes.rows[i].count * out->classes.rows[i].relative_weight.se;
    const double *deviates = fy_deviates_given(work, weights, out->classes.n, deviate, &random);
    fy_draw_estimate(&out->relative_weight, FY_DOMAIN_POSITIVE, deviate);
    fy_draw_estimate(&out->condition, FY_DOMAIN_POSITIVE, deviate);
    for (size_t i = 0; i < out->classes.n; i++) {
        fy_draw_estimate(&out->classes.rows[i].relative_weight, FY_DOMAIN_POSITIVE, deviates[i]);
        fy_draw_estimate(&out->classes.rows[i].condition, FY_DOMAIN_POSITIVE, deviates[i]);
    }
}
