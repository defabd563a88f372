// The machine's Chromium, which can reach no host but this one.
import { execSync } from "node:child_process";
import { chromium } from "playwright-core";

/** Draws WebGL on the processor, with Chromium's own driver. */
export const swiftShader = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"];

export const launchChromium = (...flags) =>
  chromium.launch({
    executablePath: execSync("command -v chromium").toString().trim(),
    args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost", ...flags],
  });
