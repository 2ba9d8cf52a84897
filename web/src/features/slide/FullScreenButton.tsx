import { Maximize } from "lucide-react";
import type { RefObject } from "react";
import { Button } from "../../ui/Button";
import { toastFailure } from "../../ui/useAction";

export function FullScreenButton({ of }: { of: RefObject<HTMLElement | null> }) {
  if (!document.fullscreenEnabled) return null;
  const toggle = () =>
    document.fullscreenElement ? document.exitFullscreen() : of.current?.requestFullscreen();
  return (
    <Button
      variant="quiet"
      small
      icon={Maximize}
      label="hidden"
      onClick={() => toggle()?.catch(toastFailure)}
    >
      Full screen
    </Button>
  );
}
