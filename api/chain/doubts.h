/* A chain's warnings: its own, and again those of its steps that are serious, since a dashboard reads no
 * further. */
#ifndef FYKE_API_DOUBTS_H
#define FYKE_API_DOUBTS_H

#include "api/chain/plan.h"

/* The array `warnings`, with the serious ones first. A step's have its name as `step`. One that several
 * groups of a step share is there once, with the first one's message and all their keys as `groups`. */
json_t *fy_chain_warnings(fy_arena *arena, const fy_chain *chain);

size_t fy_count_serious(const json_t *warnings);

#endif
