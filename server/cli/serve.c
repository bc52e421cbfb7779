#include "server/alerts/courier.h"
#include "server/alerts/quota_watch.h"
#include "server/alerts/receivers.h"
#include "server/cli/commands.h"
#include "server/http/daemon.h"
#include "server/jobs/runners.h"
#include "server/log.h"
#include "server/supervisor.h"

#include <signal.h>
#include <unistd.h>

static const double SECONDS_BETWEEN_CHORES = 1;

static void greet(const fy_listener *listener, const fy_settings *settings, const char *made_token) {
    printf("Fyke " FY_VERSION " is serving at %s\n", listener->url);
    if (made_token)
        printf("An administrator's token, good until it stops:\n  export FYKE_TOKEN=%s\n", made_token);
    printf("Try:\n  curl %s/markrecapture", listener->url);
    if (made_token || settings->admin_token)
        printf(" -H \"Authorization: Bearer %s\"", made_token ? made_token : "$FYKE_ADMIN_TOKEN");
    puts(" -d '{\"method\": \"petersen\", \"marked\": 109, \"count\": 177, \"recaptured\": 57}'");
    fflush(stdout);
}

/* An outside database may be down at the start, and is migrated when it comes up. */
static bool is_usable(fy_service *service) {
    return !service->pool || fy_is_migrated(service->pool) || fy_migrate(service->pool) != FY_UNUSABLE;
}

/* Before any other thread reads the settings. If the database is down, it stays as it was given. */
static void respell_agency(fy_service *service) {
    static fy_caller administrator;
    fy_call call;
    fy_start_local_call(&call, service, "GET", "/me");
    administrator = call.caller;
    service->settings.agency = administrator.agency;
    fy_end_call(&call);
}

static bool tend_until_signalled(fy_service *service, const sigset_t *signals) {
    struct timespec interval = fy_timespec(SECONDS_BETWEEN_CHORES);
    while (sigtimedwait(signals, NULL, &interval) < 0) {
        fy_tend_cluster(&service->cluster);
        if (!is_usable(service))
            return false;
    }
    return true;
}

static bool is_sole_user(const fy_service *service) {
    if (service->cluster.joined)
        fy_log("error",
               "Another Fyke is using %s. Stop it, name another --data-dir, or give both a --database.",
               service->cluster.folder);
    return !service->cluster.joined;
}

typedef struct {
    fy_runners *runners;
    fy_quota_watch *quota_watch;
    fy_courier *webhooks, *email;
} background;

static bool start_background(fy_service *service, background *threads) {
    const fy_settings *settings = &service->settings;
    threads->runners = fy_start_runners(service, NULL);
    threads->quota_watch = fy_start_quota_watch(service);
    threads->webhooks = settings->webhook_hosts ? fy_start_courier(service, FY_BY_WEBHOOK) : NULL;
    threads->email = settings->mail_server ? fy_start_courier(service, FY_BY_EMAIL) : NULL;
    return threads->runners && threads->quota_watch && (threads->webhooks || !settings->webhook_hosts) &&
           (threads->email || !settings->mail_server);
}

static void stop_background(const background *threads) {
    fy_stop_runners(threads->runners);
    fy_stop_quota_watch(threads->quota_watch);
    fy_stop_courier(threads->webhooks);
    fy_stop_courier(threads->email);
}

int fy_serve(fy_settings *settings, bool (*prepare)(fy_service *service)) {
    /* Blocked before any thread starts, so that only this one hears them. */
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGTERM);
    sigaddset(&signals, SIGINT);
    pthread_sigmask(SIG_BLOCK, &signals, NULL);

    /* Under systemd the greeting would put this token in the journal. */
    static char made_token[FY_TOKEN_SIZE];
    if (!settings->admin_token && !settings->no_store && !fy_is_supervised() &&
        (!settings->database || prepare)) {
        fy_make_token(made_token);
        settings->admin_token = made_token;
    }
    fy_listener listener;
    if (!fy_check_delivery_settings(settings) || !fy_listen(&listener, settings->listen))
        return FY_EXIT_FAILED;
    fy_service *service = fy_open_service(settings);
    bool sound = service && is_sole_user(service) && is_usable(service);
    if (sound)
        respell_agency(service);
    background threads = {0};
    sound =
        sound && (!service->pool || start_background(service, &threads)) && (!prepare || prepare(service));
    fy_daemon *daemon = sound ? fy_start_daemon(service, &listener) : NULL;
    if (daemon) {
        fy_log("info", "Serving at %s", listener.url);
        fy_tell_supervisor("READY=1");
        if (!fy_is_supervised())
            greet(&listener, settings, *made_token ? made_token : NULL);
        sound = tend_until_signalled(service, &signals);
        fy_log("info", "Draining.");
        fy_tell_supervisor("STOPPING=1");
        fy_drain_daemon(daemon);
    } else {
        close(listener.socket);
    }
    stop_background(&threads);
    if (daemon)
        fy_log("info", "Stopped.");
    if (service)
        fy_close_service(service);
    return daemon && sound ? 0 : FY_EXIT_FAILED;
}

static int serve(fy_arguments *arguments) {
    return fy_serve(&arguments->settings, NULL);
}

const fy_command fy_serve_command = {
    .name = "serve",
    .usage = "[FLAGS]",
    .summary = "Answer over HTTP until SIGTERM",
    .run = serve,
};
