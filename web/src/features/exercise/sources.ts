import type { RouteRequest } from "@atelier/client";
import { api } from "../../ui/server";

/** What an ExerciseQuery loads. */
export interface Source<Value> {
  key: readonly unknown[];
  /** Whether it changes for the whole room at once. */
  shared?: boolean;
  load(workshopId: string): Promise<Value>;
}

export type PeopleFilter = Pick<
  RouteRequest<"get", "workshops/{id}/exercises/{exercise_id}/people">,
  "q" | "status" | "submitted" | "team_id"
>;

export const exerciseSource = (exercise_id: string) => ({
  key: [exercise_id],
  shared: true,
  load: (id: string) => api.get("workshops/{id}/exercises/{exercise_id}", { id, exercise_id }),
});

export const boardSource = (exercise_id: string) => ({
  key: [exercise_id, "board"],
  load: (id: string) =>
    api.get("workshops/{id}/exercises/{exercise_id}/board", { id, exercise_id }),
});

export const workSource = (exercise_id: string, user_id: string) => ({
  key: [exercise_id, "work", user_id],
  load: (id: string) =>
    api.get("workshops/{id}/exercises/{exercise_id}/people/{user_id}", {
      id,
      exercise_id,
      user_id,
    }),
});

export const teamsSource = (exercise_id: string, sort: "need" | "number", limit?: number) => ({
  key: [exercise_id, "teams", sort, limit],
  load: (id: string) =>
    api.get("workshops/{id}/exercises/{exercise_id}/teams", { id, exercise_id, sort, limit }),
});

export const peopleSource = (exercise_id: string, filter: PeopleFilter, limit?: number) => ({
  key: [exercise_id, "people", filter, limit],
  load: (id: string) =>
    api.get("workshops/{id}/exercises/{exercise_id}/people", { id, exercise_id, ...filter, limit }),
});
