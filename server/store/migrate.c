#include "server/store/migrate.h"

#include "server/assets.h"
#include "server/digest.h"
#include "server/log.h"
#include "server/store/session.h"

#include <math.h>

static const char FOLDER[] = "migrations/";

/* The lock's number is "fyke" in ASCII. IF NOT EXISTS alone would need the right to create schemas. */
static const char PREPARE[] =
    "SELECT pg_advisory_xact_lock(1719233381);"
    "DO $$ BEGIN IF to_regnamespace('fyke') IS NULL THEN CREATE SCHEMA fyke; END IF; END $$;"
    "CREATE TABLE IF NOT EXISTS migrations (name text COLLATE \"C\" PRIMARY KEY, sha256 text NOT NULL,"
    " applied_at timestamptz NOT NULL DEFAULT now())";

static bool is_migration(const fy_asset *asset) {
    return strncmp(asset->name, FOLDER, strlen(FOLDER)) == 0;
}

static const char *checksum(fy_arena *arena, const fy_asset *asset) {
    return fy_digest_text(arena, fy_digest_of(asset->data, fy_asset_size(asset)));
}

static bool are_all_known(fy_arena *arena, const PGresult *applied) {
    for (int row = 0; row < PQntuples(applied); row++) {
        const char *name = fy_cell(applied, row, 0);
        const fy_asset *asset = fy_find_asset(fy_format(arena, "%s%s", FOLDER, name));
        if (!asset)
            fy_log("error",
                   "The database's schema is newer than this program: it has the migration %s. "
                   "Upgrade Fyke, or restore a backup from before that upgrade.",
                   name);
        else if (!fy_same(checksum(arena, asset), fy_cell(applied, row, 1)))
            fy_log("error",
                   "The database was made by another build of Fyke, whose migration %s differs. "
                   "Use that build, or a new database.",
                   name);
        else
            continue;
        return false;
    }
    return true;
}

static bool apply_if_missing(fy_session *session, const fy_asset *asset) {
    const char *name = asset->name + strlen(FOLDER);
    const PGresult *added = FY_QUERY(
        session, "INSERT INTO migrations (name, sha256) VALUES ($1, $2) ON CONFLICT DO NOTHING RETURNING 1",
        name, checksum(session->problem->arena, asset));
    if (!added || PQntuples(added) == 0)
        return added != NULL;
    fy_log("info", "Applying the migration %s.", name);
    return fy_run_script(session, asset->data);
}

static bool migrate(fy_session *session) {
    if (!fy_begin(session))
        return false;
    if (!fy_same(PQparameterStatus(session->connection, "server_encoding"), "UTF8")) {
        fy_log("error", "The database must be in UTF-8. Make it with: createdb -E UTF8 -T template0 NAME");
        return false;
    }
    if (!fy_run_script(session, PREPARE))
        return false;
    const PGresult *applied = FY_QUERY(session, "SELECT name, sha256 FROM migrations ORDER BY name");
    if (!applied || !are_all_known(session->problem->arena, applied))
        return false;
    for (const fy_asset *asset = fy_assets; asset->name; asset++)
        if (is_migration(asset) && !apply_if_missing(session, asset))
            return false;
    return fy_commit(session);
}

fy_migration fy_migrate(fy_pool *pool) {
    fy_arena arena = {0};
    fy_caller caller = fy_operator("");
    fy_session session = {pool, &(fy_problem){&arena}, &caller, &(fy_deadline){INFINITY}, .migrating = true};
    fy_migration outcome = migrate(&session)    ? FY_MIGRATED
                           : session.connection ? FY_UNUSABLE
                                                : FY_UNREACHABLE;
    fy_roll_back(&session);
    fy_arena_drop(&arena);
    if (outcome == FY_MIGRATED)
        fy_mark_migrated(pool);
    return outcome;
}
