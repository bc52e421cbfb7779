/* What the unit tests share. A test file ends with RUN_TESTS(TEST(a), TEST(b)). */
#ifndef FYKE_TESTS_CHECK_H
#define FYKE_TESTS_CHECK_H

#include "core/base/work.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>

#include <cmocka.h>

/* Each test's state is a fy_work with a fresh arena: `fy_work *work = *state;`. */
static inline int lend_work(void **state) {
    static fy_arena arena;
    static fy_work work;
    work = (fy_work){.arena = &arena};
    *state = &work;
    return 0;
}

static inline int drop_work(void **state) {
    fy_arena_drop(((fy_work *)*state)->arena);
    return 0;
}

#define TEST(function) cmocka_unit_test_setup_teardown(function, lend_work, drop_work)

#define RUN_TESTS(...) \
    int main(void) { \
        fy_init(); \
        const struct CMUnitTest tests[] = {__VA_ARGS__}; \
        return cmocka_run_group_tests(tests, NULL, NULL); \
    }

/* The rows and length of a table, from an array: `.ages = ROWS(ages)`. */
#define ROWS(array) \
    { (array), sizeof(array) / sizeof *(array) }

static inline void check_close(double got, double due, double tolerance, const char *file, int line) {
    if (!(fabs(got - due) <= tolerance * (due == 0 ? 1 : fabs(due)))) {
        print_error("%.17g is not within %g of %.17g\n", got, tolerance, due);
        _fail(file, line);
    }
}

/* The tolerance is relative, or absolute where 0 is due. */
#define assert_close(got, due, tolerance) check_close(got, due, tolerance, __FILE__, __LINE__)

#endif
