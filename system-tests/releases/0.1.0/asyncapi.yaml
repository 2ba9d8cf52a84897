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
    description: "What a client sends. `x-roles` says who may. An argument that is null counts as absent."
    parameters: { id: { description: The workshop } }
    messages:
      agenda_add:
        externalDocs: { url: agenda.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [title]
          properties:
            type: { const: agenda_add }
            item_id: { type: string, description: Ignored }
            title: { type: string, maxLength: 120 }
            minutes: { type: integer, minimum: 1, maximum: 1440 }
            cue: { $ref: "#/components/schemas/CueKind" }
      agenda_delete:
        externalDocs: { url: agenda.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [item_id]
          properties: { type: { const: agenda_delete }, item_id: { type: string } }
      agenda_edit:
        externalDocs: { url: agenda.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [item_id, title]
          properties:
            type: { const: agenda_edit }
            item_id: { type: string }
            title: { type: string, maxLength: 120 }
            minutes: { type: integer, minimum: 1, maximum: 1440 }
            cue: { $ref: "#/components/schemas/CueKind" }
      agenda_go:
        externalDocs: { url: agenda.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          properties: { type: { const: agenda_go }, item_id: { type: string } }
      agenda_move:
        externalDocs: { url: agenda.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [item_id, position]
          properties:
            type: { const: agenda_move }
            item_id: { type: string }
            position: { type: integer, minimum: 0 }
      announcement:
        externalDocs: { url: messages.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [content]
          properties:
            type: { const: announcement }
            content: { type: string, maxLength: 10000 }
            role: { $ref: "#/components/schemas/Role" }
            tag: { type: string }
      ban:
        externalDocs: { url: moderation.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [user_id]
          properties: { type: { const: ban }, user_id: { type: string } }
      cancel:
        externalDocs: { url: workshops.md }
        x-roles: [instructor]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: cancel } } }
      chat:
        externalDocs: { url: messages.md }
        x-roles: [instructor, moderator, attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [content]
          properties: { type: { const: chat }, content: { type: string, maxLength: 10000 } }
      cue_clear:
        externalDocs: { url: agenda.md }
        x-roles: [instructor, moderator]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: cue_clear } } }
      cue_extend:
        externalDocs: { url: agenda.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [seconds]
          properties: { type: { const: cue_extend }, seconds: { type: integer, minimum: 1 } }
      cue_set:
        externalDocs: { url: agenda.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [kind]
          properties:
            type: { const: cue_set }
            kind: { $ref: "#/components/schemas/CueKind" }
            note: { type: string, maxLength: 200 }
            seconds: { type: integer, minimum: 1, maximum: 86400 }
      custom:
        externalDocs: { url: messages.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [payload]
          properties:
            type: { const: custom }
            name: { type: string, maxLength: 100 }
            payload: {}
            audience:
              type: object
              properties:
                roles: { type: array, maxItems: 3, minItems: 1, items: { $ref: "#/components/schemas/Role" } }
                team_id: { type: string }
                tag: { type: string }
                user_ids: { type: array, maxItems: 100, minItems: 1, items: { type: string } }
                connection_id: { type: string }
                except_me: { type: boolean }
      direct_message:
        externalDocs: { url: messages.md }
        x-roles: [instructor, moderator, attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [content]
          properties:
            type: { const: direct_message }
            content: { type: string, maxLength: 10000 }
            user_id: { type: string }
      end:
        externalDocs: { url: workshops.md }
        x-roles: [instructor]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: end } } }
      exercise_create:
        externalDocs: { url: exercises.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [title]
          properties:
            type: { const: exercise_create }
            exercise_id: { type: string, description: Ignored }
            title: { type: string, maxLength: 120 }
            minutes: { type: integer, minimum: 1, maximum: 10080 }
            instructions: { type: string, maxLength: 10000 }
            starter_code: { type: string, maxLength: 10000 }
            language: { type: string }
            hints: { type: array, maxItems: 10, items: { type: string, maxLength: 1000 } }
            solution: { type: string, maxLength: 10000 }
      exercise_delete:
        externalDocs: { url: exercises.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [exercise_id]
          properties: { type: { const: exercise_delete }, exercise_id: { type: string } }
      exercise_edit:
        externalDocs: { url: exercises.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [exercise_id, title]
          properties:
            type: { const: exercise_edit }
            exercise_id: { type: string }
            title: { type: string, maxLength: 120 }
            minutes: { type: integer, minimum: 1, maximum: 10080 }
            instructions: { type: string, maxLength: 10000 }
            starter_code: { type: string, maxLength: 10000 }
            language: { type: string }
            hints: { type: array, maxItems: 10, items: { type: string, maxLength: 1000 } }
            solution: { type: string, maxLength: 10000 }
      exercise_end:
        externalDocs: { url: exercises.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [exercise_id]
          properties: { type: { const: exercise_end }, exercise_id: { type: string } }
      exercise_extend:
        externalDocs: { url: exercises.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [exercise_id, seconds]
          properties:
            type: { const: exercise_extend }
            exercise_id: { type: string }
            seconds: { type: integer, minimum: 1 }
      exercise_mark:
        externalDocs: { url: exercises.md }
        x-roles: [attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [exercise_id, status]
          properties:
            type: { const: exercise_mark }
            exercise_id: { type: string }
            status: { $ref: "#/components/schemas/ExerciseStanding" }
      exercise_reveal:
        externalDocs: { url: exercises.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [exercise_id]
          properties: { type: { const: exercise_reveal }, exercise_id: { type: string } }
      exercise_stage:
        externalDocs: { url: exercises.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [exercise_id]
          properties: { type: { const: exercise_stage }, exercise_id: { type: string } }
      exercise_start:
        externalDocs: { url: exercises.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [exercise_id]
          properties:
            type: { const: exercise_start }
            exercise_id: { type: string }
            seconds: { type: integer, minimum: 0, maximum: 604800 }
      exercise_submit:
        externalDocs: { url: exercises.md }
        x-roles: [attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [exercise_id, content]
          properties:
            type: { const: exercise_submit }
            exercise_id: { type: string }
            content: { type: string, maxLength: 10000 }
            code: { type: boolean }
      exercise_unstage:
        externalDocs: { url: exercises.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [exercise_id]
          properties: { type: { const: exercise_unstage }, exercise_id: { type: string } }
      feedback_ask:
        externalDocs: { url: feedback.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          properties: { type: { const: feedback_ask }, asking: { type: boolean } }
      feedback_give:
        externalDocs: { url: feedback.md }
        x-roles: [instructor, moderator, attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          properties:
            type: { const: feedback_give }
            worked: { type: string, maxLength: 2000 }
            did_not_work: { type: string, maxLength: 2000 }
      help_cancel:
        externalDocs: { url: help.md }
        x-roles: [instructor, moderator, attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [request_id]
          properties: { type: { const: help_cancel }, request_id: { type: string } }
      help_claim:
        externalDocs: { url: help.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [request_id]
          properties: { type: { const: help_claim }, request_id: { type: string } }
      help_message:
        externalDocs: { url: help.md }
        x-roles: [instructor, moderator, attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [request_id, content]
          properties:
            type: { const: help_message }
            request_id: { type: string }
            content: { type: string, maxLength: 10000 }
      help_release:
        externalDocs: { url: help.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [request_id]
          properties: { type: { const: help_release }, request_id: { type: string } }
      help_request:
        externalDocs: { url: help.md }
        x-roles: [attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          properties:
            type: { const: help_request }
            content: { type: string, maxLength: 10000 }
            for_team: { type: boolean }
      help_resolve:
        externalDocs: { url: help.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [request_id]
          properties: { type: { const: help_resolve }, request_id: { type: string } }
      lock:
        externalDocs: { url: moderation.md }
        x-roles: [instructor, moderator]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: lock } } }
      message_delete:
        externalDocs: { url: moderation.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [message_id]
          properties: { type: { const: message_delete }, message_id: { type: string } }
      message_pin:
        externalDocs: { url: moderation.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [message_id]
          properties: { type: { const: message_pin }, message_id: { type: string } }
      message_unpin:
        externalDocs: { url: moderation.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [message_id]
          properties: { type: { const: message_unpin }, message_id: { type: string } }
      mute:
        externalDocs: { url: moderation.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          properties: { type: { const: mute }, user_id: { type: string }, message_id: { type: string } }
      pace:
        externalDocs: { url: reactions.md }
        x-roles: [instructor, moderator, attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [pace]
          properties: { type: { const: pace }, pace: { type: string, enum: [slower, faster] } }
      pause:
        externalDocs: { url: workshops.md }
        x-roles: [instructor]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: pause } } }
      poll_answer_remove:
        externalDocs: { url: polls.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [poll_id, answer_id]
          properties: { type: { const: poll_answer_remove }, poll_id: { type: string }, answer_id: { type: string } }
      poll_close:
        externalDocs: { url: polls.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [poll_id]
          properties: { type: { const: poll_close }, poll_id: { type: string } }
      poll_create:
        externalDocs: { url: polls.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [question]
          properties:
            type: { const: poll_create }
            poll_id: { type: string, description: Ignored }
            question: { type: string, maxLength: 2000 }
            kind: { $ref: "#/components/schemas/PollKind" }
            options: { type: array, items: { type: string, maxLength: 200 } }
            correct: { type: array, items: { type: integer } }
            anonymous: { type: boolean }
            results: { $ref: "#/components/schemas/PollResults" }
            open: { type: boolean }
      poll_delete:
        externalDocs: { url: polls.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [poll_id]
          properties: { type: { const: poll_delete }, poll_id: { type: string } }
      poll_edit:
        externalDocs: { url: polls.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [poll_id, question]
          properties:
            type: { const: poll_edit }
            poll_id: { type: string }
            question: { type: string, maxLength: 2000 }
            kind: { $ref: "#/components/schemas/PollKind" }
            options: { type: array, items: { type: string, maxLength: 200 } }
            correct: { type: array, items: { type: integer } }
            anonymous: { type: boolean }
            results: { $ref: "#/components/schemas/PollResults" }
            open: { type: boolean }
      poll_open:
        externalDocs: { url: polls.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [poll_id]
          properties: { type: { const: poll_open }, poll_id: { type: string } }
      poll_results_hide:
        externalDocs: { url: polls.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [poll_id]
          properties: { type: { const: poll_results_hide }, poll_id: { type: string } }
      poll_results_show:
        externalDocs: { url: polls.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [poll_id]
          properties: { type: { const: poll_results_show }, poll_id: { type: string } }
      poll_reveal:
        externalDocs: { url: polls.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [poll_id]
          properties: { type: { const: poll_reveal }, poll_id: { type: string } }
      poll_stage:
        externalDocs: { url: polls.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [poll_id]
          properties: { type: { const: poll_stage }, poll_id: { type: string } }
      poll_unstage:
        externalDocs: { url: polls.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [poll_id]
          properties: { type: { const: poll_unstage }, poll_id: { type: string } }
      question:
        externalDocs: { url: questions.md }
        x-roles: [instructor, moderator, attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [content]
          properties:
            type: { const: question }
            content: { type: string, maxLength: 10000 }
            anonymous: { type: boolean }
      question_answer:
        externalDocs: { url: questions.md }
        x-roles: [instructor, moderator, attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [question_id, content]
          properties:
            type: { const: question_answer }
            question_id: { type: string }
            content: { type: string, maxLength: 10000 }
      question_approval_set:
        externalDocs: { url: questions.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [approval]
          properties: { type: { const: question_approval_set }, approval: { type: boolean } }
      question_approve:
        externalDocs: { url: questions.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [question_id]
          properties: { type: { const: question_approve }, question_id: { type: string } }
      question_dismiss:
        externalDocs: { url: questions.md }
        x-roles: [instructor, moderator, attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [question_id]
          properties: { type: { const: question_dismiss }, question_id: { type: string } }
      question_highlight:
        externalDocs: { url: questions.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [question_id]
          properties: { type: { const: question_highlight }, question_id: { type: string } }
      question_mark:
        externalDocs: { url: questions.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [question_id]
          properties: { type: { const: question_mark }, question_id: { type: string }, answered: { type: boolean } }
      question_unhighlight:
        externalDocs: { url: questions.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          properties: { type: { const: question_unhighlight } }
      question_upvote:
        externalDocs: { url: questions.md }
        x-roles: [instructor, moderator, attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [question_id]
          properties: { type: { const: question_upvote }, question_id: { type: string }, up: { type: boolean } }
      react:
        externalDocs: { url: reactions.md }
        x-roles: [instructor, moderator, attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [reaction]
          properties:
            type: { const: react }
            reaction: { type: string, enum: [thumbs_up, heart, celebrate, laugh, insight, confused] }
      remove:
        externalDocs: { url: moderation.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [user_id]
          properties: { type: { const: remove }, user_id: { type: string } }
      resource_create:
        externalDocs: { url: resources.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [kind, title]
          properties:
            type: { const: resource_create }
            kind: { $ref: "#/components/schemas/ResourceKind" }
            title: { type: string, maxLength: 255 }
            content: { type: string, maxLength: 100000 }
            language: { type: string }
            url: { type: string, maxLength: 2000 }
            released: { type: boolean }
      resource_delete:
        externalDocs: { url: resources.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [resource_id]
          properties: { type: { const: resource_delete }, resource_id: { type: string } }
      resource_release:
        externalDocs: { url: resources.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [resource_id]
          properties: { type: { const: resource_release }, resource_id: { type: string } }
      resource_update:
        externalDocs: { url: resources.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [resource_id]
          properties:
            type: { const: resource_update }
            resource_id: { type: string }
            title: { type: string, maxLength: 255 }
            content: { type: string, maxLength: 100000 }
            language: { type: string }
            url: { type: string, maxLength: 2000 }
      resource_withdraw:
        externalDocs: { url: resources.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [resource_id]
          properties: { type: { const: resource_withdraw }, resource_id: { type: string } }
      resume:
        externalDocs: { url: workshops.md }
        x-roles: [instructor]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: resume } } }
      role_set:
        externalDocs: { url: moderation.md }
        x-roles: [instructor]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [user_id, role]
          properties:
            type: { const: role_set }
            user_id: { type: string }
            role: { $ref: "#/components/schemas/Role" }
      slide_change:
        externalDocs: { url: slides.md }
        x-roles: [instructor]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [resource_id, page]
          properties: { type: { const: slide_change }, resource_id: { type: string }, page: { type: integer } }
      slide_point:
        externalDocs: { url: slides.md }
        x-roles: [instructor]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          properties: { type: { const: slide_point }, x: { type: number }, "y": { type: number } }
      slide_stop:
        externalDocs: { url: slides.md }
        x-roles: [instructor]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: slide_stop } } }
      slow_mode_set:
        externalDocs: { url: moderation.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [seconds]
          properties: { type: { const: slow_mode_set }, seconds: { type: integer, minimum: 0, maximum: 3600 } }
      staff_message:
        externalDocs: { url: messages.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [content]
          properties: { type: { const: staff_message }, content: { type: string, maxLength: 10000 } }
      start:
        externalDocs: { url: workshops.md }
        x-roles: [instructor]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: start } } }
      submission_comment:
        externalDocs: { url: exercises.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [exercise_id, user_id, content]
          properties:
            type: { const: submission_comment }
            exercise_id: { type: string }
            user_id: { type: string }
            content: { type: string, maxLength: 2000 }
      submission_hide:
        externalDocs: { url: exercises.md }
        x-roles: [instructor, moderator]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: submission_hide } } }
      submission_show:
        externalDocs: { url: exercises.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [exercise_id, user_id]
          properties:
            type: { const: submission_show }
            exercise_id: { type: string }
            user_id: { type: string }
            named: { type: boolean }
            revision: { type: integer }
      tags_set:
        externalDocs: { url: messages.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [user_id, tags]
          properties:
            type: { const: tags_set }
            user_id: { type: string }
            tags: { type: array, maxItems: 20, items: { type: string } }
      team_assign:
        externalDocs: { url: teams.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [user_ids]
          properties:
            type: { const: team_assign }
            user_ids: { type: array, maxItems: 1000, minItems: 1, items: { type: string } }
            team_id: { type: string }
      team_create:
        externalDocs: { url: teams.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          properties:
            type: { const: team_create }
            name: { type: string, maxLength: 60 }
            count: { type: integer, minimum: 1, maximum: 1000 }
            call_url: { type: string, maxLength: 500 }
      team_delete:
        externalDocs: { url: teams.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [team_id]
          properties: { type: { const: team_delete }, team_id: { type: string } }
      team_join:
        externalDocs: { url: teams.md }
        x-roles: [attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          properties: { type: { const: team_join }, team_id: { type: string } }
      team_leave:
        externalDocs: { url: teams.md }
        x-roles: [attendee]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: team_leave } } }
      team_message:
        externalDocs: { url: teams.md }
        x-roles: [instructor, moderator, attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [content]
          properties:
            type: { const: team_message }
            content: { type: string, maxLength: 10000 }
            team_id: { type: string }
      team_update:
        externalDocs: { url: teams.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [team_id]
          properties:
            type: { const: team_update }
            team_id: { type: string }
            name: { type: string, maxLength: 60 }
            call_url: { type: string, maxLength: 500 }
      teams_broadcast:
        externalDocs: { url: teams.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [content]
          properties: { type: { const: teams_broadcast }, content: { type: string, maxLength: 2000 } }
      teams_clear:
        externalDocs: { url: teams.md }
        x-roles: [instructor, moderator]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: teams_clear } } }
      teams_configure:
        externalDocs: { url: teams.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [placement]
          properties:
            type: { const: teams_configure }
            placement: { $ref: "#/components/schemas/TeamPlacement" }
            size: { type: integer, minimum: 2, maximum: 100000 }
      teams_fill:
        externalDocs: { url: teams.md }
        x-roles: [instructor, moderator]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: teams_fill } } }
      teams_open:
        externalDocs: { url: teams.md }
        x-roles: [instructor, moderator]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: teams_open } } }
      teams_recall:
        externalDocs: { url: teams.md }
        x-roles: [instructor, moderator]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: teams_recall } } }
      teams_reset:
        externalDocs: { url: teams.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [count, placement]
          properties:
            type: { const: teams_reset }
            count: { type: integer, minimum: 1, maximum: 1000 }
            placement: { $ref: "#/components/schemas/TeamPlacement" }
            size: { type: integer, minimum: 2, maximum: 100000 }
            call_url: { type: string, maxLength: 500 }
      teams_shuffle:
        externalDocs: { url: teams.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [size]
          properties:
            type: { const: teams_shuffle }
            size: { type: integer, minimum: 2, maximum: 100000 }
            online_only: { type: boolean }
            call_url: { type: string, maxLength: 500 }
      terminal_pause:
        externalDocs: { url: terminal.md }
        x-roles: [instructor, moderator]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: terminal_pause } } }
      terminal_resume:
        externalDocs: { url: terminal.md }
        x-roles: [instructor, moderator]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: terminal_resume } } }
      terminal_revoke:
        externalDocs: { url: terminal.md }
        x-roles: [instructor, moderator]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: terminal_revoke } } }
      unban:
        externalDocs: { url: moderation.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [user_id]
          properties: { type: { const: unban }, user_id: { type: string } }
      unlock:
        externalDocs: { url: moderation.md }
        x-roles: [instructor, moderator]
        payload: { allOf: [{ $ref: "#/components/schemas/Command" }], properties: { type: { const: unlock } } }
      unmute:
        externalDocs: { url: moderation.md }
        x-roles: [instructor, moderator]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          properties: { type: { const: unmute }, user_id: { type: string }, message_id: { type: string } }
      vote:
        externalDocs: { url: polls.md }
        x-roles: [instructor, moderator, attendee]
        payload:
          allOf: [{ $ref: "#/components/schemas/Command" }]
          required: [poll_id]
          properties:
            type: { const: vote }
            poll_id: { type: string }
            options: { type: array, items: { type: integer } }
            text: { type: string, maxLength: 280 }
      ping:
        externalDocs: { url: socket.md }
        payload: { type: object, required: [type], properties: { type: { const: ping } } }
      whoami:
        externalDocs: { url: socket.md }
        payload: { type: object, required: [type], properties: { type: { const: whoami } } }
  frames:
    address: "/api/v1/workshops/{id}/ws"
    description: "What a client gets, which is answers, snapshots, events and signals."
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
              required:
                - agenda
                - exercise_work
                - exercises
                - feedback
                - help_queue
                - help_requests
                - me
                - messages
                - muted
                - pending_questions
                - pins
                - polls
                - private_messages
                - questions
                - resources
                - rules
                - sanctions
                - slides
                - team_setup
                - teams
                - terminal
                - workshop
              properties:
                agenda:
                  type: object
                  required: [items, current, cue]
                  properties:
                    items: { type: array, items: { $ref: "#/components/schemas/Agenda" } }
                    current: { anyOf: [{ $ref: "#/components/schemas/AgendaCurrent" }, { type: "null" }] }
                    cue: { anyOf: [{ $ref: "#/components/schemas/Cue" }, { type: "null" }] }
                exercise_work:
                  anyOf:
                    - { type: object, properties: {} }
                    - { type: object, additionalProperties: { $ref: "#/components/schemas/ExerciseOutline" } }
                exercises:
                  type: object
                  required: [list, staged, shown, board]
                  properties:
                    list: { type: array, items: { $ref: "#/components/schemas/ExerciseSummary" } }
                    staged: { anyOf: [{ $ref: "#/components/schemas/ExerciseStaged" }, { type: "null" }] }
                    shown: { anyOf: [{ $ref: "#/components/schemas/ExerciseShown" }, { type: "null" }] }
                    board: { anyOf: [{ $ref: "#/components/schemas/ExerciseBoard" }, { type: "null" }] }
                feedback:
                  type: object
                  required: [asking, count]
                  properties: { asking: { type: boolean }, count: { type: integer } }
                help_queue: { $ref: "#/components/schemas/HelpQueue" }
                help_requests: { type: array, items: { $ref: "#/components/schemas/HelpRequest" } }
                me:
                  type: object
                  required: [user_id, name, role, team_id, tags]
                  properties:
                    user_id: { type: string }
                    name: { type: string }
                    role: { $ref: "#/components/schemas/Role" }
                    team_id: { type: [string, "null"] }
                    tags: { type: array, items: { type: string } }
                messages: { type: array, items: { $ref: "#/components/schemas/Message" } }
                muted: { type: boolean }
                pending_questions: { type: integer }
                pins: { type: array, items: { $ref: "#/components/schemas/Message" } }
                polls: { type: array, items: { $ref: "#/components/schemas/Poll" } }
                private_messages: { type: array, items: { $ref: "#/components/schemas/Message" } }
                questions:
                  type: object
                  required: [approval, highlighted, latest]
                  properties:
                    approval: { type: boolean }
                    highlighted: { anyOf: [{ $ref: "#/components/schemas/Question" }, { type: "null" }] }
                    latest: { type: array, items: { $ref: "#/components/schemas/Question" } }
                resources: { type: array, items: { $ref: "#/components/schemas/Resource" } }
                rules: { $ref: "#/components/schemas/ModerationRules" }
                sanctions: { type: array, items: { $ref: "#/components/schemas/ModerationSanction" } }
                slides:
                  type: object
                  required: [current]
                  properties: { current: { anyOf: [{ $ref: "#/components/schemas/Slide" }, { type: "null" }] } }
                team_setup:
                  type: object
                  required: [formed, placement, size, breakout, notice]
                  properties:
                    formed: { type: boolean }
                    placement: { $ref: "#/components/schemas/TeamPlacement" }
                    size: { type: [integer, "null"] }
                    breakout: { type: boolean }
                    notice: { anyOf: [{ $ref: "#/components/schemas/Message" }, { type: "null" }] }
                teams: { type: array, items: { $ref: "#/components/schemas/Team" } }
                terminal:
                  type: object
                  required: [connected, paused, lines]
                  properties:
                    connected: { type: boolean }
                    paused: { type: boolean }
                    lines: { type: array, items: { $ref: "#/components/schemas/Message" } }
                workshop:
                  type: object
                  required:
                    - id
                    - title
                    - description
                    - start_time
                    - end_time
                    - time_zone
                    - max_participants
                    - stream_url
                    - access
                    - instructor_id
                    - status
                    - created_at
                    - ended_at
                  properties:
                    id: { type: string }
                    title: { type: string }
                    description: { type: string }
                    start_time: { type: string, format: date-time }
                    end_time: { type: string, format: date-time }
                    time_zone: { type: string }
                    max_participants: { type: integer }
                    stream_url: { type: [string, "null"] }
                    access: { $ref: "#/components/schemas/Access" }
                    instructor_id: { type: string }
                    status: { $ref: "#/components/schemas/WorkshopStatus" }
                    join_code: { type: string }
                    created_at: { type: string, format: date-time }
                    ended_at: { type: [string, "null"], format: date-time }
                    role: { $ref: "#/components/schemas/Role" }
      resumed:
        externalDocs: { url: socket.md }
        payload:
          type: object
          required: [type, seq]
          properties: { type: { const: resumed }, seq: { type: integer } }
      ack:
        externalDocs: { url: socket.md }
        payload:
          type: object
          required: [type, seq, result]
          properties:
            type: { const: ack }
            id: { type: string }
            seq: { type: integer }
            result: { type: object, description: "Its `id` names what the command made" }
      error:
        externalDocs: { url: "README.md#errors" }
        payload:
          type: object
          required: [type, code, message, retryable]
          properties:
            type: { const: error }
            id: { type: string }
            code: { type: string }
            message: { type: string }
            retryable: { type: boolean }
            retry_after_ms: { type: integer }
            errors:
              type: array
              items:
                type: object
                required: [field, message]
                properties: { field: { type: string }, message: { type: string } }
      pong:
        externalDocs: { url: socket.md }
        payload:
          type: object
          required: [type, time]
          properties: { type: { const: pong }, time: { type: string, format: date-time } }
      connection:
        externalDocs: { url: socket.md }
        payload:
          type: object
          required: [type, connection_id]
          properties: { type: { const: connection }, connection_id: { type: string } }
      agenda_advanced:
        externalDocs: { url: agenda.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: agenda_advanced }
            payload:
              type: object
              required: [current]
              properties: { current: { anyOf: [{ $ref: "#/components/schemas/AgendaCurrent" }, { type: "null" }] } }
      agenda_item_deleted:
        externalDocs: { url: agenda.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: agenda_item_deleted }
            payload: { type: object, required: [item_id], properties: { item_id: { type: string } } }
      agenda_item_moved:
        externalDocs: { url: agenda.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: agenda_item_moved }
            payload:
              type: object
              required: [item_id, position]
              properties: { item_id: { type: string }, position: { type: integer, minimum: 0 } }
      agenda_item_saved:
        externalDocs: { url: agenda.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: agenda_item_saved }, payload: { $ref: "#/components/schemas/Agenda" } }
      cue_changed:
        externalDocs: { url: agenda.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: cue_changed }
            payload:
              type: object
              required: [cue]
              properties: { cue: { anyOf: [{ $ref: "#/components/schemas/Cue" }, { type: "null" }] } }
      custom:
        externalDocs: { url: messages.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: custom }
            payload:
              type: object
              required: [name, sender_id, payload]
              properties: { name: { type: [string, "null"] }, sender_id: { type: string }, payload: {} }
      exercise_board:
        externalDocs: { url: exercises.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: exercise_board }, payload: { $ref: "#/components/schemas/ExerciseBoard" } }
      exercise_deleted:
        externalDocs: { url: exercises.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: exercise_deleted }, payload: { $ref: "#/components/schemas/ExerciseReference" } }
      exercise_ended:
        externalDocs: { url: exercises.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: exercise_ended }, payload: { $ref: "#/components/schemas/ExerciseSummary" } }
      exercise_extended:
        externalDocs: { url: exercises.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: exercise_extended }, payload: { $ref: "#/components/schemas/ExerciseSummary" } }
      exercise_revealed:
        externalDocs: { url: exercises.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: exercise_revealed }, payload: { $ref: "#/components/schemas/ExerciseSummary" } }
      exercise_saved:
        externalDocs: { url: exercises.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: exercise_saved }, payload: { $ref: "#/components/schemas/ExerciseSummary" } }
      exercise_staged:
        externalDocs: { url: exercises.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: exercise_staged }, payload: { $ref: "#/components/schemas/ExerciseStaged" } }
      exercise_started:
        externalDocs: { url: exercises.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: exercise_started }, payload: { $ref: "#/components/schemas/ExerciseSummary" } }
      exercise_unstaged:
        externalDocs: { url: exercises.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: exercise_unstaged }
            payload: { $ref: "#/components/schemas/ExerciseReference" }
      exercise_work_changed:
        externalDocs: { url: exercises.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: exercise_work_changed }
            payload: { $ref: "#/components/schemas/ExerciseOutline" }
      feedback_asked:
        externalDocs: { url: feedback.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: feedback_asked }
            payload: { type: object, required: [asking], properties: { asking: { type: boolean } } }
      feedback_given:
        externalDocs: { url: feedback.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: feedback_given }
            payload: { type: object, required: [count], properties: { count: { type: integer } } }
      help_cancelled:
        externalDocs: { url: help.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: help_cancelled }, payload: { $ref: "#/components/schemas/HelpReference" } }
      help_claimed:
        externalDocs: { url: help.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: help_claimed }
            payload:
              type: object
              required: [request_id, helper_id, helper_name, claimed_at]
              properties:
                request_id: { type: string }
                helper_id: { type: string }
                helper_name: { type: string }
                claimed_at: { type: string, format: date-time }
      help_cleared:
        externalDocs: { url: help.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: help_cleared }, payload: { type: object, properties: {} } }
      help_queue:
        externalDocs: { url: help.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: help_queue }, payload: { $ref: "#/components/schemas/HelpQueue" } }
      help_requested:
        externalDocs: { url: help.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: help_requested }, payload: { $ref: "#/components/schemas/HelpRequest" } }
      help_resolved:
        externalDocs: { url: help.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: help_resolved }, payload: { $ref: "#/components/schemas/HelpReference" } }
      help_returned:
        externalDocs: { url: help.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: help_returned }
            payload:
              type: object
              required: [request_id, reason]
              properties: { request_id: { type: string }, reason: { type: string } }
      join_code_changed:
        externalDocs: { url: workshops.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: join_code_changed }
            payload: { type: object, required: [join_code], properties: { join_code: { type: string } } }
      message:
        externalDocs: { url: messages.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: message }, payload: { $ref: "#/components/schemas/Message" } }
      message_deleted:
        externalDocs: { url: moderation.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: message_deleted }
            payload: { type: object, required: [message_id], properties: { message_id: { type: string } } }
      message_pinned:
        externalDocs: { url: moderation.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: message_pinned }, payload: { $ref: "#/components/schemas/Message" } }
      message_unpinned:
        externalDocs: { url: moderation.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: message_unpinned }
            payload: { type: object, required: [message_id], properties: { message_id: { type: string } } }
      mute_changed:
        externalDocs: { url: moderation.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: mute_changed }
            payload: { type: object, required: [muted], properties: { muted: { type: boolean } } }
      participant_left:
        externalDocs: { url: workshops.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: participant_left }
            payload: { type: object, required: [user_id], properties: { user_id: { type: string } } }
      participant_renamed:
        externalDocs: { url: accounts.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: participant_renamed }
            payload:
              type: object
              required: [user_id, name]
              properties: { user_id: { type: string }, name: { type: string } }
      person_erased:
        externalDocs: { url: accounts.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: person_erased }
            payload: { type: object, required: [user_id], properties: { user_id: { type: string } } }
      poll_answer_removed:
        externalDocs: { url: polls.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: poll_answer_removed }
            payload:
              type: object
              required: [poll_id, answer_id]
              properties: { poll_id: { type: string }, answer_id: { type: string } }
      poll_closed:
        externalDocs: { url: polls.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: poll_closed }, payload: { $ref: "#/components/schemas/Poll" } }
      poll_deleted:
        externalDocs: { url: polls.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: poll_deleted }
            payload: { type: object, required: [poll_id], properties: { poll_id: { type: string } } }
      poll_drafted:
        externalDocs: { url: polls.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: poll_drafted }, payload: { $ref: "#/components/schemas/Poll" } }
      poll_opened:
        externalDocs: { url: polls.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: poll_opened }, payload: { $ref: "#/components/schemas/Poll" } }
      poll_revealed:
        externalDocs: { url: polls.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: poll_revealed }, payload: { $ref: "#/components/schemas/Poll" } }
      poll_tally:
        externalDocs: { url: polls.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: poll_tally }
            payload:
              type: object
              required: [poll_id]
              properties:
                poll_id: { type: string }
                ballot_count: { type: integer }
                tally: { type: array, items: { type: integer } }
                correct_count: { type: integer }
                answers: { type: array, items: { $ref: "#/components/schemas/PollTextAnswer" } }
      poll_updated:
        externalDocs: { url: polls.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: poll_updated }, payload: { $ref: "#/components/schemas/Poll" } }
      question_approval_changed:
        externalDocs: { url: questions.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: question_approval_changed }
            payload: { type: object, required: [approval], properties: { approval: { type: boolean } } }
      question_filed:
        externalDocs: { url: questions.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: question_filed }
            payload:
              type: object
              required: [question_id, agenda_item_id]
              properties: { question_id: { type: string }, agenda_item_id: { type: string } }
      question_highlighted:
        externalDocs: { url: questions.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: question_highlighted }, payload: { $ref: "#/components/schemas/Question" } }
      question_mine:
        externalDocs: { url: questions.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: question_mine }, payload: { $ref: "#/components/schemas/QuestionReference" } }
      question_pending:
        externalDocs: { url: questions.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: question_pending }, payload: { $ref: "#/components/schemas/Question" } }
      question_reviewed:
        externalDocs: { url: questions.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: question_reviewed }
            payload:
              type: object
              required: [question_id, approved]
              properties: { question_id: { type: string }, approved: { type: boolean } }
      question_unhighlighted:
        externalDocs: { url: questions.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: question_unhighlighted }
            payload: { $ref: "#/components/schemas/QuestionReference" }
      question_updated:
        externalDocs: { url: questions.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: question_updated }
            payload:
              type: object
              required: [question_id, status, answer_count]
              properties:
                question_id: { type: string }
                status: { $ref: "#/components/schemas/QuestionStatus" }
                answer_count: { type: integer }
      question_votes:
        externalDocs: { url: questions.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: question_votes }
            payload:
              type: object
              required: [votes]
              properties: { votes: { type: object, additionalProperties: { type: integer } } }
      resource_added:
        externalDocs: { url: resources.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: resource_added }
            payload:
              anyOf: [{ $ref: "#/components/schemas/Resource" }, { $ref: "#/components/schemas/ErasedResource" }]
      resource_deleted:
        externalDocs: { url: resources.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: resource_deleted }, payload: { $ref: "#/components/schemas/ResourceReference" } }
      resource_released:
        externalDocs: { url: resources.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: resource_released }
            payload:
              anyOf: [{ $ref: "#/components/schemas/Resource" }, { $ref: "#/components/schemas/ErasedResource" }]
      resource_updated:
        externalDocs: { url: resources.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: resource_updated }
            payload:
              anyOf: [{ $ref: "#/components/schemas/Resource" }, { $ref: "#/components/schemas/ErasedResource" }]
      resource_withdrawn:
        externalDocs: { url: resources.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: resource_withdrawn }
            payload: { $ref: "#/components/schemas/ResourceReference" }
      role_changed:
        externalDocs: { url: workshops.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: role_changed }
            payload:
              type: object
              required: [user_id, role]
              properties: { user_id: { type: string }, role: { $ref: "#/components/schemas/Role" } }
      rules_changed:
        externalDocs: { url: moderation.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: rules_changed }, payload: { $ref: "#/components/schemas/ModerationRules" } }
      sanction_imposed:
        externalDocs: { url: moderation.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: sanction_imposed }
            payload: { $ref: "#/components/schemas/ModerationSanction" }
      sanction_lifted:
        externalDocs: { url: moderation.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: sanction_lifted }, payload: { $ref: "#/components/schemas/ModerationSanction" } }
      slide_changed:
        externalDocs: { url: slides.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: slide_changed }, payload: { $ref: "#/components/schemas/Slide" } }
      slide_stopped:
        externalDocs: { url: slides.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: slide_stopped }, payload: { type: object, properties: {} } }
      submission_commented:
        externalDocs: { url: exercises.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: submission_commented }
            payload:
              type: object
              required: [exercise_id, user_id, comment]
              properties:
                exercise_id: { type: string }
                user_id: { type: string }
                comment:
                  type: object
                  required: [id, revision, sender_id, sender_name, content, created_at]
                  properties:
                    id: { type: string }
                    revision: { type: integer }
                    sender_id: { type: string }
                    sender_name: { type: string }
                    content: { type: string }
                    created_at: { type: string, format: date-time }
      submission_hidden:
        externalDocs: { url: exercises.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: submission_hidden }, payload: { type: object, properties: {} } }
      submission_shown:
        externalDocs: { url: exercises.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: submission_shown }, payload: { $ref: "#/components/schemas/ExerciseShown" } }
      tags_changed:
        externalDocs: { url: messages.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: tags_changed }
            payload:
              type: object
              required: [user_id, tags]
              properties: { user_id: { type: string }, tags: { type: array, items: { type: string } } }
      team_assigned:
        externalDocs: { url: teams.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: team_assigned }
            payload:
              type: object
              required: [team_id, user_ids]
              properties: { team_id: { type: [string, "null"] }, user_ids: { type: array, items: { type: string } } }
      team_deleted:
        externalDocs: { url: teams.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: team_deleted }
            payload: { type: object, required: [team_id], properties: { team_id: { type: string } } }
      team_updated:
        externalDocs: { url: teams.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: team_updated }, payload: { $ref: "#/components/schemas/Team" } }
      teams_added:
        externalDocs: { url: teams.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: teams_added }, payload: { $ref: "#/components/schemas/Teams" } }
      teams_configured:
        externalDocs: { url: teams.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: teams_configured }
            payload:
              type: object
              required: [formed, placement, size]
              properties:
                formed: { type: boolean }
                placement: { $ref: "#/components/schemas/TeamPlacement" }
                size: { type: [integer, "null"] }
      teams_filled:
        externalDocs: { url: teams.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: teams_filled }
            payload: { type: object, required: [placed], properties: { placed: { type: integer } } }
      teams_notice:
        externalDocs: { url: teams.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: teams_notice }, payload: { $ref: "#/components/schemas/Message" } }
      teams_notice_removed:
        externalDocs: { url: teams.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: teams_notice_removed }, payload: { type: object, properties: {} } }
      teams_opened:
        externalDocs: { url: teams.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: teams_opened }, payload: { type: object, properties: {} } }
      teams_recalled:
        externalDocs: { url: teams.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: teams_recalled }, payload: { type: object, properties: {} } }
      teams_replaced:
        externalDocs: { url: teams.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: teams_replaced }, payload: { $ref: "#/components/schemas/Teams" } }
      terminal_changed:
        externalDocs: { url: terminal.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: terminal_changed }
            payload:
              type: object
              required: [connected, paused]
              properties: { connected: { type: boolean }, paused: { type: boolean } }
      workshop_cancelled:
        externalDocs: { url: workshops.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: workshop_cancelled }, payload: { $ref: "#/components/schemas/StatusChange" } }
      workshop_ended:
        externalDocs: { url: workshops.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: workshop_ended }, payload: { $ref: "#/components/schemas/StatusChange" } }
      workshop_paused:
        externalDocs: { url: workshops.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: workshop_paused }, payload: { $ref: "#/components/schemas/StatusChange" } }
      workshop_resumed:
        externalDocs: { url: workshops.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: workshop_resumed }, payload: { $ref: "#/components/schemas/StatusChange" } }
      workshop_started:
        externalDocs: { url: workshops.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties: { type: { const: workshop_started }, payload: { $ref: "#/components/schemas/StatusChange" } }
      workshop_updated:
        externalDocs: { url: workshops.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Event" }]
          properties:
            type: { const: workshop_updated }
            payload:
              type: object
              required: [title, description, start_time, end_time, time_zone, max_participants, stream_url, access]
              properties:
                title: { type: string, maxLength: 200 }
                description: { type: string, maxLength: 10000 }
                start_time: { type: string, format: date-time }
                end_time: { type: string, format: date-time }
                time_zone: { type: string }
                max_participants: { type: integer, minimum: 1, maximum: 100000 }
                stream_url: { type: [string, "null"], maxLength: 2000 }
                access: { $ref: "#/components/schemas/Access" }
      presence:
        externalDocs: { url: socket.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Signal" }]
          properties: { type: { const: presence }, payload: { $ref: "#/components/schemas/Presence" } }
      user_joined:
        externalDocs: { url: socket.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Signal" }]
          properties: { type: { const: user_joined }, payload: { $ref: "#/components/schemas/Presence" } }
      user_left:
        externalDocs: { url: socket.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Signal" }]
          properties: { type: { const: user_left }, payload: { $ref: "#/components/schemas/Presence" } }
      reactions:
        externalDocs: { url: reactions.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Signal" }]
          properties:
            type: { const: reactions }
            payload:
              type: object
              required: [counts]
              properties: { counts: { type: object, additionalProperties: { type: integer } } }
      pace:
        externalDocs: { url: reactions.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Signal" }]
          properties:
            type: { const: pace }
            payload:
              type: object
              required: [counts]
              properties: { counts: { type: object, additionalProperties: { type: integer } } }
      slide_pointer:
        externalDocs: { url: slides.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Signal" }]
          properties:
            type: { const: slide_pointer }
            payload:
              type: object
              required: [resource_id, page, x, "y"]
              properties:
                resource_id: { type: string }
                page: { type: integer }
                x: { type: [number, "null"] }
                "y": { type: [number, "null"] }
      notice:
        externalDocs: { url: messages.md }
        payload:
          allOf: [{ $ref: "#/components/schemas/Signal" }]
          properties:
            type: { const: notice }
            payload: { type: object, required: [content], properties: { content: { type: string } } }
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
    Access: { type: string, enum: [open, account, invitation] }
    Agenda:
      type: object
      required: [id, title, minutes, cue]
      properties:
        id: { type: string }
        title: { type: string }
        minutes: { type: [integer, "null"] }
        cue: { anyOf: [{ $ref: "#/components/schemas/CueKind" }, { type: "null" }] }
    AgendaCurrent:
      type: object
      required: [item_id, since]
      properties: { item_id: { type: string }, since: { type: string, format: date-time } }
    Cue:
      type: object
      required: [kind, note, ends_at]
      properties:
        kind: { $ref: "#/components/schemas/CueKind" }
        note: { type: string }
        ends_at: { type: [string, "null"], format: date-time }
    CueKind: { type: string, enum: [watch, type_along, exercise, break] }
    ErasedResource:
      type: object
      required: [id, revision, erased]
      properties: { id: { type: string }, revision: { type: integer }, erased: { const: true } }
    ExerciseBoard:
      type: object
      required: [exercise_id, counts]
      properties:
        exercise_id: { type: string }
        counts:
          type: object
          required: [done, stuck, working, silent, submitted]
          properties:
            done: { type: integer }
            stuck: { type: integer }
            working: { type: integer }
            silent: { type: integer }
            submitted: { type: integer }
    ExerciseOutline:
      type: object
      required: [exercise_id, status, revision, comment_count]
      properties:
        exercise_id: { type: string }
        status: { $ref: "#/components/schemas/ExerciseStanding" }
        revision: { type: integer }
        comment_count: { type: integer }
    ExerciseReference: { type: object, required: [exercise_id], properties: { exercise_id: { type: string } } }
    ExerciseShown:
      type: object
      required: [content, code, author_name]
      properties: { content: { type: string }, code: { type: boolean }, author_name: { type: [string, "null"] } }
    ExerciseStaged:
      type: object
      required: [exercise_id, text]
      properties:
        exercise_id: { type: string }
        text:
          type: object
          required: [instructions, starter_code, language, hints, solution]
          properties:
            instructions: { type: string }
            starter_code: { type: string }
            language: { type: string }
            hints: { type: array, items: { type: string } }
            solution: { type: [string, "null"] }
    ExerciseStanding: { type: string, enum: [working, done, stuck, silent] }
    ExerciseSummary:
      type: object
      required: [id, seq, version, title, minutes, status, deadline, has_solution, revealed]
      properties:
        id: { type: string }
        seq: { type: integer }
        version: { type: integer }
        title: { type: string }
        minutes: { type: [integer, "null"] }
        status: { type: string, enum: [draft, running, ended] }
        deadline: { type: [string, "null"], format: date-time }
        has_solution: { type: boolean }
        revealed: { type: boolean }
    HelpQueue:
      type: object
      required: [waiting]
      properties: { waiting: { type: array, items: { type: array, items: { type: integer } } } }
    HelpReference: { type: object, required: [request_id], properties: { request_id: { type: string } } }
    HelpRequest:
      type: object
      required:
        - id
        - ticket
        - status
        - user_id
        - name
        - team_id
        - team_name
        - excerpt
        - helper_id
        - helper_name
        - requested_at
        - claimed_at
        - closed_at
      properties:
        id: { type: string }
        ticket: { type: integer }
        status: { type: string, enum: [waiting, claimed, resolved, cancelled] }
        user_id: { type: string }
        name: { type: string }
        team_id: { type: [string, "null"] }
        team_name: { type: [string, "null"] }
        excerpt: { type: string }
        content: { type: string }
        helper_id: { type: [string, "null"] }
        helper_name: { type: [string, "null"] }
        requested_at: { type: string, format: date-time }
        claimed_at: { type: [string, "null"], format: date-time }
        closed_at: { type: [string, "null"], format: date-time }
    Message:
      type: object
      required: [id, type, channel, seq, sender_id, sender_name, sender_role, content, deleted, created_at]
      properties:
        id: { type: string }
        type: { type: string }
        channel: { type: string }
        audience: { $ref: "#/components/schemas/MessageAudience" }
        seq: { type: integer }
        sender_id: { type: [string, "null"] }
        sender_name: { type: string }
        sender_role: { anyOf: [{ $ref: "#/components/schemas/Role" }, { type: "null" }] }
        content: { type: string }
        deleted: { type: boolean }
        created_at: { type: string, format: date-time }
    MessageAudience:
      type: object
      required: [roles, tag]
      properties:
        roles: { type: array, items: { $ref: "#/components/schemas/Role" } }
        tag: { type: [string, "null"] }
    ModerationRules:
      type: object
      required: [slow_mode_seconds, locked]
      properties: { slow_mode_seconds: { type: integer }, locked: { type: boolean } }
    ModerationSanction:
      type: object
      required: [kind, user_id, name, message_id]
      properties:
        kind: { type: string }
        user_id: { type: [string, "null"] }
        name: { type: [string, "null"] }
        message_id: { type: [string, "null"] }
    Poll:
      type: object
      required: [id, seq, question, kind, options, anonymous, results, status, on_stage, quiz, revealed]
      properties:
        id: { type: string }
        seq: { type: integer }
        question: { type: string }
        kind: { $ref: "#/components/schemas/PollKind" }
        options: { type: array, items: { type: string } }
        anonymous: { type: boolean }
        results: { $ref: "#/components/schemas/PollResults" }
        status: { type: string, enum: [draft, open, closed] }
        on_stage: { type: boolean }
        opened_at: { type: string, format: date-time }
        quiz: { type: boolean }
        revealed: { type: boolean }
        correct: { type: array, items: { type: integer } }
        ballot_count: { type: integer }
        tally: { type: array, items: { type: integer } }
        correct_count: { type: integer }
        answers: { type: array, items: { $ref: "#/components/schemas/PollTextAnswer" } }
    PollKind: { type: string, enum: [single, multiple, rating, text] }
    PollResults: { type: string, enum: [live, hidden] }
    PollTextAnswer: { type: object, required: [id, text], properties: { id: { type: string }, text: { type: string } } }
    Presence:
      type: object
      required: [users, count]
      properties:
        users:
          type: array
          items:
            type: object
            required: [user_id, name, role]
            properties:
              user_id: { type: string }
              name: { type: string }
              role: { $ref: "#/components/schemas/Role" }
        count: { type: integer }
    Question:
      type: object
      required:
        - id
        - type
        - channel
        - seq
        - sender_id
        - sender_name
        - sender_role
        - content
        - deleted
        - created_at
        - status
        - votes
        - answer_count
        - agenda_item_id
      properties:
        id: { type: string }
        type: { type: string }
        channel: { type: string }
        audience: { $ref: "#/components/schemas/MessageAudience" }
        seq: { type: integer }
        sender_id: { type: [string, "null"] }
        sender_name: { type: string }
        sender_role: { anyOf: [{ $ref: "#/components/schemas/Role" }, { type: "null" }] }
        content: { type: string }
        deleted: { type: boolean }
        created_at: { type: string, format: date-time }
        status: { $ref: "#/components/schemas/QuestionStatus" }
        votes: { type: integer }
        answer_count: { type: integer }
        agenda_item_id: { type: [string, "null"] }
    QuestionReference: { type: object, required: [question_id], properties: { question_id: { type: string } } }
    QuestionStatus: { type: string, enum: [pending, open, answered, deleted] }
    Resource:
      type: object
      required:
        - id
        - position
        - revision
        - kind
        - title
        - language
        - content
        - url
        - file_id
        - file_name
        - size
        - pages
        - released_at
      properties:
        id: { type: string }
        position: { type: integer }
        revision: { type: integer }
        kind: { $ref: "#/components/schemas/ResourceKind" }
        title: { type: string }
        language: { type: [string, "null"] }
        content: { type: [string, "null"] }
        url: { type: [string, "null"] }
        file_id: { type: [string, "null"] }
        file_name: { type: [string, "null"] }
        size: { type: [integer, "null"] }
        pages: { type: [integer, "null"] }
        released_at: { type: [string, "null"], format: date-time }
    ResourceKind: { type: string, enum: [snippet, link, file, pdf, markdown] }
    ResourceReference: { type: object, required: [resource_id], properties: { resource_id: { type: string } } }
    Role: { type: string, enum: [instructor, moderator, attendee] }
    Slide:
      type: object
      required: [resource_id, page]
      properties: { resource_id: { type: string }, page: { type: integer } }
    StatusChange:
      type: object
      required: [status, ended_at]
      properties:
        status: { $ref: "#/components/schemas/WorkshopStatus" }
        ended_at: { type: [string, "null"], format: date-time }
    Team:
      type: object
      required: [id, number, name, call_url, member_count]
      properties:
        id: { type: string }
        number: { type: integer }
        name: { type: string }
        call_url: { type: [string, "null"] }
        member_count: { type: integer }
    TeamPlacement: { type: string, enum: [automatic, choice, manual] }
    Teams:
      type: object
      required: [teams]
      properties: { teams: { type: array, items: { $ref: "#/components/schemas/Team" } } }
    WorkshopStatus: { type: string, enum: [scheduled, live, paused, completed, cancelled] }
