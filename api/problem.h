/* What went wrong with a request, as RFC 9457 problem details. */
#ifndef FYKE_API_PROBLEM_H
#define FYKE_API_PROBLEM_H

#include "api/json/text.h"

typedef enum {
    FY_REQUIRED,
    FY_WRONG_TYPE,
    FY_OUT_OF_RANGE,
    FY_UNKNOWN_FIELD,
    FY_UNKNOWN_METHOD,
    FY_DUPLICATE,
    FY_CONFLICT,
    FY_TOO_LARGE,
    FY_NOT_ESTIMABLE,
    FY_FAULT_CODES,
} fy_fault_code;

extern const char *const fy_fault_names[FY_FAULT_CODES];

/* A fault in a request has a pointer; one in a file has a line and the name of a column. */
typedef struct {
    fy_fault_code code;
    const char *detail, *pointer;
    size_t line;
    const char *column;
} fy_fault;

enum { FY_LISTED_FAULTS = 100 };

/* Starts as {arena}. status is 0 while nothing is wrong. */
typedef struct {
    fy_arena *arena;
    int status;
    const char *detail;
    int line, column; /* of a fault in JSON syntax */
    fy_fault *faults;
    size_t listed, total;
    const char *columns; /* JSON: those that an import found, or NULL */
} fy_problem;

/* A failure of the request as a whole. The first one stands. Returns false, for `return fy_fail(…)`. */
bool fy_fail(fy_problem *problem, int status, const char *format, ...) FY_PRINTF(3, 4);

/* One of perhaps many faults, which make the status 422. These return false too. */
bool fy_fault_at(fy_problem *problem, const char *pointer, fy_fault_code code, const char *format, ...)
    FY_PRINTF(4, 5);
bool fy_report_fault(fy_problem *problem, fy_fault fault);

/* parent + "/" + key, escaped as RFC 6901 asks. */
const char *fy_pointer(fy_arena *arena, const char *parent, const char *key);

const char *fy_status_title(int status);
void fy_write_problem(fy_text *out, const char *key, const fy_problem *problem);

#endif
