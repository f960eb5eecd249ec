// A button or form carries a command and its options in its id, so it passes the same checks as a typed
// command and outlives a restart.
import { Refusal } from "../base/refusal.js";
import { LIMITS } from "./limits.js";
import type { Button, Invocation } from "./message.js";

/** Stores a command that is too long for an id, under a short key. */
export interface Stash {
  put(text: string): string;
  get(key: string): string | undefined;
}

const STASHED = "~";

/** Values that a button may carry besides its command's options. */
export const HOW = {
  /** Open the command's form, filled in with the other values. */
  form: "_form",
  /** Post the answer for the whole channel. */
  share: "_share",
  /** Leave the message that holds the button as it is. */
  aside: "_aside",
  /** Tells apart two buttons of one message that do the same, since both platforms refuse a repeated id. */
  copy: "_copy",
} as const;

export function formButton(label: string, { command, values }: Invocation): Button {
  return { label, command, values: { ...values, [HOW.form]: "1" } };
}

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
