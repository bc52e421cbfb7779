/* The API's store, over the schema's views. */
#ifndef FYKE_SERVER_RECORDS_H
#define FYKE_SERVER_RECORDS_H

#include "api/records/store.h"
#include "server/store/session.h"

/* It lives in the session's arena, and does not touch the database until it is asked something. */
fy_store *fy_store_of(fy_session *session);

#endif
