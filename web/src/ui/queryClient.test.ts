import type { Paged } from "@atelier/client";
import {
  focusManager,
  InfiniteQueryObserver,
  onlineManager,
  type QueryClient,
  QueryObserver,
  type QueryObserverOptions,
} from "@tanstack/react-query";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { Observable } from "./observable";
import { editPages, itemsOf, pagedQuery, reloadPages } from "./pagedQuery";
import { createQueryClient } from "./queryClient";

let user: Observable<{ id: string } | null>;
let client: QueryClient;

beforeEach(() => {
  vi.useFakeTimers();
  user = new Observable<{ id: string } | null>({ id: "ada" });
  client = createQueryClient(user);
  client.mount();
});

afterEach(() => {
  client.unmount();
  onlineManager.setOnline(true);
  vi.useRealTimers();
});

const settle = () => vi.advanceTimersByTimeAsync(60_000);

function read(queryFn: () => Promise<string>, options: Partial<QueryObserverOptions> = {}) {
  const observer = new QueryObserver(client, { queryKey: ["notes"], queryFn, ...options });
  return { result: () => observer.getCurrentResult(), leave: observer.subscribe(() => {}) };
}

test("neither the window's focus nor the network's return sends a request", async () => {
  const load = vi.fn(async () => "notes");
  read(load);
  await settle();
  for (const up of [false, true]) {
    focusManager.setFocused(up);
    onlineManager.setOnline(up);
    await settle();
  }
  expect(load).toHaveBeenCalledTimes(1);
});

test("offline, a request fails at once and is not tried again", async () => {
  onlineManager.setOnline(false);
  const load = vi.fn(() => Promise.reject(new Error("offline")));
  const { result } = read(load);
  await settle();
  expect(result().error?.message).toBe("offline");
  onlineManager.setOnline(true);
  await settle();
  expect(load).toHaveBeenCalledTimes(1);
});

test("an answer is dropped with its last reader", async () => {
  const { leave } = read(async () => "notes");
  await settle();
  leave();
  await vi.advanceTimersByTimeAsync(1);
  expect(client.getQueryCache().getAll()).toEqual([]);
});

test("a reader does not get the answer to a request that an earlier one abandoned", async () => {
  read(() => new Promise((resolve) => setTimeout(resolve, 100, "old"))).leave();
  const { result } = read(async () => "new");
  await settle();
  expect(result().data).toBe("new");
});

test.each([null, { id: "bob" }])("nothing of one person's is left for %j", async (next) => {
  read(async () => "Ada's notes");
  read(async () => "open", { queryKey: ["sign-up"], meta: { impersonal: true } });
  await settle();
  user.set({ id: "ada" });
  expect(client.getQueryData(["notes"])).toBe("Ada's notes");
  user.set(next);
  expect(read(() => new Promise(() => {})).result().data).toBeUndefined();
  expect(client.getQueryData(["sign-up"])).toBe("open");
});

describe("a paged list", () => {
  /** Each page takes 100 ms, and holds its own number and that of its request. */
  function readPages() {
    let requests = 0;
    const options = pagedQuery(["list"], (cursor = "1") => {
      const page = {
        items: [`page ${cursor}, request ${++requests}`],
        next_cursor: `${+cursor + 1}`,
      };
      return new Promise<Paged<string>>((resolve) => setTimeout(resolve, 100, page));
    });
    const observer = new InfiniteQueryObserver(client, options);
    observer.subscribe(() => {});
    const items = () => itemsOf(observer.getCurrentResult().data ?? { pages: [] });
    return { key: options.queryKey, items, more: () => void observer.fetchNextPage() };
  }

  test("loads only its first page again", async () => {
    const { key, items, more } = readPages();
    await settle();
    more();
    await settle();
    expect(items()).toEqual(["page 1, request 1", "page 2, request 2"]);
    void reloadPages(client, key);
    await settle();
    expect(items()).toEqual(["page 1, request 3"]);
  });

  test("asks afresh when it is outdated during its first request", async () => {
    const { key, items } = readPages();
    void reloadPages(client, key);
    await settle();
    expect(items()).toEqual(["page 1, request 2"]);
  });

  test("keeps an edit that was made while a further page was on its way", async () => {
    const { key, items, more } = readPages();
    await settle();
    more();
    await vi.advanceTimersByTimeAsync(50);
    editPages(client, key, () => ["edited"]);
    await settle();
    expect(items()).toEqual(["edited", "page 2, request 2"]);
  });
});
