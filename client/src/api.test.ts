import { afterEach, expect, test, vi } from "vitest";
import { Api } from "./api.js";
import { Refusal } from "./refusal.js";

function answer(status: number, body: object) {
  const fetch = vi.fn(async (_url: URL, _init: RequestInit) => Response.json(body, { status }));
  vi.stubGlobal("fetch", fetch);
  return fetch;
}

afterEach(() => vi.unstubAllGlobals());

test.each(["https://host.test/prefix", "https://host.test/prefix/"])(
  "fills the path and the query under %s",
  (site) => {
    const url = new Api(site).url("workshops/{id}/teams", {
      id: "a/b?",
      q: "x&y",
      cursor: undefined,
    });
    expect(url.href).toBe("https://host.test/prefix/api/v1/workshops/a%2Fb%3F/teams?q=x%26y");
  },
);

test.each(["", ".", ".."])("an id of '%s' never reaches another route", async (entry_id) => {
  const fetch = answer(200, {});
  const api = new Api("https://host.test");
  const call = api.delete("workshops/{id}/roster/{entry_id}", { id: "W", entry_id });
  await expect(call).rejects.toMatchObject({ code: "not_found" });
  expect(fetch).not.toHaveBeenCalled();
});

test("sends the token, and the body as JSON", async () => {
  const fetch = answer(200, { name: "Bo" });
  const api = new Api("https://host.test", { token: "T" });
  expect(await api.patch("auth/me", { body: { name: "Bo" } })).toEqual({ name: "Bo" });
  expect(fetch.mock.calls[0]?.[1]).toMatchObject({
    method: "PATCH",
    headers: { Authorization: "Bearer T", "Content-Type": "application/json" },
    body: '{"name":"Bo"}',
  });
});

test("a problem becomes a refusal, and an ended sign-in is reported", async () => {
  answer(401, { code: "unauthenticated", detail: "Sign in." });
  const onUnauthenticated = vi.fn();
  const call = new Api("https://host.test", { onUnauthenticated }).get("auth/me");
  await expect(call).rejects.toMatchObject({
    code: "unauthenticated",
    message: "Sign in.",
    status: 401,
  });
  expect(onUnauthenticated).toHaveBeenCalledOnce();
});

test("a refusal has the problem's reason, and that of each field", async () => {
  const errors = [
    { field: "name", message: "is too long", reason: "too_long", params: { max: 9 } },
  ];
  answer(400, {
    code: "invalid_input",
    detail: "No.",
    reason: "invalid_fields",
    params: {},
    errors,
  });
  const refusal = Refusal.from(
    await new Api("https://host.test").get("auth/me").catch((error) => error),
  );
  expect([refusal.is("invalid_fields"), refusal.is("slow_mode")]).toEqual([true, false]);
  expect(refusal.errors).toEqual(errors);
});

test("tells the server's time from each answer that has it, a refusal too", async () => {
  const times: number[] = [];
  const api = new Api("https://host.test", { onServerTime: (time) => times.push(time) });
  answer(200, {});
  await api.get("auth/me");
  const headers = { Date: "Tue, 01 Jan 2030 09:00:00 GMT" };
  vi.stubGlobal("fetch", async () => Response.json({}, { status: 401, headers }));
  await expect(api.get("auth/me")).rejects.toBeInstanceOf(Refusal);
  expect(times).toEqual([Date.parse("2030-01-01T09:00:00.500Z")]);
});

test("a proxy's Retry-After is kept with the refusal", async () => {
  const headers = { "Retry-After": "7" };
  vi.stubGlobal("fetch", async () => new Response("Busy", { status: 503, headers }));
  await expect(new Api("https://host.test").get("auth/me")).rejects.toMatchObject({
    code: "unavailable",
    retryAfterMs: 7_000,
  });
});

test("a file comes with its name, and one that is cut short is no file", async () => {
  const api = new Api("https://host.test");
  const headers = { "Content-Disposition": "attachment; filename*=UTF-8''Caf%C3%A9.md" };
  vi.stubGlobal("fetch", async () => new Response("# Notes", { headers }));
  const { blob, name } = await api.file("https://host.test/notes");
  expect([name, await blob.text()]).toEqual(["Café.md", "# Notes"]);

  const cut = new ReadableStream({ pull: (body) => body.error(new Error("Reset")) });
  vi.stubGlobal("fetch", async () => new Response(cut));
  await expect(api.file("https://host.test/notes")).rejects.toMatchObject({ code: "offline" });
});
