import { compileTypes, flatten, mapValues, objectOf } from "./schemas.js";

/** @import { Schema } from "./schemas.js" */

/**
 * A channel's messages by their `type`, each with the members of its frame.
 * @param {Schema} document
 * @param {"commands" | "frames"} channel
 */
export function messagesOf(document, channel) {
  /** @type {Schema[]} */
  const messages = Object.values(document.channels[channel].messages);
  return messages.map((message) => {
    const frame = flatten(document, message.payload);
    const members = /** @type {Schema} */ (frame.properties);
    return { type: /** @type {string} */ (members.type.const), message, frame, members };
  });
}

/** @param {Schema} document */
export function socketTypes(document) {
  // A ping has no id, since the node answers it and it is no command.
  const commands = messagesOf(document, "commands").filter(({ members }) => members.id);
  const frames = messagesOf(document, "frames");
  const events = frames.filter(({ members }) => members.timestamp && members.seq);
  const signals = frames.filter(({ members }) => members.timestamp && !members.seq);
  const others = frames.filter(({ members }) => !members.timestamp);

  /** @param {typeof frames} list @param {(entry: (typeof frames)[number]) => Schema} pick */
  const byType = (list, pick) =>
    objectOf(Object.fromEntries(list.map((entry) => [entry.type, pick(entry)])));
  /** @param {typeof frames} list */
  const envelopeOf = ([first]) => flatten(document, first?.frame ?? {}, ["type", "payload"]);

  /** @type {Schema[]} */
  const reasons = document.components.schemas.Reason.oneOf;
  /** @param {boolean} ofField */
  const paramsByReason = (ofField) =>
    objectOf(
      Object.fromEntries(
        reasons
          .filter((reason) => Boolean(reason["x-field"]) === ofField)
          .map(({ properties, description }) => [
            properties.reason.const,
            { ...properties.params, description },
          ]),
      ),
    );

  return compileTypes(document, "SocketTypes", {
    CommandsByType: byType(commands, ({ frame }) =>
      withNullableOptions(flatten(document, frame, ["id"])),
    ),
    ResultsByType: byType(commands, ({ message }) => message["x-result"] ?? { type: "object" }),
    EventsByType: byType(events, ({ members }) => members.payload),
    SignalsByType: byType(signals, ({ members }) => members.payload),
    ControlFramesByType: byType(others, ({ frame }) => frame),
    ParamsByReason: paramsByReason(false),
    ParamsByFieldReason: paramsByReason(true),
    EventEnvelope: envelopeOf(events),
    SignalEnvelope: envelopeOf(signals),
  });
}

/**
 * The server takes an argument that is null as absent.
 * @param {ReturnType<typeof objectOf>} command
 */
function withNullableOptions({ properties, required }) {
  const nullable = mapValues(properties, (schema, name) =>
    required.includes(name) ? schema : { anyOf: [schema, { type: "null" }] },
  );
  return objectOf(nullable, required);
}
