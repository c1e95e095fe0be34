// The `set_extmarks` import. The worker checks the request and packs its numbers, so that Lua decodes only the
// styles: lua/wasm_nvim/editor/extmarks.lua.
import { isRecord } from "../../codecs/json";
import { MiB } from "../../config/limits";
import { messageOf } from "../../faults/errors";
import type { Editor } from "../services";
import { parseWithMarks } from "./mark-numbers";

/** The editor gets this much at a time, and sees to keys and timeouts in between. A style counts for each use. */
const PART = { marks: 16_384, styleBytes: 8 * MiB };
const FIELDS = 5;
const KEYS = ["buffer", "namespace", "styles", "marks", "ids", "clear", "unchanged"];
const POSITIONAL = ["id", "end_row", "end_line", "end_col"];

interface Request {
  head: { buffer: number; namespace: number; ids?: boolean; clear?: number[]; unchanged?: number[] };
  /** The JSON of each. */
  styles: Buffer[];
  marks: ArrayLike<number>;
}

const isPosition = (value: unknown) => typeof value === "number" && (value | 0) === value && value >= -1;
const isPair = (value: unknown) =>
  Array.isArray(value) && value.length === 2 && value.every(Number.isInteger);

function styleOf(style: unknown, index: number): object {
  // An empty Lua table arrives as [].
  if (Array.isArray(style) && style.length === 0) return {};
  if (!isRecord(style)) throw new Error(`style ${index} must be an object of extmark options`);
  const key = POSITIONAL.find((name) => (style[name] ?? null) !== null);
  if (key) throw new Error(`style ${index} has "${key}", which belongs to one mark and cannot be in a style`);
  return style;
}

function checkMarks(marks: ArrayLike<unknown>, styles: number): void {
  for (let at = 0; at < marks.length; at += FIELDS) {
    for (let field = at; field < at + FIELDS; field++)
      if (!isPosition(marks[field]))
        throw new Error(`mark ${at / FIELDS} must have whole numbers from -1 to 2^31 - 1`);
    const style = marks[at + FIELDS - 1] as number;
    if (style < 0 || style >= styles)
      throw new Error(`mark ${at / FIELDS} names style ${style}, but there are ${styles}`);
  }
}

function parse(json: Buffer): Request {
  const { value, bytesOf } = parseWithMarks(json);
  if (!isRecord(value)) throw new Error('it takes {"buffer","namespace","styles","marks"}');
  const unknown = Object.keys(value).find((key) => !KEYS.includes(key));
  if (unknown)
    throw new Error(`there is no key ${JSON.stringify(unknown.slice(0, 60))}; it takes ${KEYS.join(", ")}`);
  const { styles, marks, ...head } = Object.fromEntries(
    Object.entries(value).filter(([, item]) => item !== null),
  );
  if (!Number.isInteger(head.buffer) || !Number.isInteger(head.namespace))
    throw new Error('"buffer" and "namespace" must be whole numbers');
  if (
    !Array.isArray(styles) ||
    !(Array.isArray(marks) || marks instanceof Int32Array) ||
    marks.length % FIELDS !== 0
  )
    throw new Error(`"styles" must be a list, and "marks" a list of ${FIELDS} numbers for each mark`);
  if (typeof (head.ids ?? false) !== "boolean") throw new Error('"ids" must be true or false');
  if (!isPair(head.clear ?? [0, 0])) throw new Error('"clear" must be [first row, last row]');
  if (!isPair(head.unchanged ?? [0, 0])) throw new Error('"unchanged" must be [buffer, changedtick]');
  checkMarks(marks, styles.length);
  const texts = styles.map((style, index) => bytesOf(JSON.stringify(styleOf(style, index))));
  return { head: head as Request["head"], styles: texts, marks };
}

/** A line of JSON with the styles in use, and then each number + 1 as a u32. Gives where the next part starts. */
function pack({ head, styles, marks }: Request, first: number): [Buffer, number] {
  const last = Math.min(marks.length, first + PART.marks * FIELDS);
  const numbers = new Uint32Array(last - first);
  const places = new Int32Array(styles.length);
  const used: string[] = [];
  let at = first;
  for (let bytes = 0; at < last && bytes < PART.styleBytes; at += FIELDS) {
    const index = marks[at + FIELDS - 1] as number;
    const style = styles[index] as Buffer;
    places[index] ||= used.push(style.toString("latin1"));
    for (let field = 0; field < FIELDS - 1; field++)
      numbers[at - first + field] = (marks[at + field] as number) + 1;
    numbers[at - first + FIELDS - 1] = places[index] as number;
    bytes += style.length;
  }
  const keys = JSON.stringify({
    ...head,
    clear: first === 0 ? head.clear : undefined,
    first: first / FIELDS,
  });
  const line = Buffer.from(`${keys.slice(0, -1)},"styles":[${used.join()}]}\n`, "latin1");
  return [Buffer.concat([line, new Uint8Array(numbers.buffer, 0, (at - first) * 4)]), at];
}

export function setExtmarks(editor: Editor, json: Buffer): Buffer {
  let request: Request;
  try {
    request = parse(json);
  } catch (error) {
    return Buffer.from(JSON.stringify({ error: `set_extmarks: ${messageOf(error)}` }));
  }
  const ids: string[] = [];
  let at = 0;
  do {
    const [part, next] = pack(request, at);
    const answer = editor.ask("extmarks", part);
    if (answer.toString("latin1", 0, 7) !== '{"ok":[') return answer;
    ids.push(answer.toString("latin1", 7, answer.length - 2));
    at = next;
  } while (at < request.marks.length);
  return Buffer.from(`{"ok":${request.head.ids ? `[${ids.join()}]` : "null"}}`);
}
