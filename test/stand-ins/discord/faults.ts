import type { Random } from "../../../src/base/random.js";

export type CallKind = "post" | "edit" | "remove" | "react" | "history" | "thread";

interface Fault {
  status: 429 | 500;
  /** The call takes effect, and then fails. */
  applied?: boolean;
}

const RANDOM_FAULTS: Fault[] = [{ status: 429 }, { status: 500 }, { status: 500, applied: true }];
const OVERTAKING_MS = 20;

export type Faults = ReturnType<typeof createFaults>;

/** Faults strike calls on channels, never logging in or answering an interaction. */
export function createFaults() {
  const planned: (Fault & { match: CallKind | "any"; times: number })[] = [];
  let chaos: { random: Random; rate: number } | null = null;
  const strikes = () => chaos !== null && chaos.random() < chaos.rate;

  return {
    failNext(fault: Fault & { match: CallKind | "any"; times?: number }) {
      planned.push({ ...fault, times: fault.times ?? 1 });
    },
    chaos(settings: typeof chaos) {
      chaos = settings;
    },
    forCall(kind: CallKind): Fault | undefined {
      const fault = planned.find(({ match, times }) => times > 0 && (match === "any" || match === kind));
      if (fault) fault.times--;
      return (
        fault ?? (strikes() ? RANDOM_FAULTS[Math.floor(chaos.random() * RANDOM_FAULTS.length)] : undefined)
      );
    },
    /** Sends a message's event now, or late so that others overtake it, or both. */
    deliver(send: () => void) {
      if (!strikes()) return send();
      if (chaos.random() < 0.5) send();
      setTimeout(send, OVERTAKING_MS);
    },
  };
}
