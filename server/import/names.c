#include "server/import/names.h"

#include "api/json/text.h"
#include "server/import/words.h"

#include <ctype.h>

typedef enum {
    PLAIN,
    DOUBTFUL,  /* as in fy_guess */
    WITH_UNIT, /* only with a unit in the header itself; "*" is the unit alone */
} condition;

enum { SAMPLES = FY_TRAWLS | FY_INDEX_NETS };

/* Folded. A field's earlier lines outrank its later ones. Kinds of 0 are all that have the field. */
static const struct {
    const char *field, *names;
    condition when;
    unsigned kinds;
    const char *length_kind;
    bool is_round;
} usual[] = {
    {"waterbody", "lake lakename waterbodyname river reservoir lac plandeau"},
    {"waterbody", "lakecode lakeid waterbodycode waterbodyid wbic"},
    {"district", "statdist statdistrict statisticaldistrict managementunit mgmtunit mu"},
    {"survey", "surveyname surveycode surveyid releve"},
    {"gear", "gearcode geartype gearname engin"},
    {"season", "saison"},
    {"date",
     "sampledate samplingdate surveydate catchdate capturedate collectiondate towdate hauldate opdate "
     "eventdate landingdate datelanded stockdate stockingdate datestocked datecaught datetime"},
    {"date", "liftdate datelifted"},
    {"date", "setdate dateset"},
    {"year", "yr yyyy sampleyear surveyyear catchyear annee"},
    {"month", "mon mo mois"},
    {"day", "dd dayofmonth jour"},
    {"sample", "sampleid sampleno samplenumber hauljoin opid echantillon"},
    {"sample",
     "tow towid towno townum townumber haul haulid haulno haulnum haulnumber set setid setno setnum "
     "setnumber netset netsetid lift liftid liftno trait"},
    {"sample", "serial serialno net netid netno netnumber", .kinds = SAMPLES | FY_CATCHES},
    {"transect", "transectid transectno"},
    {"station", "stationid stationno stationcode stationname stn"},
    {"station", "site siteid sitecode location"},
    {"stratum", "strata stratumid stratumno stratumcode stratumname strate"},
    {"depth", "fishingdepth geardepth towdepth setdepth meandepth avgdepth profondeur", DOUBTFUL},
    {"depth", "bottomdepth waterdepth sitedepth", DOUBTFUL},
    {"duration", "towtime towduration haulduration setduration soak soaktime timefished fishingtime duree",
     DOUBTFUL},
    {"duration", "effort fished towed soaked", WITH_UNIT},
    {"area_swept", "sweptarea swept areatowed"},
    {"area_swept", "area effort", WITH_UNIT},
    {"area_swept", "hectare *", WITH_UNIT},
    {"distance", "dist towdist towdistance distancetowed distancefished towlength", DOUBTFUL},
    {"wing_spread", "netwidth wingwidth", DOUBTFUL},
    {"net_length", "gearlength lengthofnet", DOUBTFUL},
    {"nights", "nightsset nightsfished nightsout netnights effortnights"},
    {"latitude", "lat latdd latitudedd decimallatitude midlatdd"},
    {"longitude", "lon long lng londd longdd longitudedd decimallongitude midlongdd"},
    {"valid", "isvalid validtow validset validhaul"},
    {"jurisdiction", "state province stateprov stateprovince stateperprovince"},
    {"species", "speciescode speciesid spp sppcode sp spcode spc espece"},
    {"species", "speciesname commonname comname nmfsname"},
    {"species", "scientificname sciname taxon"},
    {"stage", "lifestage stade"},
    {"stage", "size sizegroup", .kinds = FY_FISH},
    {"count",
     "n no num number noffish nfish nofish numfish numberoffish fishcount numberofindividuals individuals "
     "individualcount numbercaught ncaught nocaught catchcount catchnumber catchn catchno totalcount "
     "totalnumber frequency freq qty quantity nombre counts numbers nooffish numoffish countoffish countn "
     "countno countfish numberatlength numberatage countatlength countatage tally"},
    {"count", "expn expandedcount expandednumber hlnoatlngt noatalk"},
    {"count", "catch catchatage", .kinds = FY_AT_AGE},
    {"catch_weight", "roundweight roundwt liveweight livewt wholeweight", .kinds = FY_LANDINGS,
     .is_round = true},
    {"catch_weight", "round live whole", WITH_UNIT, FY_LANDINGS, .is_round = true},
    {"catch_weight", "catchwt catchwgt totalweight totalwt totwt totwgt landedweight weightlanded"},
    {"catch_weight", "weight wt wgt poids", .kinds = FY_CATCHES | FY_LANDINGS},
    {"catch_weight", "landings landed", .kinds = FY_LANDINGS},
    {"catch_weight", "catch totalcatch harvest yield biomass", WITH_UNIT},
    {"catch_weight", "*", WITH_UNIT, FY_CATCHES | FY_LANDINGS},
    {"catch_weight", "dressedweight dressedwt guttedweight", .kinds = FY_LANDINGS},
    {"catch_weight", "dressed gutted", WITH_UNIT, FY_LANDINGS},
    {"density", "numcpue cpue abundance count", WITH_UNIT},
    {"density", "numcpue", DOUBTFUL},
    {"density", "*", WITH_UNIT},
    {"biomass_density", "biomass density cpue wgtcpue weight *", WITH_UNIT},
    {"biomass_density", "wgtcpue", DOUBTFUL},
    {"length", "len lgth lngth fishlength longueur"},
    {"length", "tl totallength lengthtotal totlen tlen longueurtotale", .length_kind = "total"},
    {"length", "fl forklength lengthfork flen", .length_kind = "fork"},
    {"length", "sl standardlength stdlength", .length_kind = "standard"},
    {"length_kind", "lengthtype"},
    {"weight", "wt wgt wght mass fishweight bodyweight individualweight rwt poids"},
    {"weight", "meanweight meanwt avgweight avgwt averageweight weightatage",
     .kinds = FY_LANDINGS | FY_AT_AGE},
    {"weight", "stockweight", .kinds = FY_AT_AGE},
    {"length", "meanlength avglength lengthatage", .kinds = FY_AT_AGE},
    {"age", "fishage finalage"},
    {"age", "agegroup ageclass", .kinds = FY_LANDINGS | FY_AT_AGE},
    {"age", "otolithage scaleage spineage ageotolith agescale agespine"},
    {"year_class", "yc cohort"},
    {"sex", "gender sexe"},
    {"mature", "ismature"},
    {"mesh", "meshsize meshmm meshin meshsizemm meshsizein maille"},
    {"tag", "tagid tagno tagnum tagnumber pittag floytag"},
    {"mark", "clip finclip"},
    {"recaptured", "recap recapture"},
    {"released", "releasedalive"},
    {"catch", "count number numberoffish numberlanded catchnumber catchn"},
    {"form", "productform"},
    {"round_factor", "conversionfactor"},
    {"effort_unit", "effortunits"},
    {"grid", "gridno gridid gridcode"},
    {"licensee",
     "license licence licenseno licenceno licenseid licenceid licensenumber licencenumber fisher"},
    {"area", "stratumarea surfacearea superficie"},
    {"area", "size *", WITH_UNIT},
    {"min_depth", "depthmin minimumdepth", DOUBTFUL},
    {"max_depth", "depthmax maximumdepth", DOUBTFUL},
    {"stocked", "nostocked nstocked numstocked numberstocked fishstocked"},
    {"stocked", "count number n quantity"},
    {"site", "sitename stockingsite location"},
    {"raising_factor", "subfactor"},
    {"cpue", "catchrate cpe", .kinds = FY_OBSERVED_KINDS},
    {"cpue", "*", WITH_UNIT, FY_OBSERVED_KINDS},
    {"cpue", "index", .kinds = FY_AT_AGE},
    {"series", "fleet seriesname"},
    {"maturity", "mature proportionmature propmature"},
    {"m", "naturalmortality natmort"},
    {"sample_size", "ess neff effectivesamplesize"},
};

static bool is_unit(const fy_record_field *field, const char *text, fy_unit *unit) {
    return fy_find_unit(field, text, unit) ||
           (strncmp(text, "in", 2) == 0 && fy_find_unit(field, text + 2, unit));
}

static bool is_unit_alone(const fy_record_field *field, const char *folded, fy_unit *unit) {
    static const fy_record_field area = {.measure = FY_OF_AREA};
    bool is_only_an_area = field->measure == FY_OF_DENSITY && fy_find_unit(&area, folded, &(fy_unit){""});
    bool is_only_an_effort = fy_same(field->name, "cpue") && !strstr(folded, "per");
    return !is_only_an_area && !is_only_an_effort && fy_find_unit(field, folded, unit);
}

/* A name with a unit after it, as in "tlmm", or before it, as in "haswept". One letter before it is no unit:
 * "tweight" is not in tonnes. */
static bool fits_with_unit(const fy_record_field *field, const char *names, const char *folded,
                           fy_unit *unit) {
    if (!fy_unit_choices(field))
        return false;
    size_t whole = strlen(folded);
    for (size_t size = 0; *names; names += size + (names[size] == ' ')) {
        size = strcspn(names, " ");
        if (*names == '*'
                ? is_unit_alone(field, folded, unit)
                : size < whole && memcmp(folded, names, size) == 0 && is_unit(field, folded + size, unit))
            return true;
        if (!field->measure || size + 2 > whole || memcmp(folded + whole - size, names, size) != 0)
            continue;
        char before[FY_FOLDED_SIZE] = "";
        if (fy_find_unit(field, memcpy(before, folded, whole - size), unit))
            return true;
    }
    return false;
}

fy_column_name fy_read_column_name(const char *header) {
    fy_column_name name = {.is_rate = strchr(header, '/') || strcasestr(header, "per ")};
    char start[FY_FOLDED_SIZE] = "";
    size_t bracket = strcspn(header, "([");
    fy_fold(header, name.whole);
    fy_fold(memcpy(start, header, bracket < sizeof start ? bracket : sizeof start - 1), name.before_bracket);
    return name;
}

/* As in "Valid (Y/N)". Any other remark might turn the meaning round. */
static bool fits_with_answers(const char *names, const char *folded) {
    char name[FY_FOLDED_SIZE] = "";
    for (size_t size = 0; folded[size]; size++) {
        if (fy_is_listed("yn ypern yesno yesperno tperf trueperfalse 1per0 0per1", folded + size) &&
            fy_is_listed(names, name))
            return true;
        name[size] = folded[size];
    }
    return false;
}

/* A measurement with an unknown unit in brackets fits too, so that its unit is asked for. */
static bool fits(const fy_record_field *field, const char *names, condition when,
                 const fy_column_name *header, fy_unit *unit) {
    *unit = (fy_unit){"", 1, 1};
    if (when != WITH_UNIT && fy_is_listed(names, header->whole))
        return true;
    if (field->storage == FY_AS_FLAG)
        return fits_with_answers(names, header->whole);
    if (fits_with_unit(field, names, header->whole, unit))
        return true;
    *unit = (fy_unit){"", 1, 1};
    if (strcmp(header->whole, header->before_bracket) == 0)
        return false;
    static const fy_record_field by_weight = {.measure = FY_OF_BIOMASS_DENSITY};
    if (field->measure == FY_OF_DENSITY &&
        fy_find_unit(&by_weight, header->whole + strlen(header->before_bracket), &(fy_unit){""}))
        return false;
    bool takes_remark = field->measure ? !header->is_rate || field->measure >= FY_OF_DENSITY
                                       : fy_is_listed("date latitude longitude sex effort", field->name);
    return when != WITH_UNIT && takes_remark && fy_is_listed(names, header->before_bracket);
}

fy_guess fy_guess_field(const fy_record_field *field, fy_kind_bit kind, const fy_column_name *name) {
    char own[FY_FOLDED_SIZE];
    fy_guess guess = {1};
    if (fits(field, fy_fold(field->name, own), PLAIN, name, &guess.unit))
        return guess;
    for (size_t i = 0; i < sizeof usual / sizeof *usual; i++) {
        if (*usual[i].field != *field->name || !fy_same(usual[i].field, field->name))
            continue;
        guess.rank += !usual[i].length_kind; /* no kind of length is better than another */
        if ((usual[i].kinds && !(usual[i].kinds & kind)) ||
            !fits(field, usual[i].names, usual[i].when, name, &guess.unit))
            continue;
        guess.doubtful = usual[i].when == DOUBTFUL && !*guess.unit.name;
        guess.length_kind = usual[i].length_kind;
        guess.is_round = usual[i].is_round;
        return guess;
    }
    return (fy_guess){0};
}

/* The longest ending that is a unit. One that follows a number, a scale or "per" is part of something else,
 * as in "0.1 kg", "M lb" and "fish per hour". */
/* "Fish kept (x1000)". A bare number in brackets may be the effort that a rate is per. */
static bool scale_in_brackets(const fy_record_field *field, const char *header, fy_unit *unit) {
    char folded[FY_FOLDED_SIZE];
    const char *remark = fy_fold(header + strcspn(header, "(["), folded);
    return fy_hints_at_unit(field, header) && isalpha((unsigned char)*remark) &&
           !fy_has_word(header, "per") && fy_find_unit(field, remark, unit);
}

bool fy_unit_in_header(const fy_record_field *field, const char *header, fy_unit *unit) {
    char folded[FY_FOLDED_SIZE];
    const char *per = fy_same(field->name, "cpue") ? strstr(fy_fold(header, folded), "per") : NULL;
    if (per)
        return !fy_has_word(header, "kg g lb lbs t") && fy_find_unit(field, per, unit);
    if (!field->measure)
        return scale_in_brackets(field, header, unit);
    for (const char *at = header; *at; at++) {
        bool starts_word = isalnum((unsigned char)*at) && (at == header || !isalnum((unsigned char)at[-1]));
        if (!starts_word)
            continue;
        fy_fold(at, folded);
        if ((at == header || at[-1] != '/') && fy_find_unit(field, folded, unit))
            return true;
        char word[FY_FOLDED_SIZE];
        fy_next_word(&(const char *){at}, word);
        if (fy_is_listed("k m mm mil mill million millions half naut nautical", word) ||
            isdigit((unsigned char)*at) || strncmp(folded, "per", 3) == 0 ||
            strncmp(folded, "thousand", 8) == 0 || strncmp(folded, "hundred", 7) == 0 ||
            strncmp(folded, "tenth", 5) == 0 ||
            (tolower((unsigned char)*at) == 'x' && isdigit((unsigned char)at[1])))
            return false;
    }
    return false;
}

bool fy_hints_at_unit(const fy_record_field *field, const char *header) {
    if (field->measure || !fy_unit_choices(field) || fy_is_listed("cpue raising_factor", field->name))
        return false;
    return fy_has_word(header, fy_same(field->name, "age")
                                   ? "day days week weeks mo mos month months"
                                   : "hundreds thousand thousands million millions 000 1000 1000000");
}
