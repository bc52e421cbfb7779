#include "api/decisions/days.h"

#include <ctype.h>

static int days_in(int year, int month) {
    static const int usual[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    bool is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return month < 1 || month > 12 ? 0 : usual[month - 1] + (month == 2 && is_leap);
}

double fy_read_day(const char *text) {
    static const char pattern[] = "0000-00-00";
    int day = 0;
    if (strlen(text) != strlen(pattern))
        return FY_NONE;
    for (size_t i = 0; pattern[i]; i++) {
        if (pattern[i] == '-' ? text[i] != '-' : !isdigit((unsigned char)text[i]))
            return FY_NONE;
        day = pattern[i] == '-' ? day : day * 10 + (text[i] - '0');
    }
    return day >= 10000 && day % 100 >= 1 && day % 100 <= days_in(day / 10000, day / 100 % 100) ? day
                                                                                                : FY_NONE;
}

fy_range fy_days_of(double date) {
    int whole = (int)date, month = whole / 100 % 100;
    if (!month)
        return (fy_range){fy_year_of(date) * 10000 + 101, fy_year_of(date) * 10000 + 1231};
    return whole % 100 ? (fy_range){date, date} : (fy_range){date + 1, date + days_in(whole / 10000, month)};
}

fy_judgement fy_judge_days(fy_range days, fy_range span) {
    if (days.to < span.from || days.from > span.to)
        return FY_FAILS;
    return days.from >= span.from && days.to <= span.to ? FY_PASSES : FY_UNKNOWN;
}
