import type { Http, Poll } from "@atelier/client";
import { Suspense, useState } from "react";
import { forStaff } from "../../room/forStaff";
import { useFrames, useRoom } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { PagedList } from "../../ui/PagedList";
import { api } from "../../ui/server";
import { CopyOriginal } from "../../ui/typed/CopyOriginal";
import { usePagedQuery } from "../../ui/usePagedQuery";
import { AnswerWall } from "./AnswerWall";

const AnswerMenu = forStaff(() => import("./AnswerMenu"));

/** The latest free-text answers, live, or on request all of them, holding still to be read. */
export function Answers({ poll }: { poll: Poll }) {
  const [all, setAll] = useState(false);
  const { answers, ballot_count = 0 } = poll;
  if (!answers) return null;
  return (
    <>
      {all ? <AllAnswers pollId={poll.id} /> : <Wall pollId={poll.id} answers={answers} />}
      {(all || ballot_count > answers.length) && (
        <div className="row">
          <Button small onClick={() => setAll(!all)}>
            {all ? "Show the latest" : "Read them all"}
          </Button>
        </div>
      )}
    </>
  );
}

function AllAnswers({ pollId }: { pollId: string }) {
  const { workshopId } = useRoom();
  const pages = usePagedQuery([workshopId, "poll-answers", pollId], (cursor?: string) =>
    api.get("workshops/{id}/polls/{poll_id}/answers", { id: workshopId, poll_id: pollId, cursor }),
  );
  const [removedIds, setRemovedIds] = useState<string[]>([]);
  useFrames(({ type, payload }) => {
    if (type === "poll_answer_removed") setRemovedIds((ids) => [...ids, payload.answer_id]);
  });
  return (
    <PagedList pages={pages} empty={null}>
      {(items) => (
        <Wall pollId={pollId} answers={items.filter(({ id }) => !removedIds.includes(id))} />
      )}
    </PagedList>
  );
}

function Wall({ pollId, answers }: { pollId: string; answers: Http.PollAnswer[] }) {
  return (
    <AnswerWall
      answers={answers}
      action={(answer) => (
        <>
          <CopyOriginal text={answer.text} />
          <Suspense>
            <AnswerMenu pollId={pollId} answer={answer} />
          </Suspense>
        </>
      )}
    />
  );
}
