// Uses `effing dev` in headless Chromium, on the project that `effing new` makes. See ../outside.
import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { createInterface } from "node:readline";
import { after, afterEach, before, test } from "node:test";
import { annieBuffer } from "@effing/annie";
import { createCanvas } from "@napi-rs/canvas";
import { launchChromium } from "./browser.mjs";

const { PROJECT, SCREENSHOTS } = process.env;
const problems = [];
let dev, browser, page, base;

before(async () => {
  dev = spawn("effing", ["dev", "--port", "0"], { cwd: PROJECT, stdio: ["ignore", "ignore", "pipe"] });
  const [first] = await once(createInterface(dev.stderr), "line");
  base = first.match(/^Previewing at (.*)/)[1];
  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.setDefaultTimeout(90_000);
  // What the page sends to the speakers, each as its offset and its peak.
  await page.addInitScript(() => {
    const { start } = AudioBufferSourceNode.prototype;
    window.heard = [];
    AudioBufferSourceNode.prototype.start = function (when, offset) {
      heard.push({ offset, peak: this.buffer.getChannelData(0).reduce((most, each) => Math.max(most, each), 0) });
      start.call(this, when, offset);
    };
  });
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (line) => line.text().includes("Content Security") && problems.push(line.text()));
  page.on(
    "request",
    (request) => /^(blob:|data:|http:\/\/localhost:)/.test(request.url()) || problems.push(request.url()),
  );
});

afterEach(() => assert.deepEqual(problems.splice(0), []));

after(async () => {
  await browser?.close();
  dev.kill();
});

const shoot = (name) => page.screenshot({ path: `${SCREENSHOTS}/${name}.png` });

/** Waits until a function of an element returns something true. */
async function until(selector, check, argument) {
  for (const end = Date.now() + 90_000; Date.now() < end; await page.waitForTimeout(50)) {
    if (await page.locator(selector).first().evaluate(check, argument)) return;
  }
  assert.fail(`${selector} never had ${check}`);
}

/** Whether the top left of a picture, a video or a player has about this colour. */
function shows(element, wanted) {
  const source = element.shadowRoot?.querySelector("canvas") ?? element;
  if (source.width === 0 && !source.videoWidth) return false;
  const g = new OffscreenCanvas(1, 1).getContext("2d");
  g.drawImage(source, 0, 0);
  return wanted.every((level, i) => Math.abs(level - g.getImageData(0, 0, 1, 1).data[i]) < 12);
}

async function edit(name, from, to) {
  const file = `${PROJECT}/src/main/java/videos/${name}.java`;
  const source = await readFile(file, "utf8");
  assert.ok(source.includes(from));
  await writeFile(file, source.replace(from, to));
}

test("the overview shows every function", async () => {
  await page.goto(base);
  await until(".overview:has(img)", (all) =>
    [...all.querySelectorAll("img")].every((each) => each.naturalWidth >= 720),
  );
  assert.deepEqual(await page.locator(".card strong").allTextContents(), ["promo", "title", "card"]);
  await shoot("overview");
});

test("an image follows its form and size, and has a URL that works", async () => {
  await page.getByRole("link", { name: "card" }).click();
  await page.getByLabel("color").fill("lime");
  await page.getByRole("button", { name: "9:16" }).click();
  await until(".stage img", (picture) => picture.naturalHeight === 1920);
  await until(".stage img", shows, [0, 255, 0]);
  const response = await fetch((await page.getByLabel("Signed URL").inputValue()).replace("localhost", "127.0.0.1"));
  assert.equal(response.headers.get("content-type"), "image/png");
  await shoot("image");
});

test("a failure shows as text, with its line", async () => {
  await page.getByLabel("color").fill("<img src=x>");
  await page.locator("section .error", { hasText: /"<img src=x>" is not a CSS colour.*Card\.java:\d+/ }).waitFor();
  assert.equal(await page.locator(".error img").count(), 0);
  await shoot("failure");
  await page.getByLabel("color").fill("lime");
});

const frameNow = async () => Number(await page.getByRole("slider", { name: "Time" }).inputValue());

test("an annie plays and steps by the keys, and a bad prop is marked", async () => {
  await page.goto(`${base}/#annie/title?t=0.2`);
  await page.getByText("frame 6 ").waitFor();
  await page.keyboard.press("Space");
  await until(".cursor", (cursor) => cursor.valueAsNumber > 12);
  for (const key of ["End", "ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
  await page.getByRole("button", { name: "Play" }).waitFor();
  assert.equal(await frameNow(), 27);
  await page.getByLabel("text").press("Space");
  await page.getByRole("button", { name: "Boxes" }).click();
  await until(".view:not(.stale) canvas", (canvas) => canvas.getContext("2d").getImageData(0, 99, 1, 1).data[3] > 100);
  assert.equal(await frameNow(), 27);
  await shoot("annie");
  await page.getByLabel("frameCount").fill("0");
  assert.match(await page.locator(".field .issue").textContent(), /must be at least 1/);
});

test("an effie has a timeline and a frame at the cursor, which outlast a reload, and a video", async () => {
  await page.goto(`${base}/#effie/promo`);
  await until(".stage canvas", shows, [255, 99, 71]);
  assert.deepEqual(await page.locator(".row .name").allTextContents(), ["card", "title", "title"]);
  assert.deepEqual(await page.locator(".segment, .transition").allTextContents(), ["Segment 1", "fade", "Segment 2"]);
  await page.getByLabel("color").fill("lime");
  await until(".stage canvas", shows, [0, 255, 0]);
  await page.locator(".cursor").click({ position: { x: 620, y: 40 } });
  await page.waitForURL(/t=3\./);
  const frame = await frameNow();
  await page.reload();
  await until(".stage canvas", shows, [0, 255, 0]);
  assert.deepEqual([await frameNow(), await page.getByLabel("color").inputValue()], [frame, "lime"]);
  await shoot("effie");
  await page.getByRole("button", { name: "Render" }).click();
  const video = await page.getByRole("link", { name: "Download" }).getAttribute("href");
  assert.equal((await page.request.get(base + video)).headers()["content-type"], "video/mp4");
});

test("a new function appears, plays from the middle with its sound, and shows a layer alone and its warnings", async () => {
  execSync("espeak-ng -w voice.wav 'This sentence is a good deal longer than the segment that it is spoken in'", {
    cwd: PROJECT,
  });
  await page.goto(base);
  await writeFile(
    `${PROJECT}/src/main/java/videos/Spoken.java`,
    `package videos; import io.effing.effie.*; import io.effing.fn.*;
    class Spoken implements EffieFn<Spoken.Props> {
      record Props() {}
      public String id() { return "spoken"; }
      public Props previewProps() { return new Props(); }
      public Effie run(Props props, FnContext context) {
        Audio voice = Audio.of(new java.io.File("voice.wav").toURI());
        Layer title = Layer.animation(context.url(Title.class, new Title.Props("Listen", 30)));
        return Effie.builder(640, 360, 30).background(Background.color("blue")).audio(voice.withLoop(true).withVolume(0.1))
            .segment(Segment.of(8)).segment(Segment.of(3, title.withSize(360, 360), title.withDelay(9)).withAudio(voice)).segment(Segment.of(600)).build();
      }
    }`,
  );
  await page.getByRole("link", { name: "spoken" }).waitFor();
  await page.goto(`${base}/#effie/spoken?t=9`);
  await page.locator(".row", { hasText: "voice.wav" }).last().getByText("is cut off").waitFor();
  await page.locator(".row", { hasText: "title" }).last().getByText("never visible").waitFor();
  await until(".waveform", (canvas) => canvas.width > 0);

  await page.keyboard.press("Space");
  await until(".cursor", (cursor) => cursor.valueAsNumber > 345);
  await page.keyboard.press("Space");
  const [first, second] = await page.evaluate(() => heard);
  assert.ok(
    Math.abs(first.offset - 9) < 1e-6 && first.peak > 0.3 && second.peak > 0.03,
    JSON.stringify([first, second]),
  );
  assert.ok((await page.locator(".drawn > *").first().boundingBox()).width < 100, "the rest has not been drawn");

  await page.getByRole("button", { name: "Show title alone" }).first().click();
  await page.getByRole("slider", { name: "Time" }).fill("290");
  await until(".stage canvas", (canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data[3] === 0 && data.includes(255);
  });
  await shoot("alone");
});

test("it plays up to a frame that fails, and props that were not changed follow the code", async () => {
  await page.goto(`${base}/#effie/promo?t=0&props={"color":"lime"}`);
  await until(".stage canvas", shows, [0, 255, 0]);
  await edit("Title", "double shown =", 'if (index == 20) throw new IllegalStateException("boom"); double shown =');
  await edit("Promo", '"world"', '"Mars"');
  await until("textarea", (name) => name.value === "Mars");
  await until(".view:not(.stale) canvas", shows, [0, 255, 0]);
  await page.keyboard.press("Space");
  await page.locator("section .error", { hasText: /failed at frame 20: boom.*Title\.java/ }).waitFor();
  assert.deepEqual([await frameNow(), await page.getByLabel("color").inputValue()], [20, "lime"]);
  await page.keyboard.press("ArrowLeft");
  await page.locator("section .error").waitFor({ state: "hidden" });
});

test("saving a source reloads it, and a compiler's error shows", async () => {
  await page.goto(`${base}/#image/card`);
  await page.getByLabel("color").fill("lime");
  await until(".stage img", shows, [0, 255, 0]);
  await edit("Card", "160, props.color()", "160, props.colour()");
  assert.match(await page.locator("#build-error:visible").textContent(), /Card\.java:\d+: error: cannot find symbol/);
  await until(".view:not(.stale) img", shows, [0, 255, 0]);
  await shoot("compiler");
  await edit("Card", "props.colour()", '"blue"');
  await until(".stage img", shows, [0, 0, 255]);
  assert.equal(await page.getByLabel("color").inputValue(), "lime");
  assert.ok(await page.locator("#build-error").isHidden());
});

test("in a page of one's own, the player starts before the last frame, and notices a cut", async (t) => {
  const frames = ["red", "lime", "blue"].map((fillStyle) => {
    const g = Object.assign(createCanvas(8, 8).getContext("2d"), { fillStyle });
    g.fillRect(0, 0, 8, 8);
    return g.canvas.encodeSync("png");
  });
  const tar = await annieBuffer(frames);
  const script = await (await fetch(`${base.replace("localhost", "127.0.0.1")}/annie-player.js`)).text();
  let held;
  const site = createServer((request, response) => {
    if (request.url === "/annie") return (held = response).write(tar.subarray(0, 2048));
    if (request.url === "/cut") return response.end(tar.subarray(0, 2048));
    response.setHeader("content-type", request.url === "/" ? "text/html" : "text/javascript");
    response.end(
      request.url === "/"
        ? '<script type="module" src="/p.js"></script><annie-player src="/annie" autoplay></annie-player>'
        : script,
    );
  }).listen(0, "127.0.0.1");
  t.after(() => site.close().closeAllConnections());
  await once(site, "listening");

  await page.goto(`http://localhost:${site.address().port}/`);
  await until("annie-player", shows, [0, 255, 0]);
  await until("annie-player", (player) => !player.complete && !player.paused && player.frameCount === 2);
  held.end(tar.subarray(2048));
  await until("annie-player", shows, [0, 0, 255]);
  await until("annie-player", (player) => player.complete && player.paused);
  await page.locator("annie-player").evaluate((player) => player.setAttribute("src", "/cut"));
  await page.getByText("The annie is cut short").waitFor();
});
