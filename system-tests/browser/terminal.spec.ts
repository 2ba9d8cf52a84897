import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { text } from "node:stream/consumers";
import { expect, type Page } from "@playwright/test";
import { test as base, command, PHONE } from "./support/fixtures";
import { button, confirm, expectAccessible, tab } from "./support/room";
import { Shell, type ShellName } from "./support/shell";

const test = base.extend<{ newShell(name: ShellName): Promise<Shell>; snippet: string }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  newShell: async ({}, use) => {
    const shells: Shell[] = [];
    await use(async (name) => {
      const shell = new Shell(name);
      shells.push(shell);
      await shell.start();
      return shell;
    });
    for (const shell of shells) await shell.close();
  },

  snippet: async ({ instructor }, use) => {
    await instructor.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await tab(instructor, "Terminal").click();
    await button(instructor, "Connect a terminal").click();
    await button(instructor, "Copy the snippet").click();
    const snippet = await instructor.evaluate(() => navigator.clipboard.readText());
    await button(instructor, "Close").click();
    await use(snippet);
  },
});

const lines = (page: Page) =>
  page.getByRole("log", { name: "Terminal commands" }).getByRole("article");
const expectFeed = (page: Page, commands: string[]) =>
  expect.poll(() => lines(page).locator("code").allTextContents()).toEqual(commands);

/** What people really have in their start-up files, and would get in the way. */
const HABITS: Record<ShellName, string> = {
  bash: "set -u; HISTCONTROL=ignoreboth:erasedups HISTIGNORE=ls HISTTIMEFORMAT='%F ' PROMPT_COMMAND='history -a; history -n;'",
  zsh: "setopt no_unset hist_reduce_blanks hist_ignore_all_dups",
};

/** Each saves a line before it runs it, and keeps those that begin with a space. */
const EAGER_HISTORY: Record<ShellName, string> = {
  bash: "HISTFILE=saved PS0='$(history -a)'",
  zsh: "HISTFILE=saved SAVEHIST=100; setopt share_history",
};

/** Bash's clock stands still in 1970. zsh's cannot be set. */
const WRONG_CLOCK: Record<ShellName, string> = {
  bash: "unset EPOCHREALTIME; EPOCHREALTIME=5.000000",
  zsh: ":",
};

for (const name of ["bash", "zsh"] as const) {
  test(`${name}: the key stays in no history, and what was there does`, async ({
    snippet,
    instructor,
    newShell,
  }) => {
    const key = /_atelier_key='(\S+) /.exec(snippet)?.[1] ?? "";
    const shell = await newShell(name);
    await shell.run(EAGER_HISTORY[name]);
    await shell.run("echo earlier");
    await shell.paste(snippet);
    await shell.paste(snippet.trimStart());

    const look = "fc -l 1; cat saved";
    const screen = await shell.run(look);

    expect(screen).toMatch(/\d\s+echo earlier/);
    expect(screen).not.toContain(key);
    await expectFeed(instructor, [look]);
  });

  test(`${name}: what is typed in a pause is not shown, though it arrives after it`, async ({
    snippet,
    instructor,
    workshop,
    baseURL,
    newShell,
  }) => {
    let held: (() => void)[] | undefined = [];
    const slowLink = createHttpServer(async (request, response) => {
      const body = await text(request);
      await new Promise<void>((pass) => (held ? held.push(pass) : pass()));
      const answer = await fetch(`${baseURL}${request.url}`, { method: "POST", body });
      response.end(await answer.text());
    }).listen(0, "127.0.0.1");
    await once(slowLink, "listening");
    const { port } = slowLink.address() as AddressInfo;
    const shell = await newShell(name);
    if (process.platform === "linux") await shell.run(WRONG_CLOCK[name]);
    await shell.paste(snippet.replace(baseURL ?? "", `http://127.0.0.1:${port}`));

    await command(instructor, workshop, { type: "terminal_pause" });
    await shell.run("export KEY=hunter2");
    await expect.poll(() => held?.length).toBeGreaterThan(0);
    await button(instructor, "Resume feed").click();
    await expect(button(instructor, "Pause feed")).toBeVisible();
    for (const pass of held) pass();
    held = undefined;
    // A line that follows Resume by less than an answer's way back is left out too.
    await expect(async () => {
      await shell.run("pwd");
      await expect(lines(instructor).last()).toContainText("pwd", { timeout: 5_000 });
    }).toPass();

    await expect(instructor.getByText("hunter2")).toBeHidden();
    slowLink.close();
  });

  test(`${name}: each command appears as it starts, in order and as typed`, async ({
    snippet,
    guest,
    newShell,
  }) => {
    const shell = await newShell(name);
    await shell.run(HABITS[name]);
    await shell.paste(snippet);
    await shell.paste(snippet);
    await tab(guest, "Terminal").click();

    const typed = [
      "ls",
      "ls",
      String.raw`printf '%s\n' "it's é $HOME" '$(id) \ <b>' | sort`,
      "cat <<'E'\n  *two*\nE",
      "(exit 3)",
    ];
    for (const line of typed) await shell.paste(line);
    expect(await shell.run(' echo "status=$?" secret')).toContain("status=3");
    await shell.run("");
    await expectFeed(guest, typed);

    const burst = ["echo 1", "echo 2", "echo 3", "cat"];
    shell.type(`${burst.join("\r")}\r`);
    await expectFeed(guest, [...typed, ...burst]);
  });

  test(`${name}: a server that never answers neither holds nor disturbs the shell`, async ({
    snippet,
    baseURL,
    newShell,
  }) => {
    const calls: Socket[] = [];
    const silent = createServer((call) => calls.push(call.resume())).listen(0, "127.0.0.1");
    await once(silent, "listening");
    const { port } = silent.address() as AddressInfo;
    const shell = await newShell(name);
    await shell.paste(snippet.replace(baseURL ?? "", `http://127.0.0.1:${port}`));

    const screen = await shell.run('wait; echo "jobs=$(jobs)" "last=$! end"');
    await expect.poll(() => calls.length).toBe(1);

    expect(screen).toMatch(/jobs= last=0? end/);
    expect(screen).not.toMatch(/curl|\[\d\]/);
    // The prompt is back, and the first try has not yet been given up.
    expect(calls[0]?.readableEnded).toBe(false);
    calls[0]?.end("HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n");
    silent.close();
  });
}

test("bash: the feed outlasts a start-up file, or says what stops it", async ({
  snippet,
  instructor,
  newShell,
}) => {
  const shell = await newShell("bash");
  await shell.run(
    `echo 'HISTCONTROL=erasedups:ignoredups; wipe() { PS0=; }; PROMPT_COMMAND=wipe' >rc`,
  );
  await shell.run("source rc");
  await shell.paste(snippet);
  const typed = ["ls", "source rc", "ls", "pwd", "ls", "ls"];
  for (const line of typed) await shell.run(line);
  await shell.run(" echo hidden");

  expect(await shell.run("HISTSIZE=0")).toContain("nothing is sent while the history is off");
  await shell.run("HISTSIZE=500");
  await shell.run("unset PROMPT_COMMAND");
  expect(await shell.run("id")).toContain("Paste the snippet again");
  await expectFeed(instructor, [...typed, "HISTSIZE=0", "unset PROMPT_COMMAND", "id"]);
});

test("staff pause the feed, retract a line and revoke the snippet", async ({
  instructor,
  snippet,
  newGuest,
  newShell,
}) => {
  const shell = await newShell("bash");
  await shell.paste(snippet);
  await shell.run("export KEY=hunter2");
  await shell.run("pwd");
  await expectFeed(instructor, ["export KEY=hunter2", "pwd"]);
  await button(lines(instructor).first(), "Retract").click();
  await confirm(instructor, "Retract");

  const late = await newGuest("Bo", {
    ...PHONE,
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await tab(late, "Terminal").tap();
  await expect(lines(late)).toHaveText([/Retracted/, /pwd/]);
  await button(late, "Copy code").tap();
  expect(await late.evaluate(() => navigator.clipboard.readText())).toBe("pwd");

  // Sent in the foreground, so that the server's answer shows.
  const answer = async (number: number) =>
    shell.run(
      ` printf '%s ${number}\\nid' "$_atelier_key" | curl -s -H 'Content-Type: text/plain' --data-binary @- "$_atelier_url"`,
    );
  await button(instructor, "Pause feed").click();
  await expect(late.getByText("The feed is paused")).toBeVisible();
  expect(await answer(3)).toContain('{"paused":true}');
  await expectAccessible(instructor);

  await button(instructor, "Disconnect all terminals").click();
  await confirm(instructor, "Disconnect");
  await expect(button(instructor, "Disconnect all terminals")).toBeHidden();
  expect(await answer(4)).toContain("unauthenticated");
  await expectFeed(late, ["pwd"]);
});
