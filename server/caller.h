/* Who is asking, and what they may do. */
#ifndef FYKE_SERVER_CALLER_H
#define FYKE_SERVER_CALLER_H

#include "api/problem.h"

#include <stdint.h>

/* Each includes those before it. A route that states none is refused to everyone. */
typedef enum { FY_OPEN = 1, FY_COMPUTE, FY_READ, FY_WRITE, FY_ADMINISTER } fy_access;

enum { FY_AGENCY_SIZE = 101 };

/* Callers that have no stored token. Stored ones count from 1. */
enum { FY_ANONYMOUS = 0, FY_FIRST_ADMINISTRATOR = -1, FY_OPERATOR = -2 };

typedef struct {
    fy_access may;
    int64_t token;
    char agency[FY_AGENCY_SIZE]; /* "" for none, which owns nothing */
    int refusal_status;          /* these two, if set, are the answer to asking for more */
    const char *refusal;
} fy_caller;

/* The program itself, or whoever runs it beside the database, acting for an agency. */
fy_caller fy_operator(const char *agency);

/* False with a problem: 401 or 403. */
bool fy_permit(fy_problem *problem, const fy_caller *caller, fy_access needed);

/* "reader", "writer" or "admin"; and the reverse, which is 0 for any other word. */
const char *fy_role_name(fy_access access);
fy_access fy_role_named(const char *name);

/* For the audit log: "token 7", "FYKE_ADMIN_TOKEN", "operator" or "anonymous". */
const char *fy_caller_name(fy_arena *arena, const fy_caller *caller);

/* 1 to 100 bytes of UTF-8 with no control characters or outer spaces. */
bool fy_is_agency_name(const char *name);

#endif
