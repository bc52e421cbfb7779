/* The options that name a field. */
#include "api/suggest.h"
#include "server/import/import.h"
#include "server/import/words.h"

/* NULL with a fault. */
static fy_feed *feed_named(fy_import *import, const fy_pair *option, const char *name) {
    fy_feed *feed = fy_feed_of(import, name);
    /* As in a request's units, where a kind has only the one weight or area. */
    if (!feed && fy_same(option->name, "unit") && fy_is_listed("weight area", name))
        feed = fy_feed_of(import, fy_same(name, "area") ? "area_swept" : "catch_weight");
    if (!feed && fy_same(option->name, "cells") && fy_same(name, "count"))
        feed = fy_feed_of(import, import->kind->bit == FY_STOCKINGS ? "stocked" : "catch");
    if (feed)
        return feed;
    fy_suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < import->feed_count; i++)
        fy_offer(&suggestion, import->feeds[i].field->name);
    fy_fault_at(import->problem, fy_pointer(import->arena, "", option->name), FY_UNKNOWN_FIELD,
                "Records of %s have no field \"%s\".%s", import->kind->name, fy_excerpt(import->arena, name),
                fy_did_you_mean(import->arena, &suggestion));
    return NULL;
}

static bool find_unit(fy_import *import, const fy_pair *option, const fy_feed *feed, const char *value,
                      fy_unit *unit) {
    const char *choices = fy_unit_choices(feed->field);
    char folded[FY_FOLDED_SIZE];
    /* Folding would make 1.000 a thousand. */
    if (!strchr(value, '.') && fy_find_unit(feed->field, fy_fold(value, folded), unit))
        return true;
    return fy_refuse_option(
        import, option,
        choices ? fy_format(import->arena, "the unit of %s may be %s.", feed->field->name, choices)
                : "this field has no unit.");
}

static void read_unit(fy_import *import, const fy_pair *option, fy_feed *feed, const char *value) {
    fy_unit earlier = feed->unit;
    if (find_unit(import, option, feed, value, &feed->unit) && *earlier.name &&
        !fy_same(earlier.name, feed->unit.name))
        fy_refuse_option(import, option, "another option gives this field another unit.");
}

static void read_source(fy_import *import, const fy_pair *option, fy_feed *feed, const char *value,
                        bool maps) {
    bool joins = maps && fy_same(feed->field->name, "sample");
    feed->not_guessed = true;
    if (!*value && !maps)
        fy_refuse_option(import, option, "give a value after the colon.");
    else if (*value && (feed->constant || feed->mapped_count >= (joins ? FY_MOST_JOINED : 1)))
        fy_refuse_option(
            import, option,
            maps && feed->mapped_count && feed->field->storage == FY_AS_REAL
                ? "another option fills this field already. For a table with a column for each place, "
                  "age or year, use across=FIELD and cells=FIELD in place of map."
                : "another option fills this field already.");
    else if (*value)
        *(maps ? &feed->mapped[feed->mapped_count++] : &feed->constant) = value;
}

/* The unit of a catch rate is a field of its own. */
static fy_feed *feed_of_unit(const fy_import *import, const fy_feed *feed) {
    return fy_same(feed->field->name, "cpue") ? fy_feed_of(import, "effort_unit") : NULL;
}

static void read_unit_column(fy_import *import, const fy_pair *option, fy_feed *feed, const char *column) {
    if (feed_of_unit(import, feed))
        read_source(import, option, feed_of_unit(import, feed), column, true);
    else if (!fy_unit_choices(feed->field))
        fy_refuse_option(import, option, "this field has no unit.");
    else if (!*column || feed->unit_column_name)
        fy_refuse_option(import, option,
                         "name one column that gives each row's unit, as in length:LngtCode.");
    else
        feed->unit_column_name = column;
}

/* The code may have colons in it. */
static void read_recoding(fy_import *import, const fy_pair *option, const char *name, const char *rest) {
    static const char SUFFIX[] = "_unit";
    size_t size = strlen(name), stem = size > strlen(SUFFIX) ? size - strlen(SUFFIX) : 0;
    bool is_of_unit = stem && fy_same(name + stem, SUFFIX) && !fy_feed_of(import, name);
    fy_feed *feed = feed_named(import, option, is_of_unit ? fy_copy_text(import->arena, name, stem) : name);
    const char *colon = strrchr(rest, ':');
    if (!feed)
        return;
    if (!colon) {
        fy_refuse_option(import, option,
                         "write a field, a code and what it stands for, as in recode=mature:ripe:true.");
        return;
    }
    fy_recoding recoding = {fy_trimmed(import->arena, rest, (size_t)(colon - rest)),
                            fy_trimmed(import->arena, colon + 1, strlen(colon + 1))};
    if (is_of_unit && !find_unit(import, option, feed, recoding.value, &(fy_unit){""}))
        return;
    if (!is_of_unit && feed->field->storage == FY_AS_CODE &&
        !fy_is_listed("date form effort_unit length_kind sex series_kind measure", name)) {
        fy_refuse_option(
            import, option,
            "this field is text, and is kept as written. Say what its codes mean in a file of codes.");
        return;
    }
    fy_recodings *list = !is_of_unit                  ? &feed->recodings
                         : feed_of_unit(import, feed) ? &feed_of_unit(import, feed)->recodings
                                                      : &feed->unit_recodings;
    for (size_t i = 0; i < list->n; i++)
        if (fy_same_code(list->rows[i].code, recoding.code) &&
            !fy_same_code(list->rows[i].value, recoding.value))
            fy_refuse_option(import, option, "another option gives this code another meaning.");
    FY_APPEND(import->arena, *list) = recoding;
}

static void read_side_of_table(fy_import *import, const fy_pair *option) {
    bool is_across = fy_same(option->name, "across");
    fy_feed **side = is_across ? &import->wide.across : &import->wide.cells;
    fy_feed *feed =
        feed_named(import, option, fy_trimmed(import->arena, option->value, strlen(option->value)));
    if (!feed)
        return;
    bool is_label = feed->field->storage == FY_AS_CODE ||
                    fy_is_listed("year month year_class age length", feed->field->name);
    if (*side && *side != feed)
        fy_refuse_option(import, option, "a table has only one such field.");
    else if (is_across && (!is_label || feed == import->feeds))
        fy_refuse_option(import, option,
                         "name the field that the headers give, such as age, year, month, length, "
                         "jurisdiction, district or species.");
    else if (!is_across && (feed->field->storage != FY_AS_REAL || feed->field->of_sample))
        fy_refuse_option(import, option,
                         "name the field that the cells give, such as count or catch_weight.");
    else
        *side = feed;
}

void fy_read_field_option(fy_import *import, const fy_pair *option) {
    const char *colon = strchr(option->value, ':');
    if (fy_is_listed("across cells", option->name)) {
        read_side_of_table(import, option);
        return;
    }
    if (!colon) {
        fy_refuse_option(
            import, option,
            "write a field, a colon and a value, as in map=count:NUM, set=waterbody:Erie or unit=area:km2.");
        return;
    }
    const char *name = fy_trimmed(import->arena, option->value, (size_t)(colon - option->value));
    const char *value = fy_trimmed(import->arena, colon + 1, strlen(colon + 1));
    if (fy_same(option->name, "recode")) {
        read_recoding(import, option, name, value);
        return;
    }
    fy_feed *feed = feed_named(import, option, name);
    if (feed && fy_same(option->name, "unit"))
        read_unit(import, option, feed, value);
    else if (feed && fy_same(option->name, "unit_from"))
        read_unit_column(import, option, feed, value);
    else if (feed)
        read_source(import, option, feed, value, fy_same(option->name, "map"));
}
