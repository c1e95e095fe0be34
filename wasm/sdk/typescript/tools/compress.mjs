// LZ77, and the WebAssembly that undoes it. A step is: a count and that many bytes as they are, then a length and how
// far back to copy it from. A distance of 0 leaves zeros.
import { number } from "./binary.mjs";

const SHORTEST = 6;
const HASH_BITS = 20;
const TRIES = 4;

/** Gives blocks of at most `room` bytes, each with the address that it unpacks to. */
export function compress(memory, start, room) {
  const view = new DataView(memory.buffer, memory.byteOffset, memory.length);
  const [latest, earlier] = [new Int32Array(2 ** HASH_BITS), new Int32Array(memory.length)];
  const blocks = [];
  let [block, size, done] = [Buffer.alloc(room), 0, start];
  let address = start;

  function write(value) {
    for (; value > 0x7f; value >>>= 7) block[size++] = value | 0x80;
    block[size++] = value;
  }

  function endBlock() {
    blocks.push({ address, bytes: block.subarray(0, size) });
    [block, size, address] = [Buffer.alloc(room), 0, done];
  }

  function step(at, length, distance) {
    if (size > room / 2) endBlock();
    write(at - done);
    while (done < at) block[size++] = memory[done++];
    write(length);
    write(distance);
    done += length;
  }

  /** Notes a place, and gives the last one that began with the same bytes. */
  function note(at) {
    const mixed = Math.imul(view.getInt32(at), 0x9e3779b1) ^ Math.imul(view.getUint16(at + 4), 0x85ebca6b);
    const hash = mixed >>> (32 - HASH_BITS);
    earlier[at] = latest[hash];
    latest[hash] = at;
    return earlier[at];
  }

  for (let at = start; at + SHORTEST <= memory.length; ) {
    let [length, distance] = [0, 0];
    while (memory[at + length] === 0) length++;
    for (let from = note(at), tries = TRIES; from > 0 && tries > 0; from = earlier[from], tries--) {
      let same = 0;
      while (from + same < at && memory[from + same] === memory[at + same]) same++;
      if (same > length + 2) [length, distance] = [same, at - from];
    }
    if (length < (distance === 0 ? 4 : SHORTEST)) {
      if (++at - done > room / 4) step(at, 0, 0);
      continue;
    }
    step(at, length, distance);
    if (distance > 0) while (++at < done && at + SHORTEST <= memory.length) note(at);
    at = done;
  }
  step(memory.length, 0, 0);
  endBlock();
  return blocks;
}

const get = (local) => [0x20, local];
const set = (local, value) => [...value, 0x21, local];
const constant = (value) => [0x41, ...number(value)];
const binary = (opcode) => (left, right) => [...left, ...right, opcode];
const [add, subtract, and, or, shiftLeft, below] = [0x6a, 0x6b, 0x71, 0x72, 0x74, 0x49].map(binary);
const advance = (local, by) => set(local, add(get(local), by));
const loadByte = (address) => [...address, 0x2d, 0, 0];
const copy = (to, from, length) => [...to, ...from, ...length, 0xfc, 10, 0, 0];
const when = (condition, body) => [...condition, 0x04, 0x40, ...body, 0x0b];
const repeat = (body, condition) => [0x03, 0x40, ...body.flat(), ...condition, 0x0d, 0, 0x0b];

const [TO, END, FROM, LENGTH, DISTANCE, BYTE, SHIFT] = [0, 1, 2, 3, 4, 5, 6];
const LOCALS = [1, 5, 0x7f];

const read = (local) => [
  ...set(local, constant(0)),
  ...set(SHIFT, constant(0)),
  ...repeat(
    [
      set(BYTE, loadByte(get(FROM))),
      set(local, or(get(local), shiftLeft(and(get(BYTE), constant(0x7f)), get(SHIFT)))),
      advance(FROM, constant(1)),
      advance(SHIFT, constant(7)),
    ],
    and(get(BYTE), constant(0x80)),
  ),
];

/** The body of `unpack(address, size)`, for a block that lies at address 0. */
export const UNPACK = [
  ...LOCALS,
  ...repeat(
    [
      read(LENGTH),
      when(get(LENGTH), copy(get(TO), get(FROM), get(LENGTH))),
      advance(FROM, get(LENGTH)),
      advance(TO, get(LENGTH)),
      read(LENGTH),
      read(DISTANCE),
      when(get(DISTANCE), copy(get(TO), subtract(get(TO), get(DISTANCE)), get(LENGTH))),
      advance(TO, get(LENGTH)),
    ],
    below(get(FROM), get(END)),
  ),
  0x0b,
];

/** The body of a function that unpacks each block from the passive segment of its index, and then drops that. */
export function unpackAll(blocks, unpack) {
  const steps = blocks.flatMap(({ address, bytes }, index) => [
    ...[0, 0, bytes.length].flatMap(constant),
    ...[0xfc, 8, ...number(index), 0],
    ...[0xfc, 9, ...number(index)],
    ...[address, bytes.length].flatMap(constant),
    ...[0x10, ...number(unpack)],
  ]);
  return [0, ...steps, 0x0b];
}
