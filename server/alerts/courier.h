/* A thread that empties the outbox of one channel. It holds no lock or transaction while it waits for a
 * receiver, and webhooks go side by side, so a slow receiver delays only its own alerts. Email has a thread
 * of its own and goes one at a time, since libcurl blocks while a mail server considers a message. */
#ifndef FYKE_SERVER_ALERTS_COURIER_H
#define FYKE_SERVER_ALERTS_COURIER_H

#include "server/alerts/outbox.h"
#include "server/service.h"

typedef struct fy_courier fy_courier;

/* NULL, with a line in the log. */
fy_courier *fy_start_courier(fy_service *service, fy_channel channel);

/* Hands back the deliveries in hand. Takes NULL too. */
void fy_stop_courier(fy_courier *courier);

#endif
