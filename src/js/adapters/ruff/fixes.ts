// Applies fixes in the order of `ruff check --fix`: those that do not touch in one pass, and the rest in later ones.
import type { Diagnostic, Edit } from "./contract";
import { Source } from "./python";

const MOST_PASSES = 100;

/** These delete a statement. Two of them in one pass could leave a block empty. */
const DELETING =
  /^(F401|F811|F841|PIE79[04]|PLR1711|PYI01[238]|PYI02[19]|RUF05[09]|T20.|TC00[1-5]|UP0(01|10|29))$/;

/** Of two fixes that start at one place, these go first. */
const EARLY = ["D400", "SIM401"];

/** The row of the statement whose block holds this row, or 0 at the top level. */
function parentRow(source: Source, row: number): number {
  const indentOf = (at: number) => source.line(at).search(/[^\s#]|#.*/);
  const indent = indentOf(row);
  for (let above = row - 1; indent > 0 && above > 0; above--) {
    const isCode = !/^\s*(#|$)/.test(source.line(above));
    if (isCode && indentOf(above) < indent) return above;
  }
  return 0;
}

function applied(source: Source, found: Diagnostic[]): string {
  const placed = ({ location, end_location, content }: Edit) => {
    const [start, end] = [source.offsetOf(location), source.offsetOf(end_location)];
    return { start, end, content: content ?? "", key: `${start} ${end} ${content ?? ""}` };
  };
  const fixes = found.map(({ code, fix }) => {
    const edits = fix?.edits ?? [];
    return { code: code ?? "", row: edits.at(-1)?.location.row ?? 1, edits: edits.map(placed) };
  });
  type Placed = (typeof fixes)[number];
  const by = (key: (fix: Placed) => number) => (a: Placed, b: Placed) => key(a) - key(b);
  fixes.sort(by(({ code }) => Number(!EARLY.includes(code))));
  fixes.sort(by(({ edits }) => edits[0]?.start ?? 0));
  fixes.sort(by(({ code }) => Number(code !== "F811")));

  const [done, blocks] = [new Set<string>(), new Set<number>()];
  let [text, last] = ["", -1];
  for (const fix of fixes) {
    const edits = fix.edits.filter(({ key }) => !done.has(key));
    if (!edits[0]) continue;
    const block = DELETING.test(fix.code) ? parentRow(source, fix.row) : 0;
    if (block > 0 && blocks.has(block)) continue;
    blocks.add(block);
    if (last >= edits[0].start) continue;
    for (const { start, end, content, key } of edits) {
      text += source.text.slice(Math.max(last, 0), start) + content;
      last = end;
      done.add(key);
    }
  }
  return text + source.text.slice(Math.max(last, 0));
}

/** @param check gives the findings of a text whose fixes are wanted, and whether it has a syntax error */
export function fixed(
  text: string,
  check: (source: Source) => { wanted: Diagnostic[]; broken: boolean },
): string {
  let source = new Source(text);
  let wasBroken: boolean | undefined;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const { wanted, broken } = check(source);
    wasBroken ??= broken;
    if (broken && !wasBroken) throw new Error("a fix would bring in a syntax error, so none was applied");
    if (wanted.length === 0) break;
    source = new Source(applied(source, wanted));
  }
  return source.text;
}
