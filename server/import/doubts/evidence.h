/* The records of a file and the cells that were only kept, held in memory so that they can be compared. Of a
 * large file it holds runs of rows, evenly spread, so that neither its memory nor its time grows. */
#ifndef FYKE_IMPORT_EVIDENCE_H
#define FYKE_IMPORT_EVIDENCE_H

#include "core/base/hash.h"
#include "core/base/types.h"
#include "server/import/doubts/topics.h"
#include "server/import/import.h"

#include <stdint.h>

enum { FY_FEW_VALUES = 24 };

typedef struct {
    double number; /* FY_NONE for a blank or text; a field's is in stored units */
    uint64_t code; /* equal for equal values, whatever their letter case; 0 for a blank */
} fy_clue;

/* A field, or a leftover: a column that is only kept. */
typedef struct {
    const char *name; /* the header */
    const fy_feed *feed;
    size_t column;
    unsigned topics;
    bool is_doubted;
    fy_clue *cells;

    /* The first few short texts of a leftover, and the first text of all that says that a tow was spoiled. */
    struct {
        const char *text;
        uint64_t code;
        size_t line;
    } values[FY_FEW_VALUES], mishap;
    size_t value_count;

    size_t filled, distinct, numbers, ones, zeros;
    double least, most;
    bool is_whole;
    bool is_amount; /* it holds numbers from 0 up that are no row numbers, serial numbers or years */
} fy_seen;

/* Rows that are alike in some fields. Each group goes by its first row. */
typedef struct {
    uint32_t *first, *size; /* for each row */
    size_t count;
} fy_groups;

typedef struct {
    fy_import *import;
    size_t rows, *lines;
    fy_seen *columns, *leftovers, *end; /* the fields, then the leftovers */
    fy_groups samples;                  /* one tow or set; with no `sample`, one place and date */
    fy_groups catches;                  /* one species and stage in a sample */
    fy_groups species;

    size_t capacity, offered, stride;
    struct fy_slot_of_row *slots;
} fy_evidence;

fy_evidence *fy_new_evidence(fy_import *import);
void fy_gather_evidence(fy_evidence *evidence, const fy_row *row);

/* Sums up the columns and groups the rows. False if there are none. */
bool fy_close_evidence(fy_evidence *evidence);

/* Whether rows beside this one were left out, so that its catch may not be whole. */
bool fy_is_at_gap(const fy_evidence *evidence, size_t row);

/* NULL unless a column fills the field in some row. */
const fy_seen *fy_seen_field(const fy_evidence *evidence, const char *field);

/* Whether the kind has the field, nothing fills it, and no option has turned it off. */
bool fy_lacks(const fy_evidence *evidence, const char *field);

/* The leftovers that hold anything and are not yet doubted. */
#define FY_EACH_LEFTOVER(column, evidence) \
    for (fy_seen * (column) = (evidence)->leftovers; (column) < (evidence)->end; (column)++) \
        if ((column)->filled && !(column)->is_doubted)

/* Whether its name speaks of the topic, and of none but those that are allowed beside it. */
static inline bool fy_says(const fy_seen *column, unsigned topic, unsigned allowed) {
    return (column->topics & topic) && !(column->topics & ~(topic | allowed));
}

/* Whether the column has few values, and all are in the list. */
bool fy_all_values(const fy_seen *column, const char *folded_words);

/* comparing.c */

/* Divides the groups, or with NULL all rows, by the fields in a list of words. */
fy_groups fy_divide(fy_evidence *evidence, const fy_groups *groups, const char *fields);

/* The number of groups that there would be if the column divided them too. */
size_t fy_count_divided(fy_evidence *evidence, const fy_groups *groups, const fy_seen *column);

/* Whether two rows of a group differ in it. A blank differs from nothing. */
bool fy_varies_within(const fy_evidence *evidence, const fy_groups *groups, const fy_seen *column);

/* ln y on ln x within each species, over the rows in which both are above 0. */
typedef struct {
    size_t freedom; /* the rows, less one for each species */
    double slope, correlation;
} fy_power_law;

fy_power_law fy_fit_power_law(fy_evidence *evidence, const fy_seen *x, const fy_seen *y);

/* A place in a hash table of rows, or the sums of a group. */
struct fy_slot_of_row {
    uint64_t key;
    uint32_t row, count;
    double x, y;
};

#endif
