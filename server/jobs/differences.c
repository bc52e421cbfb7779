#include "server/jobs/differences.h"

#include "api/json/writer.h"
#include "api/problem.h"

typedef struct {
    fy_text *out;
    fy_passed_over *passed_over;
    size_t total;
} comparison;

static void compare(comparison *self, const char *pointer, const json_t *before, const json_t *after);

static void compare_member(comparison *self, const char *parent, const char *name, const json_t *before,
                           const json_t *after) {
    if (json_equal(before, after))
        return;
    const char *pointer = fy_pointer(self->out->arena, parent, name);
    if (!self->passed_over || !self->passed_over(pointer, before))
        compare(self, pointer, before, after);
}

static void compare(comparison *self, const char *pointer, const json_t *before, const json_t *after) {
    if (json_is_object(before) && json_is_object(after)) {
        const char *name = NULL;
        json_t *member = NULL;
        json_object_foreach ((json_t *)before, name, member)
            compare_member(self, pointer, name, member, json_object_get(after, name));
        json_object_foreach ((json_t *)after, name, member)
            if (!json_object_get(before, name))
                compare_member(self, pointer, name, NULL, member);
    } else if (json_is_array(before) && json_is_array(after)) {
        for (size_t i = 0; i < json_array_size(before) || i < json_array_size(after); i++)
            if (!json_equal(json_array_get(before, i), json_array_get(after, i)))
                compare(self, fy_format(self->out->arena, "%s/%zu", pointer, i), json_array_get(before, i),
                        json_array_get(after, i));
    } else if (!json_equal(before, after) && self->total++ < FY_LISTED_DIFFERENCES) {
        fy_open_object(self->out, NULL);
        fy_write_string(self->out, "pointer", pointer);
        fy_write_json(self->out, "before", before);
        fy_write_json(self->out, "after", after);
        fy_close_object(self->out);
    }
}

size_t fy_write_differences(fy_text *out, const char *key, const json_t *before, const json_t *after,
                            fy_passed_over *passed_over) {
    comparison self = {out, passed_over};
    fy_open_array(out, key);
    compare(&self, "", before, after);
    fy_close_array(out);
    return self.total;
}
