#include "server/alerts/receivers.h"

#include "api/json/writer.h"
#include "core/base/list.h"
#include "server/log.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>
#include <unistd.h>

#define DIGITS "0123456789"
#define LETTERS_AND_DIGITS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ" DIGITS
#define IN_A_HOST LETTERS_AND_DIGITS ".-_"

enum { LONGEST_URL = 2000, LONGEST_ADDRESS = 254, LAST_PORT = 65535 };

typedef FY_LIST(const char *) words;

static words split(fy_arena *arena, const char *list) {
    words found = {0};
    while (list && *(list += strspn(list, ", "))) {
        size_t size = strcspn(list, ", ");
        FY_APPEND(arena, found) = fy_copy_text(arena, list, size);
        list += size;
    }
    return found;
}

static bool has_only(const char *text, const char *allowed) {
    return text[strspn(text, allowed)] == '\0';
}

/* In lower case, with no default port. NULL unless the URL is http or https, a host, perhaps a port, and then
 * a path or query. That leaves no room for a user's name, an escape or a backslash, by which libcurl could
 * read another host there than we do. */
static const char *origin_of(fy_arena *arena, const char *url) {
    bool is_secure = strncasecmp(url, "https://", strlen("https://")) == 0;
    if (!is_secure && strncasecmp(url, "http://", strlen("http://")) != 0)
        return NULL;
    const char *host = strchr(url, '/') + 2, *end = host + strspn(host, IN_A_HOST);
    if (*host == '[') {
        end = host + 1 + strspn(host + 1, DIGITS "abcdefABCDEF:.");
        if (*end++ != ']')
            return NULL;
    }
    char *origin = fy_copy_text(arena, url, (size_t)(end - url));
    for (char *letter = origin; *letter; letter++)
        *letter = (char)tolower((unsigned char)*letter);
    long usual_port = is_secure ? 443 : 80, port = *end == ':' ? strtol(end + 1, NULL, 10) : usual_port;
    const char *rest = *end == ':' ? end + 1 + strspn(end + 1, DIGITS) : end;
    if (end == host || port < 1 || port > LAST_PORT || (*rest && *rest != '/' && *rest != '?') ||
        !has_only(rest, LETTERS_AND_DIGITS "-._~%!$&'()*+,;=:@/?[]"))
        return NULL;
    return port == usual_port ? origin : fy_format(arena, "%s:%ld", origin, port);
}

/* A host alone means https. NULL for an entry that has more than an origin. */
static const char *listed_origin(fy_arena *arena, const char *entry) {
    const char *url = strstr(entry, "://") ? entry : fy_format(arena, "https://%s", entry);
    return strpbrk(strstr(url, "://") + strlen("://"), "/?") ? NULL : origin_of(arena, url);
}

const char *fy_permit_url(fy_problem *problem, const fy_settings *settings, const char *url) {
    fy_arena *arena = problem->arena;
    const char *origin = strlen(url) <= LONGEST_URL ? origin_of(arena, url) : NULL;
    words listed = split(arena, settings->webhook_hosts);
    for (size_t i = 0; i < listed.n; i++)
        if (fy_same(listed_origin(arena, listed.rows[i]), origin))
            return origin;
    if (origin)
        fy_fault_at(problem, "/url", FY_OUT_OF_RANGE,
                    "This Fyke may not post to %s. Ask its operator to add that to --webhook-hosts.",
                    fy_excerpt(arena, origin));
    else
        fy_fault_at(
            problem, "/url", FY_OUT_OF_RANGE,
            "url must be an address such as https://hooks.example.org/fyke, of up to %d bytes, with no "
            "user name, space or #.",
            LONGEST_URL);
    return NULL;
}

/* NULL unless it is one plain address. It has no % or !, by which a mail server would pass it on to another
 * domain. */
static const char *domain_of(const char *address) {
    const char *at = address + strspn(address, LETTERS_AND_DIGITS ".-_+'");
    bool is_plain = isalnum((unsigned char)*address) && *at == '@' && at[1] && has_only(at + 1, IN_A_HOST);
    return is_plain && strlen(address) <= LONGEST_ADDRESS ? at + 1 : NULL;
}

bool fy_permit_email(fy_problem *problem, const fy_settings *settings, const char *address) {
    const char *domain = domain_of(address);
    if (!domain)
        return fy_fault_at(problem, "/email", FY_OUT_OF_RANGE,
                           "email must be one plain address, such as walleye-chair@example.org.");
    if (!settings->mail_server)
        return fy_fault_at(problem, "/email", FY_OUT_OF_RANGE,
                           "This Fyke sends no email. Ask its operator to set --mail-server.");
    words listed = split(problem->arena, settings->mail_domains);
    for (size_t i = 0; i < listed.n; i++)
        if (strcasecmp(listed.rows[i], domain) == 0)
            return true;
    return fy_fault_at(problem, "/email", FY_OUT_OF_RANGE,
                       "This Fyke may not write to %s. Ask its operator to add that to --mail-domains.",
                       fy_excerpt(problem->arena, domain));
}

void fy_write_receivers(fy_text *out, const fy_settings *settings) {
    words hosts = split(out->arena, settings->webhook_hosts),
          domains = split(out->arena, settings->mail_domains);
    fy_open_array(out, "webhook_hosts");
    for (size_t i = 0; i < hosts.n; i++)
        fy_write_string(out, NULL, listed_origin(out->arena, hosts.rows[i]));
    fy_close_array(out);
    fy_open_array(out, "mail_domains");
    for (size_t i = 0; i < domains.n; i++)
        fy_write_string(out, NULL, domains.rows[i]);
    fy_close_array(out);
}

static const char *fault_in_mail_settings(const fy_settings *settings) {
    const char *server = settings->mail_server;
    if (!fy_same(settings->mail_tls, "required") && !fy_same(settings->mail_tls, "none"))
        return "--mail-tls must be required or none.";
    if (!server && !settings->mail_from && !settings->mail_domains)
        return NULL;
    if (!server || !settings->mail_from || !settings->mail_domains)
        return "Email needs all of --mail-server, --mail-from and --mail-domains.";
    if ((strncmp(server, "smtp://", strlen("smtp://")) != 0 &&
         strncmp(server, "smtps://", strlen("smtps://")) != 0) ||
        strchr(server, '@'))
        return "--mail-server must be such as smtp://mail.example.org:587 or smtps://mail.example.org. To "
               "log "
               "in, set --mail-user and FYKE_MAIL_PASSWORD.";
    if (!domain_of(settings->mail_from))
        return "--mail-from must be one plain address, such as fyke@example.org.";
    if (!has_only(settings->mail_domains, IN_A_HOST ", "))
        return "--mail-domains must be whole domains with commas between, such as "
               "example.org,dnr.example.gov.";
    return NULL;
}

static const char *fault_in_settings(fy_arena *arena, const fy_settings *settings) {
    words hosts = split(arena, settings->webhook_hosts);
    for (size_t i = 0; i < hosts.n; i++)
        if (!listed_origin(arena, hosts.rows[i]))
            return "--webhook-hosts must be hosts with commas between and no path, such as "
                   "hooks.example.org,http://10.0.0.5:9000.";
    if (settings->public_url &&
        (!origin_of(arena, settings->public_url) || strchr(settings->public_url, '?')))
        return "--public-url must be such as https://fyke.example.org.";
    if (settings->delivery_ca_file && access(settings->delivery_ca_file, R_OK) != 0)
        return "--delivery-ca-file must be a file that Fyke can read.";
    return fault_in_mail_settings(settings);
}

bool fy_check_delivery_settings(const fy_settings *settings) {
    fy_arena arena = {0};
    const char *fault = fault_in_settings(&arena, settings);
    if (fault)
        fy_log("error", "%s", fault);
    fy_arena_drop(&arena);
    return !fault;
}
