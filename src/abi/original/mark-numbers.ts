// Nearly all of a `set_extmarks` request is its list of numbers, and JSON.parse would take a fifth of the call's time.
import { randomUUID } from "node:crypto";
import { isRecord, parseByteJson } from "../../codecs/json";

const KEY = '"marks":';
const [SPACE, COMMA, MINUS, ZERO, OPEN, CLOSE] = [0x20, 0x2c, 0x2d, 0x30, 0x5b, 0x5d];
const MOST_DIGITS = 9;
/** Stands in for the list, to show that the key was the request's own and not one inside a style. */
const STAND_IN = randomUUID();

/** Reads a list of small whole numbers that starts at `at`. For any other JSON it gives nothing. */
function scan(json: Buffer, from: number): { numbers: Int32Array; end: number } | undefined {
  let at = json[from] === SPACE ? from + 1 : from;
  if (json[at++] !== OPEN) return undefined;
  const numbers = new Int32Array((json.length - at) >> 1);
  for (let count = 0; ; ) {
    if (json[at] === SPACE) at++;
    const negative = json[at] === MINUS;
    const first = negative ? ++at : at;
    let value = 0;
    let byte = json[at++] as number;
    for (; byte >= ZERO && byte <= ZERO + 9; byte = json[at++] as number)
      value = (value * 10 + byte - ZERO) | 0;
    const digits = at - 1 - first;
    if (digits === 0 || digits > MOST_DIGITS) return undefined;
    numbers[count++] = negative ? -value : value;
    if (byte === CLOSE) return { numbers: numbers.subarray(0, count), end: at };
    if (byte !== COMMA) return undefined;
  }
}

/** As `parseByteJson`, except that the value's `marks` is usually an Int32Array. */
export function parseWithMarks(json: Buffer): ReturnType<typeof parseByteJson> {
  const start = json.indexOf(KEY) + KEY.length;
  const list = start >= KEY.length ? scan(json, start) : undefined;
  if (list) {
    const rest = [json.subarray(0, start), Buffer.from(`"${STAND_IN}"`), json.subarray(list.end)];
    const { value, bytesOf } = parseByteJson(Buffer.concat(rest), "its argument");
    if (isRecord(value) && value.marks === STAND_IN)
      return { value: { ...value, marks: list.numbers }, bytesOf };
  }
  return parseByteJson(json, "its argument");
}
