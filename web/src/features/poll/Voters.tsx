import type { Poll } from "@atelier/client";
import { ChevronDown, ChevronRight, RefreshCw } from "lucide-react";
import { useState } from "react";
import { useFrames, useRoom } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { PagedList } from "../../ui/PagedList";
import { api } from "../../ui/server";
import { Badge } from "../../ui/states";
import { TypedText } from "../../ui/typed/TypedText";
import { usePagedQuery } from "../../ui/usePagedQuery";
import css from "./poll.module.css";

export default function Voters({ poll }: { poll: Poll }) {
  const [shown, setShown] = useState(false);
  return (
    <>
      <div className={css.disclose}>
        <Button
          small
          variant="quiet"
          icon={shown ? ChevronDown : ChevronRight}
          aria-expanded={shown}
          onClick={() => setShown(!shown)}
        >
          Who answered what
        </Button>
      </div>
      {shown && <VoterList poll={poll} />}
    </>
  );
}

/** It holds still while votes come in, and offers to catch up. */
function VoterList({ poll }: { poll: Poll }) {
  const { workshopId } = useRoom();
  const [stale, setStale] = useState(false);
  const pages = usePagedQuery([workshopId, "voters", poll.id], async (cursor?: string) => {
    if (!cursor) setStale(false);
    const { voters = [], next_cursor } = await api.get("workshops/{id}/polls/{poll_id}", {
      id: workshopId,
      poll_id: poll.id,
      cursor,
    });
    return { items: voters, next_cursor };
  });
  useFrames(({ type, payload }) => {
    if (type === "poll_tally" && payload.poll_id === poll.id) setStale(true);
    if (type === "poll_answer_removed" && payload.poll_id === poll.id) pages.reload();
  });

  return (
    <PagedList pages={pages} empty={<p className={css.note}>Nobody has answered.</p>}>
      {(voters) => (
        <>
          <ul className={`plain-list ${css.voters}`} aria-label="Voters">
            {voters.map(({ id, name, options, text, correct }) => (
              <li key={id}>
                <bdi className="truncate">{name}</bdi>
                {text ? (
                  <TypedText text={text} />
                ) : (
                  <span dir="auto">{options.map((index) => poll.options[index]).join(", ")}</span>
                )}
                {correct !== null && (
                  <Badge tone={correct ? "good" : "bad"}>{correct ? "Right" : "Wrong"}</Badge>
                )}
              </li>
            ))}
          </ul>
          {stale && (
            <Button small icon={RefreshCw} onClick={pages.reload}>
              Update the list
            </Button>
          )}
        </>
      )}
    </PagedList>
  );
}
