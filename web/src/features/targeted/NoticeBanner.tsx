import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/states";

export function NoticeBanner() {
  const { store } = useRoom();
  const notice = useRoomState((room) => room.notice);
  if (notice === undefined) return null;
  const dismiss = (
    <Button small onClick={() => store.update("notice", () => undefined)}>
      Dismiss
    </Button>
  );
  return (
    <Notice tone="warn" action={dismiss}>
      <strong>From this server's admin:</strong> <bdi className="as-typed">{notice}</bdi>
    </Notice>
  );
}
