// A button that copies text with every digit.
import { button, element } from "./dom.js";

export function copyButton(label, getText, properties = {}) {
  const node = button(label, copy, { className: "small", ...properties });
  async function copy() {
    node.textContent = (await write(getText())) ? "Copied" : "Not copied";
    setTimeout(() => (node.textContent = label), 1500);
  }
  return node;
}

async function write(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // The clipboard interface is missing on plain HTTP beyond localhost.
    const area = document.body.appendChild(element("textarea", { value: text, className: "offscreen" }));
    area.select();
    const copied = document.execCommand("copy");
    area.remove();
    return copied;
  }
}
