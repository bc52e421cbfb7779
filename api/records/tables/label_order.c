#include "api/records/tables/label_order.h"

#include "core/base/order.h"

#include <ctype.h>

/* In lower case, with a space after each. */
static const char *const sequences[] = {
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth ",
    "one two three four five six seven eight nine ten eleven twelve ",
    "i ii iii iv v vi vii viii ix x xi xii ",
    "a b c d e f g h ",
    "premier deuxième troisième quatrième cinquième sixième ",
    "january february march april may june july august september october november december ",
    "jan feb mar apr may jun jul aug sep oct nov dec ",
    "spring summer autumn ",
    "spring summer fall ",
    "morning afternoon evening ",
    "am pm ",
    "mark recapture ",
    "marking recap ",
};

static double place_of(const char *word, size_t size) {
    for (size_t i = 0; i < sizeof sequences / sizeof *sequences; i++) {
        double place = 1;
        for (const char *at = sequences[i]; *at; at = strchr(at, ' ') + 1) {
            if (strncmp(at, word, size) == 0 && at[size] == ' ')
                return place;
            place++;
        }
    }
    if (size == strlen("last") && strncmp(word, "last", size) == 0)
        return INFINITY;
    return size == strlen("final") && strncmp(word, "final", size) == 0 ? INFINITY : FY_NONE;
}

static bool is_letter(char c) {
    return isalpha((unsigned char)c) || (c & 0x80);
}

fy_label_rank fy_rank_of_label(const fy_code *label) {
    fy_label_rank rank = {0};
    for (const char *at = label ? label->same->text : ""; *at && rank.n < FY_RANKS_IN_A_LABEL;) {
        double place = isdigit((unsigned char)*at) ? 0 : FY_NONE;
        const char *start = at;
        for (; isdigit((unsigned char)*at); at++)
            place = 10 * place + (*at - '0');
        while (!fy_given(place) && is_letter(*at))
            at++;
        if (at == start)
            at++;
        else if (!fy_given(place))
            place = place_of(start, (size_t)(at - start));
        if (fy_given(place))
            rank.ranks[rank.n++] = place;
    }
    return rank;
}

int fy_compare_ranks(const fy_label_rank *left, const fy_label_rank *right) {
    for (size_t i = 0; i < left->n && i < right->n; i++)
        if (left->ranks[i] != right->ranks[i])
            return fy_compare_numbers(left->ranks[i], right->ranks[i]);
    return (left->n > right->n) - (left->n < right->n);
}
