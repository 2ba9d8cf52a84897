import type { Http } from "@atelier/client";

export type Use = Http.RosterColumn["use"];

export const USES: Record<Use, string> = {
  ignore: "Not read",
  email: "Email",
  name: "Name",
  first_name: "First name",
  last_name: "Last name",
  last_comma_first: "Last, First",
  role: "Role",
  team: "Team",
  tags: "Tags",
};

const NAMES: Use[] = ["name", "last_comma_first", "first_name", "last_name"];

/** The uses that other columns lose. A whole name would hide its parts, and there can be two surnames. */
const DISPLACED: Record<Use, Use[]> = {
  ignore: [],
  email: ["email"],
  name: NAMES,
  first_name: ["name", "last_comma_first", "first_name"],
  last_name: ["name", "last_comma_first"],
  last_comma_first: NAMES,
  role: ["role"],
  team: ["team"],
  tags: [],
};

export function withUse(columns: Http.RosterColumn[], at: number, use: Use): Http.RosterColumn[] {
  return columns.map((column, index) => {
    if (index === at) return { ...column, use };
    return DISPLACED[use].includes(column.use) ? { ...column, use: "ignore" } : column;
  });
}
