/* Receiving a request's body within the limits: JSON into memory, a file into a spool. */
#ifndef FYKE_SERVER_BODY_H
#define FYKE_SERVER_BODY_H

#include "server/http/holdings.h"

/* Starts as {claim}. */
typedef struct {
    fy_claim *claim;
    char *buffer;
    size_t capacity, received;
    bool is_upload;
} fy_body;

/* From Content-Length; 0 if there is none. */
size_t fy_declared_size(const fy_call *call);
size_t fy_body_limit(const fy_call *call);

/* These two leave any refusal in call->problem. Once there is one, pieces are counted and thrown away. */
void fy_expect_body(fy_body *body, fy_call *call);
void fy_receive_piece(fy_body *body, fy_call *call, const char *piece, size_t size);

void fy_release_body(fy_body *body);

#endif
