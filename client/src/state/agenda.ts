import type { Snapshot } from "../protocol.js";
import { type Reducer, withoutId } from "./reducer.js";

export type Agenda = Snapshot["agenda"];
export type AgendaItem = Agenda["items"][number];
export type Cue = NonNullable<Agenda["cue"]>;
export type CueKind = Cue["kind"];

export const reduceAgenda: Reducer<Agenda> = (agenda, { type, payload }) => {
  switch (type) {
    case "agenda_item_saved": {
      const { items } = agenda;
      const index = items.findIndex(({ id }) => id === payload.id);
      return { ...agenda, items: index < 0 ? [...items, payload] : items.with(index, payload) };
    }
    case "agenda_item_moved": {
      const moved = agenda.items.filter(({ id }) => id === payload.item_id);
      const others = withoutId(agenda.items, payload.item_id);
      return { ...agenda, items: others.toSpliced(payload.position, 0, ...moved) };
    }
    case "agenda_item_deleted":
      return { ...agenda, items: withoutId(agenda.items, payload.item_id) };
    case "agenda_advanced":
    case "cue_changed":
      return { ...agenda, ...payload };
    default:
      return agenda;
  }
};
