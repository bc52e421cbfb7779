#include "server/store/backup.h"

#include "server/log.h"
#include "server/store/cluster_files.h"
#include "server/store/migrate.h"
#include "server/store/session.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

/* What PostgreSQL's own programs need to know of the database. */
typedef struct {
    fy_arena arena;
    const char *connection, *programs;
    bool has_schema;
} target;

/* The password goes by the environment, since `ps` shows a command line to everyone. */
static const char *connection_string(fy_arena *arena, PGconn *connection) {
    fy_text text = {arena};
    PQconninfoOption *options = PQconninfo(connection);
    for (const PQconninfoOption *option = options; option && option->keyword; option++) {
        if (option->val && fy_same(option->keyword, "password"))
            setenv("PGPASSWORD", option->val, true);
        else if (option->val && *option->val)
            fy_append_connection_option(&text, option->keyword, option->val);
    }
    PQconninfoFree(options);
    return fy_text_string(&text);
}

/* NULL if the query failed. */
static const PGresult *ask(target *self, fy_pool *pool, const char *sql) {
    fy_caller caller = fy_operator("");
    fy_session session = {pool, &(fy_problem){&self->arena}, &caller, &(fy_deadline){INFINITY},
                          .migrating = true};
    const PGresult *result = FY_QUERY(&session, sql);
    if (result) {
        /* The server's own version if it is here: a later pg_restore sends settings that it does not know. */
        const char *version = fy_format(&self->arena, "%d", PQserverVersion(session.connection) / 10000);
        self->programs = fy_find_postgresql(&self->arena, "pg_dump", version);
        if (!self->programs)
            self->programs = fy_find_postgresql(&self->arena, "pg_dump", NULL);
        self->connection = connection_string(&self->arena, session.connection);
    }
    bool committed = result && fy_commit(&session);
    fy_roll_back(&session);
    return committed ? result : NULL;
}

static bool inspect(target *self, fy_pool *pool) {
    const PGresult *found = ask(self, pool, "SELECT 1 FROM pg_namespace WHERE nspname = 'fyke'");
    self->has_schema = found && PQntuples(found);
    return found != NULL;
}

/* Runs a program with `file` as its standard input or output. It prints its own complaints. */
static bool run(target *self, const char *name, const char *option, const char *more, int file, int as) {
    const char *program = self->programs ? fy_format(&self->arena, "%s/%s", self->programs, name) : name;
    const char *const command[] = {
        program, option, more, "--no-owner", "--no-acl", "--no-password", "--dbname", self->connection, NULL};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, file, as);
    pid_t child = 0;
    int failure = posix_spawnp(&child, program, &actions, NULL, (char *const *)command, environ), status = 0;
    posix_spawn_file_actions_destroy(&actions);
    if (failure)
        fy_log("error", "Cannot run %s: %s. Install postgresql-client, no older than the server.", name,
               strerror(failure));
    return !failure && waitpid(child, &status, 0) == child && status == 0;
}

static bool dump(target *self, int file) {
    if (run(self, "pg_dump", "--format=custom", "--schema=fyke", file, STDOUT_FILENO))
        return true;
    fy_log("error", "No backup was made.");
    return false;
}

static bool fail_to_write(const char *path) {
    fy_log("error", "Cannot write %s: %s.", path, strerror(errno));
    return false;
}

/* The file takes its name only once it is whole. */
static bool dump_to_file(target *self, const char *path) {
    if (lstat(path, &(struct stat){0}) == 0) {
        fy_log("error", "%s exists, and a backup replaces nothing. Name a new file.", path);
        return false;
    }
    fy_text partial = {&self->arena};
    fy_append_format(&partial, "%s.partial-XXXXXX", path);
    fy_text_string(&partial);
    int file = mkostemp(partial.data, O_CLOEXEC);
    if (file < 0)
        return fail_to_write(path);
    bool made =
        dump(self, file) && ((fsync(file) == 0 && rename(partial.data, path) == 0) || fail_to_write(path));
    close(file);
    if (!made)
        unlink(partial.data);
    return made;
}

static bool back_up(target *self, const char *path) {
    if (!self->has_schema)
        fy_log("error", "This database holds nothing of Fyke's. Check --database or --data-dir.");
    else if (!fy_same(path, "-"))
        return dump_to_file(self, path);
    else if (isatty(STDOUT_FILENO))
        fy_log("error", "A backup is not text. Name a file, or redirect the output.");
    else
        return dump(self, STDOUT_FILENO);
    return false;
}

bool fy_back_up(fy_pool *pool, const char *path) {
    target self = {0};
    bool done = inspect(&self, pool) && back_up(&self, path);
    fy_arena_drop(&self.arena);
    return done;
}

static bool restore(target *self, fy_pool *pool, int file) {
    if (self->has_schema) {
        fy_log("error", "Fyke has used this database already, and a restore replaces nothing. Name a new "
                        "--database or --data-dir.");
        return false;
    }
    if (!run(self, "pg_restore", "--format=custom", "--single-transaction", file, STDIN_FILENO)) {
        fy_log("error", "Nothing was restored.");
        return false;
    }
    if (!inspect(self, pool))
        return false;
    if (!self->has_schema) {
        fy_log("error",
               "That file was a backup of something else than Fyke. Start again with a new database.");
        return false;
    }
    /* A dump has no statistics, and without them the first queries are planned badly. */
    return fy_migrate(pool) == FY_MIGRATED && ask(self, pool, "ANALYZE");
}

bool fy_restore(fy_pool *pool, const char *path) {
    int file = fy_same(path, "-") ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        fy_log("error", "Cannot read %s: %s.", path, strerror(errno));
        return false;
    }
    target self = {0};
    bool done = inspect(&self, pool) && restore(&self, pool, file);
    fy_arena_drop(&self.arena);
    close(file);
    return done;
}
