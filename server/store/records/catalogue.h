/* The files that one agency sees at one revision, and what each holds. The views decide
 * what is listed, and a piece is only ever reached through that list. */
#ifndef FYKE_SERVER_STORE_RECORDS_CATALOGUE_H
#define FYKE_SERVER_STORE_RECORDS_CATALOGUE_H

#include "server/cache.h"
#include "server/store/records/piece.h"
#include "server/store/session.h"

/* The rows of a file that have one waterbody, species and year, and are in one piece. */
typedef struct {
    uint32_t piece, rows, last_line;
} fy_holding;

typedef struct {
    fy_piece values; /* a row for each holding, at its first line */
    const fy_holding *holdings;
} fy_holdings;

/* So many rows, which lie among these lines. */
typedef struct {
    uint32_t rows, first_line, last_line;
} fy_extent;

static inline void fy_extend(fy_extent *whole, fy_extent part) {
    if (!whole->rows || part.first_line < whole->first_line)
        whole->first_line = part.first_line;
    if (part.last_line > whole->last_line)
        whole->last_line = part.last_line;
    whole->rows += part.rows;
}

/* Of a file's rows, or of its tows and sets. */
typedef struct {
    FY_LIST(fy_holdings) parts;
    FY_LIST(fy_extent) pieces;
} fy_file_index;

typedef struct {
    int id;
    const char *agency, *name;
    const char *identity; /* its id and time of import, which no other file ever has */
    const fy_record_kind *kind;
    double revision;
    bool is_own;
    fy_columns filled;            /* the others are blank throughout */
    const fy_file_index *indexes; /* of its rows, and then of its tows and sets */
} fy_listed_file;

typedef FY_TABLE(fy_listed_file) fy_catalogue;

/* Where pieces come from, and the arena that holds on to those in use. */
typedef struct {
    fy_session *session;
    fy_cache *cache;
    fy_arena *holder;
} fy_piece_source;

/* The same text means the same files, as seen by the same agency. The transaction must have begun. */
const char *fy_view_of(fy_arena *arena, const fy_session *session);

/* For a query that found fewer rows than a listed file has. They must not pass for the whole. Returns NULL.
 */
void *fy_fail_concealed(fy_session *session);

/* NULL with the session's problem. */
const fy_catalogue *fy_catalogue_of(fy_piece_source source, const char *only_files);

#endif
