import { compileTypes, mapValues, objectOf } from "./schemas.js";

/** @import { Schema } from "./schemas.js" */

const PREFIX = "/api/v1/";
const JSON_TYPE = "application/json";

/** @param {Schema} document */
export function httpTypes(document) {
  /** @type {Record<string, Record<string, Schema>>} */
  const routes = {};
  for (const [path, operations] of Object.entries(document.paths)) {
    for (const [method, operation] of Object.entries(operations)) {
      routes[method] = {
        ...routes[method],
        [path.replace(PREFIX, "")]: objectOf({
          request: requestOf(operation),
          answer: answerOf(operation),
        }),
      };
    }
  }
  return compileTypes(document, "HttpTypes", {
    RoutesByMethod: objectOf(mapValues(routes, (byPath) => objectOf(byPath))),
    ProblemDocument:
      document.components.responses.Problem.content["application/problem+json"].schema,
  });
}

/**
 * The parameters of the path and the query, side by side with `body`.
 * @param {Schema} operation
 */
function requestOf({ parameters = [], requestBody }) {
  const request = objectOf({});
  /** @param {string} name @param {Schema} schema @param {boolean} required */
  function add(name, schema, required) {
    if (name in request.properties) throw new Error(`Two parameters are named ${name}`);
    request.properties[name] = schema;
    if (required) request.required.push(name);
  }
  for (const { name, in: place, schema, required } of parameters) {
    if (place === "path") add(name, schema, true);
    // The document calls numbers and flags strings, which they are in a URL.
    const isText = schema.type === "string" && !schema.enum;
    const value = isText ? { type: ["string", "number", "boolean"] } : schema;
    if (place === "query") add(name, value, required);
  }
  if (requestBody) {
    add("body", requestBody.content[JSON_TYPE]?.schema ?? { tsType: "Blob" }, true);
  }
  // An empty object type would accept any member.
  return Object.keys(request.properties).length > 0 ? request : { tsType: "Record<string, never>" };
}

/**
 * An answer that is not JSON has no type: it is a download, or a redirect.
 * @param {Schema} operation
 */
function answerOf({ responses }) {
  if (responses[204]) return { tsType: "void" };
  return (
    (responses[200] ?? responses[201] ?? responses[202])?.content?.[JSON_TYPE]?.schema ?? {
      tsType: "never",
    }
  );
}
