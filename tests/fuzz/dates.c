/* Dates and numbers. Whatever is accepted must be real, and must read the same once it is written plainly. */
#include "server/import/dates.h"
#include "server/import/numbers.h"
#include "tests/fuzz/harness.h"

#include <assert.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static void check_date(fy_date date) {
    assert(date.year >= FY_FIRST_YEAR && date.year <= FY_LAST_YEAR && (date.month || !date.day));
    if (!date.day)
        return;
    struct tm calendar = {.tm_year = date.year - 1900, .tm_mon = date.month - 1, .tm_mday = date.day};
    timegm(&calendar);
    assert(calendar.tm_mon == date.month - 1 && calendar.tm_mday == date.day);
    char plain[32];
    strftime(plain, sizeof plain, "%F", &calendar);
    fy_date again;
    assert(fy_read_date(plain, FY_DMY, 0, &again) == FY_A_DATE && memcmp(&date, &again, sizeof date) == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    char *text = strndup((const char *)bytes, size), *end = NULL;
    fy_date date;
    for (unsigned order = FY_MDY; order <= FY_SERIAL; order <<= 1)
        for (int century = 0; century <= 1950; century += 1950)
            if (fy_read_date(text, order, century, &date) == FY_A_DATE)
                check_date(date);
    double number = 0, expected = strtod(text, &end);
    assert(!fy_read_number(text, ',', &number) || isfinite(number));
    if (fy_read_number(text, '.', &number)) {
        assert(*end || number == expected);
        if (fy_date_of_serial(number, size % 2, &date))
            check_date(date);
    }
    free(text);
    return 0;
}
