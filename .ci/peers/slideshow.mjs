// Makes the example slideshow as a TypeScript user would: @napi-rs/canvas draws its annies for @effing/ffs to render.
// Arguments: our composition, its props, the font, the output.
import { annieStream } from "@effing/annie";
import { GlobalFonts, createCanvas, loadImage } from "@napi-rs/canvas";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";

const [composition, props, font, output] = process.argv.slice(2);
const effie = JSON.parse(readFileSync(composition));
const { slides } = JSON.parse(readFileSync(props));
const { width, height, fps } = effie;
GlobalFonts.registerFromPath(font, "Bundled");

async function zoom(slide) {
  const photo = await loadImage(slide.imageUrl);
  const cover = Math.max(width / photo.width, height / photo.height);
  const paint = (g, done) => {
    const scale = cover * (1 + 0.15 * done * (2 - done));
    g.setTransform(scale, 0, 0, scale, width / 2, height / 2);
    g.drawImage(photo, -photo.width / 2, -photo.height / 2);
  };
  return frames(slide.duration * fps, paint, ["jpeg", 90]);
}

function caption(slide) {
  const paint = (g, done) => {
    g.fillStyle = "#0c0e1eb0";
    g.roundRect(0.08 * width, height / 2 - 90, 0.84 * width, 180, 33);
    g.fill();
    Object.assign(g, { font: "72px Bundled", fillStyle: "white" });
    g.fillText(slide.text.slice(0, Math.ceil(done * slide.text.length)), 0.11 * width, height / 2 + 25);
  };
  return frames((slide.duration * fps) / 2, paint, ["png"]);
}

// One frame is encoded on another thread while the next is drawn.
async function* frames(count, paint, format) {
  let encoding;
  for (let index = 0; index < count; index++) {
    const canvas = createCanvas(width, height);
    paint(canvas.getContext("2d"), index / count);
    const earlier = encoding;
    encoding = canvas.encode(...format);
    if (earlier) yield await earlier;
  }
  yield await encoding;
}

const server = createServer(async (request, response) => {
  const [slide, layer] = request.url.slice(1).split("/");
  await pipeline(annieStream(await [zoom, caption][layer](slides[slide])), response);
}).listen(0, "127.0.0.1");
await once(server, "listening");

const base = `http://127.0.0.1:${server.address().port}`;
effie.cover = base;
effie.segments.forEach(({ layers }, slide) => layers.forEach((layer, i) => (layer.source = `${base}/${slide}/${i}`)));
writeFileSync(`${output}.json`, JSON.stringify(effie));
const cli = fileURLToPath(new URL("node_modules/@effing/ffs/dist/cli.js", import.meta.url));
const [code] = await once(spawn("node", [cli, "render", `${output}.json`, output], { stdio: "inherit" }), "exit");
process.exit(code ?? 1);
