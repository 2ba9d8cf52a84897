import { isStaff } from "@atelier/client";
import { lazy } from "react";
import { useRoomState } from "../../room/hooks";
import { Back, ExerciseList, useOpened } from "./ExerciseList";
import { ExerciseQuery } from "./ExerciseQuery";
import { Heading, Hints, Solution, Task } from "./ExerciseText";
import css from "./exercise.module.css";
import { OwnSubmission, SubmitForm } from "./OwnSubmission";
import { exerciseSource } from "./sources";

const StaffPanel = lazy(() => import("./StaffPanel"));

export default function ExercisesPanel() {
  return useRoomState(({ me }) => isStaff(me.role)) ? <StaffPanel /> : <AttendeePanel />;
}

/** For looking back. The work is done on the stage. */
function AttendeePanel() {
  const [exercise, open] = useOpened();
  if (!exercise) return <ExerciseList onOpen={open} />;
  return (
    <div key={exercise.id} className={`${css.exercise} ${css.inPanel}`}>
      <Back onBack={() => open(undefined)} />
      <Heading exercise={exercise} />
      <ExerciseQuery source={exerciseSource(exercise.id)} change={exercise.version}>
        {({ text }) => (
          <>
            <Task text={text} />
            <Hints hints={text.hints} />
            <Solution text={text} />
            <OwnSubmission exercise={exercise} language={text.language} />
            {exercise.status === "ended" && <SubmitForm exercise={exercise} text={text} />}
          </>
        )}
      </ExerciseQuery>
    </div>
  );
}
