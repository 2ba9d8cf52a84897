import { Refusal } from "@atelier/client";

/** A browser will not read a file that has changed since it was chosen, and sending it then fails as if offline. */
export function isReadable(file: Blob): Promise<boolean> {
  return file
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => true,
      () => false,
    );
}

export function unreadableFile(): Refusal {
  return new Refusal(
    "unreadable_file",
    "The file was changed or moved after you chose it. Choose it again.",
  );
}
