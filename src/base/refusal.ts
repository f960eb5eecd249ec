/**
 * Something a person asked for that cannot be done, in words meant for them. Throwing one inside a
 * transaction undoes it. Any other error is a fault of ours and is logged, not shown.
 */
export class Refusal extends Error {
  override readonly name = "Refusal";

  /** @param example A line that would work, without the slash command, whose name differs between hosts. */
  constructor(
    message: string,
    readonly example?: string,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
