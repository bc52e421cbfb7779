#include "core/growth/length_frequency.h"

#include "core/base/order.h"
#include "core/numeric/joint.h"

#include <strings.h>

enum { MOST_CLASSES = 5000 };

static bool is_one_of(const char *text, const char *const *words) {
    while (*words && strcasecmp(text, *words) != 0)
        words++;
    return *words != NULL;
}

/* 1 for a female, 0 for a male, and otherwise FY_NONE. Agencies differ on what 1 and 2 mean. */
static double read_sex(fy_work *work, fy_label sex) {
    static const char *const female[] = {"f", "female", "females", "♀", NULL},
                             *const male[] = {"m", "male", "males", "♂", NULL},
                             *const unknown[] = {"",         "u", "unk",      "unknown", "i",
                                                 "immature", "j", "juvenile", "?",       NULL};
    if (!sex.text || is_one_of(sex.text, unknown))
        return FY_NONE;
    if (is_one_of(sex.text, female) || is_one_of(sex.text, male))
        return is_one_of(sex.text, female);
    fy_warn(work, "unread_sex", .text = sex.text);
    return FY_NONE;
}

static double median_of(const fy_survey_sample *sample) {
    const fy_sampled_fish *fish = sample->fish.rows, *last = fish + sample->fish.n - 1;
    double half = sample->raised / 2, below = fish->raised;
    while (fish < last && below < half * (1 - 1e-12))
        below += (++fish)->raised;
    bool is_between = fish < last && below <= half * (1 + 1e-12);
    return is_between ? fish[0].given->length / 2 + fish[1].given->length / 2 : fish->given->length;
}

static double class_number(double length, double bin_width) {
    return fy_class_start(length / bin_width, 1);
}

static fy_status fill_classes(fy_work *work, const fy_survey_sample *sample, fy_length_frequency_out *out) {
    double first = class_number(out->min_length, out->bin_width),
           count = class_number(out->max_length, out->bin_width) - first + 1, raised = 0;
    if (!(count <= MOST_CLASSES) || first >= 0x1p52)
        return fy_refuse(work, "too_many_classes", .value = out->max_length, .limit = MOST_CLASSES);
    out->classes.n = (size_t)count;
    out->classes.rows = FY_NEW(work, fy_frequency_class, out->classes.n);
    fy_sampled_fishes fish = {sample->fish.rows};
    for (size_t i = 0; i < out->classes.n; i++) {
        FY_TRY(fy_in_time(work));
        fish = (fy_sampled_fishes){fish.rows + fish.n};
        while (fish.rows + fish.n < sample->fish.rows + sample->fish.n &&
               class_number(fish.rows[fish.n].given->length, out->bin_width) <= first + (double)i)
            raised += fish.rows[fish.n++].raised;
        out->classes.rows[i] = (fy_frequency_class){(first + (double)i) * out->bin_width,
                                                    fy_scaled_count(sample, fish),
                                                    fy_total_of_fish(fish).raised / sample->raised,
                                                    raised / sample->raised,
                                                    fy_survey_share(sample, fish),
                                                    fy_survey_cpue(work, sample, fish)};
    }
    return FY_OK;
}

fy_status fy_length_frequency(fy_work *work, const fy_length_frequency_in *in, fy_length_frequency_out *out) {
    fy_survey_sample sample;
    FY_TRY(fy_sample_survey(work, in->fish, in->sets, FY_NEEDS_LENGTH, in->confidence, &sample));
    fy_screening screening = {in->slips, .code = "outlying_length"};
    fy_screen_longest(work, &screening, fy_all_measurements(work, sample.fish, in->fish));
    FY_TRY(fy_leave_out_slips(work, &screening, in->fish, &sample));
    fy_sampled_fish *fish = sample.fish.rows;
    for (size_t i = 0; i < sample.fish.n; i++)
        fish[i].value = fish[i].given->length;
    *out = (fy_length_frequency_out){.count = sample.count,
                                     .bin_width =
                                         fy_or(in->bin_width, fy_mm_per(in->units.length) == 1 ? 10 : 1),
                                     .mean_length = fy_survey_mean(&sample, sample.fish),
                                     .median_length = median_of(&sample),
                                     .min_length = fish[0].value,
                                     .max_length = fish[sample.fish.n - 1].value,
                                     .cpue = fy_survey_cpue(work, &sample, sample.fish)};
    out->mean_length.lower = fy_at_least(out->mean_length.lower, 0);
    for (size_t i = 0; i < sample.fish.n; i++) {
        fish[i].value = read_sex(work, fish[i].given->sex);
        out->sexed += fy_given(fish[i].value) ? fish[i].count : 0;
    }
    out->female = fy_survey_share(&sample, sample.fish);
    out->slips = fy_report_slips(work, &screening);
    return fill_classes(work, &sample, out);
}

void fy_draw_length_frequency(fy_work *work, const fy_length_frequency_in *in, fy_length_frequency_out *out,
                              uint64_t seed) {
    fy_random random = fy_random_stream(seed, 0);
    double of_sex = fy_named_deviate(seed, "female"), of_catch = fy_named_deviate(seed, "cpue");
    fy_draw_estimate(&out->mean_length, FY_DOMAIN_POSITIVE, fy_named_deviate(seed, "mean_length"));
    fy_draw_estimate(&out->female, FY_DOMAIN_SHARE, of_sex);
    const double *deviates =
        fy_deviates_of_parts(work, FY_ESTIMATE_COLUMN(out->classes, female), of_sex, &random);
    for (size_t i = 0; i < out->classes.n; i++)
        fy_draw_estimate(&out->classes.rows[i].female, FY_DOMAIN_SHARE, deviates[i]);
    fy_estimate_column rates = FY_ESTIMATE_COLUMN(out->classes, cpue);
    if (in->sets.n)
        fy_draw_total(&out->cpue, of_catch, rates, fy_deviates_of_parts(work, rates, of_catch, &random));
}
