/* Reading a stretch of a file costs PostgreSQL about a quarter as much for each row as looking its lines up
 * one by one. So pieces that fill most of a stretch are loaded together, and any other by its lines. */
#include "server/store/records/loading.h"

#include <arpa/inet.h>

/* libpq takes about 30 bytes for a cell. */
enum { MOST_CELLS_AT_ONCE = 1500000, MOST_LINES_FOR_A_ROW = 2 };

#define LINES_OF_PIECE "SELECT unnest(lines) FROM holdings WHERE file = $1 AND of_samples = $2 AND piece = $3"

/* ANY looks the lines up by the index. PostgreSQL may instead test each row of the file against the whole
 * list, which takes minutes: to spare a sort, or because its statistics do not know a new file and take it
 * for one row. So OFFSET 0 keeps the ordering outside, and the subquery hides which file it is. If it still
 * reads the whole file, the hashed IN spares the other pieces' rows that test. */
static const char ROWS_OF_PIECE[] = "file = (SELECT $1::integer) AND (line IN (" LINES_OF_PIECE
                                    ")) IS TRUE AND line = ANY (ARRAY(" LINES_OF_PIECE "))";

static bool has_private_field(const fy_record_kind *kind) {
    const fy_record_field *field = fy_record_fields;
    while (field->name && !(field->is_private && (field->kinds & kind->bit)))
        field++;
    return field->name != NULL;
}

/* The views blank a private field for other agencies, so its owner's piece is not theirs. */
static fy_cache_key key_of(const fy_loader *loader, size_t piece) {
    const fy_listed_file *file = loader->file;
    const char *text = fy_format(loader->source.holder, "piece %s %d %zu %d", file->identity,
                                 loader->of_samples, piece, file->is_own && has_private_field(file->kind));
    return (fy_cache_key){text, strlen(text)};
}

static const fy_file_index *index_of(const fy_loader *loader) {
    return &loader->file->indexes[loader->of_samples];
}

static fy_arena *scratch_of(const fy_loader *loader) {
    return loader->source.session->problem->arena;
}

static fy_columns columns_of(const fy_loader *loader) {
    return fy_stored_columns_of(loader->file->kind) & loader->file->filled &
           (loader->of_samples ? FY_SAMPLE_COLUMNS : FY_ALL_COLUMNS);
}

static const char *select_rows(const fy_loader *loader, const char *condition) {
    fy_arena *scratch = scratch_of(loader);
    return fy_format(scratch, "SELECT line%s FROM %s WHERE %s", fy_column_list(scratch, columns_of(loader)),
                     loader->of_samples ? "samples" : loader->file->kind->view, condition);
}

typedef struct {
    const fy_loader *loader;
    size_t piece;
    fy_result_rows rows; /* with no result, they are yet to be asked for */
} piece_to_make;

static const PGresult *look_up_lines(const fy_loader *loader, size_t piece) {
    fy_arena *scratch = scratch_of(loader);
    bool is_whole = index_of(loader)->pieces.n == 1;
    const char *parameters[] = {fy_format(scratch, "%d", loader->file->id),
                                loader->of_samples ? "true" : "false", fy_format(scratch, "%zu", piece)};
    return fy_query(loader->source.session,
                    fy_format(scratch, "SELECT * FROM (%s OFFSET 0) piece ORDER BY line",
                              select_rows(loader, is_whole ? "file = $1" : ROWS_OF_PIECE)),
                    parameters, is_whole ? 1 : 3, FY_BINARY_RESULTS);
}

static const void *make_piece(fy_arena *arena, void *data) {
    const piece_to_make *asked = data;
    const fy_loader *loader = asked->loader;
    const fy_record_kind *kind = loader->file->kind;
    fy_arena *scratch = scratch_of(loader);
    fy_arena_mark mark = fy_mark(scratch);
    fy_result_rows rows = asked->rows;
    if (!rows.result) {
        if (!(rows.result = look_up_lines(loader, asked->piece)))
            return NULL;
        rows.n = PQntuples(rows.result);
    }
    if ((uint32_t)rows.n != index_of(loader)->pieces.rows[asked->piece].rows)
        return fy_fail_concealed(loader->source.session);
    rows.columns = columns_of(loader);
    rows.kind = !loader->of_samples && (kind->bit & FY_OBSERVED_KINDS) ? kind : NULL;
    fy_piece piece = fy_make_piece(arena, scratch, rows);
    fy_rewind(scratch, mark);
    return fy_copy(arena, &piece, 1, sizeof piece);
}

/* Neighbouring pieces, and the lines that they lie within. */
typedef struct {
    size_t first_piece, pieces;
    fy_extent extent;
} stretch;

static size_t lines_in(fy_extent extent) {
    return (size_t)extent.last_line - extent.first_line + 1;
}

static size_t cells_in_a_row(const fy_loader *loader) {
    size_t cells = 1;
    for (fy_columns left = columns_of(loader); left; left &= left - 1)
        cells++;
    return cells;
}

/* It has no pieces if none is worth reading. */
static stretch longest_stretch(const fy_loader *loader, size_t first) {
    const fy_file_index *index = index_of(loader);
    size_t most_lines = MOST_CELLS_AT_ONCE / cells_in_a_row(loader);
    stretch best = {first}, tried = {first};
    for (size_t piece = first; piece < index->pieces.n && loader->wanted[piece]; piece++) {
        tried.pieces++;
        fy_extend(&tried.extent, index->pieces.rows[piece]);
        if (lines_in(tried.extent) > most_lines)
            break;
        if (lines_in(tried.extent) <= MOST_LINES_FOR_A_ROW * (size_t)tried.extent.rows)
            best = tried;
    }
    return best;
}

/* For each line of the stretch, its piece's place in it from 1, or 0 if it is in another piece. */
static const uint32_t *pieces_of_lines(const fy_loader *loader, stretch asked) {
    enum { PIECE, LINES, ARRAY_HEAD = 20, ELEMENT = 8 }; /* an element is its size and then its value */
    fy_arena *scratch = scratch_of(loader);
    const char *parameters[] = {
        fy_format(scratch, "%d", loader->file->id), loader->of_samples ? "true" : "false",
        fy_format(scratch, "%zu", asked.first_piece), fy_format(scratch, "%zu", asked.pieces)};
    const PGresult *holdings =
        fy_query(loader->source.session,
                 "SELECT piece - $3 + 1, lines FROM holdings WHERE file = $1 AND of_samples = $2 "
                 "AND piece >= $3 AND piece < $3 + $4::integer",
                 parameters, 4, FY_BINARY_RESULTS);
    if (!holdings)
        return NULL;
    uint32_t *places = fy_alloc(scratch, lines_in(asked.extent), sizeof *places);
    for (int row = 0; row < PQntuples(holdings); row++) {
        const char *array = PQgetvalue(holdings, row, LINES);
        uint32_t place = (uint32_t)fy_binary_integer(holdings, row, PIECE), line = 0;
        for (int end = ARRAY_HEAD + ELEMENT, size = PQgetlength(holdings, row, LINES); end <= size;
             end += ELEMENT) {
            memcpy(&line, array + end - sizeof line, sizeof line);
            if (ntohl(line) - asked.extent.first_line < lines_in(asked.extent))
                places[ntohl(line) - asked.extent.first_line] = place;
        }
    }
    return places;
}

static bool load_stretch(const fy_loader *loader, stretch asked) {
    fy_arena *scratch = scratch_of(loader), *holder = loader->source.holder;
    const char *parameters[] = {fy_format(scratch, "%d", loader->file->id),
                                fy_format(scratch, "%u", asked.extent.first_line),
                                fy_format(scratch, "%u", asked.extent.last_line)};
    const uint32_t *places = pieces_of_lines(loader, asked);
    const PGresult *result =
        places ? fy_query(loader->source.session, select_rows(loader, "file = $1 AND line BETWEEN $2 AND $3"),
                          parameters, 3, FY_BINARY_RESULTS)
               : NULL;
    if (!result)
        return false;
    /* The rows came in any order. */
    int *row_from_1 = fy_alloc(scratch, lines_in(asked.extent), sizeof *row_from_1);
    for (int row = 0; row < PQntuples(result); row++)
        row_from_1[fy_binary_integer(result, row, 0) - asked.extent.first_line] = row + 1;
    FY_LIST(int) *picked = fy_alloc(scratch, asked.pieces, sizeof *picked);
    for (size_t i = 0; i < lines_in(asked.extent); i++)
        if (places[i] && row_from_1[i])
            FY_APPEND(scratch, picked[places[i] - 1]) = row_from_1[i] - 1;
    fy_arena_mark mark = fy_mark(holder);
    for (size_t i = 0; i < asked.pieces; i++) {
        piece_to_make one = {
            loader, asked.first_piece + i, {result, .n = (int)picked[i].n, .picked = picked[i].rows}};
        if (!fy_cached(loader->source.cache, holder, key_of(loader, one.piece), make_piece, &one))
            return false;
        fy_rewind(holder, mark);
    }
    return true;
}

/* False with a problem. */
static bool load_ahead(fy_loader *loader, size_t piece) {
    stretch ahead = longest_stretch(loader, piece);
    loader->loaded_ahead = piece + ahead.pieces;
    fy_arena_mark mark = fy_mark(scratch_of(loader));
    if (ahead.pieces && !load_stretch(loader, ahead))
        return false;
    fy_rewind(scratch_of(loader), mark);
    return true;
}

const fy_piece *fy_piece_of(fy_loader *loader, size_t piece) {
    fy_piece_source source = loader->source;
    fy_cache_key key = key_of(loader, piece);
    if (source.cache && piece >= loader->loaded_ahead && index_of(loader)->pieces.n > 1) {
        const fy_piece *known = fy_find_cached(source.cache, source.holder, key);
        if (known || !load_ahead(loader, piece))
            return known;
    }
    return fy_cached(source.cache, source.holder, key, make_piece, &(piece_to_make){loader, piece});
}
