// Follows the server's state, and shows the overview or one function.
import { ask, el } from "./dom.js";
import { functionPage } from "./function-page.js";
import { linkTo, placeInUrl } from "./place.js";

const KINDS = { effie: "Effies", annie: "Annies", image: "Images" };
const ABOUT = { effie: "videos", annie: "animations", image: "stills" };
const main = document.querySelector("main");
let state = {};
let page;
let leaving = new AbortController();

function card({ kind, id, bounds }) {
  const query = new URLSearchParams({ kind, id, version: state.version });
  const picture = el("img", { src: `/api/thumbnail?${query}`, alt: "", loading: "lazy" });
  picture.onerror = () => picture.replaceWith(el("span.failed", {}, "It fails. Open it to see why."));
  return el(
    "a.card",
    { href: linkTo({ kind, id }) },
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
  return { element: el("div.overview", {}, sections) };
}

const chosen = () => state.functions?.find((each) => linkTo(each) === location.hash.split("?")[0]);

function show() {
  leaving.abort();
  leaving = new AbortController();
  const one = chosen();
  document.title = one ? `${one.id} · Effing` : "Effing";
  document.querySelector("#place").replaceChildren(...(one ? [el("span.kind", {}, one.kind), one.id] : []));
  page = one ? functionPage(one, placeInUrl(leaving.signal), leaving.signal) : overview(state.functions ?? []);
  const lost = !one && state.functions && location.hash.length > 1;
  main.replaceChildren(
    ...(lost ? [el("p.warning", {}, `There is no ${location.hash.slice(1).split("?")[0]} now.`)] : []),
    page.element,
  );
}

/** The server answers once something has changed. A tab that is hidden gives up its connection. */
async function follow() {
  const status = document.querySelector("#status");
  const error = document.querySelector("#build-error");
  for (;;) {
    while (document.hidden)
      await new Promise((go) => document.addEventListener("visibilitychange", go, { once: true }));
    try {
      const shown = state.version;
      state = await (await ask(`/api/state?seen=${state.change}`)).json();
      status.textContent = state.building ? "Compiling…" : "";
      if (error.textContent !== state.error) error.textContent = state.error;
      error.hidden = !state.error;
      if (state.version !== shown) page?.reload && chosen() ? page.reload(chosen()) : show();
    } catch {
      status.textContent = "The server has stopped";
      await new Promise((again) => setTimeout(again, 500));
    }
  }
}

// Or the next space would press that button again, and not play.
addEventListener("click", (event) => event.detail > 0 && event.target.closest("button, summary")?.blur());
addEventListener("hashchange", show);
follow();
