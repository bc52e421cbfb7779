/* The fields without which a file of each kind would be of no use. */
#include "api/declare.h"
#include "server/import/columns.h"

static size_t count_leftovers(const fy_import *import) {
    size_t count = 0;
    for (size_t i = 0; i < import->column_count; i++)
        count += import->columns[i].is_extra;
    return count;
}

static const char *advice_on_width(const fy_import *import, const char *fields) {
    if (import->wide.across || count_leftovers(import) < 2 ||
        !(fy_is_listed(fields, "catch_weight") || fy_is_listed(fields, "stocked") ||
          fy_is_listed(fields, "date")))
        return "";
    return " If the table has a column for each year, month, age, place or species, add across=FIELD and "
           "cells=FIELD, as in across=year and cells=catch_weight.";
}

/* The first of the fields is the one to ask for. */
static void require(fy_import *import, unsigned kinds, const char *fields, const char *what) {
    int size = (int)strcspn(fields, " ");
    if ((import->kind->bit & kinds) && !fy_has_any(import, fields))
        fy_file_fault(import->problem, import->header_line, NULL, FY_REQUIRED,
                      "No column was recognised as %s. Add map=%.*s:COLUMN, or set=%.*s:VALUE if it is the "
                      "same for all rows.%s",
                      what, size, fields, size, fields, advice_on_width(import, fields));
}

static bool tells_sets_apart(const fy_import *import, size_t column) {
    char folded[FY_FOLDED_SIZE];
    for (fy_names field = NAMES("station", "date", "month", "day", "gear"); *field; field++) {
        const fy_feed *feed = fy_feed_of(import, *field);
        if (feed->column_count && feed->columns[0] == column)
            return true;
    }
    const fy_feed *net_length = fy_feed_of(import, "net_length");
    const char *name = import->columns[column].name;
    return fy_is_listed("time settime starttime", fy_fold(name, folded)) ||
           (net_length && fy_guess_for(import, net_length, name).rank > 0);
}

static void ask_for_effort(const fy_import *import, const char *column, fy_text *advice) {
    const fy_feed *net_length = fy_feed_of(import, "net_length"), *duration = fy_feed_of(import, "duration");
    char folded[FY_FOLDED_SIZE];
    if (net_length && !net_length->column_count && !net_length->not_guessed &&
        fy_guess_for(import, net_length, column).rank > 0)
        fy_append_format(advice, " If \"%s\" is the length of the net, add unit=net_length:UNIT too (%s).",
                         column, fy_unit_choices(net_length->field));
    else if (!duration->column_count && !duration->not_guessed && fy_same(fy_fold(column, folded), "effort"))
        fy_append_format(
            advice, " If \"%s\" is the time fished, add map=duration:%s and unit=duration:UNIT too (%s).",
            column, column, fy_unit_choices(duration->field));
}

/* Field sheets often know a set only by its station and date. Only the sender can say that this is enough, so
 * the fault gives all the options that it takes. False if the file has no station. */
static bool ask_for_joined_sample(fy_import *import) {
    if (!(import->kind->bit & FY_HAUL_KINDS) || fy_has_any(import, "sample") ||
        !fy_feed_of(import, "station")->column_count)
        return false;
    fy_text options = {import->arena}, efforts = {import->arena};
    for (size_t i = 0, joined = 0; i < import->column_count; i++) {
        const char *name = import->columns[i].name;
        if (tells_sets_apart(import, i) && joined++ < FY_MOST_JOINED)
            fy_append_format(&options, "%smap=sample:%s", options.size ? " " : "", name);
        if (import->columns[i].is_extra)
            ask_for_effort(import, name, &efforts);
    }
    fy_file_fault(
        import->problem, import->header_line, NULL, FY_REQUIRED,
        "No column was recognised as the name of the tow or set. If no two share all of the following "
        "columns, join those to name each one: %s. Otherwise add map=sample:COLUMN for the column that "
        "names it.%s",
        fy_text_string(&options), fy_text_string(&efforts));
    return true;
}

void fy_require_fields(fy_import *import) {
    unsigned sampled = FY_TRAWLS | FY_INDEX_NETS | FY_CATCHES;
    if (!ask_for_joined_sample(import))
        require(import, sampled, "sample",
                "the name of the tow or set (several may be mapped, and are joined)");
    require(import, FY_TRAWLS | FY_INDEX_NETS | FY_LANDINGS, "year date", "the year or date");
    require(import, FY_CATCHES, "count catch_weight density biomass_density cpue",
            "a count, weight or density");
    require(import, FY_FISH, "length weight age year_class species count tag mark recaptured",
            "a fish's length, weight, age, species or tag");
    require(import, FY_LANDINGS, "catch_weight catch effort", "the catch or effort");
    require(import, FY_STRATA, "stratum district", "the stratum or district");
    require(import, FY_STRATA, "area", "the area");
    require(import, FY_STOCKINGS, "stocked", "the number stocked");
    require(import, FY_CODES, "field", "the field that the codes are in");
    require(import, FY_CODES, "code", "the code");
    require(import, FY_CODES, "means", "what the code means");
    require(import, FY_AT_AGE, "age year date", "the age or year");
    require(
        import, FY_AT_AGE,
        "count catch_weight cpue weight spawning_weight length maturity m other_mortality abundance effort "
        "spawning_time",
        "a count, weight, maturity or other value");
    if (!(import->kind->bit & (FY_TRAWLS | FY_INDEX_NETS)))
        return;
    bool has_catch =
        fy_has_any(import, "count catch_weight density biomass_density cpue length weight age tag");
    if (has_catch && !fy_has_any(import, "species") && !fy_feed_of(import, "species")->not_guessed)
        fy_import_warn_seriously(
            import, "no_species", 0,
            "No column was recognised as the species, so the catches serve only analyses that name "
            "none. Add map=species:COLUMN, or set=species:NAME if all are of one.");
    if (!has_catch && fy_has_any(import, "species") && count_leftovers(import) &&
        !fy_feed_of(import, "count")->not_guessed)
        fy_file_fault(
            import->problem, import->header_line, NULL, FY_REQUIRED,
            "No column was recognised as a count, weight, density or length. Add map=count:COLUMN or "
            "map=catch_weight:COLUMN; or set=count:1 if each row is one fish; or map=count: if there is "
            "none.");
}
