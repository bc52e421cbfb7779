/* "Yellow perch." and "Yellowperch" are other species than "Yellow perch", and their catch would be missed.
 */
#include "api/records/codes.h"
#include "core/base/hash.h"
#include "server/import/doubts/watchers.h"
#include "server/import/numbers.h"
#include "server/import/words.h"

enum { SPELLINGS = 512, LONGEST_SPELLING = 64 };

typedef struct {
    char written[LONGEST_SPELLING], folded[FY_FOLDED_SIZE];
} spelling;

typedef struct {
    fy_import *import;
    const fy_feed *species;
    fy_dictionary dictionary;       /* which knows the spellings that are read as one */
    spelling spellings[SPELLINGS];  /* placed by a hash of the folded name */
    uint16_t places[4 * SPELLINGS]; /* by a hash of the name as written, which spares most rows the folding */
} names;

static void *start(fy_import *import) {
    names *met = fy_alloc(import->arena, 1, sizeof *met);
    met->import = import;
    met->dictionary.arena = import->arena;
    met->species = fy_feed_or_blank(import, "species");
    return met;
}

static bool are_read_as_one(names *met, const char *one, const char *other) {
    const fy_code *first = fy_intern_species(&met->dictionary, one),
                  *second = fy_intern_species(&met->dictionary, other);
    return !first || !second || first->same == second->same;
}

static void watch(void *state, size_t line) {
    names *met = state;
    const fy_feed *species = met->species;
    if (!species->known || species->size >= LONGEST_SPELLING || fy_is_digit(*species->text))
        return;
    uint16_t *last_place = &met->places[fy_hash_bytes(species->text, species->size) %
                                        (sizeof met->places / sizeof *met->places)];
    if (fy_same(met->spellings[*last_place].written, species->text))
        return;
    char folded[FY_FOLDED_SIZE];
    size_t place = 0;
    for (const char *c = fy_fold(species->text, folded); *c; c++)
        place = place * 31 + (unsigned char)*c;
    *last_place = (uint16_t)(place % SPELLINGS);
    spelling *known = &met->spellings[*last_place];
    if (!*known->written || !fy_same(known->folded, folded)) {
        memcpy(known->written, species->text, species->size + 1);
        memcpy(known->folded, folded, strlen(folded) + 1);
    } else if (!fy_same(known->written, species->text) &&
               !are_read_as_one(met, known->written, species->text)) {
        fy_import_warn_seriously(met->import, "similar_species", line,
                                 "\"%s\" and \"%s\" count as two species. If they are one, spell them alike.",
                                 species->text, known->written);
    }
}

const fy_watcher fy_similar_names = {start, watch};
