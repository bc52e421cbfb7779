#include "server/import/inheritance.h"

#include "api/json/reader.h"
#include "api/json/writer.h"
#include "server/import/words.h"

/* An option that is sent takes the place of an earlier file's for the same field or column, or of that name.
 */
static bool is_overridden(const fy_pairs *sent, fy_import_option earlier) {
    bool fills = fy_is_listed("map set", earlier.name);
    const char *meaning = fy_same(earlier.name, "recode") ? strrchr(earlier.value, ':') : NULL;
    size_t subject = meaning ? (size_t)(meaning - earlier.value) + 1
                     : fy_is_listed("map set unit unit_from keep skip ignore", earlier.name)
                         ? strcspn(earlier.value, ":") + 1
                         : 0;
    for (const fy_pair *option = sent->rows; option && option < sent->rows + sent->n; option++)
        if ((fills ? fy_is_listed("map set", option->name) : fy_same(option->name, earlier.name)) &&
            strncmp(option->value, earlier.value, subject) == 0)
            return true;
    return false;
}

static fy_import_options read_stored(fy_arena *arena, const char *stored) {
    fy_import_options options = {0};
    const json_t *pairs = fy_reread_json(stored);
    for (size_t i = 0; i < json_array_size(pairs); i++) {
        const json_t *pair = json_array_get(pairs, i);
        FY_APPEND(arena, options) = (fy_import_option){json_string_value(json_array_get(pair, 0)),
                                                       json_string_value(json_array_get(pair, 1)), true};
    }
    return options;
}

static bool inherit(fy_import *import, const char *name) {
    enum { OPTIONS, VISIBILITY, KIND };
    const PGresult *found =
        FY_QUERY(&import->call->session,
                 "SELECT options, visibility, kind FROM file_versions WHERE own AND name = $1 "
                 "ORDER BY kind = $2 DESC, added DESC LIMIT 1",
                 name, import->kind->name);
    if (!found)
        return false;
    if (!PQntuples(found))
        return fy_fault_at(import->problem, "/like", FY_OUT_OF_RANGE,
                           "like=%s: your agency has sent no file of that name. GET /records lists them.",
                           fy_excerpt(import->arena, name));
    import->like.is_private = fy_same(fy_cell(found, 0, VISIBILITY), "agency");
    import->like.is_replaced =
        fy_same(name, import->name) && fy_same(fy_cell(found, 0, KIND), import->kind->name);
    fy_import_options earlier = read_stored(import->arena, fy_cell(found, 0, OPTIONS));
    for (size_t i = 0; i < earlier.n; i++)
        if (!is_overridden(&import->call->options, earlier.rows[i]))
            FY_APPEND(import->arena, import->in_force) = earlier.rows[i];
    return true;
}

bool fy_gather_options(fy_import *import) {
    const fy_pairs *sent = &import->call->options;
    import->like.name = fy_option(import->call, "like");
    if (import->like.name && !inherit(import, import->like.name))
        return false;
    for (size_t i = 0; i < sent->n; i++)
        if (!fy_is_listed("like dry_run preview", sent->rows[i].name))
            FY_APPEND(import->arena, import->in_force) =
                (fy_import_option){sent->rows[i].name, sent->rows[i].value};
    return import->in_force.n <= FY_MOST_PAIRS ||
           fy_fault_at(import->problem, "/like", FY_TOO_LARGE, "A file may have at most %d options.",
                       FY_MOST_PAIRS);
}

const char *fy_options_as_stored(const fy_import *import) {
    fy_text out = {import->arena};
    fy_open_array(&out, NULL);
    for (size_t i = 0; i < import->in_force.n; i++) {
        const fy_import_option *option = &import->in_force.rows[i];
        if (option->gave_way)
            continue;
        fy_open_array(&out, NULL);
        fy_write_string(&out, NULL, option->name);
        fy_write_string(&out, NULL, option->value);
        fy_close_array(&out);
    }
    fy_close_array(&out);
    return fy_text_string(&out);
}

static bool is_visibility(const fy_import_option *option) {
    return fy_same(option->name, "visibility");
}

static void write_option(fy_text *out, const char *name, const char *value, const char *from,
                         const fy_import *import) {
    fy_open_object(out, NULL);
    fy_write_string(out, "name", name);
    fy_write_string(out, "value", value);
    fy_write_string(out, "from", from);
    if (fy_same(from, "like"))
        fy_write_string(out, "file", import->like.name);
    fy_close_object(out);
}

void fy_write_options(fy_text *out, const fy_import *import) {
    fy_open_array(out, "options");
    for (size_t i = 0; i < import->in_force.n; i++) {
        const fy_import_option *option = &import->in_force.rows[i];
        if (!option->gave_way && !is_visibility(option))
            write_option(out, option->name, option->value, option->is_inherited ? "like" : "request", import);
    }
    write_option(out, "visibility", import->visibility,
                 fy_option(import->call, "visibility")   ? "request"
                 : fy_same(import->visibility, "shared") ? "default"
                 : import->like.is_private               ? "like"
                                                         : "earlier_version",
                 import);
    fy_close_array(out);
}

/* The date, year, month or day that an inherited option sets, or NULL. */
static fy_feed *date_set_by(const fy_import *import, const fy_import_option *option) {
    if (!option->is_inherited || !fy_same(option->name, "set"))
        return NULL;
    const char *start = option->value + strspn(option->value, " ");
    const char *field = fy_copy_text(import->arena, start, strcspn(start, ": "));
    return fy_is_listed("date year month day", field) ? fy_feed_of(import, field) : NULL;
}

bool fy_inherits_date(const fy_import *import) {
    for (size_t i = 0; i < import->in_force.n; i++)
        if (!import->in_force.rows[i].gave_way && date_set_by(import, &import->in_force.rows[i]))
            return true;
    return false;
}

void fy_let_file_give_its_date(fy_import *import) {
    for (size_t i = 0; i < import->in_force.n; i++) {
        fy_feed *feed = date_set_by(import, &import->in_force.rows[i]);
        if (feed)
            feed->not_guessed = false;
    }
}

/* By a column, or by an option of this request. */
static bool is_given(const fy_import *import, const char *field) {
    const fy_feed *feed = fy_feed_of(import, field);
    bool is_inherited = false;
    for (size_t i = 0; i < import->in_force.n; i++)
        is_inherited = is_inherited || date_set_by(import, &import->in_force.rows[i]) == feed;
    return feed && (feed->column_count || (feed->constant && !is_inherited));
}

void fy_settle_inherited_date(fy_import *import) {
    for (size_t i = 0; i < import->in_force.n; i++) {
        fy_import_option *option = &import->in_force.rows[i];
        fy_feed *feed = date_set_by(import, option);
        if (!feed)
            continue;
        bool tells_year = fy_is_listed("date year", feed->field->name);
        option->gave_way =
            is_given(import, "date") || is_given(import, tells_year ? "year" : feed->field->name);
        if (option->gave_way)
            feed->constant = NULL;
        else if (tells_year && !import->like.is_replaced)
            fy_import_warn_seriously(
                import, "year_inherited", 0,
                "The file has no year or date, so its rows took set=%s from \"%s\". If they are of another "
                "year, send it again with set=year:YEAR.",
                fy_excerpt(import->arena, option->value), import->like.name);
    }
}

bool fy_find_earlier_version(fy_import *import, fy_earlier_version *earlier) {
    const PGresult *found =
        FY_QUERY(&import->call->session,
                 "SELECT ended IS NULL, visibility, sha256, options, added, rows, skipped, columns, warnings "
                 "FROM file_versions WHERE own AND kind = $1 AND name = $2 ORDER BY added DESC LIMIT 1",
                 import->kind->name, import->name);
    *earlier = (fy_earlier_version){0};
    if (found && PQntuples(found))
        *earlier = (fy_earlier_version){fy_same(fy_cell(found, 0, 0), "t"),
                                        fy_cell(found, 0, 1),
                                        fy_cell(found, 0, 2),
                                        fy_cell(found, 0, 3),
                                        fy_cell(found, 0, 4),
                                        fy_cell(found, 0, 5),
                                        fy_cell(found, 0, 6),
                                        fy_cell(found, 0, 7),
                                        fy_cell(found, 0, 8)};
    /* Only the request itself can publish what was private. */
    if (!fy_option(import->call, "visibility"))
        import->visibility =
            import->like.is_private || fy_same(earlier->visibility, "agency") ? "agency" : "shared";
    for (size_t i = 0; i < import->in_force.n; i++) {
        fy_import_option *option = &import->in_force.rows[i];
        if (is_visibility(option))
            option->gave_way = !fy_same_code(option->value, import->visibility);
    }
    return found != NULL;
}

static const fy_import_option *next_for_reading(const fy_import_options *options, size_t *at) {
    while (*at < options->n && (options->rows[*at].gave_way || is_visibility(&options->rows[*at])))
        ++*at;
    return *at < options->n ? &options->rows[(*at)++] : NULL;
}

static bool are_alike(const fy_import_option *one, const fy_import_option *other) {
    return fy_same(one->name, other->name) && fy_same(one->value, other->value);
}

/* Their order counts, since the columns of a sample are joined in it. */
bool fy_is_unchanged(const fy_import *import, const fy_earlier_version *earlier) {
    if (!earlier->is_live || !fy_same(earlier->sha256, import->sha256) ||
        !fy_same(earlier->visibility, import->visibility))
        return false;
    fy_import_options before = read_stored(import->arena, earlier->options);
    for (size_t i = 0, k = 0;;) {
        const fy_import_option *one = next_for_reading(&before, &i),
                               *other = next_for_reading(&import->in_force, &k);
        if (!one || !other || !are_alike(one, other))
            return !one && !other;
    }
}

/* Those of `options` that `others` lack, as they are written in a query. One that gave way was not forgotten.
 */
static const char *list_lacking(fy_arena *arena, const fy_import_options *options,
                                const fy_import_options *others) {
    fy_text list = {arena};
    size_t at = 0;
    for (const fy_import_option *option = NULL; (option = next_for_reading(options, &at));) {
        size_t k = 0;
        while (k < others->n && !are_alike(option, &others->rows[k]))
            k++;
        if (k == others->n)
            fy_append_format(&list, "%s%s=%s", list.size ? ", " : "", option->name,
                             fy_excerpt(arena, option->value));
    }
    return list.size ? fy_text_string(&list) : NULL;
}

void fy_warn_of_replacement(fy_import *import, const fy_earlier_version *earlier) {
    fy_arena *arena = import->arena;
    if (!earlier->is_live) {
        if (fy_same(earlier->visibility, "agency") && !fy_option(import->call, "visibility") &&
            !import->like.is_private)
            fy_import_warn(import, "kept_private", 0,
                           "The withdrawn file of this name was hidden from other agencies, and so is this "
                           "one. To publish it, send it again with visibility=shared.");
        return;
    }
    fy_import_options before = read_stored(arena, earlier->options);
    const char *dropped = list_lacking(arena, &before, &import->in_force);
    const char *added = list_lacking(arena, &import->in_force, &before);
    if (dropped || added)
        fy_import_warn_seriously(
            import, "options_changed", 0,
            "This file was read with other options than the one that it replaces.%s%s If that was not meant, "
            "send it again with the earlier options.",
            dropped ? fy_format(arena, " Dropped: %s.", dropped) : "",
            added ? fy_format(arena, " New: %s.", added) : "");
}
