#include "server/import/doubts/evidence.h"

#include "server/import/cells.h"
#include "server/import/numbers.h"
#include "server/import/words.h"

#include <ctype.h>

enum { MOST_ROWS = 8192, MOST_CELLS = 1 << 18, RUNS = 32, LONGEST_VALUE = 40 };

static bool is_leftover(const fy_import *import, size_t column) {
    const fy_feed *sample = fy_feed_of(import, "sample");
    for (size_t i = 0; sample && i < sample->column_count; i++)
        if (sample->columns[i] == column)
            return false;
    return import->columns[column].is_extra && !import->columns[column].is_ignored && !import->is_export;
}

fy_evidence *fy_new_evidence(fy_import *import) {
    fy_evidence *evidence = fy_alloc(import->arena, 1, sizeof *evidence);
    fy_seen *next = fy_alloc(import->arena, import->feed_count + import->column_count, sizeof *next);
    *evidence = (fy_evidence){import, .columns = next, .capacity = MOST_ROWS, .stride = 1};
    for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++)
        if (feed->stored)
            *next++ = (fy_seen){feed == import->wide.across || feed == import->wide.cells
                                    ? feed->field->name
                                    : fy_column_of(import, feed),
                                feed};
    evidence->leftovers = next;
    for (size_t i = 0; i < import->column_count; i++)
        if (is_leftover(import, i))
            *next++ = (fy_seen){import->columns[i].name, NULL, i,
                                import->columns[i].unnamed ? 0 : fy_topics_of(import->columns[i].name)};
    evidence->end = next;
    while (evidence->capacity * (size_t)(evidence->end - evidence->columns) > MOST_CELLS)
        evidence->capacity /= 2;
    for (fy_seen *column = evidence->columns; column < evidence->end; column++)
        column->cells = fy_alloc_unset(import->arena, evidence->capacity, sizeof *column->cells);
    evidence->lines = fy_alloc_unset(import->arena, evidence->capacity, sizeof *evidence->lines);
    return evidence;
}

static fy_clue clue_of_text(const char *text, size_t size) {
    uint64_t code = 1;
    for (size_t i = 0; i < size; i++)
        code = fy_hash_word(code, (uint64_t)tolower((unsigned char)text[i]));
    return (fy_clue){FY_NONE, code | 1};
}

static fy_clue clue_of_number(double number) {
    uint64_t bits = 0;
    memcpy(&bits, &number, sizeof bits);
    return (fy_clue){number, fy_hash_word(fy_hash_word(1, bits), 1) | 1};
}

static fy_clue clue_of_feed(const fy_feed *feed) {
    if (!feed->known)
        return (fy_clue){FY_NONE};
    return feed->field->storage == FY_AS_CODE ? clue_of_text(feed->text, feed->size)
                                              : clue_of_number(feed->number);
}

static fy_clue clue_of_cell(const fy_import *import, const fy_table_cell *cell) {
    char mark = cell->type == FY_TEXT_CELL && import->decimal == ',' ? ',' : '.';
    double number = 0;
    if (fy_is_missing(import, NULL, cell))
        return (fy_clue){FY_NONE};
    return fy_read_number(cell->text, mark, &number) ||
                   fy_read_number(cell->text, mark == '.' ? ',' : '.', &number)
               ? clue_of_number(number)
               : clue_of_text(cell->text, cell->size);
}

/* A word by itself is a grade. In a sentence it may be of a fish, as a torn fin is. */
static bool tells_of_mishap(const char *text) {
    return fy_has_word(text,
                       "invalid void aborted failed torn ripped fouled snagged damaged tampered collapsed "
                       "unsatisfactory unusable") &&
           !fy_has_word(text, "no not") &&
           (!strchr(text, ' ') ||
            fy_has_word(text, "net nets tow trawl gear set haul panel wing codend door doors"));
}

static void remember_text(fy_import *import, fy_seen *column, const fy_table_cell *cell, fy_clue clue,
                          size_t line) {
    for (size_t i = 0; i < column->value_count; i++)
        if (column->values[i].code == clue.code)
            return;
    if (!fy_given(clue.number) && !column->mishap.text && fy_feed_of(import, "valid") &&
        tells_of_mishap(cell->text)) {
        column->mishap.text = fy_excerpt(import->arena, cell->text);
        column->mishap.line = line;
    }
    if (column->value_count == FY_FEW_VALUES || cell->size > LONGEST_VALUE)
        return;
    column->values[column->value_count].text = fy_copy_text(import->arena, cell->text, cell->size);
    column->values[column->value_count].code = clue.code;
    column->values[column->value_count++].line = line;
}

static void drop_every_other_run(fy_evidence *evidence, size_t run) {
    for (size_t to = run; to < evidence->capacity / 2; to += run) {
        memcpy(evidence->lines + to, evidence->lines + 2 * to, run * sizeof *evidence->lines);
        for (fy_seen *column = evidence->columns; column < evidence->end; column++)
            memcpy(column->cells + to, column->cells + 2 * to, run * sizeof *column->cells);
    }
    evidence->rows /= 2;
    evidence->stride *= 2;
}

void fy_gather_evidence(fy_evidence *evidence, const fy_row *row) {
    size_t run = evidence->capacity / RUNS;
    /* All three are powers of 2. */
    if (evidence->offered++ & (evidence->stride - 1) * run)
        return;
    if (evidence->rows == evidence->capacity)
        drop_every_other_run(evidence, run);
    size_t at = evidence->rows++;
    evidence->lines[at] = row->line;
    for (fy_seen *column = evidence->columns; column < evidence->leftovers; column++)
        column->cells[at] = clue_of_feed(column->feed);
    for (fy_seen *column = evidence->leftovers; column < evidence->end; column++) {
        const fy_table_cell *cell = fy_cell_in(evidence->import, row, column->column);
        column->cells[at] = clue_of_cell(evidence->import, cell);
        if (column->cells[at].code)
            remember_text(evidence->import, column, cell, column->cells[at], row->line);
    }
}

/* Numbers that mostly rise by 1, or that are all large and close together, as serial numbers and years are.
 */
static bool only_labels_rows(const fy_evidence *evidence, const fy_seen *column) {
    size_t steps = 0;
    for (size_t i = 1; i < evidence->rows; i++)
        steps += column->cells[i].number == column->cells[i - 1].number + 1;
    return column->is_whole && column->numbers > 1 &&
           ((steps > (column->numbers > 2) && 5 * steps >= 3 * (column->numbers - 1)) ||
            (column->least >= 1000 && column->most < 1.1 * column->least));
}

static void sum_up(fy_evidence *evidence, fy_seen *column) {
    column->least = INFINITY;
    column->most = -INFINITY;
    column->is_whole = true;
    size_t negatives = 0;
    for (const fy_clue *cell = column->cells; cell < column->cells + evidence->rows; cell++) {
        column->filled += cell->code != 0;
        negatives += cell->number < 0;
        if (!(cell->number >= 0))
            continue;
        column->numbers++;
        column->ones += cell->number == 1;
        column->zeros += cell->number == 0;
        column->is_whole = column->is_whole && cell->number == floor(cell->number);
        column->least = fmin(column->least, cell->number);
        column->most = fmax(column->most, cell->number);
    }
    column->distinct = fy_count_divided(evidence, NULL, column) - (column->filled < evidence->rows);
    /* A few words, or a -9 for unknown, leave it a column of numbers. */
    column->is_amount = column->numbers > negatives &&
                        4 * (column->numbers + negatives) >= 3 * column->filled &&
                        !only_labels_rows(evidence, column);
}

bool fy_close_evidence(fy_evidence *evidence) {
    if (!evidence->rows)
        return false;
    evidence->slots = fy_alloc_unset(evidence->import->arena, 2 * evidence->rows, sizeof *evidence->slots);
    for (fy_seen *column = evidence->columns; column < evidence->end; column++)
        sum_up(evidence, column);
    evidence->samples =
        fy_divide(evidence, NULL,
                  "waterbody district management_unit survey gear season year month day sample "
                  "jurisdiction sector grid licensee series site");
    evidence->catches = fy_divide(evidence, &evidence->samples, "species stage");
    evidence->species = fy_divide(evidence, NULL, "species");
    return true;
}

bool fy_is_at_gap(const fy_evidence *evidence, size_t row) {
    return evidence->stride > 1 && (row + 1) % (evidence->capacity / RUNS) < 2;
}

const fy_seen *fy_seen_field(const fy_evidence *evidence, const char *field) {
    for (const fy_seen *column = evidence->columns; column < evidence->leftovers; column++)
        if (column->name && column->filled && fy_same(column->feed->field->name, field))
            return column;
    return NULL;
}

bool fy_lacks(const fy_evidence *evidence, const char *field) {
    const fy_feed *feed = fy_feed_of(evidence->import, field);
    return feed && !feed->not_guessed && !feed->constant && !fy_seen_field(evidence, field);
}

bool fy_all_values(const fy_seen *column, const char *folded_words) {
    char folded[FY_FOLDED_SIZE];
    for (size_t i = 0; i < column->value_count; i++)
        if (!fy_is_listed(folded_words, fy_fold(column->values[i].text, folded)))
            return false;
    return column->value_count >= column->distinct;
}
