#include "api/json/reader.h"
#include "api/json/skim.h"
#include "api/json/writer.h"
#include "core/numeric/random.h"
#include "tests/unit/check.h"

#include <stdio.h>

typedef struct {
    fy_arena *arena;
    const char *text;
    size_t size;
    bool skimmed;
} trial;

/* Written out, the two also show the order of their keys. */
static void compare_with_jansson(void *data) {
    trial *one = data;
    json_t *ours = fy_skim_json(fy_copy(one->arena, one->text, one->size, 1), one->size, 32);
    json_t *theirs = json_loadb(one->text, one->size,
                                JSON_DECODE_ANY | JSON_DECODE_INT_AS_REAL | JSON_REJECT_DUPLICATES, NULL);
    one->skimmed = ours != NULL;
    if (!ours)
        return;
    assert_true(json_equal(ours, theirs));
    assert_string_equal(fy_json_text(one->arena, ours), fy_json_text(one->arena, theirs));
}

static bool is_skimmed(fy_work *work, const char *text, size_t size) {
    trial one = {work->arena, text, size};
    fy_api_init();
    assert_true(fy_within_arena(work->arena, compare_with_jansson, &one));
    fy_arena_drop(work->arena);
    return one.skimmed;
}

static void what_is_skimmed_is_what_jansson_reads(void **state) {
    static const char sound[] = " {\"a\": [0, -0.50, 12e-3, 1E+2, true, false, null, {}, []],\r\n\t\"b\": "
                                "\"\\u00e9\\\"\\\\\", \"é\": {\"a\": \"€\", \"b\": 1}} ";
    static const char bytes[] = "{}[],:\"\\ \n-+.0019eEabu\0\x1f\x7f\x80\xc3\xff";
    size_t size = sizeof sound - 1, skimmed = 0;
    assert_true(is_skimmed(*state, sound, size));
    for (size_t cut = 0; cut < size - 1; cut++)
        assert_false(is_skimmed(*state, sound, cut));
    fy_random random = fy_random_stream(1, 0);
    for (int i = 0; i < 20000; i++) {
        char text[sizeof sound];
        memcpy(text, sound, sizeof sound);
        for (int changes = i % 3; changes >= 0; changes--)
            text[fy_random_index(&random, size)] = bytes[fy_random_index(&random, sizeof bytes - 1)];
        skimmed += is_skimmed(*state, text, size);
    }
    assert_in_range(skimmed, 500, 10000);
}

static void skimmed_numbers_are_those_of_strtod(void **state) {
    fy_random random = fy_random_stream(2, 0);
    for (int i = 0; i < 20000; i++) {
        char text[64];
        double number = fy_random_normal(&random) * pow(10, i % 2 ? i % 23 - 3 : i % 600 - 300);
        int size =
            snprintf(text, sizeof text, i % 2 ? "%.*f" : "%.*e", (int)fy_random_index(&random, 20), number);
        assert_true(is_skimmed(*state, text, (size_t)size));
    }
    assert_false(is_skimmed(*state, "1e999", 5));
}

RUN_TESTS(TEST(what_is_skimmed_is_what_jansson_reads), TEST(skimmed_numbers_are_those_of_strtod))
