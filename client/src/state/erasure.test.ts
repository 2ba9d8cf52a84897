import { expect, test } from "vitest";
import { after, stateWith } from "../../test/states.js";

const ada = {
  channel: "room",
  sender_id: "A",
  sender_name: "Ada",
  sender_role: "attendee",
  content: "Hi",
};
const anonymous = { ...ada, sender_id: null, sender_name: "Anonymous", sender_role: null };
const erase = (members: object) => after(stateWith(members), ["person_erased", { user_id: "A" }]);

test("takes one person's name out of the state, and leaves the rest as it is", () => {
  const other = { ...ada, sender_id: "B", sender_name: "Bo" };
  const request = { user_id: "B", name: "Bo", helper_id: "A", helper_name: "Ada" };
  const teams = [{ id: "T" }];

  const state = erase({
    messages: [ada, other],
    pins: [ada],
    questions: { latest: [ada] },
    help_requests: [request],
    teams,
  });

  expect(state.chat.threads.room?.messages).toEqual([anonymous, other]);
  expect([state.pins, state.questions.known]).toEqual([[anonymous], [anonymous]]);
  expect(state.help_requests).toEqual([{ ...request, helper_name: "Anonymous" }]);
  expect(state.chat.threads.room?.messages[1]).toBe(other);
  expect(state.teams).toBe(teams);
});

test("a member that is not marked is left alone, whatever it is called", () => {
  const teams = [{ user_id: "A", name: "Owls" }];
  expect(erase({ teams }).teams).toBe(teams);
});
