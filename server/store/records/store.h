/* The API's store, over the schema's views and the cache. */
#ifndef FYKE_SERVER_STORE_RECORDS_STORE_H
#define FYKE_SERVER_STORE_RECORDS_STORE_H

#include "server/store/records/scan.h"

/* It lives in the session's arena, and does not touch the database until it is asked something. */
fy_store *fy_store_of(fy_session *session, fy_cache *cache);

/* The same, with only the code lists and these files, given as an array for SQL. The list is not cached, so
 * it may hold a file that is not yet committed. */
fy_store *fy_store_of_files(fy_session *session, fy_cache *cache, const char *ids);

/* For those who add records up or list them, and need not hold them all. The question's files are of the last
 * call of the store's `files`. */
bool fy_scan_store(fy_store *store, const fy_scan *scan);

#endif
