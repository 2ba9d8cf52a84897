import { autoUpdate, flip, offset, shift, size, useFloating } from "@floating-ui/react-dom";
import { Ellipsis, type LucideIcon } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import { Button, type ButtonLook } from "./Button";
import css from "./overlays.module.css";

const GAP_PX = 4;

/** Below the button or else above it, clear of the edges, and scrolling where neither side has room. */
const IN_VIEWPORT = [
  offset(GAP_PX),
  flip({ padding: GAP_PX, crossAxis: false, flipAlignment: false }),
  size({
    padding: GAP_PX,
    apply({ availableHeight, elements }) {
      elements.floating.style.maxHeight = `${Math.max(0, availableHeight)}px`;
    },
  }),
  shift({ padding: GAP_PX, crossAxis: true }),
];

/** It does not follow its button, which a busy chat would carry away from under the pointer. */
const onResize: typeof autoUpdate = (button, menu, update) =>
  autoUpdate(button, menu, update, { ancestorScroll: false, layoutShift: false });

interface MenuProps {
  name: string;
  look?: Omit<ButtonLook, "children">;
  children: ReactNode;
}

/** A button that discloses more actions. The browser's popover gives it Escape and focus order. */
export function Menu({ name, look, children }: MenuProps) {
  const id = useId();
  const [button, setButton] = useState<HTMLElement | null>(null);
  // A list has a menu in each row, so items are rendered, and positions watched, only on demand.
  const [state, setState] = useState<"unused" | "open" | "closed">("unused");
  const { refs, floatingStyles } = useFloating({
    elements: { reference: state === "open" ? button : null },
    placement: "bottom-end",
    strategy: "fixed",
    middleware: IN_VIEWPORT,
    whileElementsMounted: onResize,
  });

  return (
    <>
      <Button
        ref={setButton}
        variant="quiet"
        icon={Ellipsis}
        label="hidden"
        popoverTarget={id}
        {...look}
      >
        {name}
      </Button>
      <div
        ref={refs.setFloating}
        id={id}
        popover="auto"
        className={css.menu}
        style={floatingStyles}
        onBeforeToggle={({ newState }) => setState(newState)}
      >
        {state !== "unused" && children}
      </div>
    </>
  );
}

interface MenuItemProps {
  icon: LucideIcon;
  danger?: boolean;
  onSelect(): void;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, danger, onSelect, children }: MenuItemProps) {
  return (
    <button
      type="button"
      className={css.item}
      data-danger={danger}
      onClick={({ currentTarget }) => {
        currentTarget.closest<HTMLElement>("[popover]")?.hidePopover();
        onSelect();
      }}
    >
      <Icon size={17} aria-hidden />
      {children}
    </button>
  );
}

export function MenuSection({ children }: { children: ReactNode }) {
  return <div className={css.section}>{children}</div>;
}
