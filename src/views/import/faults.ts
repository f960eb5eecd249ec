// Lists the rows of a file that cannot be used.
import { at, groupBy } from "../../base/lists.js";
import { capitalise, count } from "../../base/words.js";
import type { OutgoingFile } from "../../chat/message.js";
import { type Fault, showPlace } from "../../files/import/reading/source.js";

const MOST_LISTED = 8;
/** The attached list stops at this many rows, so that chat will carry it. */
const MOST_IN_FILE = 20_000;

function showFault(fault: Fault): string {
  return `${capitalise(showPlace(fault))}: ${fault.cause}`;
}

/** Writes a line for each unusable row. If there are many rows, it writes a line for each of the first few causes. */
export function showFaults(faults: readonly Fault[]): string {
  if (faults.length <= MOST_LISTED) return faults.map(showFault).join("\n");
  const groups = [...groupBy(faults, ({ cause }) => cause).values()];
  const lines = groups
    .slice(0, MOST_LISTED)
    .map(
      (group) =>
        showFault(at(group, 0)) +
        (group.length > 1 ? ` (Also ${count(group.length - 1, "other row")}.)` : ""),
    );
  const unlisted = groups.slice(MOST_LISTED).flat().length;
  return [...lines, ...(unlisted > 0 ? [`And ${count(unlisted, "other row")}.`] : [])].join("\n");
}

/** Makes a text file of all the unusable rows, if there are too many for the message. */
export function faultsFile(faults: readonly Fault[]): OutgoingFile | undefined {
  if (faults.length <= MOST_LISTED) return undefined;
  const lines = faults.slice(0, MOST_IN_FILE).map(showFault);
  if (faults.length > MOST_IN_FILE) lines.push(`And ${count(faults.length - MOST_IN_FILE, "other row")}.`);
  return { name: "unusable-rows.txt", bytes: Buffer.from(`${lines.join("\r\n")}\r\n`) };
}
