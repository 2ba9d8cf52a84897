import { isClosed } from "@atelier/client";
import { Video } from "lucide-react";
import { useRoomState } from "../../room/hooks";
import { type ButtonLook, ExternalButton } from "../../ui/Button";

export function CallButton(look: Omit<ButtonLook, "children">) {
  const { stream_url: url, status } = useRoomState((room) => room.workshop);
  if (!url || !/^https?:\/\//i.test(url) || isClosed(status)) return null;
  return (
    <ExternalButton href={url} icon={Video} {...look}>
      Open the call
    </ExternalButton>
  );
}
