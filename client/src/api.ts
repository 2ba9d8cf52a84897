import type { Problem } from "./generated/http.js";
import { type CallStore, IdempotencyKeys } from "./idempotency.js";
import { retryOverloaded } from "./overload.js";
import type { Ack, Command, CommandType } from "./protocol.js";
import { Refusal } from "./refusal.js";
import { RequestGate } from "./requestGate.js";
import type { Method, Route, RouteAnswer, RouteRequest } from "./routes.js";
import { Timer } from "./timer.js";

const TIMEOUT_MS = 20_000;
const UPLOAD_TIMEOUT_MS = 150_000;
const STALL_MS = 45_000;
const KEYED_POSTS = ["workshops", "workshops/{id}/duplicate", "auth/guest"];

export interface ApiOptions {
  /** From a sign-in, or an API token. Without one, a browser sends its cookie. */
  token?: string;
  /** Called for each answer that says that the sign-in has ended. */
  onUnauthenticated?(): void;
  /** Called with the server's time at each answer, to within a second and the answer's journey. */
  onServerTime?(epochMs: number): void;
  /** Where the idempotency keys of unanswered calls are kept. By default, in memory. */
  unansweredCalls?: CallStore;
}

export interface FetchedFile {
  blob: Blob;
  /** What the server says to save it as. */
  name?: string;
  /** Whether it is only the range that was asked for. */
  partial: boolean;
}

/** The argument may be left out when nothing in it is required. */
type Argument<Request> =
  Record<never, never> extends Request ? [request?: Request] : [request: Request];

type Call<M extends Method> = <R extends Route<M>>(
  route: R,
  ...request: Argument<RouteRequest<M, R>>
) => Promise<RouteAnswer<M, R>>;

/** The HTTP API. Every failure is thrown as a Refusal. */
export class Api {
  /** One request for an address is in flight at a time, and waits out a `Retry-After`. */
  readonly get = this.callOf("get");
  /** A body that is a Blob goes as it is, with time for a slow line. */
  readonly post = this.callOf("post");
  readonly patch = this.callOf("patch");
  readonly delete = this.callOf("delete");
  private readonly base: URL;
  private readonly keys: IdempotencyKeys;
  private readonly gate = new RequestGate();

  /** @param site Where Atelier is served, with its path prefix if it has one. */
  constructor(
    site: string | URL,
    private readonly options: ApiOptions = {},
  ) {
    this.keys = new IdempotencyKeys(options.unansweredCalls);
    this.base = new URL(site);
    this.base.pathname = this.base.pathname.replace(/\/?$/, "/api/v1/");
  }

  /** What a request that is made by other means needs, to be from the same person. */
  get headers(): Record<string, string> {
    return this.options.token ? { Authorization: `Bearer ${this.options.token}` } : {};
  }

  /** The address of a download, or of anything else that is not fetched through this class. */
  url<R extends Route<"get">>(route: R, ...[request]: Argument<RouteRequest<"get", R>>): URL {
    return this.resolve(route, request ?? {});
  }

  /** The address to post to by other means, such as an upload that shows its progress. */
  postUrl<R extends Route<"post">>(route: R, request: Omit<RouteRequest<"post", R>, "body">): URL {
    return this.resolve(route, request);
  }

  /** One try at the file at an address from `url`. It may take any time, as long as bytes come. */
  async file(url: URL | string, headers: Record<string, string> = {}): Promise<FetchedFile> {
    const stalled = new AbortController();
    const timer = new Timer();
    const watch = () => timer.set(STALL_MS, () => stalled.abort());
    try {
      watch();
      const { signal } = stalled;
      const response = await fetch(url, { headers: { ...this.headers, ...headers }, signal });
      if (!response.ok) throw this.refusalOf(response, parse(await response.text()));
      const watched = new TransformStream({
        transform(bytes, out) {
          watch();
          out.enqueue(bytes);
        },
      });
      const blob = await new Response(response.body?.pipeThrough(watched), response).blob();
      return { blob, name: fileNameOf(response), partial: response.status === 206 };
    } catch (error) {
      throw error instanceof Refusal ? error : offline();
    } finally {
      timer.clear();
    }
  }

  /** Runs a command without a socket. With an `id` it is safe to send again. */
  command<Type extends CommandType>(
    workshopId: string,
    command: Command<Type> & { id?: string },
  ): Promise<Ack<Type>> {
    return this.write("post", "workshops/{id}/commands", { id: workshopId, body: command });
  }

  private callOf<M extends Method>(method: M): Call<M> {
    return (route, ...[request]) => {
      if (method === "get") return this.getInTurn(route, request ?? {});
      return method === "post" && KEYED_POSTS.includes(route)
        ? this.postOnce(route, request ?? {})
        : this.write(method, route, request ?? {});
    };
  }

  private async getInTurn<Answer>(
    route: string,
    request: Record<string, unknown>,
  ): Promise<Answer> {
    const { href } = this.resolve(route, request);
    return this.gate.run(href, () => this.request<Answer>("get", route, request));
  }

  /** A refusal keeps the key as well: it says nothing of an earlier try whose answer was lost. */
  private async postOnce<Answer>(route: string, request: Record<string, unknown>): Promise<Answer> {
    const key = this.keys.begin(JSON.stringify([route, request]));
    let answered = false;
    try {
      const answer = await this.write<Answer>("post", route, request, { "Idempotency-Key": key });
      answered = true;
      return answer;
    } finally {
      this.keys.end(key, answered);
    }
  }

  private write<Answer>(...call: Parameters<Api["request"]>): Promise<Answer> {
    return retryOverloaded(() => this.request<Answer>(...call));
  }

  private resolve(route: string, parameters: object): URL {
    const left = new Map(Object.entries(parameters));
    const path = route.replace(/\{(\w+)\}/g, (_, name: string) => {
      const value = String(left.get(name) ?? "");
      left.delete(name);
      // Even when encoded, these would lead to another route.
      if (/^\.{0,2}$/.test(value)) throw new Refusal("not_found", "There is no such address.");
      return encodeURIComponent(value);
    });
    const url = new URL(path, this.base);
    for (const [name, value] of left) {
      if (value !== undefined) url.searchParams.set(name, String(value));
    }
    return url;
  }

  private noteTime({ headers }: Response): void {
    const secondBeganMs = Date.parse(headers.get("Date") ?? "");
    if (secondBeganMs > 0) this.options.onServerTime?.(secondBeganMs + 500);
  }

  private async request<Answer>(
    method: Method,
    route: string,
    { body, ...parameters }: { body?: object; [parameter: string]: unknown },
    headers: Record<string, string> = {},
  ): Promise<Answer> {
    const url = this.resolve(route, parameters);
    const isFile = body instanceof Blob;
    const contentType = isFile ? "application/octet-stream" : "application/json";
    let response: Response;
    let text: string;
    try {
      response = await fetch(url, {
        method: method.toUpperCase(),
        headers: { ...this.headers, ...headers, ...(body && { "Content-Type": contentType }) },
        body: isFile ? body : body && JSON.stringify(body),
        signal: AbortSignal.timeout(isFile ? UPLOAD_TIMEOUT_MS : TIMEOUT_MS),
      });
      this.noteTime(response);
      text = await response.text();
    } catch {
      throw offline();
    }
    if (response.status === 204) return undefined as Answer;
    const json = parse(text);
    if (response.ok && json) return json as Answer;
    throw this.refusalOf(response, json);
  }

  private refusalOf(response: Response, json: object | undefined): Refusal {
    const retry_after_ms = retryAfterMsOf(response);
    // Without a problem document the answer came from a proxy, and its status proves nothing.
    if (!isProblem(json)) {
      const message = "Atelier is not answering just now. Try again in a moment.";
      return new Refusal("unavailable", message, { retry_after_ms });
    }
    if (json.code === "unauthenticated") this.options.onUnauthenticated?.();
    return Refusal.fromProblem({ retry_after_ms, ...json }, response.status);
  }
}

function offline(): Refusal {
  return new Refusal("offline", "Atelier cannot be reached. Check your connection.");
}

/** The header is a number of seconds, or a date. */
function retryAfterMsOf({ headers }: Response): number | undefined {
  const after = headers.get("Retry-After") ?? "";
  const waitMs = /^\d+$/.test(after)
    ? Number(after) * 1_000
    : Date.parse(after) - Date.parse(headers.get("Date") ?? "");
  return waitMs > 0 ? waitMs : undefined;
}

function fileNameOf({ headers }: Response): string | undefined {
  const [, encoded] =
    /filename\*=UTF-8''([^;]+)/.exec(headers.get("Content-Disposition") ?? "") ?? [];
  return encoded && decodeURIComponent(encoded);
}

function isProblem(json: Partial<Problem> | undefined): json is Problem {
  return typeof json?.code === "string";
}

function parse(text: string): object | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
