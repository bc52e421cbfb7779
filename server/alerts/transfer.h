/* One attempt at a delivery, as a transfer of libcurl. */
#ifndef FYKE_SERVER_ALERTS_TRANSFER_H
#define FYKE_SERVER_ALERTS_TRANSFER_H

#include "server/alerts/outbox.h"

#include <curl/curl.h>

/* It lasts as long as the problem's arena. NULL with a problem, as when the operator no longer lists its
 * receiver. It gives up once `stopping` is set. Call it under fy_within_arena. */
CURL *fy_prepare_transfer(fy_problem *problem, const fy_settings *settings, const fy_delivery *delivery,
                          atomic_bool *stopping);

/* Its error quotes nothing that the receiver said but its status. */
fy_delivery_outcome fy_judge_transfer(fy_arena *arena, const fy_delivery *delivery, CURL *transfer,
                                      CURLcode result);

#endif
