// Which of the available chains the view asks for.
import { chainKey, spread } from "../figures/common.js";

const MOST_OVERLAID = 16;

/** The chain of the view or the nearest to it; with none asked for, the paper's (20, 10) or its like. */
export function chosenChain(points, view) {
  const stiff = points.filter((point) => point.kOverTSaw !== undefined);
  const candidates = view.n === undefined && stiff.length ? stiff : points;
  const { n } = d3.least(candidates, (point) => Math.abs(point.n - (view.n ?? 20)));
  const row = points.filter((point) => point.n === n);
  const stiffRow = row.filter((point) => stiff.includes(point));
  return d3.least(view.r === undefined && stiffRow.length ? stiffRow : row, (point) => Math.abs(point.r - (view.r ?? n / 2)));
}

export const pinnedKeys = (view) => view.pinned.split(",").filter(Boolean);

export function overlaidChains(points, chosen, view) {
  const alike = { none: () => false, r: (point) => point.n === chosen.n, n: (point) => point.slack === chosen.slack }[view.overlay];
  const keys = new Set([chainKey(chosen), ...pinnedKeys(view).slice(0, MOST_OVERLAID), ...spread(points.filter(alike), MOST_OVERLAID).map(chainKey)]);
  return points.filter((point) => keys.has(chainKey(point)));
}
