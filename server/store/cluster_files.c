#include "server/store/cluster_files.h"

#include "server/log.h"

#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <pwd.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LONGEST_SOCKET_FOLDER = 93, PID_LINE = 1, SOCKET_LINE = 5, STATUS_LINE = 8, QUOTED_BYTES = 600 };

/* Counts from 1. NULL if there is no such line. */
static const char *line_of(fy_cluster *cluster, const char *name, int number) {
    FILE *file = fopen(fy_format(&cluster->arena, "%s/%s", cluster->data, name), "re");
    if (!file)
        return NULL;
    char line[PATH_MAX];
    while (number > 0 && fgets(line, sizeof line, file))
        number--;
    fclose(file);
    return number ? NULL : fy_copy_text(&cluster->arena, line, strcspn(line, "\n"));
}

const char *fy_sockets_in_use(fy_cluster *cluster) {
    return line_of(cluster, "postmaster.pid", SOCKET_LINE);
}

bool fy_is_stopping(fy_cluster *cluster) {
    const char *pid = line_of(cluster, "postmaster.pid", PID_LINE);
    long server = pid ? strtol(pid, NULL, 10) : 0;
    return server > 0 && kill((pid_t)server, 0) == 0 &&
           fy_same(line_of(cluster, "postmaster.pid", STATUS_LINE), "stopping");
}

const char *fy_end_of_file(fy_arena *arena, const char *path) {
    char *end = fy_alloc(arena, QUOTED_BYTES + 1, 1);
    FILE *file = fopen(path, "re");
    if (!file)
        return strerror(errno);
    if (fseek(file, -QUOTED_BYTES, SEEK_END))
        rewind(file);
    end[fread(end, 1, QUOTED_BYTES, file)] = '\0';
    fclose(file);
    return end;
}

const char *fy_default_data_dir(fy_arena *arena) {
    const char *data_home = getenv("XDG_DATA_HOME"), *home = getenv("HOME");
    if (geteuid() == 0)
        return "/var/lib/fyke";
    if (data_home && *data_home == '/')
        return fy_format(arena, "%s/fyke", data_home);
    return fy_format(arena, "%s/.local/share/fyke", home ? home : ".");
}

static bool make_folders(fy_arena *arena, const char *path) {
    for (const char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/'))
        mkdir(fy_copy_text(arena, path, (size_t)(slash - path)), 0755);
    return mkdir(path, 0700) == 0 || errno == EEXIST;
}

static bool make_private(const fy_cluster *cluster, const char *path) {
    if ((mkdir(path, 0700) == 0 || errno == EEXIST) &&
        (geteuid() != 0 || lchown(path, cluster->user, cluster->group) == 0))
        return true;
    fy_log("error", "Cannot make %s: %s. Name another folder with --data-dir.", path, strerror(errno));
    return false;
}

/* Root runs a cluster as the owner of its data, or of the folder that they will go in, or else as postgres.
 */
static bool choose_user(fy_cluster *cluster) {
    cluster->user = geteuid();
    cluster->group = (gid_t)-1;
    if (geteuid() != 0)
        return true;
    struct stat owned;
    bool has_owner =
        (stat(cluster->data, &owned) == 0 || stat(cluster->folder, &owned) == 0) && owned.st_uid != 0;
    const struct passwd *account = has_owner ? getpwuid(owned.st_uid) : getpwnam("postgres");
    if (!account) {
        fy_log("error",
               "PostgreSQL will not run as root, and there is no user postgres. Run Fyke as another user.");
        return false;
    }
    cluster->user = account->pw_uid;
    cluster->group = account->pw_gid;
    return true;
}

static bool is_reachable(fy_cluster *cluster) {
    char *path = fy_copy_text(&cluster->arena, cluster->folder, strlen(cluster->folder));
    struct stat folder;
    if (stat(path, &folder) == 0 && folder.st_uid != cluster->user)
        chmod(path, folder.st_mode | S_IXOTH);
    for (char *slash = strrchr(path, '/'); slash && slash != path; slash = strrchr(path, '/')) {
        *slash = '\0';
        if (stat(path, &folder) == 0 && !(folder.st_mode & S_IXOTH) && folder.st_uid != cluster->user &&
            !(folder.st_gid == cluster->group && (folder.st_mode & S_IXGRP))) {
            fy_log("error",
                   "PostgreSQL will not run as root, and its own user may not enter %s. "
                   "Name a --data-dir outside it, such as /var/lib/fyke.",
                   path);
            return false;
        }
    }
    return true;
}

void fy_append_connection_option(fy_text *text, const char *keyword, const char *value) {
    fy_append_format(text, " %s='", keyword);
    for (const char *c = value; *c; c++)
        fy_append_format(text, *c == '\'' || *c == '\\' ? "\\%c" : "%c", *c);
    fy_append_char(text, '\'');
}

/* Debian and Red Hat keep each major version's programs off the PATH. */
const char *fy_find_postgresql(fy_arena *arena, const char *program, const char *version) {
    static const char *const patterns[] = {"/usr/lib/postgresql/%s/bin/%s", "/usr/pgsql-%s/bin/%s"};
    const char *best = NULL;
    for (size_t i = 0; i < sizeof patterns / sizeof *patterns && !best; i++) {
        glob_t found = {0};
        glob(fy_format(arena, patterns[i], version ? version : "*", program), 0, NULL, &found);
        for (size_t j = 0; j < found.gl_pathc; j++)
            if (!best || strverscmp(found.gl_pathv[j], best) > 0)
                best = fy_format(arena, "%s", found.gl_pathv[j]);
        globfree(&found);
    }
    return best ? fy_copy_text(arena, best, strlen(best) - strlen(program) - 1) : NULL;
}

/* version is that of the data, or NULL if there are none yet. */
static bool choose_programs(fy_cluster *cluster, const char *version) {
    fy_arena *arena = &cluster->arena;
    const char *newest = fy_find_postgresql(arena, "initdb", NULL);
    const char *upgrade =
        fy_format(arena,
                  "To move them to the newest: stop Fyke, run `fyke backup FILE`, move %s aside, "
                  "and run `fyke restore FILE`. See \"Upgrading\" in docs/operating.md.",
                  cluster->data);
    cluster->programs = version ? fy_find_postgresql(arena, "initdb", version) : newest;
    if (!newest && access("/usr/bin/initdb", X_OK) == 0)
        cluster->programs = "/usr/bin";
    else if (!cluster->programs && version)
        fy_log("error",
               "The data in %s are of PostgreSQL %s, which is not installed. They are untouched. Install "
               "postgresql-%s to open them. %s",
               cluster->folder, version, version, upgrade);
    else if (!cluster->programs)
        fy_log("error",
               "PostgreSQL is not installed. Install it (apt-get install postgresql), name a server with "
               "--database, or do without by --no-store.");
    else if (!fy_same(cluster->programs, newest))
        fy_log("info", "The data are of PostgreSQL %s, and a later one is installed. %s", version, upgrade);
    return cluster->programs != NULL;
}

bool fy_locate_cluster(fy_cluster *cluster, const char *data_dir, bool *exists) {
    fy_arena *arena = &cluster->arena;
    const char *named = data_dir ? data_dir : fy_default_data_dir(arena);
    cluster->folder = make_folders(arena, named) ? realpath(named, fy_alloc(arena, PATH_MAX, 1)) : NULL;
    if (!cluster->folder) {
        fy_log("error", "Cannot make %s: %s. Name another folder with --data-dir.", named, strerror(errno));
        return false;
    }
    cluster->data = fy_format(arena, "%s/postgresql", cluster->folder);
    cluster->log = fy_format(arena, "%s/postgresql.log", cluster->folder);
    const char *version = line_of(cluster, "PG_VERSION", 1);
    *exists = version != NULL;
    return choose_programs(cluster, version) && choose_user(cluster) &&
           (geteuid() != 0 || is_reachable(cluster)) && make_private(cluster, cluster->data);
}

bool fy_make_socket_folder(fy_cluster *cluster) {
    cluster->sockets = fy_format(&cluster->arena, "%s/socket", cluster->folder);
    /* libpq reads a comma as the end of a host, and PostgreSQL a quotation mark as the end of a path. */
    if (strlen(cluster->sockets) > LONGEST_SOCKET_FOLDER || strpbrk(cluster->sockets, ",\"")) {
        char pattern[] = "/tmp/fyke-XXXXXX";
        cluster->sockets_are_temporary = mkdtemp(pattern) != NULL;
        cluster->sockets = fy_format(&cluster->arena, "%s", pattern);
    }
    return make_private(cluster, cluster->sockets);
}
