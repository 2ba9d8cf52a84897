import { execFile, spawn } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import { command, test } from "./support/fixtures";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const run = promisify(execFile);

let project: string;
let botText: string;

test.beforeAll(async () => {
  project = await mkdtemp(join(tmpdir(), "atelier-bot-"));
  const pack = ["pack", "--workspace", "client", "--silent", "--pack-destination", project];
  const file = (await run("npm", pack, { cwd: ROOT })).stdout.trim();
  await writeFile(join(project, "package.json"), "{}");
  const install = ["install", "--prefix", project, "--prefer-offline", "--no-audit", `./${file}`];
  await run("npm", install, { cwd: project });

  const readme = await readFile(join(project, "node_modules/@atelier/client/README.md"), "utf8");
  botText = /```js\n(.*?)\n```/s.exec(readme)?.[1] ?? "";
  await writeFile(join(project, "bot.mjs"), botText);
});

test.afterAll(() => rm(project, { recursive: true, force: true }));

test("the README's bot answers in the chat, and leaves when the workshop ends @basic", async ({
  baseURL,
  instructor,
  workshop,
}) => {
  expect(botText.split("\n").length).toBeLessThanOrEqual(20);
  const bot = spawn(process.execPath, ["bot.mjs", String(baseURL), workshop.join_code], {
    cwd: project,
    env: {},
  });
  let output = "";
  for (const stream of [bot.stdout, bot.stderr]) {
    stream.on("data", (text) => {
      output += text;
    });
  }
  try {
    await expect.poll(() => output).toBe("Listening in Shell basics\n");
    await command(instructor, workshop, { type: "start" });
    const { result } = await command(instructor, workshop, { type: "agenda_add", title: "Pipes" });
    await command(instructor, workshop, { type: "agenda_go", item_id: result.id });
    await command(instructor, workshop, { type: "chat", content: "!now" });
    await expect(instructor.getByText("Now: Pipes", { exact: true })).toBeInViewport();

    await command(instructor, workshop, { type: "end" });
    await expect.poll(() => bot.exitCode).toBe(0);
    expect(output).toBe("Listening in Shell basics\n");
  } finally {
    bot.kill();
  }
});

test("the installed package's types accept a command, and refuse it misspelt @basic", async () => {
  const program = (type: string) => `import type { RoomClient } from "@atelier/client";
    export const greet = (room: RoomClient) => room.send({ type: "${type}", content: "Hi" });`;
  const compile = async (type: string) => {
    await writeFile(join(project, "typed.mts"), program(type));
    const options = ["--noEmit", "--strict", "--module", "nodenext", "typed.mts"];
    return run(join(ROOT, "node_modules/.bin/tsc"), options, { cwd: project });
  };
  await compile("chat");
  await expect(compile("chatt")).rejects.toMatchObject({
    stdout: expect.stringContaining('"chatt"'),
  });
});
