import {
  Bytes,
  call,
  callback,
  callbackWith,
  dict,
  fail,
  http,
  Lines,
  list,
  luaEval,
  luaExec,
  nvim,
  Pending,
  Ref,
  storage,
  Value,
} from "../sdk";

class Limits {
  depth: i32 = 3;
}

class Item {
  name!: string;
  size: i64 = 0;
  tags: string[] = [];
  limits: Limits = new Limits();
  note: string | null = null;
}

class Config {
  word: string = "unset";
}

class Application {
  fn!: Ref;
  value: i32 = 0;
}

class Entry {
  key!: string;
  value!: Value;
}

class Post {
  url!: string;
  body!: string;
}

let counter = 0;
let word = "not initialized";
let lastAdder: Ref | null = null;

export function init(config: Config): void {
  word = config.word;
}

export function configured(): string {
  return word;
}

/** Greets someone. */
export function greet(name: string): string {
  return `Hello, ${name}!`;
}

export function count(): i32 {
  return ++counter;
}

export function grow(item: Item): Item {
  item.size++;
  return item;
}

export function echo(value: Value): Value {
  return value;
}

export function negate(number: f64): f64 {
  return -number;
}

export function reverse_bytes(bytes: Bytes): Bytes {
  return bytes.reverse();
}

export function reverse_lines(lines: Lines): Lines {
  return lines.reverse();
}

export function refuse(message: string): string {
  fail(message);
  return "";
}

export function crash(message: string): void {
  throw new Error(message);
}

export function say(text: string): void {
  console.log(text);
}

export function duplicate(): void {
  nvim.buf_set_lines(0, -1, -1, true, nvim.buf_get_lines(0, 0, -1, true));
}

export function mark(times: i32): i32 {
  const namespace = nvim.create_namespace("guest");
  for (let i = 1; i < times; i++) nvim.buf_set_extmark(0, namespace, 0, 0, dict().set("end_col", 1));
  return nvim.buf_set_extmark(0, namespace, 0, 0).get();
}

export function mark_ids(times: i32): i32[] {
  const namespace = nvim.create_namespace("ids");
  const marks: Pending<i32>[] = [];
  for (let i = 0; i < times; i++) marks.push(nvim.buf_set_extmark(0, namespace, 0, 0).keep());
  return marks.map<i32>((mark: Pending<i32>): i32 => mark.get());
}

export function cursor_down(): i32[] {
  const window = nvim.get_current_win();
  const cursor = nvim.win_get_cursor(window);
  nvim.win_set_cursor(window, [cursor[0] + 1, cursor[1]]);
  return nvim.win_get_cursor(window);
}

export function line_count(buffer: i32): i32 {
  return nvim.buf_line_count(buffer);
}

export function try_line_count(buffer: i32): string {
  const result = nvim.try_buf_line_count(buffer);
  return result.ok ? `${result.value} lines` : `failed: ${result.error}`;
}

export function call_twice(path: string): string {
  const result = call<string>(path, list().add("ab").add(2));
  return result.ok ? result.value : `failed: ${result.error}`;
}

export function apply(application: Application): i32 {
  const result = application.fn.call<i32>(list().add(application.value));
  application.fn.release();
  if (!result.ok) fail(result.error);
  return result.or(0) + application.value;
}

export function adder(amount: i32): Ref {
  const ref = callbackWith(amount, (amount: i32, args: Value): i32 => amount + args.at(0).as<i32>());
  lastAdder = ref;
  return ref;
}

export function drop_adder(): void {
  const ref = lastAdder;
  if (ref !== null) ref.release();
}

export function define_command(name: string): void {
  const append = callback((args: Value): void => {
    nvim.buf_set_lines(0, -1, -1, true, [args.at(0).get("args").as<string>()]);
  });
  nvim.create_user_command(name, append, dict().set("nargs", 1));
}

export function run(source: string): void {
  luaExec(source);
}

export function evaluate(source: string): Value {
  return luaEval(source);
}

export function remember(entry: Entry): void {
  storage.set(entry.key, entry.value);
}

export function recall(key: string): Value {
  return storage.get(key, Value.from("absent"));
}

export function forget(key: string): void {
  storage.remove(key);
}

export function post(request: Post): string {
  const result = http({
    url: request.url,
    method: "POST",
    headers: dict().set("x-asked", "yes"),
    body: request.body,
  });
  if (!result.ok) return `failed: ${result.error}`;
  return `${result.value.status} ${result.value.headers.get("x-answer")} ${result.value.body}`;
}

export function mark_missing_line(): void {
  nvim.buf_set_extmark(0, nvim.create_namespace("guest"), 999, 0);
  counter++;
}

export function unmark(times: i32): void {
  const namespace = nvim.create_namespace("guest");
  for (let i = 0; i < times; i++) nvim.buf_del_extmark(0, namespace, 1);
}
