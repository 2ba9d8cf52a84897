import { FileUp, PenLine } from "lucide-react";
import { lazy } from "react";
import { useRoom, useRoomState } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import { FileButton } from "../../ui/FileButton";
import { ResourceCard } from "../resource/ResourceCard";
import { UploadList } from "../resource/UploadList";
import { upload } from "../resource/uploads";
import css from "./slide.module.css";

const DeckEditor = lazy(() => import("./DeckEditor"));

/** Presentations are offered too, so that choosing one brings the advice to export it. */
const OFFERED = ".pdf,application/pdf,.pptx,.ppt,.key,.odp";

async function inspect(file: File) {
  const { countPages } = await import("./pdf");
  return { pages: await countPages(file), title: file.name.replace(/(?<=\S)\.pdf$/i, "") };
}

export function AddDeck() {
  const { workshopId } = useRoom();
  const { show } = useDialogs();
  return (
    <>
      <FileButton
        small
        multiple
        icon={FileUp}
        accept={OFFERED}
        onFile={(file) => upload(workshopId, file, inspect)}
      >
        PDF slides
      </FileButton>
      <Button small icon={PenLine} onClick={() => show("New slides", <DeckEditor />)}>
        Markdown slides
      </Button>
    </>
  );
}

/** On staff's idle stage: the decks, one press from being presented. */
export function DeckList() {
  const decks = useRoomState((room) => room.resources).filter(({ pages }) => pages !== null);
  return (
    <section className={`card ${css.shelf}`} aria-label="Your decks">
      <div className="row spread">
        <h2>Slides</h2>
        <div className="row">
          <AddDeck />
        </div>
      </div>
      <UploadList />
      {decks.map((deck) => (
        <ResourceCard key={deck.id} resource={deck} />
      ))}
    </section>
  );
}
