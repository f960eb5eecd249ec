// A button or form carries a command and its options in its id, so it passes the same checks as a typed
// command and outlives a restart.
import { Refusal } from "../base/refusal.js";
import { LIMITS } from "./limits.js";
import type { Invocation } from "./message.js";

/** Keeps what is too long for an id. */
export interface Stash {
  put(text: string): string;
  get(key: string): string | undefined;
}

const STASHED = "~";

export function encodeAction({ command, values }: Invocation, stash: Stash): string {
  const id = `${command.replace(" ", ".")}?${new URLSearchParams(values)}`;
  return id.length <= LIMITS.id ? id : STASHED + stash.put(id);
}

export function decodeAction(id: string, stash: Stash): Invocation {
  const full = id.startsWith(STASHED) ? stash.get(id.slice(1)) : id;
  const [command, query] = full?.split("?", 2) ?? [];
  if (!command || query === undefined) throw new Refusal("That button no longer works.", "help");
  return { command: command.replace(".", " "), values: Object.fromEntries(new URLSearchParams(query)) };
}
