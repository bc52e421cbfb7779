/* Which column fills which field, and in what unit: by the options first, then by the usual names. */
#include "api/json/writer.h"
#include "api/suggest.h"
#include "server/import/import.h"
#include "server/import/names.h"
#include "server/import/words.h"

#include <stdint.h>
#include <stdlib.h>

static const size_t NO_COLUMN = SIZE_MAX;

/* As it is spelt, or else the only one that is spelt alike. */
static size_t column_named(const fy_import *import, const char *name) {
    char wanted[FY_FOLDED_SIZE], folded[FY_FOLDED_SIZE];
    size_t found = NO_COLUMN, alike = 0;
    fy_fold(name, wanted);
    for (size_t i = 0; i < import->column_count; i++) {
        if (fy_same(import->columns[i].name, name))
            return i;
        if (fy_same(fy_fold(import->columns[i].name, folded), wanted))
            found = i, alike++;
    }
    return alike == 1 ? found : NO_COLUMN;
}

static void refuse_column(fy_import *import, const char *option, const char *name) {
    fy_suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < import->column_count; i++)
        fy_offer(&suggestion, import->columns[i].name);
    fy_fault_at(import->problem, fy_pointer(import->arena, "", option), FY_UNKNOWN_FIELD,
                "%s names the column \"%s\", which the file does not have.%s", option,
                fy_excerpt(import->arena, name), fy_did_you_mean(import->arena, &suggestion));
}

/* A column's name may have a colon in it too. */
static void place_filter(fy_import *import, fy_row_filter *filter) {
    for (const char *colon = strchr(filter->text, ':'); colon; colon = strchr(colon + 1, ':')) {
        filter->column =
            column_named(import, fy_copy_text(import->arena, filter->text, (size_t)(colon - filter->text)));
        filter->value = colon + 1 + strspn(colon + 1, " ");
        if (filter->column != NO_COLUMN)
            return;
    }
    refuse_column(import, filter->keeps ? "keep" : "skip",
                  fy_copy_text(import->arena, filter->text, strcspn(filter->text, ":")));
}

static bool is_sample(const fy_feed *feed) {
    return fy_same(feed->field->name, "sample");
}

/* The field that holds the whole of a column. One that names the sample may fill another field as well. */
static const fy_feed *holder_of(const fy_import *import, size_t column, bool counting_sample) {
    for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++)
        if (feed->column_count == 1 && feed->columns[0] == column && (counting_sample || !is_sample(feed)))
            return feed;
    return NULL;
}

static fy_guess guess_for(const fy_import *import, const fy_feed *feed, const char *header) {
    fy_column_name name = fy_read_column_name(header);
    return fy_guess_field(feed->field, import->kind->bit, &name);
}

/* A round weight must not be raised by the form and factor beside it, which describe what was landed. */
static void take_form_from_header(fy_import *import, const char *header, bool is_round) {
    fy_feed *form = fy_feed_of(import, "form");
    if (!form || form->not_guessed)
        return;
    if (is_round) {
        form->column_count = 0;
        form->constant = "round";
    } else if (!form->column_count && fy_has_word(header, "dressed gutted") &&
               !fy_has_word(header, "round live whole")) {
        form->constant = "dressed";
    }
}

static void take_effort_unit_from_header(fy_import *import, const char *header) {
    fy_feed *unit = fy_feed_of(import, "effort_unit");
    const char *remark = header + strcspn(header, "([");
    remark += strspn(remark, "([ ");
    size_t size = strcspn(remark, ")]");
    if (size && !unit->not_guessed && !unit->column_count)
        unit->constant = fy_copy_text(import->arena, remark, size);
}

static void take_from_header(fy_import *import, fy_feed *feed) {
    const char *header = import->columns[feed->columns[0]].name;
    fy_guess guess = guess_for(import, feed, header);
    if (!*feed->unit.name && *guess.unit.name)
        feed->unit = guess.unit;
    else if (!*feed->unit.name)
        fy_unit_in_header(feed->field, header, &feed->unit);
    else if (*guess.unit.name && !fy_same(guess.unit.name, feed->unit.name))
        fy_import_warn(import, "unit_overridden", 0,
                       "The column \"%s\" was read in %s, as the option says, and not in %s.", header,
                       feed->unit.name, guess.unit.name);
    fy_feed *length_kind = guess.length_kind ? fy_feed_of(import, "length_kind") : NULL;
    if (length_kind && !length_kind->not_guessed && !length_kind->column_count)
        length_kind->constant = guess.length_kind;
    if (fy_same(feed->field->name, "catch_weight"))
        take_form_from_header(import, header, guess.is_round);
    if (fy_same(feed->field->name, "effort"))
        take_effort_unit_from_header(import, header);
}

/* As an export spells it, which outranks any other spelling. */
static bool is_exactly(const fy_feed *feed, const char *header) {
    size_t size = strlen(feed->field->name);
    return strncmp(header, feed->field->name, size) == 0 &&
           (!header[size] || !strncmp(header + size, " (", 2));
}

static int rank_of(const fy_feed *feed, const char *header, const fy_guess *guess) {
    return 2 * guess->rank - is_exactly(feed, header);
}

/* Whether a name is that of the column before, with the number that tells the two apart. */
static bool repeats(const char *name, const char *first) {
    return strncmp(name, first, strlen(first)) == 0 && strncmp(name + strlen(first), " [", 2) == 0;
}

static void guess_column(fy_import *import, fy_feed *feed) {
    size_t best = NO_COLUMN, rival = NO_COLUMN, doubtful = NO_COLUMN;
    int best_rank = INT32_MAX;
    const char *field = feed->field->name;
    for (size_t i = 0; i < import->column_count; i++) {
        const char *header = import->columns[i].name;
        fy_guess guess = guess_for(import, feed, header);
        int rank = best != NO_COLUMN && repeats(header, import->columns[best].name)
                       ? best_rank
                       : rank_of(feed, header, &guess);
        if (rank <= 0 || holder_of(import, i, false))
            continue;
        if (guess.doubtful && !*feed->unit.name && !import->table.format->uses_fykes_terms)
            doubtful = i;
        else if (rank < best_rank)
            best = i, best_rank = rank, rival = NO_COLUMN;
        else if (rank == best_rank)
            rival = i;
    }
    if (rival != NO_COLUMN)
        fy_file_fault(import->problem, import->header_line, import->columns[rival].name, FY_CONFLICT,
                      "Both \"%s\" and \"%s\" could be %s. Choose with map=%s:%s or map=%s:%s.",
                      import->columns[best].name, import->columns[rival].name, field, field,
                      import->columns[best].name, field, import->columns[rival].name);
    if (best != NO_COLUMN)
        feed->columns[feed->column_count++] = best;
    else if (doubtful != NO_COLUMN)
        fy_import_warn(import, "column_without_unit", 0,
                       "The column \"%s\" looks like %s, but has no unit, so it is only kept. To use it, add "
                       "unit=%s:UNIT (%s).",
                       import->columns[doubtful].name, field, field, fy_unit_choices(feed->field));
}

/* Fyke's own export starts with every field in order. Its other columns were left unused once, and stay so,
 * under the names that they had. */
static bool take_as_export(fy_import *import) {
    size_t fields = import->feed_count - 1;
    for (size_t i = 0; i < fields; i++)
        if (i >= import->column_count || !is_exactly(&import->feeds[i + 1], import->columns[i].name))
            return false;
    for (size_t i = 0; i < fields; i++) {
        fy_feed *feed = &import->feeds[i + 1];
        if (feed->not_guessed)
            continue;
        feed->columns[feed->column_count++] = i;
        const char *name = import->columns[i].name;
        for (size_t k = fields; k < import->column_count; k++) {
            if (repeats(import->columns[k].name, name) &&
                strtoul(strrchr(import->columns[k].name, '[') + 1, NULL, 10) == k + 1) {
                import->columns[k].name = name;
                break;
            }
        }
    }
    for (size_t k = fields; k < import->column_count; k++)
        if (strncmp(import->columns[k].name, "unmapped ", strlen("unmapped ")) == 0)
            import->columns[k].name += strlen("unmapped ");
    return true;
}

static bool has(const fy_import *import, const char *field) {
    return fy_has_source(fy_feed_of(import, field));
}

static bool has_any(const fy_import *import, const char *fields) {
    for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++)
        if (fy_has_source(feed) && fy_is_listed(fields, feed->field->name))
            return true;
    return false;
}

/* In a file that describes no single fish, a plain "weight" is that of the row's whole catch. */
static void settle_weight(fy_import *import) {
    fy_feed *one = fy_feed_of(import, "weight"), *all = fy_feed_of(import, "catch_weight");
    if (!one || !all || !one->column_count || one->not_guessed || fy_has_source(all) || all->not_guessed ||
        has_any(import, "length age tag") || import->table.format->uses_fykes_terms)
        return;
    const char *header = import->columns[one->columns[0]].name;
    if (strcasestr(header, "fish") || strcasestr(header, "body") || strcasestr(header, "individual"))
        return;
    /* With no count the catch weighs the same either way, and the option names the field. */
    if (*one->unit.name && !has_any(import, "count density")) {
        fy_import_warn(
            import, "weight_of_fish", 0,
            "Each row was taken as one fish, and \"%s\" as its weight. If that is of a whole catch, "
            "use unit=catch_weight:%s.",
            header, one->unit.name);
        return;
    }
    if (*one->unit.name) {
        fy_file_fault(
            import->problem, import->header_line, header, FY_CONFLICT,
            "This may be the weight of one fish or of the row's whole catch. Add map=weight:%s for one "
            "fish, or use unit=catch_weight:%s for the catch.",
            header, one->unit.name);
        return;
    }
    all->columns[all->column_count++] = one->columns[--one->column_count];
    fy_guess guess = guess_for(import, one, header);
    if (!*all->unit.name)
        all->unit = guess.unit;
    fy_import_warn(
        import, "weight_of_catch", 0,
        "The file has no lengths or ages, so \"%s\" was taken as the weight of each row's whole catch. If it "
        "is of one fish, add map=weight:%s.",
        header, header);
}

static void settle_unit(fy_import *import, fy_feed *feed) {
    const char *field = feed->field->name;
    if (feed->column_count == 1)
        take_from_header(import, feed);
    if (!fy_has_source(feed) && *feed->unit.name)
        fy_import_warn(import, "unused_option", 0,
                       "unit=%s:%s did nothing, as no column is %s. Name one with map=%s:COLUMN.", field,
                       feed->unit.name, field, field);
    bool is_hinted =
        feed->column_count && fy_hints_at_unit(feed->field, import->columns[feed->columns[0]].name);
    if (!fy_has_source(feed) || *feed->unit.name || !(feed->field->measure || is_hinted))
        return;
    if (import->table.format->uses_fykes_terms && !is_hinted)
        feed->unit = fy_unit_among(feed->field, &import->table.units);
    else if (feed->constant)
        fy_fault_at(import->problem, "/set", FY_REQUIRED, "set=%s needs a unit. Add unit=%s:UNIT (%s).",
                    field, field, fy_unit_choices(feed->field));
    else
        fy_file_fault(
            import->problem, import->header_line, import->columns[feed->columns[0]].name, FY_REQUIRED,
            "This column is %s, and its unit is not stated. Add unit=%s:UNIT (%s), or map=%s: to keep the "
            "column without using it.",
            field, field, fy_unit_choices(feed->field), field);
}

/* The first of the fields is the one to ask for. */
static void require(fy_import *import, unsigned kinds, const char *fields, const char *what) {
    int size = (int)strcspn(fields, " ");
    if ((import->kind->bit & kinds) && !has_any(import, fields))
        fy_file_fault(import->problem, import->header_line, NULL, FY_REQUIRED,
                      "No column was recognised as %s. Add map=%.*s:COLUMN, or set=%.*s:VALUE if it is the "
                      "same for all "
                      "rows.",
                      what, size, fields, size, fields);
}

static void require_fields(fy_import *import) {
    unsigned sampled = FY_TRAWLS | FY_INDEX_NETS | FY_CATCHES;
    require(import, sampled, "sample", "the name of the tow or set (several may be mapped, and are joined)");
    require(import, FY_TRAWLS | FY_INDEX_NETS | FY_LANDINGS, "year date", "the year or date");
    require(import, FY_CATCHES, "count catch_weight density biomass_density", "a count, weight or density");
    require(import, FY_FISH, "length weight age year_class species count tag mark recaptured",
            "a fish's length, weight, age, species or tag");
    require(import, FY_LANDINGS, "catch_weight catch effort", "the catch or effort");
    require(import, FY_STRATA, "stratum district", "the stratum or district");
    require(import, FY_STRATA, "area", "the area");
    require(import, FY_STOCKINGS, "stocked", "the number stocked");
    if (!(import->kind->bit & (FY_TRAWLS | FY_INDEX_NETS)))
        return;
    bool has_catch = has_any(import, "count catch_weight density biomass_density length weight age tag");
    if (has_catch && !has(import, "species") && !fy_feed_of(import, "species")->not_guessed)
        fy_import_warn_seriously(
            import, "no_species", 0,
            "No column was recognised as the species, so the catches serve only analyses that name "
            "none. Add map=species:COLUMN, or set=species:NAME if all are of one.");
    bool has_others = false;
    for (size_t i = 0; i < import->column_count; i++)
        has_others = has_others || import->columns[i].is_extra;
    if (!has_catch && has(import, "species") && has_others && !fy_feed_of(import, "count")->not_guessed)
        fy_file_fault(
            import->problem, import->header_line, NULL, FY_REQUIRED,
            "No column was recognised as a count, weight, density or length. Add map=count:COLUMN or "
            "map=catch_weight:COLUMN; or set=count:1 if each row is one fish; or map=count: if there is "
            "none.");
}

/* `catch` is a number of fish, but people call a weight so too. */
static void settle_catch(fy_import *import) {
    const fy_feed *fish = fy_feed_of(import, "catch"), *weight = fy_feed_of(import, "catch_weight");
    if (!fish || !fish->column_count || fish->not_guessed || fy_has_source(weight) ||
        import->table.format->uses_fykes_terms)
        return;
    const char *header = import->columns[fish->columns[0]].name;
    if (*weight->unit.name)
        fy_file_fault(
            import->problem, import->header_line, header, FY_CONFLICT,
            "Add map=catch_weight:%s if this is the weight in %s, or map=catch:%s if it is a number of fish.",
            header, weight->unit.name, header);
    else if (fy_same_code(header, "catch"))
        fy_import_warn(
            import, "catch_in_numbers", 0,
            "\"%s\" was taken as a number of fish. If it is a weight, add map=catch_weight:%s and its unit.",
            header, header);
}

/* A first column of numbers with no name holds R's or pandas' row numbers. */
static void keep_other_columns(fy_import *import) {
    for (size_t i = import->columns[0].unnamed && import->starts_with_number; i < import->column_count; i++)
        import->columns[i].is_extra = !holder_of(import, i, true);
}

bool fy_map_columns(fy_import *import) {
    fy_feed *end = import->feeds + import->feed_count;
    for (size_t i = 0; i < import->filter_count; i++)
        place_filter(import, &import->filters[i]);
    for (fy_feed *feed = import->feeds; feed < end; feed++) {
        for (size_t i = 0; i < feed->mapped_count; i++) {
            size_t column = column_named(import, feed->mapped[i]);
            if (column == NO_COLUMN)
                refuse_column(import, "map", feed->mapped[i]);
            else
                feed->columns[feed->column_count++] = column;
        }
    }
    bool options_fit = !import->problem->status;
    import->is_export = take_as_export(import);
    for (fy_feed *feed = import->feeds; feed < end; feed++)
        if (!feed->not_guessed && !import->is_export)
            guess_column(import, feed);
    import->keeps_negative = import->keeps_negative || import->is_export;
    settle_weight(import);
    settle_catch(import);
    for (fy_feed *feed = import->feeds; feed < end; feed++)
        settle_unit(import, feed);
    keep_other_columns(import);
    if (options_fit)
        require_fields(import);
    for (fy_feed *feed = import->feeds + 1; feed < end; feed++)
        feed->stored =
            fy_has_source(feed) || (has(import, "date") && fy_is_listed("year month day", feed->field->name));
    return !import->problem->status;
}

static void write_column(fy_text *out, const char *name, const fy_feed *feed) {
    fy_open_object(out, NULL);
    fy_write_string(out, "column", name);
    fy_write_string(out, "field", feed ? feed->field->name : NULL);
    fy_write_string(out, "unit", feed && *feed->unit.name ? feed->unit.name : NULL);
    fy_close_object(out);
}

/* A column that fills two fields is listed for each. */
const char *fy_columns_json(const fy_import *import) {
    fy_text out = {import->arena};
    fy_open_array(&out, NULL);
    for (size_t i = 0; i < import->column_count; i++) {
        size_t listed = out.size;
        for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++)
            for (size_t k = 0; k < feed->column_count; k++)
                if (feed->columns[k] == i)
                    write_column(&out, import->columns[i].name, feed);
        if (out.size == listed && !import->columns[i].unnamed)
            write_column(&out, import->columns[i].name, NULL);
    }
    fy_close_array(&out);
    return fy_text_string(&out);
}
