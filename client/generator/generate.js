// Writes src/generated from the API's documents. With --check it writes nothing, and fails unless
// that folder is up to date.
import { readFile, writeFile } from "node:fs/promises";
import { parse } from "yaml";
import { httpTypes } from "./http.js";
import { markTables } from "./marks.js";
import { socketTypes } from "./socket.js";

const OUTPUTS = [
  { file: "socket.ts", source: "asyncapi.yaml", generate: socketTypes },
  { file: "marks.ts", source: "asyncapi.yaml", generate: markTables },
  { file: "http.ts", source: "openapi.yaml", generate: httpTypes },
];

for (const { file, source, generate } of OUTPUTS) {
  const document = await readFile(new URL(`../../docs/api/${source}`, import.meta.url), "utf8");
  const banner = `// Made from docs/api/${source} by \`npm run generate\`. Do not edit.\n\n`;
  const text = banner + (await generate(parse(document)));
  const target = new URL(`../src/generated/${file}`, import.meta.url);
  if (text === (await readFile(target, "utf8").catch(() => undefined))) continue;
  if (process.argv.includes("--check")) {
    process.stderr.write(`client/src/generated/${file} is stale: run npm run generate.\n`);
    process.exitCode = 1;
  } else {
    await writeFile(target, text);
  }
}
