// Puts the TypeScript packages behind standard input and output: a JSON array of requests in,
// and an array of their answers out.
import { annieBuffer } from "@effing/annie";
import { effieDataSchema } from "@effing/effie";
import { deserialize, serialize } from "@effing/serde";
import { json } from "node:stream/consumers";

const operations = {
  sign: ({ value, secret, salt, algorithm }) => serialize(value, secret, { salt, algorithm }),
  verify: ({ token, secret, salt, algorithm }) =>
    deserialize(token, secret, { salt, algorithm, convertKeysToCamel: false }),
  check: ({ effie }) => effieDataSchema.safeParse(effie).error?.message ?? "accepted",
  async annie({ frames }) {
    const archive = await annieBuffer(frames.map((frame) => Buffer.from(frame, "base64")));
    return archive.toString("base64");
  },
};

const answers = [];
for (const request of await json(process.stdin)) answers.push(await operations[request.op](request));
process.stdout.write(JSON.stringify(answers));
