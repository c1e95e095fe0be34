// The functions' arguments. Unlike the SDK's own reading of classes, these refuse an unknown field: a
// misspelt `list` would quietly search another list.
import { Reader } from "../sdk/assemblyscript/reader";
import { Items } from "./items";

export const NO_LIST = 0;

function readCount(reader: Reader, least: i32, expected: string): i32 {
  const first = reader.peek();
  const start = reader.at;
  const number = <u32>(first - 0x30) < 10 ? reader.value<f64>() : -1;
  if (number >= least && number === floor(number)) return <i32>min(number, <f64>i32.MAX_VALUE);
  reader.at = start;
  return reader.mismatch<i32>(expected);
}

abstract class Request {
  list: i32 = NO_LIST;

  protected abstract readField(reader: Reader, key: string): bool;

  /** Reads a table of `fields`, of which the first must be there. */
  protected readTable(reader: Reader, fields: string[]): void {
    let complete = false;
    while (reader.more()) {
      const key = reader.expect<string>();
      if (reader.peek() === 0x6e && fields.includes(key)) reader.skip();
      else if (key === "list") this.list = readCount(reader, 1, "an id from set_items");
      else if (this.readField(reader, key)) complete = complete || key === fields[0];
      else reader.error = `no such field; there are ${fields.join(", ")}`;
      const error = reader.error;
      if (error === null) continue;
      reader.error = `${key}: ${error}`;
      return;
    }
    if (!complete) reader.error = `the field ${fields[0]} is missing`;
  }
}

export class ItemsRequest extends Request {
  items: Items = new Items();

  __readJson(reader: Reader): void {
    if (reader.peek() === 0x7b && reader.openObject()) this.readTable(reader, ["items", "list"]);
    else this.items.__readJson(reader);
  }

  protected readField(reader: Reader, key: string): bool {
    if (key === "items") this.items = reader.value<Items>();
    return key === "items";
  }
}

export class MatchRequest extends Request {
  query: string = "";
  limit: i32 = i32.MAX_VALUE;

  __readJson(reader: Reader): void {
    if (reader.openObject()) this.readTable(reader, ["query", "limit", "list"]);
    else reader.mismatch<i32>('a table such as { query = "init", limit = 50 }');
  }

  protected readField(reader: Reader, key: string): bool {
    if (key === "query") this.query = reader.value<string>();
    else if (key === "limit") this.limit = readCount(reader, 0, "a whole number, 0 or more");
    return key === "query" || key === "limit";
  }
}
