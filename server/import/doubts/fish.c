/* A length, weight, age or mark that no field took. Fish give them away: weight goes as the cube of length,
 * and both rise with age. */
#include "server/import/doubts/judges.h"
#include "server/import/words.h"

enum { OLDEST = 60, MOST_PAIRED = 16 };

/* With few fish, chance gives close fits too. */
static bool is_close(fy_power_law fit, double least_correlation) {
    return fit.freedom >= 3 &&
           fit.correlation > (fit.freedom < 6 ? fmax(least_correlation, 0.9) : least_correlation);
}

static bool is_cube(fy_evidence *evidence, const fy_seen *length, const fy_seen *weight) {
    fy_power_law fit = fy_fit_power_law(evidence, length, weight);
    return (is_close(fit, 0.85) || (fit.freedom == 2 && fit.correlation > 0.99)) && fit.slope > 2.3 &&
           fit.slope < 3.8;
}

static bool is_nameless_amount(const fy_seen *column) {
    return column->is_amount && !(column->topics & ~(FY_SAYS_SUMMARY | FY_SAYS_CLASS)) &&
           column->distinct >= 3;
}

/* The exponent with which the column rises with age, or 0. */
static double growth_of(fy_evidence *evidence, const fy_seen *column) {
    const fy_seen *age = fy_seen_field(evidence, "age");
    fy_power_law fit = age ? fy_fit_power_law(evidence, age, column) : (fy_power_law){0};
    return is_close(fit, 0.7) ? fit.slope : 0;
}

/* Among the other leftovers, for a file in which neither was recognised. */
static bool has_partner(fy_evidence *evidence, const fy_seen *column, bool is_length) {
    size_t tried = 0;
    for (const fy_seen *other = evidence->leftovers; other < evidence->end && tried < MOST_PAIRED; other++) {
        if (other == column || !other->is_amount || (other->topics & (FY_SAYS_OTHER | FY_SAYS_LABEL)))
            continue;
        tried++;
        if (is_length ? is_cube(evidence, column, other) : is_cube(evidence, other, column))
            return true;
    }
    return false;
}

/* The length of a net and the weight of a subsample are the same for all the fish of a catch. */
static bool differs_by_fish(const fy_evidence *evidence, const fy_seen *column) {
    return column->numbers && (2 * evidence->catches.count + 2 > evidence->rows ||
                               fy_varies_within(evidence, &evidence->catches, column));
}

static bool holds_lengths(fy_evidence *evidence, const fy_seen *column) {
    if (fy_says(column, FY_SAYS_LENGTH, FY_SAYS_TOTAL | FY_SAYS_CLASS | FY_SAYS_SUMMARY))
        return !fy_has_word(column->name, "mesh panel gear line") && differs_by_fish(evidence, column);
    const fy_seen *weight = fy_seen_field(evidence, "weight");
    if (!is_nameless_amount(column) || fy_has_word(column->name, "mesh panel"))
        return false;
    if (weight)
        return is_cube(evidence, column, weight);
    double growth = growth_of(evidence, column);
    return (growth > 0.15 && growth < 1.1 && column->most > 10) || has_partner(evidence, column, true);
}

static bool holds_weights(fy_evidence *evidence, const fy_seen *column) {
    if (fy_says(column, FY_SAYS_WEIGHT, FY_SAYS_TOTAL | FY_SAYS_SUMMARY))
        return differs_by_fish(evidence, column);
    const fy_seen *length = fy_seen_field(evidence, "length");
    if (!is_nameless_amount(column))
        return false;
    return length ? is_cube(evidence, length, column)
                  : growth_of(evidence, column) >= 1.1 || has_partner(evidence, column, false);
}

static bool holds_ages(fy_evidence *evidence, const fy_seen *column) {
    /* Several headers such as "Age 1" are a table, or lengths at earlier ages. */
    if (fy_says(column, FY_SAYS_AGE, FY_SAYS_CLASS | FY_SAYS_TOTAL))
        return column->numbers && column->least <= OLDEST &&
               (!strpbrk(column->name, "0123456789") ||
                (column->most <= OLDEST && fy_seen_field(evidence, "length")));
    const fy_seen *length = fy_seen_field(evidence, "length"),
                  *size = length ? length : fy_seen_field(evidence, "weight");
    return size && !column->topics && is_nameless_amount(column) && column->is_whole &&
           column->most <= OLDEST && is_close(fy_fit_power_law(evidence, column, size), 0.7);
}

static void doubt(fy_evidence *evidence, const char *field, const char *code,
                  bool (*holds)(fy_evidence *, const fy_seen *)) {
    if (!fy_lacks(evidence, field))
        return;
    const fy_record_field *declared = fy_feed_of(evidence->import, field)->field;
    FY_EACH_LEFTOVER(column, evidence) {
        if (!holds(evidence, column))
            continue;
        column->is_doubted = true;
        fy_import_warn_seriously(
            evidence->import, code, 0,
            "No %s was read, but \"%s\" looks like one. To use it, add map=%s:%s%s. If it is something "
            "else, add map=%s:",
            field, column->name, field, column->name,
            declared->measure
                ? fy_format(evidence->import->arena, ", and unit=%s:UNIT if the header has none", field)
                : "",
            field);
    }
}

static bool holds_catch_weights(fy_evidence *evidence, const fy_seen *column) {
    (void)evidence;
    return column->numbers && fy_says(column, FY_SAYS_WEIGHT, FY_SAYS_TOTAL);
}

/* A catch that takes several rows, in a file that says nothing else of them. */
static bool holds_some_size(fy_evidence *evidence, const fy_seen *column) {
    return !column->topics && is_nameless_amount(column) && column->least >= 5 &&
           4 * column->filled >= 3 * evidence->rows && fy_varies_within(evidence, &evidence->catches, column);
}

void fy_doubt_measurements(fy_evidence *evidence) {
    bool is_described = fy_seen_field(evidence, "length") || fy_seen_field(evidence, "weight") ||
                        fy_seen_field(evidence, "age") || fy_seen_field(evidence, "tag");
    bool is_divided = evidence->catches.count < evidence->rows;
    unsigned kind = evidence->import->kind->bit;
    if (kind != FY_FISH && !(is_described && fy_feed_of(evidence->import, "length"))) {
        /* The rows are whole catches, unless a catch takes several. */
        if (!fy_seen_field(evidence, "biomass_density") && !fy_seen_field(evidence, "weight"))
            doubt(evidence, "catch_weight", "weight_not_used", holds_catch_weights);
        if (!is_divided)
            return;
    }
    doubt(evidence, "length", "length_not_used", holds_lengths);
    if (!fy_seen_field(evidence, "catch_weight") && kind != FY_LANDINGS)
        doubt(evidence, "weight", "weight_not_used", holds_weights);
    if (!fy_seen_field(evidence, "year_class"))
        doubt(evidence, "age", "age_not_used", holds_ages);
    bool found = false;
    for (const fy_seen *column = evidence->leftovers; column < evidence->end; column++)
        found = found || column->is_doubted;
    if (kind == FY_FISH && !is_described && is_divided && !found)
        doubt(evidence, "length", "length_not_used", holds_some_size);
}

/* Clips are written by their fins, run together: adipose, dorsal, and left or right pectoral, ventral or
 * maxillary. */
static bool is_fin_clip(const char *text) {
    char folded[FY_FOLDED_SIZE];
    const char *at = fy_fold(text, folded);
    for (; at[0] && at[1]; at += 2)
        if (!fy_is_listed("ad do lp rp lv rv lm rm bv uc lc", (char[]){at[0], at[1], '\0'}))
            return false;
    return at != folded && !*at;
}

static bool holds_clips(fy_evidence *evidence, const fy_seen *column) {
    (void)evidence;
    if (fy_says(column, FY_SAYS_MARK, FY_SAYS_LABEL) && !fy_has_word(column->name, "tag tags pit floy"))
        return !fy_all_values(column, "0 n no none nc false");
    size_t clips = 0;
    for (size_t i = 0; i < column->value_count; i++)
        clips += is_fin_clip(column->values[i].text);
    return !(column->topics & ~(FY_SAYS_LABEL | FY_SAYS_REMARK)) && clips && 2 * clips >= column->distinct &&
           (clips > 1 || column->distinct > 1 || column->filled < evidence->rows);
}

static bool holds_tags(fy_evidence *evidence, const fy_seen *column) {
    if (fy_says(column, FY_SAYS_MARK, FY_SAYS_LABEL))
        return !fy_all_values(column, "0 n no none nc false");
    /* A label that most fish have to themselves, but that some bear again in a later sample. */
    return evidence->import->kind->bit == FY_FISH && !(column->topics & ~FY_SAYS_LABEL) && !column->numbers &&
           column->distinct < column->filled && 2 * column->distinct > column->filled &&
           column->filled >= 6 && strpbrk(column->value_count ? column->values[0].text : "", "0123456789") &&
           fy_count_divided(evidence, &evidence->samples, column) >= column->filled &&
           fy_count_divided(evidence, &evidence->species, column) <=
               column->distinct + (column->filled < evidence->rows) * evidence->species.count;
}

static bool holds_recaptures(fy_evidence *evidence, const fy_seen *column) {
    (void)evidence;
    if (fy_says(column, FY_SAYS_RECAPTURE, FY_SAYS_LABEL | FY_SAYS_VALIDITY | FY_SAYS_MARK | FY_SAYS_RATE))
        return !fy_all_values(column, "0 n no false");
    for (size_t i = 0; i < column->value_count && column->distinct <= 4; i++)
        if (fy_has_word(column->values[i].text, "recap recapture recaptured"))
            return true;
    return false;
}

void fy_doubt_marks(fy_evidence *evidence) {
    /* A tag that is seen again shows the recapture by itself. */
    if (fy_seen_field(evidence, "tag"))
        return;
    doubt(evidence, "recaptured", "mark_not_used", holds_recaptures);
    if (fy_seen_field(evidence, "mark") || fy_seen_field(evidence, "recaptured"))
        return;
    doubt(evidence, "mark", "mark_not_used", holds_clips);
    doubt(evidence, "tag", "mark_not_used", holds_tags);
}
