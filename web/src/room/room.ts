import {
  type Command,
  Connection,
  type ConnectionStatus,
  type Outbox,
  type Unsent,
  WebSocketTransport,
} from "@atelier/client";
import { announce } from "../ui/notifications";
import { Observable } from "../ui/observable";
import { api, currentUser } from "../ui/server";
import { followClock } from "../ui/serverTime";
import { tabStorage } from "../ui/storage";
import { readDraft, writeDraft } from "../ui/useDraft";
import type { Feature } from "./contract";
import { RoomOutbox } from "./RoomOutbox";
import { RoomStore, STAGE_TAB } from "./store";

/** One person's visit to one workshop: its state, its connection and what is still to be sent. */
export class Room {
  readonly store: RoomStore;
  readonly outbox: Outbox;
  readonly connection: Connection;
  readonly connectionStatus = new Observable<ConnectionStatus>({ state: "connecting" });
  readonly unsent: Observable<Unsent[]>;
  /** The chosen tab's id. Setting it opens that tab. */
  readonly tab: Observable<string>;
  /** Begins the key of whatever the browser keeps for this person in this workshop. */
  readonly storageKey: string;

  constructor(
    readonly workshopId: string,
    userId: string,
    readonly features: readonly Feature[],
  ) {
    this.storageKey = `${userId}:${workshopId}`;
    this.tab = this.keptInTab("tab", STAGE_TAB);
    this.unsent = this.keptInTab<Unsent[]>("unsent", []);
    this.outbox = new RoomOutbox(
      this.unsent.get(),
      (unsent) => this.unsent.set(unsent),
      (entry) => this.delivered(entry),
    );

    this.store = new RoomStore(features);
    this.store.onFrame((frame, state) => {
      for (const feature of features) {
        const words = feature.announce?.(frame, state);
        if (words) announce(words);
      }
    });
    this.connection = new Connection(api, workshopId, new WebSocketTransport(), this.outbox, {
      onSnapshot: (snapshot) => this.store.applySnapshot(snapshot),
      onPartialSnapshot: (changed) => this.store.applyPartialSnapshot(changed),
      onFrame: (frame) => this.store.applyFrame(frame),
      onError: (error) => reportError(error),
      onStatus: (status) => {
        this.connectionStatus.set(status);
        if (status.state === "ended" && status.reason === "signed_out") currentUser.set(null);
      },
    });
  }

  /**
   * Sends a person's own answer, such as a vote, even if the page is reloaded first. `what` names
   * it if it is then refused. The draft that it was made from is forgotten once the server has it.
   */
  async deliver(command: Command, what: string, draftKey?: string): Promise<void> {
    const draft = draftKey && JSON.stringify(readDraft(draftKey));
    await this.outbox.request(command, { what, draftKey, draft });
  }

  /** Connects, and returns the way to disconnect. */
  enter(): () => void {
    const visit = new AbortController();
    const { signal } = visit;
    followClock(this.connection.clock, signal);
    const wake = () => !document.hidden && this.connection.wake();
    addEventListener("online", () => this.connection.wake(), { signal });
    addEventListener("offline", wake, { signal });
    document.addEventListener("visibilitychange", wake, { signal });
    addEventListener(
      "beforeunload",
      (event) => this.unsent.get().some((entry) => !entry.refused) && event.preventDefault(),
      { signal },
    );
    this.connection.open();
    return () => {
      visit.abort();
      this.connection.close();
    };
  }

  private delivered({ command, note }: Unsent): void {
    if (!note) return;
    for (const feature of this.features) feature.onDelivered?.(command, this.store);
    // What has been typed since is still unsent.
    if (note.draftKey && JSON.stringify(readDraft(note.draftKey)) === note.draft)
      writeDraft(note.draftKey, undefined);
  }

  private keptInTab<Value>(name: string, initial: Value): Observable<Value> {
    const key = `${this.storageKey}:${name}`;
    const value = new Observable(tabStorage.read<Value>(key) ?? initial);
    value.subscribe(() => tabStorage.write(key, value.get()));
    return value;
  }
}
