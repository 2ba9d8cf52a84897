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

  /** Moves each value whose key has this part. */
  replaceInKeys(part: string, replacement: string): void {
    for (const key of this.keys("").filter((key) => key.includes(part))) {
      this.write(key.replace(part, replacement), this.read(key));
      this.write(key, undefined);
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

  keys(keyPrefix: string): string[] {
    try {
      return Object.keys(this.storage())
        .filter((key) => key.startsWith(PREFIX + keyPrefix))
        .map((key) => key.slice(PREFIX.length));
    } catch {
      // Storage that cannot be opened holds nothing.
      return [];
    }
  }

  clear(keyPrefix: string): void {
    for (const key of this.keys(keyPrefix)) this.write(key, undefined);
  }
}

export const browserStorage = new JsonStorage(() => localStorage);
export const tabStorage = new JsonStorage(() => sessionStorage);
