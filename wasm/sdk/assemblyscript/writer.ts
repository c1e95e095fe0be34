import { encodeText } from "./text";

/** Writes JSON, or plain bytes, into a buffer that grows. */
export class Writer {
  buffer: ArrayBuffer;
  size: i32 = 0;

  constructor(private room: i32 = 108) {
    this.buffer = new ArrayBuffer(room);
  }

  // A method call costs a frame on the garbage collector's stack, hence the inlining.
  @inline
  get start(): usize {
    return changetype<usize>(this.buffer);
  }

  private grow(needed: i32): void {
    const larger = new ArrayBuffer(max(needed, this.room << 1));
    memory.copy(changetype<usize>(larger), this.start, this.size);
    this.buffer = larger;
    this.room = larger.byteLength;
  }

  /** Gives up the buffer for one of this size. */
  reset(room: i32): void {
    this.buffer = new ArrayBuffer(room);
    this.room = room;
  }

  /** Makes room, and gives the address of the next byte. */
  @inline
  reserve(more: i32): usize {
    if (this.size + more > this.room) this.grow(this.size + more);
    return this.start + this.size;
  }

  byte(code: i32): void {
    store<u8>(this.reserve(1), code);
    this.size++;
  }

  copy(from: usize, size: i32): void {
    memory.copy(this.reserve(size), from, size);
    this.size += size;
  }

  /** Writes a string's bytes, with JSON's escapes if `json` is set. */
  text(text: string, json: bool = false): void {
    let room = text.length * 6;
    if (room > 4096) {
      // Counting first keeps a large string from taking six times its size.
      room = 0;
      for (let i = 0; i < text.length; i++) {
        const unit = load<u16>(changetype<usize>(text) + (i << 1));
        room += unit < 0x20 ? 6 : unit >= 0x80 ? 3 : unit === 0x22 || unit === 0x5c ? 2 : 1;
      }
    }
    const out = this.reserve(room);
    this.size += <i32>(encodeText(text, out, json) - out);
  }

  private digits(value: u64): void {
    if (value < 10) {
      this.byte(0x30 + <i32>value);
      return;
    }
    let count = 1;
    for (let rest = value; rest >= 10; rest /= 10) count++;
    const out = this.reserve(count);
    this.size += count;
    for (; count > 0; value /= 10) store<u8>(out + --count, 0x30 + <u32>(value % 10));
  }

  /** Writes a comma, unless a list or an object has just been opened. */
  @inline
  private separate(): void {
    if ((load<u8>(this.start + this.size - 1) | 0x20) !== 0x7b) this.byte(0x2c);
  }

  item<T>(value: T): void {
    this.separate();
    this.value<T>(value);
  }

  /** Writes an object's member. A null one is left out, so that Lua sees nil and not vim.NIL. */
  member<T>(key: string, value: T): void {
    if (isNullable<T>()) {
      if (changetype<usize>(value) === 0) return;
    }
    this.item<string>(key);
    this.byte(0x3a);
    this.value<T>(value);
  }

  value<T>(value: T): void {
    if (isBoolean<T>()) {
      this.text(value ? "true" : "false");
    } else if (isInteger<T>()) {
      const negative = isSigned<T>() && <i64>value < 0;
      if (negative) this.byte(0x2d);
      this.digits(negative ? <u64>-(<i64>value) : <u64>value);
    } else if (isFloat<T>()) {
      if (!isFinite<T>(value)) throw new Error("JSON cannot hold NaN or an infinite number");
      this.text(value === 0 && 1 / value < 0 ? "-0.0" : (<f64>value).toString());
    } else if (changetype<usize>(value) === 0) {
      this.text("null");
    } else {
      this.object<NonNullable<T>>(changetype<NonNullable<T>>(value));
    }
  }

  private object<T>(value: T): void {
    if (isString<T>()) {
      this.byte(0x22);
      this.text(changetype<string>(value), true);
      this.byte(0x22);
    } else if (isArrayLike<T>()) {
      this.byte(0x5b);
      for (let i = 0; i < value.length; i++) this.item(value[i]);
      this.byte(0x5d);
    } else if (value instanceof Map) {
      const keys = value.keys();
      this.byte(0x7b);
      for (let i = 0; i < keys.length; i++) this.member(keys[i], value.get(keys[i]));
      this.byte(0x7d);
    } else if (isDefined(value.__writeJson)) {
      value.__writeJson(this);
    } else {
      // The transform gives this method to each of the module's own classes.
      this.byte(0x7b);
      value.__writeFields(this);
      this.byte(0x7d);
    }
  }
}
