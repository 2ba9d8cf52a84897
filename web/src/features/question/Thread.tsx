import { erasePerson, type Message, personMarksOf } from "@atelier/client";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import { ArrowLeft, MessageSquare } from "lucide-react";
import { useEffect, useMemo, useRef, useState } from "react";
import { useFrames, useRoom, useRoomState } from "../../room/hooks";
import { Slot } from "../../room/Slot";
import { useTurn } from "../../room/spread";
import { Button } from "../../ui/Button";
import { Feed } from "../../ui/Feed";
import { api } from "../../ui/server";
import { Badge, Empty, Loading, LoadingOrFailed } from "../../ui/states";
import { CopyOriginal } from "../../ui/typed/CopyOriginal";
import { TypedText } from "../../ui/typed/TypedText";
import { ReplyBox } from "./boxes";
import { Byline, QuestionRow } from "./QuestionRow";
import css from "./question.module.css";
import type { OwnQuestions } from "./useOwnQuestions";

/** One question and its answers. */
export function Thread({ id, own, onClose }: { id: string; own: OwnQuestions; onClose(): void }) {
  const question = useRoomState(({ questions }) => questions.known.find((it) => it.id === id));
  const epoch = useRoomState(({ questions }) => questions.epoch);
  const mayLoad = useTurn(epoch);
  const [sentCount, setSentCount] = useState(0);
  const back = useRef<HTMLButtonElement>(null);
  useEffect(() => back.current?.focus(), []);
  // A new snapshot may leave an old question out. What was last known of it then stands in.
  const [last, setLast] = useState(question);
  if (question && question !== last) setLast(question);

  return (
    <section className={css.page} aria-label="Replies">
      <div className={css.bar}>
        <Button ref={back} variant="quiet" small icon={ArrowLeft} onClick={onClose}>
          All questions
        </Button>
      </div>
      {last && (
        <div className={css.subject}>
          <QuestionRow question={last} {...own.of(last)} />
        </div>
      )}
      {last && last.status !== "deleted" && (
        <>
          {mayLoad ? <Answers key={epoch} questionId={id} sentCount={sentCount} /> : <Loading />}
          <ReplyBox
            questionId={id}
            anonymous={last.sender_id === null && own.of(last).mine}
            onSent={() => setSentCount(sentCount + 1)}
          />
        </>
      )}
    </section>
  );
}

function Answers({ questionId, sentCount }: { questionId: string; sentCount: number }) {
  const { workshopId } = useRoom();
  const channel = `answers:${questionId}`;
  const client = useQueryClient();
  const queryKey = [workshopId, "messages", channel];
  const query = useQuery({
    queryKey,
    queryFn: () => api.get("workshops/{id}/messages", { id: workshopId, channel, limit: 1_000 }),
  });
  const [arrived, setArrived] = useState<Message[]>([]);
  const [deletedIds, setDeletedIds] = useState<string[]>([]);
  useFrames(({ type, payload }) => {
    if (type === "message" && payload.channel === channel) setArrived((all) => [...all, payload]);
    if (type === "message_deleted") setDeletedIds((all) => [...all, payload.message_id]);
    if (type === "person_erased") {
      // In place, since the whole room may have this thread open.
      setArrived((all) => erasePerson(all, personMarksOf("message", "*"), payload.user_id));
      client.setQueryData(queryKey, (page) =>
        erasePerson(page, personMarksOf("message", "items", "*"), payload.user_id),
      );
    }
  });
  const answers = useMemo(
    () =>
      [...new Map([...arrived, ...(query.data?.items ?? [])].map((it) => [it.id, it])).values()]
        .filter(({ id, deleted }) => !deleted && !deletedIds.includes(id))
        .sort((one, other) => one.seq - other.seq),
    [query.data, arrived, deletedIds],
  );

  if (!query.data) return <LoadingOrFailed query={query} />;
  if (answers.length === 0) return <Empty icon={MessageSquare} title="No replies yet" />;
  return (
    <Feed
      label="Replies so far"
      items={answers}
      header={<p className="eyebrow">Replies</p>}
      jumpSignal={sentCount}
    >
      {(answer) => (
        <article key={answer.id} className={css.answer}>
          <div className={css.body}>
            <div className="byline">
              <Byline message={answer} />
              {answer.sender_id === null && <Badge>Asked the question</Badge>}
            </div>
            <TypedText text={answer.content} />
          </div>
          <div className={css.slot}>
            <CopyOriginal text={answer.content} />
            <Slot of="message" message={answer} />
          </div>
        </article>
      )}
    </Feed>
  );
}
