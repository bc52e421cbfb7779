/* Records that a filter passed over, though they may be of what it names. */
#ifndef FYKE_API_RECORDS_DOUBTS_PASSED_OVER_H
#define FYKE_API_RECORDS_DOUBTS_PASSED_OVER_H

#include "api/records/doubts/inspection.h"

#include <ctype.h>

#define FY_CODE_LIST_CURE "Store a code list that says what they mean, with PUT /records/codes/NAME."

extern const fy_topic fy_unlisted_codes;

/* The rows of one file that a doubt is about. */
typedef struct {
    const fy_file *file;
    FY_LIST(const char *) codes;
    FY_LIST(double) years;
    fy_records rows;
    double n;
} fy_passed_over_file;

typedef struct {
    const fy_inspection *inspection;
    fy_column column;
    FY_LIST(fy_passed_over_file) files;
} fy_passed_over;

/* The rows must come file by file. */
void fy_note_passed_over(fy_passed_over *all, const fy_record *row);

/* With a species, it concerns only that one's group. */
void fy_report_passed_over(const fy_passed_over *all, const fy_topic *topic, const fy_code *species);

bool fy_has_agency(fy_records records, const fy_code *agency);

static inline bool fy_is_unexplained(const fy_code *code) {
    return code && !code->list && fy_is_bare_code(code);
}

static inline bool fy_is_numbered(const fy_code *code) {
    return isdigit((unsigned char)*code->text);
}

static inline bool fy_takes_code(const fy_filter *filter, const fy_code *code) {
    return code && fy_judge_value(filter, (fy_value){.code = code}) == FY_PASSES;
}

#endif
