import { useState } from "react";
import { Segmented } from "./Segmented";
import { browserStorage } from "./storage";

const THEMES = [
  ["auto", "Auto"],
  ["light", "Light"],
  ["dark", "Dark"],
] as const;

type Theme = (typeof THEMES)[number][0];

const savedTheme = () => browserStorage.read<Theme>("theme") ?? "auto";

export function applySavedTheme(): void {
  document.documentElement.dataset.theme = savedTheme();
}

export function ThemeChoice() {
  const [theme, setTheme] = useState(savedTheme);

  function choose(chosen: Theme) {
    setTheme(chosen);
    browserStorage.write("theme", chosen);
    document.documentElement.dataset.theme = chosen;
  }

  return <Segmented legend="Theme" options={THEMES} value={theme} onChange={choose} />;
}
