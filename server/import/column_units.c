/* The unit of each field, and what else its column's header implies. */
#include "server/import/columns.h"
#include "server/import/notations.h"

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
    if (size && unit && !unit->not_guessed && !unit->column_count)
        unit->constant = fy_copy_text(import->arena, remark, size);
}

static void take_from_header(fy_import *import, fy_feed *feed) {
    const char *header = import->columns[feed->columns[0]].name;
    fy_guess guess = fy_guess_for(import, feed, header);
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

/* In a file that describes no single fish, a plain "weight" is that of the row's whole catch. */
static void settle_weight(fy_import *import) {
    fy_feed *one = fy_feed_of(import, "weight"), *all = fy_feed_of(import, "catch_weight");
    if (!(import->kind->bit & FY_HAUL_KINDS) || !one->column_count || one->not_guessed ||
        fy_has_source(all) || all->not_guessed || fy_has_any(import, "length age tag") ||
        import->table.format->uses_fykes_terms)
        return;
    const char *header = import->columns[one->columns[0]].name;
    if (strcasestr(header, "fish") || strcasestr(header, "body") || strcasestr(header, "individual"))
        return;
    /* With no count the catch weighs the same either way, and the option names the field. */
    if (*one->unit.name && !fy_has_any(import, "count density")) {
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
    fy_guess guess = fy_guess_for(import, one, header);
    if (!*all->unit.name)
        all->unit = guess.unit;
    fy_import_warn(
        import, "weight_of_catch", 0,
        "The file has no lengths or ages, so \"%s\" was taken as the weight of each row's whole catch. If it "
        "is of one fish, add map=weight:%s.",
        header, header);
}

/* As "0:30", which needs no unit. */
static bool holds_clock_times(fy_import *import, const fy_feed *feed) {
    double hours = 0;
    return feed->field->measure == FY_OF_TIME && feed->column_count && !*feed->unit.name &&
           fy_read_clock(fy_first_value(import, feed->columns[0]), &hours);
}

static void settle_unit(fy_import *import, fy_feed *feed) {
    const char *field = feed->field->name;
    if (feed->column_count == 1)
        take_from_header(import, feed);
    feed->usual_unit = feed->unit;
    if (feed->unit_column_name || holds_clock_times(import, feed))
        return;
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

/* Landings had only the one weight at first, and unit=weight: still stands for it. */
static void share_unit_of_weight(fy_import *import) {
    fy_feed *mean = fy_feed_of(import, "weight"), *all = fy_feed_of(import, "catch_weight");
    if (import->kind->bit != FY_LANDINGS || *all->unit.name || mean->not_guessed)
        return;
    if (!fy_has_source(mean)) {
        all->unit = mean->unit;
        mean->unit = (fy_unit){"", 1, 1};
    } else if (all->column_count &&
               !fy_unit_in_header(all->field, import->columns[all->columns[0]].name, &(fy_unit){""})) {
        all->unit = mean->unit;
    }
}

void fy_settle_weights(fy_import *import) {
    share_unit_of_weight(import);
    settle_weight(import);
    settle_catch(import);
}

/* The unit of a rate is stored beside it, since hours and nights cannot be turned into each other. */
static void settle_unit_of_effort(fy_import *import) {
    fy_feed *rate = fy_feed_of(import, "cpue"), *effort = fy_feed_of(import, "effort_unit");
    if (!effort || !fy_has_source(rate) || fy_has_source(effort))
        return;
    effort->constant = rate->unit.name;
    if (!*rate->unit.name)
        fy_fault_at(
            import->problem, "/unit", FY_REQUIRED,
            "cpue needs its unit of effort. Add unit=cpue:UNIT (%s), or map the column to density if it "
            "is per area.",
            fy_unit_choices(rate->field));
}

void fy_settle_units(fy_import *import) {
    for (fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++)
        if (feed != import->wide.across && feed != import->wide.cells)
            settle_unit(import, feed);
    settle_unit_of_effort(import);
}
