import { AGE, fit, labelOf } from "../analysis.js";
import { colours } from "../figure.js";
import { lengthFrequency } from "../lengths.js";
import { curve, points, series } from "../series.js";
import { figures, valueOf } from "../words.js";
import { compareFish } from "./comparisons.js";
import { lakeSurvey } from "./lake_survey.js";

/** @import {Analysis} from "../analysis.js" */

/** @param {(decay: number) => number} shape Length ÷ L∞, from exp(−k (age − t0)). */
const growthCurve = (shape) => (/** @type {Analysis} */ analysis) => {
  const { request, result } = analysis;
  const [linf, k, t0] = [result.linf, result.k, result.t0].map(valueOf);
  const means = points(result.observed, "age", "length");
  const fish = request.means ? [] : points(request.fish, "age", "length");
  const [first, last] = [means[0]?.x, means[means.length - 1]?.x];
  const band = points(result.ages, "age", "length").filter((point) => point.x >= first && point.x <= last);
  return [
    series({
      title: "Growth in length",
      x: { ...AGE, zero: true },
      y: { label: labelOf("length", analysis) },
      layers: [
        { style: "band", points: band, colour: colours.red },
        { style: "dots", points: fish.length ? fish : means, label: fish.length ? "Fish" : "Mean at age" },
        { style: "line", points: curve(means, (age) => linf * shape(Math.exp(-k * (age - t0)))), label: "Fitted", colour: colours.red },
      ],
      // A poorly known asymptote can lie so far above the fish that it would flatten them.
      rules: means.some((point) => 2 * point.y > linf) ? [{ y: linf, label: `L∞ = ${figures(linf)}` }] : [],
      limits: analysis.limits,
    }),
  ];
};

/** @param {Analysis} analysis */
const lengthAtAge = (analysis) =>
  series({
    title: "Mean length at age",
    x: AGE,
    y: { label: labelOf("length", analysis) },
    layers: [{ style: "trend", points: points(analysis.result.ages, "age", "length") }],
    limits: analysis.limits,
  });

/** @type {import("../analysis.js").Methods} */
export const growth = {
  ...lakeSurvey,
  compare: compareFish,
  von_bertalanffy: growthCurve((decay) => 1 - decay),
  gompertz: growthCurve((decay) => Math.exp(-decay)),
  logistic: growthCurve((decay) => 1 / (1 + decay)),
  back_calculation: (analysis) => [lengthAtAge(analysis)],

  age_length_key(analysis) {
    const { request, result } = analysis;
    const composition = series({
      title: "Age composition",
      x: AGE,
      y: { label: "Share of the fish", percent: true },
      layers: [{ style: "columns", points: points(result.ages, "age", "proportion"), fill: colours.sky }],
      limits: analysis.limits,
    });
    const aged = result.key.map((/** @type {import("../words.js").Row} */ row) => ({ length: row.min_length, count: row.aged }));
    const binWidth = result.bin_width;
    const measured = Array.isArray(request.fish) && !request.lengths ? lengthFrequency(analysis, request.fish, { binWidth }) : null;
    return [composition, measured ?? lengthFrequency(analysis, aged, { binWidth, title: "Length frequency of the aged fish" })];
  },

  length_weight(analysis) {
    const { request, result } = analysis;
    const [a, b] = [result.a, result.b].map(valueOf);
    const given = points(request.fish, "length", "weight");
    const fish = given.length ? given : points(result.observed, "length", "weight");
    const asked = points([...result.lengths, ...result.ages], "length", "weight");
    const span = [...fish, ...asked].sort((left, right) => left.x - right.x);
    return [
      series({
        title: "Weight against length",
        x: { label: labelOf("length", analysis) },
        y: { label: labelOf("weight", analysis) },
        layers: [
          ...fit(fish, curve(span, (length) => a * length ** b)),
          { style: "rings", points: fish.length ? [] : asked, label: "Predicted", colour: colours.red },
        ],
        note: `Weight = ${figures(a)} × length to the power ${figures(b)}.${fish === given || !fish.length ? "" : " Each dot is the mean of a narrow length class."}`,
      }),
    ];
  },

  maturity(analysis) {
    const { by, observed, intercept, slope, at_50 } = analysis.result;
    const shares = points(observed, by, "proportion");
    return [
      series({
        title: `Maturity by ${by}`,
        x: by === "age" ? AGE : { label: labelOf("length", analysis) },
        y: { label: "Share mature", percent: true },
        layers: fit(shares, curve(shares, (x) => 1 / (1 + Math.exp(-valueOf(intercept) - valueOf(slope) * x)))),
        rules: [{ x: at_50, label: `Half mature at ${figures(at_50)}` }],
      }),
    ];
  },
};
