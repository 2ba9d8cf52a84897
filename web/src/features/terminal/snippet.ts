import hook from "./hook.sh?raw";

/** The text that connects a shell to the feed. */
export function snippetFor(url: string, token: string): string {
  return hook
    .replaceAll(/^ *#.*\n/gm, "")
    .replace("'URL'", () => quoted(url))
    .replace("'TOKEN '", () => quoted(`${token} `));
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}
