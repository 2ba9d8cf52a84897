import type { EventPage, RoutesByMethod, WorkshopDetails } from "./generated/http.js";
import type { Ack, Command, EventFrame, SnapshotFrame } from "./protocol.js";

export type Method = keyof RoutesByMethod;

/** A path under /api/v1, as the OpenAPI document writes it: "workshops/{id}/polls". */
export type Route<M extends Method> = keyof RoutesByMethod[M] & string;

/** A JSON merge patch: null clears a member. */
export type WorkshopPatch = { [Name in keyof WorkshopDetails]?: WorkshopDetails[Name] | null };

/** The document calls these any object, since it cannot refer to the socket's types or to a patch. */
interface ExactBodies {
  "patch workshops/{id}": WorkshopPatch & { base_version?: string };
  "post workshops/{id}/duplicate": WorkshopPatch;
  "post workshops/{id}/commands": Command & { id?: string };
}

interface ExactAnswers {
  "post workshops/{id}/commands": Ack;
  "get workshops/{id}/snapshot": SnapshotFrame;
  "get workshops/{id}/events": Omit<EventPage, "items"> & { items: (EventFrame | SnapshotFrame)[] };
}

type Documented<M extends Method, R extends Route<M>, Part extends string> =
  RoutesByMethod[M][R] extends Record<Part, infer Type> ? Type : never;

/** A route's path and query parameters, side by side with its `body`. */
export type RouteRequest<
  M extends Method,
  R extends Route<M>,
> = `${M} ${R}` extends keyof ExactBodies
  ? Omit<Documented<M, R, "request">, "body"> & { body: ExactBodies[`${M} ${R}`] }
  : Documented<M, R, "request">;

export type RouteAnswer<
  M extends Method,
  R extends Route<M>,
> = `${M} ${R}` extends keyof ExactAnswers ? ExactAnswers[`${M} ${R}`] : Documented<M, R, "answer">;

/** One page of a list. */
export interface Paged<Item> {
  items: Item[];
  next_cursor: string | null;
}
