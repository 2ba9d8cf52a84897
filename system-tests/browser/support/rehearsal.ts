import { join } from "node:path";
import type { Page } from "@playwright/test";

export const LAPTOP = { viewport: { width: 1366, height: 768 } };
export const HALF_SCREEN = { viewport: { width: 640, height: 768 } };
export const WALL = { width: 1280, height: 720 };

export const SLIDES = `# Shell basics

Finding your way, and joining small tools into large ones

---

# Pipes

A pipe hands what one command prints to the next.

\`\`\`sh
cat names.txt | sort | uniq -c
\`\`\`
`;

/** Saves the pages in light and dark, if SCREENSHOTS names a folder. */
export async function photograph(scene: string, pages: Record<string, Page>): Promise<void> {
  const folder = process.env.SCREENSHOTS;
  if (!folder) return;
  for (const [who, page] of Object.entries(pages)) {
    for (const colorScheme of ["dark", "light"] as const) {
      await page.emulateMedia({ colorScheme });
      const path = join(folder, `${scene}-${who}-${colorScheme}.png`);
      await page.screenshot({ path, animations: "disabled" });
    }
  }
}
