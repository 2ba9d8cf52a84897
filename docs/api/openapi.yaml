---
components:
  responses:
    Problem:
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
      description: The request was refused
  schemas:
    Account:
      properties:
        admin:
          type: boolean
        created_at:
          $ref: "#/components/schemas/Instant"
        disabled:
          type: boolean
        email:
          type:
          - string
          - "null"
        id:
          $ref: "#/components/schemas/UUID"
        name:
          type: string
        sso:
          type: boolean
      required:
      - admin
      - created_at
      - disabled
      - email
      - id
      - name
      - sso
      type: object
    AccountDeletion:
      properties:
        password:
          type: string
      type: object
    AccountPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/Account"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    Ack:
      properties:
        id:
          type: string
        result:
          $ref: "#/components/schemas/AnyObject"
        seq:
          format: int64
          type: integer
        type:
          type: string
      required:
      - result
      - seq
      - type
      type: object
    AnyObject:
      type: object
    ApiToken:
      properties:
        created_at:
          $ref: "#/components/schemas/Instant"
        expires_at:
          $ref: "#/components/schemas/Instant"
        id:
          $ref: "#/components/schemas/UUID"
        name:
          type: string
        token:
          type: string
        used_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
          type:
          - string
          - "null"
      required:
      - created_at
      - expires_at
      - id
      - name
      - used_at
      type: object
    ApiTokenPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/ApiToken"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    CancelledRow:
      properties:
        email:
          type: string
        mark:
          type: string
        row:
          format: int32
          type: integer
      required:
      - email
      - mark
      - row
      type: object
    Conversation:
      properties:
        latest:
          $ref: "#/components/schemas/Message"
        name:
          type: string
        user_id:
          $ref: "#/components/schemas/UUID"
      required:
      - latest
      - name
      - user_id
      type: object
    ConversationPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/Conversation"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    DeadLetter:
      properties:
        attempts:
          format: int32
          type: integer
        created_at:
          $ref: "#/components/schemas/Instant"
        error:
          type: string
        failed_at:
          $ref: "#/components/schemas/Instant"
        id:
          $ref: "#/components/schemas/UUID"
        kind:
          type: string
        workshop_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
      required:
      - attempts
      - created_at
      - error
      - failed_at
      - id
      - kind
      - workshop_id
      type: object
    DeadLetterPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/DeadLetter"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    DeviceToken:
      properties:
        same_person:
          description: "False signs out the guest that the caller is, if the request\
            \ succeeds, and leaves their seats behind."
          type: boolean
        token:
          type: string
      required:
      - token
      type: object
    EventPage:
      properties:
        items:
          items: {}
          type: array
        next_cursor:
          type:
          - string
          - "null"
        seq:
          format: int64
          type: integer
      required:
      - items
      - next_cursor
      - seq
      type: object
    Exercise:
      properties:
        deadline:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
          type:
          - string
          - "null"
        edit_version:
          type: string
        has_solution:
          type: boolean
        id:
          $ref: "#/components/schemas/UUID"
        minutes:
          format: int32
          type:
          - integer
          - "null"
        revealed:
          type: boolean
        seq:
          format: int64
          type: integer
        status:
          $ref: "#/components/schemas/ExerciseStatus"
        text:
          $ref: "#/components/schemas/ExerciseText"
        title:
          type: string
        version:
          format: int32
          type: integer
      required:
      - deadline
      - has_solution
      - id
      - minutes
      - revealed
      - seq
      - status
      - text
      - title
      - version
      type: object
    ExerciseCounts:
      properties:
        done:
          format: int32
          type: integer
        silent:
          format: int32
          type: integer
        stuck:
          format: int32
          type: integer
        submitted:
          format: int32
          type: integer
        working:
          format: int32
          type: integer
      required:
      - done
      - silent
      - stuck
      - submitted
      - working
      type: object
    ExercisePage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/Exercise"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    ExercisePerson:
      properties:
        comment_count:
          format: int32
          type: integer
        left_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
          type:
          - string
          - "null"
        name:
          type: string
        online:
          type: boolean
        preview:
          type:
          - string
          - "null"
        role:
          $ref: "#/components/schemas/Role"
        status:
          $ref: "#/components/schemas/WorkStatus"
        status_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
          type:
          - string
          - "null"
        team_name:
          type:
          - string
          - "null"
        user_id:
          $ref: "#/components/schemas/UUID"
      required:
      - comment_count
      - left_at
      - name
      - online
      - preview
      - role
      - status
      - status_at
      - team_name
      - user_id
      type: object
    ExercisePersonPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/ExercisePerson"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    ExerciseStatus:
      enum:
      - draft
      - running
      - ended
      type: string
    ExerciseSubmission:
      properties:
        code:
          type: boolean
        content:
          type: string
        revision:
          format: int32
          type: integer
        submitted_at:
          $ref: "#/components/schemas/Instant"
      required:
      - code
      - content
      - revision
      - submitted_at
      type: object
    ExerciseSummary:
      properties:
        deadline:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
          type:
          - string
          - "null"
        has_solution:
          type: boolean
        id:
          $ref: "#/components/schemas/UUID"
        minutes:
          format: int32
          type:
          - integer
          - "null"
        revealed:
          type: boolean
        seq:
          format: int64
          type: integer
        status:
          $ref: "#/components/schemas/ExerciseStatus"
        title:
          type: string
        version:
          format: int32
          type: integer
      required:
      - deadline
      - has_solution
      - id
      - minutes
      - revealed
      - seq
      - status
      - title
      - version
      type: object
    ExerciseTeam:
      properties:
        counts:
          $ref: "#/components/schemas/ExerciseCounts"
        name:
          type:
          - string
          - "null"
        team_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
      required:
      - counts
      - name
      - team_id
      type: object
    ExerciseTeamPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/ExerciseTeam"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    ExerciseText:
      properties:
        hints:
          items:
            type: string
          type: array
        instructions:
          type: string
        language:
          type: string
        solution:
          type:
          - string
          - "null"
        starter_code:
          type: string
      required:
      - hints
      - instructions
      - language
      - solution
      - starter_code
      type: object
    ExerciseWork:
      properties:
        comments:
          items:
            $ref: "#/components/schemas/SubmissionComment"
          type: array
        shown:
          type: boolean
        status:
          $ref: "#/components/schemas/WorkStatus"
        submission:
          anyOf:
          - $ref: "#/components/schemas/ExerciseSubmission"
          - type: "null"
      required:
      - comments
      - shown
      - status
      - submission
      type: object
    FeedbackCard:
      properties:
        did_not_work:
          type:
          - string
          - "null"
        hour:
          $ref: "#/components/schemas/Instant"
        id:
          $ref: "#/components/schemas/UUID"
        worked:
          type:
          - string
          - "null"
      required:
      - did_not_work
      - hour
      - id
      - worked
      type: object
    FeedbackCardPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/FeedbackCard"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    FileUsage:
      properties:
        max_file_bytes:
          format: int64
          type: integer
        quota_bytes:
          format: int64
          type: integer
        used_bytes:
          format: int64
          type: integer
      required:
      - max_file_bytes
      - quota_bytes
      - used_bytes
      type: object
    GuestJoin:
      properties:
        join_code:
          type: string
        name:
          type: string
        same_person:
          description: "False signs out the guest that the caller is, if the request\
            \ succeeds, and leaves their seats behind."
          type: boolean
      required:
      - join_code
      - name
      type: object
    GuestSignedIn:
      properties:
        token:
          type: string
        user:
          $ref: "#/components/schemas/User"
        workshop_id:
          $ref: "#/components/schemas/UUID"
      required:
      - token
      - user
      - workshop_id
      type: object
    HandOver:
      properties:
        user_id:
          type: string
      required:
      - user_id
      type: object
    HelpRequest:
      properties:
        claimed_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
          type:
          - string
          - "null"
        closed_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
          type:
          - string
          - "null"
        content:
          type: string
        excerpt:
          type: string
        helper_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
        helper_name:
          type:
          - string
          - "null"
        id:
          $ref: "#/components/schemas/UUID"
        name:
          type: string
        requested_at:
          $ref: "#/components/schemas/Instant"
        status:
          $ref: "#/components/schemas/HelpStatus"
        team_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
        team_name:
          type:
          - string
          - "null"
        ticket:
          format: int64
          type: integer
        user_id:
          $ref: "#/components/schemas/UUID"
      required:
      - claimed_at
      - closed_at
      - excerpt
      - helper_id
      - helper_name
      - id
      - name
      - requested_at
      - status
      - team_id
      - team_name
      - ticket
      - user_id
      type: object
    HelpRequestPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/HelpRequest"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    HelpStatus:
      enum:
      - waiting
      - claimed
      - resolved
      - cancelled
      type: string
    Instant:
      examples:
      - 2022-03-10T16:15:50Z
      format: date-time
      type: string
    Invitation:
      properties:
        created_at:
          $ref: "#/components/schemas/Instant"
        expires_at:
          $ref: "#/components/schemas/Instant"
        id:
          $ref: "#/components/schemas/UUID"
        note:
          type: string
        uses_left:
          format: int32
          type: integer
      required:
      - created_at
      - expires_at
      - id
      - note
      - uses_left
      type: object
    InvitationPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/Invitation"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    JoinCode:
      properties:
        join_code:
          type: string
      required:
      - join_code
      type: object
    JoinObstacle:
      enum:
      - over
      - banned
      - locked
      - full
      type: string
    JsonObject:
      type: object
    LinkCheck:
      properties:
        kind:
          $ref: "#/components/schemas/LinkKind"
        token:
          type: string
      required:
      - kind
      - token
      type: object
    LinkKind:
      enum:
      - invitation
      - reset
      - device
      type: string
    Login:
      properties:
        email:
          type: string
        password:
          type: string
        same_person:
          description: "False signs out the guest that the caller is, if the request\
            \ succeeds, and leaves their seats behind."
          type: boolean
      required:
      - email
      - password
      type: object
    Message:
      properties:
        audience:
          $ref: "#/components/schemas/MessageAudience"
        channel:
          type: string
        content:
          type: string
        created_at:
          $ref: "#/components/schemas/Instant"
        deleted:
          type: boolean
        id:
          $ref: "#/components/schemas/UUID"
        sender_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
        sender_name:
          type: string
        sender_role:
          anyOf:
          - $ref: "#/components/schemas/Role"
          - type: "null"
        seq:
          format: int64
          type: integer
        type:
          type: string
      required:
      - channel
      - content
      - created_at
      - deleted
      - id
      - sender_id
      - sender_name
      - sender_role
      - seq
      - type
      type: object
    MessageAudience:
      properties:
        roles:
          items:
            $ref: "#/components/schemas/Role"
          type: array
          uniqueItems: true
        tag:
          type:
          - string
          - "null"
      required:
      - roles
      - tag
      type: object
    MessagePage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/Message"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    ModerationEntry:
      properties:
        action:
          type: string
        actor_id:
          $ref: "#/components/schemas/UUID"
        actor_name:
          type: string
        created_at:
          $ref: "#/components/schemas/Instant"
        detail:
          type:
          - string
          - "null"
        id:
          type: string
        message_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
        name:
          type:
          - string
          - "null"
        user_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
      required:
      - action
      - actor_id
      - actor_name
      - created_at
      - detail
      - id
      - message_id
      - name
      - user_id
      type: object
    ModerationEntryPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/ModerationEntry"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    NewApiToken:
      properties:
        days:
          default: 90
          format: int32
          maximum: 365
          minimum: 1
          type: integer
        name:
          type: string
      required:
      - name
      type: object
    NewInvitation:
      properties:
        days:
          default: 7
          format: int32
          maximum: 365
          minimum: 1
          type: integer
        note:
          type: string
        uses:
          default: 1
          format: int32
          maximum: 100000
          minimum: 1
          type: integer
      type: object
    NewName:
      properties:
        name:
          type: string
      required:
      - name
      type: object
    NewPassword:
      properties:
        current_password:
          type: string
        new_password:
          type: string
      required:
      - current_password
      - new_password
      type: object
    Notice:
      properties:
        content:
          type: string
      required:
      - content
      type: object
    OneTimeLink:
      properties:
        expires_at:
          $ref: "#/components/schemas/Instant"
        id:
          $ref: "#/components/schemas/UUID"
        token:
          type: string
        url:
          type: string
      required:
      - expires_at
      - id
      - token
      - url
      type: object
    OrphanedWorkshop:
      properties:
        attendees:
          format: int32
          type: integer
        id:
          $ref: "#/components/schemas/UUID"
        start_time:
          $ref: "#/components/schemas/Instant"
        status:
          $ref: "#/components/schemas/WorkshopStatus"
        title:
          type: string
      required:
      - attendees
      - id
      - start_time
      - status
      - title
      type: object
    OrphanedWorkshopPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/OrphanedWorkshop"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    OwnBallot:
      properties:
        options:
          items:
            format: int32
            type: integer
          type: array
        poll_id:
          $ref: "#/components/schemas/UUID"
        removed:
          type: boolean
        text:
          type:
          - string
          - "null"
      required:
      - options
      - poll_id
      - removed
      - text
      type: object
    OwnBallots:
      properties:
        ballots:
          items:
            $ref: "#/components/schemas/OwnBallot"
          type: array
      required:
      - ballots
      type: object
    OwnQuestions:
      properties:
        asked:
          items:
            format: uuid
            pattern: "[a-fA-F0-9]{8}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{12}"
            type: string
          type: array
        upvoted:
          items:
            format: uuid
            pattern: "[a-fA-F0-9]{8}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{12}"
            type: string
          type: array
      required:
      - asked
      - upvoted
      type: object
    OwnSeat:
      properties:
        merged:
          type: boolean
        standing:
          $ref: "#/components/schemas/SeatStanding"
      required:
      - merged
      - standing
      type: object
    Participant:
      properties:
        edit_version:
          type: string
        id:
          $ref: "#/components/schemas/UUID"
        joined_at:
          $ref: "#/components/schemas/Instant"
        left_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
          type:
          - string
          - "null"
        name:
          type: string
        online:
          type: boolean
        role:
          $ref: "#/components/schemas/Role"
        tags:
          items:
            type: string
          type: array
        user_id:
          $ref: "#/components/schemas/UUID"
      required:
      - id
      - joined_at
      - left_at
      - name
      - online
      - role
      - tags
      - user_id
      type: object
    ParticipantPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/Participant"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    PasswordReset:
      properties:
        password:
          type: string
        same_person:
          description: "False signs out the guest that the caller is, if the request\
            \ succeeds, and leaves their seats behind."
          type: boolean
        token:
          type: string
      required:
      - token
      - password
      type: object
    PersonalLink:
      properties:
        name:
          type: string
        same_person:
          type: boolean
        token:
          type: string
      required:
      - token
      type: object
    PersonalLinkClaimed:
      properties:
        token:
          type: string
        user:
          $ref: "#/components/schemas/User"
        workshop_id:
          $ref: "#/components/schemas/UUID"
      required:
      - user
      - workshop_id
      type: object
    PersonalLinkPreview:
      properties:
        name:
          type:
          - string
          - "null"
        same_person:
          type: boolean
        used:
          type: boolean
        workshop:
          $ref: "#/components/schemas/WorkshopPreview"
      required:
      - name
      - same_person
      - used
      - workshop
      type: object
    Poll:
      properties:
        anonymous:
          type: boolean
        answers:
          items:
            $ref: "#/components/schemas/PollAnswer"
          type: array
        ballot_count:
          format: int32
          type: integer
        correct:
          items:
            format: int32
            type: integer
          type: array
        correct_count:
          format: int32
          type: integer
        edit_version:
          type: string
        id:
          $ref: "#/components/schemas/UUID"
        kind:
          $ref: "#/components/schemas/PollKind"
        on_stage:
          type: boolean
        opened_at:
          $ref: "#/components/schemas/Instant"
        options:
          items:
            type: string
          type: array
        question:
          type: string
        quiz:
          type: boolean
        results:
          $ref: "#/components/schemas/PollResults"
        revealed:
          type: boolean
        seq:
          format: int64
          type: integer
        status:
          $ref: "#/components/schemas/PollStatus"
        tally:
          items:
            format: int32
            type: integer
          type: array
        written_results:
          $ref: "#/components/schemas/PollResults"
      required:
      - anonymous
      - id
      - kind
      - on_stage
      - options
      - question
      - quiz
      - results
      - revealed
      - seq
      - status
      type: object
    PollAnswer:
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        text:
          type: string
      required:
      - id
      - text
      type: object
    PollAnswerPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/PollAnswer"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    PollKind:
      enum:
      - single
      - multiple
      - rating
      - text
      type: string
    PollPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/Poll"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    PollResults:
      enum:
      - live
      - hidden
      type: string
    PollStatus:
      enum:
      - draft
      - open
      - closed
      type: string
    PollVoter:
      properties:
        correct:
          type:
          - boolean
          - "null"
        id:
          $ref: "#/components/schemas/UUID"
        name:
          type: string
        options:
          items:
            format: int32
            type: integer
          type: array
        text:
          type:
          - string
          - "null"
        user_id:
          $ref: "#/components/schemas/UUID"
      required:
      - correct
      - id
      - name
      - options
      - text
      - user_id
      type: object
    PollWithVoters:
      properties:
        anonymous:
          type: boolean
        answers:
          items:
            $ref: "#/components/schemas/PollAnswer"
          type: array
        ballot_count:
          format: int32
          type: integer
        correct:
          items:
            format: int32
            type: integer
          type: array
        correct_count:
          format: int32
          type: integer
        edit_version:
          type: string
        id:
          $ref: "#/components/schemas/UUID"
        kind:
          $ref: "#/components/schemas/PollKind"
        next_cursor:
          type:
          - string
          - "null"
        on_stage:
          type: boolean
        opened_at:
          $ref: "#/components/schemas/Instant"
        options:
          items:
            type: string
          type: array
        question:
          type: string
        quiz:
          type: boolean
        results:
          $ref: "#/components/schemas/PollResults"
        revealed:
          type: boolean
        seq:
          format: int64
          type: integer
        status:
          $ref: "#/components/schemas/PollStatus"
        tally:
          items:
            format: int32
            type: integer
          type: array
        voters:
          items:
            $ref: "#/components/schemas/PollVoter"
          type: array
        written_results:
          $ref: "#/components/schemas/PollResults"
      required:
      - anonymous
      - id
      - kind
      - next_cursor
      - on_stage
      - options
      - question
      - quiz
      - results
      - revealed
      - seq
      - status
      type: object
    Problem:
      properties:
        code:
          description: Stable; for programs
          type: string
        detail:
          description: For people
          type: string
        errors:
          items:
            properties:
              field:
                type: string
              message:
                type: string
              params:
                type: object
              reason:
                type: string
            type: object
          type: array
        params:
          description: The values in the reason's text
          type: object
        reason:
          description: "Stable, and finer than the code. asyncapi.yaml lists them\
            \ under Reason."
          type: string
        retry_after_ms:
          type: integer
        retryable:
          type: boolean
        status:
          type: integer
        title:
          type: string
        type:
          type: string
      required:
      - type
      - title
      - status
      - code
      - detail
      - retryable
      type: object
    Question:
      properties:
        agenda_item_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
        answer_count:
          format: int32
          type: integer
        audience:
          $ref: "#/components/schemas/MessageAudience"
        channel:
          type: string
        content:
          type: string
        created_at:
          $ref: "#/components/schemas/Instant"
        deleted:
          type: boolean
        id:
          $ref: "#/components/schemas/UUID"
        sender_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
        sender_name:
          type: string
        sender_role:
          anyOf:
          - $ref: "#/components/schemas/Role"
          - type: "null"
        seq:
          format: int64
          type: integer
        status:
          $ref: "#/components/schemas/QuestionStatus"
        type:
          type: string
        votes:
          format: int32
          type: integer
      required:
      - agenda_item_id
      - answer_count
      - channel
      - content
      - created_at
      - deleted
      - id
      - sender_id
      - sender_name
      - sender_role
      - seq
      - status
      - type
      - votes
      type: object
    QuestionPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/Question"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    QuestionStatus:
      enum:
      - pending
      - open
      - answered
      - deleted
      type: string
    Registration:
      properties:
        email:
          type: string
        invitation:
          type: string
        name:
          type: string
        password:
          type: string
        same_person:
          description: "False signs out the guest that the caller is, if the request\
            \ succeeds, and leaves their seats behind."
          type: boolean
      required:
      - email
      - password
      - name
      type: object
    RejectedRow:
      properties:
        reason:
          type: string
        row:
          format: int32
          type: integer
      required:
      - reason
      - row
      type: object
    Report:
      properties:
        attendance:
          $ref: "#/components/schemas/ReportAttendance"
        exercises:
          items:
            $ref: "#/components/schemas/ReportExercise"
          type: array
        help:
          $ref: "#/components/schemas/ReportHelp"
        questions:
          $ref: "#/components/schemas/ReportQuestions"
      required:
      - attendance
      - exercises
      - help
      - questions
      type: object
    ReportAttendance:
      properties:
        median_seconds:
          format: int64
          type:
          - integer
          - "null"
        present:
          format: int32
          type: integer
        registered:
          format: int32
          type: integer
        timeline:
          items:
            $ref: "#/components/schemas/ReportMoment"
          type: array
      required:
      - median_seconds
      - present
      - registered
      - timeline
      type: object
    ReportExercise:
      properties:
        done:
          format: int32
          type: integer
        ever_stuck:
          format: int32
          type: integer
        id:
          $ref: "#/components/schemas/UUID"
        median_seconds_to_done:
          format: int64
          type:
          - integer
          - "null"
        median_seconds_to_stuck:
          format: int64
          type:
          - integer
          - "null"
        silent:
          format: int32
          type: integer
        stuck:
          format: int32
          type: integer
        title:
          type: string
        working:
          format: int32
          type: integer
      required:
      - done
      - ever_stuck
      - id
      - median_seconds_to_done
      - median_seconds_to_stuck
      - silent
      - stuck
      - title
      - working
      type: object
    ReportHelp:
      properties:
        longest_wait_seconds:
          format: int64
          type:
          - integer
          - "null"
        median_wait_seconds:
          format: int64
          type:
          - integer
          - "null"
        requests:
          format: int32
          type: integer
        unclaimed:
          format: int32
          type: integer
        waits:
          items:
            $ref: "#/components/schemas/ReportWaits"
          type: array
      required:
      - longest_wait_seconds
      - median_wait_seconds
      - requests
      - unclaimed
      - waits
      type: object
    ReportMoment:
      properties:
        at:
          $ref: "#/components/schemas/Instant"
        online:
          format: int32
          type: integer
      required:
      - at
      - online
      type: object
    ReportQuestion:
      properties:
        content:
          type: string
        id:
          $ref: "#/components/schemas/UUID"
        votes:
          format: int32
          type: integer
      required:
      - content
      - id
      - votes
      type: object
    ReportQuestions:
      properties:
        asked:
          format: int32
          type: integer
        by_agenda_item:
          items:
            $ref: "#/components/schemas/ReportTopic"
          type: array
        pending_count:
          format: int32
          type: integer
        unanswered:
          items:
            $ref: "#/components/schemas/ReportQuestion"
          type: array
        unanswered_count:
          format: int32
          type: integer
      required:
      - asked
      - by_agenda_item
      - pending_count
      - unanswered
      - unanswered_count
      type: object
    ReportTopic:
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        questions:
          format: int32
          type: integer
        title:
          type: string
      required:
      - id
      - questions
      - title
      type: object
    ReportWaits:
      properties:
        count:
          format: int32
          type: integer
        from_seconds:
          format: int32
          type: integer
      required:
      - count
      - from_seconds
      type: object
    Resource:
      properties:
        content:
          type:
          - string
          - "null"
        edit_version:
          type: string
        file_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
        file_name:
          type:
          - string
          - "null"
        id:
          $ref: "#/components/schemas/UUID"
        kind:
          $ref: "#/components/schemas/ResourceKind"
        language:
          type:
          - string
          - "null"
        pages:
          format: int32
          type:
          - integer
          - "null"
        position:
          format: int64
          type: integer
        released_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
          type:
          - string
          - "null"
        revision:
          format: int32
          type: integer
        size:
          format: int64
          type:
          - integer
          - "null"
        title:
          type: string
        url:
          type:
          - string
          - "null"
      required:
      - content
      - file_id
      - file_name
      - id
      - kind
      - language
      - pages
      - position
      - released_at
      - revision
      - size
      - title
      - url
      type: object
    ResourceKind:
      enum:
      - snippet
      - link
      - file
      - pdf
      - markdown
      type: string
    ResourcePage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/Resource"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    Role:
      enum:
      - instructor
      - moderator
      - attendee
      type: string
    RosterColumn:
      properties:
        examples:
          items:
            type: string
          type: array
        heading:
          type: string
        use:
          $ref: "#/components/schemas/RosterColumnUse"
      required:
      - examples
      - heading
      - use
      type: object
    RosterColumnUse:
      enum:
      - email
      - name
      - last_comma_first
      - first_name
      - last_name
      - role
      - team
      - tags
      - ignore
      type: string
    RosterEntry:
      properties:
        email:
          type: string
        id:
          $ref: "#/components/schemas/UUID"
        link:
          type: string
        name:
          type:
          - string
          - "null"
        role:
          $ref: "#/components/schemas/Role"
        tags:
          items:
            type: string
          type: array
        team:
          type:
          - string
          - "null"
        user_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
      required:
      - email
      - id
      - link
      - name
      - role
      - tags
      - team
      - user_id
      type: object
    RosterEntryPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/RosterEntry"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    RosterImport:
      properties:
        added:
          format: int32
          type: integer
        cancelled:
          items:
            $ref: "#/components/schemas/CancelledRow"
          type: array
        columns:
          items:
            $ref: "#/components/schemas/RosterColumn"
          type: array
        notes:
          items:
            type: string
          type: array
        people:
          items:
            $ref: "#/components/schemas/RosterPerson"
          type: array
        rejected:
          items:
            $ref: "#/components/schemas/RejectedRow"
          type: array
      required:
      - added
      - cancelled
      - columns
      - notes
      - people
      - rejected
      type: object
    RosterPerson:
      properties:
        email:
          type: string
        name:
          type:
          - string
          - "null"
        role:
          $ref: "#/components/schemas/Role"
        tags:
          items:
            type: string
          type: array
        team:
          type:
          - string
          - "null"
      required:
      - email
      - name
      - role
      - tags
      - team
      type: object
    SeatStanding:
      enum:
      - seated
      - left
      - removed
      - banned
      type: string
    ServerStats:
      properties:
        connections:
          format: int64
          type: integer
        nodes:
          format: int64
          type: integer
        people:
          format: int64
          type: integer
        rooms:
          format: int64
          type: integer
      required:
      - connections
      - nodes
      - people
      - rooms
      type: object
    SignInOptions:
      properties:
        sign_up:
          type: string
        sso:
          type:
          - string
          - "null"
      required:
      - sign_up
      - sso
      type: object
    SignInsEnded:
      properties:
        ended:
          format: int32
          type: integer
      required:
      - ended
      type: object
    SignedIn:
      properties:
        token:
          type: string
        user:
          $ref: "#/components/schemas/User"
      required:
      - token
      - user
      type: object
    Snapshot:
      properties:
        payload:
          additionalProperties: {}
          type: object
        seq:
          format: int64
          type: integer
        type:
          type: string
      required:
      - payload
      - seq
      - type
      type: object
    Stay:
      properties:
        arrived_at:
          $ref: "#/components/schemas/Instant"
        departed_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
          type:
          - string
          - "null"
        name:
          type: string
        seconds_present:
          format: int64
          type: integer
        user_id:
          $ref: "#/components/schemas/UUID"
      required:
      - arrived_at
      - departed_at
      - name
      - seconds_present
      - user_id
      type: object
    StayPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/Stay"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    SubmissionComment:
      properties:
        content:
          type: string
        created_at:
          $ref: "#/components/schemas/Instant"
        id:
          $ref: "#/components/schemas/UUID"
        revision:
          format: int32
          type: integer
        sender_id:
          $ref: "#/components/schemas/UUID"
        sender_name:
          type: string
      required:
      - content
      - created_at
      - id
      - revision
      - sender_id
      - sender_name
      type: object
    TagCount:
      properties:
        people:
          format: int32
          type: integer
        tag:
          type: string
      required:
      - people
      - tag
      type: object
    TagCountPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/TagCount"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    Team:
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        member_count:
          format: int32
          type: integer
        name:
          type: string
        names:
          items:
            type: string
          type: array
        number:
          format: int32
          type: integer
      required:
      - id
      - member_count
      - name
      - names
      - number
      type: object
    TeamMember:
      properties:
        name:
          type: string
        online:
          type: boolean
        user_id:
          $ref: "#/components/schemas/UUID"
      required:
      - name
      - online
      - user_id
      type: object
    TeamMemberPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/TeamMember"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    TeamPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/Team"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    TerminalLineTaken:
      properties:
        paused:
          type: boolean
        server_time_ms:
          format: int64
          type: integer
      required:
      - paused
      type: object
    TerminalToken:
      properties:
        token:
          type: string
      required:
      - token
      type: object
    TimePresent:
      properties:
        first_seen:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
          type:
          - string
          - "null"
        last_seen:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
          type:
          - string
          - "null"
        name:
          type: string
        role:
          $ref: "#/components/schemas/Role"
        seconds:
          format: int64
          type: integer
        user_id:
          $ref: "#/components/schemas/UUID"
      required:
      - first_seen
      - last_seen
      - name
      - role
      - seconds
      - user_id
      type: object
    TimePresentPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/TimePresent"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    UUID:
      format: uuid
      pattern: "[a-fA-F0-9]{8}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{12}"
      type: string
    User:
      properties:
        admin:
          type: boolean
        email:
          type: string
        guest:
          type: boolean
        has_password:
          type: boolean
        id:
          $ref: "#/components/schemas/UUID"
        name:
          type: string
      required:
      - admin
      - guest
      - has_password
      - id
      - name
      type: object
    WorkStatus:
      enum:
      - working
      - done
      - stuck
      - silent
      type: string
    Workshop:
      properties:
        access:
          $ref: "#/components/schemas/WorkshopAccess"
        created_at:
          $ref: "#/components/schemas/Instant"
        description:
          type: string
        edit_version:
          type: string
        end_time:
          $ref: "#/components/schemas/Instant"
        ended_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
          type:
          - string
          - "null"
        id:
          $ref: "#/components/schemas/UUID"
        instructor_id:
          $ref: "#/components/schemas/UUID"
        join_code:
          type: string
        max_participants:
          format: int32
          type: integer
        role:
          $ref: "#/components/schemas/Role"
        start_time:
          $ref: "#/components/schemas/Instant"
        status:
          $ref: "#/components/schemas/WorkshopStatus"
        stream_url:
          type:
          - string
          - "null"
        time_zone:
          type: string
        title:
          type: string
      required:
      - access
      - created_at
      - description
      - end_time
      - ended_at
      - id
      - instructor_id
      - max_participants
      - start_time
      - status
      - stream_url
      - time_zone
      - title
      type: object
    WorkshopAccess:
      enum:
      - open
      - account
      - invitation
      type: string
    WorkshopDetails:
      properties:
        access:
          $ref: "#/components/schemas/WorkshopAccess"
          default: open
          type: string
        description:
          type: string
        end_time:
          $ref: "#/components/schemas/Instant"
        max_participants:
          default: 100
          format: int32
          maximum: 100000
          minimum: 1
          type: integer
        start_time:
          $ref: "#/components/schemas/Instant"
        stream_url:
          type:
          - string
          - "null"
        time_zone:
          default: UTC
          type: string
        title:
          type: string
      required:
      - title
      - start_time
      - end_time
      type: object
    WorkshopPage:
      properties:
        items:
          items:
            $ref: "#/components/schemas/Workshop"
          type: array
        next_cursor:
          type:
          - string
          - "null"
      required:
      - items
      - next_cursor
      type: object
    WorkshopPreview:
      properties:
        access:
          $ref: "#/components/schemas/WorkshopAccess"
        description:
          type: string
        end_time:
          $ref: "#/components/schemas/Instant"
        obstacle:
          $ref: "#/components/schemas/JoinObstacle"
        seated:
          type: boolean
        start_time:
          $ref: "#/components/schemas/Instant"
        status:
          $ref: "#/components/schemas/WorkshopStatus"
        time_zone:
          type: string
        title:
          type: string
        workshop_id:
          $ref: "#/components/schemas/UUID"
      required:
      - access
      - description
      - end_time
      - seated
      - start_time
      - status
      - time_zone
      - title
      - workshop_id
      type: object
    WorkshopStatus:
      enum:
      - scheduled
      - live
      - paused
      - completed
      - cancelled
      type: string
  securitySchemes:
    bearer:
      scheme: bearer
      type: http
    cookie:
      in: cookie
      name: atelier_token
      type: apiKey
info:
  title: Atelier
  version: "1"
openapi: 3.1.0
paths:
  /api/v1/admin/accounts:
    get:
      description: '`q` is any part of a name or an address.'
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      - in: query
        name: q
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AccountPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "The accounts, newest first (admins)"
      tags:
      - Administration
  /api/v1/admin/accounts/{user_id}/disable:
    post:
      parameters:
      - in: path
        name: user_id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: Disabled
        default:
          $ref: "#/components/responses/Problem"
      summary: "Shut an account out, and end its sign-ins and API tokens (admins)"
      tags:
      - Administration
  /api/v1/admin/accounts/{user_id}/enable:
    post:
      parameters:
      - in: path
        name: user_id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: Enabled
        default:
          $ref: "#/components/responses/Problem"
      summary: Let a disabled account sign in again (admins)
      tags:
      - Administration
  /api/v1/admin/accounts/{user_id}/reset-link:
    post:
      parameters:
      - in: path
        name: user_id
        required: true
        schema:
          type: string
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OneTimeLink"
        default:
          $ref: "#/components/responses/Problem"
      summary: "A link that sets the account's password, once, within a day (admins)"
      tags:
      - Administration
  /api/v1/admin/dead-letters:
    get:
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeadLetterPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "The jobs that have failed for good, latest failure first (admins)"
      tags:
      - Administration
  /api/v1/admin/dead-letters/{job_id}:
    delete:
      parameters:
      - in: path
        name: job_id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: Discarded
        default:
          $ref: "#/components/responses/Problem"
      summary: Discard a failed job (admins)
      tags:
      - Administration
  /api/v1/admin/dead-letters/{job_id}/retry:
    post:
      parameters:
      - in: path
        name: job_id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: Queued
        default:
          $ref: "#/components/responses/Problem"
      summary: "Queue a failed job again, under the same id (admins)"
      tags:
      - Administration
  /api/v1/admin/invitations:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InvitationPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "The invitations that still work, in one page (admins)"
      tags:
      - Administration
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewInvitation"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OneTimeLink"
        default:
          $ref: "#/components/responses/Problem"
      summary: Make a link with which people can sign up (admins)
      tags:
      - Administration
  /api/v1/admin/invitations/{invitation_id}:
    delete:
      parameters:
      - in: path
        name: invitation_id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Revoke an invitation (admins)
      tags:
      - Administration
  /api/v1/admin/notices:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Notice"
        required: true
      responses:
        "204":
          description: It is on its way
        default:
          $ref: "#/components/responses/Problem"
      summary: Send a `notice` signal to every connected client (admins)
      tags:
      - Administration
  /api/v1/admin/orphaned-workshops:
    get:
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OrphanedWorkshopPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "The workshops that have no instructor who can sign in, newest first\
        \ (admins)"
      tags:
      - Administration
  /api/v1/admin/orphaned-workshops/{id}/hand-over:
    post:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/HandOver"
        required: true
      responses:
        "204":
          description: Handed over
        default:
          $ref: "#/components/responses/Problem"
      summary: Make an account the instructor of such a workshop (admins)
      tags:
      - Administration
  /api/v1/admin/stats:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServerStats"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "Connections, people, rooms and realtime nodes in the cluster (admins)"
      tags:
      - Administration
  /api/v1/auth/delete-account:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AccountDeletion"
        required: true
      responses:
        "204":
          description: "Deleted, and signed out"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Delete the caller's account, and make what they wrote anonymous"
      tags:
      - Accounts
  /api/v1/auth/device:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeviceToken"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SignedIn"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      security: []
      summary: Sign in with a device link's token
      tags:
      - Accounts
  /api/v1/auth/device-link:
    post:
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OneTimeLink"
        default:
          $ref: "#/components/responses/Problem"
      summary: "A link that signs one more device in as this guest, within ten minutes"
      tags:
      - Accounts
  /api/v1/auth/guest:
    post:
      description: "A caller who is signed in as a guest keeps their seats, unless\
        \ they already sit in this workshop under another name."
      parameters:
      - description: "Makes the request safe to send again: the same key and body\
          \ make nothing more."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GuestJoin"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GuestSignedIn"
        default:
          $ref: "#/components/responses/Problem"
      security: []
      summary: Take a seat without an account
      tags:
      - Joining
  /api/v1/auth/link-check:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LinkCheck"
        required: true
      responses:
        "204":
          description: It works
        default:
          $ref: "#/components/responses/Problem"
      security: []
      summary: "Whether an invitation, reset or device link works, without using it"
      tags:
      - Accounts
  /api/v1/auth/login:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Login"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SignedIn"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      security: []
      summary: Sign in
      tags:
      - Accounts
  /api/v1/auth/logout:
    post:
      responses:
        "204":
          description: Signed out
        default:
          $ref: "#/components/responses/Problem"
      summary: End this sign-in and close its sockets
      tags:
      - Accounts
  /api/v1/auth/logout-others:
    post:
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SignInsEnded"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "End the caller's other sign-ins, but no API token"
      tags:
      - Accounts
  /api/v1/auth/me:
    get:
      description: "It renews the sign-in, unless that is an API token."
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/User"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: The signed-in user
      tags:
      - Accounts
    patch:
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewName"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/User"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "Change the caller's name, also in their workshops that are not over"
      tags:
      - Accounts
  /api/v1/auth/options:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SignInOptions"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      security: []
      summary: The ways to sign up and in
      tags:
      - Accounts
  /api/v1/auth/password:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewPassword"
        required: true
      responses:
        "204":
          description: Changed
        default:
          $ref: "#/components/responses/Problem"
      summary: "Change the caller's password, and end their other sign-ins"
      tags:
      - Accounts
  /api/v1/auth/personal-link:
    post:
      description: "A guest also gets a `token`, and the cookie."
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PersonalLink"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PersonalLinkClaimed"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      security: []
      summary: Take the seat that a personal link is for
      tags:
      - Joining
  /api/v1/auth/personal-link/preview:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PersonalLink"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PersonalLinkPreview"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      security: []
      summary: "Whose a personal link is, and to which workshop"
      tags:
      - Joining
  /api/v1/auth/register:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Registration"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SignedIn"
        default:
          $ref: "#/components/responses/Problem"
      security: []
      summary: Make an account and sign in
      tags:
      - Accounts
  /api/v1/auth/reset:
    post:
      description: It ends every other sign-in and API token of the account.
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PasswordReset"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SignedIn"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      security: []
      summary: "Set a password with a reset link's token, and sign in"
      tags:
      - Accounts
  /api/v1/auth/sso:
    get:
      description: This is also the redirect URI to register there.
      parameters:
      - description: "False signs out the guest that the caller is, if the request\
          \ succeeds, and leaves their seats behind."
        in: query
        name: same_person
        schema:
          type: string
      responses:
        "303":
          description: "To the provider, or back to the web client"
        default:
          $ref: "#/components/responses/Problem"
      security: []
      summary: Sign a browser in through the OpenID Connect provider
      tags:
      - Accounts
  /api/v1/auth/tokens:
    get:
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApiTokenPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "The caller's API tokens that still work, in one page"
      tags:
      - Accounts
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewApiToken"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApiToken"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Make an API token, which is shown this once"
      tags:
      - Accounts
  /api/v1/auth/tokens/{token_id}:
    delete:
      parameters:
      - in: path
        name: token_id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: "Revoke one of the caller's API tokens, and close its sockets"
      tags:
      - Accounts
  /api/v1/join/{code}:
    get:
      parameters:
      - in: path
        name: code
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WorkshopPreview"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      security: []
      summary: The workshop behind a join code
      tags:
      - Joining
  /api/v1/terminal-lines:
    post:
      description: "The body is the line `TOKEN SHELL NUMBER`, and then the command.\
        \ The token is there, and in no header, so that other users of the machine\
        \ cannot see it among curl's arguments. With `timed=true`, the answer may\
        \ have `server_time_ms`: send the line again, with `typed_after_ms` as that\
        \ time less the line's age when the answer came."
      parameters:
      - in: query
        name: timed
        schema:
          type: string
      - in: query
        name: typed_after_ms
        schema:
          type: string
      requestBody:
        content:
          text/plain:
            schema:
              type: string
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TerminalLineTaken"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      security: []
      summary: Post a command to a terminal feed
      tags:
      - Terminal
  /api/v1/workshops:
    get:
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WorkshopPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "The caller's workshops, the latest joined first"
      tags:
      - Workshops
    post:
      parameters:
      - description: "Makes the request safe to send again: the same key and body\
          \ make nothing more."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/WorkshopDetails"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Workshop"
        default:
          $ref: "#/components/responses/Problem"
      summary: "Create a workshop, as its instructor"
      tags:
      - Workshops
  /api/v1/workshops/join:
    post:
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/JoinCode"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Workshop"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "Take a seat as the signed-in caller, or keep the one they have"
      tags:
      - Joining
  /api/v1/workshops/{id}:
    delete:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: Delete a workshop and everything in it (instructors)
      tags:
      - Workshops
    get:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Workshop"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: A workshop in which the caller has a seat
      tags:
      - Workshops
    patch:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              type: object
          application/merge-patch+json:
            schema:
              type: object
        description: "Any fields of WorkshopDetails. Null puts an optional one back\
          \ to its default. With `base_version`, it is refused unless that is the\
          \ workshop's `edit_version`."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Workshop"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Change some of a workshop's details (instructors)
      tags:
      - Workshops
  /api/v1/workshops/{id}/attendance:
    get:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StayPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "Who was online, from when to when, in order of arrival (staff)"
      tags:
      - Room
  /api/v1/workshops/{id}/calendar.ics:
    get:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            text/calendar: {}
          description: One event
        default:
          $ref: "#/components/responses/Problem"
      summary: "The workshop as an iCalendar file, which replaces any earlier one"
      tags:
      - Workshops
  /api/v1/workshops/{id}/cancel:
    post:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Workshop"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Cancel a workshop that is not over (instructors)
      tags:
      - Lifecycle
  /api/v1/workshops/{id}/commands:
    post:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              required:
              - type
              type: object
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Ack"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Send any command that a socket takes
      tags:
      - Room
  /api/v1/workshops/{id}/conversations:
    get:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConversationPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "Who has direct messages with the staff, the latest first (staff)"
      tags:
      - Room
  /api/v1/workshops/{id}/duplicate:
    post:
      description: "The agenda, slides, resources, polls and exercises are copied,\
        \ as drafts and unreleased. People and answers are not."
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "Makes the request safe to send again: the same key and body\
          \ make nothing more."
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/JsonObject"
        description: The fields of WorkshopDetails that differ in the copy
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Workshop"
        default:
          $ref: "#/components/responses/Problem"
      summary: Copy a workshop for its next run (instructors)
      tags:
      - Workshops
  /api/v1/workshops/{id}/end:
    post:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Workshop"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "End a live or paused workshop, for good (instructors)"
      tags:
      - Lifecycle
  /api/v1/workshops/{id}/events:
    get:
      description: "Like a socket, this gives one snapshot instead where the caller's\
        \ role has changed since, or the seq is ahead of the log. A page may be short\
        \ or empty before the last."
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: after
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EventPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: The caller's events after a seq
      tags:
      - Room
  /api/v1/workshops/{id}/exercises:
    get:
      description: "Only staff get drafts, and solutions that are not revealed."
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExercisePage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "The exercises that the caller may see, oldest first"
      tags:
      - Exercises
  /api/v1/workshops/{id}/exercises/{exercise_id}:
    get:
      parameters:
      - in: path
        name: exercise_id
        required: true
        schema:
          type: string
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Exercise"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: One exercise
      tags:
      - Exercises
  /api/v1/workshops/{id}/exercises/{exercise_id}/board:
    get:
      parameters:
      - in: path
        name: exercise_id
        required: true
        schema:
          type: string
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExerciseCounts"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "For staff: how many are done, stuck, working and silent"
      tags:
      - Exercises
  /api/v1/workshops/{id}/exercises/{exercise_id}/people:
    get:
      description: "`status` is `done`, `stuck`, `working` or `silent`; `team_id`\
        \ is an id or `none`; `q` is any part of a name. `submitted=true` lists only\
        \ those who submitted."
      parameters:
      - in: path
        name: exercise_id
        required: true
        schema:
          type: string
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      - in: query
        name: q
        schema:
          type: string
      - in: query
        name: status
        schema:
          type: string
      - in: query
        name: submitted
        schema:
          type: string
      - in: query
        name: team_id
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExercisePersonPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "For staff: who is on the board, in order of joining"
      tags:
      - Exercises
  /api/v1/workshops/{id}/exercises/{exercise_id}/people/{user_id}:
    get:
      parameters:
      - in: path
        name: exercise_id
        required: true
        schema:
          type: string
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: path
        name: user_id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExerciseWork"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "For staff and that person: their status, submission and its comments"
      tags:
      - Exercises
  /api/v1/workshops/{id}/exercises/{exercise_id}/teams:
    get:
      description: "`sort` is `number` (the default), or `need`: the most stuck first,\
        \ then the most silent."
      parameters:
      - in: path
        name: exercise_id
        required: true
        schema:
          type: string
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      - in: query
        name: sort
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExerciseTeamPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "For staff: the board by team"
      tags:
      - Exercises
  /api/v1/workshops/{id}/export:
    get:
      description: "`format` is md (the default; `names=true` adds the authors), json,\
        \ or for staff csv, with `table` (attendance, messages, polls, ballots or\
        \ exercises) and `separator` (comma or semicolon)."
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: format
        schema:
          type: string
      - in: query
        name: names
        schema:
          type: string
      - in: query
        name: separator
        schema:
          type: string
      - in: query
        name: table
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                type: object
            text/csv: {}
            text/markdown: {}
          description: The file
        default:
          $ref: "#/components/responses/Problem"
      summary: The workshop as a file
      tags:
      - Report
  /api/v1/workshops/{id}/feedback:
    get:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FeedbackCardPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "The feedback cards: the latest hour first, and shuffled within it\
        \ (staff)"
      tags:
      - Feedback
  /api/v1/workshops/{id}/files:
    post:
      description: "The body is the file's bytes. `name` is required. With `pages`\
        \ the file must be a PDF, and becomes a deck. With `released=true` everyone\
        \ gets it at once."
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: name
        schema:
          type: string
      - in: query
        name: pages
        schema:
          type: string
      - in: query
        name: released
        schema:
          type: string
      - in: query
        name: title
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream: {}
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Resource"
        default:
          $ref: "#/components/responses/Problem"
      summary: Upload a file as a new resource (staff)
      tags:
      - Resources
  /api/v1/workshops/{id}/files/{file_id}:
    get:
      parameters:
      - in: path
        name: file_id
        required: true
        schema:
          type: string
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/octet-stream: {}
          description: All of it
        "206":
          content:
            application/octet-stream: {}
          description: The range
        "304":
          description: '`If-None-Match` names it'
        default:
          $ref: "#/components/responses/Problem"
      summary: "A resource's file, or one `Range` of it"
      tags:
      - Resources
  /api/v1/workshops/{id}/help-requests:
    get:
      description: An attendee gets their own and their team's. `state` is open or
        closed.
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      - in: query
        name: state
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HelpRequestPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "Requests for help, newest first"
      tags:
      - Help
  /api/v1/workshops/{id}/help-requests/{request_id}:
    get:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: path
        name: request_id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HelpRequest"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "One request, with its whole note where the caller may read it"
      tags:
      - Help
  /api/v1/workshops/{id}/join-code:
    post:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Workshop"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Replace the join code; those with a seat keep it (staff)
      tags:
      - Joining
  /api/v1/workshops/{id}/leave:
    post:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: The seat is free
        default:
          $ref: "#/components/responses/Problem"
      summary: Give up the caller's seat
      tags:
      - Joining
  /api/v1/workshops/{id}/messages:
    get:
      description: "With `before`, those older than that seq. With `channel`, those\
        \ of one channel."
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: before
        schema:
          type: string
      - in: query
        name: channel
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MessagePage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "The messages that the caller may see, newest first"
      tags:
      - Room
  /api/v1/workshops/{id}/moderation-log:
    get:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModerationEntryPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "What staff have done, newest first (staff)"
      tags:
      - Moderation
  /api/v1/workshops/{id}/participants:
    get:
      description: "Staff also see who has left. With over 200 people online, an attendee\
        \ gets only the staff and themselves. `q` is any part of a name; `online`\
        \ is true or false. Only staff see other people's tags, or may ask for one\
        \ `tag`. `user_id` picks one person."
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      - in: query
        name: online
        schema:
          type: string
      - in: query
        name: q
        schema:
          type: string
      - in: query
        name: tag
        schema:
          type: string
      - in: query
        name: user_id
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ParticipantPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "The participants, in order of joining"
      tags:
      - Room
  /api/v1/workshops/{id}/pause:
    post:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Workshop"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Pause a live workshop (instructors)
      tags:
      - Lifecycle
  /api/v1/workshops/{id}/polls:
    get:
      description: Only staff get the drafts.
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PollPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "The polls, oldest first"
      tags:
      - Polls
  /api/v1/workshops/{id}/polls/mine:
    get:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OwnBallots"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: The caller's own ballots
      tags:
      - Polls
  /api/v1/workshops/{id}/polls/{poll_id}:
    get:
      description: Staff get `voters` unless it is anonymous. `limit` and `cursor`
        page them.
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: path
        name: poll_id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PollWithVoters"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "One poll, with every vote so far counted"
      tags:
      - Polls
  /api/v1/workshops/{id}/polls/{poll_id}/answers:
    get:
      description: "While the results are hidden, only staff may read them."
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: path
        name: poll_id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PollAnswerPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "A free-text poll's answers, newest first and without names"
      tags:
      - Polls
  /api/v1/workshops/{id}/questions:
    get:
      description: "`sort` is `newest` (the default), `oldest` or `votes`. `status`\
        \ is `open`, `answered` or `pending`; without it, the open and the answered\
        \ are listed. `ids` names up to 50 questions, with commas between them. `agenda_item_id`\
        \ picks those asked at that item."
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: agenda_item_id
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: ids
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      - in: query
        name: sort
        schema:
          type: string
      - in: query
        name: status
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/QuestionPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: The questions that the caller may see
      tags:
      - Questions
  /api/v1/workshops/{id}/questions/mine:
    get:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OwnQuestions"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "The questions that the caller asked, and those that they upvoted"
      tags:
      - Questions
  /api/v1/workshops/{id}/report:
    get:
      description: Poll results and feedback have routes of their own.
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Report"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "Attendance, exercises, help and questions in figures (staff)"
      tags:
      - Report
  /api/v1/workshops/{id}/report/people:
    get:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TimePresentPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "Each participant's time present, in order of joining (staff)"
      tags:
      - Report
  /api/v1/workshops/{id}/resources:
    get:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ResourcePage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "The resources that the caller may see, oldest first"
      tags:
      - Resources
  /api/v1/workshops/{id}/resources/usage:
    get:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FileUsage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: How much of its quota the workshop uses (staff)
      tags:
      - Resources
  /api/v1/workshops/{id}/resume:
    post:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Workshop"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Resume a paused workshop (instructors)
      tags:
      - Lifecycle
  /api/v1/workshops/{id}/roster:
    get:
      description: '`q` is any part of a name or an address.'
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      - in: query
        name: q
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RosterEntryPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "The roster, with each person's link (instructors)"
      tags:
      - Roster
    post:
      description: "With `dry_run=true` nothing is stored. `encoding` and `sheet`\
        \ settle what a file leaves open. `columns` says what each column is, as in\
        \ `name,email,ignore`. `skip_cancelled=true` leaves out those whom the file\
        \ marks as cancelled."
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: columns
        schema:
          type: string
      - in: query
        name: dry_run
        schema:
          type: string
      - in: query
        name: encoding
        schema:
          type: string
      - in: query
        name: sheet
        schema:
          type: string
      - in: query
        name: skip_cancelled
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream: {}
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RosterImport"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "Add a file's people to the roster, and update those who are on it\
        \ (instructors)"
      tags:
      - Roster
  /api/v1/workshops/{id}/roster/links.csv:
    get:
      description: '`separator` is comma or semicolon.'
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: separator
        schema:
          type: string
      responses:
        "200":
          content:
            text/csv: {}
          description: A file that can be imported again
        default:
          $ref: "#/components/responses/Problem"
      summary: "The roster with its links, for a mail merge (instructors)"
      tags:
      - Roster
  /api/v1/workshops/{id}/roster/{entry_id}:
    delete:
      parameters:
      - in: path
        name: entry_id
        required: true
        schema:
          type: string
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          $ref: "#/components/responses/Problem"
      summary: "Take someone off the roster, which voids their link but not their\
        \ seat (instructors)"
      tags:
      - Roster
  /api/v1/workshops/{id}/roster/{entry_id}/renew:
    post:
      description: The entry gets a new `id`. With `new_person=true` the new link
        is for whoever first uses it.
      parameters:
      - in: path
        name: entry_id
        required: true
        schema:
          type: string
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: new_person
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RosterEntry"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "Give someone a new link, and void the old one and the sign-ins made\
        \ with it (instructors)"
      tags:
      - Roster
  /api/v1/workshops/{id}/seat:
    get:
      description: "To someone who has never had one, the workshop is 404."
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OwnSeat"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "Whether the caller still has their seat, and if not, why"
      tags:
      - Joining
  /api/v1/workshops/{id}/snapshot:
    get:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Snapshot"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: The room as the caller's socket would first get it
      tags:
      - Room
  /api/v1/workshops/{id}/start:
    post:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Workshop"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: Start a scheduled workshop (instructors)
      tags:
      - Lifecycle
  /api/v1/workshops/{id}/tags:
    get:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TagCountPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "The tags in use, the most common first (staff)"
      tags:
      - Room
  /api/v1/workshops/{id}/teams:
    get:
      description: "An attendee gets only their own, unless attendees choose their\
        \ teams. `q` is any part of a team's name or a member's."
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      - in: query
        name: q
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TeamPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "The teams in order, each with the names of its first eight members"
      tags:
      - Teams
  /api/v1/workshops/{id}/teams/{team_id}/members:
    get:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: path
        name: team_id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TeamMemberPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: "A team's members, in order of joining the workshop (staff and members)"
      tags:
      - Teams
  /api/v1/workshops/{id}/terminal-tokens:
    post:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TerminalToken"
        default:
          $ref: "#/components/responses/Problem"
      summary: Make a token that can post to this workshop's terminal feed (staff)
      tags:
      - Terminal
  /api/v1/workshops/{id}/unplaced:
    get:
      description: '`q` is any part of a name.'
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: limit
        schema:
          type: string
      - in: query
        name: q
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TeamMemberPage"
          description: OK
        default:
          $ref: "#/components/responses/Problem"
      summary: The attendees who have no team (staff)
      tags:
      - Teams
  /api/v1/workshops/{id}/ws:
    get:
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - description: "The last seq seen, to resume"
        in: query
        name: after
        schema:
          format: int64
          minimum: 0
          type: integer
      responses:
        "101":
          description: The first frame is `snapshot` or `resumed`
        default:
          $ref: "#/components/responses/Problem"
      summary: Open the room's WebSocket
      tags:
      - Room
security:
- bearer: []
- cookie: []
servers:
- description: The gateway that serves this document
  url: ../..
tags:
- name: Accounts
- name: Administration
- name: Exercises
- name: Feedback
- name: Help
- name: Joining
- name: Lifecycle
- name: Moderation
- name: Polls
- name: Questions
- name: Report
- name: Resources
- name: Room
- name: Roster
- name: Teams
- name: Terminal
- name: Workshops
