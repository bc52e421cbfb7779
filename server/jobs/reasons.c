#include "server/jobs/reasons.h"

#include "api/json/reader.h"

enum { MOST_FILES_NAMED = 10 };

/* The corrected rule that makes a run read other files of a kind than it did. */
static const struct {
    const char *kind;
    bool is_now_read;
    const char *rule;
} RULES[] = {
    {"strata", false, "Strata are those of the tows' own agency and waterbody, where it has any."},
    {"trawls", false, "Tows count only from the waterbodies in which the species was recorded."},
    {"index-nets", false, "Sets count only from the waterbodies in which the species was recorded."},
    {"fish", false, "Each agency's, sector's and gear's catch is aged by its own fish."},
    {"fish", true, "Landings are converted and aged by their own sampled fish."},
    {"landings", true, "Names of species match whatever their accents, and the marks between their words."},
};

static const char *text_at(const json_t *object, const char *name) {
    return json_string_value(fy_member(object, name));
}

static bool has_file(const json_t *files, const json_t *file) {
    for (size_t i = 0; i < json_array_size(files); i++)
        if (json_equal(fy_member(json_array_get(files, i), "revision"), fy_member(file, "revision")) &&
            fy_same(text_at(json_array_get(files, i), "kind"), text_at(file, "kind")) &&
            fy_same(text_at(json_array_get(files, i), "name"), text_at(file, "name")))
            return true;
    return false;
}

/* Those that `answer` read, and `other` did not. */
static void name_files(fy_text *out, const json_t *answer, const json_t *other, bool is_now_read) {
    const json_t *files = fy_member(fy_member(answer, "provenance"), "files");
    json_t *kinds = json_object();
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(files); i++) {
        const json_t *file = json_array_get(files, i);
        if (has_file(fy_member(fy_member(other, "provenance"), "files"), file))
            continue;
        json_object_set(kinds, text_at(file, "kind"), json_true());
        if (count < MOST_FILES_NAMED)
            fy_append_format(out, "%s%s/%s of %s",
                             count         ? ", "
                             : is_now_read ? " It now reads "
                                           : " It no longer reads ",
                             text_at(file, "kind"), text_at(file, "name"), text_at(file, "agency"));
        count++;
    }
    if (count)
        fy_append(out, count > MOST_FILES_NAMED ? " and more." : ".");
    for (size_t i = 0; i < sizeof RULES / sizeof *RULES; i++)
        if (RULES[i].is_now_read == is_now_read && fy_member(kinds, RULES[i].kind))
            fy_append_format(out, " %s", RULES[i].rule);
}

const char *fy_reason_for_differences(fy_arena *arena, const json_t *before, const json_t *after,
                                      const json_t *new_warnings) {
    fy_text out = {arena};
    fy_append(&out, "Fyke's rules have been corrected since this run was made.");
    if (!after) {
        fy_append(&out, " It is now refused, as `error` says.");
        return fy_text_string(&out);
    }
    name_files(&out, before, after, false);
    name_files(&out, after, before, true);
    if (json_array_size(new_warnings))
        fy_append(&out, " `new_warnings` has what Fyke now says of it.");
    return fy_text_string(&out);
}
