import { readFileSync } from "node:fs";
import { expect, type Page, test } from "@playwright/test";
import type { Workshop } from "./fixtures";

interface Listed {
  method: string;
  path: string;
}

const SOURCE = new URL(
  "../../../benchmarks/src/main/resources/browser-requests.json",
  import.meta.url,
);

/** What the benchmark's clients ask for, by scene. */
export const SCENES: Record<string, Listed[]> = JSON.parse(readFileSync(SOURCE, "utf8"));

/** Longer than any wait before a request that follows from an event, in a small room. */
const TIMERS_MS = 3_000;
const ID_IN_PATH = /(\w+)s\/[0-9a-f]{8}-[0-9a-f-]{27}/g;
const TEAM_CHANNEL = /team%3A[0-9a-f-]{36}/;

/** A page's calls of the API. Static files and the socket are left out. */
export class RequestLog {
  readonly played: string[] = [];
  private made: string[] = [];

  private constructor(private readonly page: Page) {}

  /** Call it before the page loads. */
  static async of(page: Page, { id, join_code }: Workshop): Promise<RequestLog> {
    const log = new RequestLog(page);
    await page.clock.install();
    page.on("request", (request) => {
      const { pathname, search } = new URL(request.url());
      if (!pathname.startsWith("/api/")) return;
      const path = `${pathname}${search}`
        .replace(id, "{id}")
        .replace(join_code, "{code}")
        .replace(ID_IN_PATH, "$1s/{$1_id}")
        .replace(TEAM_CHANNEL, "team:{team_id}");
      log.made.push(`${request.method()} ${path}`);
    });
    return log;
  }

  /** Fails unless the requests since the last scene are exactly those listed for this one. */
  async scene(name: string, play: () => Promise<unknown>): Promise<void> {
    await test.step(name, async () => {
      await play();
      await this.page.clock.runFor(TIMERS_MS);
      // Requests are reported in order, so this one comes after all that the timers made.
      const last = this.page.waitForRequest(/end-of-scene$/);
      await this.page.evaluate(() => fetch("/?end-of-scene").then((answer) => answer.text()));
      await last;
      const listed = SCENES[name]?.map(({ method, path }) => `${method} ${path}`);
      expect.soft(this.made.toSorted(), name).toEqual(listed?.toSorted());
      this.made = [];
      this.played.push(name);
    });
  }
}
