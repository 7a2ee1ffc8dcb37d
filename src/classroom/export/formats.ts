import type { Marks } from "../mark.ts";
import { canvasCsv, moodleCsv, moodleWarning, plainCsv } from "./csv.ts";
import { marksJson } from "./json.ts";

interface Format {
  label: string;
  extension: "csv" | "json";
  write(marks: Marks): string;
  /** What the teacher should know before importing it, if anything. */
  warn?(marks: Marks): string | undefined;
}

/** The exports for a whole class, which the page and the command both offer. */
export const FORMATS: Record<"csv" | "canvas" | "moodle" | "json", Format> = {
  csv: { label: "Spreadsheet CSV", extension: "csv", write: plainCsv },
  canvas: { label: "Canvas CSV", extension: "csv", write: canvasCsv },
  moodle: { label: "Moodle CSV", extension: "csv", write: moodleCsv, warn: moodleWarning },
  json: { label: "JSON", extension: "json", write: marksJson },
};
