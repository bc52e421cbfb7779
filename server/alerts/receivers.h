/* Where the operator lets alerts go. It is checked on subscribing, and again before each attempt. */
#ifndef FYKE_SERVER_ALERTS_RECEIVERS_H
#define FYKE_SERVER_ALERTS_RECEIVERS_H

#include "api/problem.h"
#include "server/settings.h"

#include <jansson.h>

/* The receiver of every email. */
#define FY_MAIL_RECEIVER "mail"

/* False, with a line in the log, if the settings of delivery cannot work. */
bool fy_check_delivery_settings(const fy_settings *settings);

/* The URL's origin, as in "https://hooks.example.org". NULL with a fault unless it is listed. */
const char *fy_permit_url(fy_problem *problem, const fy_settings *settings, const char *url);

/* False with a fault unless it is one plain address, in a domain that is listed. */
bool fy_permit_email(fy_problem *problem, const fy_settings *settings, const char *address);

/* The members webhook_hosts and mail_domains. */
void fy_write_receivers(fy_text *out, const fy_settings *settings);

#endif
