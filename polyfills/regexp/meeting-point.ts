export type Construct = (this: unknown, pattern: unknown, flags?: string) => RegExp;

/**
 * A module that has a newer pattern leaves the full helper here. The small guards around the calls of
 * other modules look for it, and so do not have to import it.
 */
const meetingPoint: { construct?: Construct } = {};

export default meetingPoint;
