// Holds effing-glsl to shaderkit, glslangValidator and Chromium, on other people's shaders. See ../extras.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { launchChromium, swiftShader } from "./browser.mjs";
import { ShaderChunk } from "three";
import { drawScene, drawTransition, wgslErrors } from "./glsl-page.mjs";
import { shaderkit, shaderkitParses, transitions } from "./shaderkit.mjs";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "effing-glsl-"));
let browser, page, ours;

before(async () => {
  browser = await launchChromium(...swiftShader, "--enable-unsafe-webgpu", "--use-webgpu-adapter=swiftshader");
  page = await browser.newPage();
  // WebGPU needs a secure origin. Nothing listens there: all requests are answered here.
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill(
      pathname.endsWith(".js")
        ? { path: here("node_modules/three/build" + pathname) }
        : { contentType: "text/html", body: "" },
    );
  });
  await page.goto("https://shaders.test/");
  ours = convert(transitions.map(({ name, glsl }) => ({ name: name + ".frag", code: glsl })));
});

after(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true });
});

/** Adds to each shader what GlslDriver makes of it. */
function convert(shaders) {
  const folder = mkdtempSync(join(scratch, "ours-"));
  for (const { name, code } of shaders) writeFileSync(join(folder, name), code);
  execFileSync("java", [
    "-XX:TieredStopAtLevel=1",
    "-cp",
    here("../../.effing/extras/glsl/*"),
    here("GlslDriver.java"),
    folder,
  ]);
  const files = readdirSync(folder);
  return shaders.map((shader) => {
    const own = files.filter((file) => file.startsWith(shader.name + "."));
    return {
      ...shader,
      ...Object.fromEntries(own.map((file) => [file.split(".").pop(), readFileSync(join(folder, file), "utf8")])),
    };
  });
}

function assertValid(shaders, ways, wrap = (code) => code) {
  const cwd = mkdtempSync(join(scratch, "glslang-"));
  for (const shader of shaders)
    for (const way of ways) writeFileSync(join(cwd, `${way}-${shader.name}`), wrap(shader[way]));
  const { status, stdout, error } = spawnSync("glslangValidator", readdirSync(cwd), { cwd, encoding: "utf8" });
  assert.equal(status, 0, error ?? stdout.match(/.*\nERROR.*/g)?.join("\n"));
}

async function pixiShaders() {
  const root = here("node_modules/pixi-filters/lib/");
  const shaders = [];
  for (const file of readdirSync(root, { recursive: true }).filter((name) => name.endsWith(".mjs"))) {
    const kind = readFileSync(root + file, "utf8").match(/^var (fragment|vertex|source|wgslVertex) = "/)?.[1];
    const name = file.replace(/\W/g, "_") + ({ fragment: ".frag", vertex: ".vert" }[kind] ?? ".wgsl");
    if (kind) shaders.push({ name, code: (await import(root + file)).default });
  }
  // The rest are templates, with holes for JavaScript to fill.
  return shaders.filter(({ code }) => !/\$\{|%\w+%|__\w+__/.test(code));
}

test("the tokens of all 125 transitions are shaderkit's", () => {
  // shaderkit takes the line end after a comment for part of it, and then loses it.
  const comparable = (tokens) =>
    tokens.filter((token) => !token.startsWith("WHITESPACE")).map((token) => token.trimEnd());
  assert.equal(ours.length, 125);
  for (const { name, code, tokens } of ours) {
    const theirs = shaderkit("tokenize", code).map(({ type, value }) => `${type.toUpperCase()} ${value}`);
    assert.deepEqual(comparable(tokens.split("\0")), comparable(theirs), name);
  }
});

test("no transition comes out longer than shaderkit's, unless that is broken", async (t) => {
  for (const [way, options] of [
    ["minified", {}],
    ["mangled", { mangle: true }],
  ]) {
    const rows = ours
      .map((shader, i) => ({ ...shader, i }))
      .filter(({ i }) => shaderkitParses(transitions[i]))
      .map((shader) => ({ ...shader, mine: shader[way], theirs: shaderkit("minify", shader.code, options) }));
    const total = (key) => rows.reduce((sum, row) => sum + row[key].length, 0);
    const longer = rows.filter(({ mine, theirs }) => mine.length > theirs.length);
    t.diagnostic(`${way}: ${total("mine")} characters against ${total("theirs")}; ${longer.length} are longer`);
    assert.ok(total("mine") <= total("theirs"));
    for (const { name, code, mine, theirs, i } of longer) {
      const [original, other] = await page.evaluate(drawTransition, {
        ...transitions[i],
        codes: [code, theirs].map(asFragmentShader),
      });
      // It also drops each "else if", which the default parameters may never reach.
      const branches = (text) => text.split("if(").length;
      assert.ok(other !== original || branches(theirs) < branches(mine), `${name} ${way}`);
    }
  }
});

const asFragmentShader = (code) => `precision highp float;
varying vec2 _uv;
uniform float progress, ratio;
vec4 getFromColor(vec2 uv) { return vec4(fract(uv * 3.0), uv.x * uv.y, 1.0); }
vec4 getToColor(vec2 uv) { return vec4(1.0 - uv.y, fract(uv.yx * 5.0), 1.0); }
${code}
void main() { gl_FragColor = transition(_uv); }
`;

test("what we make of the transitions passes glslangValidator", () => {
  const ways = ["code", "minified", "mangled", "generated", "rebuilt"];
  // WebGL allows what this extension does.
  const wrap = (version, code) =>
    `#version ${version}\n#extension GL_EXT_shader_non_constant_global_initializers : enable\n${code}`;
  // This one has an array type, which glslang refuses in ES 1.00.
  const needsEs3 = ({ name }) => name === "EdgeTransition.frag";
  const inEs3 = (code) => code.replace("varying", "out vec4 _colour; in").replace("gl_FragColor", "_colour");
  assertValid(
    ours.filter((shader) => !needsEs3(shader)),
    ways,
    (code) => wrap("100", asFragmentShader(code)),
  );
  assertValid(ours.filter(needsEs3), ways, (code) => wrap("300 es", inEs3(asFragmentShader(code))));
});

test("what we make of the transitions draws the same pixels", async () => {
  const pictures = new Set();
  for (const [i, shader] of ours.entries()) {
    const ways = ["code", "minified", "mangled", "generated"];
    const drawn = await page.evaluate(drawTransition, {
      ...transitions[i],
      codes: ways.map((way) => asFragmentShader(shader[way])),
    });
    assert.match(drawn[0], /^data:/, shader.name);
    ways.forEach((way, n) => assert.ok(drawn[n] === drawn[0], `${shader.name} ${way}`));
    pictures.add(drawn[0]);
  }
  assert.ok(pictures.size > 115, `only ${pictures.size} different pictures`);
});

test("three.js draws the same with its shaders mangled or rebuilt, and we expand them as glslang does", async () => {
  const original = await page.evaluate(drawScene, []);
  const shaders = convert(
    original.sources.map((code, i) => ({ name: i + (code.includes("pc_fragColor") ? ".frag" : ".vert"), code })),
  );
  assert.ok(shaders.length >= 10 && original.colours > 100);
  // glslang takes "average" for a built-in function, even in three.js's own text.
  const renamed = (code) => code.replace(/\baverage\b/g, "average_");
  assertValid(shaders, ["code", "minified", "mangled", "rebuilt"], renamed);
  for (const way of ["mangled", "rebuilt"]) {
    const { picture } = await page.evaluate(
      drawScene,
      shaders.map((shader) => [shader.code, shader[way]]),
    );
    assert.ok(picture === original.picture, way);
  }
  const words = (code) =>
    code
      .replace(/^\s*#.*/gm, "")
      .match(/[\w.]+|\S/g)
      .join("");
  for (const { name, code, expanded, minified, mangled } of shaders) {
    const theirs = execFileSync("glslangValidator", ["--stdin", "-S", name.slice(-4), "-E"], {
      input: code,
      encoding: "utf8",
    });
    assert.ok(words(expanded) === words(theirs), name);
    assert.ok(mangled.length < minified.length, name);
  }
});

test("every chunk of three.js is minified, and parsed as written or once it is expanded", (t) => {
  const chunks = convert(Object.entries(ShaderChunk).map(([name, code]) => ({ name, code })));
  const fails = (code) => code.startsWith("#error");
  const whole = chunks.filter(({ generated }) => !fails(generated));
  t.diagnostic(`${whole.length} of ${chunks.length} parse as written`);
  assert.ok(chunks.length > 100);
  assert.deepEqual(
    chunks
      .filter((chunk) => fails(chunk.mangled) || (fails(chunk.generated) && fails(chunk.rebuilt)))
      .map(({ name, mangled, generated }) => [name, fails(mangled) ? mangled : generated]),
    [],
  );
  const again = convert(whole.map(({ name, generated }) => ({ name, code: generated })));
  whole.forEach(({ name, minified }, i) => assert.equal(again[i].minified, minified, name));
});

test("what we make of PixiJS's filters passes glslangValidator, and as WGSL compiles in Chromium", async (t) => {
  const shaders = convert(await pixiShaders());
  const wgsl = shaders.filter(({ name }) => name.endsWith(".wgsl"));
  const glsl = shaders.filter((shader) => !wgsl.includes(shader));
  t.diagnostic(`${glsl.length} in GLSL, ${wgsl.length} in WGSL`);
  assert.ok(glsl.length > 30 && wgsl.length > 30);
  // As PixiJS runs them, on WebGL 1.
  const head = "#version 100\nprecision highp float;\n#define texture texture2D\n";
  assertValid(
    glsl,
    ["code", "minified", "mangled", "generated"],
    (code) =>
      head +
      (code.includes("gl_Position") ? "#define in attribute\n#define out varying\n" : "#define in varying\n") +
      code.replace(/\bout vec4 finalColor;/, "").replace(/\bfinalColor\b/g, "gl_FragColor"),
  );
  for (const { name, code, minified, mangled } of wgsl) {
    const errors = await page.evaluate(wgslErrors, [code, minified, mangled]);
    assert.deepEqual(errors, [[], [], []], name);
    assert.ok(mangled.length < minified.length, name);
  }
  assert.notDeepEqual(await page.evaluate(wgslErrors, ["fn f() { g(); }"]), [[]]);
});
