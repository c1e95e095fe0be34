// The benchmark's guest. It keeps to the original ABI, so that the Rust plugin runs the same file.

import {
  get_id,
  get_value_addr,
  get_value_size,
  nvim_buf_line_count,
  nvim_buf_set_extmark,
  set_value,
} from "./host";

export function alloc(size: u32): usize {
  return heap.alloc(size);
}

export function dealloc(at: usize, _size: u32): void {
  heap.free(at);
}

let text: usize = 0;
let length: u32 = 0;

function begin(room: u32): void {
  text = heap.alloc(room);
  length = 0;
}

function put(ascii: string): void {
  for (let i = 0; i < ascii.length; i++) store<u8>(text + length++, ascii.charCodeAt(i));
}

function putNumber(value: u32): void {
  if (value >= 10) putNumber(value / 10);
  store<u8>(text + length++, 48 + (value % 10));
}

function give(): u32 {
  const id = get_id();
  set_value(id, text, length);
  return id;
}

function giveNumber(value: u32): u32 {
  begin(10);
  putNumber(value);
  return give();
}

function takeNumber(id: u32): u32 {
  const size = get_value_size(id);
  const at = get_value_addr(id);
  let value: u32 = 0;
  for (let i: u32 = 0; i < size; i++) value = value * 10 + load<u8>(at + i) - 48;
  heap.free(at);
  return value;
}

export function functionality(): u32 {
  const names = ["echo", "reads", "marks", "marks_read", "primes", "words"];
  begin(1024);
  put('[{"name":"lines","params":"u32","returns":"u32","params_as":"lines","returns_as":"lines"}');
  for (let i = 0; i < names.length; i++) put(`,{"name":"${names[i]}","params":"u32","returns":"u32"}`);
  put("]");
  return give();
}

export function echo(id: u32): u32 {
  length = get_value_size(id);
  text = get_value_addr(id);
  return give();
}

export function lines(id: u32): u32 {
  return echo(id);
}

export function reads(id: u32): u32 {
  let sum: u32 = 0;
  for (let left = takeNumber(id); left > 0; left--) {
    begin(3);
    put("[0]");
    sum += takeNumber(nvim_buf_line_count(give()));
  }
  return giveNumber(sum);
}

function mark(line: u32): u32 {
  begin(80);
  put("[0,1,");
  putNumber(line);
  put(',0,{"end_col":4,"hl_group":"Comment"}]');
  return nvim_buf_set_extmark(give());
}

/** It leaves each mark's id unread, as the original ABI has no way to drop one. */
export function marks(id: u32): u32 {
  const count = takeNumber(id);
  for (let line: u32 = 0; line < count; line++) mark(line);
  return giveNumber(count);
}

export function marks_read(id: u32): u32 {
  const count = takeNumber(id);
  for (let line: u32 = 0; line < count; line++) takeNumber(mark(line));
  return giveNumber(count);
}

/** A sieve of Eratosthenes. */
export function count_primes(limit: u32): u32 {
  const struck = heap.alloc(limit + 1);
  memory.fill(struck, 0, limit + 1);
  let found: u32 = 0;
  for (let n: u32 = 2; n <= limit; n++) {
    if (load<u8>(struck + n)) continue;
    found++;
    if (<u64>n * n <= limit)
      for (let multiple = n * n; multiple <= limit; multiple += n) store<u8>(struck + multiple, 1);
  }
  heap.free(struck);
  return found;
}

/** The sum of the edit distances between `count` pairs of 16-letter words from a seeded generator. */
export function sum_distances(count: u32): u32 {
  const letters = heap.alloc(32);
  const row = heap.alloc(17 * 4);
  let seed: u64 = 1;
  let sum: u32 = 0;
  for (let pair: u32 = 0; pair < count; pair++) {
    for (let i = 0; i < 32; i++) {
      seed = (seed * 48271) % 2147483647;
      store<u8>(letters + i, <u8>(seed % 8));
    }
    for (let j = 0; j <= 16; j++) store<i32>(row + j * 4, j);
    for (let i = 1; i <= 16; i++) {
      let diagonal = i - 1;
      let left = i;
      for (let j = 1; j <= 16; j++) {
        const above = load<i32>(row + j * 4);
        const cost = i32(load<u8>(letters + i - 1) !== load<u8>(letters + 15 + j));
        left = min(min(above, left) + 1, diagonal + cost);
        store<i32>(row + j * 4, left);
        diagonal = above;
      }
    }
    sum += load<i32>(row + 64);
  }
  heap.free(letters);
  heap.free(row);
  return sum;
}

export function primes(id: u32): u32 {
  return giveNumber(count_primes(takeNumber(id)));
}

export function words(id: u32): u32 {
  return giveNumber(sum_distances(takeNumber(id)));
}
