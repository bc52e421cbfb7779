#include "server/store/records/catalogue.h"

#include <inttypes.h>
#include <stdlib.h>

enum { FILES_AT_ONCE = 256 };

/* A query's fields after the line and the holding's columns. */
enum { FILE_ID = 4, OF_SAMPLES, PIECE, ROWS, LAST_LINE };

static fy_cache_key key_of(const char *text) {
    return (fy_cache_key){text, strlen(text)};
}

void *fy_fail_concealed(fy_session *session) {
    fy_fail(session->problem, 503,
            "A file was concealed while this request read it. Send the request again.");
    return NULL;
}

typedef struct {
    fy_session *session;
    fy_result_rows rows;
} holdings_of_file;

static const void *make_indexes(fy_arena *arena, void *data) {
    const holdings_of_file *given = data;
    const PGresult *result = given->rows.result;
    fy_file_index *indexes = fy_alloc(arena, 2, sizeof *indexes);
    if (!given->rows.n)
        return fy_fail_concealed(given->session);
    for (fy_result_rows part = given->rows; part.first < given->rows.first + given->rows.n;
         part.first += part.n) {
        int64_t of_samples = fy_binary_integer(result, part.first, OF_SAMPLES);
        fy_file_index *index = &indexes[of_samples];
        part.n = 0;
        while (part.n < FY_MOST_PIECE_ROWS && part.first + part.n < given->rows.first + given->rows.n &&
               fy_binary_integer(result, part.first + part.n, OF_SAMPLES) == of_samples)
            part.n++;
        fy_holding *holdings = fy_alloc_unset(arena, (size_t)part.n, sizeof *holdings);
        for (int i = 0; i < part.n; i++) {
            holdings[i] = (fy_holding){(uint32_t)fy_binary_integer(result, part.first + i, PIECE),
                                       (uint32_t)fy_binary_integer(result, part.first + i, ROWS),
                                       (uint32_t)fy_binary_integer(result, part.first + i, LAST_LINE)};
            while (index->pieces.n <= holdings[i].piece)
                FY_APPEND(arena, index->pieces) = (fy_extent){0};
            uint32_t first_line = (uint32_t)fy_binary_integer(result, part.first + i, 0);
            fy_extend(&index->pieces.rows[holdings[i].piece],
                      (fy_extent){holdings[i].rows, first_line, holdings[i].last_line});
        }
        /* Nearly every file has one part, and a list would make room for more. */
        if (!index->parts.room)
            index->parts.rows = fy_alloc_unset(arena, index->parts.room = 1, sizeof(fy_holdings));
        FY_APPEND(arena, index->parts) =
            (fy_holdings){fy_make_piece(arena, given->session->problem->arena, part), holdings};
    }
    return indexes;
}

static fy_cache_key indexes_key(fy_arena *arena, const fy_listed_file *file) {
    return key_of(fy_format(arena, "holdings %s", file->identity));
}

/* One query for those of the files whose holdings are not in the cache. */
static bool index_files(fy_piece_source source, fy_listed_file *files, size_t n) {
    fy_arena *scratch = source.session->problem->arena;
    fy_text missing = {scratch};
    for (fy_listed_file *file = files; file < files + n; file++)
        if (!(file->indexes = fy_find_cached(source.cache, source.holder, indexes_key(scratch, file))))
            fy_append_format(&missing, "%c%d", missing.size ? ',' : '{', file->id);
    if (!missing.size)
        return true;
    fy_append_char(&missing, '}');
    const char *ids = fy_text_string(&missing);
    const PGresult *result =
        fy_query(source.session,
                 fy_format(scratch,
                           "SELECT first_line%s, file, of_samples, piece, rows, last_line FROM holdings "
                           "WHERE file = ANY($1::integer[]) ORDER BY file, of_samples, first_line",
                           fy_column_list(scratch, FY_HOLDING_COLUMNS)),
                 &ids, 1, FY_BINARY_RESULTS);
    holdings_of_file given = {source.session, {result, .columns = FY_HOLDING_COLUMNS}};
    for (fy_listed_file *file = files; result && file < files + n; file++) {
        if (file->indexes)
            continue;
        given.rows.first += given.rows.n;
        given.rows.n = 0;
        while (given.rows.first + given.rows.n < PQntuples(result) &&
               fy_binary_integer(result, given.rows.first + given.rows.n, FILE_ID) == file->id)
            given.rows.n++;
        if (!(file->indexes =
                  fy_cached(source.cache, source.holder, indexes_key(scratch, file), make_indexes, &given)))
            return false;
    }
    return result != NULL;
}

static const char *copy_cell(fy_arena *arena, const PGresult *result, int row, int field) {
    return fy_copy_text(arena, PQgetvalue(result, row, field), (size_t)PQgetlength(result, row, field));
}

static fy_columns columns_named(const char *names) {
    fy_columns columns = 0;
    for (size_t size = 0; (size = strcspn(names, " ")); names += size + (names[size] == ' '))
        for (fy_column column = 0; column < FY_COLUMNS; column++)
            if (strncmp(fy_column_names[column], names, size) == 0 && !fy_column_names[column][size])
                columns |= FY_BIT(column);
    return columns;
}

static const fy_catalogue *list_files(fy_piece_source source, const char *only_files) {
    fy_arena *arena = source.holder;
    fy_arena *scratch = source.session->problem->arena;

    const PGresult *result = FY_QUERY(
        source.session,
        "SELECT id, agency, name, id || ' ' || added_at, kind, added, own, array_to_string(fields, ' ') "
        "FROM files JOIN file_fields USING (id) "
        "WHERE $1::integer[] IS NULL OR id = ANY ($1) OR kind = 'codes' ORDER BY id",
        only_files);
    if (!result)
        return NULL;
    size_t n = (size_t)PQntuples(result);
    fy_catalogue files = {fy_alloc(arena, n, sizeof(fy_listed_file)), n};
    for (int i = 0; i < (int)n; i++) {
        files.rows[i] = (fy_listed_file){(int)strtol(fy_cell(result, i, 0), NULL, 10),
                                         copy_cell(arena, result, i, 1),
                                         copy_cell(arena, result, i, 2),
                                         copy_cell(arena, result, i, 3),
                                         fy_find_record_kind(fy_cell(result, i, 4)),
                                         strtod(fy_cell(result, i, 5), NULL),
                                         fy_same(fy_cell(result, i, 6), "t"),
                                         columns_named(PQgetvalue(result, i, 7))};
        if (!files.rows[i].kind) {
            fy_fail(source.session->problem, 503,
                    "The store holds records of a kind that only a newer Fyke reads.");
            return NULL;
        }
    }
    for (size_t first = 0; first < n; first += FILES_AT_ONCE) {
        fy_arena_mark mark = fy_mark(scratch);
        if (!index_files(source, files.rows + first, n - first < FILES_AT_ONCE ? n - first : FILES_AT_ONCE))
            return NULL;
        fy_rewind(scratch, mark);
    }
    return fy_copy(arena, &files, 1, sizeof files);
}

static const void *make_catalogue(fy_arena *arena, void *data) {
    fy_piece_source source = *(const fy_piece_source *)data;
    source.holder = arena;
    return list_files(source, NULL);
}

const char *fy_view_of(fy_arena *arena, const fy_session *session) {
    return fy_format(arena, "%s %" PRId64 " %s", session->stamp, session->revision, session->caller->agency);
}

const fy_catalogue *fy_catalogue_of(fy_piece_source source, const char *only_files) {
    if (only_files)
        return list_files(source, only_files);
    if (!fy_begin(source.session))
        return NULL;
    const char *key = fy_format(source.holder, "catalogue %s", fy_view_of(source.holder, source.session));
    return fy_cached(source.cache, source.holder, key_of(key), make_catalogue, &source);
}
