#include "api/labels.h"

#include "api/engine/envelope.h"

#include <ctype.h>

const char *const fy_labels[][2] = {
    {"a", "Length-weight coefficient"},
    {"allowable", "Allowable catch"},
    {"at_50", "Half are mature at"},
    {"at_95", "95% are mature at"},
    {"b", "Length-weight exponent"},
    {"b_msy", "Biomass at MSY"},
    {"cpue", "Catch per unit of effort"},
    {"df", "Degrees of freedom"},
    {"f", "Fishing mortality F"},
    {"f_0_1", "F0.1"},
    {"f_crash", "F that crashes the stock"},
    {"f_max", "Fmax"},
    {"f_msy", "F at MSY"},
    {"f_spr", "F at the target SPR"},
    {"k", "Growth coefficient K"},
    {"linf", "Asymptotic length"},
    {"m", "Natural mortality M"},
    {"mohns_rho", "Mohn's ρ"},
    {"msy", "Maximum sustainable yield"},
    {"p_above_f_limit", "Chance that F passes its limit"},
    {"p_below_spawning_biomass_limit", "Chance of too few spawners"},
    {"p_below_catch_limit", "Chance of too low a catch"},
    {"p_below_catch_limit_se", "Its simulation error"},
    {"p_below_spawning_biomass_limit_se", "Its simulation error"},
    {"p_ever_below", "Chance of ever having too few spawners"},
    {"p_ever_below_se", "Its simulation error"},
    {"p_star", "Accepted risk P*"},
    {"p_star_catch", "Catch at P*"},
    {"psd", "Proportional size distribution (PSD)"},
    {"psd_memorable", "PSD of memorable length"},
    {"psd_preferred", "PSD of preferred length"},
    {"psd_trophy", "PSD of trophy length"},
    {"parts", "Parts of the objective"},
    {"r_squared", "R²"},
    {"reference_points/f_0_1/f", "F0.1"},
    {"same_share", "Share recaptured where marked"},
    {"spawning_biomass_msy", "Spawning biomass at MSY"},
    {"spr", "Spawning potential ratio"},
    {"t0", "Age t₀"},
    {"worst_year_risk_se", "Its simulation error"},
    {"x", "Fraction x"},
    {"z", "Total mortality Z"},
    {NULL},
};

const char *fy_listed_label(const char *name) {
    size_t i = 0;
    while (fy_labels[i][0] && !fy_same(fy_labels[i][0], name))
        i++;
    return fy_labels[i][1];
}

const char *fy_name_in_words(fy_arena *arena, const char *name) {
    static const char initials[] = " aic cpue cv f m msy rss sd se spr z ";
    if (fy_listed_label(name))
        return fy_listed_label(name);
    char *words = fy_copy_text(arena, name, strlen(name));
    for (char *word = words; *word;) {
        size_t size = strcspn(word, "_");
        size_t capitals =
            strstr(initials, fy_format(arena, " %.*s ", (int)size, word)) ? size : word == words;
        for (size_t i = 0; i < capitals; i++)
            word[i] = (char)toupper((unsigned char)word[i]);
        word += size;
        if (*word)
            *word++ = ' ';
    }
    return words;
}

static const char *unit_name(const fy_units *units, const char *quantity) {
    fy_slot slot = fy_slot_named(&fy_units_shape, quantity);
    return slot.field ? fy_choice_at(slot.field, (const char *)units + slot.at) : quantity;
}

const char *fy_unit_in_words(fy_arena *arena, const fy_field *field, const fy_units *units,
                             bool quota_in_fish) {
    if (fy_counts_fish(field, quota_in_fish))
        return "fish";
    const char *slash = field->unit ? strchr(field->unit, '/') : NULL;
    if (!slash)
        return field->unit ? unit_name(units, field->unit) : NULL;
    const char *above = fy_copy_text(arena, field->unit, (size_t)(slash - field->unit));
    const char *below = unit_name(units, slash + 1);
    if (!fy_same(above, "1"))
        return fy_format(arena, "%s/%s", unit_name(units, above), below);
    return fy_format(arena, field->quantity == FY_IN_FISH ? "fish/%s" : "per %s", below);
}
