import type { Slice } from "../../room/contract";

export type Status = "working" | "done" | "stuck" | "silent";

export interface Summary {
  id: string;
  seq: number;
  /** Rises when the text may have changed. */
  version: number;
  title: string;
  minutes: number | null;
  status: "draft" | "running" | "ended";
  deadline: string | null;
  has_solution: boolean;
  revealed: boolean;
}

export interface Text {
  instructions: string;
  starter_code: string;
  language: string;
  hints: string[];
  solution: string | null;
}

export type Exercise = Summary & { text: Text };

export type Counts = Record<Status | "submitted", number>;

export interface Shown {
  content: string;
  code: boolean;
  author_name: string | null;
}

interface Outline {
  exercise_id: string;
  status: Status;
  revision: number;
  comment_count: number;
}

export interface Comment {
  id: string;
  revision: number;
  sender_name: string;
  content: string;
  created_at: string;
}

export interface Work {
  status: Status;
  submission: { revision: number; content: string; code: boolean; submitted_at: string } | null;
  comments: Comment[];
  shown: boolean;
}

interface Common {
  /** Oldest first. */
  list: readonly Summary[];
  staged: { exercise_id: string; text: Text } | null;
  shown: Shown | null;
  board: { exercise_id: string; counts: Counts } | null;
}

export interface Exercises extends Common {
  /** This person's own, by exercise. */
  work: Readonly<Record<string, Outline>>;
  /** Rises whenever what the board's routes answer may have changed. */
  boardChanges: number;
}

declare module "../../client/frames" {
  interface Payloads {
    exercise_saved: Summary;
    exercise_started: Summary;
    exercise_extended: Summary;
    exercise_ended: Summary;
    exercise_revealed: Summary;
    exercise_deleted: { exercise_id: string };
    exercise_staged: NonNullable<Common["staged"]>;
    exercise_unstaged: { exercise_id: string };
    exercise_board: NonNullable<Common["board"]>;
    exercise_work_changed: Outline;
    submission_commented: { exercise_id: string; user_id: string; comment: Comment };
    submission_shown: Shown;
    submission_hidden: object;
  }
  interface Snapshot {
    exercises: Common;
    exercise_work: Exercises["work"];
  }
}

declare module "../../room/contract" {
  interface RoomState {
    exercises: Exercises;
  }
}

export const exercisesSlice: Slice<Exercises> = {
  fromSnapshot: ({ exercises, exercise_work }, previous) => ({
    ...exercises,
    work: exercise_work,
    boardChanges: (previous?.boardChanges ?? 0) + 1,
  }),

  reduce(state, { type, payload }) {
    const boardChanges = state.boardChanges + 1;
    switch (type) {
      case "exercise_saved":
      case "exercise_started":
      case "exercise_extended":
      case "exercise_ended":
      case "exercise_revealed": {
        const list = [...state.list.filter(({ id }) => id !== payload.id), payload];
        return { ...state, list: list.sort((one, other) => one.seq - other.seq) };
      }
      case "exercise_deleted": {
        const { [payload.exercise_id]: _deleted, ...work } = state.work;
        return { ...state, work, list: state.list.filter(({ id }) => id !== payload.exercise_id) };
      }
      case "exercise_staged":
        return { ...state, staged: payload };
      case "exercise_unstaged":
        return { ...state, staged: null, board: null };
      case "exercise_board":
        return { ...state, board: payload, boardChanges };
      case "exercise_work_changed":
        return { ...state, work: { ...state.work, [payload.exercise_id]: payload } };
      case "submission_commented":
        return { ...state, boardChanges };
      case "submission_shown":
        return { ...state, shown: payload, boardChanges };
      case "submission_hidden":
        return { ...state, shown: null, boardChanges };
      default:
        return state;
    }
  },
};

export const running = ({ list }: Exercises) => list.find(({ status }) => status === "running");

export const stuckCount = (exercises: Exercises) =>
  (running(exercises) && exercises.board?.counts.stuck) || 0;

export const onStage = ({ list, staged }: Exercises) =>
  list.find(({ id }) => id === staged?.exercise_id);
