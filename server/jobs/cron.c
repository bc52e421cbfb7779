#include "server/jobs/cron.h"

#include <ctype.h>
#include <strings.h>

enum { MINUTE, HOUR, DAY, MONTH, WEEKDAY, FIELDS };
enum { LAST_SUNDAY = 7, NAME_SIZE = 3, LONGEST_TEXT = 500, BEYOND_ANY_FIELD = 100 };

typedef struct {
    const char *title;
    int first, last;
    const char *names; /* three letters each, from `first` */
    const char *hint;
} field;

static const field fields[FIELDS] = {
    [MINUTE] = {"minute", 0, 59, "", ""},
    [HOUR] = {"hour", 0, 23, "", ""},
    [DAY] = {"day of the month", 1, 31, "", ""},
    [MONTH] = {"month", 1, 12, "janfebmaraprmayjunjulaugsepoctnovdec", " or JAN to DEC"},
    [WEEKDAY] = {"day of the week", 0, LAST_SUNDAY, "sunmontuewedthufrisat", " or SUN to SAT"},
};

static const char *unabbreviated(const char *text) {
    static const char *const meanings[][2] = {{"@hourly", "0 * * * *"},   {"@daily", "0 0 * * *"},
                                              {"@midnight", "0 0 * * *"}, {"@weekly", "0 0 * * 0"},
                                              {"@monthly", "0 0 1 * *"},  {"@yearly", "0 0 1 1 *"},
                                              {"@annually", "0 0 1 1 *"}};
    for (size_t i = 0; i < sizeof meanings / sizeof *meanings; i++)
        if (strcasecmp(text, meanings[i][0]) == 0)
            return meanings[i][1];
    return text;
}

static bool take(const char **at, char wanted) {
    bool found = **at == wanted;
    *at += found;
    return found;
}

/* These two give -1 where there is none. */
static int take_number(const char **at) {
    int number = isdigit((unsigned char)**at) ? 0 : -1;
    for (; isdigit((unsigned char)**at) && number < BEYOND_ANY_FIELD; ++*at)
        number = 10 * number + (**at - '0');
    return number;
}

static int take_value(const char **at, const field *which) {
    int value = which->first;
    for (const char *name = which->names; *name; name += NAME_SIZE, value++) {
        if (strncasecmp(*at, name, NAME_SIZE) == 0) {
            *at += NAME_SIZE;
            return value;
        }
    }
    value = take_number(at);
    return value >= which->first && value <= which->last ? value : -1;
}

/* One item of a list: a star, a value or a range, and perhaps a step. 0 if it is none of these. */
static uint64_t take_item(const char **at, const field *which) {
    int from = which->first, to = which->last;
    if (!take(at, '*')) {
        from = take_value(at, which);
        if (take(at, '-'))
            to = take_value(at, which);
        else if (**at != '/')
            to = from;
    }
    if (which == &fields[WEEKDAY] && to == 0 && from > 0)
        to = LAST_SUNDAY;
    int step = take(at, '/') ? take_number(at) : 1;
    if (from < 0 || step < 1 || step > which->last + 1)
        return 0;
    uint64_t values = 0;
    for (int value = from; value <= to; value += step)
        values |= (uint64_t)1 << value;
    return values;
}

static uint64_t values_of(const char *text, const field *which) {
    uint64_t values = 0;
    do {
        uint64_t item = take_item(&text, which);
        if (!item)
            return 0;
        values |= item;
    } while (take(&text, ','));
    return *text ? 0 : values;
}

bool fy_read_cron(fy_problem *problem, const char *pointer, const char *text, fy_cron *cron) {
    if (strlen(text) > LONGEST_TEXT)
        return fy_fault_at(problem, pointer, FY_TOO_LARGE, "A schedule may be at most %d bytes long.",
                           LONGEST_TEXT);
    text = unabbreviated(text);
    const char *words[FIELDS];
    size_t n = 0;
    char *rest = fy_copy_text(problem->arena, text, strlen(text));
    for (const char *word; (word = strsep(&rest, " \t"));)
        if (*word && n++ < FIELDS)
            words[n - 1] = word;
    if (n != FIELDS)
        return fy_fault_at(
            problem, pointer, FY_OUT_OF_RANGE,
            "A schedule has five fields, not %zu: minute, hour, day of the month, month and day "
            "of the week. \"0 2 * * *\" is every night at 02:00.",
            n);
    uint64_t values[FIELDS];
    for (size_t i = 0; i < FIELDS; i++) {
        const field *which = &fields[i];
        values[i] = values_of(words[i], which);
        if (!values[i])
            return fy_fault_at(
                problem, pointer, FY_OUT_OF_RANGE,
                "The schedule's %s cannot be \"%s\". Write *, a value from %d to %d%s, a rising "
                "range (1-5), a step (*/2) or a list of these (1,3-5).",
                which->title, fy_excerpt(problem->arena, words[i]), which->first, which->last, which->hint);
    }
    *cron = (fy_cron){.minutes = values[MINUTE],
                      .hours = values[HOUR],
                      .days = values[DAY],
                      .months = values[MONTH],
                      .weekdays = values[WEEKDAY] | values[WEEKDAY] >> LAST_SUNDAY,
                      .either_day = *words[DAY] != '*' && *words[WEEKDAY] != '*'};
    return true;
}
