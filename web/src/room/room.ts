import { Connection, type Link } from "../client/connection";
import { Outbox, type Unsent } from "../client/outbox";
import { announce } from "../ui/notifications";
import { Observable } from "../ui/observable";
import { api, currentUser } from "../ui/server";
import { tabStorage } from "../ui/storage";
import type { Feature } from "./contract";
import { RoomStore, STAGE_TAB } from "./store";

/** One person's visit to one workshop: its state, its connection and what is still to be sent. */
export class Room {
  readonly store: RoomStore;
  readonly outbox: Outbox;
  readonly connection: Connection;
  readonly link = new Observable<Link>({ state: "connecting" });
  readonly unsent: Observable<Unsent[]>;
  /** The chosen tab's id. Setting it opens that tab. */
  readonly tab: Observable<string>;
  /** The workshop's route in the HTTP API. */
  readonly path: string;
  /** Begins the key of whatever the browser keeps for this person in this workshop. */
  readonly storageKey: string;

  constructor(
    readonly id: string,
    userId: string,
    readonly features: readonly Feature[],
  ) {
    this.path = `workshops/${encodeURIComponent(id)}`;
    this.storageKey = `${userId}:${id}`;
    this.tab = this.keptInTab("tab", STAGE_TAB);
    this.unsent = this.keptInTab<Unsent[]>("unsent", []);
    this.outbox = new Outbox(this.unsent.get(), (unsent) => this.unsent.set(unsent));

    this.store = new RoomStore(features);
    this.store.onFrame((frame, state) => {
      for (const feature of features) {
        const words = feature.announce?.(frame, state);
        if (words) announce(words);
      }
    });
    this.connection = new Connection(api, id, this.outbox, {
      onSnapshot: (snapshot) => this.store.applySnapshot(snapshot),
      onFrame: (frame) => this.store.applyFrame(frame),
      onLink: (link) => {
        this.link.set(link);
        if (link.state === "ended" && link.ending === "signed_out") currentUser.set(null);
      },
    });
  }

  /** Connects, and returns the way to disconnect. */
  enter(): () => void {
    const visit = new AbortController();
    const { signal } = visit;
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

  private keptInTab<Value>(name: string, initial: Value): Observable<Value> {
    const key = `${this.storageKey}:${name}`;
    const value = new Observable(tabStorage.read<Value>(key) ?? initial);
    value.subscribe(() => tabStorage.write(key, value.get()));
    return value;
  }
}
