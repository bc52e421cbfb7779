#include "core/growth/size_structure.h"

#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"

enum { FEW_FISH = 20 };

static fy_estimate index_at(const fy_survey_sample *sample, fy_sampled_fishes stock, double length) {
    if (!fy_given(length))
        return FY_NO_ESTIMATE;
    size_t shorter = fy_fish_below(stock, length).n;
    for (size_t i = 0; i < stock.n; i++)
        stock.rows[i].value = i >= shorter;
    return fy_scale(fy_survey_share(sample, stock), 100);
}

/* A published trophy length is at least 74% of the world record, so no fish is 1.5 times as long. */
static fy_status screen_giants(fy_work *work, const fy_size_structure_in *in, double trophy_length,
                               fy_survey_sample *sample, fy_size_structure_out *out) {
    fy_sampled_fishes giants = fy_fish_from(sample->fish, fy_or(1.5 * trophy_length, INFINITY));
    fy_screening screening = {in->slips, .code = "implausible_length", .examined = sample->count};
    for (size_t i = 0; i < giants.n; i++) {
        fy_measured_fish giant = fy_measurements_of(&giants.rows[i], in->fish);
        fy_note_slip(work, &screening, &giant, FY_NEEDS_LENGTH);
    }
    out->slips = fy_report_slips(work, &screening);
    return fy_leave_out_slips(work, &screening, in->fish, sample);
}

fy_status fy_size_structure(fy_work *work, const fy_size_structure_in *in, fy_size_structure_out *out) {
    fy_class_lengths lengths = in->lengths;
    *out = (fy_size_structure_out){0};
    if (in->choice.species.text) {
        const fy_published_classes *published = fy_choose_size_classes(work, &in->choice);
        if (!published)
            return FY_REFUSED;
        lengths = fy_published_class_lengths(published, in->units.length);
        out->standard = published->standard;
    }
    fy_survey_sample sample;
    fy_size_classes classes;
    FY_TRY(fy_sample_survey(work, in->fish, in->sets, FY_NEEDS_LENGTH, in->confidence, &sample));
    if (out->standard.species)
        FY_TRY(screen_giants(work, in, lengths.trophy_length, &sample, out));
    FY_TRY(fy_sort_into_size_classes(work, lengths, sample.fish, &classes));
    out->classes.rows = FY_NEW(work, fy_counted_class, classes.n);
    for (const fy_size_class *one = classes.rows; one < classes.rows + classes.n; one++)
        out->classes.rows[out->classes.n++] =
            (fy_counted_class){one->min_length, one->name, fy_scaled_count(&sample, one->fish),
                               fy_survey_cpue(work, &sample, one->fish)};

    fy_sampled_fishes stock = fy_fish_from(sample.fish, lengths.stock_length);
    out->count = fy_scaled_count(&sample, stock);
    out->measured = sample.count;
    out->psd = index_at(&sample, stock, lengths.quality_length);
    out->psd_preferred = index_at(&sample, stock, lengths.preferred_length);
    out->psd_memorable = index_at(&sample, stock, lengths.memorable_length);
    out->psd_trophy = index_at(&sample, stock, lengths.trophy_length);
    out->cpue = fy_survey_cpue(work, &sample, sample.fish);
    out->stock_cpue = fy_survey_cpue(work, &sample, stock);

    double examined = fy_total_of_fish(stock).count;
    if (!stock.n)
        fy_warn(work, "no_stock_fish", .limit = lengths.stock_length);
    else if (examined < FEW_FISH)
        fy_warn(work, "few_fish", .value = examined);
    return FY_OK;
}

void fy_draw_size_structure(fy_work *work, const fy_size_structure_in *in, fy_size_structure_out *out,
                            uint64_t seed) {
    fy_random random = fy_random_stream(seed, 0);
    fy_estimate *indices[] = {&out->psd, &out->psd_preferred, &out->psd_memorable, &out->psd_trophy};
    double deviate = 0, wider = FY_NONE, most = 100;
    for (size_t i = 0; i < sizeof indices / sizeof(fy_estimate *); i++) {
        double share = indices[i]->estimate / 100;
        if (!fy_given(share))
            continue;
        deviate =
            fy_correlated_deviate(deviate, sqrt(fy_ratio(share * (1 - wider), wider * (1 - share))), &random);
        wider = share;
        most = fy_at_most(100 * fy_value_at_deviate(share, indices[i]->se / 100, FY_DOMAIN_SHARE, deviate),
                          most);
        fy_move_estimate(indices[i], most);
    }
    if (!in->sets.n)
        return;
    fy_estimate_column rates = FY_ESTIMATE_COLUMN(out->classes, cpue);
    double of_catch = fy_named_deviate(seed, "cpue"), of_stock = 0;
    fy_draw_total(&out->cpue, of_catch, rates, fy_deviates_of_parts(work, rates, of_catch, &random));
    for (size_t i = 1; i < rates.n; i++)
        of_stock += fy_estimate_in(rates, i)->estimate;
    fy_move_estimate(&out->stock_cpue, of_stock);
}
