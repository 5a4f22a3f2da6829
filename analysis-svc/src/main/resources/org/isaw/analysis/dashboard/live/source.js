// Where the dashboard's figures get their numbers.
import { chainKey } from "../figures/common.js";
import { get } from "./api.js";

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
  const fromEvents = (view) => view.source === "counted" && view.stiffness === "paper" && Number(view.bendEnergy) === 0;
  return {
    hasBends: true,
    origin: originOf,
    overview: (view) =>
      fromEvents(view)
        ? { points: feed.all("point"), closedForms: feed.all("closed-form") }
        : get("overview", modelQuery(view), feed.revision),
    // A chain's point changes whenever its result does, as when a neighbour is counted.
    chain: (view, point) => get(`chains/${chainKey(point)}`, modelQuery(view), point),
  };
}
