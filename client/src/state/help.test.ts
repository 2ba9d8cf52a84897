import { expect, test } from "vitest";
import { after, stateWith } from "../../test/states.js";

test("a request that is handed back keeps its position and loses its helper", () => {
  const { help_requests } = after(
    stateWith(),
    ["help_requested", { id: "A" }],
    ["help_requested", { id: "B" }],
    ["help_requested", { id: "C" }],
    ["help_claimed", { request_id: "A", helper_id: "S" }],
    ["help_claimed", { request_id: "C", helper_id: "S" }],
    ["help_resolved", { request_id: "B" }],
    ["help_returned", { request_id: "A" }],
  );
  expect(help_requests).toMatchObject([
    { id: "A", status: "waiting", helper_id: null },
    { id: "C", status: "claimed", helper_id: "S" },
  ]);
});
