// The entry point of report.html, whose numbers are inside the file.
import { mountExplorer } from "./explorer/explorer.js";
import { chainKey } from "./figures/common.js";

const packed = Uint8Array.from(atob(document.getElementById("data").textContent), (byte) => byte.charCodeAt(0));
const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
const { overview, chains, hasBends } = await new Response(unpacked).json();
const byKey = d3.index(chains, (chain) => chainKey(chain.result));

mountExplorer(document.getElementById("explorer"), {
  hasBends,
  overview: () => overview,
  chain: (_, point) => byKey.get(chainKey(point)),
  origin: () => {
    const { stiffness, bendEnergy } = chains[0].result;
    return { words: [`stiffness: ${stiffness}`, `bend energy: ${bendEnergy}`], columns: { stiffness, bend_energy: bendEnergy } };
  },
});
