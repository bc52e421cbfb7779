/* A method's example for the manual: the command, and the answer that it really gets. */
#include "api/analyse.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "tools/generate/generate.h"

#include <stdlib.h>

enum { WIDTH = 108, ROWS_SHOWN = 2 };

typedef struct {
    fy_text *out;
    bool abridge;
} printer;

/* Four digits, so that no machine's last bits show. Rounding twice settles exact ties one way. */
static double rounded(fy_arena *arena, double value) {
    if (fabs(value) < 1e-10)
        return 0;
    double settled = strtod(fy_format(arena, "%.9g", value), NULL);
    return fy_is_whole(settled) && fabs(settled) < 1e6 ? settled
                                                       : strtod(fy_format(arena, "%.4g", settled), NULL);
}

static size_t column(const fy_text *out) {
    size_t start = out->size;
    while (start > 0 && out->data[start - 1] != '\n')
        start--;
    return out->size - start;
}

static void print(printer to, json_t *value, bool may_break);

/* Short members share a line; a member that is itself broken has its lines to itself. */
static void print_member(printer to, const char *key, json_t *value, bool is_first, int indent,
                         bool *was_broken) {
    fy_text flat = {.arena = to.out->arena};
    const char *label = key ? fy_format(flat.arena, "\"%s\": ", key) : "";
    print((printer){&flat, to.abridge}, value, false);
    size_t width = strlen(label) + flat.size;
    if (!is_first && indent && (*was_broken || column(to.out) + 2 + width > WIDTH))
        fy_append_format(to.out, ",\n%*s", indent, "");
    else if (!is_first)
        fy_append(to.out, ", ");
    fy_append(to.out, label);
    *was_broken = indent && (size_t)indent + width > WIDTH && (json_is_object(value) || json_is_array(value));
    if (*was_broken)
        print(to, value, true);
    else
        fy_append(to.out, fy_text_string(&flat));
}

static int indent_of_line(const fy_text *out) {
    const char *line = out->data + out->size - column(out);
    int spaces = 0;
    while ((size_t)spaces < column(out) && line[spaces] == ' ')
        spaces++;
    return spaces;
}

static void print(printer to, json_t *value, bool may_break) {
    if (!json_is_object(value) && !json_is_array(value)) {
        if (to.abridge && json_is_number(value))
            value = json_real(rounded(to.out->arena, json_number_value(value)));
        fy_append(to.out, fy_json_text(to.out->arena, value));
        return;
    }
    int indent = may_break ? indent_of_line(to.out) + 2 : 0;
    fy_append_char(to.out, json_is_object(value) ? '{' : '[');
    if (may_break)
        fy_append_format(to.out, "\n%*s", indent, "");
    const char *key = NULL;
    json_t *member = NULL;
    size_t i = 0;
    bool was_broken = false;
    json_object_foreach (value, key, member)
        print_member(to, key, member, i++ == 0, indent, &was_broken);
    json_array_foreach (value, i, member) {
        bool is_long = i == 1 && was_broken;
        if (to.abridge && (i == ROWS_SHOWN || is_long)) {
            fy_append_format(to.out, ", … %zu more", json_array_size(value) - i);
            break;
        }
        print_member(to, NULL, member, i == 0, indent, &was_broken);
    }
    fy_append_char(to.out, json_is_object(value) ? '}' : ']');
}

static json_t *answer_to(fy_arena *arena, const fy_method *method, const json_t *request) {
    fy_context context = {
        .work = {.arena = arena}, .most_rows = FY_DEFAULT_ROWS, .most_depth = FY_DEFAULT_DEPTH};
    fy_problem problem = {.arena = arena};
    fy_text text = {.arena = arena};
    if (!request || !fy_analyse(&context, &problem, method->path, request, &text))
        fy_give_up("the example of %s %s does not work", method->path, method->name);
    json_t *answer = fy_reread_json(fy_text_string(&text));
    return json_pack("{sOsO}", "result", json_object_get(answer, "result"), "warnings",
                     json_object_get(answer, "warnings"));
}

void fy_write_sample(fy_text *out, const fy_method *method) {
    json_t *request = fy_reread_json(method->example), *answer = answer_to(out->arena, method, request);
    fy_text body = {.arena = out->arena};
    fy_append(&body, "'");
    print((printer){&body, false}, request, true);
    if (strchr(fy_text_string(&body) + 1, '\''))
        fy_give_up("the example of %s %s has an apostrophe, which ends a shell string", method->path,
                   method->name);
    fy_append_format(out,
                     "```sh\ncurl localhost:8080%s -H 'Content-Type: application/json' -d %s'\n```\n\n```\n",
                     method->path, fy_text_string(&body));
    print((printer){out, true}, answer, true);
    fy_append(out, "\n```\n");
}
