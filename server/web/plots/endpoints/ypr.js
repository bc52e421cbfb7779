import { AGE, fit, labelOf, YEAR } from "../analysis.js";
import { colours } from "../figure.js";
import { isopleths } from "../isopleths.js";
import { curve as curveOver, points, series } from "../series.js";
import { figures, percent, valueOf } from "../words.js";

/** @param {import("../analysis.js").Analysis} analysis */
function perRecruit(analysis) {
  const { request, result, units } = analysis;
  const { curve, current, reference_points: reference, target_spr } = result;
  const recruits = valueOf(request.recruits ?? (request.method ? 1 : null));
  const basis = recruits === 1 ? " per recruit" : Number.isFinite(recruits) ? ` per ${figures(recruits)} recruits` : "";
  const yieldLabel = `Yield (${units.weight}${basis})`;
  const production = points(curve, "f", "production");
  const x = { label: labelOf("f", analysis), zero: true };
  const rules = (/** @type {Record<string, string>} */ names) =>
    Object.entries(names)
      .filter(([key]) => reference[key]?.f <= curve[curve.length - 1].f)
      .map(([key, name]) => ({ x: reference[key].f, label: `${name} = ${figures(reference[key].f)}` }));
  /** @param {string} field @returns {import("../series.js").Layer} */
  const present = (field) => ({ style: "dots", points: points(current ? [current] : [], "f", field), label: "Present fishery", colour: colours.ink });
  return [
    isopleths(analysis, yieldLabel),
    series({
      title: production.length ? "Yield and production against F" : "Yield against F",
      x,
      y: { label: production.length ? `Weight (${units.weight}${basis})` : yieldLabel },
      layers: [
        { style: "line", points: points(curve, "f", "yield"), label: "Yield" },
        { style: "dash", points: production, label: "Production", colour: colours.red },
        { style: "dash", points: points(curve, "f", "fishable_production"), label: "Fishable production", colour: colours.green },
        present("yield"),
      ],
      rules: rules({ f_0_1: "F0.1", f_max: "Fmax", f_balance: "Balance" }),
    }),
    series({
      title: "Spawning potential against F",
      x,
      y: { label: "Share of the unfished stock's spawning", percent: true },
      layers: [{ style: "line", points: points(curve, "f", "spr"), label: "Spawning potential ratio" }, present("spr")],
      rules: [...rules({ f_spr: "F at the target" }), { y: target_spr, label: `Target: ${percent(target_spr)}` }],
    }),
  ];
}

/** The fitted median. With no α, recruits lie level. @param {import("../words.js").Row} result @param {number} spawners */
function medianRecruits({ curve, alpha, beta, years }, spawners) {
  if (!alpha) return years[0].predicted;
  const [uncrowded, crowding] = [valueOf(alpha) * spawners, valueOf(beta) * spawners];
  if (curve === "ricker") return uncrowded * Math.exp(-crowding);
  return uncrowded / (curve === "hockey_stick" ? Math.max(crowding, 1) : 1 + crowding);
}

/** @param {import("../analysis.js").Analysis} analysis */
function stockRecruit(analysis) {
  const { result, units, limits } = analysis;
  const seen = points(result.years, "spawning_biomass", "recruits");
  const span = result.alpha ? [{ ...seen[0], x: 0 }, ...seen] : seen;
  const yields = points(result.yields, "f", "yield");
  const crashes = valueOf(result.f_crash) <= yields[yields.length - 1]?.x;
  return [
    series({
      title: "Recruits against their parents",
      x: { label: labelOf("spawning_biomass", analysis), zero: true },
      y: { label: labelOf("recruits", analysis) },
      layers: fit(seen, curveOver(span, (spawners) => medianRecruits(result, spawners))),
    }),
    series({
      title: "Sustained yield against F",
      x: { label: labelOf("f", analysis), zero: true },
      y: { label: `Yield (${units.weight} a year)` },
      layers: [{ style: "fan", points: yields, label: "From the median curve" }],
      rules: [
        { x: result.f_msy, label: `F at MSY = ${figures(result.f_msy)}` },
        { x: crashes ? result.f_crash : null, label: `Crash: ${figures(result.f_crash)}` },
        { y: result.msy, label: `MSY: ${figures(result.msy)}` },
      ],
      limits,
    }),
    series({
      title: "Strong and weak year classes",
      x: YEAR,
      y: { label: "ln(recruits ÷ the curve's)" },
      layers: [{ style: "columns", points: points(result.years, "year", "residual"), fill: colours.sky }],
    }),
  ];
}

/** @type {import("../analysis.js").Methods} */
export const ypr = {
  beverton_holt: perRecruit,
  ricker: perRecruit,
  stock_recruit: stockRecruit,
  thompson_bell: perRecruit,

  spawning_opportunity: ({ result }) => [
    series({
      title: "Ages in the catch",
      x: AGE,
      y: { label: "Fish" },
      layers: [{ style: "columns", points: points(result.ages, "age", "count"), fill: colours.sky }],
      rules: [{ x: result.maturity_age, label: "Maturity" }, { x: result.mean_age, label: `Mean age: ${figures(result.mean_age)}` }],
    }),
  ],
};
