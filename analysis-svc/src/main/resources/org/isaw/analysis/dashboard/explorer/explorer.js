// The controls and figures that the dashboard and the report share.
import { energeticShare, freePath, freePathSpread, stiffnessParts } from "../figures/against-beta.js";
import { freePathGain, limitStiffness } from "../figures/against-distance.js";
import { stiffnessAgainstT } from "../figures/against-temperature.js";
import { countMap, signMap } from "../figures/maps.js";
import { collapse, collapseRatio, tuAgainstLength } from "../figures/scaling.js";
import { functionAgainstBeta, functionAgainstR, FUNCTIONS } from "../figures/thermodynamics.js";
import { figureSection } from "./card.js";
import { controlBar } from "./controls.js";
import { element } from "./dom.js";
import { exactValues } from "./exact-values.js";
import { choice, labelled, slider } from "./fields.js";
import { chosenChain, overlaidChains } from "./selection.js";
import { currentView, onViewChange } from "./view.js";

/**
 * Fills `root`, and returns a function to call when the source has changed.
 *
 * A source has `hasBends`, `origin(view)`, `overview(view)` giving {points, closedForms}, and `chain(view, point)`
 * giving {result, counts}; the last two may return promises. A section has `node` and `update(data)`.
 */
export function mountExplorer(root, source, moreSections = []) {
  const functions = Object.entries(FUNCTIONS).map(([field, { name }]) => [field, name]);
  const sections = [
    controlBar(),
    exactValues(),
    figureSection("Against temperature", [stiffnessParts, energeticShare, stiffnessAgainstT, freePath, freePathSpread, countMap]),
    figureSection("Over all chains", [tuAgainstLength, collapse, collapseRatio, signMap], labelled("exponent $α$", ...slider("alpha", 0, 1.5, 0.01))),
    figureSection("Against distance", [limitStiffness, freePathGain]),
    figureSection("Thermodynamic functions", [functionAgainstBeta, functionAgainstR], labelled("function", choice("quantity", functions))),
    ...moreSections,
  ];
  const problem = element("p", { className: "problem", role: "alert", hidden: true });
  const body = element("div", { hidden: true }, ...sections.map((section) => section.node));
  const loading = element("p", { className: "loading" }, "Working out the figures…");
  root.append(problem, loading, body);

  async function load(view) {
    const overview = await source.overview(view);
    const points = d3.sort(overview.points, (point) => point.n, (point) => point.r);
    if (!points.length) return undefined;
    const chosen = chosenChain(points, view);
    const results = (chains) => Promise.all(chains.map(async (point) => (await source.chain(view, point)).result));
    const [{ result, counts }, overlaid, sameLength] = await Promise.all([
      source.chain(view, chosen),
      results(overlaidChains(points, chosen, view)),
      results(points.filter((point) => point.n === chosen.n)),
    ]);
    return { ...overview, points, chosen: result, counts, overlaid, sameLength, view, hasBends: source.hasBends, origin: source.origin(view) };
  }

  async function render() {
    try {
      const data = await load(currentView());
      problem.hidden = true;
      body.hidden = !data;
      loading.hidden = Boolean(data);
      if (data) sections.forEach((section) => section.update(data));
    } catch (error) {
      // Figures of an earlier view must not stay under the controls of this one.
      body.hidden = true;
      loading.hidden = false;
      Object.assign(problem, { hidden: false, textContent: error.message });
    }
  }

  let stale = false;
  async function refresh() {
    stale = true;
    if (root.ariaBusy === "true") return;
    root.ariaBusy = "true";
    while (stale) {
      await new Promise((resume) => setTimeout(resume, 15));
      stale = false;
      await render();
    }
    root.ariaBusy = "false";
  }

  onViewChange(refresh);
  refresh();
  return refresh;
}
