/* "7+" may be all fish of 7 and older, or a fish of 7 that has begun its next season's growth. It is a plus
 * group where it is the one oldest age of its year and species; anything else needs an option. */
#include "core/base/hash.h"
#include "server/import/cells.h"
#include "server/import/numbers.h"
#include "server/import/words.h"

#include <stdlib.h>

enum { MOST_TABLES = 1 << 16 };

int fy_plus_age_in(const char *text) {
    size_t digits = strspn(text, "0123456789");
    return digits && digits <= 3 && fy_same(text + digits + (text[digits] == ' '), "+")
               ? (int)strtol(text, NULL, 10)
               : -1;
}

/* The ages of one year, species and fishery. */
typedef struct {
    uint64_t key;
    double plus_age, oldest_other;
} table_of_ages;

typedef struct {
    fy_import *import;
    const fy_feed *age;
    FY_LIST(table_of_ages) tables;
    fy_hash_index index;
    uint64_t key;
    bool is_oldest;
} survey;

static bool is_table(const void *data, size_t row) {
    const survey *seen = data;
    return seen->tables.rows[row].key == seen->key;
}

static uint64_t key_of(const fy_import *import, const fy_row *row) {
    uint64_t key = 0;
    for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++) {
        if (!feed->column_count ||
            !fy_is_listed("year species series waterbody survey jurisdiction sector", feed->field->name))
            continue;
        const fy_table_cell *cell = fy_cell_in(import, row, feed->columns[0]);
        key = fy_hash_word(key, fy_hash_bytes(cell->text, cell->size));
    }
    return key;
}

static bool note_age(void *data, const fy_row *row) {
    survey *seen = data;
    fy_import *import = seen->import;
    const fy_table_cell *cell = fy_cell_in(import, row, seen->age->columns[0]);
    double plus_age = fy_plus_age_in(cell->text), age = -1;
    if (!fy_is_wanted(import, row) || fy_is_missing(import, seen->age, cell) ||
        (plus_age < 0 && !fy_read_number(cell->text, '.', &age)))
        return true;
    seen->key = key_of(import, row);
    size_t at = fy_find_or_add_row(import->arena, &seen->index, seen->key, is_table, seen);
    if (at == seen->tables.n)
        FY_APPEND(import->arena, seen->tables) = (table_of_ages){seen->key, INFINITY, -1};
    table_of_ages *table = &seen->tables.rows[at];
    table->oldest_other = fmax(table->oldest_other, age);
    if (plus_age >= 0 && isinf(table->plus_age))
        table->plus_age = plus_age;
    seen->is_oldest =
        (plus_age < 0 || plus_age == table->plus_age) && table->plus_age > fmax(table->oldest_other, 0);
    return seen->is_oldest && seen->tables.n < MOST_TABLES;
}

fy_plus_ages fy_settle_plus_ages(fy_import *import) {
    if (import->plus_ages)
        return import->plus_ages;
    survey seen = {import, fy_feed_of(import, "age"), .is_oldest = fy_feed_of(import, "plus_group") != NULL};
    if (seen.is_oldest && seen.age->column_count)
        fy_read_table(&import->table, note_age, &seen);
    import->plus_ages = seen.is_oldest ? FY_PLUS_GROUP : FY_PLUS_REFUSED;
    return import->plus_ages;
}
