#include "server/alerts/courier.h"

#include "server/alerts/transfer.h"
#include "server/jobs/errands.h"
#include "server/log.h"

#include <stdlib.h>

/* A subscription has one transfer at a time on each replica. */
enum { MOST_TRANSFERS = 128, MOST_TO_ONE_RECEIVER = 16, MILLISECONDS_BETWEEN_POLLS = 500 };

typedef struct {
    fy_call call; /* its arena holds the rest */
    fy_delivery delivery;
    atomic_bool *stopping;
    CURL *transfer;
} parcel;

struct fy_courier {
    fy_service *service;
    fy_channel channel;
    fy_pool *pool;
    CURLM *transfers;
    pthread_t thread;
    bool has_thread;
    atomic_bool stopping;
    size_t n;
    parcel *in_hand[MOST_TRANSFERS];
};

static void drop(parcel *one) {
    fy_end_call(&one->call);
    free(one);
}

/* NULL hands it back. If the database cannot be told, the lease lapses and the alert is sent again. */
static void settle(parcel *one, const fy_delivery_outcome *outcome) {
    fy_call *call = &one->call;
    call->problem = (fy_problem){&call->arena};
    call->deadline.at = fy_now() + (double)call->service->settings.max_seconds;
    if (outcome ? fy_record_attempt(&call->session, &call->service->settings, &one->delivery, *outcome)
                : fy_hand_back_delivery(&call->session, &one->delivery))
        fy_commit(&call->session);
    drop(one);
}

static void prepare(void *data) {
    parcel *one = data;
    const fy_settings *settings = &one->call.service->settings;
    /* One more than is allowed makes up for a last attempt whose replica died. */
    if (one->delivery.attempt > settings->delivery_attempts + 1)
        fy_fail(&one->call.problem, 503, "Fyke or its database stopped during the last attempts.");
    else
        one->transfer = fy_prepare_transfer(&one->call.problem, settings, &one->delivery, one->stopping);
}

static void send_off(fy_courier *self, parcel *one) {
    const fy_problem *problem = &one->call.problem;
    if (fy_within_call(&one->call, prepare, one) && one->transfer &&
        curl_multi_add_handle(self->transfers, one->transfer) == CURLM_OK)
        self->in_hand[self->n++] = one;
    else
        settle(one, &(fy_delivery_outcome){problem->listed   ? problem->faults[0].detail
                                           : problem->status ? problem->detail
                                                             : "Fyke was out of memory."});
}

static bool claim(const fy_courier *self, parcel *one) {
    fy_text subscriptions = {&one->call.arena}, receivers = {&one->call.arena};
    for (size_t i = 0; i < self->n; i++) {
        const fy_delivery *delivery = &self->in_hand[i]->delivery;
        size_t alike = 0;
        for (size_t j = 0; j <= i; j++)
            alike += fy_same(self->in_hand[j]->delivery.receiver, delivery->receiver);
        fy_append_format(&subscriptions, "%s ", delivery->subscription);
        if (alike == MOST_TO_ONE_RECEIVER)
            fy_append_format(&receivers, "%s ", delivery->receiver);
    }
    return fy_claim_delivery(&one->call.session, &self->service->settings, self->channel,
                             fy_text_string(&subscriptions), fy_text_string(&receivers), &one->delivery) &&
           fy_commit(&one->call.session);
}

static bool take_one(fy_courier *self) {
    size_t most = self->channel == FY_BY_EMAIL ? 1 : MOST_TRANSFERS;
    parcel *one = self->n < most && fy_may_take_work(self->service) ? calloc(1, sizeof *one) : NULL;
    if (!one)
        return false;
    fy_start_errand(&one->call, self->service, self->pool);
    one->stopping = &self->stopping;
    bool claimed = claim(self, one);
    if (claimed && one->delivery.alert)
        send_off(self, one);
    else
        drop(one);
    return claimed;
}

static parcel *let_go(fy_courier *self, CURL *transfer) {
    size_t at = 0;
    while (self->in_hand[at]->transfer != transfer)
        at++;
    parcel *one = self->in_hand[at];
    self->in_hand[at] = self->in_hand[--self->n];
    curl_multi_remove_handle(self->transfers, transfer);
    return one;
}

static bool settle_those_ended(fy_courier *self) {
    size_t before = self->n;
    for (const CURLMsg *news = NULL; (news = curl_multi_info_read(self->transfers, &(int){0}));) {
        CURLcode result = news->data.result;
        parcel *one = let_go(self, news->easy_handle);
        fy_delivery_outcome outcome =
            fy_judge_transfer(&one->call.arena, &one->delivery, one->transfer, result);
        settle(one, outcome.error && self->stopping ? NULL : &outcome);
    }
    return self->n < before;
}

static void *deliver(void *data) {
    fy_courier *self = data;
    for (double next_look = 0; !self->stopping;) {
        if (fy_now() >= next_look && !take_one(self))
            next_look = fy_now() + MILLISECONDS_BETWEEN_POLLS / 1000.0;
        curl_multi_perform(self->transfers, &(int){0});
        if (settle_those_ended(self))
            next_look = 0;
        if (fy_now() < next_look)
            curl_multi_poll(self->transfers, NULL, 0, MILLISECONDS_BETWEEN_POLLS, NULL);
    }
    while (self->n)
        settle(let_go(self, self->in_hand[0]->transfer), NULL);
    return NULL;
}

fy_courier *fy_start_courier(fy_service *service, fy_channel channel) {
    fy_courier *self = calloc(1, sizeof *self);
    if (self && curl_global_init(CURL_GLOBAL_DEFAULT) == CURLE_OK) {
        self->service = service;
        self->channel = channel;
        self->pool = fy_open_errands_pool(service, 1);
        self->transfers = curl_multi_init();
        self->has_thread =
            self->pool && self->transfers && !pthread_create(&self->thread, NULL, deliver, self);
        if (self->has_thread)
            return self;
    }
    fy_log("error", "The thread that delivers alerts cannot be started. Raise the system's limits.");
    fy_stop_courier(self);
    return NULL;
}

void fy_stop_courier(fy_courier *courier) {
    if (!courier)
        return;
    courier->stopping = true;
    if (courier->has_thread) {
        curl_multi_wakeup(courier->transfers);
        pthread_join(courier->thread, NULL);
    }
    curl_multi_cleanup(courier->transfers);
    curl_global_cleanup();
    fy_close_pool(courier->pool);
    free(courier);
}
