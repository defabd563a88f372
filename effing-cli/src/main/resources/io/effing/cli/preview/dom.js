// What the preview's pages share.

/** Makes an element. Strings among its children become text, never markup. */
export function el(tag, properties = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = Object.assign(document.createElement(name), properties);
  element.classList.add(...classes);
  element.append(...children.flat().filter(Boolean));
  return element;
}

/** Fetches, and throws what the server says is wrong. */
export async function ask(url, options) {
  const response = await fetch(url, options);
  if (response.ok) return response;
  const { error, issues } = await response.json();
  throw Object.assign(new Error(error), { issues });
}

export function post(route, body, signal) {
  return ask(`/api/${route}`, { method: "POST", body: JSON.stringify(body), signal });
}
