// An exception as the text that Lua gets, with the lines of the sources.

/** tools/lines.mjs describes it. It is the first row of the bundle. */
declare const wasmNvimLines: string;

const SHOWN_FRAMES = 12;

type Table = { files: string[]; rows: string[] };

function sourceOf({ files, rows }: Table, row: number, column: number): string | undefined {
  let [start, file, line] = [0, -1, 0];
  for (const change of rows[row - 2]?.split(" ") ?? []) {
    const [columns = 0, lines = 1, next = file] = change
      .split(",")
      .map((digits) => Number.parseInt(digits, 36));
    if (start + columns >= column) break;
    [start, file, line] = [start + columns, next, line + lines];
  }
  return files[file] && !files[file]?.startsWith("sdk/") ? `${files[file]}:${line}` : undefined;
}

export function described(error: unknown): string {
  if (!(error instanceof Error)) return String(error).toWellFormed();
  const table: Table = JSON.parse(wasmNvimLines);
  const frames = [...(error.stack ?? "").matchAll(/at (?:(.*) \()?\S*bundle\.js:(\d+):(\d+)/g)].flatMap(
    ([, name, row, column]) => {
      const source = sourceOf(table, Number(row), Number(column));
      return source ? `  at ${name ?? "<anonymous>"} (${source})` : [];
    },
  );
  return [`${error}`, ...frames.slice(0, SHOWN_FRAMES)].join("\n").toWellFormed();
}
