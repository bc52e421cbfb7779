/* An alert as a signed webhook, or as an email. Call the last two under fy_within_arena. */
#ifndef FYKE_SERVER_ALERTS_MESSAGES_H
#define FYKE_SERVER_ALERTS_MESSAGES_H

#include "server/alerts/outbox.h"

const char *fy_make_webhook_secret(fy_arena *arena);

enum { FY_WEBHOOK_HEADERS = 4 };

typedef struct {
    const char *headers[FY_WEBHOOK_HEADERS], *body;
} fy_webhook;

/* After Standard Webhooks 1.0.0, with its symmetric signature. */
fy_webhook fy_webhook_of(fy_arena *arena, const fy_delivery *delivery);

/* Headers and body, after RFC 5322. */
const char *fy_email_of(fy_arena *arena, const fy_settings *settings, const fy_delivery *delivery);

#endif
