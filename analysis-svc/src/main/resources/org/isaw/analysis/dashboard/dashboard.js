// The entry point of the dashboard.
import { mountExplorer } from "./explorer/explorer.js";
import { choice, input, labelled } from "./explorer/fields.js";
import { changeDefault, currentView, onViewChange } from "./explorer/view.js";
import { call } from "./live/api.js";
import { mountEstimates } from "./live/estimates.js";
import { openFeed } from "./live/feed.js";
import { labSection, pullingSection } from "./live/laboratory.js";
import { showAccess, showCost } from "./live/run-form.js";
import { showRuns } from "./live/run-list.js";
import { liveSource } from "./live/source.js";
import { showPaperCost } from "./live/welcome.js";

const REDRAW_MILLIS = 150;

const byId = (id) => document.getElementById(id);
const changes = new Set();
let hasShipped = false;
const feed = openFeed((kind) => {
  if (!changes.size) setTimeout(redraw, kind === "all" ? 0 : REDRAW_MILLIS);
  changes.add(kind);
});
const refreshFigures = mountExplorer(byId("explorer"), liveSource(feed), [labSection(), pullingSection()]);
const showEstimates = mountEstimates(byId("estimates"), feed);

byId("model").append(
  labelled("data", choice("source", [["counted", "counted here"], ["shipped", "shipped tables"]])),
  labelled("stiffness from", choice("stiffness", [["paper", "Z (the paper)"], ["free-energy", "the free energy"]])),
  labelled("bend energy ($ε$)", input("bendEnergy", { inputMode: "decimal", className: "narrow" })),
);

function showNotices() {
  const empty = feed.loaded && !feed.all("point").length;
  const counting = feed.all("run").some((run) => run.state === "queued" || run.state === "running");
  changeDefault("source", hasShipped && empty && !counting ? "shipped" : "counted");
  const shipped = currentView().source === "shipped";
  byId("shipped-notice").hidden = !shipped;
  byId("welcome").hidden = !empty || counting;
  byId("waiting").hidden = !empty || !counting || shipped;
  byId("connection").textContent = feed.connected ? "live" : feed.loaded ? "reconnecting…" : "connecting…";
  byId("connection").className = `badge ${feed.connected ? "done" : "failed"}`;
}

async function showService() {
  const service = await call("GET", "service");
  showAccess(service.access);
  hasShipped = service.shippedLengths.length > 0;
  showNotices();
  showCost();
  if (!feed.all("point").length) showPaperCost();
}

function redraw() {
  const changed = (...kinds) => [...kinds, "all"].some((kind) => changes.has(kind));
  // If this fails the connection is gone, and its return calls it again.
  if (changed()) showService().catch(showNotices);
  if (changed("run")) showRuns(feed.all("run"));
  if (changed("point", "closed-form")) refreshFigures();
  if (changed("point", "estimate")) showEstimates();
  showNotices();
  changes.clear();
}

onViewChange(showNotices);
showNotices();
