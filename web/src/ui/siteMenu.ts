import { createContext, type ReactNode, use } from "react";

/** The app provides these from the features, which the frame of a page may not import. */
export const SiteMenuContext = createContext<ReactNode>(null);

/** The last items of every page's menu. */
export function SiteMenuItems(): ReactNode {
  return use(SiteMenuContext);
}
