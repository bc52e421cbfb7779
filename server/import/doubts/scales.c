/* A column is read in one unit and one form. These are the signs that its rows are not all in it. */
#include "core/base/order.h"
#include "server/import/doubts/judges.h"
#include "server/import/doubts/watchers.h"
#include "server/import/words.h"

#include <stdlib.h>

/* The first of the column's values that is another unit than the field was read in, if all of them are units,
 * or if they are few and one is plainly a unit, as in "kg" and "tonn".
 */
static const char *other_unit_in(const fy_seen *column, const fy_feed *feed) {
    const char *other = NULL;
    bool are_all_units = true, has_plain_unit = false;
    char folded[FY_FOLDED_SIZE];
    for (size_t i = 0; i < column->value_count; i++) {
        fy_unit unit;
        bool is_unit = fy_find_unit(feed->field, fy_fold(column->values[i].text, folded), &unit);
        are_all_units = are_all_units && is_unit;
        has_plain_unit = has_plain_unit || (is_unit && fy_is_listed("kg lb lbs tonnes mm cm", folded));
        if (!other && !(is_unit && fy_same(unit.name, feed->unit.name)))
            other = column->values[i].text;
    }
    return are_all_units || (has_plain_unit && column->distinct <= 4) ? other : NULL;
}

/* "Weight unit" is of no length, and a column that holds only "M" is of sexes, and not of metres. */
static bool is_about(const fy_seen *column, const fy_feed *feed) {
    unsigned subjects =
        FY_SAYS_LENGTH | FY_SAYS_WEIGHT | FY_SAYS_EFFORT | FY_SAYS_OTHER | FY_SAYS_CLASS | FY_SAYS_NET;
    fy_measure measure = feed->field->measure;
    if (measure == FY_OF_LENGTH || measure == FY_OF_WEIGHT)
        return !(column->topics & subjects & ~(measure == FY_OF_LENGTH ? FY_SAYS_LENGTH : FY_SAYS_WEIGHT));
    return (column->topics & FY_SAYS_UNIT) &&
           (fy_has_word(column->name, feed->field->name) || !(column->topics & subjects) ||
            ((column->topics & FY_SAYS_EFFORT) && measure == FY_OF_TIME));
}

static bool has_one_unit(const fy_seen *field) {
    return field->name && field->filled && field->feed->field->measure && !field->feed->unit_column_name;
}

static void doubt_named_units(fy_evidence *evidence, fy_seen *column) {
    for (const fy_seen *field = evidence->columns; field < evidence->leftovers && !column->is_doubted;
         field++) {
        const char *other =
            has_one_unit(field) && is_about(column, field->feed) ? other_unit_in(column, field->feed) : NULL;
        column->is_doubted = other != NULL;
        if (other)
            fy_import_warn_seriously(
                evidence->import, "unit_not_used", 0,
                "All of \"%s\" was read in %s, but \"%s\" says %s. If that is its unit, add "
                "unit_from=%s:%s. If not, add ignore=%s.",
                field->name, field->feed->unit.name, column->name, other, field->feed->field->name,
                column->name, column->name);
    }
}

/* Codes under a name such as "LngtCode" or "DataType". */
static void doubt_coded_units(fy_evidence *evidence, fy_seen *column) {
    if (column->is_doubted || column->distinct + (column->filled < evidence->rows) < 2 ||
        !fy_says(column, FY_SAYS_UNIT, FY_SAYS_LABEL | FY_SAYS_LENGTH | FY_SAYS_WEIGHT | FY_SAYS_COUNT))
        return;
    const fy_seen *weight = fy_seen_field(evidence, "weight"), *count = fy_seen_field(evidence, "count");
    const fy_seen *field = column->topics & FY_SAYS_LENGTH ? fy_seen_field(evidence, "length")
                           : column->topics & FY_SAYS_WEIGHT
                               ? (weight ? weight : fy_seen_field(evidence, "catch_weight"))
                               : NULL;
    fy_unit unit;
    char folded[FY_FOLDED_SIZE];
    if (field && has_one_unit(field) && column->value_count &&
        !fy_find_unit(field->feed->field, fy_fold(column->values[0].text, folded), &unit)) {
        const char *name = field->feed->field->name;
        fy_import_warn_seriously(
            evidence->import, "unit_not_used", 0,
            "All of \"%s\" was read in %s, but \"%s\" seems to give a unit for each row. If it "
            "does, add unit_from=%s:%s, with recode=%s_unit:CODE:UNIT for its codes. If not, "
            "add ignore=%s.",
            field->name, field->feed->unit.name, column->name, name, column->name, name, column->name);
    } else if (count && !(column->topics & (FY_SAYS_LENGTH | FY_SAYS_WEIGHT)) &&
               (!fy_has_word(column->name, "unit units") || (column->topics & FY_SAYS_COUNT))) {
        fy_import_warn_seriously(
            evidence->import, "unit_not_used", 0,
            "All of \"%s\" was read as fish caught, but \"%s\" may say that some rows hold a rate. If it "
            "does, add map=cpue:%s and unit_from=cpue:%s, with recode=cpue_unit:CODE:hour for a rate and "
            "recode=cpue_unit:CODE:sample for a plain count. If not, add ignore=%s.",
            count->name, column->name, count->name, column->name, column->name);
    } else {
        return;
    }
    column->is_doubted = true;
}

typedef struct {
    size_t species, row;
    double size;
} fish;

static int by_species_and_size(const void *left, const void *right) {
    const fish *a = left, *b = right;
    return a->species != b->species ? (a->species > b->species) - (a->species < b->species)
                                    : fy_compare_numbers(a->size, b->size);
}

/* The young of a species may be a tenth as long as its adults. Their ages, stages or weights then say so. */
static bool are_young(const fy_evidence *evidence, const fish *small, const fish *large) {
    const fy_seen *age = fy_seen_field(evidence, "age"), *stage = fy_seen_field(evidence, "stage"),
                  *weight = fy_seen_field(evidence, "weight");
    return (age && age->cells[small->row].number < 1) ||
           (weight && weight->cells[small->row].code &&
            fy_is_likely_size(small->size, weight->cells[small->row].number)) ||
           (stage && stage->cells[small->row].code != stage->cells[large->row].code);
}

/* A leftover of few codes that no small fish shares with a large one. */
static fy_seen *column_that_parts(const fy_evidence *evidence, const fish *all, size_t small, size_t count) {
    FY_EACH_LEFTOVER(column, evidence) {
        bool parts = column->distinct <= 4;
        for (size_t i = 0; i < count && parts; i++)
            parts = (column->cells[all[i].row].code == column->cells[all[0].row].code) == (i < small);
        if (parts)
            return column;
    }
    return NULL;
}

/* Of one species, in order. Centimetres among millimetres leave a wide gap, with the medians tenfold apart,
 * and inches 25-fold. A few such fish in many are slips, and move no answer far.
 */
static void doubt_gap(fy_evidence *evidence, const fish *all, size_t count) {
    enum { LEAST_GAP = 3, LEAST_RATIO = 7, MOST_RATIO = 35, SLIPS_IN = 20 };
    for (size_t i = 1; i < count; i++) {
        const fish *small = &all[i / 2], *large = &all[(i + count) / 2];
        double ratio = large->size / small->size;
        if (all[i].size < LEAST_GAP * all[i - 1].size || ratio < LEAST_RATIO || ratio > MOST_RATIO ||
            are_young(evidence, small, large))
            continue;
        fy_seen *column = column_that_parts(evidence, all, i, count);
        if (column)
            column->is_doubted = true;
        const char *name = column ? column->name : "COLUMN";
        bool is_a_slip = SLIPS_IN * (2 * i <= count ? i : count - i) < count;
        (is_a_slip ? fy_import_warn : fy_import_warn_seriously)(
            evidence->import, "lengths_apart", evidence->lines[(2 * i <= count ? small : large)->row],
            "one species has lengths near %g mm and near %g mm, and none between. If some are in another "
            "unit, correct them, or add unit_from=length:%s with recode=length_unit:CODE:UNIT.",
            small->size, large->size, name);
        return;
    }
}

static void doubt_lengths(fy_evidence *evidence) {
    const fy_seen *length = fy_seen_field(evidence, "length");
    if (!length)
        return;
    fish *all = fy_alloc_unset(evidence->import->arena, evidence->rows, sizeof *all);
    size_t count = 0;
    for (size_t i = 0; i < evidence->rows; i++)
        if (length->cells[i].number > 0)
            all[count++] = (fish){evidence->species.first[i], i, length->cells[i].number};
    qsort(all, count, sizeof *all, by_species_and_size);
    for (size_t start = 0, end = 0; start < count; start = end) {
        while (end < count && all[end].species == all[start].species)
            end++;
        if (end - start >= 3)
            doubt_gap(evidence, all + start, end - start);
    }
}

void fy_doubt_units(fy_evidence *evidence) {
    FY_EACH_LEFTOVER(column, evidence) {
        doubt_named_units(evidence, column);
        doubt_coded_units(evidence, column);
    }
    doubt_lengths(evidence);
}

void fy_doubt_forms(fy_evidence *evidence) {
    if (!fy_lacks(evidence, "form") || !fy_seen_field(evidence, "catch_weight") ||
        fy_seen_field(evidence, "round_factor"))
        return;
    FY_EACH_LEFTOVER(column, evidence) {
        for (size_t i = 0; i < column->value_count && !column->is_doubted; i++) {
            const char *text = column->values[i].text;
            column->is_doubted =
                fy_has_word(text, "dressed gutted fillet fillets filleted headed eviscerated");
            if (column->is_doubted)
                fy_import_warn_seriously(
                    evidence->import, "form_not_used", column->values[i].line,
                    "the weight was taken as round, but \"%s\" says %s. If that is of the "
                    "weight, add map=form:%s.",
                    column->name, text, column->name);
        }
    }
}
