import {
  applyFrame,
  applyPartialSnapshot,
  applySnapshot,
  type Frame,
  type PartialSnapshot,
  type RoomState as ServerState,
  type Snapshot,
  Timer,
} from "@atelier/client";
import { Observable } from "../ui/observable";
import type { Feature, PageState, RoomState, Slice } from "./contract";

export const STAGE_TAB = "stage";

/** From here up the stage is always in view, and is no tab. */
export const WIDE_SCREEN = "(width >= 56rem)";
export const BATCH_MS = 50;

type Key = keyof PageState;
type Unread = Readonly<Record<string, number>>;

/** Reduces frames at once, and tells the page at most once a batch however many there are. */
export class RoomStore {
  /** Undefined until the first snapshot. */
  readonly state = new Observable<RoomState | undefined>(undefined);
  readonly unread = new Observable<Unread>({});

  private latest?: RoomState;
  private latestUnread: Unread = {};
  private inView: readonly string[] = [];
  private readonly batch = new Timer();
  private readonly slices: [Key, Slice<unknown>][];
  private readonly unreadSources: {
    id: string;
    countsAsUnread?(frame: Frame, room: RoomState): boolean;
  }[];
  private readonly frameListeners = new Set<(frame: Frame, room: RoomState) => void>();

  constructor(features: readonly Feature[]) {
    this.slices = features.flatMap(
      (feature) => Object.entries(feature.slices ?? {}) as [Key, Slice<unknown>][],
    );
    this.unreadSources = features.flatMap(({ panels = [], stage = [] }) => [
      ...panels,
      ...stage.map(({ countsAsUnread }) => ({ id: STAGE_TAB, countsAsUnread })),
    ]);
  }

  applySnapshot(snapshot: Snapshot): void {
    this.startFrom(applySnapshot(snapshot, this.latest));
  }

  applyPartialSnapshot(changed: PartialSnapshot): void {
    if (this.latest) this.startFrom(applyPartialSnapshot(changed, this.latest));
  }

  applyFrame(frame: Frame): void {
    if (!this.latest) return;
    let room = applyFrame(this.latest, frame);
    for (const [key, slice] of this.slices) {
      if (!slice.reduce) continue;
      const next = slice.reduce(room[key], frame, room.me);
      if (next !== room[key]) room = { ...room, [key]: next };
    }
    this.latest = room;
    for (const { id, countsAsUnread } of this.unreadSources) {
      if (this.inView.includes(id) || !countsAsUnread?.(frame, room)) continue;
      this.latestUnread = { ...this.latestUnread, [id]: (this.latestUnread[id] ?? 0) + 1 };
    }
    for (const listener of this.frameListeners) listener(frame, room);
    if (!this.batch.pending) this.publishBatch();
  }

  /** Changes a member by something other than a frame, such as a page of history. */
  update<K extends keyof RoomState>(key: K, change: (value: RoomState[K]) => RoomState[K]): void {
    if (!this.latest) return;
    this.latest = { ...this.latest, [key]: change(this.latest[key]) };
    this.publish();
  }

  /** Names the tabs that the person can see now, which have nothing unread. */
  setInView(tabIds: readonly string[]): void {
    this.inView = tabIds;
    const others = Object.entries(this.latestUnread).filter(([id]) => !tabIds.includes(id));
    this.latestUnread = Object.fromEntries(others);
    this.publish();
  }

  onFrame(listener: (frame: Frame, room: RoomState) => void): () => void {
    this.frameListeners.add(listener);
    return () => this.frameListeners.delete(listener);
  }

  private startFrom(room: ServerState): void {
    const slices = this.slices.map(([key, slice]) => [key, slice.fromSnapshot(room, this.latest)]);
    this.latest = { ...room, ...Object.fromEntries(slices) };
    this.publish();
  }

  /** A quiet room shows a frame at once; what follows within the batch waits for its end. */
  private publishBatch(): void {
    if (this.publish()) this.batch.set(BATCH_MS, () => this.publishBatch());
  }

  private publish(): boolean {
    const stateChanged = this.state.get() !== this.latest;
    const unreadChanged = this.unread.get() !== this.latestUnread;
    if (stateChanged) this.state.set(this.latest);
    if (unreadChanged) this.unread.set(this.latestUnread);
    return stateChanged || unreadChanged;
  }
}
