export interface Row {
  line: number;
  cells: string[];
}

/** The rows that are not blank. A text file is one sheet without a name. */
export interface Sheet {
  name: string | null;
  rows: Row[];
  /** The path of its file, if that came in a zip. */
  path?: string;
}

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
}

/** As a spreadsheet shows it: 0 is A, and 26 is AA. */
export function columnLetters(column: number): string {
  const before = column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "";
  return before + String.fromCharCode(65 + (column % 26));
}
