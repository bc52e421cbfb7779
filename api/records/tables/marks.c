/* Tagged or clipped fish, and those that were checked for marks. */
#include "api/records/tables/fillers.h"
#include "api/records/tables/occasions.h"
#include "core/base/tally.h"

typedef struct {
    const fy_fish *fish;
    size_t occasion;
    double n;
    bool recaptured;   /* it bore a mark of this study */
    bool newly_marked; /* and was let go */
    bool released;
    const fy_fish *first; /* of a tagged fish, its first capture */
} capture;

typedef struct {
    capture *rows; /* in order of time, with a tag once in each occasion */
    size_t n;
    fy_occasions occasions;
} study;

static bool bears_mark(const fy_fish *fish) {
    return fy_mark_on(fish->row, FY_COL_tag) || fy_mark_on(fish->row, FY_COL_mark);
}

/* A tag shows a recapture by itself. A clip needs `recaptured`, since it looks the same on the day it is
 * made. */
static bool judge_untagged(const fy_filling *filling, capture *one, bool any_tag) {
    double recaptured = fy_number(one->fish->row, FY_COL_recaptured);
    one->recaptured = recaptured == 1;
    return fy_given(recaptured) || (any_tag && !bears_mark(one->fish)) || one->occasion == 0 ||
           fy_cannot_fill(filling,
                          "The fish at %s has no tag, and does not say whether it was recaptured. Import tag "
                          "or recaptured.",
                          fy_place_in_words(filling->arena, one->fish->row));
}

static bool trace_captures(const fy_filling *filling, const fy_fish **fish, size_t n, study *all) {
    enum { LAST };
    fy_tally tags = {filling->arena};
    bool any_tag = false;
    for (size_t i = 0; i < n; i++)
        any_tag = any_tag || fy_mark_on(fish[i]->row, FY_COL_tag);
    for (size_t i = 0; i < n; i++) {
        const fy_fish *own = fish[all->occasions.order[i]];
        const fy_code *tag = fy_mark_on(own->row, FY_COL_tag);
        capture one = {own, all->occasions.of[all->occasions.order[i]], fy_drawn(filling, own),
                       .released = fy_number(own->row, FY_COL_released) != 0, .first = own};
        double *seen = tag ? fy_tally_at(&tags, (double)tag->same->order, 0, 0) : NULL;
        if (tag && own->n != 1)
            return fy_cannot_fill(filling,
                                  "The row at %s has one tag for %g fish. Import a batch's code as mark.",
                                  fy_place_in_words(filling->arena, own->row), own->n);
        if (!tag && !judge_untagged(filling, &one, any_tag))
            return false;
        if (seen && seen[LAST] > 0) {
            capture *last = &all->rows[(size_t)seen[LAST] - 1];
            if (last->occasion == one.occasion) {
                last->released &= one.released;
                continue;
            }
            if (!last->released)
                return fy_cannot_fill(filling,
                                      "The fish at %s was not released, but its tag is caught again at %s. "
                                      "Correct one of them.",
                                      fy_place_in_words(filling->arena, last->fish->row),
                                      fy_place_in_words(filling->arena, own->row));
            one.recaptured = true;
            one.first = last->first;
        } else if (fy_number(own->row, FY_COL_recaptured) == 1 && (tag || one.occasion == 0)) {
            one.recaptured = false;
            fy_caution_of(
                filling, "marked_earlier",
                "Fish that were marked before the selected samples count as marked when first seen in them.");
        }
        all->rows[all->n++] = one;
        if (seen)
            seen[LAST] = (double)all->n;
    }
    return true;
}

static bool warn_of_no_mark(const fy_filling *filling, const fy_fish *fish, fy_column column) {
    const fy_code *code = fy_written(fish->row, column);
    if (!code || fy_mark_on(fish->row, column))
        return false;
    fy_caution_of(filling, "no_mark_assumed", "A %s of \"%s\" was taken to mean that the fish had none.",
                  fy_column_names[column], code->text);
    return true;
}

static bool read_study(const fy_filling *filling, fy_occasion occasion, study *all) {
    const fy_subset *subset = filling->subset;
    const fy_fish **fish = fy_alloc_unset(filling->arena, subset->fish.n, sizeof(fy_fish *));
    const fy_record **records = fy_alloc_unset(filling->arena, subset->fish.n, sizeof(fy_record *));
    size_t n = 0;
    bool warned = false;
    *all = (study){fy_alloc_unset(filling->arena, subset->fish.n, sizeof(capture))};
    for (size_t i = 0; i < subset->fish.n; i++) {
        const fy_fish *one = &subset->fish.rows[i];
        if (one->repeat && bears_mark(one))
            return fy_cannot_fill(
                filling,
                "The marked fish at %s may also be among those of its set's own file. Import each fish once.",
                fy_place_in_words(filling->arena, one->row));
        if (fy_is_selected(one) && !one->repeat && one->n > 0) {
            warned = warned || warn_of_no_mark(filling, one, FY_COL_tag) ||
                     warn_of_no_mark(filling, one, FY_COL_mark);
            fish[n] = one;
            records[n++] = one->row;
        }
    }
    if (!n)
        return fy_cannot_fill(filling, "No fish are selected.");
    if (!fy_find_occasions(filling, occasion, records, n, &all->occasions) ||
        !trace_captures(filling, fish, n, all))
        return false;
    /* If no new fish is shown with a mark, the file only notes recaptures, and every one that was let go was
     * marked. */
    bool shows_marking = false;
    for (size_t i = 0; i < all->n; i++)
        shows_marking = shows_marking || (!all->rows[i].recaptured && bears_mark(all->rows[i].fish));
    for (size_t i = 0; i < all->n; i++) {
        capture *one = &all->rows[i];
        one->newly_marked = !one->recaptured && one->released && (!shows_marking || bears_mark(one->fish));
    }
    if (subset->unexamined > 0)
        fy_caution_of(filling, "unexamined_fish",
                      "%.6g fish appear only in a catch's total, and so count as not checked for marks.",
                      subset->unexamined);
    return true;
}

typedef struct {
    double count, recaptured, marked, removed;
} sample;

static sample *add_up(const fy_filling *filling, const study *all) {
    sample *samples = fy_alloc(filling->arena, all->occasions.n, sizeof *samples);
    for (size_t i = 0; i < all->n; i++) {
        const capture *one = &all->rows[i];
        sample *sum = &samples[one->occasion];
        sum->count += one->n;
        sum->recaptured += one->recaptured ? one->n : 0;
        sum->marked += one->newly_marked ? one->n : 0;
        sum->removed += one->recaptured && !one->released ? one->n : 0;
    }
    return samples;
}

bool fy_fill_marked_samples(fy_filling *filling) {
    study all;
    if (!read_study(filling, filling->query->occasion, &all))
        return false;
    const sample *samples = add_up(filling, &all);
    fy_filled_table *table =
        fy_new_table(filling, "samples", NAMES("sample", "count", "recaptured", "marked", "removed"));
    for (size_t i = 0; i < all.occasions.n; i++)
        FY_ADD_ROW(filling, table, all.occasions.labels[i], {samples[i].count}, {samples[i].recaptured},
                   {samples[i].marked}, {samples[i].removed});
    return true;
}

bool fy_fill_two_samples(fy_filling *filling) {
    study all;
    if (!read_study(filling, filling->query->occasion, &all))
        return false;
    const sample *samples = add_up(filling, &all);
    size_t last = all.occasions.n - 1;
    double marked = 0;
    for (size_t i = 0; i < last; i++)
        marked += samples[i].marked - samples[i].removed;
    if (!last)
        return fy_cannot_fill(
            filling, "The fish are all of one sample, and this needs two. Select both, or set occasion.");
    if (last > 1)
        fy_caution_of(
            filling, "samples_pooled",
            "The first %zu samples were taken as the marking run, and the last as the recapture run.", last);
    fy_fill_number(filling, "marked", marked);
    fy_fill_number(filling, "count", samples[last].count);
    fy_fill_number(filling, "recaptured", samples[last].recaptured);
    return true;
}

static bool has_tags(const fy_filling *filling, const study *all) {
    double untagged = 0;
    bool any = false;
    for (size_t i = 0; i < all->n; i++) {
        bool tagged = fy_mark_on(all->rows[i].fish->row, FY_COL_tag);
        any |= tagged;
        untagged += tagged ? 0 : all->rows[i].n;
    }
    if (untagged > 0)
        fy_caution_of(filling, "untagged_fish", "Fish with no tag, which are left out: %.6g.", untagged);
    return any || fy_cannot_fill(filling,
                                 "This method follows single fish, and none of the selected ones has a tag.");
}

bool fy_fill_captures(fy_filling *filling) {
    study all;
    if (!read_study(filling, filling->query->occasion, &all) || !has_tags(filling, &all))
        return false;
    fy_filled_table *table = fy_new_table(filling, "captures", NAMES("tag", "sample", "released"));
    for (size_t i = 0; i < all.n; i++) {
        const capture *one = &all.rows[i];
        const fy_code *tag = fy_mark_on(one->first->row, FY_COL_tag);
        for (long copy = 0; tag && copy < lround(one->n); copy++)
            FY_ADD_ROW(filling, table,
                       {FY_NONE, copy ? fy_format(filling->arena, "%s\t%ld", tag->text, copy) : tag->text},
                       all.occasions.labels[one->occasion], {one->released});
    }
    return true;
}

bool fy_fill_pooled_marks(fy_filling *filling) {
    study all;
    if (!read_study(filling, FY_EACH_YEAR, &all))
        return false;
    double year = fy_or(fy_number_sent(fy_sent(filling, "year")), all.rows[all.n - 1].fish->year);
    double limit = fy_number_sent(fy_sent(filling, "min_length")), count = 0, recaptured = 0;
    fy_tally marks = {filling->arena};
    for (size_t i = 0; i < all.n; i++) {
        const capture *one = &all.rows[i];
        if (one->fish->year < year && one->newly_marked && one->n > 0)
            *fy_tally_at(&marks, one->fish->year, one->fish->length, 0) += one->n;
        if (one->fish->year != year || one->fish->length < limit)
            continue;
        if (fy_given(limit) && !fy_given(one->fish->length))
            fy_caution_of(filling, "unmeasured_fish",
                          "Fish of %.0f with no length were taken to be of legal size.", year);
        count += one->n;
        recaptured += one->recaptured ? one->n : 0;
    }
    fy_fill_from_tally(filling, "marks", NAMES("year", "length", "count"), 2, &marks);
    fy_fill_number(filling, "year", year);
    fy_fill_number(filling, "count", count);
    fy_fill_number(filling, "recaptured", recaptured);
    return (marks.n && count > 0) ||
           fy_cannot_fill(filling,
                          "This needs fish that were marked before %.0f, and fish that were checked in it.",
                          year);
}

/* A zone keeps the spelling in which it was first met. Returns its place among them. */
static double zone_of(fy_arena *arena, fy_records *zones, const fy_fish *fish) {
    size_t place = 0;
    while (place < zones->n &&
           fy_code_of(zones->rows[place], FY_COL_district) != fy_code_of(fish->row, FY_COL_district))
        place++;
    if (place == zones->n)
        FY_APPEND(arena, *zones) = fish->row;
    return (double)place;
}

static fy_filled_cell zone_named(fy_records zones, double place) {
    return (fy_filled_cell){FY_NONE, fy_written(zones.rows[(size_t)place], FY_COL_district)->text};
}

bool fy_fill_movements(fy_filling *filling) {
    study all;
    fy_occasion occasion = FY_EACH_DAY;
    for (size_t i = 0; i < filling->subset->fish.n; i++)
        occasion =
            fy_given(fy_number(filling->subset->fish.rows[i].row, FY_COL_day)) ? occasion : FY_EACH_YEAR;
    if (!read_study(filling, occasion, &all) || !has_tags(filling, &all))
        return false;
    fy_tally moves = {filling->arena};
    fy_records zones = {0};
    for (size_t i = 0; i < all.n; i++) {
        const capture *one = &all.rows[i];
        if (!fy_mark_on(one->fish->row, FY_COL_tag) || one->n == 0)
            continue;
        if (!fy_written(one->fish->row, FY_COL_district))
            return fy_cannot_fill(filling, "The fish at %s has no district. Add it to that file.",
                                  fy_place_in_words(filling->arena, one->fish->row));
        double from = zone_of(filling->arena, &zones, one->first),
               to = zone_of(filling->arena, &zones, one->fish);
        if (one->recaptured || one->newly_marked)
            *fy_tally_at(&moves, from, one->recaptured ? to : FY_NONE, 0) += one->n;
    }
    fy_filled_table *recaptures =
                        fy_new_table(filling, "recaptures", NAMES("marked_in", "recaptured_in", "count")),
                    *marks = fy_new_table(filling, "marks", NAMES("marked_in", "count"));
    for (size_t i = 0; i < moves.n; i++) {
        const fy_tally_row *move = &moves.rows[i];
        if (fy_given(move->key[1]))
            FY_ADD_ROW(filling, recaptures, zone_named(zones, move->key[0]), zone_named(zones, move->key[1]),
                       {move->sum[0]});
        else
            FY_ADD_ROW(filling, marks, zone_named(zones, move->key[0]), {move->sum[0]});
    }
    return recaptures->n || fy_cannot_fill(filling, "None of the selected tags was caught again.");
}
