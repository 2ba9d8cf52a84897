import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";

const PROMPT = "ready>";
const COMMANDS = { bash: "bash --norc -i", zsh: "zsh -f -i" };

export type ShellName = keyof typeof COMMANDS;

/** A real interactive shell on a pseudo-terminal, in a home folder of its own. */
export class Shell {
  private readonly home = mkdtempSync(join(tmpdir(), "atelier-shell-"));
  private readonly child: ChildProcessWithoutNullStreams;
  private screen = "";

  constructor(name: ShellName) {
    const command = COMMANDS[name];
    const options =
      process.platform === "darwin"
        ? ["/dev/null", ...command.split(" ")]
        : ["-c", command, "/dev/null"];
    this.child = spawn("script", ["-q", ...options], {
      cwd: this.home,
      env: { PATH: process.env.PATH, HOME: this.home, TERM: "xterm", LANG: "C.UTF-8" },
    });
    this.child.stdout.setEncoding("utf8").on("data", (text) => {
      this.screen += text;
    });
  }

  /** Split, so that the echo of this line is not taken for the prompt. */
  start(): Promise<string> {
    return this.run(`PS1='rea''dy>'`);
  }

  /** Types without waiting for anything. */
  type(keys: string): void {
    this.child.stdin.write(keys);
  }

  /** Types a line, waits for the next prompt, and gives all that the screen showed meanwhile. */
  async run(line: string): Promise<string> {
    const from = this.screen.length;
    this.type(`${line}\r`);
    await this.waitFor(new RegExp(`\\n[^]*${PROMPT}`), from);
    return this.screen.slice(from);
  }

  /** As a terminal pastes: in brackets, so that the shell takes it whole. */
  paste(text: string): Promise<string> {
    return this.run(`\x1b[200~${text}\x1b[201~`);
  }

  async waitFor(pattern: RegExp, from = 0): Promise<void> {
    await expect.poll(() => this.screen.slice(from), { intervals: [10] }).toMatch(pattern);
  }

  /** The shell may save its history as it ends. Unlike `rmSync`, `rm` looks again on each retry. */
  async close(): Promise<void> {
    this.child.kill("SIGKILL");
    await rm(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
