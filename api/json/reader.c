#include "api/json/reader.h"

#include "api/json/skim.h"
#include "core/base/work.h"

#include <assert.h>

static _Thread_local fy_arena *json_arena;

/* Never NULL, since jansson's lexer can crash on a failed allocation. */
static void *allocate(size_t size) {
    assert(json_arena && "jansson is used only under fy_within_arena");
    return fy_alloc_unset(json_arena, 1, size);
}

static void release(void *memory) {
    (void)memory;
}

void fy_api_init(void) {
    fy_init();
    json_set_alloc_funcs(allocate, release);
    json_object_seed(0);
}

bool fy_within_arena(fy_arena *arena, void (*step)(void *data), void *data) {
    fy_arena *volatile outer_arena = json_arena;
    jmp_buf *volatile outer_exit = arena->exhausted;
    volatile bool finished = false;
    jmp_buf exhausted;
    if (setjmp(exhausted) == 0) {
        json_arena = arena;
        arena->exhausted = &exhausted;
        step(data);
        finished = true;
    }
    arena->exhausted = outer_exit;
    json_arena = outer_arena;
    return finished;
}

static bool is_nested_past(const char *text, size_t size, size_t most_depth) {
    size_t depth = 0;
    bool quoted = false;
    for (size_t i = 0; i < size; i++) {
        char c = text[i];
        if (c == '"')
            quoted = !quoted;
        else if (quoted)
            i += c == '\\';
        else if ((c == '{' || c == '[') && ++depth > most_depth)
            return true;
        else if ((c == '}' || c == ']') && depth > 0)
            depth--;
    }
    return false;
}

json_t *fy_parse_json(fy_problem *problem, const char *text, size_t size, size_t most_depth) {
    if (size >= 3 && memcmp(text, "\xEF\xBB\xBF", 3) == 0) {
        text += 3;
        size -= 3;
    }
    if (size == 0) {
        fy_fail(problem, 400, "The body is empty. Send one JSON object.");
        return NULL;
    }
    fy_arena_mark before = fy_mark(json_arena);
    json_t *value = fy_skim_json(text, size, most_depth);
    if (value)
        return value;
    fy_rewind(json_arena, before);
    if (is_nested_past(text, size, most_depth)) {
        fy_fault_at(problem, "", FY_TOO_LARGE, "The JSON is nested more than %zu deep.", most_depth);
        return NULL;
    }
    json_error_t error;
    value =
        json_loadb(text, size, JSON_DECODE_ANY | JSON_DECODE_INT_AS_REAL | JSON_REJECT_DUPLICATES, &error);
    if (!value) {
        fy_fail(problem, 400, "The body is not JSON: %s, at line %d, column %d.", error.text, error.line,
                error.column);
        problem->line = error.line;
        problem->column = error.column;
    }
    return value;
}

json_t *fy_reread_json(const char *text) {
    enum { USUAL_DEPTH = 64 };
    if (!text)
        return NULL;
    fy_arena_mark before = fy_mark(json_arena);
    json_t *value = fy_skim_json(text, strlen(text), USUAL_DEPTH);
    if (value)
        return value;
    fy_rewind(json_arena, before);
    return json_loads(text, JSON_DECODE_ANY | JSON_DECODE_INT_AS_REAL, NULL);
}

json_t *fy_member(const json_t *object, const char *key) {
    json_t *member = json_object_get(object, key);
    return json_is_null(member) ? NULL : member;
}
