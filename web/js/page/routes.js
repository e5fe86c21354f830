// Opening screens: by a link, by the Back button, and where the user left off.

import { recall } from "../storage/key-value.js";
import { catchUpAfterReload, hasInputs, rememberRoute, replaceRoute, screenOf } from "./address.js";
import { openingEvents, send } from "./python-bridge.js";

function open() {
  const draft = !hasInputs(location.hash) && recall(`draft ${screenOf(location.hash)}`);
  if (draft) replaceRoute(draft);
  rememberRoute(location.hash);
  send(...openingEvents());
}

export function startRouting() {
  const last = recall("route") ?? "";
  if (!location.hash && last.startsWith("#/") && screenOf(last)) {
    // The home page goes under it, for the Back button.
    history.replaceState(null, "", "#/");
    history.pushState(null, "", last);
  }
  catchUpAfterReload();
  addEventListener("hashchange", open);
  open();
}
