/* Saving an assessment from a template on the command line, with no JSON. */
#ifndef FYKE_SERVER_CLI_FROM_TEMPLATE_H
#define FYKE_SERVER_CLI_FROM_TEMPLATE_H

#include "server/cli/commands.h"

/* Saves the assessment that the first word names, from --template and each --value. One that follows that
 * template already gets the new values and keeps its other settings; any other is left alone. False, having
 * printed what is wrong. */
bool fy_save_from_template(fy_service *service, fy_arguments *arguments);

#endif
