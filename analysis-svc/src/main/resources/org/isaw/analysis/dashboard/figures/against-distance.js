// The two limits of the chosen length against r: self-avoiding (SAW) and neighbour-avoiding (NAW) walks.
import { BLUE, chainName, DASHED, DISTANCE, GREEN, NO_STIFFNESS, pick, RED, STIFFNESS_OVER_T } from "./common.js";

const distanceAxis = (view) => ({ label: DISTANCE, integer: true, scale: view.x });

/** One value for each r, and a gap where a distance has not been counted. */
export function againstR(row, value) {
  return row.map((point, index) => ({ x: point.r, y: value(point), chain: point, afterPole: index > 0 && point.r - row[index - 1].r > 2 }));
}

export function limitStiffness({ points, chosen, view }) {
  const figure = { id: "saw-naw", title: "Stiffness of the two limits", caption: "The self-avoiding walk is $β$ → 0; the neighbour-avoiding walk is $β$ → ∞." };
  const row = points.filter((point) => point.n === chosen.n);
  if (!row.some((point) => point.kOverTSaw !== undefined)) return { ...figure, missing: NO_STIFFNESS };
  const series = [
    { label: "SAW", colour: RED, dots: true, points: againstR(row, (point) => point.kOverTSaw) },
    { label: "NAW", colour: BLUE, dots: true, hollow: true, dash: DASHED, points: againstR(row, (point) => point.kOverTNaw) },
  ];
  return {
    ...figure,
    about: { n: chosen.n },
    plot: { x: distanceAxis(view), y: { label: STIFFNESS_OVER_T, scale: view.y, mayLog: true }, series, legend: series },
    rows: row.map((point) => pick(point, { n: "n", r: "r", k_over_t_saw: "kOverTSaw", k_over_t_naw: "kOverTNaw" })),
  };
}

export function freePathGain({ points, chosen, view, hasBends }) {
  const figure = { id: "free-path-gain", title: "Gain in free path", caption: "How much longer the straight stretches are in the neighbour-avoiding walk than in the self-avoiding one." };
  if (!hasBends) return { ...figure, missing: "These counts have no bends." };
  const row = points.filter((point) => point.n === chosen.n);
  const gains = againstR(row, (point) => point.freePathGain).map((point) => ({ ...point, name: chainName(point.chain) }));
  const series = [{ label: "NAW − SAW", colour: GREEN, dots: true, points: gains }];
  return {
    ...figure,
    about: { n: chosen.n },
    plot: { x: distanceAxis(view), y: { label: "gain in mean free path  ($a$)", scale: view.y, includeZero: true }, series, legend: series },
    rows: row.map((point) => pick(point, { n: "n", r: "r", free_path_saw: "freePathSaw", free_path_naw: "freePathNaw", free_path_gain: "freePathGain" })),
  };
}
