/* Fish that the file tells of and the records lack: a column beside the ages, fish that were not measured,
 * and a scale that stands in a title or a column. */
#include "server/import/doubts/judges.h"
#include "server/import/words.h"

/* As R and pandas write in a first column with no name. */
static bool numbers_lines(const fy_evidence *evidence, const fy_seen *column) {
    for (size_t i = 0; i < evidence->rows; i++)
        if (column->cells[i].number - column->cells[0].number !=
            (double)(evidence->lines[i] - evidence->lines[0]))
            return false;
    return !column->column && evidence->import->columns[0].unnamed;
}

void fy_doubt_columns_beside_ages(fy_evidence *evidence) {
    const fy_feed *across = evidence->import->wide.across;
    if (!across || !fy_same(across->field->name, "age"))
        return;
    FY_EACH_LEFTOVER(column, evidence) {
        if (!(column->most > 0) || 2 * column->numbers < column->filled || numbers_lines(evidence, column))
            continue;
        column->is_doubted = true;
        fy_import_warn_seriously(evidence->import, "column_beside_ages", 0,
                                 "\"%s\" holds numbers beside the columns of ages, but its header gives no "
                                 "one age, so it was only "
                                 "kept. If it holds fish, they are missing: name it for its age in the file, "
                                 "such as \"Age 1\", or "
                                 "\"Age 7+\" for a plus group. If not, add ignore=%s.",
                                 column->name, column->name);
    }
}

void fy_doubt_unmeasured_fish(fy_evidence *evidence) {
    const fy_seen *count = fy_seen_field(evidence, "count");
    if (!count || fy_seen_field(evidence, "raising_factor"))
        return;
    FY_EACH_LEFTOVER(column, evidence) {
        bool is_named =
            fy_has_word(column->name, "pluscount unmeasured unsampled") ||
            (fy_has_word(column->name, "not") && fy_has_word(column->name, "measured sampled")) ||
            ((column->topics & FY_SAYS_COUNT) && fy_has_word(column->name, "plus extra additional"));
        if (!is_named || !(column->most > 0) || (column->topics & FY_SAYS_WEIGHT))
            continue;
        column->is_doubted = true;
        fy_import_warn_seriously(
            evidence->import, "count_not_used", 0,
            "\"%s\" looks like fish that were caught but not measured, and only \"%s\" was "
            "counted. If that leaves them out, add the two up in the file. If not, add "
            "ignore=%s.",
            column->name, count->name, column->name);
    }
}

/* The first amount that was read, unless one has a scale or is a count whose unit was stated. */
static const fy_seen *unscaled_amount(const fy_evidence *evidence) {
    const fy_seen *first = NULL;
    for (const fy_seen *field = evidence->columns; field < evidence->leftovers; field++) {
        const fy_feed *feed = field->feed;
        if (!field->name || !field->filled ||
            !fy_is_listed("count catch stocked abundance catch_weight", feed->field->name))
            continue;
        if (feed->field->measure ? strstr(feed->unit.name, "00") != NULL : *feed->unit.name != '\0')
            return NULL;
        first = first ? first : field;
    }
    return first;
}

void fy_doubt_scales(fy_evidence *evidence) {
    fy_import *import = evidence->import;
    const fy_seen *amount = unscaled_amount(evidence);
    if (!amount)
        return;
    const fy_feed *feed = amount->feed;
    if (import->title_with_scale)
        fy_import_warn_seriously(import, "unit_not_used", 0,
                                 "Above the header stands \"%s\", but %s was read as it is written. If it is "
                                 "in thousands, add unit=%s:1000%s. If not, take that line out.",
                                 import->title_with_scale, feed->field->name, feed->field->name,
                                 feed->unit.name);
    /* Beside counts that can be raised, such a column is judged as a raising factor. */
    if (fy_feed_of(import, "raising_factor"))
        return;
    FY_EACH_LEFTOVER(column, evidence) {
        if (column->ones + column->zeros == column->numbers ||
            !fy_has_word(column->name, "multiplier mult scale scaling scalar raising expansion") ||
            (column->topics & ~FY_SAYS_FACTOR & ~FY_SAYS_UNIT & ~FY_SAYS_WEIGHT & ~FY_SAYS_COUNT))
            continue;
        column->is_doubted = true;
        fy_import_warn_seriously(import, "unit_not_used", 0,
                                 "\"%s\" looks like a multiplier, and \"%s\" was not multiplied by it. If it "
                                 "should be, do that in the file. If not, add ignore=%s.",
                                 column->name, amount->name, column->name);
    }
}
