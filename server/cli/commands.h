/* The subcommands. Each takes the arguments from its own name on, and returns the exit status. */
#ifndef FYKE_SERVER_COMMANDS_H
#define FYKE_SERVER_COMMANDS_H

enum { FY_EXIT_FAILED = 1, FY_EXIT_USAGE = 2 };

int fy_command_run(int argc, char **argv);

#endif
