import { isClosed } from "@atelier/client";
import { Ban, CircleStop, Copy, Pause, Pencil, Play, Trash2 } from "lucide-react";
import { useLocation } from "wouter";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import { MenuItem } from "../../ui/Menu";
import { toast } from "../../ui/notifications";
import { api } from "../../ui/server";
import { toastFailure, useAction } from "../../ui/useAction";

type Step = "start" | "pause" | "resume" | "end" | "cancel";

const NEXT = {
  scheduled: { step: "start", look: { children: "Start", icon: Play, variant: "primary" } },
  live: { step: "pause", look: { children: "Pause", icon: Pause, label: "wide" } },
  paused: {
    step: "resume",
    look: { children: "Resume", icon: Play, variant: "primary", label: "wide" },
  },
} as const;

const QUESTIONS = {
  end: {
    title: "End the workshop?",
    body: "It becomes read-only for everyone and cannot be started again. For a break, pause it.",
    action: "End workshop",
  },
  cancel: {
    title: "Cancel the workshop?",
    body: "Participants will see that it is cancelled. It cannot be started afterwards.",
    action: "Cancel workshop",
  },
  delete: {
    title: "Delete the workshop?",
    body: "Everything in it is erased for everyone. This cannot be undone.",
    action: "Delete workshop",
  },
};

/** By HTTP and not the outbox: a step must fail now, not take effect on some later reconnect. */
function useStep() {
  const { workshopId } = useRoom();
  const { confirm } = useDialogs();
  return useAction(async (step: Step) => {
    if ((step === "end" || step === "cancel") && !(await confirm(QUESTIONS[step]))) return;
    await api.post(`workshops/{id}/${step}`, { id: workshopId }).catch(toastFailure);
  });
}

export function LifecycleButtons() {
  const status = useRoomState((room) => room.workshop.status);
  const { run, busy } = useStep();
  if (status === "completed" || status === "cancelled") return null;
  const { step, look } = NEXT[status];
  return (
    <>
      <Button {...look} busy={busy} onClick={() => run(step)} />
      {status !== "scheduled" && (
        <Button icon={CircleStop} label="wide" busy={busy} onClick={() => run("end")}>
          End
        </Button>
      )}
    </>
  );
}

export function InstructorItems() {
  const { workshopId } = useRoom();
  const status = useRoomState((room) => room.workshop.status);
  const { confirm } = useDialogs();
  const { run } = useStep();
  const [, navigate] = useLocation();

  async function erase() {
    if (!(await confirm(QUESTIONS.delete))) return;
    await api.delete("workshops/{id}", { id: workshopId });
    navigate("/");
    toast("The workshop was deleted.");
  }

  return (
    <>
      {!isClosed(status) && (
        <MenuItem icon={Pencil} onSelect={() => navigate(`/w/${workshopId}/edit`)}>
          Edit workshop
        </MenuItem>
      )}
      <MenuItem icon={Copy} onSelect={() => navigate(`/w/${workshopId}/duplicate`)}>
        Duplicate workshop
      </MenuItem>
      {status === "scheduled" && (
        <MenuItem icon={Ban} danger onSelect={() => run("cancel")}>
          Cancel workshop
        </MenuItem>
      )}
      <MenuItem icon={Trash2} danger onSelect={() => erase().catch(toastFailure)}>
        Delete workshop
      </MenuItem>
    </>
  );
}
