import { type Command, isClosed } from "@atelier/client";
import { Presentation } from "lucide-react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Composer } from "../../ui/Composer";
import { Notice } from "../../ui/states";
import { formatClock } from "../../ui/time";
import { useAction } from "../../ui/useAction";
import { useDraft } from "../../ui/useDraft";
import { ExerciseQuery } from "./ExerciseQuery";
import { workSource } from "./sources";
import { StatusBadge } from "./statuses";
import { Comments, Submitted } from "./submissions";

interface ReviewProps {
  id: string;
  userId: string;
  language: string;
}

/** One submission, for staff to read, comment on and show. */
export function Review({ id, userId, language }: ReviewProps) {
  const changes = useRoomState(({ boardChanges }) => boardChanges);
  const closed = useRoomState(({ workshop }) => isClosed(workshop.status));
  const about = { exercise_id: id, user_id: userId };
  return (
    <ExerciseQuery source={workSource(id, userId)} change={changes}>
      {(work) =>
        work.submission && (
          <>
            <p className="row muted small">
              <StatusBadge of={work.status} />
              {formatClock(work.submission.submitted_at)}
              {work.submission.revision > 1 && ` · version ${work.submission.revision}`}
            </p>
            <Submitted {...work.submission} language={language} />
            {!closed && <Showing {...about} revision={work.submission.revision} now={work.shown} />}
            <Comments work={work} />
            {!closed && <CommentBox {...about} />}
          </>
        )
      }
    </ExerciseQuery>
  );
}

interface About {
  exercise_id: string;
  user_id: string;
}

function Showing({ now, ...which }: About & { revision: number; now: boolean }) {
  const { outbox } = useRoom();
  const named = useRoomState(({ exercises }) => Boolean(exercises.shown?.author_name));
  const { run, refusal } = useAction((command: Command) => outbox.request(command));
  const show = (withName: boolean) => run({ type: "submission_show", ...which, named: withName });
  const stop = (
    <Button small onClick={() => run({ type: "submission_hide" })}>
      Stop showing
    </Button>
  );
  return (
    <>
      <div className="row">
        <Button small icon={Presentation} onClick={() => show(false)}>
          Show without the name
        </Button>
        <Button small onClick={() => show(true)}>
          Show with the name
        </Button>
      </div>
      {refusal && <Notice tone="bad">{refusal.message}</Notice>}
      {now && (
        <Notice tone="accent" action={stop}>
          On the stage, {named ? "with" : "without"} the name.
        </Notice>
      )}
    </>
  );
}

function CommentBox(about: About) {
  const room = useRoom();
  const draftKey = `${room.storageKey}:comment:${about.exercise_id}:${about.user_id}`;
  const [content = "", setContent] = useDraft<string>(draftKey);
  const { run, refusal } = useAction(() =>
    room.deliver({ type: "submission_comment", ...about, content }, "Your comment", draftKey),
  );
  return (
    <>
      {refusal && <Notice tone="bad">{refusal.message}</Notice>}
      <Composer
        label="Your comment"
        placeholder="Comment, for the author and staff"
        maxLength={2_000}
        value={content}
        onChange={setContent}
        onSend={run}
      />
    </>
  );
}
