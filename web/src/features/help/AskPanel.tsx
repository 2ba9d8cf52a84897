import { type HelpRequest, isClosed } from "@atelier/client";
import { Hand, History } from "lucide-react";
import { useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Checkbox } from "../../ui/Checkbox";
import { useDialogs } from "../../ui/dialogs";
import { Field } from "../../ui/Field";
import { Form } from "../../ui/Form";
import { PanelHeading } from "../../ui/PanelHeading";
import { Notice } from "../../ui/states";
import { useCodeOffer } from "../../ui/typed/useCodeOffer";
import { toastFailure, useAction } from "../../ui/useAction";
import { useDraft } from "../../ui/useDraft";
import { ClosedRequests } from "./ClosedRequests";
import { waitingBefore } from "./help";
import css from "./help.module.css";
import { RequestRow, useShow } from "./RequestRow";
import { RequestView } from "./RequestView";

export default function AskPanel() {
  const open = useRoomState((room) => room.help_requests);
  const shownId = useRoomState((room) => room.shownHelpRequest);
  const closed = useRoomState(({ workshop }) => isClosed(workshop.status));
  // Loaded only for those who ask, since a whole room may come here at once and most have none.
  const [withEarlier, setWithEarlier] = useState(false);
  if (shownId) return <RequestView id={shownId} Controls={RequestStatus} />;
  return (
    <>
      <PanelHeading title="Ask for help" />
      <div className={css.body}>
        {open.length > 0 && (
          <ul className="plain-list" aria-label="Open requests">
            {open.map((request) => (
              <RequestRow key={request.id} request={request} />
            ))}
          </ul>
        )}
        {closed ? <Notice>The workshop is over.</Notice> : <AskForm />}
        {withEarlier ? (
          <ClosedRequests
            heading={<h3 className="eyebrow">Earlier</h3>}
            empty={<p className="muted small">You have no earlier requests.</p>}
          />
        ) : (
          <div>
            <Button variant="quiet" small icon={History} onClick={() => setWithEarlier(true)}>
              Earlier requests
            </Button>
          </div>
        )}
      </div>
    </>
  );
}

function AskForm() {
  const visit = useRoom();
  const open = useRoomState((room) => room.help_requests);
  const queue = useRoomState((room) => room.help_queue);
  const [team] = useRoomState(({ teams }) => teams);
  const draftKey = `${visit.storageKey}:help`;
  const [content = "", setContent] = useDraft<string>(draftKey);
  const { onPaste, offer } = useCodeOffer(content, setContent);
  const [ticked, setTicked] = useState(false);
  const forSelf = !open.some(({ team_id }) => team_id === null);
  const forTeam = team !== undefined && !open.some(({ team_id }) => team_id === team.id);
  const for_team = forTeam && (ticked || !forSelf);
  const { run, busy, refusal } = useAction(() =>
    visit.deliver({ type: "help_request", content, for_team }, "Your request for help", draftKey),
  );
  if (!forSelf && !forTeam) return null;

  const count = waitingBefore(queue);
  return (
    <Form refusal={refusal} onSubmit={run}>
      <Field
        label="What is wrong? (optional)"
        hint="Paste the error if there is one. Only the staff see this."
        error={refusal?.messageFor("content")}
      >
        {(control) => (
          <textarea
            {...control}
            rows={4}
            dir="auto"
            value={content}
            onChange={(event) => setContent(event.target.value)}
            onPaste={onPaste}
          />
        )}
      </Field>
      {offer}
      {forSelf && forTeam && (
        <Checkbox checked={ticked} onChange={setTicked}>
          For my whole team
        </Checkbox>
      )}
      <div className="row spread">
        <Button type="submit" variant="primary" icon={Hand} busy={busy}>
          {for_team ? "Ask for the team" : "Ask for help"}
        </Button>
        <p className="muted small">{count > 0 ? `${count} waiting` : "Nobody is waiting"}</p>
      </div>
    </Form>
  );
}

function RequestStatus({ request }: { request: HelpRequest }) {
  const { outbox } = useRoom();
  const { confirm } = useDialogs();
  const show = useShow();
  const ahead = useRoomState(({ help_queue }) => waitingBefore(help_queue, request.ticket));
  const closed = useRoomState(({ workshop }) => isClosed(workshop.status));

  async function cancel() {
    const body = "The place in the queue is given up, and the note is erased.";
    if (await confirm({ title: "No longer need help?", body, action: "Cancel the request" })) {
      await outbox.request({ type: "help_cancel", request_id: request.id });
      show();
    }
  }

  if (request.closed_at) {
    return (
      <div className="row spread">
        <p className="muted small">This request is closed.</p>
        {!closed && (
          <Button small icon={Hand} onClick={() => show()}>
            Ask again
          </Button>
        )}
      </div>
    );
  }
  return (
    <div className={css.progress} data-status={request.status}>
      <p role="status">
        {request.status === "claimed" ? (
          <strong>
            <bdi>{request.helper_name}</bdi> is helping you
          </strong>
        ) : (
          <>
            <strong>Number {ahead + 1} in the queue</strong>
            <span className="small">
              {ahead === 0 ? "You are next." : "Keep working meanwhile."}
            </span>
          </>
        )}
      </p>
      <Button small onClick={() => cancel().catch(toastFailure)}>
        Cancel
      </Button>
    </div>
  );
}
