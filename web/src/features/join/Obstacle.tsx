import type { Http } from "@atelier/client";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/states";

const WORDS: Record<Http.JoinObstacle, string> = {
  over: "This workshop is over and takes no new participants.",
  banned: "The staff have banned you from this workshop.",
  locked: "This workshop is locked. Ask the staff to let you in.",
  full: "This workshop is full. Ask the instructor for a seat.",
};

interface ObstacleProps {
  obstacle: Http.JoinObstacle;
  query: { isFetching: boolean; refetch(): unknown };
}

/** Stands where the join form would, which could only be refused. */
export function Obstacle({ obstacle, query }: ObstacleProps) {
  const again = (obstacle === "locked" || obstacle === "full") && (
    <Button small busy={query.isFetching} onClick={() => query.refetch()}>
      Check again
    </Button>
  );
  return <Notice action={again}>{WORDS[obstacle]}</Notice>;
}
