// The standard library's parseFloat can be off in the last bit, and numbers must arrive exactly.

/** A natural number of any size, as 32-bit digits with the lowest first. */
class Natural {
  private digits: u32[] = [];

  multiplyAdd(factor: u32, addend: u32): void {
    let carry = <u64>addend;
    for (let i = 0; i < this.digits.length; i++) {
      carry += <u64>this.digits[i] * factor;
      this.digits[i] = <u32>carry;
      carry >>= 32;
    }
    if (carry > 0) this.digits.push(<u32>carry);
  }

  shift(bits: i32): void {
    for (; bits > 0; bits -= 31) this.multiplyAdd(1 << min(bits, 31), 0);
  }

  get bits(): i32 {
    const length = this.digits.length;
    return length === 0 ? 0 : length * 32 - clz(this.digits[length - 1]);
  }

  /** Subtracts `other` if it is no larger, and tells whether it was. */
  reduce(other: Natural): bool {
    const mine = this.digits;
    const theirs = other.digits;
    if (mine.length < theirs.length) return false;
    if (mine.length === theirs.length) {
      let top = mine.length - 1;
      while (top > 0 && mine[top] === theirs[top]) top--;
      if (mine[top] < theirs[top]) return false;
    }
    let borrow: i64 = 0;
    for (let i = 0; i < mine.length; i++) {
      borrow += <i64>mine[i] - <i64>(i < theirs.length ? theirs[i] : 0);
      mine[i] = <u32>borrow;
      borrow >>= 32;
    }
    while (mine.length > 0 && mine[mine.length - 1] === 0) mine.pop();
    return true;
  }
}

/** The double nearest to the digits from `at` to `end`, less their point, times ten to the `power`. */
function divide(at: usize, end: usize, power: i32): f64 {
  const top = new Natural();
  const bottom = new Natural();
  for (; at < end; at++) if (load<u8>(at) !== 0x2e) top.multiplyAdd(10, load<u8>(at) - 0x30);
  bottom.multiplyAdd(1, 1);
  for (let i = abs(power); i > 0; i--) (power > 0 ? top : bottom).multiplyAdd(10, 0);

  let exponent = top.bits - bottom.bits;
  (exponent > 0 ? bottom : top).shift(abs(exponent));
  if (!top.reduce(bottom)) {
    top.shift(1);
    top.reduce(bottom);
    exponent--;
  }
  // Subnormal numbers have fewer bits. One more than fits is worked out, to round by.
  const precision = min(53, exponent + 1075);
  if (precision < 0) return 0;
  let quotient: u64 = 1;
  for (let i = 0; i < precision; i++) {
    top.shift(1);
    quotient = (quotient << 1) | (top.reduce(bottom) ? 1 : 0);
  }
  if ((quotient & 1) !== 0 && (top.bits > 0 || (quotient & 2) !== 0)) quotient++;
  return NativeMath.scalbn(<f64>(quotient >> 1), exponent - precision + 1);
}

/** The double nearest to the JSON number from `at` to `end`. */
export function parseDecimal(at: usize, end: usize): f64 {
  const sign: f64 = load<u8>(at) === 0x2d ? -1 : 1;
  if (sign < 0) at++;
  let whole: f64 = 0;
  let power = 0;
  let fraction = false;
  let stop = at;
  for (; stop < end && (load<u8>(stop) | 0x20) !== 0x65; stop++) {
    if (load<u8>(stop) === 0x2e) {
      fraction = true;
    } else {
      whole = whole * 10 + <f64>(load<u8>(stop) - 0x30);
      if (fraction) power--;
    }
  }
  let written = 0;
  for (let i = stop + 1; i < end; i++) {
    if (load<u8>(i) >= 0x30) written = min(written * 10 + <i32>load<u8>(i) - 0x30, 9999);
  }
  power += stop + 1 < end && load<u8>(stop, 1) === 0x2d ? -written : written;

  if (whole === 0) return sign * 0;
  if (whole > F64.MAX_SAFE_INTEGER || abs(power) > 22) return sign * divide(at, stop, power);
  // Both operands are exact here, so one operation rounds correctly.
  let scale: f64 = 1;
  for (let i = abs(power); i > 0; i--) scale *= 10;
  return sign * (power < 0 ? whole / scale : whole * scale);
}
