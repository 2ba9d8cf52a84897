import type { LucideIcon } from "lucide-react";
import type { ComponentType, ReactElement } from "react";
import type { Frame, Person, Snapshot } from "../client/frames";

/** What the room knows. A feature adds its slice by module augmentation. */
export interface RoomState {
  me: Person;
}

/** The places where features can put something, and the props that each gives. */
export interface Slots {
  /** Beside the room's title. */
  status: object;
  /** The buttons at the end of the header. */
  header: object;
  /** Items of the room's menu. */
  menu: object;
  /** Strips across the top, in view whatever the tab. */
  banner: object;
  /** Under the stage, whatever is on it. */
  toolbar: object;
  /** Beside the slide in the projector view: no names, no controls, and nothing while idle. */
  projector: object;
}

/** A snapshot and the frames after it must give the same state as a later snapshot. */
export interface Slice<State> {
  /** `previous` is for what signals brought, which no snapshot holds. */
  fromSnapshot(snapshot: Snapshot, previous?: State): State;
  /** Pure. Returns `state` itself for a frame that does not concern it. */
  reduce(state: State, frame: Frame, me: Person): State;
}

/** A tab of the room. */
export interface Tab {
  id: string;
  /** Lower comes first. Chat is 10 and People 90. */
  order: number;
  label: string;
  icon: LucideIcon;
  /** Use `lazy` for what most attendees never open. */
  Component: ComponentType;
  visible?(room: RoomState): boolean;
  /** Whether a frame counts as unread while the panel is out of view. */
  countsAsUnread?(frame: Frame, room: RoomState): boolean;
  /** How many things wait for this person, seen or not. Shown in place of the unread count. */
  waiting?(room: RoomState): number | undefined;
}

/** A current activity. The stage shows all that are active, in order. */
export interface Activity {
  id: string;
  order: number;
  Component: ComponentType;
  /** "idle" is for when nothing else is active. */
  active: "idle" | ((room: RoomState) => boolean);
  /** Whether a frame marks the stage's tab while a narrow screen shows a panel. */
  countsAsUnread?(frame: Frame, room: RoomState): boolean;
  /** Whether a frame gives attendees something to do, so that a narrow screen turns to the stage. */
  switchesToStage?(frame: Frame): boolean;
}

/** Items of the menu that every page has, in the room and outside it. */
export interface SiteMenuEntry {
  id: string;
  /** Lower comes first. The account is 10 and signing out 90. */
  order: number;
  Component: ComponentType;
}

/** What a folder under `features` exports as `feature` from its `feature.ts`. */
export interface Feature {
  /** Pages outside the room, made with `route` or `signedInRoute`. */
  routes?: ReactElement[];
  siteMenu?: SiteMenuEntry[];
  slices?: { [Key in keyof RoomState]?: Slice<RoomState[Key]> };
  panels?: Tab[];
  stage?: Activity[];
  slots?: { [Name in keyof Slots]?: ComponentType<Slots[Name]> };
  /** Whole pages on the room's connection, at /w/{id}/{name}. */
  screens?: Record<string, ComponentType>;
  /** What a screen reader should say about a frame. Most frames deserve silence. */
  announce?(frame: Frame, room: RoomState): string | undefined;
}
