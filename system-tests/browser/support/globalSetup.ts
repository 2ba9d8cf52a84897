import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CLIENT, identityProvider } from "./identityProvider";
import { Stack } from "./stack";

/** Starts a stack for all the tests, unless ATELIER_URL names one, and returns its teardown. */
export default async function globalSetup() {
  if (process.env.ATELIER_URL) return undefined;

  const placeholder = createServer();
  const port = await listen(placeholder);
  await once(placeholder.close(), "close");
  const dataFolder = await mkdtemp(join(tmpdir(), "atelier-browser-"));
  const provider = createServer();
  // Under another host name, so that the browser's return from it is from another site.
  const issuer = `http://localhost:${await listen(provider)}`;
  provider.on("request", identityProvider(issuer, `http://127.0.0.1:${port}/api/v1/auth/sso`));
  process.env.ISSUER_URL = issuer;
  process.env.ADMIN_PASSWORD = randomUUID();
  const stack = new Stack(port, dataFolder, {
    ATELIER_ADMIN_PASSWORD: process.env.ADMIN_PASSWORD,
    ATELIER_QUOTAS_ATTENDEE_STORAGE: "2M",
    ATELIER_OIDC_ISSUER: issuer,
    ATELIER_OIDC_CLIENT_ID: CLIENT.id,
    ATELIER_OIDC_CLIENT_SECRET: CLIENT.secret,
    ATELIER_OIDC_NAME: "Campus",
    ATELIER_OIDC_EMAIL_DOMAINS: "example.test",
  });

  // Tests run in other processes, and the launcher must remain this one's child to be waited for.
  const control = createServer((request, response) => {
    (request.url === "/stop" ? stack.stop() : stack.start()).then(
      () => response.end(),
      (error) => response.writeHead(500).end(String(error)),
    );
  });
  process.env.STACK_CONTROL_URL = `http://127.0.0.1:${await listen(control)}`;
  process.env.STACK_URL = `http://127.0.0.1:${port}`;

  async function tearDown() {
    control.close();
    provider.close();
    await stack.stop();
    await rm(dataFolder, { recursive: true, force: true });
  }

  try {
    await stack.start();
  } catch (error) {
    await tearDown();
    throw error;
  }
  return tearDown;
}

export async function controlStack(step: "stop" | "start"): Promise<void> {
  const response = await fetch(`${process.env.STACK_CONTROL_URL}/${step}`, { method: "POST" });
  if (!response.ok) throw new Error(await response.text());
}

async function listen(server: Server): Promise<number> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return (server.address() as AddressInfo).port;
}
