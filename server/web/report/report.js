/** Draws each step's plots into the report. server/report/ writes all the rest. */
import { drawPlots } from "../plots/index.js";
import { drawSpecies } from "./lake_survey.js";

const WIDTH = 420;

for (const place of document.querySelectorAll("[data-step]")) {
  const { path, request, resampled, ...answer } = JSON.parse(place.getAttribute("data-step") ?? "");
  try {
    place.append(...drawPlots(path, request, answer, { width: WIDTH, resampled }));
  } catch (error) {
    place.textContent = "This step's plots could not be drawn.";
    console.error(error);
  }
}

for (const place of document.querySelectorAll("[data-survey]"))
  place.append(...drawSpecies(JSON.parse(place.getAttribute("data-survey") ?? ""), WIDTH));
