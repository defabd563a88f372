// Draws the annies of the canvas benchmark with @napi-rs/canvas, two frames at a time.
import { annieStream } from "@effing/annie";
import { GlobalFonts, createCanvas, loadImage } from "@napi-rs/canvas";
import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";

const [annie, output, frames, quality, font, words, photoFile] = process.argv.slice(2);

async function sliding() {
  GlobalFonts.registerFromPath(font, "Bundled");
  const canvases = [0, 1].map(() => createCanvas(1080, 1920));
  return (index) => {
    const g = canvases[index % 2].getContext("2d");
    g.clearRect(0, 0, 1080, 1920);
    Object.assign(g, { font: "72px Bundled", fillStyle: "white", textAlign: "center" });
    g.fillText(words, 540, 686 + (600 * index) / frames);
    return g.canvas.encode("png");
  };
}

async function zooming() {
  const photo = await loadImage(photoFile);
  const canvases = [0, 1].map(() => createCanvas(1296, 1920));
  return (index) => {
    const g = canvases[index % 2].getContext("2d");
    const height = 1920 * (1 + (0.2 * index) / frames);
    const width = (height * photo.width) / photo.height;
    g.clearRect(0, 0, 1296, 1920);
    g.drawImage(photo, 648 - width / 2, 960 - height / 2, width, height);
    return g.canvas.encode("jpeg", Number(quality));
  };
}

async function* inOrder(draw) {
  const pending = [draw(0), draw(1)];
  for (let index = 0; index < frames; index++) {
    const frame = await pending.shift();
    if (index + 2 < frames) pending.push(draw(index + 2));
    yield frame;
  }
}

const draw = await (annie === "text" ? sliding() : zooming());
await pipeline(annieStream(inOrder(draw)), createWriteStream(output));
