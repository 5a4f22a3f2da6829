// Where the dashboard's figures get their numbers.
import { chainKey } from "../figures/common.js";
import { get } from "./api.js";

/** The service derives the closed forms of these slacks on demand. */
const QUICK_SLACKS = [2, 4, 6];

export const modelQuery = ({ source, bendEnergy, stiffness }) => ({ source, bendEnergy: bendEnergy.trim() || "0", stiffness });

export function originOf(view) {
  const { source, bendEnergy, stiffness } = modelQuery(view);
  return {
    words: [source === "shipped" && "SHIPPED DATA", `stiffness: ${stiffness}`, `bend energy: ${Number(bendEnergy)}`],
    columns: { source, stiffness, bend_energy: Number(bendEnergy) },
  };
}

/** The result events hold the paper's model of what was counted here. For all else the service is asked. */
export function liveSource(feed) {
  const isPaperModel = (view) => view.stiffness === "paper" && Number(view.bendEnergy) === 0;

  async function overview(view) {
    if (!feed.loaded) return { points: [], closedForms: [] };
    const { points, closedForms } =
      view.source === "counted" && isPaperModel(view)
        ? { points: feed.all("point"), closedForms: feed.all("closed-form") }
        : await get("overview", modelQuery(view), view.source === "counted" && feed.revision);
    const isDrawn = (slack) => points.filter((point) => point.slack === slack && point.tuInfinity !== undefined).length > 1;
    const lacking = QUICK_SLACKS.filter((slack) => isPaperModel(view) && isDrawn(slack) && !closedForms.some((form) => form.slack === slack));
    return { points, closedForms: [...closedForms, ...(await Promise.all(lacking.map((slack) => get(`closed-forms/${slack}`))))] };
  }

  return {
    hasBends: true,
    origin: originOf,
    overview,
    // A chain's point changes whenever its result does, as when a neighbour is counted.
    chain: (view, point) => get(`chains/${chainKey(point)}`, modelQuery(view), point),
  };
}
