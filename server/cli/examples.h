/* Loads the examples that are built into the program. examples/README.md gives the rules for their files. */
#ifndef FYKE_SERVER_EXAMPLES_H
#define FYKE_SERVER_EXAMPLES_H

#include "server/cli/commands.h"

#define FY_EXAMPLES_AGENCY "examples"

/* Adds only what the store has never held, so whatever users have changed stays as they left it. False if
 * something failed, which has then been printed. */
bool fy_load_examples(fy_service *service, fy_arena *arena);

#endif
