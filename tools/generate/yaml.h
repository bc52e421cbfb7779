/* Just enough YAML to write a document, and to move whole blocks of a hand-written one. */
#ifndef FYKE_TOOLS_YAML_H
#define FYKE_TOOLS_YAML_H

#include "api/json/text.h"

#include <jansson.h>

/* An object's members in block style, with its leaves in flow style. */
void fy_yaml_members(fy_text *out, json_t *object, int indent);

/* Copies the block under a file's top-level key, if it has one, moved right by indent.
 * Gives up on a top-level key that is not among the known ones, which end with NULL. */
void fy_yaml_splice(fy_text *out, const char *file, const char *key, const char *const *known, int indent);

#endif
