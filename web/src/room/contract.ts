import type { Command, Frame, Person, RoomState as ServerState } from "@atelier/client";
import type { LucideIcon } from "lucide-react";
import type { ComponentType, ReactElement } from "react";
import type { RoomStore } from "./store";

/** What only this page knows, such as which thread is open. A feature adds to it by module augmentation. */
// biome-ignore lint/suspicious/noEmptyInterface: it exists to be augmented
export interface PageState {}

export interface RoomState extends ServerState, PageState {}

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

/** Keeps one member of the page's state. The server's state has its reducers in the client package. */
export interface Slice<State> {
  /** Called with the state that each snapshot has given, whole or partial. */
  fromSnapshot(room: ServerState, previous?: RoomState): State;
  /** Pure. Returns `state` itself for a frame that does not concern it. */
  reduce?(state: State, frame: Frame, me: Person): State;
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

/** Text that a form keeps with `useDraft`, under `STORAGE_KEY:NAME` or `STORAGE_KEY:NAME:ID`. */
export interface DraftKind {
  name: string;
  /** What to call it, such as "Your question". */
  label: string;
  /** Whether its form is out of this person's reach. The room then offers the text itself. */
  stranded(room: RoomState, id: string): boolean;
  /** Not needed for a draft that is a string, or has its text in `content`. */
  texts?(draft: never): (string | undefined)[];
}

/** What a folder under `features` exports as `feature` from its `feature.ts`. */
export interface Feature {
  /** Pages outside the room, made with `route` or `signedInRoute`. */
  routes?: ReactElement[];
  siteMenu?: SiteMenuEntry[];
  slices?: { [Key in keyof PageState]?: Slice<PageState[Key]> };
  panels?: Tab[];
  stage?: Activity[];
  slots?: { [Name in keyof Slots]?: ComponentType<Slots[Name]> };
  /** Whole pages on the room's connection, at /w/{id}/{name}. */
  screens?: Record<string, ComponentType>;
  drafts?: DraftKind[];
  /** The server has a command that was given to `Room.deliver`, perhaps before a reload. */
  onDelivered?(command: Command, store: RoomStore): void;
  /** What a screen reader should say about a frame. Most frames deserve silence. */
  announce?(frame: Frame, room: RoomState): string | undefined;
}
