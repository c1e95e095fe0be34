// Many extmarks in one call.
import * as host from "./host";
import { Value } from "./value";
import { begin, outcome, Result, send } from "./wire";
import { Writer } from "./writer";

/** Of an i32, with its sign and its comma. */
const LONGEST_NUMBER = 12;

/** Writes a number and a comma, and gives their end. It touches no object, so it costs the collector nothing. */
function put(out: usize, value: i32): usize {
  if (value < 0) store<u8>(out++, 0x2d);
  let rest = <u32>abs(value);
  let end = out + 1;
  for (let left = rest; left >= 10; left /= 10) end++;
  for (let at = end; at > out; rest /= 10) store<u8>(--at, 0x30 + (rest % 10));
  store<u8>(end, 0x2c);
  return end + 1;
}

/** Marks to set at once, which costs half as much as a call for each. Rows and columns count from 0. */
export class Extmarks {
  private styles: Value[] = [];
  /** The numbers as JSON, each followed by a comma. */
  private marks: Writer = new Writer();
  private cleared: i64[] | null = null;
  private tick: i64[] | null = null;

  constructor(
    private buffer: i64,
    private namespace: i64,
  ) {}

  /** Clears the namespace first, from row `first` up to row `last`, which may be -1 for the end. */
  clear(first: i64, last: i64): Extmarks {
    this.cleared = [first, last];
    return this;
  }

  /** Makes it an error, with nothing cleared or set, unless the buffer still has this changedtick. */
  unchanged(changedtick: i64): Extmarks {
    this.tick = [this.buffer, changedtick];
    return this;
  }

  /** Adds options of `nvim_buf_set_extmark`, without `id` and the end, and gives the number of that style. */
  style(options: Value): i32 {
    return this.styles.push(options) - 1;
  }

  span(row: i32, col: i32, endRow: i32, endCol: i32, style: i32): void {
    const marks = this.marks;
    const start = marks.reserve(5 * LONGEST_NUMBER);
    marks.size += <i32>(put(put(put(put(put(start, row), col), endRow), endCol), style) - start);
  }

  /** Adds a mark without an end, as for virtual text or a sign. */
  point(row: i32, col: i32, style: i32): void {
    this.span(row, col, -1, -1, style);
  }

  set(): Result<Value> {
    return outcome<Value>(this.send(false));
  }

  /** Like `set`, and gives each mark's id. */
  setForIds(): Result<i64[]> {
    return outcome<i64[]>(this.send(true));
  }

  private send(ids: bool): u32 {
    const writer = begin();
    writer.byte(0x7b);
    writer.member("buffer", this.buffer);
    writer.member("namespace", this.namespace);
    writer.member("ids", ids);
    writer.member("clear", this.cleared);
    writer.member("unchanged", this.tick);
    writer.member("styles", this.styles);
    writer.text(',"marks":[');
    writer.copy(this.marks.start, max(this.marks.size - 1, 0));
    writer.text("]}");
    return host.set_extmarks(send(writer));
  }
}
