/* The five fields of a crontab line: minute, hour, day of the month, month, day of the week. */
#ifndef FYKE_SERVER_CRON_H
#define FYKE_SERVER_CRON_H

#include "api/problem.h"

#include <stdint.h>

/* Bit n stands for the value n. Sunday is 0. */
typedef struct {
    uint64_t minutes, hours, days, months, weekdays;
    bool either_day; /* neither field of days starts with *, so that a match in one is enough */
} fy_cron;

/* False with a fault at the pointer. */
bool fy_read_cron(fy_problem *problem, const char *pointer, const char *text, fy_cron *cron);

#endif
