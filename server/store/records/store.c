#include "server/store/records/store.h"

#include "api/records/code_lists.h"
#include "core/numeric/decimal_sum.h"

#include <stdlib.h>

typedef struct {
    fy_store store;
    fy_session *session;
    fy_cache *cache;
    fy_arena held; /* the catalogues in use, and after them a scan's pieces */
    const fy_catalogue *catalogue;
    const char *only_files;
} session_store;

static session_store *own_part(fy_store *store) {
    return (session_store *)store;
}

static int64_t shown_revision(fy_store *store) {
    fy_session *session = own_part(store)->session;
    return fy_begin(session) ? session->revision : -1;
}

static bool pin(fy_store *store, int64_t revision, const char *pointer) {
    return revision == shown_revision(store) ||
           (!store->problem->status && fy_pin_revision(own_part(store)->session, revision, pointer));
}

static const char *view(fy_store *store) {
    fy_session *session = own_part(store)->session;
    return fy_begin(session) ? fy_view_of(store->problem->arena, session) : NULL;
}

static fy_piece_source source_of(session_store *own) {
    own->held.budget = own->store.problem->arena->budget;
    own->held.exhausted = own->store.problem->arena->exhausted;
    return (fy_piece_source){own->session, own->cache, &own->held};
}

static bool apply_code_lists(fy_store *store, fy_dictionary *dictionary, fy_file *all, fy_files files) {
    fy_question question = {fy_files_of(dictionary->arena, files, FY_CODES, NULL),
                            .columns = FY_CODE_LIST_COLUMNS, .most = SIZE_MAX};
    fy_found_records rows = {0};
    if (question.files.n && !store->read(store, dictionary, &question, &rows))
        return false;
    fy_code_lists *lists = rows.n ? fy_new_code_lists(dictionary) : NULL;
    for (size_t i = 0; i < rows.n; i++)
        fy_add_list_entry(lists, &rows.rows[i]);
    for (size_t i = 0; lists && i < files.n; i++)
        all[i].codes = all[i].kind->bit == FY_CODES ? NULL : fy_codes_of_agency(lists, all[i].agency);
    return true;
}

static bool list_files(fy_store *store, fy_dictionary *dictionary, fy_files *files) {
    session_store *own = own_part(store);
    fy_arena *arena = dictionary->arena;
    fy_arena_drop(&own->held);
    if (!(own->catalogue = fy_catalogue_of(source_of(own), own->only_files)))
        return false;
    size_t n = own->catalogue->n;
    fy_file *all = fy_alloc_unset(arena, n, sizeof *all);
    *files = (fy_files){fy_alloc_unset(arena, n, sizeof(const fy_file *)), n};
    for (size_t i = 0; i < n; i++) {
        const fy_listed_file *file = &own->catalogue->rows[i];
        all[i] = (fy_file){file->id,
                           fy_intern(dictionary, file->agency),
                           file->kind,
                           fy_copy_text(arena, file->name, strlen(file->name)),
                           file->revision,
                           i,
                           .filled = file->filled,
                           .hides_fields = !file->is_own && (file->filled & FY_WITH(licensee))};
        for (size_t piece = 0; piece < file->indexes->pieces.n; piece++)
            all[i].rows += file->indexes->pieces.rows[piece].rows;
        files->rows[i] = &all[i];
    }
    return apply_code_lists(store, dictionary, all, *files);
}

bool fy_scan_store(fy_store *store, const fy_scan *scan) {
    return fy_run_scan(source_of(own_part(store)), own_part(store)->catalogue, scan);
}

static bool scan(fy_store *store, fy_dictionary *dictionary, const fy_question *question,
                 fy_record_visitor *visit, void *data) {
    return fy_scan_store(store, &(fy_scan){question, dictionary, visit, data});
}

/* Copies the records of a scan, and merges those that are alike. */
typedef struct {
    const fy_question *question;
    fy_arena *arena;
    fy_found_records *found;
    const uint8_t *places;
    size_t width, summed[FY_COLUMNS], summed_count; /* the second has places, from 0 */
    fy_value key[FY_COLUMNS];                       /* the values at hand, with 0 for each that is summed */
    const fy_file *file;
    fy_hash_index index;
    FY_LIST(size_t) merged; /* the found record of each row of the index */
    FY_LIST(fy_decimal_sum) sums;
} collection;

static bool is_alike(const void *data, size_t row) {
    const collection *all = data;
    const fy_record *record = &all->found->rows[all->merged.rows[row]];
    /* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): equal values have equal bits, blanks too */
    return record->file == all->file && memcmp(record->values, all->key, all->width * sizeof *all->key) == 0;
}

static void keep(collection *all, const fy_record *record, const fy_value *values) {
    FY_APPEND(all->arena, *all->found) = (fy_record){
        record->file, NULL,         all->places, fy_copy(all->arena, values, all->width, sizeof *values),
        record->line, record->alike};
}

static void merge(collection *all, const fy_record *record) {
    memcpy(all->key, record->values, all->width * sizeof *all->key);
    for (size_t i = 0; i < all->summed_count; i++)
        if (fy_given(all->key[all->summed[i]].number))
            all->key[all->summed[i]].number = 0;
    all->file = record->file;
    uint64_t hash =
        fy_hash_word(fy_hash_bytes(all->key, all->width * sizeof *all->key), (uint64_t)record->file->id);
    size_t row = fy_find_or_add_row(all->arena, &all->index, hash, is_alike, all);
    if (row == all->merged.n) {
        FY_APPEND(all->arena, all->merged) = all->found->n;
        keep(all, record, all->key);
        for (size_t i = 0; i < all->summed_count; i++)
            FY_APPEND(all->arena, all->sums) = (fy_decimal_sum){0};
    } else {
        fy_record *first = &all->found->rows[all->merged.rows[row]];
        first->alike += record->alike;
        first->line = record->line < first->line ? record->line : first->line;
    }
    for (size_t i = 0; i < all->summed_count; i++)
        fy_add_decimal(&all->sums.rows[row * all->summed_count + i], record->values[all->summed[i]].number);
}

static bool collect(void *data, const fy_record *record) {
    collection *all = data;
    fy_merging merging = all->question->merging;
    if (merging == FY_MERGE_ALL || (merging == FY_MERGE_FISH && fy_number(record, FY_COL_individual) == 1))
        merge(all, record);
    else
        keep(all, record, record->values);
    return all->found->n < all->question->most;
}

static void settle_sums(const collection *all) {
    for (size_t row = 0; row < all->merged.n; row++) {
        const fy_record *record = &all->found->rows[all->merged.rows[row]];
        for (size_t i = 0; i < all->summed_count; i++) {
            double total = fy_decimal_total(all->sums.rows[row * all->summed_count + i]);
            ((fy_value *)record->values)[all->summed[i]].number =
                all->summed[i] + 1 == all->places[FY_COL_weight] ? total / record->alike : total;
        }
    }
}

static int by_place(const void *left, const void *right) {
    return fy_by_place(&left, &right);
}

static bool read_records(fy_store *store, fy_dictionary *dictionary, const fy_question *question,
                         fy_found_records *found) {
    uint8_t *places = fy_alloc_unset(dictionary->arena, FY_COLUMNS, 1);
    collection all = {question, dictionary->arena, found, places,
                      fy_place_columns(question->columns, places)};
    *found = (fy_found_records){0};
    for (fy_column column = 0; column < FY_COLUMNS; column++)
        if (question->summed & question->columns & FY_BIT(column))
            all.summed[all.summed_count++] = places[column] - 1U;
    if (!fy_scan_store(store, &(fy_scan){question, dictionary, collect, &all}))
        return false;
    settle_sums(&all);
    size_t ordered = 1;
    while (ordered < found->n && by_place(&found->rows[ordered - 1], &found->rows[ordered]) < 0)
        ordered++;
    if (ordered < found->n)
        qsort(found->rows, found->n, sizeof *found->rows, by_place);
    return true;
}

static void let_go(void *held) {
    fy_arena_drop(held);
}

fy_store *fy_store_of(fy_session *session, fy_cache *cache) {
    session_store *own = fy_alloc(session->problem->arena, 1, sizeof *own);
    *own = (session_store){
        {session->problem, shown_revision, pin, view, list_files, read_records, scan}, session, cache};
    fy_defer(session->problem->arena, let_go, &own->held);
    return &own->store;
}

fy_store *fy_store_of_files(fy_session *session, fy_cache *cache, const char *ids) {
    fy_store *store = fy_store_of(session, cache);
    own_part(store)->only_files = ids;
    return store;
}
