/* Fields that a kind gained after its first release are guessed with caution. A file that imported with such
 * a column only kept must still import, so the guess is dropped wherever it would be a fault. */
#include "server/import/cells.h"
#include "server/import/columns.h"
#include "server/import/doubts/topics.h"
#include "server/import/notations.h"
#include "server/import/numbers.h"

enum { FIRST_ROWS = 200 };

/* The one free column that suits the field best, if its unit is known. */
static size_t best_column(const fy_import *import, const fy_feed *feed) {
    size_t best = FY_NO_COLUMN;
    int best_rank = INT32_MAX;
    for (size_t i = 0; i < import->column_count; i++) {
        fy_guess guess = fy_guess_for(import, feed, import->columns[i].name);
        bool has_unit = *feed->unit.name || *guess.unit.name || feed->unit_column_name ||
                        import->table.format->uses_fykes_terms;
        if (!guess.rank || guess.rank > best_rank || (feed->field->measure && !has_unit) ||
            import->columns[i].is_ignored || fy_is_held(import, i, false))
            continue;
        best = guess.rank < best_rank ? i : FY_NO_COLUMN;
        best_rank = guess.rank;
    }
    return best;
}

/* A copy of the import, whose faults and warnings go nowhere. */
typedef struct {
    fy_import import;
    fy_feed *feed;
} trial;

static bool try_cell(void *data, const fy_row *row) {
    trial *run = data;
    return !fy_is_wanted(&run->import, row) ||
           fy_fill_from_cell(&run->import, run->feed, row,
                             *fy_cell_in(&run->import, row, run->feed->columns[0]));
}

bool fy_would_read(fy_import *import, fy_feed *feed, size_t column) {
    if (feed->field->storage == FY_AS_CODE && !fy_same(feed->field->name, "effort_unit"))
        return true;
    fy_feed before = *feed;
    trial run = {*import, feed};
    run.import.problem = &(fy_problem){import->arena};
    memset(&run.import.warnings, 0, sizeof run.import.warnings);
    feed->columns[0] = column;
    feed->column_count = 1;
    bool reads = fy_read_table(&import->table, try_cell, &run) && !run.import.problem->status;
    *feed = before;
    return reads;
}

static void guess(fy_import *import, const char *field) {
    fy_feed *feed = fy_feed_of(import, field);
    size_t column =
        feed && !feed->not_guessed && !fy_has_source(feed) ? best_column(import, feed) : FY_NO_COLUMN;
    if (column != FY_NO_COLUMN && fy_would_read(import, feed, column))
        feed->columns[feed->column_count++] = column;
}

/* How two columns of numbers move in the first rows, wherever a third rises. */
typedef struct {
    fy_import *import;
    size_t columns[3], rows, steps, rises[3];
    double last[3];
} movement;

static bool note_movement(void *data, const fy_row *row) {
    movement *seen = data;
    double now[3];
    for (size_t i = 0; i < 3; i++) {
        const char *text = fy_cell_in(seen->import, row, seen->columns[i])->text;
        if (!fy_is_wanted(seen->import, row) ||
            !(fy_read_number(text, '.', &now[i]) || fy_read_number(text, ',', &now[i]) ||
              (now[i] = fy_plus_age_in(text)) >= 0))
            return ++seen->rows < FIRST_ROWS;
    }
    for (size_t i = 0; i < 3 && seen->steps; i++)
        seen->rises[i] += now[0] > seen->last[0] && now[i] > seen->last[i];
    memcpy(seen->last, now, sizeof now);
    seen->steps++;
    return ++seen->rows < FIRST_ROWS;
}

static movement movement_of(fy_import *import, size_t first, size_t second, size_t third) {
    movement seen = {import, {first, second, third}};
    fy_read_table(&import->table, note_movement, &seen);
    return seen;
}

/* Beside the catch at each age, a plain "weight" that rises with age while the catch does not is the mean. */
static void guess_mean_weight(fy_import *import) {
    fy_feed *age = fy_feed_of(import, "age"), *fish = fy_feed_of(import, "catch");
    fy_feed *all = fy_feed_of(import, "catch_weight"), *mean = fy_feed_of(import, "weight");
    if (age->column_count && fish->column_count && all->column_count && !all->not_guessed &&
        !*all->unit.name && !mean->not_guessed && best_column(import, mean) == FY_NO_COLUMN) {
        const char *header = import->columns[all->columns[0]].name;
        movement seen = movement_of(import, age->columns[0], all->columns[0], fish->columns[0]);
        if (fy_guess_for(import, mean, header).rank && 5 * seen.rises[1] >= 4 * seen.rises[0] &&
            seen.rises[1] > seen.rises[2]) {
            mean->columns[mean->column_count++] = all->columns[--all->column_count];
            fy_import_warn(
                import, "weight_of_fish", 0,
                "\"%s\" rises with age, so it was taken as the mean weight of a fish. If it is that of the "
                "row's whole catch, add map=catch_weight:%s.",
                header, header);
        }
    }
    size_t column = best_column(import, mean);
    /* With no ages, a second weight is as likely that of the catch in another form. */
    if (column != FY_NO_COLUMN && (fy_has_source(age) || import->table.format->uses_fykes_terms ||
                                   (fy_topics_of(import->columns[column].name) & FY_SAYS_SUMMARY)))
        guess(import, "weight");
}

/* A rate is used only where there is no count, and only with its unit of effort. */
static void guess_rate(fy_import *import) {
    fy_feed *rate = fy_feed_of(import, "cpue"), *effort = fy_feed_of(import, "effort_unit");
    if (!fy_has_any(import, "count density") || *rate->unit.name)
        guess(import, "cpue");
    if (!rate->column_count || *rate->unit.name ||
        fy_unit_in_header(rate->field, fy_column_of(import, rate), &(fy_unit){""}))
        return;
    guess(import, "effort_unit");
    if (!fy_has_source(effort) && !rate->not_guessed)
        rate->column_count = 0;
}

static void guess_raising_factor(fy_import *import) {
    const fy_feed *factor = fy_feed_of(import, "raising_factor");
    const char *count = fy_column_of(import, fy_feed_of(import, "count"));
    if (factor->not_guessed || (count && (fy_topics_of(count) & FY_SAYS_TOTAL)))
        return;
    guess(import, "raising_factor");
    if (factor->column_count)
        fy_import_warn(
            import, "counts_raised", 0,
            "Each count stands for \"%s\" times as many fish. If the counts are raised already, add "
            "map=raising_factor:",
            fy_column_of(import, factor));
}

/* Tows are called by their serial in some surveys, and fish in others. */
static void guess_serial(fy_import *import) {
    fy_feed *sample = fy_feed_of(import, "sample");
    char folded[FY_FOLDED_SIZE];
    for (size_t i = 0; i < import->column_count && !fy_has_source(sample) && !sample->not_guessed; i++) {
        if (!fy_is_listed("serial serialno", fy_fold(import->columns[i].name, folded)) ||
            import->columns[i].is_ignored)
            continue;
        movement seen = movement_of(import, i, i, i);
        if (seen.steps && (seen.steps < 4 || 5 * seen.rises[0] < 4 * (seen.steps - 1)))
            sample->columns[sample->column_count++] = i;
    }
}

/* "Size" names a size group only if it holds no lengths. */
static void guess_stage(fy_import *import) {
    fy_feed *stage = fy_feed_of(import, "stage");
    double number = 0;
    guess(import, "stage");
    if (stage && stage->column_count && !stage->not_guessed &&
        fy_has_word(fy_column_of(import, stage), "size") &&
        (!fy_has_any(import, "length") ||
         (fy_read_number(fy_first_value(import, stage->columns[0]), '.', &number) && number > 9)))
        stage->column_count = 0;
}

/* A file whose only time is a season such as 2019/20. */
static void guess_year_from_season(fy_import *import) {
    fy_feed *year = fy_feed_of(import, "year");
    const fy_feed *season = fy_feed_of(import, "season");
    double first = 0;
    if (!year || !season || !season->column_count || year->not_guessed || fy_has_any(import, "year date") ||
        !fy_read_season(fy_first_value(import, season->columns[0]), &first))
        return;
    if (fy_would_read(import, year, season->columns[0]))
        year->columns[year->column_count++] = season->columns[0];
}

void fy_guess_cautiously(fy_import *import) {
    fy_kind_bit kind = import->kind->bit;
    for (const fy_feed *feed = import->feeds + 1; feed < import->feeds + import->feed_count; feed++)
        if (fy_is_later_field(feed->field, kind) &&
            !fy_is_listed("weight cpue effort_unit raising_factor stage", feed->field->name))
            guess(import, feed->field->name);
    guess_year_from_season(import);
    if (kind == FY_LANDINGS)
        guess_mean_weight(import);
    if (kind == FY_FISH) {
        guess_serial(import);
        guess_stage(import);
    }
    if (kind & FY_OBSERVED_KINDS) {
        guess_rate(import);
        guess_raising_factor(import);
    }
}
