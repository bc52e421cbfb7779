#include "server/import/doubts/topics.h"

#include "server/import/words.h"

#include <string.h>

/* Folded. A word must stand by itself; a stem may be anywhere, as in CATCNT. */
static const struct {
    fy_topic topic;
    const char *words, *stems;
} vocabulary[] = {
    {FY_SAYS_COUNT,
     "n nb nbr no num number numbers nos catch count counts caught freq qty tally individuals ind pieces pcs",
     "frequen quantit abundan numlen noatl cnt nombre effectif anzahl antal aantal cantidad"},
    {FY_SAYS_RATE, "per cpe cue rate density", "cpue"},
    {FY_SAYS_TOTAL, "tot sum exp raised all", "total expanded"},
    {FY_SAYS_FACTOR, "rf sf mult split aliquot frac subsample subsampled",
     "factor faktor facteur raising expansion multipl fraction subsampling"},
    {FY_SAYS_LENGTH, "len tl fl sl lt lf mm cm inches tlen flen laenge lange talla",
     "length lngt lgth longueur lengde lengte langd"},
    {FY_SAYS_WEIGHT, "wt wgt wght rwt mass g grams kg lb lbs pounds oz tonnes tons peso vekt vikt",
     "weight catwt catchwt wgt biomass poids gewicht"},
    {FY_SAYS_AGE, "age ages annuli annulus rings winters alter alder edad", "agea leeftijd"},
    {FY_SAYS_MARK, "tag tags tagged mark marks marked clip clips clipped pit floy cwt marque",
     "tagid clipc finclip"},
    {FY_SAYS_RECAPTURE, "", "recap"},
    {FY_SAYS_EFFORT, "hours hrs minutes mins dur soak nights trips lifts hooks dist swept fished",
     "effort duration effdur distance aufwand duree dauer"},
    {FY_SAYS_VALIDITY,
     "val ok qc use usable exclude excluded include status quality fouled damage damaged problem effst",
     "valid performance success satisfact gultig"},
    {FY_SAYS_NET, "net nets tow haul set lift trawl gang side rep pass run drag codend eff sam", "replicate"},
    {FY_SAYS_UNIT, "unit units uom", "datatype lngtcode lengthcode einheit"},
    {FY_SAYS_LABEL, "id ids code cd key serial index row record seq type method flag box envelope vial tsn",
     "join aphia"},
    {FY_SAYS_CLASS, "sex size stage class category cat group grp mesh panel grade fate disposition",
     "matur gender"},
    {FY_SAYS_SUMMARY, "mean avg average min max minimum maximum median sd se cv var", ""},
    {FY_SAYS_PLACE, "station stn site grid area zone region port reach location loc lake river", ""},
    {FY_SAYS_REMARK, "note notes", "comment remark"},
    {FY_SAYS_OTHER,
     "date time year yr month day week quarter julian doy lat lon long utm ph do wind sea wave waves tide "
     "moon speed heading bearing flow cloud weather crew vessel boat ship reader ager price value dollars "
     "cost pct percent egg eggs wound wounds scar scars fat lipid liver gut k wr gsi radius girth width "
     "height gape management cruise project page elevation light volts amps water air shore bank start "
     "begin end",
     "temp depth secchi conductiv salinit oxygen turbid latitude longitude easting northing beaufort habitat "
     "substrate condition fulton gonad stomach fecund lamprey parasit mercury confidence"},
};

static bool has_stem(const char *folded, const char *stems) {
    for (size_t size = 0; *stems; stems += size + (stems[size] == ' ')) {
        size = strcspn(stems, " ");
        if (memmem(folded, strlen(folded), stems, size))
            return true;
    }
    return false;
}

/* "Fish number" names a fish, where "Number of fish" and "Total number" count them. */
static bool ends_in_number(const char *header) {
    char word[FY_FOLDED_SIZE], before[FY_FOLDED_SIZE] = "", last[FY_FOLDED_SIZE] = "";
    while (fy_next_word(&header, word)) {
        memcpy(before, last, sizeof before);
        memcpy(last, word, sizeof last);
    }
    return *before && fy_is_listed("no nr num number", last) &&
           !fy_is_listed("total tot exp expanded raised catch est estimated", before);
}

unsigned fy_topics_of(const char *header) {
    char folded[FY_FOLDED_SIZE];
    fy_fold(header, folded);
    unsigned topics = 0;
    for (size_t i = 0; i < sizeof vocabulary / sizeof *vocabulary; i++)
        if (fy_has_word(header, vocabulary[i].words) || has_stem(folded, vocabulary[i].stems))
            topics |= vocabulary[i].topic;
    if (strchr(header, '/'))
        topics |= FY_SAYS_RATE;
    if (ends_in_number(header))
        return (topics & ~FY_SAYS_COUNT) | FY_SAYS_LABEL;
    /* "Number at length" holds no lengths, and "Catch (kg)" no count. */
    if ((topics & FY_SAYS_COUNT) && (fy_has_word(header, "at by") || has_stem(folded, "numlen noatl")))
        return topics & ~(FY_SAYS_LENGTH | FY_SAYS_AGE | FY_SAYS_CLASS);
    return topics & (FY_SAYS_WEIGHT | FY_SAYS_AGE | FY_SAYS_EFFORT) ? topics & ~FY_SAYS_COUNT : topics;
}
