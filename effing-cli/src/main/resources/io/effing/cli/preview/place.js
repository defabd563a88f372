// Where the user is, kept in the URL: #effie/promo?props={…}&w=1080&h=1920&t=1.5&alone=/overlays/0&boxes=true
export const linkTo = ({ kind, id }) => `#${kind}/${encodeURIComponent(id)}`;

/** Returns `get` and `set` for the values after the question mark. One that is set to undefined is dropped. */
export function placeInUrl(signal) {
  const [link, query = ""] = location.hash.split(/\?(.*)/s);
  const values = new URLSearchParams(query);
  let timer;

  function write() {
    timer = undefined;
    if (signal.aborted || location.hash.split("?")[0] !== link) return;
    history.replaceState(null, "", values.size > 0 ? `${link}?${values}` : link);
  }

  return {
    get: (name) => values.get(name) ?? undefined,
    set(changes) {
      for (const [name, value] of Object.entries(changes))
        value === undefined ? values.delete(name) : values.set(name, value);
      // Browsers refuse a page that changes its URL for every frame.
      timer ??= setTimeout(write, 350);
    },
  };
}
