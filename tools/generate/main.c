#include "api/json/reader.h"
#include "tools/generate/generate.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    fy_text out;
    const char *what;
    char **arguments;
    size_t n;
} job;

_Noreturn void fy_give_up(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("generate: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    _Exit(EXIT_FAILURE);
}

static void generate(void *data) {
    job *run = data;
    if (fy_same(run->what, "openapi"))
        fy_generate_openapi(&run->out, run->arguments, run->n);
    else
        fy_give_up("usage: generate openapi FRAGMENT...");
}

int main(int argc, char **argv) {
    fy_api_init();
    fy_arena arena = {0};
    job run = {{&arena}, argv[1], argv + 2, argc > 2 ? (size_t)argc - 2 : 0};
    if (!fy_within_arena(&arena, generate, &run))
        fy_give_up("out of memory");
    if (fputs(fy_text_string(&run.out), stdout) == EOF || fflush(stdout) != 0)
        fy_give_up("cannot write the output");
    fy_arena_drop(&arena);
    return EXIT_SUCCESS;
}
