import { CodeXml, Link, Paperclip } from "lucide-react";
import { useRoom } from "../../room/hooks";
import { Slot } from "../../room/Slot";
import { Button } from "../../ui/Button";
import { useDialogs } from "../../ui/dialogs";
import { FileButton } from "../../ui/FileButton";
import { ResourceForm } from "./ResourceForm";
import { UploadList } from "./UploadList";
import { upload } from "./uploads";

export default function AddResources() {
  const { workshopId } = useRoom();
  const { show } = useDialogs();
  return (
    <section className="stack tight" aria-label="Add a resource">
      <h2 className="eyebrow">Add</h2>
      <div className="row">
        <Button
          small
          icon={CodeXml}
          onClick={() => show("New snippet", <ResourceForm kind="snippet" />)}
        >
          Snippet
        </Button>
        <Button small icon={Link} onClick={() => show("New link", <ResourceForm kind="link" />)}>
          Link
        </Button>
        <FileButton small multiple icon={Paperclip} onFile={(file) => upload(workshopId, file)}>
          File
        </FileButton>
        <Slot of="addResource" />
      </div>
      <UploadList />
    </section>
  );
}
