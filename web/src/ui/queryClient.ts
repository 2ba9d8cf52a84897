import { QueryClient } from "@tanstack/react-query";
import type { Observable } from "./observable";

declare module "@tanstack/react-query" {
  interface Register {
    queryMeta: { /** The answer says nothing of whoever is signed in. */ impersonal?: boolean };
  }
}

/**
 * Thousands of browsers wake, reconnect and fail at the same moment, so a query asks only when it
 * is shown or told to. Its answer is dropped with its last reader, which bounds the cache by what
 * is on the page.
 */
export function createQueryClient(user: Observable<{ id: string } | null>): QueryClient {
  const client = new QueryClient({
    defaultOptions: {
      queries: {
        gcTime: 0,
        retry: false,
        refetchOnWindowFocus: false,
        refetchOnReconnect: false,
        // Offline, a request fails and says so. By default it would wait, and go with all the others.
        networkMode: "always",
      },
    },
  });

  // A later reader must not join a request that was sent before the events which that reader missed.
  client.getQueryCache().subscribe(({ type, query }) => {
    if (type === "observerRemoved" && query.getObserversCount() === 0) {
      void query.cancel({ revert: true });
    }
  });

  let ownerId = user.get()?.id;
  user.subscribe(() => {
    const id = user.get()?.id;
    if (ownerId !== undefined && id !== ownerId) {
      client.removeQueries({ predicate: (query) => !query.meta?.impersonal });
    }
    ownerId = id;
  });
  return client;
}
