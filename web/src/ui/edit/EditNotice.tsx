import { useEffect, useRef } from "react";
import { Button } from "../Button";
import { KeptText } from "../KeptText";
import { Notice } from "../states";
import css from "./edit.module.css";
import type { useEdit } from "./useEdit";

type EditState = Pick<
  ReturnType<typeof useEdit>,
  "conflict" | "hasBase" | "restored" | "refusal" | "keepMine" | "takeTheirs"
>;

/** Goes at the top of a form. It says that the form holds older changes, or shows both versions. */
export function EditNotice({ edit }: { edit: EditState }) {
  const { conflict, refusal } = edit;
  const section = useRef<HTMLElement>(null);
  // Not when the conflict appears, which would scroll the page under someone who is typing.
  // biome-ignore lint/correctness/useExhaustiveDependencies: each refusal brings it back into view
  useEffect(() => {
    section.current?.scrollIntoView({ block: "nearest" });
  }, [refusal]);

  if (!conflict) {
    const undo = (
      <Button small onClick={edit.takeTheirs}>
        Undo them
      </Button>
    );
    return edit.restored && <Notice action={undo}>This has changes that you left unsaved.</Notice>;
  }
  return (
    <section ref={section} className={`stack ${css.conflict}`} aria-label="Two versions">
      <p role="alert">
        <strong>
          {edit.hasBase
            ? "Someone else has changed this since you began."
            : "You left changes unsaved, and someone else may have changed this since."}
        </strong>
      </p>
      {conflict.map(({ label, theirs, mine }) => (
        <div key={label} className={css.versions}>
          <KeptText
            label={`${label}, as saved${mine === undefined ? " (stays either way)" : ""}`}
            text={theirs}
          />
          {mine !== undefined && <KeptText label={`${label}, yours`} text={mine} />}
        </div>
      ))}
      <div className="row end">
        <Button small onClick={edit.takeTheirs}>
          Use the saved version
        </Button>
        <Button small onClick={edit.keepMine}>
          Keep my changes
        </Button>
      </div>
    </section>
  );
}
