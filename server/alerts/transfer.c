#include "server/alerts/transfer.h"

#include "api/context.h"
#include "server/alerts/messages.h"
#include "server/alerts/receivers.h"

enum { HTTP_GONE = 410 };

static void free_transfer(void *transfer) {
    curl_easy_cleanup(transfer);
}

static void free_list(void *list) {
    curl_slist_free_all(list);
}

static struct curl_slist *list_of(fy_arena *arena, const char *const *texts, size_t n) {
    struct curl_slist *list = NULL;
    for (size_t i = 0; i < n; i++) {
        struct curl_slist *longer = curl_slist_append(list, texts[i]);
        if (!longer) {
            curl_slist_free_all(list);
            fy_arena_exhaust(arena);
        }
        list = longer;
    }
    fy_defer(arena, free_list, list);
    return list;
}

/* The status is the whole answer, so the first byte of a body ends the transfer. */
static size_t refuse_body(const char *bytes, size_t size, size_t count, void *data) {
    (void)bytes, (void)size, (void)count, (void)data;
    return 0;
}

static size_t read_text(char *buffer, size_t size, size_t count, void *data) {
    const char **rest = data;
    size_t length = strnlen(*rest, size * count);
    memcpy(buffer, *rest, length);
    *rest += length;
    return length;
}

static int is_stopping(void *stopping, curl_off_t to_receive, curl_off_t received, curl_off_t to_send,
                       curl_off_t sent) {
    (void)to_receive, (void)received, (void)to_send, (void)sent;
    return *(const atomic_bool *)stopping;
}

#define SET(option, value) (curl_easy_setopt(transfer, CURLOPT_##option, value) == CURLE_OK)

/* QUICK_EXIT keeps a slow lookup of a name from holding the thread past the time limit. Ubuntu 22.04's
 * libcurl has neither option. */
static bool set_by_version(CURL *transfer) {
#if CURL_AT_LEAST_VERSION(7, 87, 0)
    return SET(PROTOCOLS_STR, "http,https,smtp,smtps") && SET(QUICK_EXIT, 1L);
#else
    return SET(PROTOCOLS, (long)(CURLPROTO_HTTP | CURLPROTO_HTTPS | CURLPROTO_SMTP | CURLPROTO_SMTPS));
#endif
}

/* An empty proxy overrules the environment's. */
static bool set_limits(CURL *transfer, const fy_settings *settings, atomic_bool *stopping) {
    return SET(PROXY, "") && SET(FOLLOWLOCATION, 0L) && SET(NOSIGNAL, 1L) && set_by_version(transfer) &&
           SET(FORBID_REUSE, 1L) && SET(TIMEOUT, (long)settings->delivery_seconds) &&
           SET(WRITEFUNCTION, refuse_body) && SET(NOPROGRESS, 0L) && SET(XFERINFOFUNCTION, is_stopping) &&
           SET(XFERINFODATA, (void *)stopping) &&
           (!settings->delivery_ca_file || SET(CAINFO, settings->delivery_ca_file));
}

static bool set_webhook(fy_arena *arena, CURL *transfer, const fy_delivery *delivery) {
    fy_webhook webhook = fy_webhook_of(arena, delivery);
    return SET(URL, delivery->url) && SET(USERAGENT, "Fyke/" FY_VERSION) &&
           SET(HTTPHEADER, list_of(arena, webhook.headers, FY_WEBHOOK_HEADERS)) &&
           SET(POSTFIELDS, webhook.body);
}

static bool set_email(fy_arena *arena, CURL *transfer, const fy_settings *settings,
                      const fy_delivery *delivery) {
    const char *email = fy_email_of(arena, settings, delivery);
    return SET(URL, settings->mail_server) &&
           SET(SERVER_RESPONSE_TIMEOUT, (long)settings->delivery_seconds) &&
           SET(USE_SSL, (long)(fy_same(settings->mail_tls, "none") ? CURLUSESSL_NONE : CURLUSESSL_ALL)) &&
           SET(USERNAME, settings->mail_user) && SET(PASSWORD, settings->mail_password) &&
           SET(MAIL_FROM, settings->mail_from) && SET(MAIL_RCPT, list_of(arena, &delivery->email, 1)) &&
           SET(UPLOAD, 1L) && SET(READFUNCTION, read_text) &&
           SET(READDATA, fy_copy(arena, &email, 1, sizeof email));
}

CURL *fy_prepare_transfer(fy_problem *problem, const fy_settings *settings, const fy_delivery *delivery,
                          atomic_bool *stopping) {
    fy_arena *arena = problem->arena;
    if (delivery->url ? !fy_permit_url(problem, settings, delivery->url)
                      : !fy_permit_email(problem, settings, delivery->email))
        return NULL;
    CURL *transfer = curl_easy_init();
    fy_defer(arena, free_transfer, transfer);
    if (transfer && set_limits(transfer, settings, stopping) &&
        (delivery->url ? set_webhook(arena, transfer, delivery)
                       : set_email(arena, transfer, settings, delivery)))
        return transfer;
    fy_fail(problem, 503, "Fyke's libcurl cannot make this kind of transfer. Tell its operator.");
    return NULL;
}

static const char *failure_in_words(fy_arena *arena, const char *who, CURLcode result) {
    switch (result) {
    case CURLE_COULDNT_RESOLVE_HOST:
        return fy_format(arena, "%s's name could not be looked up.", who);
    case CURLE_COULDNT_CONNECT:
        return fy_format(arena, "%s could not be reached.", who);
    case CURLE_OPERATION_TIMEDOUT:
        return fy_format(arena, "%s did not answer in time.", who);
    case CURLE_PEER_FAILED_VERIFICATION:
        return fy_format(arena, "%s's certificate is not trusted. See --delivery-ca-file.", who);
    case CURLE_USE_SSL_FAILED:
        return fy_format(arena, "%s does not offer STARTTLS. See --mail-tls.", who);
    case CURLE_LOGIN_DENIED:
        return fy_format(arena, "%s refused the login. See --mail-user.", who);
    default:
        return fy_format(arena, "%s did not take it: %s.", who, curl_easy_strerror(result));
    }
}

fy_delivery_outcome fy_judge_transfer(fy_arena *arena, const fy_delivery *delivery, CURL *transfer,
                                      CURLcode result) {
    long status = 0;
    curl_off_t retry_after = 0;
    curl_easy_getinfo(transfer, CURLINFO_RESPONSE_CODE, &status);
    curl_easy_getinfo(transfer, CURLINFO_RETRY_AFTER, &retry_after);
    if (delivery->url ? status / 100 == 2 : result == CURLE_OK)
        return (fy_delivery_outcome){0};
    const char *who = delivery->url ? "The receiver" : "The mail server";
    if (delivery->url ? status < 300 : status < 400 || result == CURLE_LOGIN_DENIED)
        return (fy_delivery_outcome){failure_in_words(arena, who, result)};
    return (fy_delivery_outcome){
        fy_format(arena, "%s answered %ld.%s", who, status,
                  status < 400 ? " Fyke follows no redirect: subscribe with the new address." : ""),
        (double)retry_after, delivery->url && status == HTTP_GONE};
}
