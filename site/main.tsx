import "./styles/tokens.css";
import "./styles/base.css";
import { render } from "preact";
import { connection } from "../wasm/client/connection";
import { followAddress } from "./routing/address";
import { App } from "./shell/App";
import { workOffline } from "./shell/offline";
import { views } from "./shell/views";

const solverLoaded = connection.call("ready", { json: "{}" });
followAddress(views);
render(<App />, document.getElementById("app") as HTMLElement);
// A failed download is reported by the view that needs it. Without HTTPS or storage, the site just stays online.
workOffline(Promise.allSettled([solverLoaded])).catch(() => {});
