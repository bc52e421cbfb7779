#include "server/import/options.h"

#include "api/declare.h"
#include "server/import/bundles/bundles.h"
#include "server/import/inheritance.h"
#include "server/import/preview.h"
#include "server/import/words.h"

fy_feed *fy_feed_of(const fy_import *import, const char *field) {
    for (size_t i = 0; i < import->feed_count; i++)
        if (fy_same(import->feeds[i].field->name, field))
            return &import->feeds[i];
    return NULL;
}

static void make_feeds(fy_import *import) {
    static const fy_record_field date = {"date"};
    size_t declared = 0;
    while (fy_record_fields[declared].name)
        declared++;
    import->feeds = fy_alloc(import->arena, declared + 1, sizeof *import->feeds);
    import->feeds[import->feed_count++] = (fy_feed){&date, .unit = { "", 1, 1 }};
    for (const fy_record_field *field = fy_record_fields; field->name; field++)
        if (field->kinds & import->kind->bit)
            import->feeds[import->feed_count++] = (fy_feed){field, .unit = { "", 1, 1 }};
    /* The date on a code list says when it was written, and not when it holds. */
    for (size_t i = 0; import->kind->bit == FY_CODES && i < import->feed_count; i++)
        import->feeds[i].not_guessed = fy_is_listed("date year month day", import->feeds[i].field->name);
}

const char *fy_trimmed(fy_arena *arena, const char *text, size_t size) {
    for (; size && *text == ' '; size--)
        text++;
    while (size && text[size - 1] == ' ')
        size--;
    return fy_copy_text(arena, text, size);
}

bool fy_refuse_option(fy_import *import, const fy_pair *option, const char *advice) {
    return fy_fault_at(import->problem, fy_pointer(import->arena, "", option->name), FY_OUT_OF_RANGE,
                       "%s=%s: %s", option->name, fy_excerpt(import->arena, option->value), advice);
}

/* The place of the value among the choices, from 1; or 0 with a fault. */
static int choice(fy_import *import, const fy_pair *option, const char *const *choices) {
    fy_text advice = {import->arena};
    for (int i = 0; choices[i]; i++) {
        if (fy_same_code(choices[i], option->value))
            return i + 1;
        fy_append_format(&advice, "%s\"%s\"", !i ? "it may be " : choices[i + 1] ? ", " : " or ", choices[i]);
    }
    return fy_refuse_option(import, option, fy_format(import->arena, "%s.", fy_text_string(&advice)));
}

/* "weight:0" is for that field alone. Anything else, as "99:99", is for all. */
static void read_missing(fy_import *import, const char *value) {
    size_t size = strcspn(value, ":");
    fy_feed *feed = value[size] ? fy_feed_of(import, fy_trimmed(import->arena, value, size)) : NULL;
    fy_strings *list = feed ? &feed->missing : &import->missing;
    if (!list->rows)
        list->rows = fy_alloc(import->arena, FY_MOST_PAIRS, sizeof(char *));
    list->rows[list->n++] = feed ? value + size + 1 + strspn(value + size + 1, " ") : value;
}

static const char OF_A_FIELD[] = "map set unit unit_from recode across cells";

static const char *chosen(fy_import *import, const fy_pair *option, const char *const *choices) {
    int place = choice(import, option, choices);
    return place ? choices[place - 1] : NULL;
}

static void read_option(fy_import *import, const fy_pair *option) {
    const char *name = option->name, *value = fy_trimmed(import->arena, option->value, strlen(option->value));
    int64_t number = 0;
    if (fy_is_listed(OF_A_FIELD, name)) {
        fy_read_field_option(import, option);
    } else if (fy_same(name, "ignore")) {
        FY_APPEND(import->arena, import->ignored) = value;
    } else if (fy_is_listed("keep skip", name)) {
        import->filters[import->filter_count++] = (fy_row_filter){value, .keeps = fy_same(name, "keep")};
        if (!strchr(value, ':'))
            fy_refuse_option(import, option,
                             "write a column of the file, a colon and a value, as in Collection:Commercial.");
    } else if (fy_same(name, "missing")) {
        read_missing(import, value);
    } else if (fy_same(name, "empty_species")) {
        import->empty_species.rows[import->empty_species.n++] = value;
    } else if (fy_same(name, "sheet")) {
        import->sheet = value;
    } else if (fy_same(name, "encoding")) {
        import->table.encoding = *value ? value : NULL;
    } else if (fy_same(name, "header")) {
        if (!fy_read_id(value, &number) || !number)
            fy_refuse_option(import, option, "give the number of the line that names the columns, from 1.");
        import->header_line = (size_t)number;
    } else if (fy_same(name, "century")) {
        if (fy_read_id(value, &number) && number >= FY_FIRST_YEAR && number <= FY_LAST_YEAR - 100)
            import->century = (int)number;
        else
            fy_refuse_option(import, option,
                             "give the first of the hundred years, such as 1900, 1950 or 2000.");
    } else if (fy_same(name, "date_order")) {
        import->date_order = (1 << choice(import, option, NAMES("mdy", "dmy", "ymd", "serial"))) >> 1;
    } else if (fy_same(name, "decimal")) {
        import->decimal = choice(import, option, NAMES(".", ",")) == 2 ? ',' : '.';
    } else if (fy_same(name, "uneven_rows")) {
        import->takes_uneven_rows = choice(import, option, NAMES("refuse", "accept")) == 2;
    } else if (fy_same(name, "plus_ages")) {
        import->plus_ages = choice(import, option, NAMES("refuse", "accept", "group"));
    } else if (fy_same(name, "negative")) {
        import->keeps_negative = choice(import, option, NAMES("refuse", "keep")) == 2;
    } else if (fy_same(name, "format")) {
        import->bundle_format = chosen(import, option, NAMES("fn2", "datras", "lowestoft", "asap"));
    } else if (fy_same(name, "as")) {
        import->sets_kind = chosen(import, option, NAMES("trawls", "index-nets"));
    } else if (fy_same(name, "applies_to")) {
        fy_feed *feed = fy_feed_of(import, name);
        if (!feed)
            fy_refuse_option(import, option, "this option is only for a file of codes.");
        else if (choice(import, option, NAMES("all", "agency")) == 1)
            feed->constant = "all";
    } else if (fy_same(name, "visibility")) {
        import->visibility = choice(import, option, NAMES("shared", "agency")) == 1 ? "shared" : "agency";
    }
}

/* Those that name a bundle's fields are read by its parts. */
bool fy_follow_options(fy_import *import) {
    const fy_import_options *options = &import->in_force;
    make_feeds(import);
    import->filters = fy_alloc(import->arena, options->n, sizeof *import->filters);
    import->empty_species.rows = fy_alloc(import->arena, options->n, sizeof(char *));
    for (const fy_import_option *option = options->rows; option && option < options->rows + options->n;
         option++)
        if (!fy_is_bundle(import) || !fy_is_listed(OF_A_FIELD, option->name))
            read_option(import, &(fy_pair){option->name, option->value});
    fy_let_file_give_its_date(import);
    return !import->problem->status;
}

bool fy_read_import_options(fy_import *import) {
    const char *dry_run = fy_option(import->call, "dry_run");
    if (!fy_only_options(import->call, NAMES(FY_IMPORT_OPTIONS, "dry_run", "preview")) ||
        !fy_whole_option(import->call, "preview", 1, FY_LONGEST_PREVIEW, &import->preview_size) ||
        !fy_gather_options(import))
        return false;
    import->dry_run = dry_run && choice(import, &(fy_pair){"dry_run", dry_run}, NAMES("true", "false")) == 1;
    return fy_follow_options(import);
}
