import type { Page, WebSocketRoute } from "@playwright/test";

/** Sits between a page and the real server, so that a test can damage the link. */
export class SocketProxy {
  /** While set, the page's frames arrive and the server's are lost. */
  deaf = false;
  readonly dialled: string[] = [];
  private snapshot?: { payload: object };
  private down = false;
  private ends: WebSocketRoute[] = [];

  readonly attach = (page: Page) =>
    page.routeWebSocket(/\/ws/, (browser) => {
      if (this.down) return browser.close({ code: 1013 });
      this.dialled.push(browser.url());
      const server = browser.connectToServer();
      server.onMessage((text) => {
        const frame = JSON.parse(String(text));
        if (frame.type === "snapshot") this.snapshot = frame;
        if (!this.deaf) browser.send(text);
      });
      this.ends = [browser, server];
    });

  async cut(): Promise<void> {
    this.down = true;
    await this.drop();
  }

  /** Closes this socket, and lets the next one through. */
  async drop(): Promise<void> {
    await Promise.all(this.ends.map((end) => end.close({ code: 4008 })));
  }

  mend(): void {
    this.down = false;
    this.deaf = false;
  }

  /** Gives the page its last snapshot again, with some members replaced. */
  injectSnapshot(members: object): void {
    this.inject({ ...this.snapshot, payload: { ...this.snapshot?.payload, ...members } });
  }

  /** Gives the page a frame as if from the server. */
  inject(frame: object): void {
    this.ends[0]?.send(JSON.stringify(frame));
  }
}
