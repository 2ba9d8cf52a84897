import { flatten, resolve } from "./schemas.js";
import { messagesOf } from "./socket.js";

/** @import { Schema } from "./schemas.js" */

/**
 * The tables that the reducers read, from the document's `x-` keywords.
 * @param {Schema} document
 */
export function markTables(document) {
  const frames = messagesOf(document, "frames").filter(({ members }) => members.payload);
  const replaced = frames.flatMap(({ type, message }) =>
    message["x-replaces"] ? [[type, message["x-replaces"]]] : [],
  );
  /** @param {(schema: Schema) => unknown[]} marksOf */
  const byFrame = (marksOf) =>
    frames
      .map(({ type, members }) => [type, marksOf(members.payload)])
      .filter(([, marks]) => marks?.length);

  return [
    "/** The snapshot member that an event's payload becomes. */",
    table("REPLACED_MEMBERS", replaced),
    "/** Where a frame's payload names a person. */",
    table(
      "PERSON_MARKS",
      byFrame((payload) => personMarks(document, payload, [], [])),
    ),
    "/** The members of a frame's payload that are strings, and become empty when it is deleted. */",
    table(
      "DELETABLE_MEMBERS",
      byFrame((payload) =>
        Object.entries(flatten(document, payload).properties)
          .filter(([, member]) => member["x-deletable"] && member.type === "string")
          .map(([name]) => name),
      ),
    ),
  ].join("\n");
}

/** @param {string} name @param {unknown[][]} rows */
function table(name, rows) {
  const lines = rows.map(([key, value]) => `  ${key}: ${JSON.stringify(value)},\n`);
  return `export const ${name} = {\n${lines.join("")}} as const;\n`;
}

/**
 * One mark for each object and each id in it that names a person.
 * @param {Schema} document
 * @param {Schema} reference
 * @param {string[]} path Where the schema's values are. "*" is any item or key.
 * @param {Schema[]} enclosing
 * @returns {object[]}
 */
function personMarks(document, reference, path, enclosing) {
  const schema = resolve(document, reference);
  if (enclosing.includes(schema)) throw new Error(`The schema at ${path} contains itself`);
  /** @param {Schema} inner @param {string[]} steps */
  const within = (inner, ...steps) =>
    personMarks(document, inner, [...path, ...steps], [...enclosing, schema]);

  /** @type {[string, Schema][]} */
  const members = Object.entries(schema.properties ?? {});
  /** @type {Record<string, object>} */
  const erasedById = {};
  for (const [name, { "x-names-person": mark }] of members) {
    if (mark) erasedById[mark.by] = { ...erasedById[mark.by], [name]: mark.erased };
  }
  const alternatives = [schema.allOf, schema.anyOf, schema.oneOf].flatMap((list) => list ?? []);
  const items = [schema.items, schema.additionalProperties].filter((it) => typeof it === "object");
  return [
    ...Object.entries(erasedById).map(([by, erased]) => ({ path, by, erased })),
    ...members.flatMap(([name, member]) => within(member, name)),
    ...items.flatMap((item) => within(item, "*")),
    ...alternatives.flatMap((alternative) => within(alternative)),
  ];
}
