import type { ReactNode } from "react";
import { useRoomList } from "../../room/useRoomList";
import { PagedList } from "../../ui/PagedList";
import { api } from "../../ui/server";
import { RequestRow } from "./RequestRow";

/** Their threads stay readable, since a thread often holds the fix. */
export function ClosedRequests({ heading, empty }: { heading?: ReactNode; empty: ReactNode }) {
  const pages = useRoomList(
    ["closed-help-requests"],
    (request) => api.get("workshops/{id}/help-requests", { ...request, state: "closed" }),
    "",
    ({ type }) => /^help_(resolved|cancelled|cleared)$/.test(type),
  );
  return (
    <PagedList pages={pages} empty={empty}>
      {(requests) => (
        <div>
          {heading}
          <ul className="plain-list" aria-label="Earlier requests">
            {requests.map((request) => (
              <RequestRow key={request.id} request={request} />
            ))}
          </ul>
        </div>
      )}
    </PagedList>
  );
}
