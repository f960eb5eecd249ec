// A file too large for chat travels as a zip of that one file.

import { promisify } from "node:util";
import { type UnzipFileInfo, type Unzipped, unzip, unzipSync, zip } from "fflate";
import { Refusal } from "../base/refusal.js";
import { FILE_LIMITS, MEGABYTE } from "./limits.js";
import type { SourceFile } from "./sheet.js";

const DAMAGED = "The workbook or zip is damaged. Save the table as CSV, and send that.";
/** The same league always packs to the same bytes. */
const PACKED_ON = "2000-01-01T12:00";

export function isZip(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, 4)).toString("latin1") === "PK\x03\x04";
}

/** The sizes that a zip declares can be trusted, because fflate unpacks no further than them. */
function namesIn(bytes: Uint8Array): string[] {
  const names: string[] = [];
  let total = 0;
  const filter = ({ name, size, originalSize }: UnzipFileInfo): boolean => {
    // A forged directory can list more entries than there is room for.
    total += Math.max(size, originalSize, 4096);
    if (total > FILE_LIMITS.unpackedBytes) {
      const limit = FILE_LIMITS.unpackedBytes / MEGABYTE;
      throw new Refusal(
        `The file unpacks to more than ${limit} MB, which is the limit. Split it into parts.`,
      );
    }
    // A Mac adds a folder of its own to every zip.
    if (!/^__MACOSX\/|\/$/.test(name)) names.push(name);
    return false;
  };
  try {
    unzipSync(bytes, { filter });
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(DAMAGED);
  }
  return names;
}

/** The file itself, or the one text file that it holds. A zip that comes out of here is a workbook within the limits. */
export async function unpacked(file: SourceFile): Promise<SourceFile> {
  if (file.bytes.length > FILE_LIMITS.bytes) {
    throw new Refusal(
      `The file is over ${FILE_LIMITS.bytes / MEGABYTE} MB, which is the limit. Split it into parts.`,
    );
  }
  if (!isZip(file.bytes)) return file;
  const names = namesIn(file.bytes);
  if (names.includes("xl/workbook.xml")) return file;
  const [name, another] = names;
  const unusable = new Refusal(
    "The file is not an Excel workbook, nor a zip of one text file. Save the table as CSV or as .xlsx.",
  );
  if (!name || another || !/\.(csv|tsv|txt|jsonl)$/i.test(name)) throw unusable;
  const contents = await new Promise<Unzipped>((resolve, reject) =>
    unzip(file.bytes, { filter: (entry) => entry.name === name }, (error, files) =>
      error ? reject(error) : resolve(files),
    ),
  ).catch(() => {
    throw new Refusal(DAMAGED);
  });
  const bytes = contents[name];
  if (!bytes || isZip(bytes)) throw unusable;
  return { name, bytes };
}

/** The file itself if chat will carry it, or else a zip that `unpacked` opens. */
export async function packed(file: SourceFile): Promise<SourceFile> {
  if (file.bytes.length <= FILE_LIMITS.bytes) return file;
  if (file.bytes.length <= FILE_LIMITS.unpackedBytes) {
    const bytes = await promisify(zip)({ [file.name]: [file.bytes, { mtime: PACKED_ON }] });
    if (bytes.length <= FILE_LIMITS.bytes) return { name: file.name.replace(/\.\w+$/, ".zip"), bytes };
  }
  throw new Refusal(
    `That export comes to ${Math.ceil(file.bytes.length / MEGABYTE)} MB, which is too large for chat even as a zip. Whoever hosts the bot can copy all its data with: fairway backup FILE`,
  );
}
