/* libfyke's structs and functions for each method. */
#include "api/library/layout.h"
#include "tools/generate/generate.h"

enum { WIDTH = 108 };

typedef struct {
    fy_text *out;
    const char *name; /* such as catchcurve_regression */
    bool define;      /* the source, and not the header */
} emitter;

typedef struct {
    const fy_shape *shape;
    fy_head head;
    const char *type;
    const char *prefix; /* of its tables' and objects' types */
    const char *path;   /* from the request */
} structure;

/* A word of C or C++ gains an underscore. */
static const char *member_name(fy_arena *arena, const char *name) {
    static const char reserved[] =
        " auto case catch class const default delete double float int long new "
        "operator private public register return short signed switch this try union ";
    return strstr(reserved, fy_format(arena, " %s ", name)) ? fy_format(arena, "%s_", name) : name;
}

static void write_comment(fy_text *out, int indent, const char *words) {
    size_t start = out->size;
    fy_append_format(out, "%*s/*", indent, "");
    for (size_t length = 0; *words; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        if (out->size - start + length > WIDTH) {
            start = out->size + 1;
            fy_append_format(out, "\n%*s *", indent, "");
        }
        fy_append_format(out, " %.*s", (int)length, words);
    }
    fy_append(out, " */\n");
}

static structure part_of(fy_arena *arena, const structure *whole, const fy_slot *slot) {
    const char *type = fy_format(arena, "%s_%s", whole->prefix, slot->name);
    return (structure){&slot->field->shape, whole->head == FY_NO_HEAD ? FY_NO_HEAD : FY_ROW_HEAD, type, type,
                       fy_format(arena, "%s%s%s", whole->path, *whole->path ? "/" : "", slot->name)};
}

static void write_member(fy_text *out, const structure *whole, const fy_slot *slot) {
    fy_arena *arena = out->arena;
    const fy_field *field = slot->field;
    fy_text words = {.arena = arena};
    fy_append(&words, field->doc);
    if (field->kind == FY_OPTION)
        fy_append_format(&words, " One of %s.",
                         fy_list_names(arena, field->choices.names, field->choices.n, "or"));
    if (whole->head != FY_NO_HEAD && field->required && !field->unless)
        fy_append(&words, " Required.");
    if (field->fallback)
        fy_append_format(&words, " Default: %s.", field->fallback);
    write_comment(out, 4, fy_text_string(&words));

    const char *name = member_name(arena, slot->name), *part = part_of(arena, whole, slot).type;
    if (field->kind == FY_ROWS)
        fy_append_format(out, "    struct { const %s *rows; size_t n; } %s;\n", part, name);
    else if (field->kind == FY_OBJECT)
        fy_append_format(out, "    const %s *%s;\n", part, name);
    else
        fy_append_format(out, "    %s%s;\n",
                         fy_public_kind_of(fy_lists_options(field) ? FY_STRINGS : field->kind).type, name);
}

static void declare_struct(fy_text *out, const structure *it, const fy_layout *layout) {
    fy_append(out, "\ntypedef struct {\n");
    if (it->head != FY_NO_HEAD)
        fy_append(out, "    unsigned long long seal; /* Set by _new(). */\n");
    if (it->head == FY_REQUEST_HEAD)
        fy_append(out, "    double confidence; /* Coverage of the limits. */\n    fyke_units units;\n");
    for (size_t i = 0; i < layout->slots.n; i++)
        write_member(out, it, &layout->slots.rows[i]);
    fy_append_format(out, "} %s;\n", it->type);
    if (it->head != FY_NO_HEAD)
        fy_append_format(out, "%s %s_new(void);\n", it->type, it->type);
}

static void define_struct(const emitter *to, const structure *it, const fy_layout *layout) {
    fy_append_format(to->out, "_Static_assert(sizeof(%s) == %zu", it->type, layout->size);
    for (size_t i = 0; i < layout->slots.n; i++)
        fy_append_format(to->out, "\n    && offsetof(%s, %s) == %zu", it->type,
                         member_name(to->out->arena, layout->slots.rows[i].name), layout->at[i]);
    fy_append(to->out, ", \"api/library/layout.c disagrees with the compiler\");\n");
    if (it->head != FY_NO_HEAD)
        fy_append_format(to->out,
                         "%s %s_new(void) {\n    %s value;\n"
                         "    fy_library_new(&fy_method_%s, \"%s\", &value);\n    return value;\n}\n",
                         it->type, it->type, it->type, to->name, it->path);
}

static void write_struct(const emitter *to, const structure *it) {
    fy_layout layout;
    fy_lay_out(it->shape, it->head, &layout);
    for (size_t i = 0; i < layout.slots.n; i++) {
        structure part = part_of(to->out->arena, it, &layout.slots.rows[i]);
        if (part.shape->fields)
            write_struct(to, &part);
    }
    if (to->define)
        define_struct(to, it, &layout);
    else
        declare_struct(to->out, it, &layout);
}

static unsigned latest_edition(const fy_method *method) {
    unsigned latest = 1;
    for (const fy_shape *const *shape = (const fy_shape *[]){&method->request, &method->result, NULL}; *shape;
         shape++) {
        fy_slots slots;
        fy_open_shape(*shape, &slots);
        for (size_t i = 0; i < slots.n; i++)
            latest = slots.rows[i].field->edition > latest ? slots.rows[i].field->edition : latest;
    }
    return latest;
}

/* Where an edition's last field ends. */
static size_t end_of_edition(const fy_shape *shape, fy_head head, unsigned edition) {
    fy_layout layout;
    fy_lay_out(shape, head, &layout);
    size_t end = head;
    for (size_t i = 0; i < layout.slots.n && layout.slots.rows[i].field->edition <= edition; i++)
        end = layout.at[i] + fy_public_kind_of(layout.slots.rows[i].field->kind).size;
    return end;
}

/* The functions that programs built with an earlier fyke.h call, whose structs are shorter. */
static void define_earlier_edition(fy_text *out, const fy_method *method, const char *function,
                                   unsigned edition) {
    const char *suffix = edition > 1 ? fy_format(out->arena, "_%u", edition) : "";
    const char *type = fy_format(out->arena, "%s_edition_%u", function, edition);
    size_t given = end_of_edition(&method->request, FY_REQUEST_HEAD, edition);
    unsigned latest = latest_edition(method);
    fy_append_format(out, "#undef %s\n#undef %s_request_new\n", function, function);
    fy_append_format(out, "typedef struct { _Alignas(fy_seal) char bytes[%zu]; } %s;\n", given, type);
    fy_append_format(
        out,
        "%s %s_request_new%s(void) {\n    %s value;\n    %s_request whole = %s_request_new_%u();\n"
        "    memcpy(&value, &whole, sizeof value);\n    return value;\n}\n",
        type, function, suffix, type, function, function, latest);
    fy_append_format(out,
                     "bool %s%s(fyke_call *call, const void *request, void *result) {\n"
                     "    %s_request whole = %s_request_new_%u();\n    %s_result found;\n"
                     "    bool answered = %s_%u(call, memcpy(&whole, request, %zu), &found);\n"
                     "    memcpy(result, &found, %zu);\n    return answered;\n}\n",
                     function, suffix, function, function, latest, function, function, latest, given,
                     end_of_edition(&method->result, FY_NO_HEAD, edition));
}

static void write_method(const emitter *to, const fy_method *method) {
    fy_text *out = to->out;
    const char *function = fy_format(out->arena, "fyke_%s", to->name);
    const char *request = fy_format(out->arena, "%s_request", function);
    const char *result = fy_format(out->arena, "%s_result", function);
    fy_append_char(out, '\n');
    write_comment(out, 0,
                  fy_format(out->arena, "==== %s %s: %s", method->path, method->name, method->summary));
    if (to->define)
        fy_append_format(out, "extern const fy_method fy_method_%s;\n", to->name);
    unsigned edition = latest_edition(method);
    if (edition > 1 && !to->define)
        fy_append_format(
            out,
            "/* Its structs have grown. The plain names serve programs that were built before that. */\n"
            "#define %s %s_%u\n#define %s_new %s_new_%u\n",
            function, function, edition, request, request, edition);
    write_struct(to, &(structure){&method->request, FY_REQUEST_HEAD, request, function, ""});
    write_struct(to, &(structure){&method->result, FY_NO_HEAD, result, result, ""});
    fy_append_format(out, "\nFYKE_CHECKED bool %s(fyke_call *call,\n    const %s *request, %s *result)",
                     function, request, result);
    if (to->define)
        fy_append_format(out, " {\n    return fy_library_run(call, &fy_method_%s, request, result);\n}\n",
                         to->name);
    else
        fy_append(out, ";\n");
    for (unsigned earlier = 1; to->define && earlier < edition; earlier++)
        define_earlier_edition(out, method, function, earlier);
}

void fy_generate_library(fy_text *out, bool define) {
    if (define)
        fy_append(
            out,
            "#include \"fyke.h\"\n\n#include \"api/library/entry.h\"\n#include \"api/library/layout.h\"\n");
    for (const fy_method *const *method = fy_methods; *method; method++) {
        const char *name = fy_format(out->arena, "%s_%s", (*method)->path + 1, (*method)->name);
        write_method(&(emitter){out, name, define}, *method);
    }
}
