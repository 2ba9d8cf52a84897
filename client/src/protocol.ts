import type {
  CommandsByType,
  ControlFramesByType,
  EventEnvelope,
  EventsByType,
  ResultsByType,
  SignalEnvelope,
  SignalsByType,
} from "./generated/socket.js";

export type CommandType = keyof CommandsByType;

/** A command with its arguments. The outbox gives it an id. */
export type Command<Type extends CommandType = CommandType> = { type: Type } & CommandsByType[Type];

export type Result<Type extends CommandType> = ResultsByType[Type];

export type Ack<Type extends CommandType = CommandType> = Omit<
  ControlFramesByType["ack"],
  "result"
> & { result: Result<Type> };

export type ErrorFrame = ControlFramesByType["error"];
export type SnapshotFrame = ControlFramesByType["snapshot"];
export type Snapshot = SnapshotFrame["payload"];

/** The members that a client may not have, after a change of its team, role, tags or name. */
export type PartialSnapshot = Partial<Snapshot>;

/** The payload of each event and signal, by type. */
export type Payloads = EventsByType & SignalsByType;

type FramesOf<ByType, Envelope> = {
  [Type in keyof ByType]: Envelope & { type: Type; payload: ByType[Type] };
}[keyof ByType];

export type EventFrame = FramesOf<EventsByType, EventEnvelope>;
export type SignalFrame = FramesOf<SignalsByType, SignalEnvelope & { seq?: undefined }>;

/** An event, which has a `seq`, or a signal, which has none. */
export type Frame = EventFrame | SignalFrame;

export type ServerFrame =
  Frame | Ack | ControlFramesByType[Exclude<keyof ControlFramesByType, "ack">];

export type Person = Payloads["presence"]["users"][number];
export type Role = Person["role"];

export function isStaff(role: Role): boolean {
  return role !== "attendee";
}
