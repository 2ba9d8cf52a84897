# What the annotations cannot say. The rest of the document is generated from the resources.
openapi: 3.1.0
servers:
  - url: ../..
    description: The gateway that serves this document
security:
  - bearer: []
  - cookie: []
paths:
  /api/v1/workshops/{id}/ws:
    get:
      tags: [Room]
      summary: Open the room's WebSocket
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
        - name: after
          in: query
          description: The last seq seen, to resume
          schema: { type: integer, format: int64, minimum: 0 }
      responses:
        "101":
          description: The first frame is `snapshot` or `resumed`
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
    cookie: { type: apiKey, in: cookie, name: atelier_token }
  responses:
    Problem:
      description: The request was refused
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
  schemas:
    Role:
      type: string
      enum: [instructor, moderator, attendee]
    Problem:
      type: object
      required: [type, title, status, code, detail, retryable]
      properties:
        type: { type: string }
        title: { type: string }
        status: { type: integer }
        code: { type: string, description: Stable; for programs }
        detail: { type: string, description: For people }
        reason: { type: string, description: "Stable, and finer than the code. asyncapi.yaml lists them under Reason." }
        params: { type: object, description: The values in the reason's text }
        retryable: { type: boolean }
        retry_after_ms: { type: integer }
        errors:
          type: array
          items:
            type: object
            properties:
              field: { type: string }
              message: { type: string }
              reason: { type: string }
              params: { type: object }
