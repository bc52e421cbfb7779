#include "server/import/read/biff.h"

#include "server/import/read/formats.h"
#include "server/import/read/little_endian.h"
#include "server/import/read/number_styles.h"

#include <stdlib.h>

/* Records, by their names in [MS-XLS] 2.3. */
enum {
    FORMULA = 0x06,
    END = 0x0A,
    DATE_1904 = 0x22,
    FILE_PASS = 0x2F,
    CONTINUE = 0x3C,
    UNCALCED = 0x5E,
    BOUND_SHEET = 0x85,
    MUL_RK = 0xBD,
    RICH_STRING = 0xD6,
    XF = 0xE0,
    MERGE_CELLS = 0xE5,
    SST = 0xFC,
    LABEL_SST = 0xFD,
    RECALC_ID = 0x1C1,
    NUMBER = 0x203,
    LABEL = 0x204,
    BOOL_ERR = 0x205,
    STRING = 0x207,
    ROW = 0x208,
    RK = 0x27E,
    FORMAT = 0x41E,
    BOF = 0x809
};

enum {
    BIFF_8 = 0x600,
    MOST_SHEETS = 256,
    MOST_FORMATS = 1024,
    CELL_HEAD = 6,
    SHEET_IS_HIDDEN = 3,
    ROW_IS_HIDDEN = 0x20
};

typedef struct {
    const fy_table *table;
    fy_arena *arena;
    fy_biff_workbook *book;
    fy_bytes stream;
    size_t next;
    unsigned type; /* this and the next two are of the record at hand */
    const unsigned char *data;
    size_t size;

    bool is_biff_8;
    fy_number_style formats[MOST_FORMATS];
    FY_LIST(size_t) format_of_style;
    FY_LIST(const char *) shared_strings;
    fy_biff_sheet *sheet;
    bool awaits_string; /* the last cell is a formula whose text comes in a record of its own */
} scanner;

static bool next_record(scanner *in) {
    if (in->next + 4 > in->stream.size)
        return false;
    in->type = fy_uint16_at(in->stream.bytes + in->next);
    in->size = fy_uint16_at(in->stream.bytes + in->next + 2);
    in->data = in->stream.bytes + in->next + 4;
    in->next += 4 + in->size;
    return in->next <= in->stream.size;
}

static bool is_record(const scanner *in, unsigned type, size_t least_size) {
    return in->type == type && in->size >= least_size;
}

static void append_utf8(fy_text *text, unsigned letter) {
    if (letter >= 0x800)
        fy_append_char(text, (char)(0xE0 | letter >> 12));
    if (letter >= 0x80)
        fy_append_char(text, (char)(letter >= 0x800 ? 0x80 | (letter >> 6 & 0x3F) : 0xC0 | letter >> 6));
    fy_append_char(text, (char)(letter >= 0x80 ? 0x80 | (letter & 0x3F) : letter));
}

/* Adds the letters that this record holds from `at` on, and returns how many are still to come. In BIFF 8 a
 * flag says whether a letter has two bytes; one byte is Latin-1. */
static size_t append_letters(fy_text *text, const scanner *in, size_t *at, unsigned flags, size_t letters) {
    for (size_t width = flags & 1 ? 2 : 1; letters > 0 && *at + width <= in->size; letters--, *at += width) {
        unsigned letter = width == 2 ? fy_uint16_at(in->data + *at) : in->data[*at];
        append_utf8(text, !letter || (letter >= 0xD800 && letter < 0xE000) ? 0xFFFD : letter);
    }
    return letters;
}

static const char *text_at(const scanner *in, size_t at, size_t letters) {
    fy_text text = {in->arena};
    unsigned flags = in->is_biff_8 && at < in->size ? in->data[at++] : 0;
    append_letters(&text, in, &at, flags, letters);
    return fy_text_string(&text);
}

static bool continues(scanner *in) {
    return in->next + 2 <= in->stream.size && fy_uint16_at(in->stream.bytes + in->next) == CONTINUE &&
           next_record(in);
}

/* A string may run on into further records, each with a new flag. Its fonts and phonetics follow it. */
static void scan_shared_strings(scanner *in) {
    enum { HAS_PHONETICS = 4, HAS_FONTS = 8 };
    fy_text text = {in->arena};
    for (size_t at = 8;;) {
        for (size_t size = in->size; at >= size; size = in->size) {
            if (!continues(in))
                return;
            at -= size;
        }
        unsigned flags = at + 3 <= in->size ? in->data[at + 2] : 0;
        size_t fonts_at = at + 3, phonetics_at = fonts_at + (flags & HAS_FONTS ? 2 : 0),
               letters_at = phonetics_at + (flags & HAS_PHONETICS ? 4 : 0);
        if (letters_at > in->size)
            return;
        size_t letters = fy_uint16_at(in->data + at),
               trailing = (flags & HAS_FONTS ? 4 * (size_t)fy_uint16_at(in->data + fonts_at) : 0) +
                          (flags & HAS_PHONETICS ? fy_uint32_at(in->data + phonetics_at) : 0);
        text.size = 0;
        for (at = letters_at; (letters = append_letters(&text, in, &at, flags, letters)) > 0; at = 1) {
            if (!continues(in) || !in->size)
                return;
            flags = in->data[0];
        }
        FY_APPEND(in->arena, in->shared_strings) = fy_copy_text(in->arena, fy_text_string(&text), text.size);
        at += trailing;
    }
}

static bool refuse_damage(const scanner *in, const char *place) {
    return fy_refuse_file(in->table,
                          "This .xls workbook is damaged or cut short in %s. Open it in a spreadsheet, "
                          "and save it as .xlsx or CSV.",
                          place);
}

static bool scan_globals(scanner *in) {
    fy_biff_workbook *book = in->book;
    if (!next_record(in) || !is_record(in, BOF, 2))
        return refuse_damage(in, "its first record");
    in->is_biff_8 = fy_uint16_at(in->data) == BIFF_8;
    /* Since Excel 2000, a workbook names the engine that last calculated it. */
    book->calculation = in->is_biff_8 ? FY_AWAITS_CALCULATION : FY_CALCULATION_UNKNOWN;
    for (long id = 0; id < MOST_FORMATS; id++)
        in->formats[id] = fy_built_in_style(id);
    while (next_record(in) && book->sheets.n <= MOST_SHEETS) {
        if (in->type == END)
            return book->sheets.n || refuse_damage(in, "its list of sheets");
        if (in->type == FILE_PASS)
            return fy_refuse_file(in->table, "This .xls workbook has a password. Save a copy with none.");
        if (is_record(in, RECALC_ID, 8) && fy_uint32_at(in->data + 4))
            book->calculation = FY_WAS_CALCULATED;
        else if (is_record(in, DATE_1904, 2))
            book->from_1904 = in->data[0];
        else if (is_record(in, BOUND_SHEET, 7))
            FY_APPEND(in->arena, book->sheets) =
                (fy_biff_sheet){text_at(in, 7, in->data[6]), fy_uint32_at(in->data), in->data[5] != 0,
                                (in->data[4] & SHEET_IS_HIDDEN) != 0};
        else if (in->type == SST && book->with_text)
            scan_shared_strings(in);
        else if (is_record(in, XF, 4))
            FY_APPEND(in->arena, in->format_of_style) = fy_uint16_at(in->data + 2);
        else if (is_record(in, FORMAT, 4) && fy_uint16_at(in->data) < MOST_FORMATS)
            in->formats[fy_uint16_at(in->data)] = fy_style_of_code(
                in->is_biff_8 ? text_at(in, 4, fy_uint16_at(in->data + 2)) : text_at(in, 3, in->data[2]));
    }
    return refuse_damage(in, "its list of sheets");
}

static void add_cell(scanner *in, size_t column, fy_table_cell cell) {
    cell.text = fy_copy_text(in->arena, cell.text, cell.size);
    FY_APPEND(in->arena, in->sheet->cells) = (fy_biff_cell){fy_uint16_at(in->data), (uint16_t)column, cell};
}

static fy_table_cell cell_of_text(const char *text, fy_cell_type type) {
    return (fy_table_cell){text, strlen(text), type};
}

static fy_table_cell styled(const scanner *in, double number, const unsigned char *style_at,
                            char shown[FY_SHOWN_SIZE]) {
    size_t style = fy_uint16_at(style_at),
           format = style < in->format_of_style.n ? in->format_of_style.rows[style] : 0;
    return fy_styled_number(number, in->formats[format < MOST_FORMATS ? format : 0], in->book->from_1904,
                            shown);
}

/* A number in 30 bits: an integer or the top of a double, perhaps a hundred times too large. */
static double number_of_rk(uint32_t rk) {
    double number =
        rk & 2 ? (double)((int32_t)(rk & ~3U)) / 4 : fy_double_of_bits((uint64_t)(rk & ~3U) << 32);
    return rk & 1 ? number / 100 : number;
}

static fy_table_cell truth_or_error(unsigned char value, bool is_error) {
    if (!is_error)
        return cell_of_text(value ? "TRUE" : "FALSE", FY_TEXT_CELL);
    return cell_of_text(value == 0x2A   ? "#N/A"
                        : value == 0x07 ? "#DIV/0!"
                        : value == 0x17 ? "#REF!"
                        : value == 0x1D ? "#NAME?"
                                        : "#VALUE!",
                        FY_BROKEN_CELL);
}

static fy_table_cell result_of_formula(scanner *in, char shown[FY_SHOWN_SIZE]) {
    enum { TEXT, TRUTH, ERROR, EMPTY_TEXT, NO_NUMBER = 0xFFFF };
    const unsigned char *result = in->data + CELL_HEAD;
    in->awaits_string = fy_uint16_at(result + 6) == NO_NUMBER && result[0] == TEXT;
    fy_table_cell cell = fy_uint16_at(result + 6) != NO_NUMBER
                             ? styled(in, fy_double_of_bits(fy_uint64_at(result)), in->data + 4, shown)
                         : result[0] == EMPTY_TEXT ? cell_of_text("", FY_TEXT_CELL)
                         : result[0] == TEXT ? cell_of_text("a formula with no saved value", FY_BROKEN_CELL)
                                             : truth_or_error(result[2], result[0] != TRUTH);
    cell.is_formula = true;
    return cell;
}

static void note_merges(scanner *in) {
    for (size_t at = 2; at + 8 <= in->size; at += 8) {
        size_t first_row = fy_uint16_at(in->data + at), last_row = fy_uint16_at(in->data + at + 2);
        size_t first_column = fy_uint16_at(in->data + at + 4), last_column = fy_uint16_at(in->data + at + 6);
        for (size_t i = first_column; i <= last_column && i < FY_BIFF_COLUMNS; i++) {
            if (last_row > first_row && last_row >= in->sheet->merged_down_to[i])
                in->sheet->merged_down_to[i] = last_row + 1;
            if (i > first_column && last_row >= in->sheet->merged_across_on[i])
                in->sheet->merged_across_on[i] = last_row + 1;
        }
    }
}

/* A cell's record starts with its row, column and style. */
static void scan_record(scanner *in) {
    char shown[FY_SHOWN_SIZE];
    const unsigned char *data = in->data;
    size_t column = in->size >= CELL_HEAD ? fy_uint16_at(data + 2) : 0;
    if (is_record(in, NUMBER, CELL_HEAD + 8)) {
        add_cell(in, column, styled(in, fy_double_of_bits(fy_uint64_at(data + CELL_HEAD)), data + 4, shown));
    } else if (in->type == RK || in->type == MUL_RK) {
        for (size_t at = 4; at + 6 <= in->size; at += 6)
            add_cell(in, column++, styled(in, number_of_rk(fy_uint32_at(data + at + 2)), data + at, shown));
    } else if (is_record(in, BOOL_ERR, CELL_HEAD + 2)) {
        add_cell(in, column, truth_or_error(data[CELL_HEAD], data[CELL_HEAD + 1]));
    } else if (is_record(in, FORMULA, CELL_HEAD + 8)) {
        add_cell(in, column, result_of_formula(in, shown));
    } else if (is_record(in, STRING, 2) && in->awaits_string) {
        fy_table_cell *cell = &in->sheet->cells.rows[in->sheet->cells.n - 1].cell;
        *cell = cell_of_text(text_at(in, 2, fy_uint16_at(data)), FY_TEXT_CELL);
        cell->is_formula = true;
        in->awaits_string = false;
    } else if (is_record(in, LABEL_SST, CELL_HEAD + 4) &&
               fy_uint32_at(data + CELL_HEAD) < in->shared_strings.n) {
        FY_APPEND(in->arena, in->sheet->cells) = (fy_biff_cell){
            fy_uint16_at(data), (uint16_t)column,
            cell_of_text(in->shared_strings.rows[fy_uint32_at(data + CELL_HEAD)], FY_TEXT_CELL)};
    } else if (is_record(in, RICH_STRING, CELL_HEAD + 2) ||
               (in->book->with_text && is_record(in, LABEL, CELL_HEAD + 2))) {
        add_cell(in, column,
                 cell_of_text(text_at(in, CELL_HEAD + 2, fy_uint16_at(data + CELL_HEAD)), FY_TEXT_CELL));
    } else if (in->type == LABEL_SST || in->type == LABEL) {
        in->sheet->text_count++;
    } else if (in->type == MERGE_CELLS) {
        note_merges(in);
    } else if (is_record(in, ROW, 13) && (data[12] & ROW_IS_HIDDEN)) {
        in->sheet->hidden_rows[fy_uint16_at(data) / 8] |= (uint8_t)(1 << fy_uint16_at(data) % 8);
    } else if (in->type == UNCALCED) {
        in->book->calculation = FY_AWAITS_CALCULATION;
    }
}

static int by_place(const void *left, const void *right) {
    const fy_biff_cell *a = left, *b = right;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

/* A chart on the sheet has a start and an end of its own, with a copy of its numbers between them. */
static bool scan_sheet(scanner *in) {
    in->next = in->sheet->start;
    in->awaits_string = false;
    for (size_t depth = 0; next_record(in) && (depth || in->type == BOF);) {
        depth += in->type == BOF;
        if (in->type == END && --depth == 0) {
            if (in->sheet->cells.n)
                qsort(in->sheet->cells.rows, in->sheet->cells.n, sizeof(fy_biff_cell), by_place);
            return true;
        }
        if (depth == 1)
            scan_record(in);
    }
    return false;
}

bool fy_scan_biff(const fy_table *table, fy_bytes stream, fy_biff_workbook *book) {
    scanner *in = fy_alloc(table->problem->arena, 1, sizeof *in);
    *in = (scanner){table, table->problem->arena, book, stream};
    if (!scan_globals(in))
        return false;
    for (size_t i = 0; i < book->sheets.n; i++) {
        in->sheet = &book->sheets.rows[i];
        if (!in->sheet->is_chart && !scan_sheet(in))
            return refuse_damage(in, fy_format(in->arena, "its sheet %zu", i + 1));
    }
    return true;
}
