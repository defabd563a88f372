// Serves the benchmark's small effie function with @effing/fn's listener.
import { fnUrl, initFnRuntime } from "@effing/fn";
import { createFlatUrlBuilder, createFnHttpListener } from "@effing/fn/server";
import { createServer } from "node:http";
import { z } from "zod";

const { SECRET_KEY: secretKey, BASE_URL: baseUrl } = process.env;

const greeting = {
  propsSchema: z.object({ name: z.string() }),
  previewProps: { name: "you" },
  async runner({ props, bounds }) {
    const text = { text: `Hello, ${props.name}`, fontSize: 72, frameCount: 60 };
    const source = await fnUrl("annie", "text-typewriter", text, bounds);
    return {
      ...bounds,
      fps: 30,
      cover: "https://example.com/cover.jpg",
      background: { type: "color", color: "black" },
      segments: [{ duration: 3, layers: [{ type: "animation", source }] }],
    };
  },
};

const moduleLoader = { loadModule: async () => greeting, listModules: () => ["greeting"], hasModule: () => true };
initFnRuntime({ moduleLoader, urlBuilder: createFlatUrlBuilder({ baseUrl, secretKey }) });
const server = createServer(createFnHttpListener({ moduleLoader, secretKey }));
server.listen(0, "127.0.0.1", () => console.error(`Serving on 127.0.0.1:${server.address().port}`));
