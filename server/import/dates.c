#include "server/import/dates.h"

#include "server/import/numbers.h"
#include "server/import/words.h"

#include <math.h>
#include <string.h>
#include <time.h>

enum { LONGEST_WORD = 16, MOST_DIGITS = 8 };

typedef struct {
    int numbers[3], digits[3], n;
    int named_month;
} parts;

static int place_in(const char *const *names, int count, const char *word) {
    int found = 0;
    for (int i = 0; i < count && strlen(word) >= 3; i++) {
        if (strncmp(names[i], word, strlen(word)) != 0)
            continue;
        if (found && found != i % 12 + 1)
            return 0;
        found = i % 12 + 1;
    }
    return found;
}

int fy_month_named(const char *name) {
    static const char *const months[] = {
        "january",   "february", "march",    "april",    "may",       "june",    "july",     "august",
        "september", "october",  "november", "december", "janvier",   "fevrier", "mars",     "avril",
        "mai",       "juin",     "juillet",  "aout",     "septembre", "octobre", "novembre", "decembre"};
    char word[FY_FOLDED_SIZE];
    return place_in(months, sizeof months / sizeof *months, fy_fold(name, word));
}

static bool is_letter(char c) {
    return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || (c & 0x80);
}

static bool take_word(const char **text, parts *found) {
    static const char *const weekdays[] = {"monday", "tuesday",  "wednesday", "thursday",
                                           "friday", "saturday", "sunday"};
    char word[LONGEST_WORD + 1] = "", folded[FY_FOLDED_SIZE];
    for (size_t size = 0; is_letter(**text) && size < LONGEST_WORD; size++)
        word[size] = *(*text)++;
    int month = fy_month_named(word);
    if (month && !found->named_month) {
        found->named_month = month;
        return true;
    }
    return place_in(weekdays, 7, fy_fold(word, folded)) ||
           (found->n && fy_is_listed("st nd rd th er of", folded));
}

/* Such as "T06:15:00Z" or " 6:15 PM". */
static bool is_time_of_day(const char *text) {
    size_t gap = strspn(text, " ,T"), hour = strspn(text + gap, "0123456789");
    const char *rest = text + gap + hour;
    return gap && (hour == 1 || hour == 2) && *rest == ':' &&
           !rest[strspn(rest, "0123456789:.,+- apmABCDEFGHIJKLMNOPQRSTUVWXYZ\u202F")];
}

/* These could be parts of a date, so they are times only after a whole one: " 0615", and SAS's ":06:15:00".
 */
static bool is_bare_time(const char *text) {
    size_t digits = strspn(text + 1, "0123456789");
    const char *rest = text + 1 + digits;
    if (*text == ':')
        return digits == 2 && *rest == ':' && !rest[strspn(rest, "0123456789:.")];
    return *text == ' ' && (digits == 3 || digits == 4) && !*rest && rest[-2] < '6';
}

static bool split(const char *text, parts *found) {
    while (*text && !(found->n && is_time_of_day(text)) &&
           !(found->n + !!found->named_month == 3 && is_bare_time(text))) {
        if (is_letter(*text)) {
            if (!take_word(&text, found))
                return false;
        } else if (fy_is_digit(*text)) {
            if (found->n == 3)
                return false;
            for (; fy_is_digit(*text); text++) {
                if (++found->digits[found->n] > MOST_DIGITS)
                    return false;
                found->numbers[found->n] = found->numbers[found->n] * 10 + (*text - '0');
            }
            found->n++;
        } else if (!(found->n || found->named_month || *text == ',' || *text == ' ') ||
                   !strchr("-/., ", *text++)) {
            return false;
        }
    }
    return true;
}

bool fy_is_real_date(fy_date date) {
    static const int days[] = {0, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    bool leap = date.year % 4 == 0 && (date.year % 100 != 0 || date.year % 400 == 0);
    return date.month >= 0 && date.month <= 12 && date.day >= 0 && date.day <= days[date.month] &&
           (leap || date.month != 2 || date.day != 29);
}

int fy_year_in_century(int two_digits, int century) {
    return century + (two_digits - century % 100 + 100) % 100;
}

/* Each of the three is a place among the numbers, or -1. */
static fy_date_reading assemble(const parts *found, int year, int month, int day, int century,
                                fy_date *date) {
    *date = (fy_date){found->numbers[year], month < 0 ? found->named_month : found->numbers[month],
                      day < 0 ? 0 : found->numbers[day]};
    bool is_short = found->digits[year] == 2;
    if (is_short)
        date->year = fy_year_in_century(date->year, century ? century : 2000);
    if ((!is_short && found->digits[year] != 4) || date->year < FY_FIRST_YEAR || date->year > FY_LAST_YEAR ||
        (month >= 0 && (!date->month || found->digits[month] > 2)) ||
        (day >= 0 && (!date->day || found->digits[day] > 2)) || !fy_is_real_date(*date))
        return FY_NO_DATE;
    return is_short && !century ? FY_NO_CENTURY : FY_A_DATE;
}

/* 20240501, or in a stated order 05012024 and 240501. */
static parts unrun(int number, int digits, fy_date_order order) {
    parts year_first = {{number / 10000, number / 100 % 100, number % 100}, {digits - 4, 2, 2}, 3};
    fy_date date;
    if (digits == 6 || assemble(&year_first, 0, 1, 2, 0, &date) == FY_A_DATE || order == FY_YMD)
        return year_first;
    return (parts){{number / 1000000, number / 10000 % 100, number % 10000}, {2, 2, 4}, 3};
}

fy_date_reading fy_read_date(const char *text, fy_date_order order, int century, fy_date *date) {
    parts found = {0};
    if (!split(text, &found) || !found.n)
        return FY_NO_DATE;
    if (found.n == 1 && !found.named_month && (found.digits[0] == 6 || found.digits[0] == 8))
        found = unrun(found.numbers[0], found.digits[0], order);
    bool year_first = found.digits[0] == 4;
    if (found.n == 1)
        return year_first ? assemble(&found, 0, -1, -1, century, date) : FY_NO_DATE;
    if (found.n == 2 && found.named_month) {
        year_first = year_first || (order == FY_YMD && found.digits[1] != 4);
        return assemble(&found, !year_first, -1, year_first, century, date);
    }
    if (found.n == 2)
        return year_first || found.digits[1] == 4
                   ? assemble(&found, !year_first, year_first, -1, century, date)
                   : FY_NO_DATE;
    if (found.named_month)
        return FY_NO_DATE;
    if (year_first || order == FY_YMD)
        return assemble(&found, 0, 1, 2, century, date);
    return order == FY_SERIAL ? FY_NO_DATE
                              : assemble(&found, 2, order == FY_DMY, order == FY_MDY, century, date);
}

/* Spreadsheets count a 29 February 1900, as day 60. */
bool fy_date_of_serial(double serial, bool from_1904, fy_date *date) {
    enum { DAY = 86400, UNIX_EPOCH = 25569, DAYS_TO_1904 = 1462, LAST = 109000, FALSE_LEAP_DAY = 60 };
    if (!(serial >= 1 && serial <= LAST))
        return false;
    double day = floor(serial + 0.5 / DAY) + (from_1904 ? DAYS_TO_1904 : 0);
    time_t moment = (time_t)(day + (day < FALSE_LEAP_DAY) - UNIX_EPOCH) * DAY;
    struct tm calendar;
    if (day == FALSE_LEAP_DAY || !gmtime_r(&moment, &calendar))
        return false;
    *date = (fy_date){calendar.tm_year + 1900, calendar.tm_mon + 1, calendar.tm_mday};
    return date->year <= FY_LAST_YEAR;
}
