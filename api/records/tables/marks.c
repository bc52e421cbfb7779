/* Tagged or clipped fish, and those that were checked for marks. */
#include "api/records/join.h"
#include "api/records/occasions.h"
#include "api/records/tables.h"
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
                      "Fish that are only in a catch's total, and so count as not checked for marks: %.6g.",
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
    if (!read_study(filling, filling->wanted->occasion, &all))
        return false;
    const sample *samples = add_up(filling, &all);
    json_t *table = fy_new_table(filling, "samples");
    for (size_t i = 0; i < all.occasions.n; i++) {
        json_t *row = fy_new_row(table);
        json_object_set(row, "sample", json_array_get(all.occasions.labels, i));
        fy_set_number(row, "count", samples[i].count);
        fy_set_number(row, "recaptured", samples[i].recaptured);
        fy_set_number(row, "marked", samples[i].marked);
        fy_set_number(row, "removed", samples[i].removed);
    }
    return true;
}

bool fy_fill_two_samples(fy_filling *filling) {
    study all;
    if (!read_study(filling, filling->wanted->occasion, &all))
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
    fy_set_number(filling->request, "marked", marked);
    fy_set_number(filling->request, "count", samples[last].count);
    fy_set_number(filling->request, "recaptured", samples[last].recaptured);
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
    if (!read_study(filling, filling->wanted->occasion, &all) || !has_tags(filling, &all))
        return false;
    json_t *table = fy_new_table(filling, "captures");
    for (size_t i = 0; i < all.n; i++) {
        const capture *one = &all.rows[i];
        const fy_code *tag = fy_mark_on(one->first->row, FY_COL_tag);
        for (long copy = 0; tag && copy < lround(one->n); copy++) {
            json_t *row = fy_new_row(table);
            fy_set_text(row, "tag", copy ? fy_format(filling->arena, "%s\t%ld", tag->text, copy) : tag->text);
            json_object_set(row, "sample", json_array_get(all.occasions.labels, one->occasion));
            json_object_set_new(row, "released", json_boolean(one->released));
        }
    }
    return true;
}

bool fy_fill_pooled_marks(fy_filling *filling) {
    study all;
    if (!read_study(filling, FY_EACH_YEAR, &all))
        return false;
    double year = fy_or(fy_sent_number(filling->request, "year"), all.rows[all.n - 1].fish->year);
    double limit = fy_sent_number(filling->request, "min_length"), count = 0, recaptured = 0;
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
    fy_sort_tally(&marks);
    json_t *table = fy_new_table(filling, "marks");
    for (size_t i = 0; i < marks.n; i++) {
        json_t *row = fy_new_row(table);
        fy_set_number(row, "year", marks.rows[i].key[0]);
        fy_set_number(row, "length", marks.rows[i].key[1]);
        fy_set_number(row, "count", marks.rows[i].sum[0]);
    }
    fy_set_number(filling->request, "year", year);
    fy_set_number(filling->request, "count", count);
    fy_set_number(filling->request, "recaptured", recaptured);
    return (marks.n && count > 0) ||
           fy_cannot_fill(filling,
                          "This needs fish that were marked before %.0f, and fish that were checked in it.",
                          year);
}

static void add_to(json_t *cells, const char *key, json_t *table, const char *from, const char *to,
                   double n) {
    json_t *row = json_object_get(cells, key);
    if (!row) {
        json_object_set_nocheck(cells, key, row = fy_new_row(table));
        fy_set_text(row, "marked_in", from);
        fy_set_text(row, "recaptured_in", to);
    }
    fy_set_number(row, "count", fy_or(fy_sent_number(row, "count"), 0) + n);
}

/* A zone keeps the spelling in which it was first met. */
static const char *zone_of(json_t *spellings, const fy_fish *fish) {
    const fy_code *district = fy_written(fish->row, FY_COL_district);
    if (!json_object_get(spellings, district->same->text))
        fy_set_text(spellings, district->same->text, district->text);
    return json_string_value(json_object_get(spellings, district->same->text));
}

bool fy_fill_movements(fy_filling *filling) {
    study all;
    fy_occasion occasion = FY_EACH_DAY;
    for (size_t i = 0; i < filling->subset->fish.n; i++)
        occasion =
            fy_given(fy_number(filling->subset->fish.rows[i].row, FY_COL_day)) ? occasion : FY_EACH_YEAR;
    if (!read_study(filling, occasion, &all) || !has_tags(filling, &all))
        return false;
    json_t *recaptures = fy_new_table(filling, "recaptures"), *marks = fy_new_table(filling, "marks");
    json_t *cells = json_object(), *spellings = json_object();
    for (size_t i = 0; i < all.n; i++) {
        const capture *one = &all.rows[i];
        if (!fy_mark_on(one->fish->row, FY_COL_tag) || one->n == 0)
            continue;
        if (!fy_written(one->fish->row, FY_COL_district))
            return fy_cannot_fill(filling, "The fish at %s has no district. Add it to that file.",
                                  fy_place_in_words(filling->arena, one->fish->row));
        const char *from = zone_of(spellings, one->first), *to = zone_of(spellings, one->fish);
        if (one->recaptured)
            add_to(cells, fy_format(filling->arena, "%s\t%s", from, to), recaptures, from, to, one->n);
        else if (one->newly_marked)
            add_to(cells, from, marks, from, NULL, one->n);
    }
    return json_array_size(recaptures) ||
           fy_cannot_fill(filling, "None of the selected tags was caught again.");
}
