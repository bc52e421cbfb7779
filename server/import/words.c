#include "server/import/words.h"

#include <ctype.h>
#include <string.h>

/* What stands for the character at *text, which it passes. */
static const char *fold_one(const unsigned char **text, char letter[2]) {
    /* U+00C0 to U+00FF. */
    static const char plain[] = "aaaaaaaceeeeiiiidnoooooxouuuuytsaaaaaaaceeeeiiiidnooooo-ouuuuyty";
    const unsigned char *c = (*text)++;
    bool has_second = (c[1] & 0xC0) == 0x80;
    if (*c == 0xCC && has_second) /* an accent written apart from its letter */
        return ++*text, "";
    if (*c == 0xC2 && has_second)
        return ++*text, c[1] == 0xB2 ? "2" : "";
    if (*c == 0xC3 && has_second)
        return ++*text, letter[0] = plain[c[1] - 0x80], letter;
    int sign = *c;
    if (*c >= 0xE0 && has_second && (c[2] & 0xC0) == 0x80) {
        int point = (*c & 0x1F) << 12 | (c[1] & 0x3F) << 6 | (c[2] & 0x3F);
        bool is_full_width = point >= 0xFF01 && point <= 0xFF5E,
             is_punctuation = point >= 0x2000 && point <= 0x202F;
        *text += is_full_width || is_punctuation ? 2 : 0;
        sign = is_full_width ? point - 0xFEE0 : is_punctuation ? ' ' : sign;
    }
    if (sign == '/' || sign == '#' || sign == '%' || sign == '$')
        return sign == '/' ? "per" : sign == '#' ? "n" : sign == '%' ? "pct" : "dollars";
    letter[0] = (char)(isalnum(sign) || sign >= 0x80 ? tolower(sign) : 0);
    return letter;
}

const char *fy_fold(const char *text, char folded[FY_FOLDED_SIZE]) {
    size_t size = 0;
    for (const unsigned char *c = (const unsigned char *)text; *c;) {
        char letter[2] = "";
        for (const char *part = fold_one(&c, letter); *part && size < FY_FOLDED_SIZE - 1; part++)
            folded[size++] = *part;
    }
    folded[size] = '\0';
    return folded;
}

bool fy_is_listed(const char *list, const char *word) {
    size_t size = strlen(word);
    for (const char *at = list; size && (at = strstr(at, word)); at++)
        if ((at == list || at[-1] == ' ') && (!at[size] || at[size] == ' '))
            return true;
    return false;
}

static bool is_in_word(unsigned char c) {
    return isalnum(c) || c >= 0x80;
}

static bool ends_word(unsigned char c, unsigned char next) {
    return !is_in_word(next) || !isdigit(c) != !isdigit(next) || (islower(c) && isupper(next));
}

bool fy_next_word(const char **name, char word[FY_FOLDED_SIZE]) {
    char written[FY_FOLDED_SIZE] = "";
    const unsigned char *c = (const unsigned char *)*name;
    while (*c && !is_in_word(*c))
        c++;
    for (size_t size = 0; *c && size < sizeof written - 1 && !(size && ends_word(c[-1], *c)); c++)
        written[size++] = (char)*c;
    *name = (const char *)c;
    fy_fold(written, word);
    return *written != '\0';
}

bool fy_has_word(const char *name, const char *list) {
    char word[FY_FOLDED_SIZE];
    while (fy_next_word(&name, word))
        if (fy_is_listed(list, word))
            return true;
    return false;
}

static int lowered(const char *text, size_t at) {
    unsigned char c = (unsigned char)text[at];
    return at && text[at - 1] == '\xC3' && c >= 0x80 && c <= 0x9E ? c + 0x20 : tolower(c);
}

bool fy_same_code(const char *left, const char *right) {
    for (size_t at = 0; lowered(left, at) == lowered(right, at); at++)
        if (!left[at])
            return true;
    return false;
}
