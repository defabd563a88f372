// Runs TypeScript's ffs server on a free port of loopback, for which it has no setting, and prints its URL.
import { once } from "node:events";
import net from "node:net";

const probe = net.createServer().listen(0, "127.0.0.1");
await once(probe, "listening");
const { port } = probe.address();
await once(probe.close(), "close");
Object.assign(process.env, { FFS_PORT: port, FFS_BASE_URL: `http://127.0.0.1:${port}` });

const { listen } = net.Server.prototype;
net.Server.prototype.listen = function (wanted, ...rest) {
  // It also runs a proxy of its own.
  if (Number(wanted) === port) this.once("listening", () => console.log(process.env.FFS_BASE_URL));
  return listen.call(this, Number(wanted), "127.0.0.1", ...rest.filter((each) => typeof each === "function"));
};
process.argv.splice(2);
await import("./node_modules/@effing/ffs/dist/cli.js");
