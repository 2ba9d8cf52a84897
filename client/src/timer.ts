/** At most one pending timeout: setting it replaces the one before. */
export class Timer {
  private handle?: ReturnType<typeof setTimeout>;

  get pending(): boolean {
    return this.handle !== undefined;
  }

  set(delayMs: number, action: () => void): void {
    this.clear();
    this.handle = setTimeout(() => {
      this.handle = undefined;
      action();
    }, delayMs);
  }

  clear(): void {
    clearTimeout(this.handle);
    this.handle = undefined;
  }
}
