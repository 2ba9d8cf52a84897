import type { Command } from "@atelier/client";
import { useDialogs } from "../ui/dialogs";
import { toastFailure } from "../ui/useAction";
import { useRoom } from "./hooks";

type Warning = Parameters<ReturnType<typeof useDialogs>["confirm"]>[0];

/** Sends a command, after asking if there is a warning, and shows why if it is refused. */
export function useSendCommand() {
  const { outbox } = useRoom();
  const { confirm } = useDialogs();
  return async (command: Command, warning?: Warning) => {
    try {
      if (!warning || (await confirm(warning))) await outbox.request(command);
    } catch (error) {
      toastFailure(error);
    }
  };
}
