/* Dates as people write them. Any time of day that follows is passed over. */
#ifndef FYKE_IMPORT_DATES_H
#define FYKE_IMPORT_DATES_H

#include <stdbool.h>

/* A month or day that is not given is 0. */
typedef struct {
    int year, month, day;
} fy_date;

/* Bits. The order matters only to three numbers that do not start with a year of four digits. */
typedef enum { FY_MDY = 1, FY_DMY = 2, FY_YMD = 4, FY_SERIAL = 8 } fy_date_order;

typedef enum { FY_NO_DATE, FY_A_DATE, FY_NO_CENTURY } fy_date_reading;

enum { FY_FIRST_YEAR = 1600, FY_LAST_YEAR = 2200 };

/* A year of two digits falls in the hundred that start at `century`. If that is 0, such a date is
 * FY_NO_CENTURY. */
fy_date_reading fy_read_date(const char *text, fy_date_order order, int century, fy_date *date);

int fy_year_in_century(int two_digits, int century);

/* From 1 to 12 for a month's name in English or French, or its start; else 0. */
int fy_month_named(const char *name);

bool fy_is_real_date(fy_date date);

/* A spreadsheet's count of days. False for a day that never was. */
bool fy_date_of_serial(double serial, bool from_1904, fy_date *date);

#endif
