/* Ledgers of landings hold corrections below 0, but so do files that write -1 for unknown. Unless an option
 * says which, they are faults wherever they could change a total. */
#include "server/import/cells.h"
#include "server/import/doubts/watchers.h"

static const double NEGLIGIBLE_SHARE = 1e-6;

/* One column of landings, and its rows below 0. */
typedef struct {
    const fy_feed *amount;
    double added, taken;
    size_t count, lines[FY_LISTED_FAULTS];
    double values[FY_LISTED_FAULTS];
} ledger;

typedef struct {
    fy_import *import;
    ledger ledgers[2];
} books;

static void *start(fy_import *import) {
    books all = {import, {{fy_feed_or_blank(import, "catch_weight")}, {fy_feed_or_blank(import, "catch")}}};
    return fy_copy(import->arena, &all, 1, sizeof all);
}

static void enter(fy_import *import, ledger *book, size_t line) {
    const fy_feed *amount = book->amount;
    if (!amount->known || amount->number >= 0) {
        book->added += amount->known ? amount->number : 0;
        return;
    }
    double written = fy_number_as_written(amount);
    book->taken -= amount->number;
    if (book->count++ < FY_LISTED_FAULTS) {
        book->lines[book->count - 1] = line;
        book->values[book->count - 1] = written;
    }
    fy_import_warn(import, "negative_landing", line,
                   "%g was kept as a correction, and lowers the totals. If it stands for an unknown value, "
                   "add missing=%g.",
                   written, written);
}

static void watch(void *state, size_t line) {
    books *all = state;
    enter(all->import, &all->ledgers[0], line);
    enter(all->import, &all->ledgers[1], line);
}

static void report(void *state) {
    const books *all = state;
    fy_import *import = all->import;
    for (const ledger *book = all->ledgers; book < all->ledgers + 2 && !import->keeps_negative; book++) {
        for (size_t i = 0; i < book->count && book->taken > NEGLIGIBLE_SHARE * book->added; i++) {
            size_t listed = i < FY_LISTED_FAULTS ? i : 0;
            fy_file_fault(
                import->problem, book->lines[listed], fy_column_of(import, book->amount), FY_OUT_OF_RANGE,
                "%s is %g, which is below 0. If that stands for an unknown value, add missing=%g. If it "
                "corrects another row, add negative=keep.",
                book->amount->field->name, book->values[listed], book->values[listed]);
        }
    }
}

const fy_watcher fy_corrections = {start, watch, report};
