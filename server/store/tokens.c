#include "server/store/tokens.h"

#include <stdlib.h>

void fy_make_token(char token[FY_TOKEN_SIZE]) {
    static const char prefix[] = "fyke_";
    unsigned char secret[(FY_TOKEN_SIZE - sizeof prefix) / 2];
    randombytes_buf(secret, sizeof secret);
    memcpy(token, prefix, sizeof prefix);
    sodium_bin2hex(token + strlen(prefix), FY_TOKEN_SIZE - strlen(prefix), secret, sizeof secret);
}

/* Under the lock: the token's own entry, or else the stalest of the few that it may take. */
static size_t place_of(const fy_token_memory *memory, const fy_digest *hash) {
    enum { CHOICES = 8 };
    size_t first = (hash->bytes[0] * 256UL + hash->bytes[1]) * CHOICES % FY_REMEMBERED_TOKENS,
           stalest = first;
    for (size_t at = first; at < first + CHOICES; at++) {
        if (fy_same_digest(&memory->entries[at].hash, hash))
            return at;
        if (memory->entries[at].checked < memory->entries[stalest].checked)
            stalest = at;
    }
    return stalest;
}

bool fy_recall_token(fy_token_memory *memory, const fy_digest *hash, double seconds, fy_caller *caller) {
    pthread_mutex_lock(&memory->lock);
    size_t at = place_of(memory, hash);
    bool known = memory->entries[at].caller.may && fy_same_digest(&memory->entries[at].hash, hash) &&
                 fy_now() - memory->entries[at].checked < seconds;
    if (known)
        *caller = memory->entries[at].caller;
    pthread_mutex_unlock(&memory->lock);
    return known;
}

bool fy_look_up_token(fy_token_memory *memory, fy_session *session, const fy_digest *hash,
                      fy_caller *caller) {
    double asked = fy_now();
    const PGresult *found =
        FY_QUERY(session, "SELECT id, role, agency FROM tokens WHERE sha256 = $1 AND revoked_at IS NULL",
                 fy_digest_text(session->problem->arena, *hash));
    if (!found)
        return false;
    *caller = (fy_caller){0};
    if (PQntuples(found)) {
        *caller = fy_operator(fy_cell(found, 0, 2));
        caller->token = strtoll(fy_cell(found, 0, 0), NULL, 10);
        caller->may = fy_role_named(fy_cell(found, 0, 1));
    }
    pthread_mutex_lock(&memory->lock);
    size_t at = place_of(memory, hash);
    /* A slow lookup must not undo a later one, or a revocation. */
    bool is_own = fy_same_digest(&memory->entries[at].hash, hash);
    if (is_own ? asked > memory->entries[at].checked : caller->may != 0) {
        memory->entries[at].hash = *hash;
        memory->entries[at].caller = *caller;
        memory->entries[at].checked = asked;
    }
    pthread_mutex_unlock(&memory->lock);
    return true;
}

void fy_forget_token(fy_token_memory *memory, int64_t id) {
    pthread_mutex_lock(&memory->lock);
    for (size_t i = 0; i < FY_REMEMBERED_TOKENS; i++) {
        if (memory->entries[i].caller.token == id) {
            memory->entries[i].caller.may = 0;
            memory->entries[i].checked = fy_now();
        }
    }
    pthread_mutex_unlock(&memory->lock);
}
