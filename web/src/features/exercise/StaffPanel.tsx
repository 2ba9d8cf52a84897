import { type Http, isClosed } from "@atelier/client";
import { Copy, Pencil, Plus, Trash2 } from "lucide-react";
import { useRoom, useRoomState } from "../../room/hooks";
import { useSendCommand } from "../../room/useSendCommand";
import { Button } from "../../ui/Button";
import { beginEdit } from "../../ui/edit/useEdit";
import { Menu, MenuItem } from "../../ui/Menu";
import { useDraft } from "../../ui/useDraft";
import { Board } from "./Board";
import { BLANK, Editor, type ExerciseForm, formOf } from "./Editor";
import { ExerciseActions } from "./ExerciseActions";
import { Back, ExerciseList, useOpened } from "./ExerciseList";
import { ExerciseQuery } from "./ExerciseQuery";
import { Heading, Hints, Solution, Task } from "./ExerciseText";
import css from "./exercise.module.css";
import { exerciseSource } from "./sources";

const DELETION = {
  title: "Delete this exercise?",
  body: "It is erased for everyone, with its submissions and comments, and cannot be brought back.",
  action: "Delete",
};

export default function StaffPanel() {
  const { storageKey } = useRoom();
  const editable = useRoomState(({ workshop }) => !isClosed(workshop.status));
  const [exercise, open] = useOpened(
    useRoomState(({ exercises }) => exercises.staged?.exercise_id),
  );
  const draftKey = `${storageKey}:exercise-form`;
  const [form] = useDraft<ExerciseForm>(draftKey);
  const begin = (fields: ExerciseForm) => beginEdit(draftKey, fields);

  if (form && editable) {
    const close = (id?: string) => open(id ?? exercise?.id);
    return <Editor draftKey={draftKey} exerciseId={form.exercise_id} onClose={close} />;
  }
  if (!exercise) {
    return (
      <>
        {editable && (
          <div className={css.bar}>
            <Button small variant="primary" icon={Plus} onClick={() => begin(BLANK)}>
              New exercise
            </Button>
          </div>
        )}
        <ExerciseList onOpen={open} />
      </>
    );
  }
  return (
    <div key={exercise.id} className={`${css.exercise} ${css.inPanel}`}>
      <Back onBack={() => open(undefined)} />
      <Heading exercise={exercise} />
      <ExerciseQuery source={exerciseSource(exercise.id)} change={exercise.version}>
        {(loaded) => (
          <>
            {editable && (
              <>
                <ExerciseActions exercise={exercise} />
                <div className={css.more}>
                  <More exercise={loaded} onEdit={begin} />
                </div>
              </>
            )}
            {exercise.status !== "draft" && (
              <Board id={exercise.id} language={loaded.text.language} />
            )}
            <Task text={loaded.text} />
            <Hints hints={loaded.text.hints} />
            <Solution text={loaded.text} secret={!exercise.revealed} />
          </>
        )}
      </ExerciseQuery>
    </div>
  );
}

function More({ exercise, onEdit }: { exercise: Http.Exercise; onEdit(form: ExerciseForm): void }) {
  const send = useSendCommand();
  const exercise_id = exercise.id;
  return (
    <Menu name="More for this exercise" look={{ small: true }}>
      <MenuItem icon={Pencil} onSelect={() => onEdit({ ...formOf(exercise), exercise_id })}>
        Edit
      </MenuItem>
      <MenuItem icon={Copy} onSelect={() => onEdit(formOf(exercise))}>
        Duplicate
      </MenuItem>
      <MenuItem
        icon={Trash2}
        danger
        onSelect={() => send({ type: "exercise_delete", exercise_id }, DELETION)}
      >
        Delete
      </MenuItem>
    </Menu>
  );
}
