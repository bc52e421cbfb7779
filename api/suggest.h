/* Finding the name that a user most likely meant. */
#ifndef FYKE_API_SUGGEST_H
#define FYKE_API_SUGGEST_H

#include "core/base/arena.h"

/* Starts as {typed}; offer it each candidate in turn. */
typedef struct {
    const char *typed, *nearest;
    size_t distance;
} fy_suggestion;

/* Insertions, deletions, changes and swaps of neighbours, ignoring case, over the first 64 bytes. */
size_t fy_edit_distance(const char *left, const char *right);

void fy_offer(fy_suggestion *suggestion, const char *candidate);

/* " Did you mean x?", or "" if nothing was offered. */
const char *fy_did_you_mean(fy_arena *arena, const fy_suggestion *suggestion);

#endif
