#include "server/import/files.h"

#include "api/json/reader.h"
#include "api/json/writer.h"
#include "server/digest.h"
#include "server/http/preconditions.h"
#include "server/import/bundles/bundles.h"
#include "server/import/bundles/parts.h"
#include "server/import/comparison.h"
#include "server/import/copy.h"
#include "server/import/inheritance.h"
#include "server/import/preview.h"
#include "server/import/read/formats.h"
#include "server/jobs/concealing.h"

#include <stdlib.h>

enum { ORIGINAL_PIECE = 1 << 20, NAME_DIGITS = 16, ROWS_WORTH_ANALYSING = 5000 };

#define LIVE "agency = calling_agency() AND kind = $1 AND added IS NOT NULL AND ended IS NULL"

/* Held until the commit, so that changes take their revisions in the order in which they become visible. */
static bool lock_store(fy_session *session) {
    return FY_QUERY(session, "SELECT FROM store FOR UPDATE") != NULL;
}

static const char *take_revision(fy_session *session) {
    const PGresult *taken = FY_QUERY(session, "UPDATE store SET revision = revision + 1 RETURNING revision");
    return taken ? fy_cell(taken, 0, 0) : NULL;
}

static const PGresult *end_file(fy_session *session, const fy_record_kind *kind, const char *name,
                                const char *revision) {
    return FY_QUERY(session,
                    "WITH named AS (SELECT id FROM held_files WHERE " LIVE " AND name = $2) "
                    "UPDATE held_files SET ended = $3, ended_at = clock_timestamp() "
                    "WHERE id = (TABLE named) OR bundle = (TABLE named) RETURNING added",
                    kind->name, name, revision);
}

const char *fy_version_of_file(fy_arena *arena, const char *kind, const char *name, const char *revision) {
    return fy_format(arena, "file %s %s %s", kind, name, revision);
}

/* Final only while the store is locked. */
static bool meets_preconditions(fy_call *call, const fy_record_kind *kind, const char *name) {
    if (!fy_has_preconditions(call))
        return true;
    const PGresult *found = FY_QUERY(
        &call->session, "SELECT max(added) FROM held_files WHERE " LIVE " AND name = $2", kind->name, name);
    if (!found)
        return false;
    const char *revision = fy_cell(found, 0, 0);
    return fy_check_preconditions(
        call, revision ? fy_version_of_file(&call->arena, kind->name, name, revision) : NULL);
}

static bool hash_upload(fy_import *import, const fy_table *upload) {
    unsigned char *piece = fy_alloc_unset(import->arena, FY_PIECE, 1);
    crypto_hash_sha256_state state;
    crypto_hash_sha256_init(&state);
    for (size_t at = 0, size = 0; (size = fy_read_piece(upload, at, piece, FY_PIECE)); at += size)
        crypto_hash_sha256_update(&state, piece, size);
    fy_digest digest;
    crypto_hash_sha256_final(&state, digest.bytes);
    import->sha256 = fy_digest_text(import->arena, digest);
    if (!import->name) {
        const char *both = fy_format(import->arena, "%s%s", import->sha256, fy_options_as_stored(import));
        import->name = fy_copy_text(
            import->arena, fy_digest_text(import->arena, fy_digest_of(both, strlen(both))), NAME_DIGITS);
    }
    return !import->problem->status;
}

static bool store_original(fy_import *import, const fy_table *upload) {
    fy_session *session = &import->call->session;
    if (!fy_begin_copy(session, "held_originals (file, piece, bytes)"))
        return false;
    char *piece = fy_alloc_unset(import->arena, ORIGINAL_PIECE, 1);
    fy_text start = {import->arena};
    for (size_t at = 0, size = 0; (size = fy_read_piece(upload, at, piece, ORIGINAL_PIECE)); at += size) {
        start.size = 0;
        fy_copy_row_of(&start, 3);
        fy_copy_integer(&start, strtoull(import->file, NULL, 10));
        fy_copy_integer(&start, at / ORIGINAL_PIECE);
        fy_copy_size(&start, (int32_t)size);
        if (!fy_send_copy(session, start.data, start.size) || !fy_send_copy(session, piece, size))
            break;
    }
    return fy_end_copy(session) && !import->problem->status;
}

/* Each as JSON. */
typedef struct {
    const char *revision, *rows, *skipped, *columns,
        *warnings; /* a bundle has its files in place of columns */
} outcome;

static bool answer(fy_import *import, int status, outcome made) {
    fy_call *call = import->call;
    call->status = status;
    if (made.revision)
        call->version = fy_version_of_file(import->arena, import->kind->name, import->name, made.revision);
    if (status == 201)
        fy_add_header(call, "Location",
                      fy_format(import->arena, "/records/%s/%s", import->kind->name,
                                fy_url_encoded(import->arena, import->name)));
    else
        fy_roll_back(&call->session);
    fy_open_object(&call->answer, NULL);
    fy_write_string(&call->answer, "name", import->name);
    fy_write_raw(&call->answer, "revision", made.revision);
    fy_write_raw(&call->answer, "rows", made.rows);
    fy_write_raw(&call->answer, "skipped", made.skipped);
    fy_write_raw(&call->answer, fy_is_bundle(import) ? "files" : "columns", made.columns);
    fy_write_options(&call->answer, import);
    fy_write_preview(&call->answer, import);
    fy_write_raw(&call->answer, "warnings", made.warnings);
    fy_close_object(&call->answer);
    return true;
}

/* A request that states the year has settled the doubt about it. */
static const char *warnings_that_still_hold(const fy_import *import, const char *stored) {
    json_t *warnings = fy_reread_json(stored);
    for (size_t i = json_array_size(warnings); i-- > 0;)
        if (fy_same(json_string_value(fy_member(json_array_get(warnings, i), "code")), "year_inherited") &&
            !fy_inherits_date(import))
            json_array_remove(warnings, i);
    return fy_json_text(import->arena, warnings);
}

static bool answer_as_before(fy_import *import, const fy_earlier_version *same) {
    return answer(import, 200,
                  (outcome){same->revision, same->rows, same->skipped, same->columns,
                            warnings_that_still_hold(import, same->warnings)});
}

static bool look_for_a_twin(fy_import *import) {
    const PGresult *found =
        FY_QUERY(&import->call->session,
                 ("SELECT min(name) FROM held_files WHERE " LIVE
                  " AND name <> $2 AND sha256 = $3 AND options::text = $4"),
                 import->kind->name, import->name, import->sha256, fy_options_as_stored(import));
    if (found && fy_cell(found, 0, 0))
        fy_import_warn_seriously(
            import, "same_as_another_file", 0,
            "Your file \"%s\" has the same content and options, so these records count twice. "
            "DELETE one of the two.",
            fy_cell(found, 0, 0));
    return found != NULL;
}

static bool begin_file(fy_import *import) {
    const PGresult *made =
        FY_QUERY(&import->call->session,
                 ("INSERT INTO held_files (agency, kind, name, visibility, sha256, bytes, options, bundle) "
                  "VALUES (calling_agency(), $1, $2, $3, $4, $5, $6, $7) RETURNING id"),
                 import->kind->name, import->name, import->visibility, import->sha256,
                 fy_format(import->arena, "%zu", import->call->body_size), fy_options_as_stored(import),
                 import->bundle ? import->bundle->file : NULL);
    import->file = made ? fy_cell(made, 0, 0) : NULL;
    return made != NULL;
}

/* After the commit, so as not to hold the lock; and a failure here takes nothing from the import. A file that
 * is a small part of its table changes little, but the planner must learn that its id has rows. */
static void refresh_statistics(const fy_import *import) {
    fy_call *call = import->call;
    fy_session session = {call->session.pool, &(fy_problem){import->arena}, &call->caller, &call->deadline};
    const char *table = fy_format(import->arena, "held_%s", import->kind->view);
    const PGresult *known =
        FY_QUERY(&session, "SELECT reltuples FROM pg_class WHERE oid = $1::regclass", table);
    bool is_large = known && (double)import->rows > 0.1 * strtod(fy_cell(known, 0, 0), NULL);
    const char *columns = is_large ? "" : " (file)";
    const char *samples = import->samples.size ? fy_format(import->arena, ", held_samples%s", columns) : "";
    if (known && fy_run_script(&session, fy_format(import->arena, "ANALYZE (SKIP_LOCKED) held_files, %s%s%s",
                                                   table, columns, samples)))
        fy_commit(&session);
    fy_roll_back(&session);
}

static bool list_holdings(fy_import *import) {
    size_t count = 0;
    const char *fields = fy_format(import->arena, "{line%s%s}", fy_stored_columns(import, true, &count),
                                   fy_stored_columns(import, false, &count));
    return FY_QUERY(&import->call->session,
                    "UPDATE held_files SET fields = $3 WHERE id = $1 RETURNING index_file(id, $2), "
                    "index_file(id, 'samples')",
                    import->file, import->kind->view, fields) != NULL;
}

static outcome outcome_of(const fy_import *import) {
    return (outcome){NULL, fy_format(import->arena, "%zu", import->rows),
                     fy_format(import->arena, "%zu", import->skipped),
                     fy_is_bundle(import) ? fy_parts_json(import) : fy_columns_json(import),
                     fy_import_warnings_json(import)};
}

/* A part is as visible as its bundle. */
static bool add_file(fy_import *import, const char *revision) {
    outcome made = outcome_of(import);
    return FY_QUERY(
               &import->call->session,
               ("UPDATE held_files SET added = $2, added_at = clock_timestamp(), rows = $3, skipped = $4, "
                "columns = $5, warnings = $6, visibility = $7, options = $8 WHERE id = $1"),
               import->file, revision, made.rows, made.skipped, made.columns, made.warnings,
               (import->bundle ? import->bundle : import)->visibility, fy_options_as_stored(import)) != NULL;
}

/* The files that hold an import's records: a bundle's parts, or else the file itself. NULL past the last. */
static fy_import *file_of(fy_import *import, size_t index) {
    if (!fy_is_bundle(import))
        return index == 0 ? import : NULL;
    return index < import->parts.n ? import->parts.rows[index] : NULL;
}

static bool publish(fy_import *import, outcome *made) {
    fy_session *session = &import->call->session;
    made->revision = take_revision(session);
    session->action =
        fy_format(import->arena, "%s /records/%s/%s", import->call->verb, import->kind->name, import->name);
    if (!made->revision || !end_file(session, import->kind, import->name, made->revision) ||
        !add_file(import, made->revision))
        return false;
    for (size_t i = 0; i < import->parts.n; i++)
        if (!add_file(import->parts.rows[i], made->revision))
            return false;
    if (!fy_commit(session))
        return false;
    for (size_t i = 0; file_of(import, i); i++)
        if (file_of(import, i)->rows >= ROWS_WORTH_ANALYSING)
            refresh_statistics(file_of(import, i));
    return true;
}

/* From an open table to rows in the store, which no one sees yet. */
static bool copy_file(fy_import *file) {
    if (!fy_find_header(file))
        return false;
    if (file->translation)
        fy_settle_translated_columns(file);
    if (!fy_map_columns(file))
        return false;
    fy_settle_inherited_date(file);
    if (!begin_file(file) || !fy_copy_rows(file) || !fy_store_samples(file) || !fy_check_strata(file))
        return false;
    if (!file->translation)
        fy_warn_of_idle_options(file);
    return list_holdings(file) && fy_look_for_overlaps(file);
}

static bool compare_with_store(fy_import *file) {
    return fy_check_whose_name(file->call, file->kind, file->name,
                               file->bundle ? file->bundle->name : NULL) &&
           fy_check_samples_are_new(file) && fy_check_code_list(file);
}

/* A refusal shows the columns of the file that it is about. */
static bool for_each_file(fy_import *import, bool (*step)(fy_import *file)) {
    for (size_t i = 0; file_of(import, i); i++) {
        fy_import *file = file_of(import, i);
        if (step(file))
            continue;
        fy_name_origins_of_faults(file);
        fy_blame_stacked_tables(file);
        if (file->column_count)
            file->problem->columns = fy_columns_json(file);
        return false;
    }
    return true;
}

static bool copy_upload(fy_import *import) {
    if (!fy_open_table(&import->table))
        return false;
    const fy_table opened = import->table;
    if (!fy_translate(import) || (fy_is_bundle(import) && !begin_file(import)))
        return false;
    if (for_each_file(import, copy_file))
        return true;
    fy_suggest_bundle(import, &opened);
    return false;
}

static bool run_import(fy_import *import) {
    if (!fy_read_import_options(import))
        return false;
    fy_table upload = import->table;
    fy_earlier_version earlier;
    if (!hash_upload(import, &upload) || !meets_preconditions(import->call, import->kind, import->name) ||
        !fy_find_earlier_version(import, &earlier))
        return false;
    /* Only the file's columns show whether an inherited date is in force. */
    if (!fy_inherits_date(import) && !import->preview_size && fy_is_unchanged(import, &earlier))
        return answer_as_before(import, &earlier);
    if (!copy_upload(import))
        return false;
    /* The earlier version may have been replaced or concealed meanwhile. */
    if (!import->dry_run && (!store_original(import, &upload) || !lock_store(&import->call->session) ||
                             !meets_preconditions(import->call, import->kind, import->name) ||
                             !fy_find_earlier_version(import, &earlier)))
        return false;
    if (fy_is_unchanged(import, &earlier))
        return answer_as_before(import, &earlier);
    if (!for_each_file(import, compare_with_store) || !look_for_a_twin(import))
        return false;
    fy_warn_of_replacement(import, &earlier);
    for (size_t i = 0; file_of(import, i); i++)
        fy_name_origins_of_warnings(file_of(import, i));
    fy_sum_up_parts(import);
    outcome made = outcome_of(import);
    return import->dry_run ? answer(import, 200, made) : publish(import, &made) && answer(import, 201, made);
}

bool fy_import_file(fy_call *call, const fy_record_kind *kind, const char *name) {
    fy_import import = {call,
                        &call->arena,
                        &call->problem,
                        kind,
                        name,
                        .table = {&call->problem, &call->deadline, call->upload, call->body_size,
                                  call->service->settings.max_import},
                        .samples = {&call->problem}};
    bool stored = run_import(&import);
    if (call->show_progress)
        call->show_progress(1);
    return stored;
}

static bool refuse_name(fy_call *call, const fy_record_kind *kind, const char *name) {
    return fy_fail(&call->problem, 404,
                   "Your agency has no file of %s named \"%s\". GET /records lists the files.", kind->name,
                   fy_excerpt(&call->arena, name));
}

bool fy_withdraw_file(fy_call *call, const fy_record_kind *kind, const char *name) {
    const char *revision = take_revision(&call->session);
    const PGresult *ended = revision && fy_check_whose_name(call, kind, name, NULL)
                                ? end_file(&call->session, kind, name, revision)
                                : NULL;
    if (!ended)
        return false;
    if (!PQntuples(ended))
        return refuse_name(call, kind, name);
    if (!fy_check_preconditions(call,
                                fy_version_of_file(&call->arena, kind->name, name, fy_cell(ended, 0, 0))))
        return false;
    fy_open_object(&call->answer, NULL);
    fy_write_string(&call->answer, "name", name);
    fy_write_raw(&call->answer, "revision", revision);
    fy_close_object(&call->answer);
    return true;
}

/* It takes a revision, though no record changes, since that is how replicas learn to drop what they cached.
 */
bool fy_conceal_file(fy_call *call, const fy_record_kind *kind, const char *name) {
    enum { VERSIONS, NEWLY_CONCEALED };
    fy_session *session = &call->session;
    const char *revision = take_revision(session);
    if (!revision)
        return false;
    const PGresult *counts =
        FY_QUERY(session,
                 "WITH asked AS (SELECT id FROM file_versions WHERE own AND kind = $1 AND name = $2), "
                 "bundles AS (SELECT id FROM file_versions WHERE own AND kind = 'bundles' AND name IN ("
                 " SELECT b.name FROM asked JOIN held_files f USING (id) JOIN held_files b ON b.id = "
                 "coalesce(f.bundle, f.id) "
                 " WHERE b.kind = 'bundles')), "
                 "named AS (TABLE asked UNION TABLE bundles UNION SELECT id FROM held_files WHERE bundle IN "
                 "(TABLE bundles)), "
                 "hidden AS (UPDATE held_files SET visibility = 'agency', concealed = $3 "
                 " WHERE visibility = 'shared' AND id IN (SELECT id FROM named) RETURNING kind) "
                 "SELECT (SELECT count(*) FROM named), (SELECT count(*) FROM hidden WHERE kind <> 'bundles')",
                 kind->name, name, revision);
    if (!counts)
        return false;
    if (fy_same(fy_cell(counts, 0, VERSIONS), "0"))
        return refuse_name(call, kind, name);
    const char *runs =
        fy_same(fy_cell(counts, 0, NEWLY_CONCEALED), "0") ? "[]" : fy_conceal_runs(session, revision);
    if (!runs)
        return false;
    fy_open_object(&call->answer, NULL);
    fy_write_string(&call->answer, "name", name);
    fy_write_raw(&call->answer, "revision", revision);
    fy_write_raw(&call->answer, "versions", fy_cell(counts, 0, NEWLY_CONCEALED));
    fy_write_raw(&call->answer, "runs", runs);
    fy_close_object(&call->answer);
    return true;
}
