// Starts the page. Nothing in these scripts knows a formula, a unit or a sentence.

import { connect, followRecords } from "./engine.js";
import { listen } from "./events.js";
import { keepOffline } from "./offline.js";
import { startRouting } from "./routes.js";
import { followViewport } from "./viewport.js";
import { watchStart } from "./watchdog.js";

window.portataConnect = connect;
watchStart();
followRecords();
listen();
startRouting();
followViewport();
keepOffline();
