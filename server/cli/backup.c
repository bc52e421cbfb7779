/* fyke backup, and its reverse. */
#include "server/store/backup.h"
#include "server/cli/commands.h"

static int transfer(fy_arguments *arguments, bool (*step)(fy_pool *pool, const char *path),
                    const char *done) {
    const char *path = arguments->words[0];
    fy_service *service = fy_open_stored_service(&arguments->settings);
    if (!service)
        return FY_EXIT_FAILED;
    bool succeeded = step(service->pool, path);
    fy_close_service(service);
    if (succeeded && !fy_same(path, "-"))
        printf("%s %s.\n", done, path);
    return succeeded ? 0 : FY_EXIT_FAILED;
}

static int back_up(fy_arguments *arguments) {
    return transfer(arguments, fy_back_up, "Backed up to");
}

static int restore(fy_arguments *arguments) {
    return transfer(arguments, fy_restore, "Restored from");
}

const fy_command fy_backup_command = {
    .name = "backup",
    .usage = "FILE",
    .summary = "Write all that is stored to a new file, while Fyke goes on serving; - is standard output",
    .help = "The file holds every agency's private records, so only its owner may read it.",
    .fewest_words = 1,
    .most_words = 1,
    .run = back_up,
};

const fy_command fy_restore_command = {
    .name = "restore",
    .usage = "FILE",
    .summary = "Load a backup into a new database or data folder; - is standard input",
    .help = "It is all or nothing. A backup from an earlier Fyke or PostgreSQL is brought up to date.",
    .fewest_words = 1,
    .most_words = 1,
    .run = restore,
};
