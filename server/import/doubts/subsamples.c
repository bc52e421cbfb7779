/* Rows that hold only a part of a catch, beside a leftover column that gives the whole; and rows that each
 * hold the whole. */
#include "server/import/doubts/judges.h"
#include "server/import/words.h"

static double fish_in(const fy_seen *count, size_t row) {
    return count ? fy_or(count->cells[row].number, 1) : 1;
}

static bool counts_fish(const fy_evidence *evidence) {
    return fy_feed_of(evidence->import, "count") &&
           (fy_seen_field(evidence, "count") || fy_seen_field(evidence, "length") ||
            fy_seen_field(evidence, "weight") || fy_seen_field(evidence, "age"));
}

/* A catch's total is never less than its rows add up to, and is just that wherever all were measured. */
static bool holds_totals(const fy_evidence *evidence, const fy_seen *column, const double *sums) {
    const fy_groups *catches = &evidence->catches;
    bool is_named = fy_says(column, FY_SAYS_COUNT | FY_SAYS_TOTAL, 0);
    if (!column->is_amount || (column->topics && !is_named) || fy_varies_within(evidence, catches, column))
        return false;
    size_t equal = 0, more = 0, repeated = 0;
    for (size_t i = 0; i < evidence->rows; i++) {
        if (catches->first[i] != i)
            continue;
        if (column->cells[i].number < 0.999 * sums[i])
            return false;
        more += column->cells[i].number > 1.001 * sums[i];
        equal += sums[i] > 1 && column->cells[i].number <= 1.001 * sums[i];
        repeated += catches->size[i] > 1;
    }
    /* The total of all species is no total of one. */
    bool is_of_tow =
        evidence->samples.count < catches->count && !fy_varies_within(evidence, &evidence->samples, column);
    return more && !is_of_tow &&
           (is_named ? repeated || fy_seen_field(evidence, "count")
                     : repeated && equal >= 2 && 4 * equal >= more);
}

void fy_doubt_totals(fy_evidence *evidence) {
    if (!counts_fish(evidence) || fy_seen_field(evidence, "raising_factor") ||
        !fy_seen_field(evidence, "sample"))
        return;
    const fy_seen *count = fy_seen_field(evidence, "count");
    double *sums = fy_alloc(evidence->import->arena, evidence->rows, sizeof *sums);
    for (size_t i = 0; i < evidence->rows; i++)
        sums[evidence->catches.first[i]] += fy_is_at_gap(evidence, i) ? FY_NONE : fish_in(count, i);
    FY_EACH_LEFTOVER(column, evidence) {
        if (!holds_totals(evidence, column, sums))
            continue;
        column->is_doubted = true;
        fy_import_warn_seriously(evidence->import, "total_not_used", 0,
                                 "\"%s\" looks like the whole catch, of which the fish that were read are "
                                 "a part. If it is, store it too, as catches with one row for each tow and "
                                 "species, or add map=count:%s if each catch has one row. If not, add "
                                 "ignore=%s.",
                                 column->name, column->name, column->name);
    }
}

/* The count times a factor that is the same throughout a catch, and that is 1 where all were measured. */
static bool holds_raised_counts(const fy_evidence *evidence, const fy_seen *column, const fy_seen *count) {
    bool is_named = fy_says(column, FY_SAYS_TOTAL, FY_SAYS_COUNT);
    if (!count || !column->is_amount || (!is_named && (column->topics & ~FY_SAYS_COUNT)))
        return false;
    size_t same = 0, raised = 0, confirmed = 0;
    for (size_t i = 0; i < evidence->rows; i++) {
        size_t first = evidence->catches.first[i];
        double factor = fy_ratio(column->cells[i].number, count->cells[i].number);
        double usual = fy_ratio(column->cells[first].number, count->cells[first].number);
        if (factor < 0.999 || (!is_named && fabs(factor - usual) > 0.1 * usual))
            return false;
        same += factor <= 1.001;
        raised += factor > 1.001;
        confirmed += factor > 1.001 && count->cells[i].code != count->cells[first].code &&
                     fabs(factor - usual) <= 0.1 * usual;
    }
    return raised && (is_named ? same || confirmed : same && confirmed);
}

/* A factor is 1 for the many catches that were counted whole. Unlike codes, its other values have gaps or
 * fractions; and unlike the weather, it differs between the species of a tow. */
static bool holds_factors(const fy_evidence *evidence, const fy_seen *column) {
    if (!column->numbers || column->ones == column->numbers || column->zeros == column->numbers)
        return false;
    if (fy_says(column, FY_SAYS_FACTOR,
                FY_SAYS_COUNT | FY_SAYS_TOTAL | FY_SAYS_NET | FY_SAYS_LENGTH | FY_SAYS_RATE))
        return !(column->is_whole && column->most == 1);
    if (column->topics || !column->is_amount || 3 * column->ones < column->numbers || column->zeros ||
        (column->least != 1 && column->most != 1) || fy_varies_within(evidence, &evidence->catches, column))
        return false;
    bool is_coded = column->is_whole &&
                    (column->most <= (double)column->distinct || column->most == 9 || column->most == 99);
    return !is_coded && (!column->is_whole || evidence->samples.count == evidence->catches.count ||
                         fy_varies_within(evidence, &evidence->samples, column));
}

static bool holds_percent_sampled(const fy_seen *column) {
    return column->numbers && column->least < 100 && column->most > 0 && column->most <= 100 &&
           (strchr(column->name, '%') || fy_has_word(column->name, "pct perc percent percentage")) &&
           fy_has_word(column->name, "sorted sampled sample subsampled subsample measured counted processed");
}

void fy_doubt_raising(fy_evidence *evidence) {
    if (!counts_fish(evidence) || !fy_lacks(evidence, "raising_factor"))
        return;
    const fy_seen *count = fy_seen_field(evidence, "count");
    FY_EACH_LEFTOVER(column, evidence) {
        if (holds_raised_counts(evidence, column, count))
            fy_import_warn_seriously(
                evidence->import, "raising_not_used", 0,
                "\"%s\" was taken as the count, but \"%s\" looks like that count raised to the "
                "whole catch. If it is, add map=count:%s. If not, add ignore=%s.",
                count->name, column->name, column->name, column->name);
        else if (holds_percent_sampled(column))
            fy_import_warn_seriously(
                evidence->import, "raising_not_used", 0,
                "\"%s\" looks like the percentage of each catch that was sampled, and the counts were not "
                "raised by it. If they should be, divide it by 100 in the file, and add "
                "map=raising_factor:%s "
                "and unit=raising_factor:share. If not, add ignore=%s.",
                column->name, column->name, column->name);
        else if (holds_factors(evidence, column))
            fy_import_warn_seriously(
                evidence->import, "raising_not_used", 0,
                "\"%s\" looks like %s, and the counts were not raised by it. If they should be, add "
                "map=raising_factor:%s%s. If they are raised already, or it is something else, add "
                "ignore=%s.",
                column->name,
                column->most > 1 ? "a raising factor" : "the share of each catch that was sampled",
                column->name, column->most > 1 ? "" : " and unit=raising_factor:share", column->name);
        else
            continue;
        column->is_doubted = true;
    }
}

/* The first line on which the amount repeats, if it does so in every group of several rows; else 0. */
static size_t line_of_echo(const fy_evidence *evidence, const fy_groups *groups, const fy_seen *amount) {
    if (fy_varies_within(evidence, groups, amount))
        return 0;
    bool is_count = fy_same(amount->feed->field->name, "count");
    size_t repeats = 0, line = 0;
    for (size_t i = 0; i < evidence->rows; i++) {
        size_t first = groups->first[i];
        bool differs = false;
        for (const fy_seen *other = evidence->columns; other < evidence->end && !differs; other++)
            differs = other->cells[i].code != other->cells[first].code;
        if (differs && amount->cells[i].number > is_count && amount->cells[first].code && !repeats++)
            line = evidence->lines[i];
    }
    /* Outside a tow, one amount throughout may be a design: ten fish aged in each class, or a net a night. */
    return repeats > 1 && (fy_seen_field(evidence, "sample") || amount->distinct > 1) ? line : 0;
}

/* A join of fish to their catches writes the catch's total beside each length, sex or age. */
void fy_doubt_repeated_totals(fy_evidence *evidence) {
    static const char *const amounts[] = {"count", "catch_weight", "density", "biomass_density",
                                          "cpue",  "catch",        "effort"};
    bool is_landings = evidence->import->kind->bit == FY_LANDINGS;
    if (evidence->import->kind->bit == FY_AT_AGE)
        return;
    fy_groups whole_lake =
        is_landings ? fy_divide(evidence, &evidence->species, "waterbody year month day") : evidence->catches;
    for (size_t i = 0; i < sizeof amounts / sizeof *amounts; i++) {
        const fy_seen *amount = fy_seen_field(evidence, amounts[i]);
        bool is_effort = fy_same(amounts[i], "effort");
        if (!amount || (is_effort && !fy_seen_field(evidence, "age")))
            continue;
        size_t line = line_of_echo(evidence, &evidence->catches, amount);
        if (!line && is_landings && !is_effort)
            line = line_of_echo(evidence, &whole_lake, amount);
        if (line)
            fy_import_warn_seriously(evidence->import, "repeated_total", line,
                                     "all the rows of a catch have the same \"%s\", and each is added up. If "
                                     "that is the whole catch's, map %s to the column that is the row's own, "
                                     "or add map=%s: and import the totals as a separate file, once each.",
                                     amount->name, amounts[i], amounts[i]);
    }
}
