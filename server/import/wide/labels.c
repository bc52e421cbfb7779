/* What the header of a wide table's column says: "Age 7+", "y1998", "Jan", "100-109 mm" or "North (lb)". */
#include "server/import/cells.h"
#include "server/import/names.h"
#include "server/import/notations.h"
#include "server/import/wide/wide.h"

#include <ctype.h>

static const char DIGITS[] = "0123456789";

/* The header up to the unit at its end, which is in brackets or follows a gap. */
static const char *without_unit(fy_import *import, const fy_record_field *field, const char *header,
                                fy_unit *unit) {
    char folded[FY_FOLDED_SIZE];
    const char *bracket = header + strcspn(header, "([");
    for (const char *at = header; *at; at++) {
        bool is_gap =
            at == bracket ||
            (field->measure && (strchr(" _.,", *at) ||
                                (isdigit((unsigned char)at[-(at > header)]) && isalpha((unsigned char)*at))));
        /* The 100 of "Age 100 kg" is no scale. */
        if (!is_gap || (at != bracket && isdigit((unsigned char)at[1])))
            continue;
        fy_fold(at, folded);
        if (at > header &&
            (fy_find_unit(field, folded, unit) || (at == bracket && fy_unit_in_header(field, at, unit))))
            return fy_trimmed(import->arena, header, (size_t)(at - header));
    }
    return header;
}

/* R writes the header 7+ as X7. and 7 as X7. */
static const char *age_in(fy_import *import, const char *header) {
    char folded[FY_FOLDED_SIZE], before[FY_FOLDED_SIZE], after[FY_FOLDED_SIZE];
    if (fy_is_listed("yoy ageyoy", fy_fold(header, folded)))
        return "0";
    size_t start = strcspn(header, DIGITS), size = strspn(header + start, DIGITS);
    const char *rest = header + start + size;
    fy_fold(fy_copy_text(import->arena, header, start), before);
    fy_fold(rest, after);
    if (!size || size > 3 || strchr(header, '<') || (strchr(header, '>') && !strstr(header, ">=")) ||
        (*before &&
         !fy_is_listed("a x n age ages alter edad nage catchage countage \u2265 age\u2265", before)) ||
        (*after && !fy_is_listed("p plus y yr yrs year years wr andolder orolder andup andover", after)))
        return NULL;
    bool is_plus = strchr(rest, '+') || fy_is_listed("p plus andolder orolder andup andover", after) ||
                   fy_same(rest, ".") || strstr(header, ">=") || strstr(header, "\u2265");
    return fy_format(import->arena, "%.*s%s", (int)size, header + start, is_plus ? "+" : "");
}

static const char *year_in(fy_import *import, const char *header) {
    const char *digits = header + strcspn(header, DIGITS);
    double first = 0;
    if (fy_read_season(digits, &first))
        return digits;
    size_t size = strspn(digits, DIGITS);
    return (size == 4 || size == 2) && !strpbrk(digits + size, DIGITS)
               ? fy_copy_text(import->arena, digits, size)
               : NULL;
}

static const char *month_in(fy_import *import, const char *header) {
    const char *digits = header + strcspn(header, DIGITS);
    if (fy_month_named(header))
        return header;
    return *digits && strlen(digits) <= 2 ? fy_copy_text(import->arena, digits, strspn(digits, DIGITS))
                                          : NULL;
}

/* A class goes by its lower end. An open one, as "<100", has none. */
static const char *length_in(fy_import *import, const char *header) {
    const char *digits = header + strcspn(header, DIGITS);
    size_t size = strspn(digits, DIGITS);
    /* R writes 100-109 as X100.109. */
    if (digits[size] == '.' && strspn(digits + size + 1, DIGITS) == 1)
        size += 2;
    return size && !strchr(header, '<') ? fy_copy_text(import->arena, digits, size) : NULL;
}

const char *fy_label_in(fy_import *import, const fy_feed *across, const fy_feed *cells, const char *header,
                        fy_unit *unit) {
    const char *field = across->field->name;
    if (across->field->measure)
        header = without_unit(import, across->field, header, unit);
    else if (cells)
        header = without_unit(import, cells->field, header, unit);
    const char *meant = fy_recoded(import, &across->recodings, header);
    if (meant || across->field->storage == FY_AS_CODE)
        return meant ? meant : header;
    return fy_same(field, "age")      ? age_in(import, header)
           : fy_same(field, "month")  ? month_in(import, header)
           : fy_same(field, "length") ? length_in(import, header)
                                      : year_in(import, header);
}
