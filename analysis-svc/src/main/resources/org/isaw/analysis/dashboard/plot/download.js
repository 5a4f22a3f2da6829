// Saves a figure as SVG, and its data as CSV.

export function saveSvg(name, svg) {
  const xml = `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(svg)}\n`;
  save(`${name}.svg`, "image/svg+xml", xml);
}

/** Rows are objects with the same keys. They hold numbers, exact values and fixed words, never a user's text. */
export function saveCsv(name, rows) {
  const cleaned = rows.map((row) =>
    Object.fromEntries(Object.entries(row).map(([key, value]) => [key, Number.isNaN(value) ? null : value])),
  );
  save(`${name}.csv`, "text/csv", `${d3.csvFormat(cleaned)}\n`);
}

function save(name, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
