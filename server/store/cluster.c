#include "server/store/cluster.h"

#include "server/clock.h"
#include "server/log.h"
#include "server/store/cluster_files.h"

#include <fcntl.h>
#include <grp.h>
#include <libpq-fe.h>
#include <signal.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static const double SECONDS_TO_START = 300; /* recovery after a crash may be long */

/* Between fork and exec, so only calls that are safe in a signal handler. */
static _Noreturn void become(const fy_cluster *cluster, const char *program, const char *const *command,
                             int log) {
    static const char *const environment[] = {"LANG=C.UTF-8", "PATH=/usr/bin:/bin", NULL};
    pid_t parent = getppid();
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    setpgid(0, 0); /* Ctrl-C must reach Fyke alone, which drains first */
    if (dup2(log, STDOUT_FILENO) < 0 || dup2(log, STDERR_FILENO) < 0 || chdir("/"))
        _exit(126);
    if (geteuid() == 0 && (setgroups(0, NULL) || setgid(cluster->group) || setuid(cluster->user)))
        _exit(126);
    /* After setuid, which clears it. */
    if (prctl(PR_SET_PDEATHSIG, SIGINT) == 0 && getppid() == parent)
        execve(program, (char *const *)command, (char *const *)environment);
    _exit(127);
}

/* Starts one of PostgreSQL's programs as the cluster's user, writing to its log. Returns the process, or -1.
 */
static pid_t spawn(fy_cluster *cluster, const char *const *command) {
    const char *program = fy_format(&cluster->arena, "%s/%s", cluster->programs, command[0]);
    size_t words = 0;
    while (command[words])
        words++;
    /* PostgreSQL finds its other files from the name that it is called by. */
    const char **named = fy_copy(&cluster->arena, command, words + 1, sizeof *command);
    named[0] = program;
    int log = open(cluster->log, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC | O_NOFOLLOW, 0600);
    if (log < 0)
        return -1;
    /* A log left to root would stop the cluster's own user from ever starting it. */
    struct stat file;
    if (geteuid() == 0 && fstat(log, &file) == 0 && file.st_size == 0 && file.st_nlink == 1 &&
        fchown(log, cluster->user, cluster->group))
        fy_log("warning", "Cannot give %s to PostgreSQL's user: %m.", cluster->log);
    pid_t child = fork();
    if (child == 0)
        become(cluster, program, named, log);
    close(log);
    return child;
}

static bool fail(fy_cluster *cluster, const char *what) {
    fy_log("error", "The private PostgreSQL %s. The end of %s: %s", what, cluster->log,
           fy_end_of_file(&cluster->arena, cluster->log));
    return false;
}

static bool create(fy_cluster *cluster) {
    fy_log("info", "Making a private PostgreSQL in %s.", cluster->folder);
    const char *const command[] = {"initdb",          "--pgdata",         cluster->data,
                                   "--encoding=UTF8", "--locale=C.UTF-8", "--auth=trust",
                                   "--username=fyke", "--data-checksums", NULL};
    pid_t child = spawn(cluster, command);
    int status = 0;
    return (child > 0 && waitpid(child, &status, 0) == child && status == 0) ||
           fail(cluster, "could not be made");
}

static const char *url_of(fy_arena *arena, const char *sockets) {
    fy_text url = {.arena = arena};
    fy_append(&url, "user=fyke dbname=postgres port=5432");
    fy_append_connection_option(&url, "host", sockets);
    return fy_text_string(&url);
}

static void launch(fy_cluster *cluster) {
    fy_arena_mark mark = fy_mark(&cluster->arena);
    const char *sockets = fy_format(&cluster->arena, "\"%s\"", cluster->sockets);
    const char *const command[] = {"postgres", "-D",    cluster->data, "-h",   "",
                                   "-k",       sockets, "-p",          "5432", NULL};
    cluster->server = spawn(cluster, command);
    fy_rewind(&cluster->arena, mark);
}

static bool has_died(const fy_cluster *cluster) {
    return cluster->server < 0 || waitpid(cluster->server, NULL, WNOHANG) != 0;
}

/* A server whose Fyke was killed a moment ago is still shutting down: wait for it to be gone. */
static bool join(fy_cluster *cluster) {
    for (double until = fy_now() + SECONDS_TO_START; fy_now() < until; fy_sleep(0.05)) {
        const char *sockets = fy_sockets_in_use(cluster);
        if (!sockets)
            return false;
        cluster->url = url_of(&cluster->arena, sockets);
        PGPing state = PQping(cluster->url);
        if (state == PQPING_OK)
            return true;
        if (state != PQPING_REJECT && !fy_is_stopping(cluster))
            return false;
    }
    return false;
}

bool fy_start_cluster(fy_cluster *cluster, const char *data_dir) {
    bool exists = false;
    if (!fy_locate_cluster(cluster, data_dir, &exists))
        return false;
    cluster->joined = exists && join(cluster);
    if (cluster->joined)
        return true;
    if ((!exists && !create(cluster)) || !fy_make_socket_folder(cluster))
        return false;
    cluster->url = url_of(&cluster->arena, cluster->sockets);
    launch(cluster);
    for (double until = fy_now() + SECONDS_TO_START; fy_now() < until; fy_sleep(0.02)) {
        if (has_died(cluster)) {
            cluster->server = 0;
            break;
        }
        if (PQping(cluster->url) == PQPING_OK)
            return true;
    }
    return fail(cluster, "did not start");
}

void fy_tend_cluster(fy_cluster *cluster) {
    if (!cluster->server || !has_died(cluster))
        return;
    fy_log("warning", "The private PostgreSQL stopped; starting it again. See %s.", cluster->log);
    launch(cluster);
}

void fy_stop_cluster(fy_cluster *cluster) {
    if (cluster->server > 0 && kill(cluster->server, SIGINT) == 0)
        waitpid(cluster->server, NULL, 0);
    if (cluster->sockets_are_temporary)
        rmdir(cluster->sockets);
    fy_arena_drop(&cluster->arena);
    *cluster = (fy_cluster){0};
}
