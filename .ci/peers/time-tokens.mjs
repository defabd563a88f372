// Prints how many times a second @effing/serde signs, and then verifies, the JSON in its argument.
import { deserialize, serialize } from "@effing/serde";

async function perSecond(operation, seconds) {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < 1000 * seconds; count++) await operation();
  return count / seconds;
}

const value = JSON.parse(process.argv[2]);
const token = await serialize(value, "secret");
for (const operation of [() => serialize(value, "secret"), () => deserialize(token, "secret")]) {
  await perSecond(operation, 2);
  console.log(await perSecond(operation, 5));
}
