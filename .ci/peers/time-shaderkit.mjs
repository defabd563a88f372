// For bench/run glsl. With no argument, prints the transitions that shaderkit can parse, with a zero byte between them.
// With the name of a task, prints the milliseconds of its best pass over those, and the length of what it made.
import { shaderkit, shaderkitParses, transitions } from "./shaderkit.mjs";

const shaders = transitions.filter(shaderkitParses).map(({ glsl }) => glsl);
const trees = shaders.map((code) => shaderkit("parse", code));
const task = {
  tokenize: (code) => shaderkit("tokenize", code).length,
  minify: (code) => shaderkit("minify", code).length,
  mangle: (code) => shaderkit("minify", code, { mangle: true }).length,
  parse: (code) => shaderkit("parse", code).body.length,
  generate: (code, i) => shaderkit("generate", trees[i], { target: "GLSL" }).length,
}[process.argv[2]];

if (task) {
  let best = Infinity;
  let length;
  for (const end = performance.now() + 4000; performance.now() < end;) {
    const start = performance.now();
    length = shaders.reduce((sum, code, i) => sum + task(code, i), 0);
    best = Math.min(best, performance.now() - start);
  }
  process.stdout.write(`${best}\0${length}`);
} else {
  process.stdout.write(shaders.join("\0"));
}
