#include "server/import/read/number_styles.h"

#include "api/json/shortest.h"
#include "server/import/dates.h"

#include <math.h>
#include <stdio.h>

/* Quoted and escaped letters, colours and locales say nothing of the number. */
fy_number_style fy_style_of_code(const char *code) {
    size_t zeros = strspn(code, "0");
    if (zeros > 1 && zeros < 20 && !code[zeros])
        return (fy_number_style){FY_SHOWS_NUMBER, (int)zeros};
    bool date = false, clock = false, month = false;
    for (const char *c = code; *c; c++) {
        const char *end = *c == '"'                    ? strchr(c + 1, '"')
                          : *c == '['                  ? strchr(c, ']')
                          : strchr("\\_*", *c) && c[1] ? c + 1
                                                       : NULL;
        clock = clock || strchr("hHsS", *c) ||
                (*c == '[' && end && strspn(c + 1, "hms") == (size_t)(end - c - 1));
        date = date || strchr("yYdD", *c);
        month = month || strchr("mM", *c);
        c = end ? end : c;
    }
    return (fy_number_style){date || (month && !clock) ? FY_SHOWS_DATE
                             : clock                   ? FY_SHOWS_TIME
                                                       : FY_SHOWS_NUMBER};
}

/* ECMA-376 part 1, 18.8.30. Those from 27 on are East Asian. */
fy_number_style fy_built_in_style(long id) {
    bool clock = (id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33;
    bool date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return (fy_number_style){clock ? FY_SHOWS_TIME : date ? FY_SHOWS_DATE : FY_SHOWS_NUMBER};
}

/* A date or a time is a count of days, which must never pass for a measurement. */
static fy_table_cell as_moment(double days, fy_number_style style, bool from_1904,
                               char shown[FY_SHOWN_SIZE]) {
    enum { DAY = 86400 };
    fy_date date;
    if (style.shows == FY_SHOWS_DATE && fy_date_of_serial(days, from_1904, &date)) {
        long second = lround(fmod(days, 1) * DAY) % DAY;
        int size = snprintf(shown, FY_SHOWN_SIZE, "%04d-%02d-%02d %02ld:%02ld:%02ld", date.year, date.month,
                            date.day, second / 3600, second / 60 % 60, second % 60);
        return (fy_table_cell){shown, second ? (size_t)size : strlen("2024-05-01"), FY_DATE_CELL};
    }
    long second = days >= 0 && days < 1e5 ? lround(days * DAY) : -1;
    if (second < 0)
        return (fy_table_cell){"#DATE!", strlen("#DATE!"), FY_BROKEN_CELL};
    return (fy_table_cell){shown, (size_t)snprintf(shown, FY_SHOWN_SIZE, "%02ld:%02ld:%02ld", second / 3600,
                                                   second / 60 % 60, second % 60)};
}

fy_table_cell fy_styled_number(double number, fy_number_style style, bool from_1904,
                               char shown[FY_SHOWN_SIZE]) {
    if (!isfinite(number))
        return (fy_table_cell){"#NUM!", strlen("#NUM!"), FY_BROKEN_CELL};
    if (style.shows != FY_SHOWS_NUMBER)
        return as_moment(number, style, from_1904, shown);
    if (style.digits && number >= 0 && number < 1e15 && number == floor(number))
        return (fy_table_cell){shown, (size_t)snprintf(shown, FY_SHOWN_SIZE, "%0*.0f", style.digits, number),
                               FY_NUMBER_CELL};
    return (fy_table_cell){shown, fy_print_shortest(shown, number), FY_NUMBER_CELL};
}
