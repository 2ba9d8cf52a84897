// Made from docs/api/asyncapi.yaml by `npm run generate`. Do not edit.

/** The snapshot member that an event's payload becomes. */
export const REPLACED_MEMBERS = {
} as const;

/** Where a frame's payload names a person. */
export const PERSON_MARKS = {
} as const;

/** The members of a frame's payload whose text goes when it is deleted. */
export const DELETABLE_MEMBERS = {
} as const;
