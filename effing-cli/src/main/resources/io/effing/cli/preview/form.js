// Makes a form from a JSON Schema. A field is its element, and a function that reads its value.
import { el } from "./dom.js";

/** The value of a field that is left empty is undefined, so that the prop's default applies. */
export function propsForm(root, props, changed) {
  const resolve = (schema) => {
    const steps = schema.$ref?.split("/").slice(1);
    return steps ? (steps.reduce((inside, step) => inside?.[step], root) ?? {}) : schema;
  };

  function field(unresolved, value, required) {
    const schema = resolve(unresolved);
    if (schema.enum) return choice(schema.enum, value, required, schema.default);
    if (schema.type === "boolean")
      return required ? checkbox(value) : choice([true, false], value, false, schema.default);
    if (schema.type === "integer" || schema.type === "number") return number(schema, value);
    if (schema.type === "string") return text(schema, value, required);
    if (schema.type === "array" && schema.items?.constructor === Object) return list(schema, value, required);
    return schema.properties ? optional(schema, value, required) : json(value);
  }

  function group(schema, value = {}) {
    const fields = Object.entries(schema.properties).map(([name, inner]) => {
      const required = schema.required?.includes(name) ?? false;
      const { element, read } = field(inner, value[name] ?? undefined, required);
      const title = el("span.name", {}, name, !required && el("span.quiet", {}, "optional"));
      const help = inner.description && el("span.quiet", {}, inner.description);
      const row = el(element.matches("div") ? "div.field" : "label.field", {}, title, element, help);
      return { name, read, row: Object.assign(row, { step: name }) };
    });
    return {
      element: el(
        "div.group",
        {},
        fields.map(({ row }) => row),
      ),
      read: () => Object.fromEntries(fields.map(({ name, read }) => [name, named(name, read)])),
    };
  }

  /** A record that may be absent is a list of at most one. */
  function optional(schema, value, required) {
    if (required) return group(schema, value);
    const { element, read } = list({ items: schema, maxItems: 1 }, value && [value], false);
    return { element, read: () => read()?.[0] };
  }

  function list(schema, values, required) {
    const items = el("div.items");
    const more = el("button.add", { type: "button", onclick: () => (add(), changed()) }, "+ Add");
    const count = () => (more.hidden = items.children.length >= schema.maxItems);
    function add(value) {
      const { element, read } = field(schema.items, value, true);
      const remove = el("button.plain.remove", { type: "button", ariaLabel: "Remove" }, "×");
      const item = el("div.item", { read }, element, remove);
      remove.onclick = () => (item.remove(), count(), changed());
      items.append(item);
      count();
    }
    values?.forEach((value) => add(value));
    const read = () => [...items.children].map((item) => item.read());
    return {
      element: el("div.list", {}, items, more),
      read: () => (required || values || items.firstChild ? read() : undefined),
    };
  }

  const { element, read } = root.properties ? group(root, props) : json(props);
  return { element: el("form", { oninput: changed, onsubmit: () => false }, element), read };
}

/** Says which field's JSON cannot be read. */
function named(name, read) {
  try {
    return read();
  } catch (failure) {
    throw new Error(`${name}: ${failure.message}`);
  }
}

function choice(values, value, required, fallback) {
  const unset = fallback === undefined ? "—" : `default (${fallback})`;
  const all = required ? values : [undefined, ...values];
  const element = el(
    "select",
    {},
    all.map((each) => el("option", { selected: each === value }, String(each ?? unset))),
  );
  return { element, read: () => all[element.selectedIndex] };
}

function checkbox(checked = false) {
  const element = el("input", { type: "checkbox", checked });
  return { element, read: () => element.checked };
}

function number({ type, minimum = "", maximum = "", default: placeholder = "" }, value = "") {
  const step = type === "integer" ? 1 : "any";
  const element = el("input", { type: "number", step, min: minimum, max: maximum, placeholder, value });
  return { element, read: () => (element.value === "" ? undefined : element.valueAsNumber) };
}

function text(schema, value = "", required) {
  const element = el("textarea", {
    rows: 1,
    value,
    placeholder: schema.default ?? schema.format ?? "",
    spellcheck: false,
  });
  return { element, read: () => (element.value === "" && !required ? undefined : element.value) };
}

function json(value) {
  const element = el("textarea.code", {
    value: JSON.stringify(value, null, 2) ?? "",
    placeholder: "JSON",
    spellcheck: false,
  });
  return { element, read: () => (element.value.trim() === "" ? undefined : JSON.parse(element.value)) };
}

/** Puts each issue, such as "/slides/0/text: is required", under its field. */
export function markIssues(form, issues = []) {
  form.querySelectorAll(".issue").forEach((old) => old.remove());
  for (const issue of issues) {
    const [, pointer = "", message = issue] = issue.match(/^(\/.*?): (.*)/s) ?? [];
    let place = form;
    for (const step of pointer.split("/").slice(1)) {
      const inside = place.querySelector(".group, .items");
      place = [...(inside?.children ?? [])].find((each, index) => (each.step ?? String(index)) === step) ?? place;
    }
    place.append(el("span.issue", {}, message));
  }
}
