// The sections whose numbers the service works out on demand, and which a report therefore lacks.
import { figureSection } from "../explorer/card.js";
import { button } from "../explorer/dom.js";
import { choice, input, labelled } from "../explorer/fields.js";
import { changeView } from "../explorer/view.js";
import { atBeta, chainKey } from "../figures/common.js";
import { forceExtension, impliedEnergy, labStiffness } from "../figures/laboratory.js";
import { get } from "./api.js";
import { modelQuery } from "./source.js";

const PULLED_LENGTHS = d3.range(2, 17).map((n) => [String(n), n]);
const EXAMPLE = { contactEnergy: "1.5 kJ/mol", segmentLength: "0.38 nm", temperature: "280..320 K", measuredTu: "150 K" };

/** Shows the answer to the latest question only, without holding up the other sections. */
function onDemand(section, ask) {
  let asked = 0;
  return {
    node: section.node,
    async update(data) {
      const question = ++asked;
      section.node.ariaBusy = "true";
      const answers = await ask(data);
      if (question !== asked) return;
      section.update({ ...data, ...answers });
      section.node.ariaBusy = "false";
    },
  };
}

const orReason = (answer) => answer.catch((error) => ({ missing: error.message }));

export function pullingSection() {
  const section = figureSection("A free end under force", [forceExtension], labelled("length $n$", choice("pullN", PULLED_LENGTHS)));
  return onDemand(section, async ({ view, chosen }) => {
    const { bendEnergy } = modelQuery(view);
    const betas = [...new Set([0, atBeta(chosen, view.beta).beta])];
    const pulled = await orReason(Promise.all(betas.map((beta) => get(`extension/${view.pullN}`, { beta, bendEnergy }))));
    return { pulled, origin: { words: [`bend energy: ${Number(bendEnergy)}`], columns: { bend_energy: Number(bendEnergy) } } };
  });
}

export function labSection() {
  const text = (id, label) => labelled(label, input(id, { placeholder: EXAMPLE[id] ?? "optional", size: 8 }));
  const section = figureSection(
    "Laboratory units",
    [labStiffness, impliedEnergy],
    text("contactEnergy", "contact energy"),
    text("segmentLength", "segment length"),
    text("temperature", "temperatures"),
    text("measuredTu", "measured $T$_{U}"),
    text("measuredAt", "measured at"),
    button("Examples", () => changeView(EXAMPLE), { id: "lab-example" }),
  );
  return onDemand(section, async ({ view, chosen, points }) => {
    const { contactEnergy, segmentLength, temperature, measuredTu, measuredAt } = view;
    const revision = [points.length, chosen.missingNeighbours];
    const ask = (path, query) => orReason(get(path, { ...modelQuery(view), ...query }, revision));
    const [lab, implied] = await Promise.all([
      contactEnergy && segmentLength && temperature
        ? ask(`chains/${chainKey(chosen)}/lab`, { contactEnergy, segmentLength, temperature })
        : { missing: "Give a contact energy, a segment length and a range of temperatures." },
      measuredTu ? ask("contact-energies", { measuredTu, measuredAt }) : { missing: "Give a measured $T$_{U}." },
    ]);
    return { lab, implied };
  });
}
