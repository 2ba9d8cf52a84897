import { useQuery } from "@tanstack/react-query";
import { api, currentUser } from "../ui/server";

/** Whether the signed-in person has a seat, or how they lost it. It fails if they never had one. */
export function useStanding(id: string, enabled: boolean) {
  return useQuery({
    queryKey: [id, "seat"],
    queryFn: async () => {
      const { standing, merged } = await api.get("workshops/{id}/seat", { id });
      return standing === "left" && merged && currentUser.get()?.guest ? "merged" : standing;
    },
    enabled,
  });
}
