import { compile } from "json-schema-to-typescript";

/** @typedef {Record<string, any>} Schema A JSON Schema, or another part of an API document. */

const COMPONENT = "#/components/schemas/";

/**
 * @template From, To
 * @param {Record<string, From>} record
 * @param {(value: From, key: string) => To} change
 */
export function mapValues(record, change) {
  return Object.fromEntries(
    Object.entries(record).map(([key, value]) => [key, change(value, key)]),
  );
}

/**
 * An object with exactly these members.
 * @param {Record<string, Schema>} properties
 */
export function objectOf(properties, required = Object.keys(properties)) {
  return { type: "object", properties, required };
}

/**
 * The schema itself, or the component that it refers to.
 * @param {Schema} document
 * @param {Schema} schema
 * @returns {Schema}
 */
export function resolve(document, schema) {
  if (!schema.$ref) return schema;
  const component = document.components.schemas[schema.$ref.replace(COMPONENT, "")];
  if (!component) throw new Error(`There is no schema ${schema.$ref}`);
  return resolve(document, component);
}

/**
 * One object schema with the members of all that `allOf` joins, less those named.
 * @param {Schema} document
 * @param {Schema} schema
 * @param {string[]} without
 * @returns {ReturnType<typeof objectOf>}
 */
export function flatten(document, schema, without = []) {
  const own = resolve(document, schema);
  /** @type {Schema[]} */
  const bases = own.allOf ?? [];
  const parts = [...bases.map((base) => flatten(document, base)), own];
  const members = parts.flatMap((part) => Object.entries(part.properties ?? {}));
  return objectOf(
    Object.fromEntries(members.filter(([name]) => !without.includes(name))),
    parts.flatMap((part) => part.required ?? []).filter((name) => !without.includes(name)),
  );
}

/**
 * TypeScript for these named schemas, and for the components that they use.
 * @param {Schema} document
 * @param {string} rootName Names the interface that lists the others.
 * @param {Record<string, Schema>} named
 */
export function compileTypes(document, rootName, named) {
  const taken = Object.keys(named).filter((name) => name in document.components.schemas);
  if (taken.length > 0) throw new Error(`A schema must not be named ${taken.join(" or ")}`);
  const root = objectOf(mapValues(named, (_, name) => ({ $ref: `#/definitions/${name}` })));
  const definitions = mapValues({ ...document.components.schemas, ...named }, prepare);
  return compile(/** @type {Schema} */ ({ ...root, definitions }), rootName, {
    // An index signature would let a misspelt member compile.
    additionalProperties: false,
    bannerComment: "",
    ignoreMinAndMaxItems: true,
    style: { printWidth: 100, bracketSpacing: true },
  });
}

/**
 * Keeps only what shapes a type. Anything beside a `$ref` would make the compiler copy its target
 * under a numbered name.
 * @param {Schema} schema
 * @returns {Schema}
 */
function prepare(schema) {
  if (schema.$ref) return { $ref: schema.$ref.replace(COMPONENT, "#/definitions/") };
  const { type, description, required, properties, items, additionalProperties } = schema;
  const isFreeObject = type === "object" && !properties && additionalProperties === undefined;
  const kept = {
    type,
    description,
    required,
    const: schema.const,
    enum: schema.enum,
    tsType: schema.tsType,
    properties: properties && mapValues(properties, prepare),
    items: items && prepare(items),
    additionalProperties:
      typeof additionalProperties === "object"
        ? prepare(additionalProperties)
        : isFreeObject || undefined,
    allOf: schema.allOf?.map(prepare),
    anyOf: alternativesOf(schema)?.map(prepare),
  };
  return Object.fromEntries(Object.entries(kept).filter(([, value]) => value !== undefined));
}

/**
 * Beside a map, an object without members adds no value, and as a type it would forbid indexing.
 * @param {Schema} schema
 */
function alternativesOf(schema) {
  /** @type {Schema[] | undefined} */
  const all = schema.anyOf ?? schema.oneOf;
  if (!all?.some((one) => one.additionalProperties)) return all;
  return all.filter(
    (one) =>
      one.type !== "object" ||
      one.additionalProperties ||
      Object.keys(one.properties ?? {}).length > 0,
  );
}
