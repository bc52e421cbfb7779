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

/* Each warning and refusal that has words, for the test that compares them with what core can emit. */
static void list_codes(fy_text *out) {
    for (const fy_method *const *each = fy_methods; *each; each++) {
        const char *endpoint = (*each)->path + 1, *name = (*each)->name;
        for (const fy_method *words = *each; words; words = words->inner.method) {
            for (const fy_warning *warning = words->warnings; warning && warning->code; warning++)
                fy_append_format(out, "%s_%s warn %s\n", endpoint, name, warning->code);
            for (const fy_refusal *refusal = words->refusals; refusal && refusal->reason; refusal++)
                fy_append_format(out, "%s_%s refuse %s\n", endpoint, name, refusal->reason);
        }
    }
}

static void generate(void *data) {
    job *run = data;
    if (fy_same(run->what, "openapi"))
        fy_generate_openapi(&run->out, run->arguments, run->n);
    else if (fy_same(run->what, "manual") && run->n == 1)
        fy_generate_manual(&run->out, run->arguments[0]);
    else if (fy_same(run->what, "prototypes") || fy_same(run->what, "definitions"))
        fy_generate_library(&run->out, fy_same(run->what, "definitions"));
    else if (fy_same(run->what, "codes"))
        list_codes(&run->out);
    else
        fy_give_up(
            "usage: generate openapi FRAGMENT... | manual /ENDPOINT | prototypes | definitions | codes");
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
