// The table by which an exception names the lines of the sources. errors.ts reads it.
const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** The numbers of one segment of a source map. */
function numbersOf(segment) {
  const numbers = [];
  let [value, shift] = [0, 0];
  for (let at = 0; at < segment.length; at++) {
    const digit = DIGITS.indexOf(segment[at]);
    value |= (digit & 31) << shift;
    shift += 5;
    if (digit & 32) continue;
    numbers.push(value & 1 ? -(value >>> 1) : value >>> 1);
    value = shift = 0;
  }
  return numbers;
}

/**
 * For each row of the bundle it lists where the source's line changes, in base 36: how many columns further, how many
 * lines further unless that is 1, and the file if it is another. As one string, it costs nothing until something throws.
 */
export function lineTable({ sources, mappings }) {
  let [file, line] = [0, 1];
  const rows = mappings.split(";").map((row) => {
    const changes = [];
    let last = { column: 0, file: -1, line: 0 };
    let column = 0;
    for (const segment of row.split(",")) {
      const [columns = 0, files = 0, lines = 0] = numbersOf(segment);
      column += columns;
      file += files;
      line += lines;
      if (!segment || (file === last.file && line === last.line)) continue;
      const numbers = [column - last.column, line - last.line, file];
      const length = file !== last.file ? 3 : numbers[1] !== 1 ? 2 : 1;
      changes.push(numbers.slice(0, length).map((value) => value.toString(36)));
      last = { column, file, line };
    }
    return changes.join(" ");
  });
  // A linked package may lie anywhere on the author's machine.
  const files = sources.map((path) => path.replace(/^(\.\.\/)+(.*\/(?=node_modules\/))?/, ""));
  return `globalThis.wasmNvimLines = ${JSON.stringify(JSON.stringify({ files, rows }))};\n`;
}
