import { useQueryClient } from "@tanstack/react-query";
import type { Feature } from "../../room/contract";
import { useFrames, useRoom } from "../../room/hooks";
import { spreadMs } from "../../room/spread";

/** A whole room hears of an erasure at once, so its requests are spread over this time at least. */
const SPREAD_MS = 3_000;

/** The reducers erase a person from the room's state. This reloads the lists that still name them. */
function ReloadAfterErasure() {
  const room = useRoom();
  const { workshopId } = room;
  const client = useQueryClient();
  useFrames(({ type, payload }) => {
    if (type !== "person_erased") return;
    const reload = () =>
      client.refetchQueries({
        type: "active",
        predicate: ({ queryKey, state }) =>
          queryKey.includes(workshopId) &&
          JSON.stringify(state.data ?? null).includes(payload.user_id),
      });
    setTimeout(reload, Math.random() * SPREAD_MS + spreadMs(room));
  });
  return null;
}

export const feature: Feature = { slots: { status: ReloadAfterErasure } };
