#include "core/growth/phrases.h"
#include "core/growth/standards/standards.h"

#include <strings.h>

/* Either table, by the heading that starts each of its rows. */
typedef struct {
    const fy_standard *first;
    size_t row_size;
} table;

static const fy_standard *after(table all, const fy_standard *row) {
    return (const fy_standard *)(const void *)((const char *)row + all.row_size);
}

static bool is_same(const char *left, const char *right) {
    return left && right && strcasecmp(left, right) == 0;
}

static const char *list_species(fy_work *work, table all) {
    fy_phrases list = {work->arena, ", "};
    const char *last = NULL;
    for (const fy_standard *row = all.first; row->species; last = row->species, row = after(all, row))
        if (!is_same(row->species, last))
            fy_add_phrase(&list, row->species);
    return fy_joined_phrases(&list);
}

static const char *list_groups(fy_work *work, table all, const fy_standard *first) {
    fy_phrases list = {work->arena, "; "};
    for (const fy_standard *row = first; is_same(row->species, first->species); row = after(all, row))
        fy_add_phrase(&list, row->group ? row->group : "overall");
    return fy_joined_phrases(&list);
}

static const fy_standard *of_group(table all, const fy_standard *first, const char *group) {
    for (const fy_standard *row = first; is_same(row->species, first->species); row = after(all, row))
        if (is_same(row->group ? row->group : "overall", group))
            return row;
    return NULL;
}

static const fy_standard *usual(table all, const fy_standard *first, fy_habitat habitat) {
    if (!is_same(after(all, first)->species, first->species))
        return first;
    const fy_standard *overall = of_group(all, first, "overall");
    return overall || !habitat ? overall : of_group(all, first, habitat == FY_LENTIC ? "lentic" : "lotic");
}

const char *fy_kind_of_length(const char *written) {
    static const char *const spellings[][4] = {{"total", "total length", "tl", "t"},
                                               {"fork", "fork length", "fl", "f"},
                                               {"standard", "standard length", "sl", "s"},
                                               {"body", "body length", "bl", "eye to fork"},
                                               {"caudal", "caudal length", "cl"}};
    for (size_t kind = 0; kind < sizeof spellings / sizeof *spellings; kind++)
        for (size_t i = 0; i < sizeof *spellings / sizeof **spellings; i++)
            if (is_same(spellings[kind][i], written))
                return spellings[kind][0];
    return written;
}

static void check_length_kind(fy_work *work, const fy_standard *standard, const char *measured) {
    const char *due = standard->length_kind ? standard->length_kind : "total";
    if (measured && !is_same(fy_kind_of_length(measured), due))
        fy_warn(work, "other_length_kind", .text = due);
    else if (!measured && standard->length_kind)
        fy_warn(work, "length_kind_assumed", .text = due);
}

static const void *choose(fy_work *work, table all, const fy_standard_choice *choice) {
    const char *species = fy_standard_species(choice->species.text);
    const fy_standard *first = all.first;
    while (first->species && !is_same(first->species, species))
        first = after(all, first);
    if (!first->species) {
        fy_refuse(work, "no_standard", .text = list_species(work, all));
        return NULL;
    }
    const fy_standard *chosen = choice->standard_group ? of_group(all, first, choice->standard_group)
                                                       : usual(all, first, choice->habitat);
    if (chosen)
        check_length_kind(work, chosen, choice->length_kind);
    else
        fy_refuse(work, choice->standard_group ? "unknown_group" : "group_needed",
                  .text = list_groups(work, all, first));
    return chosen;
}

const fy_published_classes *fy_choose_size_classes(fy_work *work, const fy_standard_choice *choice) {
    return choose(work, (table){&fy_published_size_classes->standard, sizeof(fy_published_classes)}, choice);
}

const fy_published_weight *fy_choose_standard_weight(fy_work *work, const fy_standard_choice *choice) {
    return choose(work, (table){&fy_published_standard_weights->standard, sizeof(fy_published_weight)},
                  choice);
}
