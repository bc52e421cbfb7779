/* A file of any format as rows of UTF-8 cells. It can be read again from its start, even from within a
 * reading, and the memory that takes does not depend on its size. */
#ifndef FYKE_IMPORT_TABLE_H
#define FYKE_IMPORT_TABLE_H

#include "api/problem.h"
#include "core/base/units.h"
#include "server/clock.h"

/* Small limits let a fuzzer's short inputs reach them, and cross the ends of pieces. */
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
enum { FY_MOST_COLUMNS = 32, FY_LONGEST_ROW = 1024, FY_PIECE = 128 };
#else
enum { FY_MOST_COLUMNS = 2000, FY_LONGEST_ROW = 1 << 20, FY_PIECE = 1 << 16 };
#endif

typedef enum {
    FY_TEXT_CELL,
    FY_NUMBER_CELL, /* a number to the format itself, so its decimal mark is a point */
    FY_DATE_CELL,   /* a workbook's date, spelt as in ISO 8601 */
    FY_BROKEN_CELL, /* a formula that failed, or was never worked out */
} fy_cell_type;

/* Terminated, and with no outer spaces. */
typedef struct {
    const char *text;
    size_t size;
    fy_cell_type type;
    bool is_formula; /* so the text is the result that was saved with it */
} fy_table_cell;

typedef struct {
    size_t line; /* where it starts; in JSON, its place among the rows, after the keys at 0 */
    fy_table_cell *cells;
    size_t n;
    bool starts_quoted, has_formulas, is_hidden;
    double progress; /* the share of the file that has been read */
} fy_row;

/* Gets each row that is not blank, and returns whether to go on. */
typedef bool (*fy_row_taker)(void *data, const fy_row *row);

typedef struct fy_table fy_table;

/* A row of the table in formats.c. The rest of the import asks for these properties, and names no format. */
typedef struct {
    bool (*recognise)(const fy_table *table);
    bool (*open)(fy_table *table);
    bool (*read)(fy_table *table, fy_row_taker take, void *data); /* NULL if it has no rows of its own */
    bool is_text;           /* so it is decoded to UTF-8 before it is recognised */
    bool names_its_columns; /* the first row that it gives is the header, so none is searched for */
    bool has_sheets;        /* `names` lists them, and `sheet` says which to read */
    bool holds_files;       /* `names` lists them, and fy_open_member opens one */
    bool has_separator;     /* so that must be found, and a cell can slip under the wrong column */
    bool uses_fykes_terms;  /* `weight` and `catch` mean those fields, and units are the table's `units` */
} fy_table_format;

/* What a workbook shows of whether its formulas were ever worked out. */
typedef enum { FY_CALCULATION_UNKNOWN, FY_WAS_CALCULATED, FY_AWAITS_CALCULATION } fy_calculation;

struct fy_table {
    /* Set these, then open it. */
    fy_problem *problem;
    fy_deadline *deadline;
    int file;
    size_t size, most_bytes;
    const char *encoding; /* NULL to find it */

    const fy_table_format *format;
    const char *member; /* its name in the archive that held it, or NULL */
    size_t first_line,
        last_line; /* of the one to read among stacked tables; the last is 0 for the file's end */
    bool encoding_assumed;
    size_t deleted_rows; /* that a dBase table marks as such */
    size_t start;        /* of the text, past any byte-order mark */
    char separator;      /* 0 until a `sep=` line or the caller says */
    bool has_separator_line;
    fy_units units;     /* of JSON */
    const char **names; /* JSON's keys, a workbook's sheets, or an archive's files */
    size_t name_count, sheet;
    bool *is_hidden; /* of each sheet */
    struct zip *zip;
    struct fy_workbook *workbook;
    size_t *sheet_starts; /* in a file of cells */
    bool from_1904;
    fy_calculation calculation;
    size_t *merged_down_to;   /* once a sheet is read: for each column, the last line that is merged with the
                                 one above */
    size_t *merged_across_on; /* likewise, the last line on which it is merged with the column to its left */
};

/* Unpacks and decodes the file, and finds its format. All is released with the problem's arena. */
bool fy_open_table(fy_table *table);

/* Opens one of an archive's `names` as a table of its own. */
bool fy_open_member(const fy_table *archive, size_t index, fy_table *member);

/* Whether an archive's file is by its name no table, but a memo, an index, a picture or a text to read. */
bool fy_is_companion_file(const char *name);

/* False if the file itself is broken, which is then in the problem. */
bool fy_read_table(fy_table *table, fy_row_taker take, void *data);

/* Always false. The column may be NULL, and the line 0. */
bool fy_file_fault(fy_problem *problem, size_t line, const char *column, fy_fault_code code,
                   const char *format, ...) FY_PRINTF(5, 6);

/* A 422 for a file that cannot be read. The message names its format, the place and the cure. */
bool fy_refuse_file(const fy_table *table, const char *format, ...) FY_PRINTF(2, 3);

/* For the fault that explains all the others. Make room for it first, or it may be past those that are
 * listed. */
void fy_make_room_for_fault(fy_problem *problem);
void fy_put_last_fault_first(fy_problem *problem);

/* As fy_excerpt, but it takes no more memory once faults are only counted. */
const char *fy_quotable(fy_problem *problem, const char *text);

#endif
