/* With no column of counts, each row is taken as one fish. That is badly wrong for a tally by length or age.
 */
#include "server/import/dates.h"
#include "server/import/doubts/judges.h"
#include "server/import/words.h"

enum { LEAST_RUN = 8, MOST_NAMED = 4 };

/* What the rows are a tally by, if they are one. */
static const fy_seen *class_of(const fy_evidence *evidence) {
    const fy_seen *length = fy_seen_field(evidence, "length"), *age = fy_seen_field(evidence, "age");
    return length ? length : age ? age : fy_seen_field(evidence, "year_class");
}

/* A tally has one row for each class, mostly in order. Single fish repeat their lengths and come in any
 * order; a few of them may not repeat, but then they have weights or tags of their own. */
static bool is_tally(fy_evidence *evidence) {
    const fy_seen *by = class_of(evidence);
    fy_groups classes = fy_divide(evidence, &evidence->catches,
                                  "length age year_class sex mature mesh mark recaptured released");
    size_t pairs = 0, rises = 0, twins = 0;
    for (size_t i = 1; by && i < evidence->rows; i++) {
        if (evidence->catches.first[i] != evidence->catches.first[i - 1])
            continue;
        pairs++;
        rises += by->cells[i].number >= by->cells[i - 1].number;
        twins += classes.first[i] == classes.first[i - 1];
    }
    bool is_ordered = 4 * rises >= 3 * pairs || 4 * rises <= pairs;
    if (fy_seen_field(evidence, "tag") || (fy_seen_field(evidence, "weight") && !(is_ordered && pairs >= 3)))
        return false;
    /* The classes come round again if a column that divides the catches was only kept. */
    return classes.count == evidence->rows || (pairs >= LEAST_RUN && 20 * twins < pairs && is_ordered);
}

/* Most rows are one measured fish, and those that stand for more have no weight, or no length. */
static bool counts_unmeasured_fish(const fy_evidence *evidence, const fy_seen *column) {
    const fy_seen *length = fy_seen_field(evidence, "length"), *weight = fy_seen_field(evidence, "weight");
    const fy_seen *measure = weight ? weight : length;
    size_t batches = 0, unmeasured = 0, measured_ones = 0;
    for (size_t i = 0; measure && i < evidence->rows; i++) {
        batches += column->cells[i].number > 1;
        unmeasured += column->cells[i].number > 1 && !measure->cells[i].code;
        measured_ones += column->cells[i].number == 1 && measure->cells[i].code;
    }
    return measured_ones && column->is_whole && 2 * column->ones >= column->numbers && column->most > 2 &&
           batches && 10 * unmeasured >= 9 * batches;
}

/* Codes of sex, maturity or quality run from 0 or 1 to a few with no gaps, and each comes many times. */
static bool holds_codes(const fy_seen *column) {
    return column->is_whole && column->most <= 6 && column->most - column->least < (double)column->distinct &&
           column->numbers >= 2 * column->distinct;
}

/* The number of a station or box stays the same for rows on end. */
static bool comes_in_runs(const fy_evidence *evidence, const fy_seen *column) {
    size_t same = 0;
    for (size_t i = 1; i < evidence->rows; i++)
        same += column->cells[i].number > 1 && column->cells[i].code == column->cells[i - 1].code;
    return same > 1 && 2 * same >= column->numbers;
}

static bool could_be_counts(const fy_evidence *evidence, const fy_seen *column) {
    if (!column->is_amount || column->distinct < 2 || holds_codes(column) || comes_in_runs(evidence, column))
        return false;
    /* What belongs to the tow, as its depth does, is the same for all its rows. */
    if (evidence->samples.count < evidence->rows && !fy_varies_within(evidence, &evidence->samples, column))
        return false;
    if (class_of(evidence) && evidence->catches.count < evidence->rows &&
        !fy_varies_within(evidence, &evidence->catches, column))
        return false;
    /* Raised counts are not whole, but they differ far more than an index of condition does. */
    return column->is_whole || column->most > 5 * column->least;
}

static bool is_named_count(const fy_seen *column) {
    return column->is_amount && column->ones < column->numbers &&
           fy_says(column, FY_SAYS_COUNT | FY_SAYS_RATE | FY_SAYS_TOTAL, FY_SAYS_SUMMARY);
}

/* The field that headers such as these would give. */
static const char *field_across(const fy_evidence *evidence, const fy_seen *column) {
    const char *digits = strpbrk(column->name, "0123456789");
    if (digits && strspn(digits, "0123456789") == 4)
        return "year";
    if (fy_month_named(column->name))
        return "month";
    if (digits && fy_lacks(evidence, "age"))
        return "age";
    if (digits && fy_lacks(evidence, "length"))
        return "length";
    return fy_lacks(evidence, "species") && !class_of(evidence) ? "species" : "district";
}

/* Its header is a value, such as a place, a year, an age or a sex, and does not say what the column holds. */
static bool could_be_cells(const fy_seen *column) {
    bool is_numbered = strpbrk(column->name, "0123456789");
    return column->is_amount && column->most > 0 &&
           !(column->topics &
             ~(FY_SAYS_PLACE |
               (is_numbered ? FY_SAYS_COUNT | FY_SAYS_AGE | FY_SAYS_NET | FY_SAYS_CLASS : 0)));
}

/* Two columns or more, of which one at least would pass for counts by itself. */
static bool doubt_table(fy_evidence *evidence, bool (*passes)(const fy_evidence *, const fy_seen *),
                        const char *effect) {
    fy_import *import = evidence->import;
    fy_text names = {import->arena};
    const fy_seen *last = NULL;
    size_t count = 0, passed = 0;
    FY_EACH_LEFTOVER(column, evidence) {
        if (!could_be_cells(column))
            continue;
        passed += passes(evidence, column);
        if (count++ < MOST_NAMED)
            fy_append_format(&names, "%s\"%s\"", last ? ", " : "", column->name);
        last = column;
    }
    if (count < 2 || 2 * passed <= count)
        return false;
    FY_EACH_LEFTOVER(column, evidence)
    column->is_doubted = could_be_cells(column);
    fy_import_warn_seriously(
        import, "counts_across_columns", 0,
        "%s The columns %s%s look like a table of counts. If they are, add across=%s (or "
        "the field that their headers give) and cells=count. If not, add map=count:",
        effect, fy_text_string(&names), count > MOST_NAMED ? " and more" : "", field_across(evidence, last));
    return true;
}

static bool could_be_cells_of_tally(const fy_evidence *evidence, const fy_seen *column) {
    return could_be_counts(evidence, column) || (column->is_whole && column->filled < evidence->rows) ||
           (column->is_whole && column->zeros);
}

/* Headers such as y1998 and y1999, where the rows describe no fish. */
static bool is_of_a_series(const fy_evidence *evidence, const fy_seen *column) {
    return column->is_whole && !class_of(evidence) && strpbrk(column->name, "0123456789");
}

/* Catches are patchy: some tows have none, or several times what others have. */
static bool could_be_catches(const fy_evidence *evidence, const fy_seen *column) {
    return !holds_codes(column) &&
           (column->zeros || column->filled < evidence->rows || column->most >= 3 * column->least);
}

static void warn_of_count(fy_evidence *evidence, fy_seen *column) {
    column->is_doubted = true;
    if (column->topics & FY_SAYS_RATE)
        fy_import_warn_seriously(
            evidence->import, "count_not_used", 0,
            "Each row was taken as one fish. If \"%s\" is its catch rate, add map=cpue:%s "
            "and its unit of effort, such as unit=cpue:hour. If not, add map=count:",
            column->name, column->name);
    else
        fy_import_warn_seriously(evidence->import, "count_not_used", 0,
                                 "Each row was taken as one fish. If \"%s\" is the number of fish that a row "
                                 "stands for, add map=count:%s. If each row is one fish, add map=count:",
                                 column->name, column->name);
}

static void doubt_rate_as_count(fy_evidence *evidence) {
    const fy_seen *count = fy_seen_field(evidence, "count");
    if (count && !evidence->import->is_export &&
        (strchr(count->name, '/') || fy_has_word(count->name, "per cpue")))
        fy_import_warn_seriously(
            evidence->import, "count_is_rate", 0,
            "\"%s\" was taken as the fish caught, and a catch rate will divide it by the "
            "effort. If it is per area already, map it to density; if it is per hour or "
            "night, map it to cpue, with unit=cpue:hour or unit=cpue:night.",
            count->name);
}

void fy_doubt_counts(fy_evidence *evidence) {
    doubt_rate_as_count(evidence);
    if (!fy_lacks(evidence, "count") || fy_seen_field(evidence, "density") || fy_seen_field(evidence, "cpue"))
        return;
    if (evidence->import->kind->bit != FY_FISH && !class_of(evidence) && !fy_seen_field(evidence, "weight")) {
        if (!fy_seen_field(evidence, "species") && !fy_seen_field(evidence, "catch_weight") &&
            !fy_seen_field(evidence, "biomass_density"))
            doubt_table(evidence, could_be_catches, "No catch was read.");
        return;
    }
    bool tallies = is_tally(evidence), is_named = false;
    FY_EACH_LEFTOVER(column, evidence)
    is_named = is_named || is_named_count(column);
    if (doubt_table(evidence, tallies ? could_be_cells_of_tally : is_of_a_series,
                    "Each row was taken as one fish."))
        return;
    FY_EACH_LEFTOVER(column, evidence)
    if (is_named_count(column) ||
        (!is_named && !column->topics &&
         ((tallies && could_be_counts(evidence, column)) || counts_unmeasured_fish(evidence, column))))
        warn_of_count(evidence, column);
}
