// The service's state, kept up to date from its server-sent events.
import { chainKey } from "../figures/common.js";

const KEYS = {
  run: (run) => run.id,
  point: chainKey,
  "closed-form": (form) => `slack/${form.slack}`,
  estimate: (estimate) => estimate.table,
};
const RETRY_MILLIS = 1000;

const emptyState = () => Object.fromEntries(Object.keys(KEYS).map((kind) => [kind, new Map()]));

/** Calls `onChange(kind)` after each change, with "connection" or, for a whole new state, "all". */
export function openFeed(onChange) {
  let state = emptyState();
  // A new state is gathered aside, so that the page does not go blank while it reconnects.
  let incoming = state;
  let events;
  const feed = { connected: false, loaded: false, revision: 0, all: (kind) => [...state[kind].values()] };

  function changed(kind) {
    if (incoming !== state) return;
    if (kind !== "run" && kind !== "estimate") feed.revision++;
    onChange(kind);
  }

  function connect() {
    events?.close();
    // A browser allows six connections to a host, so tabs in the background must not keep one each.
    if (document.hidden && feed.loaded) return;
    events = new EventSource("api/events");
    const on = (name, handle) => events.addEventListener(name, (event) => handle(JSON.parse(event.data)));
    on("reset", () => (incoming = emptyState()));
    on("ready", () => {
      state = incoming;
      feed.connected = feed.loaded = true;
      changed("all");
    });
    on("removed", ({ kind, key }) => incoming[kind]?.delete(key) && changed(kind));
    for (const [kind, keyOf] of Object.entries(KEYS)) {
      on(kind, (value) => {
        incoming[kind].set(keyOf(value), value);
        changed(kind);
      });
    }
    // A browser gives up for good on a reply such as 503, so retrying is done here.
    events.onerror = () => {
      events.close();
      feed.connected = false;
      onChange("connection");
      setTimeout(connect, RETRY_MILLIS);
    };
  }

  document.addEventListener("visibilitychange", connect);
  connect();
  return feed;
}
