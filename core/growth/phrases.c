#include "core/growth/phrases.h"

#include <stdio.h>

enum { MOST_NAMED_FISH = 10, PHRASE_SIZE = 512, MOST_FILE_BYTES = 300, WEIGHT_SIZE = 40 };

void fy_add_phrase(fy_phrases *phrases, const char *phrase) {
    FY_APPEND(phrases->arena, phrases->items) = phrase;
}

const char *fy_joined_phrases(const fy_phrases *phrases) {
    size_t size = 1;
    for (size_t i = 0; i < phrases->items.n; i++)
        size += strlen(phrases->items.rows[i]) + strlen(phrases->separator);
    char *text = fy_alloc(phrases->arena, size, 1), *end = text;
    for (size_t i = 0; i < phrases->items.n; i++)
        end = stpcpy(stpcpy(end, i ? phrases->separator : ""), phrases->items.rows[i]);
    return text;
}

void fy_name_fish(fy_phrases *phrases, fy_origin origin, size_t row, double length, double weight) {
    if (phrases->items.n == MOST_NAMED_FISH)
        fy_add_phrase(phrases, "and more");
    if (phrases->items.n > MOST_NAMED_FISH)
        return;
    char *text = fy_alloc(phrases->arena, PHRASE_SIZE, 1), weighed[WEIGHT_SIZE] = "";
    const char *file =
        origin.file.text && strlen(origin.file.text) <= MOST_FILE_BYTES ? origin.file.text : NULL;
    if (fy_given(weight))
        snprintf(weighed, sizeof weighed, ", weight %.6g", weight);
    bool is_same_file = file && phrases->last_file && strcmp(file, phrases->last_file) == 0;
    phrases->last_file = file;
    if (!(origin.line > 0))
        snprintf(text, PHRASE_SIZE, "row %zu of fish, counted from 0 (length %.6g%s)", row, length, weighed);
    else if (file && !is_same_file)
        snprintf(text, PHRASE_SIZE, "line %.15g of %s (length %.6g%s)", origin.line, file, length, weighed);
    else
        snprintf(text, PHRASE_SIZE, "line %.15g (length %.6g%s)", origin.line, length, weighed);
    fy_add_phrase(phrases, text);
}
