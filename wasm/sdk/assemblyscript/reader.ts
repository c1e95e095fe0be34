import { parseDecimal } from "./decimal";
import { decodeText } from "./text";

/** What stands in for a value that could not be read. */
export function zero<T>(): T {
  if (isReference<T>()) return changetype<T>(0);
  else return <T>0;
}

/** Reads typed values from well-formed JSON. At the first of a wrong type it sets `error` and stops. */
export class Reader {
  error: string | null = null;

  constructor(
    /** Keeps the bytes from the garbage collector. */
    public owner: ArrayBuffer,
    public at: usize,
    public end: usize,
  ) {}

  /** The next byte that matters, or 0 at the end. Commas and colons say nothing that position does not. */
  peek(): i32 {
    for (; this.at < this.end; this.at++) {
      const code = <i32>load<u8>(this.at);
      if (code > 0x20 && code !== 0x2c && code !== 0x3a) return code;
    }
    return 0;
  }

  /** Moves past one value. */
  skip(): void {
    const end = this.end;
    let depth = 0;
    do {
      const code = this.peek();
      if (code === 0) return;
      let at = this.at + 1;
      if (code === 0x22) {
        while (at < end && load<u8>(at) !== 0x22) at += load<u8>(at) === 0x5c ? 2 : 1;
        at++;
      } else if ((code | 0x20) === 0x7b) {
        depth++;
      } else if ((code | 0x20) === 0x7d) {
        depth--;
      } else {
        while (at < end && load<u8>(at) > 0x20 && load<u8>(at) !== 0x2c && (load<u8>(at) | 0x20) !== 0x7d)
          at++;
      }
      this.at = min(at, end);
    } while (depth > 0);
  }

  /** Whether the open list or object has more in it. If not, moves past its end. */
  more(): bool {
    const code = this.peek();
    if (code !== 0 && (code | 0x20) !== 0x7d) return true;
    if (code !== 0) this.at++;
    return false;
  }

  private stop(error: string): void {
    if (this.error === null) this.error = error;
    this.at = this.end;
  }

  mismatch<T>(expected: string): T {
    this.peek();
    const start = this.at;
    this.skip();
    const found = decodeText(start, min(this.at, start + 40), false);
    this.stop(`expected ${expected}, got ${found}${this.at > start + 40 ? "..." : ""}`);
    return zero<T>();
  }

  /** Opens an object. Lua cannot tell an empty one from an empty list, so that counts too. */
  openObject(): bool {
    const code = this.peek();
    if (code !== 0x7b && !(code === 0x5b && load<u8>(this.at, 1) === 0x5d)) return false;
    this.at++;
    return true;
  }

  private integer<T>(): T {
    const negative = this.peek() === 0x2d;
    const first = this.at + (negative ? 1 : 0);
    let at = first;
    let size: u64 = 0;
    for (; at < this.end && <u32>load<u8>(at) - 0x30 < 10; at++) size = size * 10 + load<u8>(at) - 0x30;
    const value = negative ? -(<i64>size) : <i64>size;
    const whole =
      at > first && (at === this.end || (load<u8>(at) !== 0x2e && (load<u8>(at) | 0x20) !== 0x65));
    const fits =
      at - first < 20 && <i64>size >= 0 && <i64>(<T>value) === value && (isSigned<T>() || value >= 0);
    if (!whole || !fits) return this.mismatch<T>(`an integer (${nameof<T>()})`);
    this.at = at;
    return <T>value;
  }

  value<T>(): T {
    const code = this.peek();
    const start = this.at;
    if (isBoolean<T>()) {
      if (code !== 0x74 && code !== 0x66) return this.mismatch<T>("a boolean");
      this.skip();
      return <T>(code === 0x74);
    } else if (isInteger<T>()) {
      return this.integer<T>();
    } else if (isFloat<T>()) {
      if (code !== 0x2d && <u32>(code - 0x30) > 9) return this.mismatch<T>("a number");
      this.skip();
      return <T>parseDecimal(start, this.at);
    } else if (isNullable<T>() && code === 0x6e) {
      this.skip();
      return zero<T>();
    } else {
      return changetype<T>(this.object<NonNullable<T>>(code));
    }
  }

  private object<T>(code: i32): T {
    const start = this.at;
    if (isString<T>()) {
      if (code !== 0x22) return this.mismatch<T>("a string");
      this.skip();
      return changetype<T>(decodeText(start + 1, max(start + 1, this.at - 1), true));
    } else if (isArray<T>()) {
      if (code !== 0x5b && !(code === 0x7b && load<u8>(start, 1) === 0x7d)) return this.mismatch<T>("a list");
      const list = instantiate<T>();
      for (this.at++; this.more(); ) list.push(this.value<valueof<T>>());
      return list;
    } else {
      const object = instantiate<T>();
      if (isDefined(object.__readJson)) {
        object.__readJson(this);
      } else {
        if (!this.openObject()) return this.mismatch<T>("a table with string keys");
        this.members<T>(object);
      }
      return object;
    }
  }

  private members<T>(object: T): void {
    while (this.more()) {
      const key = this.object<string>(this.peek());
      if (this.error !== null) return;
      if (object instanceof Map) object.set(key, this.value<valueof<T>>());
      else if (!object.__readField(this, key)) this.skip();
      const error = this.error;
      if (error !== null) this.error = `${key}: ${error}`;
    }
    if (isDefined(object.__missingField)) {
      const missing = object.__missingField();
      if (missing !== null) this.stop(`the field ${missing} is missing`);
    }
  }

  /** Reads a value that the caller has no way to refuse: one of a wrong type ends the call. */
  expect<T>(): T {
    const value = this.value<T>();
    const error = this.error;
    if (error !== null) throw new Error(error);
    return value;
  }
}
