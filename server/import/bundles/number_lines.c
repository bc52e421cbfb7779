#include "server/import/bundles/number_lines.h"

#include "server/import/numbers.h"
#include "server/import/read/formats.h"

#include <math.h>

enum { LONGEST_TEXT = 16 << 20, LONGEST_NUMBER = 40, LONGEST_NAME = 100 };
static const char BETWEEN[] = " \t;,\x1A";

const char *fy_text_of(const fy_source *source) {
    const fy_table *table = &source->table;
    if (!table->format->has_separator || table->size > LONGEST_TEXT) {
        fy_refuse_file(table,
                       "A Lowestoft or ASAP file is plain text of at most %d bytes. Send it as the "
                       "assessment program reads it.",
                       LONGEST_TEXT);
        return NULL;
    }
    char *text = fy_alloc(table->problem->arena, table->size + 1, 1);
    fy_read_piece(table, table->start, text, table->size);
    return table->problem->status ? NULL : text;
}

/* Where spaces or semicolons set off the numbers, a comma between digits is a decimal mark. */
static bool has_decimal_commas(const char *text, size_t size) {
    bool comma_within = false, space_between = false;
    for (size_t i = 1; i + 1 < size && text[i] != '#'; i++) {
        if (text[i] == '.')
            return false;
        comma_within =
            comma_within || (text[i] == ',' && fy_is_digit(text[i - 1]) && fy_is_digit(text[i + 1]));
        if (fy_is_digit(text[i - 1]) && strchr(" \t;", text[i]))
            space_between = space_between || fy_is_digit(text[i + strspn(text + i, " \t;")]);
    }
    return comma_within && space_between;
}

static bool read_number(const char *text, size_t size, char decimal, double *number) {
    char word[LONGEST_NUMBER + 1] = "";
    if (size > LONGEST_NUMBER)
        return false;
    memcpy(word, text, size);
    *number = NAN;
    return fy_same(word, "NA") || fy_read_number(word, decimal, number);
}

bool fy_next_line(fy_number_lines *in) {
    in->text = in->rest = in->next;
    in->size = strcspn(in->text, "\r\n");
    in->count = 0;
    if (!*in->text)
        return false;
    const char *end = in->text + in->size;
    in->next = end + (end[0] == '\r' && end[1] == '\n' ? 2 : *end != '\0');
    in->line++;
    bool with_commas = has_decimal_commas(in->text, in->size);
    for (in->rest += strspn(in->rest, BETWEEN); in->rest < end && in->count < FY_MOST_IN_A_LINE;
         in->count++) {
        size_t size = strcspn(in->rest, with_commas ? " \t;\x1A\r\n#" : " \t;,\x1A\r\n#");
        if (!read_number(in->rest, size, with_commas ? ',' : '.', &in->numbers[in->count]))
            break;
        in->rest += size + strspn(in->rest + size, BETWEEN);
    }
    return true;
}

bool fy_next_filled_line(fy_number_lines *in) {
    while (fy_next_line(in))
        if (in->count || fy_ends_with_words(in))
            return true;
    return false;
}

const char *fy_line_as_name(fy_arena *arena, const char *text, size_t size) {
    static const char edges[] = " \t,;\"#$";
    for (; size && strchr(edges, *text); size--)
        text++;
    if (size > LONGEST_NAME)
        for (size = LONGEST_NAME; (text[size] & 0xC0) == 0x80;)
            size--;
    while (size && strchr(edges, text[size - 1]))
        size--;
    char *name = fy_copy_text(arena, text, size);
    for (char *c = name; *c; c++)
        if ((unsigned char)*c < ' ')
            *c = ' ';
    return name;
}

bool fy_refuse_line(const fy_source *source, const fy_number_lines *in, const char *format, ...) {
    fy_text detail = {source->upload->arena};
    va_list arguments;
    va_start(arguments, format);
    fy_append_vformat(&detail, format, arguments);
    va_end(arguments);
    return fy_file_fault(source->upload->problem, in->line, NULL, FY_WRONG_TYPE, "%s: %s", source->name,
                         fy_text_string(&detail));
}

bool fy_is_whole_within(double number, double least, double most) {
    return number >= least && number <= most && number == floor(number);
}
