import { randomUUID } from "node:crypto";
import { type BrowserContextOptions, test as base, expect, type Page } from "@playwright/test";
import { departures } from "./contract";

export const PASSWORD = "correct horse battery";
export const PHONE = { viewport: { width: 375, height: 667 }, isMobile: true, hasTouch: true };

/** What Chromium itself logs about a refused or failed call, which the page then handles. */
const HANDLED_FAILURE = /^(Failed to load resource|WebSocket connection to).*\/api\/v1\//;

export interface Workshop {
  id: string;
  join_code: string;
}

interface Fixtures {
  /**
   * A page in a browser of its own. The test fails on its errors, if it calls another host, or if
   * it gets a frame that is not as documented.
   */
  newVisitor(options?: BrowserContextOptions): Promise<Page>;
  /** Grace, signed in and on no page yet. */
  host: Page;
  /** Grace's workshop, not started. */
  workshop: Workshop;
  /** Grace, in the room. */
  instructor: Page;
  /** A guest in the room. `prepare` runs before their first page loads. */
  newGuest(
    name: string,
    options?: BrowserContextOptions & { prepare?(page: Page): Promise<unknown> },
  ): Promise<Page>;
  /** Ada, in the room. */
  guest: Page;
}

export const test = base.extend<Fixtures>({
  newVisitor: async ({ browser, baseURL }, use) => {
    const pages: Page[] = [];
    const faults: string[] = [];
    await use(async (options) => {
      const context = await browser.newContext(options);
      context.on("weberror", (error) => faults.push(String(error.error().stack)));
      // Violations of the content security policy are logged as errors too.
      context.on("console", (message) => {
        const line = `${message.text()} ${message.location().url}`;
        if (message.type() === "error" && !HANDLED_FAILURE.test(line)) faults.push(line);
      });
      context.on("request", (request) => {
        const { origin } = new URL(request.url());
        if (origin !== baseURL && origin !== process.env.ISSUER_URL)
          faults.push(`Fetched ${request.url()}`);
      });
      context.on("page", (page) =>
        page.on("websocket", (socket) =>
          socket.on("framereceived", ({ payload }) => faults.push(...departures(String(payload)))),
        ),
      );
      const page = await context.newPage();
      pages.push(page);
      return page;
    });
    await Promise.all(pages.map((page) => page.context().close()));
    expect(faults).toEqual([]);
  },

  host: async ({ newVisitor }, use) => {
    const page = await newVisitor();
    await post(page, "auth/register", { name: "Grace", email: newEmail(), password: PASSWORD });
    await use(page);
  },

  workshop: async ({ host }, use) => {
    await use(
      await post<Workshop>(host, "workshops", {
        title: "Shell basics",
        description: "Bring a terminal with `bash`.",
        start_time: "2040-07-02T09:00:00+02:00",
        end_time: "2040-07-02T11:00:00+02:00",
        time_zone: "Europe/Berlin",
        stream_url: "https://call.example/shell",
      }),
    );
  },

  instructor: async ({ host, workshop }, use) => {
    await enterRoom(host, workshop);
    await use(host);
  },

  newGuest: async ({ newVisitor, workshop }, use) => {
    await use(async (name, { prepare, ...options } = {}) => {
      const page = await newVisitor(options);
      await post(page, "auth/guest", { join_code: workshop.join_code, name });
      await prepare?.(page);
      await enterRoom(page, workshop);
      return page;
    });
  },

  guest: async ({ newGuest }, use) => use(await newGuest("Ada")),
});

export function newEmail(): string {
  return `${randomUUID()}@example.test`;
}

/** Calls the API with the page's cookie, and fails unless it succeeds. */
export async function post<Answer>(page: Page, path: string, data?: object): Promise<Answer> {
  const headers = { Origin: test.info().project.use.baseURL ?? "" };
  const response = await page.request.post(`/api/v1/${path}`, { data, headers });
  await expect(response).toBeOK();
  return response.status() === 204 ? (undefined as Answer) : response.json();
}

export function command(page: Page, workshop: Workshop, body: object) {
  return post<{ seq: number; result: { id: string } }>(
    page,
    `workshops/${workshop.id}/commands`,
    body,
  );
}

async function enterRoom(page: Page, workshop: Workshop): Promise<void> {
  await page.goto(`/w/${workshop.id}`);
  await expect(page.getByRole("tablist")).toBeVisible();
}
