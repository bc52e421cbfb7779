#include "core/catchatage/listing.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_ITEM = 400, LONGEST_LIST = 1200 };
static const char ELLIPSIS[] = "…";

void fy_list_item(fy_work *work, const char **list, const char *format, ...) {
    size_t length = *list ? strlen(*list) : 0, ellipsis = sizeof ELLIPSIS - 1;
    if (length > LONGEST_LIST && strcmp(*list + length - ellipsis, ELLIPSIS) == 0)
        return;
    char item[LONGEST_ITEM + 2] = "";
    va_list arguments;
    va_start(arguments, format);
    if (length <= LONGEST_LIST)
        vsnprintf(item, sizeof item, format, arguments);
    va_end(arguments);
    size_t kept = strnlen(item, LONGEST_ITEM);
    while (kept > 0 && (item[kept] & 0xC0) == 0x80) /* within a character of UTF-8 */
        kept--;
    size_t room = length + kept + sizeof ", " + ellipsis;
    char *longer = FY_NEW(work, char, room);
    snprintf(longer, room, "%s%s%.*s%s", length ? *list : "", length ? ", " : "", (int)kept, item,
             item[kept] || length > LONGEST_LIST ? ELLIPSIS : "");
    *list = longer;
}

void fy_list_years(fy_work *work, const char **list, const char *name, double first_year, const bool *marked,
                   size_t years) {
    const char *runs = NULL;
    for (size_t y = 0; y < years; y++) {
        if (!marked[y])
            continue;
        size_t start = y;
        while (y + 1 < years && marked[y + 1])
            y++;
        if (y > start)
            fy_list_item(work, &runs, "%.0f–%.0f", first_year + (double)start, first_year + (double)y);
        else
            fy_list_item(work, &runs, "%.0f", first_year + (double)y);
    }
    if (runs)
        fy_list_item(work, list, "%s (%s)", name, runs);
}

void fy_warn_of_list(fy_work *work, const char *code, const char *list) {
    if (list)
        fy_warn(work, code, .text = list);
}
