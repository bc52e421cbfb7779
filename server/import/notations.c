#include "server/import/notations.h"

#include "server/import/numbers.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Passes from `least` to `most` digits, and gives their number; else -1. */
static int take_digits(const char **text, size_t least, size_t most) {
    size_t size = strspn(*text, "0123456789");
    const char *start = *text;
    *text += size;
    return size >= least && size <= most ? (int)strtol(start, NULL, 10) : -1;
}

static bool take_sign(const char **text, const char *const *signs) {
    for (; *signs; signs++)
        if (strncmp(*text, *signs, strlen(*signs)) == 0)
            return *text += strlen(*signs), true;
    return false;
}

#define TAKE(text, ...) take_sign(text, (const char *const[]){__VA_ARGS__, NULL})

bool fy_read_clock(const char *text, double *hours) {
    int whole = take_digits(&text, 1, 4), minutes = TAKE(&text, ":") ? take_digits(&text, 2, 2) : -1;
    int seconds = TAKE(&text, ":") ? take_digits(&text, 2, 2) : 0;
    *hours = (3600.0 * whole + 60.0 * minutes + seconds) / 3600;
    return !*text && whole >= 0 && minutes >= 0 && minutes < 60 && seconds >= 0 && seconds < 60;
}

/* 1 or -1 for a hemisphere, which it passes; else 0. */
static int take_hemisphere(const char **text, const char *hemispheres) {
    const char *found = **text ? strchr(hemispheres, toupper((unsigned char)**text)) : NULL;
    if (!found)
        return 0;
    *text += 1 + strspn(*text + 1, " ");
    return found == hemispheres ? 1 : -1;
}

static bool take_decimal(const char **text, double *number) {
    char digits[32] = "";
    size_t size = strspn(*text, "0123456789.,");
    if (size >= sizeof digits)
        return false;
    memcpy(digits, *text, size);
    *text += size;
    return fy_read_number(digits, strchr(digits, ',') ? ',' : '.', number);
}

bool fy_read_angle(const char *text, const char *hemispheres, double *degrees) {
    bool is_negative = TAKE(&text, "-", "−"), has_sign = false;
    int side = take_hemisphere(&text, hemispheres);
    double size = 0, part = 0;
    for (int per_degree = 1; per_degree <= 3600 && fy_is_digit(*text); per_degree *= 60) {
        if (part != floor(part) || !take_decimal(&text, &part) || (per_degree > 1 && part >= 60))
            return false;
        size += part / per_degree;
        *degrees = size;
        text += strspn(text, " ");
        if (per_degree == 1)
            has_sign = TAKE(&text, "°", "º", "˚");
        TAKE(&text, "''", "'", "′", "’", "\"", "″", "”", ":", "-");
        text += strspn(text, " ");
        if (!side && !fy_is_digit(*text))
            side = take_hemisphere(&text, hemispheres);
        if (!*text) {
            *degrees = is_negative || side < 0 ? -size : size;
            return side ? !is_negative : has_sign;
        }
    }
    return false;
}

bool fy_read_season(const char *text, double *first_year) {
    int first = take_digits(&text, 4, 4);
    if (!TAKE(&text, "/", "-", "–", "_", " / ", " - "))
        return false;
    size_t digits = strlen(text);
    int second = take_digits(&text, 2, 4);
    *first_year = first;
    return !*text && first > 0 && second == (digits == 2 ? (first + 1) % 100 : first + 1);
}
