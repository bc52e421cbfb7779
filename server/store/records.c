#include "server/store/records.h"

#include "server/store/records_sql.h"

#include <stdlib.h>

typedef struct {
    fy_store store;
    fy_session *session;
} session_store;

static fy_session *session_of(fy_store *store) {
    return ((session_store *)store)->session;
}

static int64_t shown_revision(fy_store *store) {
    return fy_begin(session_of(store)) ? session_of(store)->revision : -1;
}

static bool pin(fy_store *store, int64_t revision, const char *pointer) {
    return fy_pin_revision(session_of(store), revision, pointer);
}

static const char *fold(fy_store *store, const char *code) {
    const PGresult *result = FY_QUERY(session_of(store), "SELECT code($1)", code);
    return result ? fy_cell(result, 0, 0) : NULL;
}

/* Every reading starts here. The planner cannot see how many files are live, guesses one, and would scan the
 * selected rows again for each; the questions name their files, so a hash join always serves. */
static bool list_files(fy_store *store, fy_files *files) {
    if (!fy_run_script(session_of(store), "SET LOCAL enable_nestloop = off"))
        return false;
    const PGresult *result =
        FY_QUERY(session_of(store), "SELECT id, agency, kind, name, added FROM files ORDER BY id");
    if (!result)
        return false;
    size_t n = (size_t)PQntuples(result);
    fy_file *all = fy_alloc(store->problem->arena, n, sizeof *all);
    *files = (fy_files){fy_alloc(store->problem->arena, n, sizeof(const fy_file *)), n};
    for (int i = 0; i < (int)n; i++) {
        all[i] = (fy_file){(int)strtol(fy_cell(result, i, 0), NULL, 10),
                           fy_intern(store, PQgetvalue(result, i, 1), (size_t)PQgetlength(result, i, 1)),
                           fy_find_record_kind(fy_cell(result, i, 2)),
                           fy_cell(result, i, 3),
                           strtod(fy_cell(result, i, 4), NULL),
                           (size_t)i};
        files->rows[i] = &all[i];
    }
    return !store->problem->status;
}

/* Sums are taken in decimal, where their order does not matter. A null costs less to send than a number. */
static void append_select(fy_text *out, const fy_question *question, const char *conditions, bool merged) {
    fy_text keys = {out->arena};
    fy_append(out, merged ? "SELECT file::int8 << 32 | min(line), nullif(count(*), 1)"
                          : "SELECT file::int8 << 32 | line, NULL::int8");
    for (fy_column column = 0; column < FY_COLUMNS; column++) {
        if (!(question->columns & FY_BIT(column)))
            continue;
        const char *stored = fy_sql_stored(out->arena, column);
        fy_storage storage = fy_storage_of(column);
        bool summed = merged && (question->summed & FY_BIT(column));
        fy_append_format(out, summed ? ", sum(%s::numeric)%s" : ", %s%s", stored,
                         storage == FY_AS_CODE   ? ""
                         : storage == FY_AS_FLAG ? "::int::float8"
                                                 : "::float8");
        fy_append_format(&keys, ", %s%s", stored, summed ? " IS NULL" : "");
    }
    fy_append_format(out, " FROM %s WHERE %s", question->view, conditions);
    if (merged)
        fy_append_format(out, " GROUP BY file%s", fy_text_string(&keys));
}

static PGresult *ask(fy_session *session, const fy_question *question) {
    fy_arena *arena = session->problem->arena;
    fy_sql sql = {{arena}};
    const char *conditions = fy_sql_conditions(&sql, question->files, &question->filters);
    if (question->merging == FY_MERGE_FISH) {
        const char *individual = fy_sql_stored(arena, FY_COL_individual);
        append_select(&sql.text, question, fy_format(arena, "%s AND NOT %s", conditions, individual), false);
        fy_append(&sql.text, " UNION ALL ");
        conditions = fy_format(arena, "%s AND %s", conditions, individual);
    }
    append_select(&sql.text, question, conditions, question->merging != FY_MERGE_NONE);
    fy_append_format(&sql.text, " LIMIT %zu", question->most);
    return fy_run_sql(session, &sql, FY_BINARY_RESULTS);
}

static const fy_file *file_numbered(fy_files files, int id) {
    size_t low = 0, high = files.n - 1;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (files.rows[middle]->id < id)
            low = middle + 1;
        else
            high = middle;
    }
    return files.rows[low];
}

/* Most codes are those of the row above. */
static const fy_code *code_at(fy_store *store, const PGresult *result, int row, int column,
                              const fy_code *above) {
    const char *text = PQgetvalue(result, row, column);
    if (!*text)
        return NULL;
    return above && strcmp(above->text, text) == 0 ? above : fy_intern(store, text, strlen(text));
}

static bool read_records(fy_store *store, const fy_question *question, fy_records *records) {
    enum { PLACE, ALIKE, FIRST_VALUE };
    fy_arena *arena = store->problem->arena;
    *records = (fy_records){0};
    if (!question->files.n)
        return true;
    const PGresult *result = ask(session_of(store), question);
    if (!result)
        return false;
    uint8_t *places = fy_alloc(arena, FY_COLUMNS, 1), width = 0;
    bool is_code[FY_COLUMNS];
    for (fy_column column = 0; column < FY_COLUMNS; column++) {
        if (question->columns & FY_BIT(column)) {
            is_code[width] = fy_storage_of(column) == FY_AS_CODE;
            places[column] = ++width;
        }
    }
    size_t n = (size_t)PQntuples(result), size = sizeof(fy_record) + width * sizeof(fy_value);
    char *memory = fy_alloc_unset(arena, n, size);
    *records = (fy_records){fy_alloc_unset(arena, n, sizeof(fy_record *)), n};
    for (int row = 0; row < (int)n; row++) {
        fy_record *record = records->rows[row] = (fy_record *)(memory + (size_t)row * size);
        uint64_t place = fy_binary_bits(result, row, PLACE), alike = fy_binary_bits(result, row, ALIKE);
        *record = (fy_record){file_numbered(question->files, (int)(place >> 32)), NULL, places,
                              (uint32_t)place, alike ? (uint32_t)alike : 1};
        for (int i = 0; i < width; i++) {
            if (is_code[i])
                record->values[i].code = code_at(store, result, row, FIRST_VALUE + i,
                                                 row ? records->rows[row - 1]->values[i].code : NULL);
            else
                record->values[i].number = fy_binary_number(result, row, FIRST_VALUE + i);
        }
    }
    fy_sort_records(*records, fy_by_place);
    return !store->problem->status;
}

fy_store *fy_store_of(fy_session *session) {
    session_store store = {{session->problem, shown_revision, pin, list_files, read_records, fold}, session};
    return fy_copy(session->problem->arena, &store, 1, sizeof store);
}
