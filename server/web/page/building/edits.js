/** The edits to an assessment's definition that are not saved yet. Its editor and “Run now” share them. */
import { etagOf } from "../base/api.js";
import { keptAs, useKept } from "../base/kept.js";
import { saveVersion } from "./saving.js";
import { readDefinition, textOf } from "./text.js";

/**
 * @import {Row} from "../../plots/words.js"
 * @typedef {{definition: Row, version: number, etag?: string}} Base The version that was edited.
 */

/** @param {Row} assessment */
export function useEdits(assessment) {
  const { name, definition, version } = assessment;
  const [kept, keep] = useKept(`definition/${name}`, /** @type {{text: string, base: Base} | undefined} */ (undefined));
  const current = { definition, version, etag: etagOf(assessment) };
  const base = kept?.base ?? current;
  return {
    isUnsaved: Boolean(kept),
    base,
    text: kept?.text ?? textOf(definition),
    edit: (/** @type {string} */ text) => keep(text === textOf(base.definition) ? undefined : { text, base }),
    /** Takes the text as an edit of the newest version. */
    rebase: (/** @type {string} */ text) => keep({ text, base: current }),
    discard: () => keep(undefined),
    /** @param {boolean} [force] */
    async save(force) {
      if (!kept) return;
      const { definition: edited, error } = readDefinition(kept.text);
      if (!edited) throw error;
      await saveVersion(name, edited, base.etag, force);
      if (keptAs(`definition/${name}`) === kept) keep(undefined);
    },
  };
}
