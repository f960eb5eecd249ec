// Zips: of a season's files, of a workbook's parts, or of one file that is too large for chat.

import { promisify } from "node:util";
import { crc32, deflateRaw } from "node:zlib";
import { type UnzipFileInfo, type Unzipped, unzip, unzipSync, Zip, type ZipInputFile } from "fflate";
import { Refusal } from "../../base/refusal.js";
import { FILE_LIMITS, MEGABYTE, tooLarge, tooMany } from "./limits.js";
import type { SourceFile } from "./sheet.js";

const DAMAGED = "The workbook or zip is damaged, or has a password. Save the table as CSV, and send that.";
/** The same files always pack to the same bytes. */
const PACKED_ON = "2000-01-01T12:00";
/** The zip format's number for it. */
const DEFLATE = 8;
/** Folders, and what a Mac, Windows or an open workbook leaves beside the files. */
const LITTER = /^__MACOSX\/|\/$|(^|\/)(\.|~\$|thumbs\.db$|desktop\.ini$)/i;
const WORKBOOK_PART = /^(xl\/workbook\.(xml|bin)|content\.xml)$/;

export function isZip(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, 4)).toString("latin1") === "PK\x03\x04";
}

interface Listing {
  names: string[];
  /** Unpacked. */
  size: number;
  isWorkbook: boolean;
}

/** The sizes that a zip declares can be trusted, because fflate unpacks no further than them. */
export function listZip(bytes: Uint8Array): Listing {
  const names: string[] = [];
  let total = 0;
  const filter = ({ name, size, originalSize }: UnzipFileInfo): boolean => {
    // A forged directory can list more entries than there is room for.
    total += Math.max(size, originalSize, 4096);
    if (total > FILE_LIMITS.unpackedBytes) throw tooLarge("unpacks to more than", FILE_LIMITS.unpackedBytes);
    if (!LITTER.test(name)) names.push(name);
    return false;
  };
  try {
    unzipSync(bytes, { filter });
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(DAMAGED);
  }
  const isWorkbook = names.some((name) => WORKBOOK_PART.test(name));
  if (!isWorkbook && names.length > FILE_LIMITS.parts) throw tooMany(FILE_LIMITS.parts, "file");
  return { names, size: total, isWorkbook };
}

/** One file of a zip that `listZip` has passed. */
export async function fileIn(zipped: Uint8Array, name: string): Promise<SourceFile> {
  let found = false;
  // A forged zip may list one name many times.
  const filter = (entry: UnzipFileInfo): boolean => {
    const wanted = !found && entry.name === name;
    found ||= wanted;
    return wanted;
  };
  const contents = await new Promise<Unzipped>((resolve, reject) =>
    unzip(zipped, { filter }, (error, files) => (error ? reject(error) : resolve(files))),
  ).catch(() => undefined);
  const bytes = contents?.[name];
  if (!(bytes instanceof Uint8Array)) throw new Refusal(DAMAGED);
  return { name, bytes };
}

export function checkSize({ bytes }: SourceFile): void {
  if (bytes.length > FILE_LIMITS.bytes) throw tooLarge("is over", FILE_LIMITS.bytes);
}

/** The one text file that a zip holds, or else the file itself. */
export async function unpacked(file: SourceFile): Promise<SourceFile> {
  checkSize(file);
  if (!isZip(file.bytes)) return file;
  const [name, another] = listZip(file.bytes).names;
  if (!name || another || !/\.(csv|tsv|txt|jsonl)$/i.test(name)) return file;
  const only = await fileIn(file.bytes, name);
  return isZip(only.bytes) ? file : only;
}

/** Node's own zlib packs off the main thread, and in a third of the time that fflate takes. */
export async function zipOf(files: readonly SourceFile[]): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  const zip = new Zip((error, part) => {
    if (error) throw error;
    parts.push(part);
  });
  for (const { name, bytes } of files) {
    const entry: ZipInputFile = {
      filename: name,
      size: bytes.length,
      crc: crc32(bytes),
      compression: DEFLATE,
      mtime: PACKED_ON,
    };
    zip.add(entry);
    entry.ondata?.(null, await promisify(deflateRaw)(bytes), true);
  }
  zip.end();
  return Buffer.concat(parts);
}

/** The file itself if chat will carry it, or else a zip that `unpacked` opens. */
export async function packed(file: SourceFile): Promise<SourceFile> {
  if (file.bytes.length <= FILE_LIMITS.bytes) return file;
  if (file.bytes.length <= FILE_LIMITS.unpackedBytes) {
    const bytes = await zipOf([file]);
    if (bytes.length <= FILE_LIMITS.bytes) return { name: file.name.replace(/\.\w+$/, ".zip"), bytes };
  }
  throw new Refusal(
    `That export comes to ${Math.ceil(file.bytes.length / MEGABYTE)} MB, which is too large for chat even as a zip. Whoever hosts the bot can copy all its data with: fairway backup FILE`,
  );
}
