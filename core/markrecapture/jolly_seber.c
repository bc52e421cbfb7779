#include "core/markrecapture/jolly_seber.h"

#include "core/markrecapture/abundance.h"
#include "core/numeric/joint.h"

/* What one sample gives by itself. FY_NONE spreads from here to all that needs it. */
typedef struct {
    double marks, abundance; /* M and N */
    double marks_after;      /* G, once the sample is released */
    double marks_variance;   /* W */
    double abundance_variance;
    double release_error;  /* Uh/G, the squared cv of G */
    double share_variance; /* Q, the part of var N that comes from the marked share */
} moment;

static moment moment_of(const fy_capture_tally *tally, bool is_last) {
    double n = tally->count, m = tally->recaptured, released = tally->released;
    double unseen = is_last ? FY_NONE : (released + 1) * tally->missed / (tally->seen_later + 1);
    double marks = m + unseen, after = unseen + released;
    double abundance = m > 0 ? fy_at_least(marks * ((n + 1) / (m + 1)), n) : FY_NONE;
    double h = fy_ratio(1, tally->seen_later) - fy_ratio(1, released);
    double q = fy_ratio((abundance - n) * (abundance - marks), m);
    return (moment){.marks = marks,
                    .abundance = abundance,
                    .marks_after = after,
                    .marks_variance = unseen * after * h,
                    .abundance_variance = fy_ratio(abundance * (abundance - n) * after * h, marks) + q,
                    .release_error = fy_ratio(unseen * h, after),
                    .share_variance = q};
}

static void estimate_change(const moment *now, const moment *next, double t, fy_jolly_seber_sample *row) {
    double released = row->tally.released, uncaught = now->abundance - row->tally.count;
    double phi = fy_ratio(next->marks, now->marks_after), dying = fy_at_least(1 - phi, 0);
    double next_error = fy_ratio(next->marks_variance, fy_square(next->marks));
    double variance = phi * phi * (next_error + now->release_error) + phi * dying / now->marks_after;
    row->apparent_survival = fy_limits_above_seen(FY_INTERVAL_NORMAL, phi, sqrt(variance), t, 0);

    double survivors = phi * (uncaught + released), recruits = next->abundance - survivors;
    double unmarked = now->abundance - now->marks;
    variance = recruits * recruits * next_error +
               now->release_error * fy_square(fy_ratio(phi * released * unmarked, now->marks)) +
               fy_ratio(uncaught * survivors * unmarked * dying, now->abundance * now->marks_after) +
               next->share_variance + phi * phi * now->share_variance;
    row->recruits = fy_normal_limits(recruits, sqrt(variance), t);
}

fy_status fy_jolly_seber(fy_work *work, const fy_jolly_seber_in *in, fy_jolly_seber_out *out) {
    fy_capture_tallies tallies;
    FY_TRY(fy_tally_captures(work, &in->records, &tallies));
    size_t samples = tallies.n;
    if (samples < 3)
        return fy_refuse(work, "too_few_samples", .value = (double)samples);
    *out = (fy_jolly_seber_out){in->interval, {FY_NEW(work, fy_jolly_seber_sample, samples), samples}};
    double t = fy_t(in->confidence, FY_INFINITE_DF);
    bool any_abundance = false;
    moment now = moment_of(&tallies.rows[0], false);
    for (size_t i = 0; i < samples; i++) {
        const fy_capture_tally *tally = &tallies.rows[i];
        fy_jolly_seber_sample *row = &out->samples.rows[i];
        *row = (fy_jolly_seber_sample){*tally,         FY_NONE,        FY_NO_ESTIMATE,
                                       FY_NO_ESTIMATE, FY_NO_ESTIMATE, FY_NO_ESTIMATE};
        if (i + 1 == samples)
            break;
        if (i > 0) {
            row->capture_probability = fy_ratio(tally->recaptured, now.marks);
            row->at_large = fy_limits_above_seen(FY_INTERVAL_NORMAL, now.marks, sqrt(now.marks_variance), t,
                                                 tally->recaptured);
            row->abundance = fy_limits_above_seen(in->interval, now.abundance, sqrt(now.abundance_variance),
                                                  t, tally->count);
            any_abundance |= fy_given(now.abundance);
            if (tally->recaptured < 10 || tally->seen_later < 10)
                fy_warn(work, "few_recaptures", .text = tally->sample.text);
        }
        moment next = moment_of(tally + 1, i + 2 == samples);
        estimate_change(&now, &next, t, row);
        if (row->apparent_survival.estimate > 1 + 1e-9 || row->recruits.estimate < -1e-9)
            fy_warn(work, "impossible_estimate", .text = tally->sample.text);
        now = next;
    }
    return any_abundance ? FY_OK : fy_refuse(work, "no_middle_recaptures");
}

typedef struct {
    moment at;
    double marks_se, share_se;
    double of_marks, of_share; /* deviates */
} drawn_moment;

static drawn_moment draw_moment(const fy_capture_tally *tally, bool is_last, fy_random *random) {
    moment at = moment_of(tally, is_last);
    drawn_moment drawn = {at, sqrt(at.marks_variance), sqrt(at.share_variance), fy_random_normal(random)};
    drawn.of_share = fy_random_normal(random);
    return drawn;
}

/* What the shared errors leave of its variance is the estimate's own: the chance in which fish die. */
static void draw_with_the_rest(fy_estimate *estimate, fy_error_sum errors, fy_random *random) {
    fy_add_error(&errors, sqrt(fy_square(estimate->se) - fy_square(errors.norm)), fy_random_normal(random));
    fy_draw_estimate(estimate, FY_DOMAIN_POSITIVE, fy_deviate_of_sum(errors));
}

static void draw_change(const drawn_moment *now, const drawn_moment *next, fy_random *random,
                        fy_jolly_seber_sample *row) {
    double phi = row->apparent_survival.estimate, next_cv = next->marks_se / next->at.marks;
    double of_release = -phi * now->marks_se / now->at.marks_after;
    fy_error_sum survival = {0}, recruits = {0};
    fy_add_error(&survival, phi * next_cv, next->of_marks);
    fy_add_error(&survival, of_release, now->of_marks);
    fy_add_error(&recruits, row->recruits.estimate * next_cv, next->of_marks);
    fy_add_error(&recruits, of_release * row->tally.released * (now->at.abundance / now->at.marks - 1),
                 now->of_marks);
    fy_add_error(&recruits, next->share_se, next->of_share);
    fy_add_error(&recruits, -phi * now->share_se, now->of_share);
    draw_with_the_rest(&row->apparent_survival, survival, random);
    draw_with_the_rest(&row->recruits, recruits, random);
}

void fy_draw_jolly_seber(fy_work *work, const fy_jolly_seber_in *in, fy_jolly_seber_out *out, uint64_t seed) {
    (void)work, (void)in;
    fy_random random = fy_random_stream(seed, 0);
    drawn_moment now = draw_moment(&out->samples.rows[0].tally, false, &random);
    for (size_t i = 0; i + 1 < out->samples.n; i++) {
        fy_jolly_seber_sample *row = &out->samples.rows[i];
        drawn_moment next = draw_moment(&row[1].tally, i + 2 == out->samples.n, &random);
        draw_change(&now, &next, &random, row);
        fy_error_sum errors = {0};
        fy_add_error(&errors, now.at.abundance / now.at.marks * now.marks_se, now.of_marks);
        fy_add_error(&errors, now.share_se, now.of_share);
        fy_draw_estimate(&row->abundance, FY_DOMAIN_POSITIVE, fy_deviate_of_sum(errors));
        fy_draw_estimate(&row->at_large, FY_DOMAIN_POSITIVE, now.of_marks);
        row->capture_probability = fy_ratio(row->tally.recaptured, row->at_large.estimate);
        now = next;
    }
}
