// Holds effing-shader to Chromium and to Galacean's ShaderLab, and tries it through the command. See ../extras.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { launchChromium } from "./browser.mjs";
import { distances } from "./shader-page.mjs";
import { transitions } from "./shaderkit.mjs";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "effing-shader-"));
const inScratch = (name) => join(scratch, name);
const effing = here("../../effing");
const classpath = [scratch, here("../../.effing/lib/*"), here("../../.effing/extras/shader/*")].join(":");
const run = (program, ...args) => execFileSync(program, args, { cwd: scratch, stdio: "pipe" });
const [width, height] = [320, 180];

before(() => {
  run(effing, "list");
  run("javac", "-proc:none", "-cp", classpath, "-d", scratch, here("TransitionDriver.java"), here("LabDriver.java"));
  for (const [name, photo] of Object.entries({ from: "Dune", to: "LadyBird", mask: "Storm" })) {
    run(
      "convert",
      `/usr/share/backgrounds/mate/nature/${photo}.jpg`,
      "-resize",
      `${width}x${height}!`,
      "-strip",
      `png24:${name}.png`,
    );
  }
});

after(() => rmSync(scratch, { recursive: true }));

const between = (transition) => ({
  width,
  height,
  fps: 20,
  cover: "data:,",
  background: { type: "color", color: "black" },
  segments: ["from", "to"].map((name, i) => ({
    duration: 1,
    layers: [{ type: "image", source: "data:image/png;base64," + readFileSync(inScratch(name + ".png"), "base64") }],
    ...(i && { transition: { type: "custom", duration: 1, ...transition } }),
  })),
});

test("all 125 gl-transitions draw what Chromium draws on the same driver", async (t) => {
  const changed = (type, value) =>
    type === "bool"
      ? !value
      : Array.isArray(value)
        ? value.map((part) => changed(type, part))
        : /^i/.test(type)
          ? value + 1
          : value * 0.75 + 0.125;
  // What the package's index overlooks or misreads in the files.
  const overlooked = {
    burn: ["color", "vec3", [0.9, 0.4, 0.2]],
    displacement: ["displacementMap", "sampler2D"],
    luma: ["luma", "sampler2D"],
    luminance_melt: ["direction", "bool", true],
  };
  const known = structuredClone(transitions);
  for (const [name, [param, type, value]] of Object.entries(overlooked)) {
    const { paramsTypes, defaultParams } = known.find((each) => each.name === name);
    [paramsTypes[param], defaultParams[param]] = [type, value];
  }
  const cases = known.flatMap(({ name, glsl, paramsTypes, defaultParams }) => {
    const given = (change) =>
      Object.fromEntries(
        Object.entries(paramsTypes).flatMap(([param, type]) =>
          type === "sampler2D"
            ? [[param, { source: "file://" + inScratch("mask.png") }]]
            : change
              ? [[param, changed(type, defaultParams[param])]]
              : [],
        ),
      );
    return [
      { way: "alone", progress: 0.25, params: given(false) },
      { way: "alone", progress: 0.5, params: given(false) },
      { way: "alone", progress: 0.75, params: given(true) },
      { way: "in a composition", progress: 0.4, params: given(true) },
    ].map(({ way, progress, params }) => {
      const transition = { name: "gl:" + name, params };
      const page = {
        glsl,
        paramsTypes,
        params: { ...defaultParams, ...params },
        progress,
        width,
        height,
        asVideo: way !== "alone",
      };
      return { way, progress, transition, page, ...(way !== "alone" && { effie: between(transition) }) };
    });
  });
  for (const [i, name] of ["from", "to"].entries()) {
    const { segments, ...rest } = between({});
    writeFileSync(
      inScratch("one.json"),
      JSON.stringify({ ...rest, segments: [{ ...segments[i], transition: undefined }] }),
    );
    run(effing, "ffs", "frame", "one.json", name + "-shown.png", "--no-cache");
  }
  writeFileSync(inScratch("cases.json"), JSON.stringify(cases));
  run("java", "-cp", classpath, "TransitionDriver", here("node_modules/gl-transitions/transitions"), scratch);

  const defaults = JSON.parse(readFileSync(inScratch("defaults.json")));
  assert.equal(transitions.length, 125);
  const numbers = (params) =>
    Object.fromEntries(Object.entries(params).map(([param, value]) => [param, [value ?? []].flat().map(Number)]));
  assert.deepEqual(
    defaults,
    Object.fromEntries(known.map(({ name, defaultParams }) => ["gl:" + name, numbers(defaultParams)])),
  );

  const browser = await launchChromium(
    "--use-gl=angle",
    "--use-angle=gl-egl",
    "--ignore-gpu-blocklist",
    "--enable-gpu",
  );
  t.after(() => browser.close());
  const page = await browser.newPage();
  // Nothing listens there: all requests are answered here.
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill(
      pathname.endsWith(".png") ? { path: inScratch(pathname) } : { contentType: "text/html", body: "" },
    );
  });
  await page.goto("https://shaders.test/");
  for (const [i, each] of cases.entries()) {
    [each.distance, each.control] = await page.evaluate(distances, { ...each.page, pictures: [i, i ^ 2] });
  }
  assert.match(await page.evaluate("driver"), /llvmpipe/);
  for (const way of ["alone", "in a composition"]) {
    const own = cases.filter((each) => each.way === way);
    const worst = own.toSorted((a, b) => b.distance - a.distance).slice(0, 3);
    t.diagnostic(
      `${way}, the worst: ${worst.map((each) => `${each.transition.name} ${each.distance.toFixed(2)}`).join(", ")}`,
    );
    assert.deepEqual(
      own
        .filter((each) => each.distance > 1)
        .map((each) => `${each.transition.name} ${each.progress}: ${each.distance}`),
      [],
    );
  }
  assert.ok(cases.filter((each) => each.control > 1).length > 0.9 * cases.length, "another moment must be further");
});

test("the structure of ShaderLab is the one that Galacean reads", () => {
  globalThis.window = globalThis.self = globalThis;
  const { ShaderLab } = createRequire(import.meta.url)("@galacean/engine-shader-lab");
  const file = here("structure.gs");
  const numbers = (value) => (typeof value === "object" ? [value.r, value.g, value.b, value.a] : [Number(value)]);
  const pass = ({ name, tags, isUsePass, vertexEntry, fragmentEntry, renderStates }) => ({
    name,
    tags: tags ?? {},
    ...(!isUsePass && {
      VertexShader: vertexEntry,
      FragmentShader: fragmentEntry,
      states: {
        ...Object.fromEntries(Object.entries(renderStates.constantMap).map(([key, value]) => [key, numbers(value)])),
        ...renderStates.variableMap,
      },
    }),
  });
  const { name, subShaders } = new ShaderLab()._parseShaderContent(readFileSync(file, "utf8"));
  const theirs = {
    name,
    tags: {},
    children: subShaders.map((each) => ({ name: each.name, tags: each.tags ?? {}, children: each.passes.map(pass) })),
  };

  assert.deepEqual(JSON.parse(run("java", "-cp", classpath, "io.effing.shader.internal.lab.LabDriver", file)), theirs);
  assert.equal(
    new Set(theirs.children.flatMap((each) => each.children).flatMap((each) => Object.keys(each.states ?? {}))).size,
    29,
  );
});

/** Writes a folder with the one transition gl:plain, which shows a colour. */
function plain(color) {
  mkdirSync(inScratch("own"), { recursive: true });
  writeFileSync(inScratch("own/plain.glsl"), `vec4 transition(vec2 uv) { return vec4(${color}, 1); }`);
  return ["--transitions", "own"];
}

/** Returns which of red, green and blue are bright, half a second into a video. */
const brightIn = (video) =>
  [...run("ffmpeg", "-ss", "0.5", "-i", video, "-frames", "1", "-s", "1x1", "-pix_fmt", "rgb24", "-f", "rawvideo", "-")]
    .map((level) => +(level > 200))
    .join(", ");

async function listen(t, env, ...args) {
  const server = spawn("bash", ["-c", 'exec "$@" 2>&1', "-", effing, ...args], {
    cwd: scratch,
    env: { ...process.env, ...env },
  });
  t.after(() => server.kill());
  for await (const line of createInterface(server.stdout)) {
    const port = line.match(/(?:localhost|127\.0\.0\.1):(\d+)/)?.[1];
    if (port)
      return (path, body) =>
        fetch(
          new URL(path, `http://localhost:${port}`),
          body && {
            method: "POST",
            body: JSON.stringify(body),
            headers: { "content-type": "application/json", authorization: "Bearer key" },
          },
        );
  }
  assert.fail("it did not start");
}

test("the command plays a folder's transition, and an edit reaches past the cache", () => {
  writeFileSync(inScratch("plain.json"), JSON.stringify(between({ name: "gl:plain" })));
  for (const color of ["1, 0, 0", "0, 0, 1"]) {
    run(effing, "ffs", "render", "plain.json", "a.mp4", "--cache-dir", "cache", ...plain(color));
    assert.equal(brightIn("a.mp4"), color);
  }
  assert.throws(
    () => run(effing, "ffs", "render", "plain.json", "a.mp4", ...plain("oops")),
    /plain\.glsl:1:\d+: .*oops/,
  );
  writeFileSync(inScratch("ours.json"), JSON.stringify(between({ name: "gl:peel" })));
  run(effing, "ffs", "render", "ours.json", "b.mp4", "--no-cache");
});

test("the server plays it", async (t) => {
  const env = { FFS_PORT: "0", FFS_API_KEY: "key", FFS_TRANSIENT_STORE_LOCAL_DIR: inScratch("store") };
  const call = await listen(t, env, "ffs", "serve", "--host", "127.0.0.1", "--cache-dir", "cache", ...plain("0, 1, 0"));
  const { progressUrl } = await (await call("/render", { effie: between({ name: "gl:plain" }) })).json();
  const videoUrl = (await (await call(progressUrl)).text()).match(/"videoUrl": ?"(.*?)"/)[1];
  writeFileSync(inScratch("served.mp4"), Buffer.from(await (await call(videoUrl)).arrayBuffer()));
  assert.equal(brightIn("served.mp4"), "0, 1, 0");
});

test("a batch and the preview play it", async (t) => {
  mkdirSync(inScratch("fn/META-INF/services"), { recursive: true });
  writeFileSync(inScratch("fn/META-INF/services/io.effing.fn.Fn"), "Cut");
  writeFileSync(
    inScratch("Cut.java"),
    `import io.effing.effie.*; import io.effing.fn.*;
    public class Cut implements EffieFn<Cut.Props> {
      public record Props(String way) {}
      public String id() { return "cut"; }
      public Props previewProps() { return new Props("gl:plain"); }
      public Effie run(Props props, FnContext context) {
        return Effie.builder(64, 64, 20).segment(Segment.of(1)).segment(Segment.of(1).withTransition(Transition.custom(props.way(), 1))).build();
      }
    }`,
  );
  run("javac", "-proc:none", "-cp", classpath, "-d", "fn", "Cut.java");
  writeFileSync(inScratch("rows.csv"), "way\ngl:plain\ngl:whip\n");
  const flags = ["--classpath", "fn", "--cache-dir", "cache"];
  for (const color of ["1, 0, 0", "0, 0, 1"]) {
    run(effing, "batch", "effie", "cut", "rows.csv", "-o", "out", ...flags, ...plain(color));
    assert.equal(brightIn("out/00001.mp4"), color);
  }

  const call = await listen(t, {}, "dev", "--port", "0", ...flags, ...plain("1, 1, 0"));
  const signed = await (
    await call("/api/url", { kind: "effie", id: "cut", props: { way: "gl:plain" }, width: 64, height: 64 })
  ).json();
  assert.match(await (await call("/api/timeline", signed)).text(), /"transition":"gl:plain"/);
  writeFileSync(
    inScratch("played.tar"),
    Buffer.from(await (await call("/api/frames", { ...signed, from: 0, to: 20 })).arrayBuffer()),
  );
  run(effing, "ffs", "annie", "played.tar", "played.mp4", "--no-cache");
  assert.equal(brightIn("played.mp4"), "1, 1, 0");
});
