/* Fyke's own export starts with every field in order. Its other columns were left unused once, and stay so,
 * under the names that they had. */
#include "server/import/columns.h"

#include <stdlib.h>

bool fy_is_exported_name(const fy_feed *feed, const char *header) {
    size_t size = strlen(feed->field->name);
    return strncmp(header, feed->field->name, size) == 0 &&
           (!header[size] || !strncmp(header + size, " (", 2));
}

bool fy_repeats_name(const char *name, const char *first) {
    return strncmp(name, first, strlen(first)) == 0 && strncmp(name + strlen(first), " [", 2) == 0;
}

/* The first release would have exported a column that was only kept under a later field's name, so that name
 * alone is not enough. */
static bool holds_later_field(fy_import *import, fy_feed *feed, size_t column, fy_feed **before) {
    bool has_unit = !fy_same(feed->field->name, "cpue");
    for (size_t i = 0; i < column; i++)
        has_unit = has_unit || fy_same(before[i]->field->name, "effort_unit");
    return has_unit && (!feed->field->measure || strchr(import->columns[column].name, '(')) &&
           (feed->not_guessed || fy_would_read(import, feed, column));
}

/* The number of columns that are fields, or 0. Later fields come last, and only if they are filled. */
static size_t find_fields(fy_import *import, fy_feed **feed_in) {
    size_t at = 0;
    for (int later = 0; later < 2; later++) {
        for (fy_feed *feed = import->feeds + 1; feed < import->feeds + import->feed_count; feed++) {
            if (fy_is_later_field(feed->field, import->kind->bit) != later)
                continue;
            if (at < import->column_count && fy_is_exported_name(feed, import->columns[at].name) &&
                (!later || holds_later_field(import, feed, at, feed_in)))
                feed_in[at++] = feed;
            else if (!later)
                return 0;
        }
    }
    return at;
}

bool fy_take_as_export(fy_import *import) {
    fy_feed **feed_in = fy_alloc(import->arena, import->feed_count, sizeof(fy_feed *));
    size_t fields = find_fields(import, feed_in);
    if (!fields)
        return false;
    for (size_t i = 0; i < fields; i++) {
        fy_feed *feed = feed_in[i];
        if (feed->not_guessed)
            continue;
        feed->columns[feed->column_count++] = i;
        const char *name = import->columns[i].name;
        for (size_t k = fields; k < import->column_count; k++) {
            if (fy_repeats_name(import->columns[k].name, name) &&
                strtoul(strrchr(import->columns[k].name, '[') + 1, NULL, 10) == k + 1) {
                import->columns[k].name = name;
                break;
            }
        }
    }
    for (size_t k = fields; k < import->column_count; k++)
        if (strncmp(import->columns[k].name, "unmapped ", strlen("unmapped ")) == 0)
            import->columns[k].name += strlen("unmapped ");
    return true;
}
