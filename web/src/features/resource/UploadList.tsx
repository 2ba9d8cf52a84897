import { X } from "lucide-react";
import { useRoom } from "../../room/hooks";
import { Button } from "../../ui/Button";
import { useObservable } from "../../ui/observable";
import css from "./resource.module.css";
import { type Upload, uploads } from "./uploads";

const PASSING = ["offline", "unavailable", "overloaded", "rate_limited", "limit_reached"];

export function UploadList() {
  const { workshopId } = useRoom();
  const here = useObservable(uploads).filter((upload) => upload.workshopId === workshopId);
  if (here.length === 0) return null;
  return (
    <ul className={`plain-list ${css.list}`} aria-label="Uploads">
      {here.map((upload) => (
        <UploadRow key={upload.id} {...upload} />
      ))}
    </ul>
  );
}

function UploadRow({ name, progress, refusal, dismiss, retry }: Upload) {
  return (
    <li className={css.upload} data-failed={refusal !== undefined}>
      <div className="stack tight">
        <bdi className="truncate">{name}</bdi>
        {refusal ? (
          <p role="alert">{refusal.message}</p>
        ) : (
          <progress value={progress} aria-label={`Uploading ${name}`} />
        )}
      </div>
      {refusal && PASSING.includes(refusal.code) && (
        <Button small onClick={retry}>
          Try again
        </Button>
      )}
      <Button variant="quiet" small icon={X} label="hidden" onClick={dismiss}>
        {refusal ? "Dismiss" : "Cancel upload"}
      </Button>
    </li>
  );
}
