/* What a leftover column may say of a tow or set: how long it fished, that it was spoiled, or that it was
 * two. */
#include "server/import/doubts/judges.h"
#include "server/import/names.h"
#include "server/import/words.h"

enum { LEAST_TOWS = 8 };

static bool has_tows(const fy_evidence *evidence) {
    return evidence->import->kind->bit & (FY_TRAWLS | FY_INDEX_NETS);
}

/* The fish of each sample, or else their weight, in the sample's first row. */
static fy_seen catch_by_sample(const fy_evidence *evidence) {
    const fy_seen *count = fy_seen_field(evidence, "count"), *species = fy_seen_field(evidence, "species");
    const fy_seen *amount = count ? count : fy_seen_field(evidence, "catch_weight");
    fy_seen totals = {.cells = fy_alloc(evidence->import->arena, evidence->rows, sizeof *totals.cells)};
    for (size_t i = 0; i < evidence->rows; i++)
        totals.cells[evidence->samples.first[i]].number +=
            amount ? fy_or(amount->cells[i].number, 0) : species && species->cells[i].code;
    return totals;
}

static bool suits(const fy_evidence *evidence, const fy_seen *column, const char *field) {
    const fy_feed *feed = fy_feed_of(evidence->import, field);
    fy_column_name name = fy_read_column_name(column->name);
    return feed && fy_guess_field(feed->field, evidence->import->kind->bit, &name).rank;
}

static const char *field_of_effort(const fy_evidence *evidence, const fy_seen *column) {
    bool is_trawl = evidence->import->kind->bit == FY_TRAWLS;
    if (!has_tows(evidence))
        return "effort";
    if (is_trawl && fy_has_word(column->name, "swept area"))
        return "area_swept";
    if (fy_has_word(column->name, "dist distance") || (column->topics & FY_SAYS_LENGTH))
        return is_trawl ? "distance" : "net_length";
    return !is_trawl && fy_has_word(column->name, "nights") ? "nights" : "duration";
}

static bool has_effort(const fy_evidence *evidence) {
    const fy_import *import = evidence->import;
    for (const fy_feed *feed = import->feeds; feed < import->feeds + import->feed_count; feed++)
        if (fy_is_listed("duration area_swept distance nights density biomass_density cpue effort",
                         feed->field->name) &&
            !fy_lacks(evidence, feed->field->name))
            return true;
    return false;
}

static bool is_named_effort(const fy_evidence *evidence, const fy_seen *column) {
    return fy_says(column, FY_SAYS_EFFORT, FY_SAYS_NET | FY_SAYS_TOTAL | FY_SAYS_PLACE | FY_SAYS_SUMMARY) ||
           suits(evidence, column, "duration") || suits(evidence, column, "distance") ||
           (fy_says(column, FY_SAYS_NET, FY_SAYS_SUMMARY) && fy_has_word(column->name, "min h hr"));
}

static bool goes_with_catch(fy_evidence *evidence, const fy_seen *column, const fy_seen *totals) {
    if (column->topics || evidence->samples.count < LEAST_TOWS)
        return false;
    fy_power_law fit = fy_fit_power_law(evidence, column, totals);
    return fit.freedom + 1 >= LEAST_TOWS && fit.correlation > 0.75 && fit.slope > 0.6 && fit.slope < 1.5;
}

/* Two nets at one station on one day are easily taken for one. */
static void doubt_joined_nets(fy_evidence *evidence, fy_seen *column) {
    if (!fy_lacks(evidence, "net_length") || !suits(evidence, column, "net_length"))
        return;
    column->is_doubted = true;
    fy_import_warn_seriously(
        evidence->import, "nets_taken_as_one", 0,
        "\"%s\" looks like the length of the net, and differs between rows of one set. If those "
        "are different nets, their catch per set is too high: add map=sample:%s and "
        "unit=net_length:UNIT. If it is something else, add map=net_length:",
        column->name, column->name);
}

/* Where it is the same for all tows, a catch per tow is as good an index as any. */
void fy_doubt_effort(fy_evidence *evidence) {
    if (!has_tows(evidence) && evidence->import->kind->bit != FY_LANDINGS)
        return;
    bool is_known = has_effort(evidence);
    fy_seen totals = catch_by_sample(evidence);
    FY_EACH_LEFTOVER(column, evidence) {
        bool is_clock = column->value_count && strchr(column->values[0].text, ':');
        if (!(column->numbers || is_clock) || column->distinct < 2)
            continue;
        if (has_tows(evidence) && fy_varies_within(evidence, &evidence->samples, column)) {
            doubt_joined_nets(evidence, column);
            continue;
        }
        bool is_net_length = fy_lacks(evidence, "net_length") && suits(evidence, column, "net_length");
        /* "Tow time" may be the time of day. */
        bool is_effort =
            is_clock ? column->topics & FY_SAYS_EFFORT
                     : is_named_effort(evidence, column) || (has_tows(evidence) && column->is_amount &&
                                                             goes_with_catch(evidence, column, &totals));
        if (!is_net_length && (is_known || !is_effort))
            continue;
        const char *field = is_net_length ? "net_length" : field_of_effort(evidence, column);
        column->is_doubted = true;
        fy_import_warn_seriously(evidence->import, "effort_not_used", 0,
                                 "\"%s\" looks like effort that differs from one catch to the next, and no "
                                 "catch rate will allow for it. To use it, add map=%s:%s%s. If it is "
                                 "something else, add map=%s:",
                                 column->name, field, column->name,
                                 fy_feed_of(evidence->import, field)->field->measure
                                     ? fy_format(evidence->import->arena, " and unit=%s:UNIT", field)
                                     : "",
                                 field);
    }
}

/* A yes or no that a few tows have, which caught far less than the rest. */
static bool marks_poor_tows(const fy_evidence *evidence, const fy_seen *column, const fy_seen *totals) {
    if (column->topics || column->distinct != 2 ||
        !fy_all_values(column, "0 1 y n yes no t f true false j ja nein"))
        return false;
    double tows[2] = {0}, fish[2] = {0};
    for (size_t i = 0; i < evidence->rows; i++) {
        size_t side = column->cells[i].code == column->values[0].code;
        tows[side] += evidence->samples.first[i] == i;
        fish[side] += totals->cells[i].number;
    }
    size_t few = tows[1] < tows[0];
    return 2 * tows[few] <= tows[!few] && 5 * fish[few] * tows[!few] < fish[!few] * tows[few];
}

static bool grades_tows(const fy_evidence *evidence, const fy_seen *column, const fy_seen *totals) {
    if ((column->distinct < 2 && column->filled == evidence->rows) ||
        fy_varies_within(evidence, &evidence->samples, column))
        return false;
    if (fy_says(column, FY_SAYS_VALIDITY, FY_SAYS_NET | FY_SAYS_LABEL | FY_SAYS_EFFORT | FY_SAYS_RATE))
        return column->distinct <= FY_FEW_VALUES &&
               !fy_all_values(column, "ok good valid v complete completed excellent satisfactory");
    return (column->distinct > 1 && !(column->topics & (FY_SAYS_OTHER | FY_SAYS_CLASS | FY_SAYS_PLACE)) &&
            (fy_all_values(column, "v i") ||
             fy_all_values(column, "good ok bad foul fail reject rejected lost"))) ||
           marks_poor_tows(evidence, column, totals);
}

void fy_doubt_validity(fy_evidence *evidence) {
    if (!fy_lacks(evidence, "valid"))
        return;
    fy_seen totals = catch_by_sample(evidence);
    FY_EACH_LEFTOVER(column, evidence) {
        bool is_filtered = false;
        for (size_t i = 0; i < evidence->import->filter_count; i++)
            is_filtered = is_filtered || evidence->import->filters[i].column == column->column;
        if (!column->mishap.text && (is_filtered || !grades_tows(evidence, column, &totals)))
            continue;
        column->is_doubted = true;
        fy_import_warn_seriously(
            evidence->import, "validity_not_used", 0,
            "Every tow or set was taken as valid, but \"%s\" %s. If some were spoiled, add map=valid:%s "
            "with recode=valid:CODE:true or false for its codes, or leave them out with skip=%s:VALUE. If "
            "none was, add map=valid:",
            column->name,
            column->mishap.text ? fy_format(evidence->import->arena, "says \"%s\" on line %zu",
                                            column->mishap.text, column->mishap.line)
                                : "seems to grade them",
            column->name, column->name);
    }
}

/* Sexes, sizes and fates divide the catch of one net, and add up rightly. */
static bool divides_a_catch(const fy_seen *column) {
    return (column->topics & ~(FY_SAYS_NET | FY_SAYS_LABEL | FY_SAYS_PLACE)) ||
           fy_all_values(column, "m f u i j male female unknown unsexed") ||
           fy_all_values(column, "s m l xl small medium large jumbo") ||
           fy_all_values(column, "yoy yao yearling juvenile juv adult fry parr smolt all") ||
           fy_all_values(column,
                         "kept retained landed released discarded discard alive dead live wild hatchery");
}

static bool names_nets(fy_evidence *evidence, const fy_seen *column, const fy_groups *alike,
                       bool is_of_fish) {
    if (divides_a_catch(column) || !fy_varies_within(evidence, &evidence->samples, column))
        return false;
    bool is_named = (column->topics & FY_SAYS_NET) || fy_all_values(column, "port starboard stbd");
    size_t parts = fy_count_divided(evidence, &evidence->samples, column);
    if (is_of_fish)
        return is_named && 2 * parts <= evidence->rows;
    /* It tells apart the rows of one species, and is no number of the row itself. */
    size_t told_apart = fy_count_divided(evidence, alike, column) - alike->count;
    return told_apart && 2 * told_apart >= evidence->rows - alike->count &&
           (is_named || (column->distinct < column->filled && (!column->numbers || column->is_whole) &&
                         (parts < evidence->rows || 2 * column->distinct <= column->filled)));
}

void fy_doubt_samples(fy_evidence *evidence) {
    if (!has_tows(evidence))
        return;
    const fy_import *import = evidence->import;
    bool is_of_fish = !fy_seen_field(evidence, "count") &&
                      (fy_seen_field(evidence, "length") || fy_seen_field(evidence, "weight") ||
                       fy_seen_field(evidence, "age") || fy_seen_field(evidence, "tag"));
    fy_groups alike =
        fy_divide(evidence, &evidence->catches, "length weight age year_class sex mature mesh tag mark");
    bool is_tallied = fy_seen_field(evidence, "length") || fy_seen_field(evidence, "age");
    const fy_feed *sample = fy_feed_of(import, "sample");
    FY_EACH_LEFTOVER(column, evidence) {
        if (!names_nets(evidence, column, &alike, is_of_fish) &&
            !(is_tallied && names_nets(evidence, column, &alike, true)))
            continue;
        fy_text options = {import->arena};
        for (size_t i = 0; i < sample->column_count; i++)
            fy_append_format(&options, "map=sample:%s and ", import->columns[sample->columns[i]].name);
        column->is_doubted = true;
        fy_import_warn_seriously(
            evidence->import, "samples_merged", 0,
            "\"%s\" differs within one tow or set. If it tells nets or hauls apart, their catches were "
            "added up under the effort of one: add %smap=sample:%s. If they share that effort, add "
            "ignore=%s.",
            column->name, fy_text_string(&options), column->name, column->name);
    }
}
