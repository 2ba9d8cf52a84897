import { ArrowLeft, Lock } from "lucide-react";
import type { ReactNode } from "react";
import { LinkButton } from "../ui/Button";
import { Page } from "../ui/Page";
import { Empty } from "../ui/states";
import { useRoom, useRoomState } from "./hooks";

interface RoomScreenProps {
  title: string;
  /** Said in place of the page, to someone whom it is not for. */
  refusal: string | false;
  children: ReactNode;
}

/** The frame of a page about a workshop, with the way back to its room. */
export function RoomScreen({ title, refusal, children }: RoomScreenProps) {
  const { workshopId } = useRoom();
  const workshop = useRoomState((room) => room.workshop.title);
  return (
    <Page title={`${title} · ${workshop}`}>
      <div className="row spread">
        <div className="stack tight">
          <p className="eyebrow" dir="auto">
            {workshop}
          </p>
          <h1>{title}</h1>
        </div>
        <LinkButton to={`/w/${workshopId}`} icon={ArrowLeft}>
          Back to the room
        </LinkButton>
      </div>
      {refusal ? <Empty icon={Lock} title={refusal} /> : children}
    </Page>
  );
}
