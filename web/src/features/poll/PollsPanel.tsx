import { isClosed, isStaff, type Poll, withLoadedPolls } from "@atelier/client";
import { useQuery } from "@tanstack/react-query";
import { ChartBarBig, Plus, Zap } from "lucide-react";
import { lazy, useCallback, useRef } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { useTurn } from "../../room/spread";
import { useSendCommand } from "../../room/useSendCommand";
import { Button } from "../../ui/Button";
import { beginEdit } from "../../ui/edit/useEdit";
import { api } from "../../ui/server";
import { Empty, LoadingOrFailed } from "../../ui/states";
import { useDraft } from "../../ui/useDraft";
import { BLANK, formOf, type PollForm, YES_OR_NO } from "./form";
import { OwnBallots } from "./OwnBallots";
import { PollCard } from "./PollCard";
import css from "./poll.module.css";
import { onStage } from "./polls";

const PollEditor = lazy(() => import("./PollEditor"));

/** More than a workshop can hold. */
const ALL = 1_000;

export default function PollsPanel() {
  const { workshopId, store, storageKey } = useRoom();
  const send = useSendCommand();
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const editable = useRoomState(({ workshop }) => !isClosed(workshop.status)) && staff;
  const epoch = useRoomState(({ polls }) => polls.epoch);
  const known = useRoomState(({ polls }) => polls.known);
  const draftKey = `${storageKey}:poll-form`;
  const [form] = useDraft<PollForm>(draftKey);
  const newButton = useRef<HTMLButtonElement>(null);

  const query = useQuery({
    queryKey: [workshopId, "polls", epoch],
    enabled: useTurn(epoch),
    queryFn: async () => {
      const page = await api.get("workshops/{id}/polls", { id: workshopId, limit: ALL });
      store.update("polls", (polls) => withLoadedPolls(polls, epoch, page.items));
      return page;
    },
  });

  const edit = useCallback(
    (poll: Poll, as: "draft" | "copy") => beginEdit(draftKey, formOf(poll, as)),
    [draftKey],
  );

  function closeEditor() {
    requestAnimationFrame(() => newButton.current?.focus());
  }

  if (form && editable) {
    return (
      <>
        {query.error && <LoadingOrFailed query={query} />}
        <PollEditor
          draftKey={draftKey}
          pollId={form.pollId}
          loaded={query.isSuccess}
          onClose={closeEditor}
        />
      </>
    );
  }

  const listed = [
    ...onStage(known),
    ...known.filter(({ status }) => status === "draft"),
    ...known.filter(({ status, on_stage }) => status === "closed" && !on_stage).reverse(),
  ];
  return (
    <>
      {editable && (
        <div className={`row ${css.bar}`}>
          <Button
            ref={newButton}
            small
            variant="primary"
            icon={Plus}
            onClick={() => beginEdit(draftKey, BLANK)}
          >
            New poll
          </Button>
          <Button small icon={Zap} onClick={() => send(YES_OR_NO)}>
            Ask yes or no
          </Button>
        </div>
      )}
      {!staff && <OwnBallots polls={listed} />}
      {listed.map((poll) => (
        <PollCard key={poll.id} poll={poll} place="panel" onEdit={edit} />
      ))}
      {!query.data && <LoadingOrFailed query={query} />}
      {query.data && listed.length === 0 && (
        <Empty icon={ChartBarBig} title="No polls yet">
          {editable
            ? "Write polls and quizzes ahead as drafts, or ask aloud and take a quick yes or no."
            : "A poll appears on the stage when it opens, and is kept here afterwards."}
        </Empty>
      )}
    </>
  );
}
