# What the records cannot say. scripts/generate adds the rest, and writes docs/api/asyncapi.yaml.
asyncapi: "3.0.0"
info:
  title: Atelier
  version: "1"
  description: The socket of a room. Ignore frames and members that you do not know.
defaultContentType: "application/json"
operations:
  takeCommands: { action: receive, channel: { $ref: "#/channels/commands" } }
  sendFrames: { action: send, channel: { $ref: "#/channels/frames" } }
channels:
  commands:
    address: "/api/v1/workshops/{id}/ws"
    description: >-
      What a client sends. `x-roles` says who may, and `x-result` is the `result` of its ack.
      An argument that is null counts as absent.
    parameters: { id: { description: The workshop } }
    messages:
      ping:
        externalDocs: { url: socket.md }
        payload: { type: object, required: [type], properties: { type: { const: ping } } }
      whoami:
        externalDocs: { url: socket.md }
        payload: { type: object, required: [type], properties: { type: { const: whoami } } }
  frames:
    address: "/api/v1/workshops/{id}/ws"
    description: >-
      What a client gets, which is answers, snapshots, events and signals.
      An event with `x-replaces` has the new value of that snapshot member as its payload.
      After `person_erased`, a member with `x-names-person` becomes `erased` where the member `by` beside it holds their id.
      A member with `x-deletable` is emptied in replays once what it belongs to is deleted.
    parameters: { id: { description: The workshop } }
    messages:
      snapshot:
        externalDocs: { url: socket.md }
        payload:
          type: object
          required: [type, seq, payload]
          properties:
            type: { const: snapshot }
            seq: { type: integer }
            payload:
              type: object
      partial_snapshot:
        externalDocs: { url: "socket.md#lean-snapshots" }
        payload:
          type: object
          required: [type, seq, payload]
          properties:
            type: { const: partial_snapshot }
            seq: { type: integer }
            payload: { type: object, description: "Some of the members of a `snapshot`" }
      ack:
        payload:
          properties:
            result: { type: object, description: "The command's `x-result`" }
      error:
        externalDocs: { url: "README.md#errors" }
components:
  schemas:
    Command:
      type: object
      required: [type]
      properties:
        type: { type: string }
        id: { type: string, maxLength: 128, description: "Sent again within a day, the command is not repeated" }
      additionalProperties: true
    Event:
      type: object
      required: [type, workshop_id, seq, timestamp, payload]
      properties:
        type: { type: string }
        workshop_id: { type: string }
        seq: { type: integer }
        timestamp: { type: string, format: date-time }
        payload: { type: object }
    Signal:
      type: object
      required: [type, workshop_id, timestamp, payload]
      properties:
        type: { type: string }
        workshop_id: { type: string }
        timestamp: { type: string, format: date-time }
        payload: { type: object }
    Reason:
      description: >-
        The `reason` and `params` of an error frame or an HTTP problem, which come with the code `x-code`.
        One with `x-field` stands in an entry of `errors`. Each description is the English text.
