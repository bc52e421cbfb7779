#include "api/json/reader.h"
#include "server/cli/commands.h"

int main(int argc, char **argv) {
    fy_api_init();
    return argc > 1 && fy_same(argv[1], "run") ? fy_command_run(argc - 1, argv + 1) : FY_EXIT_USAGE;
}
