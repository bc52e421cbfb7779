#include "core/base/order.h"
#include "core/base/units.h"
#include "tests/unit/check.h"

#include <stdalign.h>
#include <string.h>

static void memory_is_zeroed_aligned_and_kept_apart(void **state) {
    fy_work *work = *state;
    static const size_t sizes[] = {0, 1, 17, 30000, 3, 31000, 200000, 29999, 5000000, 5};
    enum { N = sizeof sizes / sizeof *sizes };
    char *blocks[N], *zeros = FY_NEW(work, char, 5000000);
    for (size_t i = 0; i < N; i++) {
        blocks[i] = FY_NEW(work, char, sizes[i]);
        assert_int_equal((uintptr_t)blocks[i] % alignof(max_align_t), 0);
        assert_int_equal(memcmp(blocks[i], zeros, sizes[i]), 0);
        memset(blocks[i], (int)i, sizes[i]);
    }
    for (size_t i = 1; i < N; i++)
        assert_true(blocks[i][0] == (char)i && blocks[i][sizes[i] - 1] == (char)i);
}

static void rewinding_frees_only_what_came_after_the_mark(void **state) {
    fy_arena *arena = ((fy_work *)*state)->arena;
    const char *kept = fy_copy_text(arena, "perch and pike", 5);
    fy_arena_mark mark = fy_mark(arena);
    size_t held = arena->held;
    for (int round = 0; round < 3; round++) {
        char *scratch = fy_alloc(arena, 64, 1);
        assert_int_equal(scratch[63], 0);
        memset(scratch, 1, 64);
        fy_alloc(arena, 1000000, 1);
        fy_rewind(arena, mark);
        assert_int_equal(arena->held, held);
    }
    assert_string_equal(kept, "perch");
    fy_arena_drop(arena);
    assert_int_equal(arena->held, 0);
}

static char released[8];

static void release(void *name) {
    released[strlen(released)] = *(const char *)name;
}

static void resources_are_released_once_and_latest_first(void **state) {
    fy_arena *arena = ((fy_work *)*state)->arena;
    memset(released, 0, sizeof released);
    fy_defer(arena, release, "a");
    fy_arena_mark mark = fy_mark(arena);
    fy_defer(arena, release, "b");
    fy_defer(arena, release, "c");
    fy_rewind(arena, mark);
    assert_string_equal(released, "cb");
    fy_arena_drop(arena);
    fy_arena_drop(arena);
    assert_string_equal(released, "cba");
}

static bool exhausts(size_t budget, size_t count, size_t size, int times) {
    static fy_arena arena;
    static jmp_buf spent;
    arena = (fy_arena){.budget = budget, .exhausted = &spent};
    if (setjmp(spent) != 0) {
        assert_true(arena.held <= budget);
        fy_arena_drop(&arena);
        return true;
    }
    for (int i = 0; i < times; i++)
        fy_alloc(&arena, count, size);
    fy_arena_drop(&arena);
    return false;
}

static void a_spent_budget_or_an_impossible_size_jumps(void **state) {
    (void)state;
    assert_false(exhausts(1000000, 900000, 1, 1));
    assert_true(exhausts(1000000, 1000001, 1, 1));
    assert_false(exhausts(1000000, 100, 1, 1000));
    assert_true(exhausts(1000000, 100, 1, 10001));
    assert_true(exhausts(0, SIZE_MAX / 8 + 2, 8, 1));
    assert_true(exhausts(0, SIZE_MAX, 1, 1));
}

static void a_spent_arena_releases_a_resource_at_once(void **state) {
    (void)state;
    static jmp_buf spent;
    static fy_arena arena = {.budget = 1, .exhausted = &spent};
    memset(released, 0, sizeof released);
    if (setjmp(spent) == 0) {
        fy_defer(&arena, release, "a");
        fail();
    }
    fy_arena_drop(&arena);
    assert_string_equal(released, "a");
}

typedef struct {
    double key;
    char name;
} named_row;

static int by_key(const void *left, const void *right) {
    return fy_compare_numbers(((const named_row *)left)->key, ((const named_row *)right)->key);
}

static void ordering_is_stable_and_puts_no_number_first(void **state) {
    named_row rows[] = {{2, 'a'}, {FY_NONE, 'b'}, {-INFINITY, 'c'}, {2, 'd'}, {FY_NONE, 'e'}, {1, 'f'}};
    FY_TABLE(named_row) table = ROWS(rows);
    const named_row *sorted = FY_SORTED(*state, table, by_key);
    for (size_t i = 0; i < table.n; i++) {
        assert_int_equal(sorted[i].name, "becfad"[i]);
        assert_int_equal(rows[i].name, "abcdef"[i]);
    }
}

static void labels_sort_as_bytes(void **state) {
    (void)state;
    assert_true(fy_compare_labels((fy_label){"10", 10, true}, (fy_label){"9", 9, true}) < 0);
    assert_true(fy_compare_labels((fy_label){"Z"}, (fy_label){"a"}) < 0);
    assert_true(fy_compare_labels((fy_label){"z"}, (fy_label){"Å"}) < 0);
    assert_true(fy_compare_labels((fy_label){0}, (fy_label){""}) < 0);
    assert_int_equal(fy_compare_labels((fy_label){"7", 7, true}, (fy_label){"7"}), 0);
    assert_int_equal(fy_compare_labels((fy_label){0}, (fy_label){0}), 0);
}

static void distinct_values_come_once_each(void **state) {
    static const double values[] = {3, FY_NONE, 1, 3, FY_NONE, 1};
    fy_numbers distinct = fy_distinct(*state, (fy_numbers)ROWS(values));
    assert_int_equal(distinct.n, 3);
    assert_true(!fy_given(distinct.rows[0]) && distinct.rows[1] == 1 && distinct.rows[2] == 3);
}

static void an_absent_list_can_be_sorted(void **state) {
    fy_sort_numbers(NULL, 0);
    assert_int_equal(fy_distinct(*state, (fy_numbers){0}).n, 0);
}

static void a_length_on_a_boundary_starts_its_class(void **state) {
    (void)state;
    assert_close(fy_class_start(0.3, 0.1), 0.3, 1e-15);
    assert_close(fy_class_start(0.2999, 0.1), 0.2, 1e-15);
}

static void notes_are_bounded_and_a_warning_keeps_its_first_facts(void **state) {
    fy_work *work = *state;
    fy_warn(work, "few_ages", .value = 3);
    fy_warn(work, "few_ages", .value = 2);
    assert_true(work->warnings.n == 1 && work->warnings.rows[0].value == 3);
    assert_int_equal(fy_verdict(work), FY_OK);
    for (size_t row = 0; row < FY_MAX_FAULTS + 7; row++)
        fy_refuse(work, "bad_row", .row = row);
    assert_true(work->faults.n == FY_MAX_FAULTS && work->faults.dropped == 7);
    assert_int_equal(fy_verdict(work), FY_REFUSED);
    assert_int_equal(fy_attempt(work).faults.n, 0);
}

/* A foot is 12 inches, an acre 43,560 square feet, and a pound 7,000 grains of 64.79891 mg. */
static void units_agree_with_their_definitions(void **state) {
    (void)state;
    double foot = 12 * fy_mm_per(FY_INCH) / 1000;
    assert_close(foot, 0.3048, 1e-15);
    assert_close(fy_metres_per(FY_FOOT), foot, 1e-15);
    assert_close(fy_metres_per(FY_FATHOM), 6 * foot, 1e-15);
    assert_close(fy_ha_per(FY_ACRE), 43560 * foot * foot / 1e4, 1e-15);
    assert_close(fy_ha_per(FY_MI2), 640 * fy_ha_per(FY_ACRE), 1e-15);
    assert_close(fy_ha_per(FY_KM2), 1e6 * fy_ha_per(FY_M2), 1e-15);
    assert_close(fy_kg_per(FY_POUND), 7000 * 64.79891e-6, 1e-15);
    assert_close(16 * fy_kg_per(FY_OUNCE), fy_kg_per(FY_POUND), 1e-15);
}

RUN_TESTS(TEST(memory_is_zeroed_aligned_and_kept_apart), TEST(rewinding_frees_only_what_came_after_the_mark),
          TEST(resources_are_released_once_and_latest_first),
          TEST(a_spent_budget_or_an_impossible_size_jumps), TEST(a_spent_arena_releases_a_resource_at_once),
          TEST(ordering_is_stable_and_puts_no_number_first), TEST(labels_sort_as_bytes),
          TEST(distinct_values_come_once_each), TEST(a_length_on_a_boundary_starts_its_class),
          TEST(notes_are_bounded_and_a_warning_keeps_its_first_facts),
          TEST(units_agree_with_their_definitions), TEST(an_absent_list_can_be_sorted))
