/* Bearer tokens. The database holds only their hashes; each replica remembers its lookups briefly. */
#ifndef FYKE_SERVER_TOKENS_H
#define FYKE_SERVER_TOKENS_H

#include "server/digest.h"
#include "server/store/session.h"

#include <pthread.h>

enum { FY_TOKEN_SIZE = 54, FY_REMEMBERED_TOKENS = 1024 };

/* Starts with its lock initialised and the rest at zero. */
typedef struct {
    pthread_mutex_t lock;
    struct {
        fy_digest hash;
        fy_caller caller;
        double checked;
    } entries[FY_REMEMBERED_TOKENS];
} fy_token_memory;

/* 192 random bits, so a fast hash is enough. */
void fy_make_token(char token[FY_TOKEN_SIZE]);

/* Whether the token was found good within so many seconds. Never waits for the database. */
bool fy_recall_token(fy_token_memory *memory, const fy_digest *hash, double seconds, fy_caller *caller);

/* False with a problem if the database did not say. An unknown or revoked token gives a caller of zeros. */
bool fy_look_up_token(fy_token_memory *memory, fy_session *session, const fy_digest *hash, fy_caller *caller);

void fy_forget_token(fy_token_memory *memory, int64_t id);

#endif
