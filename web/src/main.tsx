import "./ui/base.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./app/App";
import { ignoreDoubleClicks } from "./ui/doubleClicks";
import { applySavedTheme } from "./ui/ThemeChoice";

applySavedTheme();
ignoreDoubleClicks();

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
