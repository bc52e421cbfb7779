/* A column of counts that only numbers the rows, or that has blanks in it. */
#include "server/import/cells.h"
#include "server/import/doubts/watchers.h"
#include "server/import/words.h"

enum { LEAST_RISES = 4, DESCRIPTIONS = 32 };

/* Rows that describe fish and have no count. Each is taken as one fish. */
typedef struct {
    size_t count, lines[FY_LINES_IN_A_WARNING];
    bool beside_many; /* a row that is described in just the same way stands for several fish */
} blanks;

typedef struct {
    fy_import *import;
    const fy_feed *count, *length, *age, *weight, *tag, *sex, *catch_weight;
    double last;
    size_t counted, rises; /* rows with a count, and those in which it is one more than the last */
    blanks by_description[DESCRIPTIONS];
} counts;

static void *start(fy_import *import) {
    counts seen = {import,          FY_FEED(count), FY_FEED(length), FY_FEED(age),
                   FY_FEED(weight), FY_FEED(tag),   FY_FEED(sex),    FY_FEED(catch_weight)};
    return fy_copy(import->arena, &seen, 1, sizeof seen);
}

/* Many agencies count only the fish that they did not measure, and there a blank is rightly 1. */
static void watch(void *state, size_t line) {
    counts *seen = state;
    const fy_feed *count = seen->count;
    if (!count->column_count)
        return;
    blanks *alike =
        &seen->by_description[seen->length->known | seen->age->known << 1 | seen->weight->known << 2 |
                              seen->tag->known << 3 | (seen->sex->known && !seen->catch_weight->known) << 4];
    if (!count->known) {
        if (alike->count++ < FY_LINES_IN_A_WARNING)
            alike->lines[alike->count - 1] = line;
        return;
    }
    alike->beside_many = alike->beside_many || count->number > 1;
    seen->rises += seen->counted++ && count->number == seen->last + 1;
    seen->last = count->number;
}

/* A column "No." or "#" may count the fish or only number them. It is a fault if it numbers them throughout,
 * and a warning if it mostly does, as when each net's fish start from 1. */
static void judge_numbering(const counts *seen, const char *header) {
    fy_import *import = seen->import;
    char folded[FY_FOLDED_SIZE];
    if (seen->count->not_guessed || !fy_is_listed("n no num number", fy_fold(header, folded)) ||
        seen->rises < LEAST_RISES || 2 * seen->rises <= seen->counted)
        return;
    if (seen->rises + 1 == seen->counted)
        fy_file_fault(
            import->problem, import->header_line, header, FY_CONFLICT,
            "This column rises by 1 from each row to the next. Add map=count: if it only numbers the "
            "rows, or map=count:%s if it is the number of fish.",
            header);
    else
        fy_import_warn_seriously(
            import, "count_is_numbering", 0,
            "\"%s\" was taken as the number of fish, but mostly rises by 1 from row to row. If it "
            "only numbers them, add map=count:",
            header);
}

static void report_blanks(const counts *seen, const char *header) {
    fy_import *import = seen->import;
    /* In a catch that describes no fish, a blank count is rightly unknown. */
    const blanks *first = seen->by_description + (import->kind->bit != FY_FISH);
    for (const blanks *alike = first; alike < seen->by_description + DESCRIPTIONS; alike++)
        for (size_t i = 0; alike->beside_many && i < alike->count; i++)
            fy_import_warn_seriously(
                import, "blank_count", i < FY_LINES_IN_A_WARNING ? alike->lines[i] : SIZE_MAX - i,
                "\"%s\" is blank, where similar rows count several fish. The row is read as one fish, so "
                "totals may be far too low. Fill it in; or say what a blank means, with recode=count::1 or "
                "recode=count::0; or leave such rows out with skip=%s:",
                header, header);
}

static void report(void *state) {
    const counts *seen = state;
    const char *header = fy_column_of(seen->import, seen->count);
    if (!header)
        return;
    judge_numbering(seen, header);
    if (seen->import->kind->bit != FY_AT_AGE)
        report_blanks(seen, header);
}

const fy_watcher fy_odd_counts = {start, watch, report};
