import { isClosed, isStaff } from "@atelier/client";
import { StickyNote } from "lucide-react";
import { lazy } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { useDialogs } from "../../ui/dialogs";
import { MenuItem } from "../../ui/Menu";
import { toastFailure } from "../../ui/useAction";
import { canGive } from "./feedback";

const CardForm = lazy(() => import("./CardForm").then((it) => ({ default: it.CardForm })));

export function FeedbackItem() {
  const { outbox, tab } = useRoom();
  const { show } = useDialogs();
  const giving = useRoomState(canGive);
  const canAsk = useRoomState(({ me, workshop }) => isStaff(me.role) && !isClosed(workshop.status));

  if (giving) {
    return (
      <MenuItem icon={StickyNote} onSelect={() => show("Give feedback", <CardForm />)}>
        Give feedback
      </MenuItem>
    );
  }
  const ask = () =>
    outbox.request({ type: "feedback_ask" }).then(() => tab.set("feedback"), toastFailure);
  return (
    canAsk && (
      <MenuItem icon={StickyNote} onSelect={ask}>
        Ask for feedback
      </MenuItem>
    )
  );
}
