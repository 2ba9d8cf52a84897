import type { Slice } from "../../room/contract";

export type CueKind = "watch" | "type_along" | "exercise" | "break";

export interface Cue {
  kind: CueKind;
  note: string;
  ends_at: string | null;
}

export interface Item {
  id: string;
  title: string;
  minutes: number | null;
  cue: CueKind | null;
}

export interface Agenda {
  items: readonly Item[];
  current: { item_id: string; since: string } | null;
  cue: Cue | null;
}

declare module "../../client/frames" {
  interface Payloads {
    agenda_item_saved: Item;
    agenda_item_moved: { item_id: string; position: number };
    agenda_item_deleted: { item_id: string };
    agenda_advanced: Pick<Agenda, "current">;
    cue_changed: Pick<Agenda, "cue">;
  }
  interface Snapshot {
    agenda: Agenda;
  }
}

declare module "../../room/contract" {
  interface RoomState {
    agenda: Agenda;
  }
}

export const agendaSlice: Slice<Agenda> = {
  fromSnapshot: ({ agenda }) => agenda,

  reduce(state, { type, payload }) {
    const { items } = state;
    switch (type) {
      case "agenda_item_saved": {
        const index = items.findIndex(({ id }) => id === payload.id);
        return { ...state, items: index < 0 ? [...items, payload] : items.with(index, payload) };
      }
      case "agenda_item_moved": {
        const moved = items.filter(({ id }) => id === payload.item_id);
        const others = items.filter(({ id }) => id !== payload.item_id);
        return { ...state, items: others.toSpliced(payload.position, 0, ...moved) };
      }
      case "agenda_item_deleted":
        return { ...state, items: items.filter(({ id }) => id !== payload.item_id) };
      case "agenda_advanced":
      case "cue_changed":
        return { ...state, ...payload };
      default:
        return state;
    }
  },
};

export function itemOf({ items }: Agenda, id: string | null | undefined): Item | undefined {
  return id ? items.find((item) => item.id === id) : undefined;
}

export const currentItem = (agenda: Agenda) => itemOf(agenda, agenda.current?.item_id);

/** The first, while none is current. */
export function nextItem({ items, current }: Agenda): Item | undefined {
  return items[items.findIndex(({ id }) => id === current?.item_id) + 1];
}

/** One item a line, without its bullet. "(10 min)" at the end is its length. */
export function parseOutline(text: string): Omit<Item, "id">[] {
  return text
    .split("\n")
    .map((line) => line.trim().replace(/^([-*•]|\d+[.)])\s+/, ""))
    .filter((line) => line !== "")
    .map((line) => {
      const length = /\(([1-9]\d{0,3}) ?(?:m|mins?|minutes?)\)$/i.exec(line);
      const title = line.slice(0, length?.index).trim();
      if (!length || title === "") return { title: line, minutes: null, cue: null };
      const isBreak = /^((coffee|tea|lunch|short) )?break$|^lunch$/i.test(title);
      return { title, minutes: Number(length[1]), cue: isBreak ? "break" : null };
    });
}
