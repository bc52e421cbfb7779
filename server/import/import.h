/* One import, and its steps in the order that they run. Each returns false with the call's problem. */
#ifndef FYKE_IMPORT_H
#define FYKE_IMPORT_H

#include "api/method.h"
#include "core/base/list.h"
#include "server/http/call.h"
#include "server/import/dates.h"
#include "server/import/read/spill.h"
#include "server/import/read/table.h"
#include "server/import/units.h"

enum { FY_MOST_JOINED = 12, FY_LINES_IN_A_WARNING = 10 };

typedef struct {
    const char **rows;
    size_t n;
} fy_strings;

/* From `recode`. A blank code is for blank cells, and a blank value is unknown. */
typedef struct {
    const char *code, *value;
} fy_recoding;

typedef FY_LIST(fy_recoding) fy_recodings;

/* A field of the kind: where it comes from, and its value in the row at hand. */
typedef struct {
    const fy_record_field *field;
    const char *mapped[FY_MOST_JOINED]; /* the columns that `map` names; only `sample` takes several */
    size_t mapped_count;
    bool not_guessed;
    const char *constant; /* from `set`, or implied by a header */
    fy_unit unit;         /* of the row at hand, where that varies */
    fy_recodings recodings;

    /* From `unit_from`. */
    const char *unit_column_name;
    size_t unit_column;
    fy_recodings unit_recodings;
    fy_unit usual_unit; /* for rows that give none */
    fy_strings missing; /* beside the import's own */

    size_t columns[FY_MOST_JOINED], column_count;
    bool stored;

    bool known, is_plus_group;
    double number;    /* in stored units; a flag is 0 or 1 */
    const char *text; /* of a code */
    size_t size;
} fy_feed;

typedef struct {
    const char *name;
    bool unnamed;
    bool is_extra;   /* no field holds it, so it is kept as text */
    bool is_ignored; /* by `ignore`, so it is no cell of a wide table, and draws no doubt */
} fy_file_column;

/* A column of a wide table. */
typedef struct {
    size_t column;
    const char *label; /* the value that its header gives */
    fy_unit unit;      /* of its cells */
} fy_wide_column;

/* From `across` and `cells`, or from headers that need neither. */
typedef struct {
    fy_feed *across, *cells;
    FY_LIST(fy_wide_column) columns;
} fy_wide_table;

typedef enum { FY_PLUS_UNSETTLED, FY_PLUS_REFUSED, FY_PLUS_DROPPED, FY_PLUS_GROUP } fy_plus_ages;

/* From `keep` or `skip`. */
typedef struct {
    const char *text, *value;
    size_t column;
    bool keeps, matched;
} fy_row_filter;

typedef struct {
    const char *name, *value;
    bool is_inherited; /* through `like` */
    bool gave_way;     /* to the file's own date, or to the visibility of the version that it replaces */
} fy_import_option;

typedef FY_LIST(fy_import_option) fy_import_options;

typedef struct {
    const char *code, *message;
    fy_severity severity;
    size_t count, lines[FY_LINES_IN_A_WARNING];
} fy_import_warning;

typedef struct fy_import {
    fy_call *call;
    fy_arena *arena;
    fy_problem *problem;
    const fy_record_kind *kind;
    const char *name, *sha256;

    /* From the options. */
    fy_import_options in_force;
    struct {
        const char *name;
        bool is_private, is_replaced;
    } like;
    bool dry_run;
    int64_t preview_size;
    const char *visibility, *sheet;
    const char *bundle_format, *sets_kind; /* from `format` and `as` */
    fy_strings missing, empty_species;
    FY_LIST(const char *) ignored;
    fy_wide_table wide;
    fy_row_filter *filters;
    size_t filter_count, header_line;
    char decimal; /* this and the next are 0 until they are known */
    fy_date_order date_order;
    int century;
    fy_plus_ages plus_ages;
    bool takes_uneven_rows, keeps_negative;
    fy_feed *feeds; /* `date` first, then the fields as they are declared */
    size_t feed_count;

    /* From the file. */
    fy_table table;
    fy_file_column *columns;
    size_t column_count;
    const char *title_with_scale; /* a cell above the header that speaks of thousands, or NULL */
    size_t row_names;             /* 1 if each row starts with a cell that the header lacks */
    bool starts_with_number;      /* as the first row does */
    bool is_export;               /* Fyke wrote it, from records that it had accepted */
    bool decimal_refused, date_order_refused, century_used;
    bool has_other_century; /* some year is outside the hundred that the option names */

    const char *file; /* its id in the store */
    size_t rows, skipped;
    uint64_t unpaired; /* the hashes of the rows, which cancel to 0 if every row has a twin */
    fy_spill samples;  /* rows for held_samples, as COPY takes them */
    FY_LIST(fy_import_warning) warnings;
    FY_LIST(const char *) preview; /* records, as JSON */

    /* See bundles/bundles.h. */
    FY_LIST(struct fy_import *) parts;
    const struct fy_import *bundle;           /* of which this is a part, or NULL */
    const struct fy_translation *translation; /* that made its table, or NULL */
} fy_import;

/* options.c */
bool fy_read_import_options(fy_import *import);
bool fy_follow_options(fy_import *import); /* the last step of that, once `in_force` is filled */

/* field_options.c: map, set, unit, unit_from, recode, across and cells. */
void fy_read_field_option(fy_import *import, const fy_pair *option);

/* Always false. */
bool fy_refuse_option(fy_import *import, const fy_pair *option, const char *advice);

/* A copy without outer spaces. */
const char *fy_trimmed(fy_arena *arena, const char *text, size_t size);

/* NULL if the kind has no such field. */
fy_feed *fy_feed_of(const fy_import *import, const char *field);

static inline bool fy_has_source(const fy_feed *feed) {
    return feed && (feed->column_count || feed->constant);
}

/* members.c: puts one of a zip archive's files in place of the table. */
bool fy_choose_member(fy_import *import);

/* stacked.c: narrows the table to one of those that are stacked in it, if an option names one. The second
 * adds that advice to a refusal. */
bool fy_choose_stacked_table(fy_import *import);
void fy_blame_stacked_tables(fy_import *import);

/* header.c: finds the sheet or separator, and the line that names the columns. */
bool fy_find_header(fy_import *import);

/* columns.c: gives each field its columns and unit. */
bool fy_map_columns(fy_import *import);
const char *fy_columns_json(const fy_import *import);

/* idle_options.c */
void fy_warn_of_idle_options(fy_import *import);

/* rows.c: checks every row, and copies them to the store while all is well. */
bool fy_copy_rows(fy_import *import);

/* For SQL, each after a comma: the stored fields that belong to the sample, or the others. */
const char *fy_stored_columns(const fy_import *import, bool of_sample, size_t *count);

/* samples.c: stores each tow or set once, and holds its rows to agree. */
bool fy_store_samples(fy_import *import);
bool fy_check_samples_are_new(fy_import *import);
bool fy_check_strata(fy_import *import);

/* warnings.c. A code keeps its first message, and counts its lines. The line may be 0. The first gives a
 * note. */
void fy_import_warn(fy_import *import, const char *code, size_t line, const char *format, ...)
    FY_PRINTF(4, 5);
void fy_import_warn_seriously(fy_import *import, const char *code, size_t line, const char *format, ...)
    FY_PRINTF(4, 5);
const char *fy_import_warnings_json(const fy_import *import);

#endif
