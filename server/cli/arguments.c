#include "api/suggest.h"
#include "server/cli/commands.h"

static bool is_among(const char *const *names, const char *name) {
    for (; names && *names; names++)
        if (fy_same(*names, name))
            return true;
    return false;
}

static char *respelt(fy_arena *arena, const char *name, size_t size, char from, char to) {
    char *copy = fy_copy_text(arena, name, size);
    for (char *c = strchr(copy, from); c; c = strchr(c, from))
        *c = to;
    return copy;
}

static bool refuse_flag(const fy_command *command, fy_arena *arena, const char *flag) {
    fy_suggestion suggestion = {.typed = flag};
    fy_offer(&suggestion, fy_nearest_setting(flag));
    const char *const *lists[] = {command->options, command->switches};
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++)
        for (const char *const *name = lists[i]; name && *name; name++)
            fy_offer(&suggestion, respelt(arena, *name, strlen(*name), '_', '-'));
    fprintf(stderr, "fyke: %s has no flag --%s. Did you mean --%s? See `fyke %s --help`.\n", command->name,
            flag, suggestion.nearest, command->name);
    return false;
}

/* Takes "--name=value", or "--name" and, unless it is a switch, the next argument. */
static bool read_flag(const fy_command *command, char **argv, int *at, fy_arguments *arguments) {
    const char *text = argv[*at] + 2;
    size_t size = strcspn(text, "=");
    const char *flag = respelt(&arguments->arena, text, size, '_', '-');
    const char *option = respelt(&arguments->arena, text, size, '-', '_');
    bool is_own = is_among(command->options, option) || is_among(command->switches, option);
    if (!is_own && !fy_is_setting(flag))
        return refuse_flag(command, &arguments->arena, flag);
    bool is_switch = is_among(command->switches, option) || fy_is_switch(flag);
    const char *value = text[size] ? text + size + 1 : is_switch ? "true" : argv[++*at];
    if (!value) {
        fprintf(stderr, "fyke: --%s needs a value.\n", flag);
        return false;
    }
    if (!is_own)
        return fy_set(&arguments->settings, flag, value);
    fy_add_pair(&arguments->arena, &arguments->options, option, value);
    return true;
}

bool fy_read_arguments(const fy_command *command, int argc, char **argv, fy_arguments *arguments) {
    if (!fy_default_settings(&arguments->settings))
        return false;
    for (int at = 0; at < argc; at++) {
        if (strncmp(argv[at], "--", 2) == 0) {
            if (!read_flag(command, argv, &at, arguments))
                return false;
        } else if (arguments->word_count++ < FY_MOST_WORDS) {
            arguments->words[arguments->word_count - 1] = argv[at];
        }
    }
    if (arguments->word_count >= command->fewest_words && arguments->word_count <= command->most_words)
        return true;
    fprintf(stderr, "Usage: fyke %s %s\n", command->name, command->usage);
    return false;
}

const char *fy_argument(const fy_arguments *arguments, const char *name) {
    return fy_last_pair(&arguments->options, name);
}
