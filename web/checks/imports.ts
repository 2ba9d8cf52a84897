import { posix } from "node:path";

/** A folder may import from those after it. Each folder under `features` counts by itself. */
const LAYERS = ["app", "features", "room", "ui"];

/**
 * Any relative path in quotes or in `url()`. That takes in imports of types, lazy imports, module
 * augmentations, globs and style sheets, some of which a bundler's graph leaves out.
 */
const RELATIVE_PATH = /(?<=["'`]|url\()\.\.?\/[^"'`)\s]*/g;

interface Import {
  from: string;
  to: string;
  /** The file and the path in it, for the message. */
  place: string;
}

/** What breaks the layout, in sources given by their paths under `src`. */
export function layoutViolations(sources: Record<string, string>): string[] {
  const imports = Object.entries(sources)
    .flatMap(([file, text]) => importsOf(file, text))
    .filter(({ from, to }) => from !== to);
  const misplaced = Object.keys(sources).filter((file) => layerOf(folderOf(file)) < 0);
  const upward = imports.filter(({ from, to }) => layerOf(to) < layerOf(from));
  const circular = imports.filter(
    (each) => layerOf(each.from) === layerOf(each.to) && reaches(imports, each.to, each.from),
  );
  return [
    ...misplaced.map((file) => `${file} is in none of ${LAYERS.join(", ")}`),
    ...upward.map(({ from, to, place }) => `${from} may not import from ${to}: ${place}`),
    ...circular.map(({ from, to, place }) => `${from} and ${to} are in a cycle: ${place}`),
  ];
}

function importsOf(file: string, text: string): Import[] {
  return [...text.matchAll(RELATIVE_PATH)].map(([path]) => ({
    from: folderOf(file),
    to: folderOf(posix.join(posix.dirname(file), path)),
    place: `${file} names ${path}`,
  }));
}

function folderOf(path: string): string {
  if (/^main(\.tsx)?$/.test(path)) return "app";
  const [top = "", feature] = path.split("/");
  return top === "features" ? `${top}/${feature}` : top;
}

/** -1 for a place outside the layout. */
function layerOf(folder: string): number {
  return LAYERS.indexOf(folder.split("/")[0] ?? "");
}

/** Stays within one layer, since a way through another has an upward import, reported as such. */
function reaches(imports: Import[], start: string, goal: string): boolean {
  const reached = new Set([start]);
  for (const folder of reached) {
    for (const { from, to } of imports) {
      if (from === folder && layerOf(to) === layerOf(start)) reached.add(to);
    }
  }
  return reached.has(goal);
}
