/* What the words of a column's name speak of. A name only tips the scales: it makes a doubt need less from
 * the contents, or rules it out, as "temperature" does. A name that says nothing leaves all to the contents.
 */
#ifndef FYKE_IMPORT_TOPICS_H
#define FYKE_IMPORT_TOPICS_H

typedef enum {
    FY_SAYS_COUNT = 1 << 0,
    FY_SAYS_RATE = 1 << 1,
    FY_SAYS_TOTAL = 1 << 2,
    FY_SAYS_FACTOR = 1 << 3,
    FY_SAYS_LENGTH = 1 << 4,
    FY_SAYS_WEIGHT = 1 << 5,
    FY_SAYS_AGE = 1 << 6,
    FY_SAYS_MARK = 1 << 7,
    FY_SAYS_RECAPTURE = 1 << 8,
    FY_SAYS_EFFORT = 1 << 9,
    FY_SAYS_VALIDITY = 1 << 10,
    FY_SAYS_NET = 1 << 11,
    FY_SAYS_UNIT = 1 << 12,
    FY_SAYS_LABEL = 1 << 13,   /* an identifier or a code, and no amount */
    FY_SAYS_CLASS = 1 << 14,   /* that divides a catch: sex, size, mesh */
    FY_SAYS_SUMMARY = 1 << 15, /* a mean or an extreme */
    FY_SAYS_PLACE = 1 << 16,
    FY_SAYS_REMARK = 1 << 17,
    FY_SAYS_OTHER = 1 << 18, /* something that no analysis reads */
} fy_topic;

/* As bits. */
unsigned fy_topics_of(const char *header);

#endif
