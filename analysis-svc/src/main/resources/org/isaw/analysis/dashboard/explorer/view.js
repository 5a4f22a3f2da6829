// What is being looked at. It lives in the address after the #, so that a link restores it.
import { FUNCTIONS } from "../figures/thermodynamics.js";

const number = (initial, low = -Infinity, high = Infinity) => ({
  initial,
  parse: (text) => (text.trim() !== "" && Number(text) >= low && Number(text) <= high ? Number(text) : initial),
});
const oneOf = (...choices) => ({ initial: choices[0], parse: (text) => (choices.includes(text) ? text : choices[0]) });
const text = (initial) => ({ initial, parse: (value) => value });
const flag = { initial: false, parse: (value) => value === "true" };

const FIELDS = {
  source: oneOf("counted", "shipped"),
  n: number(undefined, 1),
  r: number(undefined, 1),
  overlay: oneOf("none", "r", "n"),
  pinned: text(""),
  beta: number(0.7, -50, 50),
  betaFrom: number(-1, -50, 50),
  betaTo: number(5, -50, 50),
  logX: flag,
  logY: flag,
  alpha: number(0.75, 0, 2),
  quantity: oneOf(...Object.keys(FUNCTIONS)),
  bendEnergy: text("0"),
  stiffness: oneOf("paper", "free-energy"),
  pullN: number(10, 1),
  contactEnergy: text(""),
  segmentLength: text(""),
  temperature: text(""),
  measuredTu: text(""),
  measuredAt: text(""),
};

const listeners = [];

function read() {
  const query = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(Object.entries(FIELDS).map(([name, field]) => [name, query.has(name) ? field.parse(query.get(name)) : field.initial]));
}

let view = read();

export const currentView = () => view;

export function onViewChange(listener) {
  listeners.push(listener);
}

export function linkTo(shown) {
  const changed = Object.keys(FIELDS).filter((name) => shown[name] !== FIELDS[name].initial);
  return `${location.href.split("#")[0]}#${new URLSearchParams(changed.map((name) => [name, shown[name]]))}`;
}

/** Values may be given as text, as form controls hold them. */
export function changeView(changes) {
  const parsed = Object.entries(changes).map(([name, value]) => [name, value === undefined ? FIELDS[name].initial : FIELDS[name].parse(String(value))]);
  view = { ...view, ...Object.fromEntries(parsed) };
  history.replaceState(null, "", linkTo(view));
  listeners.forEach((listener) => listener());
}

addEventListener("hashchange", () => {
  view = read();
  listeners.forEach((listener) => listener());
});
