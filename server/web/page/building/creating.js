/** What the ways to start an assessment have in common. */
import { startRun } from "../assessments/store.js";
import { goTo, linkTo } from "../base/route.js";
import { createAssessment } from "./saving.js";

export const TRAIL = [["#/", "Assessments"], ["#/new", "New assessment"]];

/** @param {import("../../plots/words.js").Row} definition @param {string} [title] What its name is made from. */
export async function createAndRun(definition, title) {
  const name = await createAssessment(definition, title);
  await startRun(name);
  goTo(linkTo(["assessments", name]));
}
