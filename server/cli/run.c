#include "api/analyse.h"
#include "api/json/reader.h"
#include "api/registry.h"
#include "server/cli/commands.h"

#include <errno.h>
#include <stdio.h>

enum { PIECE = 65536, MOST_BYTES = 256 << 20 };

typedef struct {
    fy_arena *arena;
    const char *path;
    FILE *file;
    int status;
} invocation;

static void answer(void *data) {
    invocation *run = data;
    fy_problem problem = {.arena = run->arena};
    fy_text body = {.arena = run->arena}, out = {.arena = run->arena};
    for (size_t got = PIECE; got == PIECE && body.size <= MOST_BYTES; body.size += got)
        got = fread(fy_text_room(&body, PIECE), 1, PIECE, run->file);
    fy_context context = {.work = {.arena = run->arena, .threads = 2},
                          .most_rows = FY_DEFAULT_ROWS,
                          .most_depth = FY_DEFAULT_DEPTH};
    const json_t *request = fy_parse_json(&problem, body.data, body.size, context.most_depth);
    if (!request || !fy_analyse(&context, &problem, run->path, request, &out)) {
        out.size = 0;
        fy_write_problem(&out, NULL, &problem);
        run->status = FY_EXIT_FAILED;
    }
    puts(fy_text_string(&out));
}

int fy_command_run(int argc, char **argv) {
    if (argc != 3 || !fy_find_endpoint(argv[1]))
        return FY_EXIT_USAGE;
    fy_arena arena = {.budget = (size_t)1 << 30};
    invocation run = {&arena, argv[1], fy_same(argv[2], "-") ? stdin : fopen(argv[2], "rb"), 0};
    if (!run.file) {
        fprintf(stderr, "fyke: cannot read %s: %s.\n", argv[2], strerror(errno));
        return FY_EXIT_USAGE;
    }
    if (!fy_within_arena(&arena, answer, &run))
        run.status = FY_EXIT_FAILED;
    fy_arena_drop(&arena);
    fclose(run.file);
    return run.status;
}
