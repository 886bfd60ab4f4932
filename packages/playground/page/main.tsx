/*! Includes Preact (MIT), d3-dsv (ISC), and Comlink and idb-keyval (Apache-2.0). The solver is HiGHS (MIT). */
import { render } from "preact";
import { App } from "./app.tsx";

const FROM_DISK = "A browser does not run the solver from a file. Put this folder on a web server, or run tulipa ui.";

render(
  location.protocol === "file:" ? <p class="alert">{FROM_DISK}</p> : <App />,
  document.getElementById("app") ?? document.body,
);
