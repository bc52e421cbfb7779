#include "tests/coverage/study.h"

#include <assert.h>

void set_named(json_t *object, const named *members) {
    for (; members->name; members++)
        json_object_set_new_nocheck(object, members->name, json_real(members->value));
}

json_t *add_named_row(trial *t, const char *table, const named *cells) {
    if (!json_object_get(t->request, table))
        json_object_set_new(t->request, table, json_array());
    json_t *row = json_object();
    set_named(row, cells);
    json_array_append_new(json_object_get(t->request, table), row);
    return row;
}

void set_truth(trial *t, const char *quantity, double value) {
    assert(t->truth_count < MOST_TRUTHS);
    t->truths[t->truth_count++] = (named){quantity, value};
}
