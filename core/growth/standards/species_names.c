/* The many ways to write a species' name. One that may mean two species, such as "crappie", is never guessed.
 */
#include "core/growth/standards/standards.h"

#include <string.h>

enum { MOST_NAMES = 5, MOST_LETTERS = 96 };

/* The tables' name, and then others. */
/* clang-format off */
static const char *const other_names[][MOST_NAMES] = {
    {"alabama bass", "micropterus henshalli"},
    {"arctic grayling", "thymallus arcticus"},
    {"bighead carp", "hypophthalmichthys nobilis"},
    {"bigmouth buffalo", "ictiobus cyprinellus"},
    {"bigmouth sleepers", "bigmouth sleeper", "gobiomorus dormitor"},
    {"black bullhead", "ameiurus melas"},
    {"black carp", "mylopharyngodon piceus"},
    {"black crappie", "pomoxis nigromaculatus"},
    {"blacktail redhorse", "moxostoma poecilurum"},
    {"blue catfish", "ictalurus furcatus"},
    {"blue sucker", "cycleptus elongatus"},
    {"bluegill", "lepomis macrochirus", "bluegill sunfish"},
    {"bridgelip sucker", "catostomus columbianus"},
    {"brook trout", "salvelinus fontinalis", "brook char"},
    {"brown bullhead", "ameiurus nebulosus"},
    {"brown trout", "salmo trutta"},
    {"bull trout", "salvelinus confluentus"},
    {"burbot", "lota lota"},
    {"chain pickerel", "esox niger"},
    {"channel catfish", "ictalurus punctatus"},
    {"chinook salmon", "oncorhynchus tshawytscha", "chinook"},
    {"cisco", "coregonus artedi", "lake herring", "tullibee"},
    {"common carp", "cyprinus carpio"},
    {"cutthroat trout", "oncorhynchus clarkii", "oncorhynchus clarki"},
    {"european chub", "cavedano chub"},
    {"european perch", "perca fluviatilis", "eurasian perch"},
    {"flannelmouth sucker", "catostomus latipinnis"},
    {"flathead catfish", "pylodictis olivaris"},
    {"freshwater drum", "aplodinotus grunniens"},
    {"gizzard shad", "dorosoma cepedianum"},
    {"golden shiner", "notemigonus crysoleucas"},
    {"golden trout", "oncorhynchus aguabonita"},
    {"goldeye", "hiodon alosoides"},
    {"grass carp", "ctenopharyngodon idella"},
    {"green sunfish", "lepomis cyanellus"},
    {"humpback chub", "gila cypha"},
    {"kokanee", "kokanee salmon"},
    {"lake chubsucker", "erimyzon sucetta"},
    {"lake trout", "salvelinus namaycush", "lake char"},
    {"largemouth bass", "micropterus salmoides", "micropterus nigricans"},
    {"largescale sucker", "catostomus macrocheilus"},
    {"longnose gar", "lepisosteus osseus"},
    {"marble trout", "salmo marmoratus"},
    {"mountain whitefish", "prosopium williamsoni"},
    {"muskellunge", "esox masquinongy", "musky", "muskie"},
    {"nile tilapia", "oreochromis niloticus"},
    {"northern pike", "esox lucius"},
    {"northern pikeminnow", "ptychocheilus oregonensis", "northern squawfish"},
    {"northern snakehead", "channa argus"},
    {"paddlefish", "polyodon spathula"},
    {"pallid sturgeon", "scaphirhynchus albus"},
    {"pumpkinseed", "lepomis gibbosus", "pumpkinseed sunfish"},
    {"rainbow trout", "oncorhynchus mykiss"},
    {"razorback sucker", "xyrauchen texanus"},
    {"redbreast sunfish", "lepomis auritus"},
    {"redear sunfish", "lepomis microlophus", "redear"},
    {"river carpsucker", "carpiodes carpio"},
    {"rock bass", "ambloplites rupestris"},
    {"roundtail chub", "gila robusta"},
    {"ruffe", "gymnocephalus cernua", "gymnocephalus cernuus"},
    {"sauger", "sander canadensis", "stizostedion canadense"},
    {"saugeye", "walleye x sauger", "sauger x walleye"},
    {"shoal bass", "micropterus cataractae"},
    {"shorthead redhorse", "moxostoma macrolepidotum"},
    {"shovelnose sturgeon", "scaphirhynchus platorynchus"},
    {"silver carp", "hypophthalmichthys molitrix"},
    {"smallmouth bass", "micropterus dolomieu"},
    {"smallmouth buffalo", "ictiobus bubalus"},
    {"spotted bass", "micropterus punctulatus"},
    {"spotted gar", "lepisosteus oculatus"},
    {"spotted sunfish", "lepomis punctatus"},
    {"striped bass", "morone saxatilis"},
    {"striped bass x white bass", "hybrid striped bass", "striped bass hybrid", "white bass x striped bass", "wiper"},
    {"suwannee bass", "micropterus notius"},
    {"tiger muskellunge", "tiger musky", "tiger muskie"},
    {"utah chub", "gila atraria"},
    {"walleye", "sander vitreus", "stizostedion vitreum", "yellow pickerel"},
    {"warmouth", "lepomis gulosus", "warmouth sunfish"},
    {"white bass", "morone chrysops"},
    {"white catfish", "ameiurus catus"},
    {"white crappie", "pomoxis annularis"},
    {"white perch", "morone americana"},
    {"white sturgeon", "acipenser transmontanus"},
    {"white sucker", "catostomus commersonii", "catostomus commersoni"},
    {"yellow bass", "morone mississippiensis"},
    {"yellow bullhead", "ameiurus natalis"},
    {"yellow perch", "perca flavescens"},
};
/* clang-format on */

typedef struct {
    char letters[MOST_LETTERS + 1]; /* in lower case, with digits and any letters beyond ASCII */
    size_t n;
} spelling;

static bool is_letter(char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9') ||
           (unsigned char)letter > 127;
}

static void add_letters(spelling *word, const char *text, const char *end) {
    for (; text < end && word->n < MOST_LETTERS; text++) {
        char letter = (char)(*text >= 'A' && *text <= 'Z' ? *text - 'A' + 'a' : *text);
        if (strncmp(text, "×", strlen("×")) == 0) {
            letter = 'x';
            text++;
        } else if (strncmp(text, "\u00a0", strlen("\u00a0")) == 0) {
            letter = ' ';
            text++;
        }
        if (is_letter(letter))
            word->letters[word->n++] = letter;
    }
}

/* It may be in the plural. */
static bool spells(const spelling *word, const char *name) {
    const char *letter = word->letters;
    for (; *name; name++)
        if (is_letter(*name) && *name != *letter++)
            return false;
    return !*letter || strcmp(letter, "s") == 0 || strcmp(letter, "es") == 0;
}

static const char *species_spelt(const spelling *word) {
    for (const fy_published_classes *row = fy_published_size_classes; row->standard.species; row++)
        if (spells(word, row->standard.species))
            return row->standard.species;
    for (const fy_published_weight *row = fy_published_standard_weights; row->standard.species; row++)
        if (spells(word, row->standard.species))
            return row->standard.species;
    for (size_t row = 0; row < sizeof other_names / sizeof *other_names; row++)
        for (size_t i = 1; i < MOST_NAMES && other_names[row][i]; i++)
            if (spells(word, other_names[row][i]))
                return other_names[row][0];
    return NULL;
}

const char *fy_standard_species(const char *name) {
    if (!name)
        return NULL;
    const char *end = name + strlen(name), *parting = name + strcspn(name, ",(");
    spelling whole = {0}, turned = {0}, first = {0}, second = {0};
    add_letters(&whole, name, end);
    const char *species = species_spelt(&whole);
    if (species || parting == end)
        return species;
    /* "Bass, largemouth" */
    add_letters(&turned, parting, end);
    add_letters(&turned, name, parting);
    if ((species = species_spelt(&turned)))
        return species;
    /* "Walleye (Sander vitreus)" */
    add_letters(&first, name, parting);
    add_letters(&second, parting, end);
    const char *also = species_spelt(&second);
    species = species_spelt(&first);
    return species && also && strcmp(species, also) == 0 ? species : NULL;
}
