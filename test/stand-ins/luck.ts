// The ways in which either platform lets a well-behaved bot down.
import type { Random } from "../../src/base/random.js";

/** The calls that deliver to a channel. Chaos strikes only these, never logging in or a private reply. */
export type CallKind = "post" | "edit" | "remove" | "react" | "history" | "thread";

export interface Failure {
  /** Slack's refusals have a `code` and no status. Discord's have both, and its proxy's only a status. */
  status?: number;
  code?: string | number;
  /** Seconds, in a 429. */
  retryAfter?: number;
  /** The call hangs until this settles, and then succeeds. */
  until?: Promise<unknown>;
  /** The call takes effect, and then fails. */
  applied?: boolean;
}

interface Planned extends Failure {
  /** A kind of call, "any" kind, or one call by its name. */
  match: string;
  times?: number;
}

const RANDOM_FAILURES: Failure[] = [{ status: 429 }, { status: 500 }, { status: 500, applied: true }];
const LATEST_EVENT_MS = 40;

export type Luck = ReturnType<typeof createLuck>;

export function createLuck() {
  const planned: Planned[] = [];
  /** How often each call was made, by name and by kind. */
  const calls: Record<string, number> = {};
  let chaos: { random: Random; rate: number } | null = null;
  let down = false;
  let onCall = (_kind?: CallKind, _failure?: Failure) => {};
  const strikes = () => chaos !== null && chaos.random() < chaos.rate;

  function draw(name: string, kind?: CallKind): Failure | undefined {
    if (down) return { status: 500 };
    const names = kind ? [name, kind, "any"] : [name];
    const plan = planned.find(({ match, times }) => times > 0 && names.includes(match));
    if (plan) plan.times--;
    if (plan || !kind || !strikes()) return plan;
    return RANDOM_FAILURES[Math.floor(chaos.random() * RANDOM_FAILURES.length)];
  }

  return {
    calls,

    failureOf(name: string, kind?: CallKind): Failure | undefined {
      for (const key of kind ? [name, kind] : [name]) calls[key] = (calls[key] ?? 0) + 1;
      const failure = draw(name, kind);
      onCall(kind, failure);
      return failure;
    },

    /** When each copy of a message's event is sent. Later events overtake a late one. */
    eventDelays(): number[] {
      const late = () => 1 + chaos.random() * LATEST_EVENT_MS;
      return [strikes() ? late() : 0, ...(strikes() ? [late()] : [])];
    },

    controls: {
      /** Gives the plan, whose `times` counts down. */
      failNext(failure: Planned) {
        planned.push({ times: 1, ...failure });
        return planned.at(-1);
      },
      chaos(settings: typeof chaos) {
        chaos = settings;
      },
      /** Every call answers 500. */
      outage(on: boolean) {
        down = on;
      },
      /** The listener runs when a call has arrived whole, before it takes effect or is answered. */
      onCall(listener: typeof onCall) {
        onCall = listener;
      },
    },
  };
}
