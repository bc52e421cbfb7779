#include "server/alerts/messages.h"

#include "api/json/reader.h"
#include "server/http/call.h"
#include "server/report/words.h"

#include <sodium.h>

static const char SECRET_PREFIX[] = "whsec_";

/* The last two make lines of at most 76 characters. */
enum { SECRET_BYTES = 32, BYTES_IN_A_WORD = 39, BYTES_IN_A_LINE = 57 };

static const char *base64(fy_arena *arena, const void *bytes, size_t size) {
    size_t room = sodium_base64_encoded_len(size, sodium_base64_VARIANT_ORIGINAL);
    return sodium_bin2base64(fy_alloc(arena, room, 1), room, bytes, size, sodium_base64_VARIANT_ORIGINAL);
}

const char *fy_make_webhook_secret(fy_arena *arena) {
    unsigned char key[SECRET_BYTES];
    randombytes_buf(key, sizeof key);
    return fy_format(arena, "%s%s", SECRET_PREFIX, base64(arena, key, sizeof key));
}

static const char *signature_of(fy_arena *arena, const char *secret, const char *content) {
    unsigned char key[SECRET_BYTES] = {0}, signature[crypto_auth_hmacsha256_BYTES];
    secret += strlen(SECRET_PREFIX);
    sodium_base642bin(key, sizeof key, secret, strlen(secret), NULL, NULL, NULL,
                      sodium_base64_VARIANT_ORIGINAL);
    crypto_auth_hmacsha256(signature, (const unsigned char *)content, strlen(content), key);
    return base64(arena, signature, sizeof signature);
}

fy_webhook fy_webhook_of(fy_arena *arena, const fy_delivery *delivery) {
    const json_t *alert = fy_reread_json(delivery->alert);
    const char *now = fy_format(arena, "%lld", (long long)time(NULL)),
               *body = fy_format(arena, "{\"type\":\"alert.%s\",\"timestamp\":\"%s\",\"data\":%s}",
                                 fy_text_at(alert, "kind"), fy_text_at(alert, "at"), delivery->alert),
               *content = fy_format(arena, "%s.%s.%s", delivery->message_id, now, body);
    return (fy_webhook){
        {"Content-Type: application/json", fy_format(arena, "webhook-id: %s", delivery->message_id),
         fy_format(arena, "webhook-timestamp: %s", now),
         fy_format(arena, "webhook-signature: v1,%s", signature_of(arena, delivery->secret, content))},
        body};
}

static const char *subject_of(fy_arena *arena, const json_t *alert) {
    static const char *const phrases[][2] = {{"failed", "a run failed"},
                                             {"moved", "the result has moved"},
                                             {"doubted", "a new serious warning"},
                                             {"stale", "the records are old"},
                                             {"quota_used", "landings are near or over the quota"}};
    for (size_t i = 0; i < sizeof phrases / sizeof *phrases; i++)
        if (fy_same(phrases[i][0], fy_text_at(alert, "kind")))
            return fy_format(arena, "[Fyke] %s: %s", fy_text_at(alert, "assessment"), phrases[i][1]);
    return "[Fyke] A test";
}

/* Anything but printable ASCII goes as RFC 2047's encoded words, of whole characters, so that no name can end
 * the header or be read as such a word itself. */
static void append_header_text(fy_text *out, const char *text) {
    const char *end = text;
    while (*end >= ' ' && *end <= '~')
        end++;
    if (!*end && !strstr(text, "=?")) {
        fy_append_format(out, " %s\r\n", text);
        return;
    }
    while (*text) {
        size_t size = strnlen(text, BYTES_IN_A_WORD);
        while (((unsigned char)text[size] & 0xC0) == 0x80)
            size--;
        fy_append_format(out, " =?UTF-8?B?%s?=\r\n", base64(out->arena, text, size));
        text += size;
    }
}

static const char *body_of(fy_arena *arena, const fy_settings *settings, const fy_delivery *delivery,
                           const json_t *alert) {
    const char *name = fy_text_at(alert, "assessment"), *title = fy_text_at(alert, "title"),
               *page = settings->public_url;
    fy_text body = {arena};
    fy_append_format(&body, "%s\r\n\r\n", fy_text_at(alert, "message"));
    if (name)
        fy_append_format(&body, "Assessment: %s\r\n",
                         title ? fy_format(arena, "%s (%s)", title, name) : name);
    if (fy_member(alert, "run"))
        fy_append_format(&body, "Run: %.0f\r\n", fy_number_at(alert, "run"));
    fy_append_format(&body, "Raised: %s\r\n", fy_time_in_words(arena, fy_text_at(alert, "at")));
    if (fy_member(alert, "cleared_at"))
        fy_append_format(&body, "Cleared: %s\r\n", fy_time_in_words(arena, fy_text_at(alert, "cleared_at")));
    if (page && name)
        fy_append_format(&body, "%s%s#/alerts?assessment=%s\r\n", page,
                         page[strlen(page) - 1] == '/' ? "" : "/", fy_url_encoded(arena, name));
    fy_append_format(&body, "\r\nTo stop these emails, delete subscription %s on Fyke's Alerts screen.\r\n",
                     delivery->subscription);
    return fy_text_string(&body);
}

const char *fy_email_of(fy_arena *arena, const fy_settings *settings, const fy_delivery *delivery) {
    const json_t *alert = fy_reread_json(delivery->alert);
    char date[sizeof "Sat, 01 Jan 2000 00:00:00 +0000"];
    strftime(date, sizeof date, "%a, %d %b %Y %H:%M:%S +0000",
             gmtime_r(&(time_t){time(NULL)}, &(struct tm){0}));
    fy_text email = {arena};
    fy_append_format(
        &email,
        "Date: %s\r\nFrom: Fyke <%s>\r\nTo: <%s>\r\nMessage-ID: <%s%s>\r\n"
        "Auto-Submitted: auto-generated\r\nMIME-Version: 1.0\r\n"
        "Content-Type: text/plain; charset=utf-8\r\nContent-Transfer-Encoding: base64\r\nSubject:",
        date, settings->mail_from, delivery->email, delivery->message_id, strchr(settings->mail_from, '@'));
    append_header_text(&email, subject_of(arena, alert));
    fy_append(&email, "\r\n");
    for (const char *rest = body_of(arena, settings, delivery, alert); *rest;) {
        size_t size = strnlen(rest, BYTES_IN_A_LINE);
        fy_append_format(&email, "%s\r\n", base64(arena, rest, size));
        rest += size;
    }
    return fy_text_string(&email);
}
