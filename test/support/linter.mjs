// A small linter, written as a plugin author's SDK would make one.
import { ARGUMENT, guest } from "./guests.mjs";
import { literal, withManifest } from "./wat.mjs";

/** In a template, the bytes 1, 2 and 3 stand for the line, the column and the next column. */
const PLACE = '"lnum":\x01,"col":\x02,"end_lnum":\x01,"end_col":\x03';
const template = (fields, safe, text) =>
  `{${PLACE},${fields},"fixes":[{"title":"Mend it","safe":${safe},"edits":[{${PLACE},"text":"${text}"}]}]},\0`;
const SEMICOLON = template(
  '"message":"a semicolon","code":"S1","severity":2,"url":"https://example.com/S1"',
  true,
  "",
);
const QUESTION = template('"message":"a question"', false, ".");
const [SEMICOLON_AT, QUESTION_AT, OUTPUT] = [8192, 12288, 0x400000];

const is = (character) => `(i32.eq (local.get $byte) (i32.const ${character.charCodeAt(0)}))`;
const next = (name, by = 1) => `(local.set $${name} (i32.add (local.get $${name}) (i32.const ${by})))`;
const TEXT_KEY = Buffer.from('"text":"').readBigInt64LE();

const CODE = `(global $out (mut i32) (i32.const 0))
  (data (i32.const ${SEMICOLON_AT}) ${literal(SEMICOLON)}) (data (i32.const ${QUESTION_AT}) ${literal(QUESTION)})
  (func $put (param i32) (i32.store8 (global.get $out) (local.get 0)) (global.set $out (i32.add (global.get $out) (i32.const 1))))
  (func $digits (param i32)
    (if (i32.ge_u (local.get 0) (i32.const 10)) (then (call $digits (i32.div_u (local.get 0) (i32.const 10)))))
    (call $put (i32.add (i32.const 48) (i32.rem_u (local.get 0) (i32.const 10)))))
  (func $emit (param $at i32) (param $line i32) (param $column i32) (local $byte i32)
    (loop $more (if (local.tee $byte (i32.load8_u (local.get $at))) (then
      (if (i32.gt_u (local.get $byte) (i32.const 3)) (then (call $put (local.get $byte)))
        (else (call $digits (select (local.get $line)
          (i32.add (local.get $column) (i32.sub (local.get $byte) (i32.const 2))) ${is("\x01")}))))
      ${next("at")} (br $more)))))
  (func $scan (param $at i32) (result i32) (local $byte i32) (local $line i32) (local $column i32)
    (if (i32.lt_u (memory.size) (i32.const 128)) (then (drop (memory.grow (i32.const 128)))))
    (global.set $out (i32.const ${OUTPUT})) (call $put (i32.const 91)) (call $put (i32.const 32))
    (loop $seek (if (i64.ne (i64.load (local.get $at)) (i64.const ${TEXT_KEY})) (then ${next("at")} (br $seek))))
    ${next("at", 8)}
    (loop $more (local.set $byte (i32.load8_u (local.get $at))) (if (i32.eqz ${is('"')}) (then
      (if ${is("~")} (then unreachable))
      (if ${is("@")} (then (loop $forever (br $forever))))
      (if ${is(";")} (then (call $emit (i32.const ${SEMICOLON_AT}) (local.get $line) (local.get $column))))
      (if ${is("?")} (then (call $emit (i32.const ${QUESTION_AT}) (local.get $line) (local.get $column))))
      ${next("column")}
      (if ${is("\\")} (then ${next("at")} (local.set $byte (i32.load8_u (local.get $at)))
        (if ${is("n")} (then ${next("line")} (local.set $column (i32.const 0))))))
      ${next("at")} (br $more))))
    (i32.store8 (i32.sub (global.get $out) (i32.const 1)) (i32.const 93))
    (call $value (i32.const ${OUTPUT}) (i32.sub (global.get $out) (i32.const ${OUTPUT}))))`;

/**
 * Its `lint` finds each ";", whose safe fix removes it, and each "?", whose unsafe fix makes it a ".". It counts in
 * bytes. A "~" makes it trap, and an "@" makes it run forever. `calm` finds one thing in any text.
 */
export const linterCode = guest(
  ({ json }) => ({
    lint: `(call $scan (call $get_value_addr ${ARGUMENT}))`,
    calm: json([{ lnum: 0, message: "a first line" }]),
  }),
  { tail: CODE },
);

export const linterFor = (filetypes, call = "lint") =>
  withManifest(linterCode, { linter: { call, filetypes } });
