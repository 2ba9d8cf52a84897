import { readFileSync } from "node:fs";
import { Ajv, type ValidateFunction } from "ajv";
import { parse } from "yaml";

const SOURCE = new URL("../../../docs/api/asyncapi.yaml", import.meta.url);
const { channels, components } = parse(readFileSync(SOURCE, "utf8"));
const ajv = new Ajv({ strict: false, validateFormats: false });
const compiled = new Map<object, ValidateFunction>();

/** How a frame on a real socket departs from the AsyncAPI document, if it does. */
export function departures(text: string): string[] {
  const frame = JSON.parse(text);
  const schema = channels.frames.messages[frame.type]?.payload;
  if (!schema) return [`Not documented: ${text}`];
  const validate = compiled.get(schema) ?? ajv.compile({ ...schema, components });
  compiled.set(schema, validate);
  return validate(frame) ? [] : [`${ajv.errorsText(validate.errors)}: ${text}`];
}
