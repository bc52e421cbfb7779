#include "server/http/workbook.h"

#include "server/http/call.h"
#include "server/log.h"

#include <pthread.h>
#include <stdlib.h>
#include <strings.h>
#include <unistd.h>
#include <xlsxwriter.h>

/* The library holds each cell in about 100 bytes of its own, outside the request's budget. The other limits
 * are Excel's. */
enum { MOST_CELLS = 1000000, LONGEST_SHEET_NAME = 31, LONGEST_TEXT = 32767 };
enum { NARROWEST = 10, WIDEST = 80, ROWS_TO_JUDGE_BY = 100 };

/* 1 January 2000. The time of writing would change the ETag. */
static const time_t CREATED = 946684800;

/* A sheet with all that needs the arena already done, since a spent budget must not jump out of the library.
 */
typedef struct {
    const fy_book_sheet *sheet;
    const char *name;
    const char **headings;
} prepared_sheet;

/* At most so many bytes, of whole characters. */
static size_t clipped_size(const char *text, size_t most) {
    size_t size = strnlen(text, most);
    while (size && ((unsigned char)text[size] & 0xC0) == 0x80)
        size--;
    return size;
}

static const char *sheet_name(fy_arena *arena, const prepared_sheet *earlier, size_t n, const char *wanted) {
    char *name = fy_copy_text(arena, wanted, clipped_size(wanted, LONGEST_SHEET_NAME));
    for (char *forbidden = name; (forbidden = strpbrk(forbidden, "[]:*?/\\'"));)
        *forbidden = '_';
    bool is_taken = strlen(wanted) > LONGEST_SHEET_NAME;
    for (size_t i = 0; i < n; i++)
        is_taken |= strcasecmp(earlier[i].name, name) == 0;
    if (!is_taken)
        return name;
    /* The end of a name tells one step's tables apart, and the number tells all sheets apart. */
    const char *number = fy_format(arena, "%zu~", n + 1);
    size_t room = LONGEST_SHEET_NAME - strlen(number), size = strlen(wanted);
    const char *end = size > room ? wanted + size - room : wanted;
    while (((unsigned char)*end & 0xC0) == 0x80)
        end++;
    return sheet_name(arena, earlier, 0, fy_format(arena, "%s%s", number, end));
}

/* XML has no way to write U+FFFE and U+FFFF, so they become U+FFFD. */
static const char *fit_text(fy_arena *arena, const char *text) {
    if (strlen(text) <= LONGEST_TEXT && !strstr(text, "\xEF\xBF"))
        return text;
    char *fitted = fy_copy_text(arena, text, clipped_size(text, LONGEST_TEXT));
    for (char *at = fitted; (at = strstr(at, "\xEF\xBF")); at += 2)
        if (at[2] == '\xBE' || at[2] == '\xBF')
            at[2] = '\xBD';
    return fitted;
}

static prepared_sheet prepare(fy_arena *arena, const prepared_sheet *earlier, size_t n,
                              fy_book_sheet *sheet) {
    const char **headings = fy_alloc(arena, sheet->columns.n, sizeof *headings);
    for (size_t i = 0; i < sheet->columns.n; i++)
        headings[i] = fit_text(arena, fy_heading_text(arena, &sheet->columns.rows[i]));
    for (fy_book_row *row = sheet->rows.rows; row && row < sheet->rows.rows + sheet->rows.n; row++) {
        for (size_t i = 0; i < row->cells.n; i++) {
            const char *text = json_string_value(row->cells.rows[i]),
                       *fitted = text ? fit_text(arena, text) : NULL;
            if (fitted != text)
                row->cells.rows[i] = json_string(fitted);
        }
    }
    return (prepared_sheet){sheet, sheet_name(arena, earlier, n, sheet->name), headings};
}

/* worksheet_write_string never makes a formula, whatever the text. */
static lxw_error write_cell(lxw_worksheet *page, size_t row, size_t column, const json_t *value) {
    if (json_is_number(value))
        return worksheet_write_number(page, (lxw_row_t)row, (lxw_col_t)column, json_number_value(value),
                                      NULL);
    if (json_is_boolean(value))
        return worksheet_write_boolean(page, (lxw_row_t)row, (lxw_col_t)column, json_is_true(value), NULL);
    return json_string_length(value) ? worksheet_write_string(page, (lxw_row_t)row, (lxw_col_t)column,
                                                              json_string_value(value), NULL)
                                     : LXW_NO_ERROR;
}

static bool has_serious_warning(const fy_book_sheet *sheet) {
    return fy_same(sheet->name, FY_WARNINGS_SHEET) && sheet->rows.n &&
           fy_same(json_string_value(fy_cell_at(sheet->rows.rows, 0)), "serious");
}

static bool write_sheet(lxw_workbook *workbook, lxw_format *bold, const prepared_sheet *prepared) {
    const fy_book_sheet *sheet = prepared->sheet;
    lxw_worksheet *page = workbook_add_worksheet(workbook, prepared->name);
    if (!page)
        return false;
    worksheet_freeze_panes(page, 1, 0);
    if (has_serious_warning(sheet)) {
        worksheet_activate(page);
        worksheet_set_tab_color(page, LXW_COLOR_RED);
    }
    bool is_sound = true;
    for (size_t column = 0; is_sound && column < sheet->columns.n; column++) {
        size_t width = strlen(prepared->headings[column]);
        is_sound = !worksheet_write_string(page, 0, (lxw_col_t)column, prepared->headings[column], bold);
        for (size_t row = 0; is_sound && row < sheet->rows.n; row++) {
            const json_t *value = fy_cell_at(&sheet->rows.rows[row], column);
            width = row < ROWS_TO_JUDGE_BY && json_string_length(value) > width ? json_string_length(value)
                                                                                : width;
            is_sound = !write_cell(page, row + 1, column, value);
        }
        worksheet_set_column(page, (lxw_col_t)column, (lxw_col_t)column,
                             fmin(fmax((double)width, NARROWEST), WIDEST) + 2, NULL);
    }
    return is_sound;
}

/* One at a time: the library calls gmtime, and this also bounds the memory that it holds. */
static bool write_file(const char *path, const prepared_sheet *sheets, size_t n) {
    static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
    pthread_mutex_lock(&turn);
    lxw_workbook *workbook =
        workbook_new_opt(path, &(lxw_workbook_options){.tmpdir = (char *)fy_spool_folder()});
    lxw_format *bold = workbook ? workbook_add_format(workbook) : NULL;
    bool is_sound = bold && !workbook_set_properties(workbook, &(lxw_doc_properties){.created = CREATED});
    if (bold)
        format_set_bold(bold);
    for (size_t i = 0; is_sound && i < n; i++)
        is_sound = write_sheet(workbook, bold, &sheets[i]);
    is_sound &= workbook && workbook_close(workbook) == LXW_NO_ERROR;
    pthread_mutex_unlock(&turn);
    return is_sound;
}

static void close_spool(void *spool) {
    if (*(int *)spool >= 0)
        close(*(int *)spool);
}

bool fy_write_workbook(fy_text *out, fy_problem *problem, const fy_book *book) {
    fy_arena *arena = out->arena;
    prepared_sheet *sheets = fy_alloc(arena, book->sheets.n, sizeof *sheets);
    size_t cells = 0;
    for (size_t i = 0; i < book->sheets.n; i++) {
        sheets[i] = prepare(arena, sheets, i, book->sheets.rows[i]);
        cells += sheets[i].sheet->columns.n * sheets[i].sheet->rows.n;
    }
    if (cells > MOST_CELLS)
        return fy_fault_at(
            problem, "/format", FY_TOO_LARGE,
            "A workbook may have at most %d cells. Choose one table with table=, or ask for CSV.",
            MOST_CELLS);
    int *spool = fy_alloc(arena, 1, sizeof *spool);
    *spool = fy_open_spool(problem);
    fy_defer(arena, close_spool, spool);
    if (*spool < 0)
        return false;
    /* This version of the library writes only to a path, and the spool has no other. */
    bool is_written = write_file(fy_format(arena, "/proc/self/fd/%d", *spool), sheets, book->sheets.n);
    off_t size = is_written ? lseek(*spool, 0, SEEK_END) : -1;
    if (size <= 0 || pread(*spool, fy_text_room(out, (size_t)size), (size_t)size, 0) != size) {
        fy_log("error", "A workbook cannot be written. Check that %s has room, and that /proc is mounted.",
               fy_spool_folder());
        return fy_fail(problem, 503,
                       "The server could not write the workbook. Tell its operator, or ask for CSV.");
    }
    out->size += (size_t)size;
    return true;
}
