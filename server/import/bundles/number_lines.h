/* A text of numbers, as the old assessment programs read one: by lines, with spaces or commas between
 * numbers, and remarks after them. */
#ifndef FYKE_IMPORT_NUMBER_LINES_H
#define FYKE_IMPORT_NUMBER_LINES_H

#include "server/import/bundles/sources.h"

enum { FY_MOST_IN_A_LINE = 1000 };

/* Starts as {text}. */
typedef struct {
    const char *next;
    size_t line; /* this and the rest are of the line at hand */
    const char *text;
    size_t size;
    double numbers[FY_MOST_IN_A_LINE]; /* those that start it; NAN for NA */
    size_t count;
    const char *rest; /* what follows them, within the line */
} fy_number_lines;

/* The whole of the source's text, or NULL with a problem. */
const char *fy_text_of(const fy_source *source);

/* Each is false at the end. The second passes over lines that are blank, or only a remark that starts with #.
 */
bool fy_next_line(fy_number_lines *in);
bool fy_next_filled_line(fy_number_lines *in);

static inline bool fy_ends_with_words(const fy_number_lines *in) {
    return in->rest < in->text + in->size && *in->rest != '#';
}

/* The line without its outer spaces, quotes and separators. */
const char *fy_line_as_name(fy_arena *arena, const char *text, size_t size);

/* A fault on the line at hand. Always false. */
bool fy_refuse_line(const fy_source *source, const fy_number_lines *in, const char *format, ...)
    FY_PRINTF(3, 4);

bool fy_is_whole_within(double number, double least, double most);

#endif
