/* The subcommands. Each file in server/cli/ defines one, and server/main.c lists them. */
#ifndef FYKE_SERVER_COMMANDS_H
#define FYKE_SERVER_COMMANDS_H

#include "server/http/call.h"

enum { FY_EXIT_FAILED = 1, FY_EXIT_USAGE = 2, FY_MOST_WORDS = 8 };

typedef struct {
    fy_arena arena;
    fy_settings settings;
    const char *words[FY_MOST_WORDS]; /* after the command's name; the rest are NULL */
    size_t word_count;
    fy_pairs options; /* the command's own: --dry-run is {"dry_run", "true"} */
} fy_arguments;

typedef struct {
    const char *name, *usage, *summary;
    const char *help; /* more lines for `fyke NAME --help`, or NULL */
    size_t fewest_words, most_words;
    const char *const *options;          /* flags of its own that take a value; ends with NULL, or is NULL */
    const char *const *switches;         /* and those that take none */
    int (*run)(fy_arguments *arguments); /* returns the exit status */
} fy_command;

/* argv starts after the command's name. False, having printed what is wrong. */
bool fy_read_arguments(const fy_command *command, int argc, char **argv, fy_arguments *arguments);

/* The last of that name, or NULL. */
const char *fy_argument(const fy_arguments *arguments, const char *name);

/* Starts a call to one of the service's own routes, as its operator. Fill in any body, options and headers,
 * then finish it: that prints the answer, or the problem in words, ends the call and returns the exit status.
 */
void fy_start_local_call(fy_call *call, fy_service *service, const char *verb, const char *path);
int fy_finish_local_call(fy_call *call);

/* On standard error, a line for each fault. */
void fy_print_problem(const fy_problem *problem);

/* Serves until SIGTERM or SIGINT. `prepare` may be NULL; else it runs once the schema is there, and before
 * any request, and false stops the program. */
int fy_serve(fy_settings *settings, bool (*prepare)(fy_service *service));

#endif
