#include "api/tables/csv.h"

#include <stdlib.h>

static bool is_number(const char *text) {
    char *end = NULL;
    strtod(text, &end);
    return end != text && !*end && !text[strspn(text, "+-.0123456789eE")];
}

/* An apostrophe keeps a spreadsheet from running a formula. The importer takes one off, so text that starts
 * with its own gets another. */
void fy_append_csv_text(fy_text *out, const char *text) {
    const char *start = text + strspn(text, "'");
    size_t size = strlen(text);
    bool guarded = *start && strchr("=+-@", *start) && !is_number(text);
    bool quoted = strpbrk(text, ",;\t\"\r\n") || (size && (*text == ' ' || text[size - 1] == ' '));
    fy_append(out, quoted ? "\"" : "");
    fy_append(out, guarded ? "'" : "");
    for (; *text; text++) {
        if (*text == '"')
            fy_append_char(out, '"');
        fy_append_char(out, *text);
    }
    fy_append(out, quoted ? "\"" : "");
}

static void append_cell(fy_text *out, const json_t *value) {
    const char *text = json_string_value(value);
    size_t blanks = text ? strspn(text, " \t\r\n") : 0;
    /* Some spreadsheets look for a formula behind white space. */
    if (blanks && text[blanks] && strchr("=+-@", text[blanks]))
        fy_append_csv_text(out, fy_format(out->arena, "'%s", text));
    else if (text)
        fy_append_csv_text(out, text);
    else if (json_is_number(value))
        fy_append_number(out, json_number_value(value));
    else if (value)
        fy_append(out, json_is_true(value) ? "TRUE" : "FALSE");
}

void fy_write_csv(fy_text *out, const fy_book_sheet *sheet) {
    for (size_t row = 0; row <= sheet->rows.n; row++) {
        for (size_t column = 0; column < sheet->columns.n; column++) {
            fy_append(out, column ? "," : "");
            if (row == 0)
                fy_append_csv_text(out, fy_heading_text(out->arena, &sheet->columns.rows[column]));
            else
                append_cell(out, fy_cell_at(&sheet->rows.rows[row - 1], column));
        }
        fy_append(out, "\r\n");
    }
}
