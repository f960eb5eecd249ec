// What tests see of either platform, and how they wait for it.

export interface Shown {
  id: string;
  bot: boolean;
  text: string;
  buttons: string[];
  /** The labels in its menu. */
  choices: string[];
  files: { name: string; bytes: Uint8Array }[];
  ticked: boolean;
  /** The ids of users and roles, or "everyone". */
  pinged: string[];
  /** The thread that starts from this message. */
  threadId?: string;
  /** The channel or thread in which it is read, or "modal". */
  shownIn?: string;
  pinned: boolean;
  /** On Discord, those whom it mentions now, whether or not they were notified. */
  mentioned?: string[];
  /** On Slack, the cells of its table block. */
  cells?: string[][];
  edits: number;
}

/** No rule of either platform's: past this, a phone wraps a line of fixed-width text. */
const PHONE_COLUMNS = 32;

export function tooWideForPhone(fixedWidth: string): string[] {
  return fixedWidth
    .split("\n")
    .filter((line) => [...line.replace(/[\p{M}\u200b]/gu, "")].length > PHONE_COLUMNS);
}

const UNTIL_MS = 40_000;
const POLL_MS = 10;

export function createWatch() {
  const checks = new Set<() => void>();
  return {
    changed() {
      for (const check of checks) check();
    },

    /** Gives the predicate's first truthy value. It is asked at each change, and now and then besides. */
    until<T>(predicate: () => T): Promise<T> {
      return new Promise((resolve, reject) => {
        const settle = (how, value) => {
          clearInterval(poll);
          clearTimeout(deadline);
          checks.delete(check);
          how(value);
        };
        const check = () => {
          try {
            const value = predicate();
            if (value) settle(resolve, value);
          } catch (error) {
            settle(reject, error);
          }
        };
        const never = new Error(`Never came true: ${predicate}`);
        const poll = setInterval(check, POLL_MS);
        const deadline = setTimeout(() => settle(reject, never), UNTIL_MS);
        checks.add(check);
        check();
      });
    },
  };
}
