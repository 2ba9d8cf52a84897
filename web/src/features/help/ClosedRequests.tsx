import type { ReactNode } from "react";
import { useRoomList } from "../../room/useRoomList";
import { PagedList } from "../../ui/PagedList";
import type { HelpRequest } from "./help";
import { RequestRow } from "./RequestRow";

/** Their threads stay readable, since a thread often holds the fix. */
export function ClosedRequests({ heading, empty }: { heading?: ReactNode; empty: ReactNode }) {
  const pages = useRoomList<HelpRequest>("help-requests?state=closed", "", ({ type }) =>
    /^help_(resolved|cancelled|cleared)$/.test(type),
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
