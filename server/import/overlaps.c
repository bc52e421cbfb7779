/* Which stored files a new one may overlap, found by an index so that the rest of the store costs nothing. */
#include "api/records/doubts/checks.h"
#include "server/import/comparison.h"

/* Past this, only a sample of the shared holdings is compared here. Reading compares all that it reads. */
enum { ROWS_COMPARED = 4000 };

/* Live files of the kind that share a waterbody and a year with the new one, under any name that a list gives
 * that waterbody. */
static const char RELATED_FILES[] =
    "WITH places AS (SELECT DISTINCT coalesce(code(waterbody), '') AS water, coalesce(year, 0) AS year "
    " FROM held_holdings WHERE file = $1 AND NOT of_samples), "
    "listed AS (SELECT code(code) AS code, code(means) AS means FROM codes WHERE code(field) = 'waterbody'), "
    "meant AS (SELECT water, year FROM places UNION SELECT means, year FROM places JOIN listed ON code = "
    "water), "
    "sought AS (SELECT * FROM meant UNION SELECT code, year FROM meant JOIN listed ON means = water "
    " UNION SELECT '', year FROM places) "
    "SELECT ARRAY(SELECT id FROM files WHERE kind = $2 AND NOT (own AND name = $3) AND id = ANY (ARRAY("
    " SELECT DISTINCT file FROM sought, LATERAL (SELECT file FROM held_holdings h WHERE NOT of_samples "
    "  AND coalesce(code(waterbody), '') = water AND coalesce(h.year, 0) = sought.year OFFSET 0) found)) "
    " ORDER BY id DESC LIMIT 200) || $1::integer";

/* Holdings of one size are the likeliest copies, so those come first. Each file gets its turn. */
static fy_records sample_of(fy_arena *arena, fy_records holdings, const fy_file *own) {
    fy_tally owns = {arena}, taken = {arena};
    fy_records sample = {0};
    bool *is_taken = fy_alloc(arena, holdings.n, sizeof *is_taken);
    for (size_t i = 0; i < holdings.n; i++) {
        const fy_record *one = holdings.rows[i];
        if (one->file != own)
            continue;
        *fy_tally_at(&owns, fy_key_of(one, FY_COL_waterbody), fy_key_of(one, FY_COL_species),
                     fy_key_of(one, FY_COL_year)) = (double)i + 1;
        is_taken[i] = own->rows <= ROWS_COMPARED || owns.n == 1;
    }
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < holdings.n; i++) {
            const fy_record *one = holdings.rows[i];
            double species = fy_key_of(one, FY_COL_species), year = fy_key_of(one, FY_COL_year);
            const double *place = fy_tally_find(&owns, fy_key_of(one, FY_COL_waterbody), species, year);
            place = place ? place : fy_tally_find(&owns, FY_NONE, species, year);
            double *rows = fy_tally_at(&taken, one->file->id, 0, 0);
            if (one->file == own || is_taken[i] || (!place && fy_written(one, FY_COL_waterbody)) ||
                (pass == 0 && (!place || holdings.rows[(size_t)*place - 1]->alike != one->alike)) ||
                (*rows > 0 && own->rows > ROWS_COMPARED && *rows + one->alike > ROWS_COMPARED / 4.0))
                continue;
            *rows += one->alike;
            is_taken[i] = is_taken[place ? (size_t)*place - 1 : i] = true;
        }
    }
    for (size_t i = 0; i < holdings.n; i++)
        if (is_taken[i])
            FY_APPEND(arena, sample) = holdings.rows[i];
    return sample;
}

bool fy_look_for_overlaps(fy_import *import) {
    if (import->kind->bit & (FY_CODES | FY_STRATA))
        return true;
    const PGresult *related =
        FY_QUERY(&import->call->session, RELATED_FILES, import->file, import->kind->name, import->name);
    if (!related || (!strchr(fy_cell(related, 0, 0), ',') && import->unpaired))
        return related != NULL;
    fy_reader reader;
    const fy_file *own = NULL;
    fy_records holdings;
    fy_doubts doubts = {0};
    fy_cautions warnings = {0};
    if (!fy_show_new_file(import, true) ||
        !fy_read_with_new_file(import, fy_cell(related, 0, 0), &reader, &own) ||
        !fy_ask_distinct(
            &reader,
            (fy_question){fy_live_files(&reader, import->kind->bit, NULL), .columns = FY_HOLDING_COLUMNS},
            &holdings) ||
        (own &&
         !fy_find_overlaps(&(fy_inspection){&reader, .selected = sample_of(import->arena, holdings, own),
                                            .doubts = &doubts},
                           own)))
        return false;
    fy_warn_of_doubts(import->arena, doubts, &(fy_filters){0}, &warnings);
    for (size_t i = 0; i < warnings.n; i++)
        if (warnings.rows[i].severity == FY_SERIOUS)
            fy_import_warn_seriously(import, warnings.rows[i].code, 0, "%s", warnings.rows[i].message);
    return fy_show_new_file(import, false);
}
