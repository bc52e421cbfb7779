/* What in a definition or an answer is its agency's own business. Call these under fy_within_arena. */
#ifndef FYKE_SERVER_DISCLOSURE_H
#define FYKE_SERVER_DISCLOSURE_H

#include <jansson.h>
#include <stdbool.h>

/* Whether `licensee` comes anywhere in it: as a filter, a grouping, or a column of a table of its own. */
bool fy_names_licensee(const json_t *definition);

/* Whether a step from this one on selects records, and so may quote the codes of a private file. */
bool fy_selects_records(const json_t *definition, size_t first_step);

/* What adopting a confidential run shows to other agencies. */
json_t *fy_results_only(const json_t *answer);

#endif
