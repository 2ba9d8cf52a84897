import type { HelpRequest } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useFrames, useRoom, useRoomState } from "../../room/hooks";
import { UnsentList } from "../../room/UnsentList";
import { PanelHeading } from "../../ui/PanelHeading";
import { api } from "../../ui/server";
import { LoadingOrFailed } from "../../ui/states";
import { CopyOriginal } from "../../ui/typed/CopyOriginal";
import { TypedText } from "../../ui/typed/TypedText";
import { Conversation } from "../chat/Conversation";
import { ThreadFeed } from "../chat/ThreadFeed";
import { askerOf, hasWholeNote } from "./help";
import css from "./help.module.css";
import { Standing, useShow } from "./RequestRow";

interface RequestViewProps {
  id: string;
  /** Where the request stands, and what this person can do with it. */
  Controls(props: { request: HelpRequest }): ReactNode;
}

/** One request, with its note and its thread. */
export function RequestView(props: RequestViewProps) {
  const live = useRoomState(({ help_requests }) => help_requests.find(({ id }) => id === props.id));
  // The end closes every request at once, so the page works out what became of this one.
  const [cleared, setCleared] = useState<HelpRequest>();
  useFrames(({ type, timestamp }) => {
    if (type === "help_cleared" && live)
      setCleared({ ...live, status: "cancelled", closed_at: timestamp });
  });
  const known = live ?? (cleared?.id === props.id ? cleared : undefined);
  // Any other closing has it loaded again by the key, since the room then holds it no longer.
  return <Loaded key={`${props.id} ${known ? "known" : "closed"}`} {...props} known={known} />;
}

function Loaded({ id, Controls, known }: RequestViewProps & { known?: HelpRequest }) {
  const { workshopId } = useRoom();
  const show = useShow();
  const myId = useRoomState(({ me }) => me.user_id);
  const stored = useQuery({
    queryKey: [workshopId, "help-requests", id],
    queryFn: () =>
      api.get("workshops/{id}/help-requests/{request_id}", { id: workshopId, request_id: id }),
    enabled: !known || !hasWholeNote(known),
  });
  const request = known ?? stored.data;
  const live = known?.closed_at === null;
  const back = { label: "All requests", go: () => show() };
  if (!request) {
    return (
      <>
        <PanelHeading title="Request for help" back={back} />
        <LoadingOrFailed query={stored} />
      </>
    );
  }

  const note = stored.data?.content ?? request.content ?? request.excerpt;
  const mine = request.team_id === null && request.user_id === myId;
  const readers = mine ? "you" : askerOf(request);
  const empty = (
    <p className={`muted small ${css.none}`}>
      {live ? (
        <>
          Only <bdi>{readers}</bdi> and the staff can read this thread.
        </>
      ) : (
        "Nothing was written."
      )}
    </p>
  );
  return (
    <>
      <PanelHeading title={mine ? "Your request" : askerOf(request)} back={back}>
        <Standing request={request} />
      </PanelHeading>
      <div className={css.top}>
        <Controls request={request} />
        {note.trim() !== "" && (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
          <section className={css.note} aria-label="Note" tabIndex={0}>
            <TypedText text={note} />
            <CopyOriginal text={note} />
          </section>
        )}
      </div>
      {live ? (
        <Conversation
          channel={`help:${id}`}
          label="Help thread"
          placeholder="Write in this thread"
          command={{ type: "help_message", request_id: id }}
          paced={false}
          empty={empty}
        />
      ) : (
        <>
          <ThreadFeed
            channel={`help:${id}`}
            label="Help thread: history"
            empty={empty}
            sentCount={0}
          />
          <UnsentList includes={(sent) => sent.type === "help_message" && sent.request_id === id} />
        </>
      )}
    </>
  );
}
