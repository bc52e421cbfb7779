/* Entity tags and conditional requests (RFC 9110, 13.1).
 *
 * A resource that can be changed has a version: any text that names it and changes whenever a PUT or DELETE
 * changes it, such as "assessment erie 3". Its ETag has two parts, a digest of the version and a digest of
 * the answer. A write compares only the first, so that a run that ends is no conflict for someone who is
 * editing the definition. A conditional GET compares the second. */
#ifndef FYKE_SERVER_PRECONDITIONS_H
#define FYKE_SERVER_PRECONDITIONS_H

#include "server/http/call.h"

bool fy_has_preconditions(const fy_call *call);

/* For a handler that writes. Lock the resource, read its version in the same transaction, and call this
 * before the commit. `version` is NULL if there is no such resource. False with a 412.
 * The handlers of GET and PUT set call->version to the same text. */
bool fy_check_preconditions(fy_call *call, const char *version);

/* Refuses a conditional write whose handler did not check it, so that no condition is ever ignored. */
bool fy_refuse_unchecked_preconditions(fy_call *call);

/* Gives a successful answer its ETag. A conditional GET may then become a 304, or a 412 with a problem. */
void fy_tag_answer(fy_call *call, bool is_gzipped);

#endif
