/* Comparing names whatever their case, spacing, punctuation and accents. */
#ifndef FYKE_IMPORT_WORDS_H
#define FYKE_IMPORT_WORDS_H

#include <stdbool.h>

enum { FY_FOLDED_SIZE = 128 };

/* "Poids (kg/km²)" is "poidskgperkm2". Signs that change a meaning become words, and other scripts stay. */
const char *fy_fold(const char *text, char folded[FY_FOLDED_SIZE]);

/* In a list of words with a space between them. */
bool fy_is_listed(const char *list, const char *word);

/* Passes the next word of a name and folds it; false at the end. "NumAtAge_x1000" is num, at, age, x, 1000.
 */
bool fy_next_word(const char **name, char word[FY_FOLDED_SIZE]);

/* Whether any of the name's words is in the list. */
bool fy_has_word(const char *name, const char *list);

/* Whatever the case of their Latin letters, as the store compares codes. */
bool fy_same_code(const char *left, const char *right);

#endif
