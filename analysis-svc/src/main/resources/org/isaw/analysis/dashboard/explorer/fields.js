// Form controls that are bound to one field of the view.
import { htmlLabel } from "../plot/notation.js";
import { element, setOptions } from "./dom.js";
import { changeView, currentView, onViewChange } from "./view.js";

export const labelled = (label, ...controls) => element("label", { className: "field" }, element("span", {}, htmlLabel(label)), element("span", { className: "inline" }, ...controls));

function bound(control, show) {
  // Text that is being typed is not in the view yet, and must outlast a change of some other field.
  const update = () => control.dataset.typing || show(currentView()[control.id]);
  onViewChange(update);
  update();
  return control;
}

export function input(id, properties) {
  const control = element("input", { id, ...properties });
  control.oninput = () => (control.dataset.typing = "yes");
  control.onblur = () => delete control.dataset.typing;
  control.onchange = () => {
    delete control.dataset.typing;
    changeView({ [id]: control.value });
  };
  return bound(control, (value) => (control.value = value));
}

export function choice(id, options) {
  const control = element("select", { id, onchange: () => changeView({ [id]: control.value }) });
  return bound(control, (value) => setOptions(control, options, String(value)));
}

export function slider(id, min, max, step) {
  const control = element("input", { id, type: "range", min, max, step, oninput: () => changeView({ [id]: control.value }) });
  const shown = element("output");
  bound(control, (value) => (control.value = shown.value = value));
  return [control, shown];
}
