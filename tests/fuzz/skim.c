/* Whatever the quick reader of JSON accepts, jansson must accept too, with the same values. */
#include "api/json/skim.h"

#include "api/json/reader.h"
#include "tests/fuzz/harness.h"

#include <assert.h>

enum { MOST_DEPTH = 20 };

typedef struct {
    const char *text;
    size_t size;
} input;

static void compare(void *data) {
    const input *json = data;
    json_t *quick = fy_skim_json(json->text, json->size, MOST_DEPTH);
    if (!quick)
        return;
    json_t *judged = json_loadb(json->text, json->size,
                                JSON_DECODE_ANY | JSON_DECODE_INT_AS_REAL | JSON_REJECT_DUPLICATES, NULL);
    assert(judged && json_equal(quick, judged));
    /* The text also shows the order of keys, and the sign of a zero. */
    assert(fy_same(json_dumps(quick, JSON_ENCODE_ANY), json_dumps(judged, JSON_ENCODE_ANY)));
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    fuzz_start();
    fy_arena arena = {0};
    bool within_budget = fy_within_arena(&arena, compare, &(input){(const char *)bytes, size});
    assert(within_budget);
    fy_arena_drop(&arena);
    return 0;
}
