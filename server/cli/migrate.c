#include "server/cli/commands.h"

static int migrate(fy_arguments *arguments) {
    fy_service *service = fy_open_ready_service(&arguments->settings);
    if (!service)
        return FY_EXIT_FAILED;
    fy_close_service(service);
    puts("The database's schema is up to date.");
    return 0;
}

const fy_command fy_migrate_command = {
    .name = "migrate",
    .usage = "[--database URL]",
    .summary = "Bring the database's schema up to date, as serve also does",
    .run = migrate,
};
