/* Runs that Fyke 0.1 stored have warnings with no severity. They stay as stored, and gain it when read. */
#ifndef FYKE_SERVER_SEVERITIES_H
#define FYKE_SERVER_SEVERITIES_H

#include <jansson.h>

/* Of a chain's answer, its steps and their groups. */
void fy_supply_severities(json_t *answer);

#endif
