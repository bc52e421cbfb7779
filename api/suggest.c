#include "api/suggest.h"

#include "api/json/text.h"

#include <ctype.h>

enum { COMPARED = 64 };

static bool alike(char left, char right) {
    return tolower((unsigned char)left) == tolower((unsigned char)right);
}

static size_t least(size_t left, size_t right) {
    return left < right ? left : right;
}

size_t fy_edit_distance(const char *left, const char *right) {
    size_t n = strnlen(left, COMPARED), m = strnlen(right, COMPARED);
    unsigned char cost[COMPARED + 1][COMPARED + 1];
    for (size_t i = 0; i <= n; i++)
        for (size_t j = 0; j <= m; j++) {
            size_t best = i + j;
            if (i && j)
                best = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                             (size_t)cost[i - 1][j - 1] + !alike(left[i - 1], right[j - 1]));
            if (i > 1 && j > 1 && alike(left[i - 1], right[j - 2]) && alike(left[i - 2], right[j - 1]))
                best = least(best, (size_t)cost[i - 2][j - 2] + 1);
            cost[i][j] = (unsigned char)best;
        }
    return cost[n][m];
}

void fy_offer(fy_suggestion *suggestion, const char *candidate) {
    size_t distance = fy_edit_distance(suggestion->typed, candidate);
    if (!suggestion->nearest || distance < suggestion->distance) {
        suggestion->nearest = candidate;
        suggestion->distance = distance;
    }
}

const char *fy_did_you_mean(fy_arena *arena, const fy_suggestion *suggestion) {
    return suggestion->nearest ? fy_format(arena, " Did you mean %s?", suggestion->nearest) : "";
}
