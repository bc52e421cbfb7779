/* What the manual promises of the intervals. Each check prints its failures, and returns their number. */
#ifndef FYKE_TESTS_COVERAGE_PROMISES_H
#define FYKE_TESTS_COVERAGE_PROMISES_H

#include "tests/coverage/measure.h"

/* Every method with an interval has a line on trust, a situation of each kind, and an example that uses
 * the advised interval. studies ends with NULL. Call these under fy_within_arena. */
int check_completeness(fy_arena *arena, const study *const *studies);

int check_findings(fy_arena *arena, const findings *found);

#endif
