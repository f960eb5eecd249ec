// Reads and writes zips: a season's files, the parts of a workbook, or one file that is too large for chat.

import { promisify } from "node:util";
import { crc32, deflateRaw } from "node:zlib";
import { type UnzipFileInfo, type Unzipped, unzip, unzipSync, Zip, type ZipInputFile } from "fflate";
import { Refusal } from "../../base/refusal.js";
import { FILE_LIMITS, MEGABYTE, tooLarge, tooMany } from "./limits.js";
import type { SourceFile } from "./sheet.js";

const DAMAGED = "The workbook or zip is damaged, or has a password. Save the table as CSV, and send that.";
/** Every zip is stamped with this time, so that the same files always pack to the same bytes. */
const PACKED_ON = "2000-01-01T12:00";
/** The number that the zip format gives to the deflate method of compression. */
const DEFLATE = 8;
/** Matches folders, and the files that macOS, Windows or an open workbook leave beside the real ones. */
const NOT_CONTENT = /^__MACOSX\/|\/$|(^|\/)(\.|~\$|thumbs\.db$|desktop\.ini$)/i;
const WORKBOOK_PART = /^(xl\/workbook\.(xml|bin)|content\.xml)$/;

export function isZip(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, 4)).toString("latin1") === "PK\x03\x04";
}

/**
 * Lists a zip's files and their unpacked size, and checks its limits. The sizes that it declares can be trusted, because fflate unpacks no
 * further.
 */
export function listZip(bytes: Uint8Array): { names: string[]; size: number; isWorkbook: boolean } {
  const names: string[] = [];
  let total = 0;
  const filter = ({ name, size, originalSize }: UnzipFileInfo): boolean => {
    // Each entry counts for at least 4 KB, since a forged zip can list a great many empty ones.
    total += Math.max(size, originalSize, 4096);
    if (total > FILE_LIMITS.unpackedBytes) throw tooLarge("unpacks to more than", FILE_LIMITS.unpackedBytes);
    if (!NOT_CONTENT.test(name)) names.push(name);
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

/** Unpacks one file from a zip that `listZip` has accepted. */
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

/** Returns the text file in a zip that holds nothing else. Any other file is returned as it is. */
export async function unpacked(file: SourceFile): Promise<SourceFile> {
  checkSize(file);
  if (!isZip(file.bytes)) return file;
  const [name, another] = listZip(file.bytes).names;
  if (!name || another || !/\.(csv|tsv|txt|jsonl)$/i.test(name)) return file;
  const only = await fileIn(file.bytes, name);
  return isZip(only.bytes) ? file : only;
}

/**
 * Zips files. Node's own zlib does the packing, since it runs off the main thread and in a third of fflate's time.
 */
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

/** Returns a file as it is if chat will carry it, or else as a zip that `unpacked` opens. */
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
