/* What requests hold while they are not running: bodies on their way in, answers on their way out, and
 * temporary files. Each has a limit, of which one token may take half. */
#ifndef FYKE_SERVER_HOLDINGS_H
#define FYKE_SERVER_HOLDINGS_H

#include "server/http/call.h"

typedef enum { FY_BODY_BYTES, FY_ANSWER_BYTES, FY_SPOOLS, FY_RESOURCES } fy_resource;

/* Bodies and answers this small are never refused, so that large ones cannot crowd them out. The limit on
 * connections bounds them. */
enum { FY_SMALL_MESSAGE = 32768 };

/* Tokens whose ids differ by a multiple of this have one share between them. */
enum { FY_SHARES = 1024 };

typedef struct {
    atomic_size_t all[FY_RESOURCES], each[FY_SHARES][FY_RESOURCES];
} fy_holdings;

/* One request's part. Starts as {holdings, call}; the caller must be known before anything is held. */
typedef struct {
    fy_holdings *holdings;
    fy_call *call;
    size_t held[FY_RESOURCES];
} fy_claim;

void fy_hold(fy_claim *claim, fy_resource resource, size_t more);
void fy_let_go(fy_claim *claim, fy_resource resource);

/* False with a problem: 429 past the token's share, 503 past the limit. A request on its own always passes.
 */
bool fy_is_within_share(fy_claim *claim, fy_resource resource);

#endif
