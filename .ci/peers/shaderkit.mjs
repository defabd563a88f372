// shaderkit, and the shaders that it is compared on.
import { createRequire } from "node:module";
import * as kit from "shaderkit";

export const transitions = createRequire(import.meta.url)("gl-transitions/gl-transitions.json");

/** It throws on these two, also when it minifies. */
export const shaderkitParses = ({ name }) => !/^BowTie(Horizontal|Vertical)$/.test(name);

/** Calls a function of shaderkit. Only the message of an error gets out, or Node would print all its source. */
export function shaderkit(name, ...args) {
  try {
    return kit[name](...args);
  } catch (e) {
    throw new Error(`shaderkit: ${e.message}`);
  }
}
