import type { HelpRequest } from "@atelier/client";
import { Boxes, Check, Coffee, Inbox, Trash2, Undo2 } from "lucide-react";
import { useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import { Menu, MenuItem } from "../../ui/Menu";
import { PanelHeading } from "../../ui/PanelHeading";
import { Segmented } from "../../ui/Segmented";
import { Empty } from "../../ui/states";
import { formatClock } from "../../ui/time";
import { toastFailure } from "../../ui/useAction";
import { TEAM_TAB } from "../team/teams";
import { ClosedRequests } from "./ClosedRequests";
import { askerOf } from "./help";
import css from "./help.module.css";
import { RequestRow, useShow } from "./RequestRow";
import { RequestView } from "./RequestView";

const STATES = [
  ["open", "Open"],
  ["closed", "Closed"],
] as const;
const PAGE = 50;

export default function QueuePanel() {
  const shownId = useRoomState(({ shownHelpRequest }) => shownHelpRequest);
  const [state, setState] = useState<"open" | "closed">("open");
  if (shownId) return <RequestView id={shownId} Controls={Steps} />;
  return (
    <>
      <PanelHeading title="Help queue">
        <Segmented legend="Show" options={STATES} value={state} onChange={setState} />
      </PanelHeading>
      <div className={css.body}>
        {state === "open" ? (
          <OpenRequests />
        ) : (
          <ClosedRequests empty={<Empty icon={Inbox} title="No closed requests" />} />
        )}
      </div>
    </>
  );
}

function OpenRequests() {
  const open = useRoomState(({ help_requests }) => help_requests);
  const myId = useRoomState(({ me }) => me.user_id);
  if (open.length === 0) {
    return (
      <Empty icon={Coffee} title="Nobody is waiting">
        When a person or a team asks for help, you get a notice and a count in the tab's title.
      </Empty>
    );
  }
  return (
    <>
      <Group title="Yours" requests={open.filter((it) => it.helper_id === myId)} />
      <Group title="Waiting" requests={open.filter((it) => it.helper_id === null)} />
      <Group
        title="With others"
        requests={open.filter((it) => it.helper_id && it.helper_id !== myId)}
      />
    </>
  );
}

function Group({ title, requests }: { title: string; requests: HelpRequest[] }) {
  const [limit, setLimit] = useState(PAGE);
  if (requests.length === 0) return null;
  return (
    <div>
      <h3 className="eyebrow">
        {title} ({requests.length})
      </h3>
      <ul className="plain-list" aria-label={title}>
        {requests.slice(0, limit).map((request) => (
          <RequestRow
            key={request.id}
            request={request}
            action={request.status === "waiting" && <Claim request={request} />}
          />
        ))}
      </ul>
      {requests.length > limit && <Button onClick={() => setLimit(limit + PAGE)}>Show more</Button>}
    </div>
  );
}

function Claim({ request }: { request: HelpRequest }) {
  const { outbox } = useRoom();
  const show = useShow();
  const claim = () =>
    outbox
      .request({ type: "help_claim", request_id: request.id })
      .then(() => show(request.id), toastFailure);
  return (
    <Button variant="primary" small aria-label={`Claim ${askerOf(request)}`} onClick={claim}>
      Claim
    </Button>
  );
}

function Steps({ request }: { request: HelpRequest }) {
  const { outbox, store, tab } = useRoom();
  const { confirm } = useDialogs();
  const show = useShow();
  const me = useRoomState((room) => room.me);
  const finish = (type: "help_release" | "help_resolve" | "help_cancel") =>
    outbox.request({ type, request_id: request.id }).then(() => show(), toastFailure);

  async function dismiss() {
    const question = {
      title: "Dismiss this request?",
      body: "It leaves the queue unanswered, and its note is erased.",
      action: "Dismiss",
    };
    if (await confirm(question)) await finish("help_cancel");
  }

  function visitTeam() {
    store.update("visitedTeam", () => request.team_id ?? undefined);
    tab.set(TEAM_TAB);
  }

  const asked = (
    <p className="muted small">
      <bdi>{request.name}</bdi> asked at {formatClock(request.requested_at)}.
    </p>
  );
  if (request.closed_at) return asked;
  const hasSay = request.helper_id === me.user_id || me.role === "instructor";
  return (
    <>
      <div className="row spread">
        <div className="row">
          {request.status === "waiting" && <Claim request={request} />}
          {request.status === "claimed" && hasSay && (
            <>
              <Button variant="primary" small icon={Check} onClick={() => finish("help_resolve")}>
                Resolve
              </Button>
              <Button small icon={Undo2} onClick={() => finish("help_release")}>
                Hand back
              </Button>
            </>
          )}
        </div>
        <Menu name="Actions for this request" look={{ small: true }}>
          {request.team_id && (
            <MenuItem icon={Boxes} onSelect={visitTeam}>
              Look into the team
            </MenuItem>
          )}
          <MenuItem icon={Trash2} danger onSelect={dismiss}>
            Dismiss
          </MenuItem>
        </Menu>
      </div>
      {request.team_id && asked}
    </>
  );
}
