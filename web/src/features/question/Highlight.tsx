import { highlightedQuestion, isStaff } from "@atelier/client";
import { Check, Mic } from "lucide-react";
import type { ReactNode } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { CopyOriginal } from "../../ui/typed/CopyOriginal";
import { TypedText } from "../../ui/typed/TypedText";
import { toastFailure } from "../../ui/useAction";
import css from "./highlight.module.css";

export function StageHighlight() {
  const { outbox } = useRoom();
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const question = useRoomState(({ questions }) => highlightedQuestion(questions));
  if (!question) return null;
  const send = (type: "question_mark" | "question_unhighlight") =>
    outbox.request({ type, question_id: question.id }).catch(toastFailure);

  return (
    <Card className={css.onStage} text={question.content}>
      <div className="row spread">
        <span className="row tight">
          <bdi className="muted small">{question.sender_name}</bdi>
          <CopyOriginal text={question.content} />
        </span>
        {staff && (
          <div className="row">
            <Button small onClick={() => send("question_unhighlight")}>
              Take down
            </Button>
            <Button small variant="primary" icon={Check} onClick={() => send("question_mark")}>
              Answered
            </Button>
          </div>
        )}
      </div>
    </Card>
  );
}

export function ProjectedHighlight() {
  const text = useRoomState(({ questions }) => highlightedQuestion(questions)?.content);
  return text && <Card text={text} />;
}

function Card(props: { className?: string; text: string; children?: ReactNode }) {
  return (
    <section
      className={`card stack ${css.card} ${props.className ?? ""}`}
      aria-label="Being answered now"
    >
      <h2 className="eyebrow row tight">
        <Mic size="1.2em" aria-hidden />
        Being answered now
      </h2>
      <div className={css.text}>
        <TypedText text={props.text} />
      </div>
      {props.children}
    </section>
  );
}
