/** The service writes its messages for programs' authors. These put them in the words that the page shows. */
import { fieldName, partsOf, placeOf } from "./words.js";

/** @import {Row} from "../../plots/words.js" */

/** Only known names are reworded, so that a stratum called north_basin stays as its owner wrote it. @type {Set<string>} */
const fields = new Set();

/** @param {Row | undefined} schema */
export function learnFields(schema) {
  for (const [name, field] of Object.entries(schema?.properties ?? schema?.items?.properties ?? {})) {
    fields.add(name);
    learnFields(field);
  }
}

/** What the API's phrases are on the page. Add a line when a view meets another. @type {[RegExp, string][]} */
const PHRASES = [
  [/must be (a whole number|a number)[^.]*, not a string\./g, "must be $1, written without commas, spaces or units."],
  [/GET \/assessments lists them/g, "The Overview lists them"],
  [/GET \/assessments\/\S+\/runs lists/g, "History lists"],
  [/GET \/records lists those that are; PUT \S+ adds one/g, "Import one under Data"],
  [/ with DELETE \/records\/[\w/]+/g, ", under Data › Overlaps"],
  [/ \(PUT \/assessments[^)]*\)/g, ""],
  [/Send it whole with PUT \/records\/bundles.*/g, "Read it as a bundle."],
  [/, with PUT \/records\/bundles\/NAME/g, ""],
  [/Do that at \/records\/bundles\/\S+,/g, "Import the whole bundle again,"],
  [/(?<=\. )DELETE (?=one|that)/g, "Withdraw "],
  [/\bDELETE (?=it)/g, "withdraw "],
  [/\bPUT (?=the )/g, "import "],
  [/GET \/records lists/g, "Data lists"],
  [/POST \/runs\/\S+\/adopt adopts one/g, "Open a run to adopt it"],
  [/ ?GET \/runs\/\S+ (has the error|with "Prefer.*)\.?/g, ""],
  [/(?:write it|give uncertain inputs) as a \$value with a cv/g, "give it a CV"],
  [/See held_fixed, and/g, "See what is taken as exact, and"],
  [/each \$value\b/g, "each input with a CV"],
  [/\ba \$value\b/g, "an input with a CV"],
  [/\b(is|are) null\b/g, "$1 left blank"],
  [/ ?To go ahead all the same, add \?force=true\./g, ""],
  [/Store a code list that says what they mean, with PUT \S+/g, "Say what they mean under Data › Code lists."],
  [/GET its \/runs lists/g, "History lists"],
  [/POST to its \/runs starts/g, "“Run now” starts"],
  [/GET its \/decisions lists/g, "The Decision tab lists"],
  [/GET \/templates lists/g, "“New assessment” lists"],
  [/ GET \/(?:subscriptions|tokens) lists them\./g, ""],
  [/ GET \/records\/\S+ gives its rows\./g, ""],
  [/Name a run to compare with: \?since=ID\./g, "Choose a run to compare with."],
  [/no \$parameter names them/g, "no step uses them"],
  [/Give resamples to carry it through/g, "To carry it through, tick “Carry each step's error through to the result's range” under Definition"],
  [/check spr at \/ypr/g, "check the spawning potential with a yield-per-recruit analysis"],
  [/ in key\b/g, " in “Key”, under “How the records are used”"],
  [/ to group_by\b/g, " to “Repeat for each”"],
];

/** A name that stands by itself, and is no part of a path, a file's name or an option. Quoted text is matched to be passed over. */
const NAME = /"[^"]*"|“[^”]*”|`([a-z]\w*)`|(?<![\w./$:=-])([a-z][a-z0-9]*(?:_[a-z0-9]+)*)(?![\w/=-]|\.\w)/g;

/** @param {string} text @param {Row} [fault] Its `pointer` tells which plain word, such as "m", is a field. */
export function plainly(text = "", { pointer } = {}) {
  const own = partsOf(pointer ?? "").pop();
  return PHRASES.reduce((said, [phrase, words]) => said.replace(phrase, words), text).replace(NAME, (whole, marked, bare, at) => {
    const isField = marked ? fields.has(marked) : fields.has(bare) && (bare.includes("_") || (bare === own && at === 0));
    return isField ? `“${fieldName(marked ?? bare)}”` : whole;
  });
}

/** "/ages/3/count" as "Ages › row 4 › Count". @param {string} pointer */
export const placeOfFault = (pointer) => placeOf(pointer, (part) => (fields.has(part) ? fieldName(part) : part));
