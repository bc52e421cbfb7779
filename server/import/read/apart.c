#include "server/import/read/apart.h"

#include "server/import/read/spill.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static const struct {
    fy_library_reader *read;
    const char *format;
} readers[] = {{fy_read_with_freexl, ".xls workbook"}, {fy_read_with_shapelib, "dBase table"}};

enum { READERS = sizeof readers / sizeof *readers };
enum { READER = 2, MOST_BYTES, MOST_MEMORY, ENCODING, ARGUMENTS };
enum { EXIT_TOO_LARGE = 113, EXIT_NO_ROOM, EXIT_NO_LIMITS };

/* A sound file takes a small part of this, so a library that loops is stopped long before the import's limit.
 */
enum { CPU_SECONDS = 5, BYTES_FOR_A_SECOND_MORE = 1 << 20 };

/* By prlimit, since systemd's filter of system calls forbids setrlimit. */
static bool limit(int resource, size_t most) {
    struct rlimit now;
    return prlimit(0, resource, NULL, &now) == 0 &&
           (now.rlim_max <= most || prlimit(0, resource, &(struct rlimit){most, most}, NULL) == 0);
}

static bool limit_this_process(size_t file_size, size_t most_memory) {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
    /* A sanitizer reserves terabytes of addresses, so its own option stands in. */
    most_memory = 0;
#endif
    return prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 && limit(RLIMIT_CORE, 0) &&
           limit(RLIMIT_CPU, CPU_SECONDS + file_size / BYTES_FOR_A_SECOND_MORE) &&
           (!most_memory || limit(RLIMIT_DATA, most_memory));
}

int fy_run_library_reader(int argc, char **argv) {
    struct stat facts;
    size_t reader = argc == ARGUMENTS ? strtoul(argv[READER], NULL, 10) : READERS;
    if (reader >= READERS || fstat(STDIN_FILENO, &facts) != 0 ||
        !limit_this_process((size_t)facts.st_size, strtoull(argv[MOST_MEMORY], NULL, 10)))
        return EXIT_NO_LIMITS;
    fy_arena arena = {0};
    fy_problem problem = {&arena};
    fy_table table = {&problem,
                      &(fy_deadline){INFINITY},
                      STDIN_FILENO,
                      (size_t)facts.st_size,
                      strtoull(argv[MOST_BYTES], NULL, 10),
                      *argv[ENCODING] ? argv[ENCODING] : NULL};
    fy_cell_writer out = {&table, STDOUT_FILENO};
    if (!readers[reader].read(&table, &out) && problem.listed)
        fy_add_note(&out, FY_REFUSAL, 0, 0, problem.faults[0].detail);
    int status = fy_flush_cells(&out) ? 0 : problem.status == 413 ? EXIT_TOO_LARGE : EXIT_NO_ROOM;
    fy_arena_drop(&arena);
    return status;
}

/* 0, or the error. */
static int start(const fy_table *table, size_t reader, int cells, pid_t *child) {
    fy_arena *arena = table->problem->arena;
    const char *arguments[ARGUMENTS + 1] = {"fyke",
                                            FY_READ_APART,
                                            fy_format(arena, "%zu", reader),
                                            fy_format(arena, "%zu", table->most_bytes),
                                            fy_format(arena, "%zu", arena->budget),
                                            table->encoding ? table->encoding : ""};
    const char *environment[] = {
        fy_format(arena, "ASAN_OPTIONS=detect_leaks=0:hard_rss_limit_mb=%zu", arena->budget >> 20), NULL,
        NULL};
    if (getenv("LD_LIBRARY_PATH"))
        environment[1] = fy_format(arena, "LD_LIBRARY_PATH=%s", getenv("LD_LIBRARY_PATH"));
    posix_spawn_file_actions_t actions;
    int failure = posix_spawn_file_actions_init(&actions);
    if (failure)
        return failure;
    bool ready = posix_spawn_file_actions_adddup2(&actions, table->file, STDIN_FILENO) == 0 &&
                 posix_spawn_file_actions_adddup2(&actions, cells, STDOUT_FILENO) == 0 &&
                 posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0) == 0 &&
                 posix_spawn_file_actions_addclosefrom_np(&actions, STDERR_FILENO + 1) == 0;
    failure = ready ? posix_spawn(child, "/proc/self/exe", &actions, NULL, (char *const *)arguments,
                                  (char *const *)environment)
                    : ENOMEM;
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

/* Its status as waitpid gives it. It is killed at the deadline. */
static int wait_for(pid_t child, fy_deadline *deadline) {
    int status = -1;
    while (waitpid(child, &status, WNOHANG) == 0) {
        if (fy_is_past(deadline))
            kill(child, SIGKILL);
        fy_sleep(0.002);
    }
    return status;
}

bool fy_read_apart(fy_table *table, fy_library_reader *read) {
    size_t reader = 0;
    while (readers[reader].read != read)
        reader++;
    const char *format = readers[reader].format;
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
    /* The program that would start is the fuzzer. */
    return fy_refuse_file(table, "No %s is read while fuzzing.", format);
#endif
    int cells = fy_open_scratch_file(table->problem);
    if (cells < 0)
        return false;
    pid_t child = 0;
    int failure = start(table, reader, cells, &child),
        status = failure ? -1 : wait_for(child, table->deadline);
    int code = status != -1 && WIFEXITED(status) ? WEXITSTATUS(status) : 0;
    struct stat facts;
    if (!fy_table_in_time(table))
        return false;
    if (code == EXIT_TOO_LARGE)
        return fy_refuse_unpacked_size(table);
    if (status == -1 || code == EXIT_NO_LIMITS || code == EXIT_NO_ROOM || fstat(cells, &facts) != 0)
        return fy_fail(table->problem, 503,
                       "The server could not %s to read this %s. Send it again later, or as CSV.",
                       code == EXIT_NO_ROOM ? "find room on its disk" : "start a process", format);
    if (status != 0)
        return fy_refuse_file(
            table,
            "This %s is damaged, or too large: its reader stopped, or ran past its limit of "
            "time or memory. Open it in a spreadsheet, and save it as .xlsx or CSV.",
            format);
    table->file = cells;
    table->size = (size_t)facts.st_size;
    return fy_open_cell_file(table);
}
