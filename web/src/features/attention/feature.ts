import type { Feature } from "../../room/contract";
import { forStaff } from "../../room/forStaff";

export const feature: Feature = { slots: { header: forStaff(() => import("./Attention")) } };
