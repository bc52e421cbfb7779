#include "api/json/reader.h"
#include "api/suggest.h"
#include "server/cli/commands.h"
#include "server/import/read/apart.h"
#include "server/log.h"

#include <signal.h>

extern const fy_command fy_serve_command;
extern const fy_command fy_demo_command;
extern const fy_command fy_run_command;
extern const fy_command fy_import_command;
extern const fy_command fy_assess_command;
extern const fy_command fy_token_command;
extern const fy_command fy_migrate_command;
extern const fy_command fy_backup_command;
extern const fy_command fy_restore_command;

static const fy_command *const commands[] = {
    &fy_serve_command, &fy_demo_command,    &fy_run_command,    &fy_import_command,  &fy_assess_command,
    &fy_token_command, &fy_migrate_command, &fy_backup_command, &fy_restore_command, NULL,
};

static void print_overview(FILE *out) {
    fputs("Fyke: fish stock assessment over HTTP.\n\nCommands:\n", out);
    for (const fy_command *const *command = commands; *command; command++)
        fprintf(out, "  fyke %s %s\n      %s.\n", (*command)->name, (*command)->usage, (*command)->summary);
    fputs("  fyke --version\n  fyke COMMAND --help\n\nFlags and environment:\n", out);
    fy_print_settings(out);
}

static void print_help(const fy_command *command) {
    printf("Usage: fyke %s %s\n\n%s.\n", command->name, command->usage, command->summary);
    if (command->help)
        puts(command->help);
    puts("\nFlags and environment:");
    fy_print_settings(stdout);
}

static bool is_help(const char *word) {
    return fy_same(word, "--help") || fy_same(word, "-h");
}

static int run(const fy_command *command, int argc, char **argv) {
    for (int i = 0; i < argc; i++) {
        if (is_help(argv[i])) {
            print_help(command);
            return 0;
        }
    }
    if (sodium_init() < 0)
        return FY_EXIT_FAILED;
    fy_api_init();
    signal(SIGPIPE, SIG_IGN);
    if (command != &fy_serve_command && command != &fy_demo_command)
        fy_log_plainly();
    fy_arguments arguments = {0};
    int status =
        fy_read_arguments(command, argc, argv, &arguments) ? command->run(&arguments) : FY_EXIT_USAGE;
    fy_arena_drop(&arguments.arena);
    return status;
}

int main(int argc, char **argv) {
    if (argc < 2 || is_help(argv[1]) || fy_same(argv[1], "help")) {
        print_overview(argc < 2 ? stderr : stdout);
        return argc < 2 ? FY_EXIT_USAGE : 0;
    }
    if (fy_same(argv[1], FY_READ_APART))
        return fy_run_library_reader(argc, argv);
    if (fy_same(argv[1], "--version")) {
        puts("fyke " FY_VERSION);
        return 0;
    }
    fy_suggestion suggestion = {.typed = argv[1]};
    for (const fy_command *const *command = commands; *command; command++) {
        if (fy_same((*command)->name, argv[1]))
            return run(*command, argc - 2, argv + 2);
        fy_offer(&suggestion, (*command)->name);
    }
    fprintf(stderr, "fyke: there is no command \"%s\". Did you mean %s? See `fyke --help`.\n", argv[1],
            suggestion.nearest);
    return FY_EXIT_USAGE;
}
