import type { Http, Poll, Refusal } from "@atelier/client";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { toast } from "../../ui/notifications";
import { worded } from "../../ui/refusals";
import { Notice } from "../../ui/states";
import { useDraft } from "../../ui/useDraft";
import { Bars } from "./Bars";
import { isCorrect } from "./figures";
import css from "./poll.module.css";

export function ChoiceBallot({ poll }: { poll: Poll }) {
  const { ballot, sending, refusal, cast } = useBallot(poll);
  const [ticked, setTicked] = useState<number[]>();
  const stored = ballot?.options ?? [];

  if (poll.status !== "open") {
    return (
      <>
        <Bars poll={poll} chosen={ballot?.options} />
        {refusal && <Notice tone="bad">Your last vote was not counted. {refusal.message}</Notice>}
        {ballot && poll.correct && (
          <p className={css.verdict} data-right={isCorrect(poll, stored)}>
            {isCorrect(poll, stored) ? "You got it right." : "Not this time."}
          </p>
        )}
      </>
    );
  }

  const progress = { poll, refusal, sending: !!sending, stored: !!ballot && !ticked };
  if (poll.kind !== "multiple") {
    return (
      <>
        <Bars
          poll={poll}
          chosen={sending?.options ?? stored}
          onChoose={(index) => cast({ options: [index] })}
        />
        <BallotStatus {...progress}>Choose one.</BallotStatus>
      </>
    );
  }

  const chosen = ticked ?? stored;
  const toggle = (index: number) =>
    setTicked(chosen.includes(index) ? chosen.filter((it) => it !== index) : [...chosen, index]);
  async function send() {
    if (await cast({ options: chosen })) setTicked((now) => (now === chosen ? undefined : now));
  }
  return (
    <>
      <Bars poll={poll} chosen={chosen} onChoose={toggle} />
      <div className={css.send}>
        <BallotStatus {...progress}>Choose all that apply, then vote.</BallotStatus>
        <Button variant="primary" busy={!!sending || !ticked?.length} onClick={send}>
          {ballot ? "Change vote" : "Vote"}
        </Button>
      </div>
    </>
  );
}

export function TextBallot({ poll }: { poll: Poll }) {
  const { storageKey } = useRoom();
  const { ballot, sending, refusal, cast } = useBallot(poll);
  const draftKey = `${storageKey}:poll:${poll.id}`;
  const [draft, setDraft] = useDraft<string>(draftKey);
  const text = draft ?? ballot?.text ?? "";
  const unsent = text !== (ballot?.text ?? "");

  if (ballot?.removed) return <Notice>The staff have removed your answer.</Notice>;
  if (poll.status !== "open") {
    return (
      text && (
        <p className={css.note}>
          {unsent ? "The poll closed before you sent" : "Your answer"}:{" "}
          <bdi className="as-typed">{text}</bdi>
        </p>
      )
    );
  }
  return (
    <>
      <form
        className={css.send}
        onSubmit={(event) => {
          event.preventDefault();
          void cast({ options: [], text }, draftKey);
        }}
      >
        <input
          aria-label="Your answer"
          placeholder="Your answer"
          dir="auto"
          required
          value={text}
          onChange={({ target }) => setDraft(target.value)}
        />
        <Button type="submit" variant="primary" busy={!!sending || !unsent}>
          {ballot ? "Change" : "Answer"}
        </Button>
      </form>
      <BallotStatus
        poll={poll}
        refusal={refusal}
        sending={!!sending}
        stored={!!ballot && !unsent}
      />
    </>
  );
}

interface BallotStatusProps {
  poll: Poll;
  refusal?: Refusal;
  sending: boolean;
  stored: boolean;
  /** What to do, until it is done. */
  children?: ReactNode;
}

function BallotStatus({ poll, refusal, sending, stored, children }: BallotStatusProps) {
  if (refusal) return <Notice tone="bad">{refusal.message}</Notice>;
  const privacy = poll.anonymous
    ? "Nobody sees your name."
    : "Staff see your name with your answer.";
  const done = sending ? "Sending…" : stored && "Counted. You can change it until the poll closes.";
  return (
    <p className={css.note} role="status">
      {done || (
        <>
          {children} {privacy}
        </>
      )}
    </p>
  );
}

interface Vote {
  options: number[];
  text?: string;
}

/** A ballot is this person's only once it is acknowledged. Until then it is `sending`. */
function useBallot({ id }: Poll) {
  const room = useRoom();
  const ballot = useRoomState(({ polls }): Http.OwnBallot | undefined => polls.ballots[id]);
  const [sending, setSending] = useState<Vote>();
  const [refusal, setRefusal] = useState<Refusal>();

  const shown = useRef(false);
  useEffect(() => {
    shown.current = true;
    return () => {
      shown.current = false;
    };
  }, []);

  async function cast(vote: Vote, draftKey?: string): Promise<boolean> {
    setSending(vote);
    setRefusal(undefined);
    try {
      await room.deliver({ type: "vote", poll_id: id, ...vote }, "Your vote", draftKey);
      return true;
    } catch (error) {
      setRefusal(worded(error));
      // The poll may have left the stage while the vote waited.
      if (!shown.current) toast(`Your vote was not counted. ${worded(error).message}`);
      return false;
    } finally {
      setSending((latest) => (latest === vote ? undefined : latest));
    }
  }

  return { ballot, sending, refusal, cast };
}
