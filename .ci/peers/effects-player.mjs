// Galacean's player in Chromium, as a black box.
import { fileURLToPath } from "node:url";
import { launchChromium, swiftShader } from "./browser.mjs";

const script = fileURLToPath(new URL("node_modules/@galacean/effects/dist/index.min.js", import.meta.url));

/** Opens a page that has the player, and gets the files of a folder. */
export async function openPlayer(folder) {
  const browser = await launchChromium(...swiftShader);
  const page = await browser.newPage();
  // Nothing listens there: all requests are answered here.
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill(pathname === "/" ? { contentType: "text/html", body: "" } : { path: folder + pathname });
  });
  await page.goto("https://effects.test/");
  await page.addScriptTag({ path: script });
  await page.evaluate(() => {
    window.load = async (scene, width, height, variables) => {
      let calls = 0;
      const mixed = (bits, factor) => Math.imul(bits ^ (bits >>> 16), factor);
      Math.random = () => (mixed(mixed(mixed(++calls, 0x9e3779b1), 0x85ebca6b), 0xc2b2ae35) >>> 0) / 2 ** 32;
      const container = Object.assign(document.body.appendChild(document.createElement("div")), {
        style: `width:${width}px;height:${height}px`,
      });
      const player = new ge.Player({
        container,
        manualRender: true,
        pixelRatio: 1,
        renderOptions: { willCaptureImage: true },
      });
      const composition = await player.loadScene(scene, { autoplay: false, variables });
      const gl = player.canvas.getContext("webgl2") ?? player.canvas.getContext("webgl");
      const pixels = new Uint8Array(4 * width * height);
      const read = () => (gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels), pixels);
      return { player, composition, gl, read };
    };
  });
  return { page, close: () => browser.close() };
}

/** Runs in the page. Plays at 60 frames a second, and returns for each time the items and the RGB over #303030. */
export async function record({ scene, width, height, times, variables }) {
  const { player, composition, gl, read } = await load(scene, width, height, variables);
  const below = (item) => item.children.flatMap((child) => [child, ...below(child)]);
  let step = 0;
  player.gotoAndStop(0);
  player.resume();
  const frames = times.map((time) => {
    for (const last = Math.round(60 * time) - 1; step <= last; step++) {
      // Only the last frame is looked at, and drawing the others would take most of the time.
      for (const call of ["clear", "drawArrays", "drawElements"]) {
        gl[call] = step < last ? () => {} : Object.getPrototypeOf(gl)[call];
      }
      player.tick(1000 / 60);
    }
    const pixels = read();
    let rgb = "";
    for (let y = height - 1; y >= 0; y--) {
      for (let at = 4 * width * y; at < 4 * width * (y + 1); at += 4) {
        const behind = Math.round((48 * (255 - pixels[at + 3])) / 255);
        rgb += String.fromCharCode(...[0, 1, 2].map((i) => Math.min(255, pixels[at + i] + behind)));
      }
    }
    const items = below(composition.rootItem).map((item) => ({
      name: item.name,
      active: item.isActive,
      world: [...item.transform.getWorldMatrix().elements],
      particleCount: item.getComponent(ge.ParticleSystem)?.particleCount,
    }));
    return { time, items, rgb: btoa(rgb) };
  });
  player.dispose();
  return frames;
}
