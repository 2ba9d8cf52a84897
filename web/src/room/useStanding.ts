import { useQuery } from "@tanstack/react-query";
import { api } from "../ui/server";

/** Whether the signed-in person has a seat, or how they lost it. It fails if they never had one. */
export function useStanding(id: string, enabled: boolean) {
  return useQuery({
    queryKey: [id, "seat"],
    queryFn: async () => (await api.get("workshops/{id}/seat", { id })).standing,
    enabled,
  });
}
