import { X } from "lucide-react";
import {
  createContext,
  type ReactNode,
  use,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
} from "react";
import { Boundary } from "./Boundary";
import { Button } from "./Button";
import css from "./overlays.module.css";

interface Question {
  title: string;
  body: string;
  /** The words on the button that goes ahead. */
  action: string;
}

interface Dialogs {
  /** Opens a modal. A `<form method="dialog">` inside it closes it. */
  show(title: string, content: ReactNode): void;
  /** Asks before a step that cannot be undone. */
  confirm(question: Question): Promise<boolean>;
}

interface Shown {
  title: string;
  content: ReactNode;
  onClose?(returnValue: string): void;
}

const DialogsContext = createContext<Dialogs | undefined>(undefined);

export function useDialogs(): Dialogs {
  const dialogs = use(DialogsContext);
  if (!dialogs) throw new Error("useDialogs needs a DialogHost above it");
  return dialogs;
}

export function closeDialog(): void {
  document.querySelector<HTMLDialogElement>("dialog:modal")?.close();
}

/** Dialogs live here, so that they outlast the menu or the list row that opened them. */
export function DialogHost({ children }: { children: ReactNode }) {
  const [stack, setStack] = useState<Shown[]>([]);
  const dialogs = useMemo<Dialogs>(() => {
    const push = (shown: Shown) => setStack((others) => [...others, shown]);
    return {
      show: (title, content) => push({ title, content }),
      confirm: (question) =>
        new Promise((resolve) =>
          push({
            title: question.title,
            content: <Confirmation {...question} />,
            onClose: (returnValue) => resolve(returnValue === "confirmed"),
          }),
        ),
    };
  }, []);

  return (
    <DialogsContext value={dialogs}>
      {children}
      {stack.map((shown) => (
        <Modal
          key={shown.title}
          {...shown}
          onClose={(returnValue) => {
            setStack((all) => all.filter((other) => other !== shown));
            shown.onClose?.(returnValue);
          }}
        />
      ))}
    </DialogsContext>
  );
}

function Modal({ title, content, onClose }: Required<Shown>) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => dialog.current?.showModal(), []);

  return (
    <dialog
      ref={dialog}
      className={css.dialog}
      aria-labelledby={titleId}
      onClose={(event) => onClose(event.currentTarget.returnValue)}
    >
      <div className="stack">
        <div className={css.heading}>
          <h2 id={titleId}>{title}</h2>
          <Button variant="quiet" icon={X} label="hidden" onClick={() => dialog.current?.close()}>
            Close
          </Button>
        </div>
        <Boundary>{content}</Boundary>
      </div>
    </dialog>
  );
}

function Confirmation({ body, action }: Question) {
  return (
    <form method="dialog" className="stack">
      <p>{body}</p>
      <div className="row end">
        <Button type="submit">Go back</Button>
        <Button type="submit" variant="danger" value="confirmed">
          {action}
        </Button>
      </div>
    </form>
  );
}
