#include "server/import/numbers.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST = 400, EXACT_DIGITS = 15 };

/* The number as strtod reads it, and its digits as an integer. */
typedef struct {
    char text[LONGEST + 1];
    size_t size, digits;
    uint64_t mantissa;
} plain;

static size_t copy_digits(const char **text, plain *out) {
    size_t n = 0;
    for (; fy_is_digit(**text); n++, ++*text) {
        out->text[out->size++] = **text;
        out->mantissa = out->mantissa * 10 + (uint64_t)(**text - '0');
    }
    out->digits += n;
    return n;
}

static size_t group_mark_size(const char *text, char decimal) {
    if (*text == (decimal == '.' ? ',' : '.') || *text == ' ' || *text == '\'')
        return 1;
    static const char *const wide[] = {"\u00A0", "\u202F", "\u2009", "\u2019"};
    for (size_t i = 0; (*text & 0x80) && i < sizeof wide / sizeof *wide; i++)
        if (strncmp(text, wide[i], strlen(wide[i])) == 0)
            return strlen(wide[i]);
    return 0;
}

static bool copy_whole_part(const char **text, char decimal, plain *out) {
    bool from_zero = **text == '0';
    size_t first = copy_digits(text, out), size = group_mark_size(*text, decimal);
    if (size && (first < 1 || first > 3 || from_zero))
        return false;
    for (const char *mark = *text; size && strncmp(*text, mark, size) == 0;) {
        *text += size;
        if (copy_digits(text, out) != 3)
            return false;
    }
    return true;
}

bool fy_read_number(const char *text, char decimal, double *number) {
    static const double tens[] = {1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                  1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    if (strnlen(text, LONGEST) == LONGEST)
        return false;
    plain out;
    out.size = out.digits = out.mantissa = 0;
    bool wide_minus = (*text & 0x80) && strncmp(text, "\u2212", 3) == 0,
         negative = wide_minus || *text == '-';
    text += wide_minus ? 3 : *text == '-' || *text == '+';
    if (!copy_whole_part(&text, decimal, &out))
        return false;
    size_t places = 0;
    if (*text == decimal) {
        text++;
        out.text[out.size++] = '.';
        places = copy_digits(&text, &out);
    }
    if (!out.digits)
        return false;
    bool has_exponent = *text == 'e' || *text == 'E';
    if (has_exponent) {
        out.text[out.size++] = *text++;
        if (*text == '-' || *text == '+')
            out.text[out.size++] = *text++;
        if (!copy_digits(&text, &out))
            return false;
    }
    out.text[out.size] = '\0';
    /* The quotient of two exact doubles is correctly rounded (Clinger 1990). */
    double size = has_exponent || out.digits > EXACT_DIGITS ? strtod(out.text, NULL)
                                                            : (double)out.mantissa / tens[places];
    *number = negative && size != 0 ? -size : size;
    return !*text && isfinite(size);
}
