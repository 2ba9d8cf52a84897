const MAX_KEPT = 8;

/** A call that has had no answer, and the key that it was sent with. */
export interface UnansweredCall {
  call: string;
  key: string;
}

/** Keeps unanswered calls across a reload. A guest's key is a secret, as their token is. */
export interface CallStore {
  read(): UnansweredCall[] | undefined;
  write(calls: UnansweredCall[]): void;
}

/** Gives a call the key that it had before if its answer was lost, and otherwise a new one. */
export class IdempotencyKeys {
  private readonly underWay = new Set<string>();
  private inMemory: UnansweredCall[] = [];

  constructor(private readonly store?: CallStore) {}

  /** Two equal calls at the same time are meant as two, and get a key each. */
  begin(call: string): string {
    const kept = this.kept();
    const earlier = kept.find((it) => it.call === call && !this.underWay.has(it.key));
    const key = earlier?.key ?? randomKey();
    if (!earlier) this.keep([...kept, { call, key }].slice(-MAX_KEPT));
    this.underWay.add(key);
    return key;
  }

  end(key: string, answered: boolean): void {
    this.underWay.delete(key);
    if (answered) this.keep(this.kept().filter((it) => it.key !== key));
  }

  private kept(): UnansweredCall[] {
    return this.store?.read() ?? this.inMemory;
  }

  private keep(calls: UnansweredCall[]): void {
    this.inMemory = calls;
    this.store?.write(calls);
  }
}

/** A page that is served without TLS has no crypto.randomUUID. */
function randomKey(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
