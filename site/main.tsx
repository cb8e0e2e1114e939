import "./styles/tokens.css";
import "./styles/base.css";
import { render } from "preact";
import { connection } from "../wasm/client/connection";
import { App } from "./shell/App";
import { followAddress } from "./shell/address";

followAddress();
render(<App />, document.getElementById("app") as HTMLElement);
// The wasm arrives while the person reads.
connection.open();
