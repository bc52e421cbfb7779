#include "core/growth/growth_index.h"

#include "core/base/tally.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"

static void compare_with_standard(fy_compared_age *age) {
    fy_estimate length = age->length;
    double standard = age->standard;
    age->difference = age->ratio = FY_NO_ESTIMATE;
    if (!fy_given(standard))
        return;
    age->difference = (fy_estimate){length.estimate - standard, length.se, length.lower - standard,
                                    length.upper - standard};
    age->ratio = fy_scale(length, 1 / standard);
}

/* With Welch's degrees of freedom, since each age has its own variance. */
static fy_estimate index_of_single_fish(const fy_growth_index_out *out, double confidence) {
    double index = 0, variance = 0, over_df = 0;
    for (const fy_compared_age *age = out->ages.rows; age < out->ages.rows + out->ages.n; age++) {
        if (!age->used)
            continue;
        double part = fy_square(age->length.se / out->ages_used);
        index += age->difference.estimate / out->ages_used;
        variance += part;
        over_df += part * part / (age->count - 1);
    }
    return fy_normal_limits(index, sqrt(variance),
                            fy_t(confidence, over_df > 0 ? variance * variance / over_df : 1));
}

/* Each fish is given its part of the index's error, and a weight by which every age counts alike. The error
 * of their mean then takes in what the ages of one set have in common. */
static fy_estimate index_of_sets(const fy_survey_sample *sample, const fy_sampled_fishes *of_age,
                                 const fy_growth_index_out *out, double index) {
    for (size_t i = 0; i < out->ages.n; i++) {
        const fy_compared_age *age = &out->ages.rows[i];
        double raised = fy_total_of_fish(of_age[i]).raised;
        for (fy_sampled_fish *fish = of_age[i].rows; fish < of_age[i].rows + of_age[i].n; fish++) {
            fish->raised /= raised;
            fish->value = age->used ? index + fish->given->length - age->length.estimate : FY_NONE;
        }
    }
    fy_estimate mean = fy_survey_mean(sample, sample->fish);
    return (fy_estimate){index, mean.se, fy_at_most(mean.lower, index), fy_at_least(mean.upper, index)};
}

static fy_sampled_fishes *compare_ages(fy_work *work, const fy_growth_index_in *in,
                                       const fy_survey_sample *sample, fy_growth_index_out *out) {
    fy_tally standards = {work->arena};
    for (size_t i = 0; i < in->standard.n; i++)
        *fy_tally_at(&standards, in->standard.rows[i].age, 0, 0) = in->standard.rows[i].length;
    FY_LIST(fy_sampled_fishes) of_age = {0};
    for (fy_sampled_fish *fish = sample->fish.rows; fish < sample->fish.rows + sample->fish.n; fish++) {
        if (fish == sample->fish.rows || fish->given->age != fish[-1].given->age)
            FY_APPEND(work->arena, of_age) = (fy_sampled_fishes){fish};
        of_age.rows[of_age.n - 1].n++;
        fish->value = fish->given->length;
    }
    out->ages.rows = FY_NEW(work, fy_compared_age, of_age.n);
    out->ages.n = of_age.n;
    for (size_t i = 0; i < of_age.n; i++) {
        fy_compared_age *age = &out->ages.rows[i];
        *age = (fy_compared_age){of_age.rows[i].rows->given->age, fy_total_of_fish(of_age.rows[i]).count,
                                 fy_survey_mean(sample, of_age.rows[i])};
        const double *standard = fy_tally_find(&standards, age->age, 0, 0);
        age->length.lower = fy_at_least(age->length.lower, 0);
        age->standard = standard ? *standard : FY_NONE;
        age->used = standard && age->count >= in->min_fish;
        compare_with_standard(age);
        out->ages_used += age->used;
        out->count += age->used ? age->count : 0;
        if (!standard && age->count >= in->min_fish)
            fy_warn(work, "age_without_standard", .value = age->age);
    }
    return of_age.rows;
}

static void doubt_ratios(fy_work *work, const fy_growth_index_out *out) {
    for (const fy_compared_age *age = out->ages.rows; age < out->ages.rows + out->ages.n; age++)
        if (age->used && (age->ratio.estimate > 2.2 || age->ratio.estimate < 1 / 2.2))
            fy_warn(work, "far_from_standard", .value = age->age, .limit = age->ratio.estimate);
}

fy_status fy_growth_index(fy_work *work, const fy_growth_index_in *in, fy_growth_index_out *out) {
    fy_survey_sample sample;
    FY_TRY(fy_sample_survey(work, in->fish, (fy_survey_sets){0}, FY_NEEDS_AGE | FY_NEEDS_LENGTH,
                            in->confidence, &sample));
    fy_screening screening = {in->slips};
    fy_screen_lengths_at_age(work, &screening, fy_all_measurements(work, sample.fish, in->fish));
    FY_TRY(fy_leave_out_slips(work, &screening, in->fish, &sample));
    *out = (fy_growth_index_out){.slips = fy_report_slips(work, &screening)};
    const fy_sampled_fishes *of_age = compare_ages(work, in, &sample, out);
    if (out->ages_used == 0)
        return fy_refuse(work, "no_age_to_compare", .value = in->min_fish);
    out->growth_index = index_of_single_fish(out, in->confidence);
    if (fy_sets_with_fish(&sample, sample.fish) > 1 && fy_given(out->growth_index.se))
        out->growth_index = index_of_sets(&sample, of_age, out, out->growth_index.estimate);
    doubt_ratios(work, out);
    return FY_OK;
}

void fy_draw_growth_index(fy_work *work, const fy_growth_index_in *in, fy_growth_index_out *out,
                          uint64_t seed) {
    (void)in;
    fy_random random = fy_random_stream(seed, 0);
    double deviate = fy_named_deviate(seed, "growth_index"), *weights = FY_NEW(work, double, out->ages.n);
    for (size_t i = 0; i < out->ages.n; i++)
        weights[i] = out->ages.rows[i].used ? out->ages.rows[i].length.se : 0;
    const double *deviates = fy_deviates_given(work, weights, out->ages.n, deviate, &random);
    fy_draw_estimate(&out->growth_index, FY_DOMAIN_SIGNED, deviate);
    for (size_t i = 0; i < out->ages.n; i++) {
        fy_draw_estimate(&out->ages.rows[i].length, FY_DOMAIN_POSITIVE, deviates[i]);
        compare_with_standard(&out->ages.rows[i]);
    }
}
