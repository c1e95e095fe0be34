// What the function of a linter or a formatter gets and gives. Lines count from 0, and columns are bytes from 0.
import { Reader } from "./reader";
import { Value } from "./value";
import { Writer } from "./writer";

/** A formatter returns the new text as a `string`, and a linter a `Finding[]`. */
export class ToolRequest {
  path: string = "";
  filetype: string = "";
  text: string = "";
  /** The module's `config` option. */
  config: Value = Value.nil();

  __readField(reader: Reader, key: string): bool {
    if (key === "path") this.path = reader.value<string>();
    else if (key === "filetype") this.filetype = reader.value<string>();
    else if (key === "text") this.text = reader.value<string>();
    else if (key === "config") this.config = reader.value<Value>();
    else return false;
    return true;
  }
}

export enum Severity {
  Error = 1,
  Warn,
  Info,
  Hint,
}

/** Replaces a range with `text`. */
export class Edit {
  lnum: i32 = 0;
  col: i32 = 0;
  end_lnum: i32 = 0;
  end_col: i32 = 0;
  text: string = "";

  __writeFields(writer: Writer): void {
    writer.member("lnum", this.lnum);
    writer.member("col", this.col);
    writer.member("end_lnum", this.end_lnum);
    writer.member("end_col", this.end_col);
    writer.member("text", this.text);
  }
}

/** One way to mend a `Finding`, which the user gets as a code action. */
export class Fix {
  title: string = "";
  /** It may be applied without asking, as by "fix all". */
  safe: bool = false;
  edits: Edit[] = [];

  __writeFields(writer: Writer): void {
    writer.member("title", this.title);
    writer.member("safe", this.safe);
    writer.member("edits", this.edits);
  }
}

/** Something that a linter has found, in the shape of `vim.diagnostic`. An end of -1 is left out. */
export class Finding {
  lnum: i32 = 0;
  col: i32 = 0;
  end_lnum: i32 = -1;
  end_col: i32 = -1;
  severity: Severity = Severity.Error;
  message: string = "";
  code: string | null = null;
  /** Where the rule is explained. */
  url: string | null = null;
  fixes: Fix[] = [];

  __writeFields(writer: Writer): void {
    writer.member("lnum", this.lnum);
    writer.member("col", this.col);
    if (this.end_lnum >= 0) writer.member("end_lnum", this.end_lnum);
    if (this.end_col >= 0) writer.member("end_col", this.end_col);
    writer.member<i32>("severity", this.severity);
    writer.member("message", this.message);
    writer.member("code", this.code);
    writer.member("url", this.url);
    writer.member("fixes", this.fixes);
  }
}
