// Follows the server's state, and shows the overview or one function.
import { ask, el } from "./dom.js";
import { functionPage } from "./function-page.js";

const KINDS = { effie: "Effies", annie: "Annies", image: "Images" };
const ABOUT = { effie: "videos", annie: "animations", image: "stills" };
const main = document.querySelector("main");
let state = {};
let leaving = new AbortController();

function card({ kind, id, bounds }) {
  const query = new URLSearchParams({ kind, id, version: state.version });
  const picture = el("img", { src: `/api/thumbnail?${query}`, alt: "", loading: "lazy" });
  picture.onerror = () => picture.replaceWith(el("span.failed", {}, "It fails. Open it to see why."));
  return el(
    "a.card",
    { href: `#${kind}/${encodeURIComponent(id)}` },
    el("div.thumbnail.checkers", {}, picture),
    el("strong", {}, id),
    el("span.quiet", {}, `${bounds.width} × ${bounds.height}`),
  );
}

function overview(functions) {
  const sections = Object.entries(KINDS).map(([kind, title]) => {
    const cards = functions.filter((each) => each.kind === kind).map(card);
    const heading = el("h2", {}, title, el("span.quiet", {}, ABOUT[kind]));
    return cards.length > 0 && el("section", {}, heading, el("div.cards", {}, cards));
  });
  return el("div.overview", {}, sections);
}

function show() {
  leaving.abort();
  leaving = new AbortController();
  const functions = state.functions ?? [];
  const chosen = functions.find(({ kind, id }) => location.hash === `#${kind}/${encodeURIComponent(id)}`);
  document.title = chosen ? `${chosen.id} · Effing` : "Effing";
  document.querySelector("#place").replaceChildren(...(chosen ? [el("span.kind", {}, chosen.kind), chosen.id] : []));
  main.replaceChildren(chosen ? functionPage(chosen, leaving.signal) : overview(functions));
}

async function follow() {
  const status = document.querySelector("#status");
  const error = document.querySelector("#build-error");
  try {
    const shown = state.version;
    state = await (await ask("/api/state")).json();
    status.textContent = state.building ? "Compiling…" : "";
    if (error.textContent !== state.error) error.textContent = state.error;
    error.hidden = !state.error;
    if (state.version !== shown) show();
  } catch {
    status.textContent = "The server has stopped";
  }
  setTimeout(follow, 500);
}

addEventListener("hashchange", show);
follow();
