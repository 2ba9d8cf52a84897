export interface Moment {
  at: string;
  online: number;
}

export interface ExerciseResult {
  id: string;
  title: string;
  done: number;
  stuck: number;
  working: number;
  silent: number;
  ever_stuck: number;
  median_seconds_to_done: number | null;
  median_seconds_to_stuck: number | null;
}

export interface Report {
  attendance: {
    registered: number;
    present: number;
    median_seconds: number | null;
    timeline: Moment[];
  };
  exercises: ExerciseResult[];
  help: {
    requests: number;
    unclaimed: number;
    median_wait_seconds: number | null;
    longest_wait_seconds: number | null;
    waits: { from_seconds: number; count: number }[];
  };
  questions: {
    asked: number;
    unanswered_count: number;
    unanswered: { id: string; content: string; votes: number }[];
    by_agenda_item: { id: string; title: string; questions: number }[];
  };
}

export function formatLength(seconds: number | null): string {
  if (seconds === null) return "–";
  if (seconds < 90) return `${seconds} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
