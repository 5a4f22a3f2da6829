// The one tooltip that all plots share.
import { htmlLabel } from "./notation.js";

const tip = document.body.appendChild(Object.assign(document.createElement("div"), { className: "tip", hidden: true }));

export function showTip(event, lines) {
  tip.replaceChildren();
  for (const line of lines) tip.appendChild(document.createElement("div")).append(htmlLabel(line));
  tip.hidden = false;
  tip.style.left = `${Math.max(4, Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 20))}px`;
  tip.style.top = `${Math.min(event.clientY + 14, innerHeight - tip.offsetHeight - 4)}px`;
}

export function hideTip() {
  tip.hidden = true;
}
