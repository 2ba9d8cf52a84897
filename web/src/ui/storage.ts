const PREFIX = `atelier:${new URL(document.baseURI).pathname}:`;

/** JSON in web storage. A browser may forbid or fill it, and the page must work regardless. */
class JsonStorage {
  constructor(private readonly storage: () => Storage) {}

  read<Value>(key: string): Value | undefined {
    try {
      return JSON.parse(this.storage().getItem(PREFIX + key) ?? "null") ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Undefined removes the key. */
  write(key: string, value: unknown): void {
    try {
      if (value === undefined) this.storage().removeItem(PREFIX + key);
      else this.storage().setItem(PREFIX + key, JSON.stringify(value));
    } catch {
      // The value lives on in memory, until the page is closed.
    }
  }

  clear(keyPrefix: string): void {
    try {
      const keys = Object.keys(this.storage()).filter((key) => key.startsWith(PREFIX + keyPrefix));
      for (const key of keys) this.storage().removeItem(key);
    } catch {
      // Storage that cannot be opened holds nothing.
    }
  }
}

export const browserStorage = new JsonStorage(() => localStorage);
export const tabStorage = new JsonStorage(() => sessionStorage);
