/**
 * Something a person asked for that cannot be done, in words meant for them. Throwing one inside a
 * transaction undoes it. Any other error is a fault of ours and is logged, not shown.
 */
export class Refusal extends Error {
  override readonly name = "Refusal";
  /** The name of the option whose value is at fault, when a single option is to blame. */
  option?: string;

  /** @param example A line that would work, without the slash command, whose name differs between hosts. */
  constructor(
    message: string,
    public example?: string,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A command, with its options as they would be typed, that answers a Question. */
export interface Answer {
  label: string;
  command: string;
  values: Record<string, string>;
}

/** A refusal that offers answers as buttons, so that the person can settle it with one tap. */
export class Question extends Refusal {
  constructor(
    message: string,
    readonly answers: Answer[],
    example?: string,
  ) {
    super(message, example);
  }
}

/** Gives what `work` gives, or else the refusal that it throws. Any other error is thrown on. */
export function orRefusal<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Gives what `work` gives, or undefined if it is refused. */
export function unlessRefused<T>(work: () => T): T | undefined {
  const result = orRefusal(work);
  return result instanceof Refusal ? undefined : result;
}
