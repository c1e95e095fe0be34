// Code actions: a finding's own fixes, "add to dictionary", and those for the whole file.
import { setTimeout as delay } from "node:timers/promises";
import type { CodeAction, CodeActionParams, WorkspaceEdit } from "vscode-languageserver";
import { type TextEdit, textEdits } from "../diff";
import { File } from "../file";
import { fixed, linters } from "../lint";
import { actionsOf, type Caller } from "../pool";
import { type Params, workFor } from "../requests";
import type { Document } from "./document";
import { diagnosticOf, type OpenBuffer } from "./linting";

export const ADD_WORD = "wasm_nvim.addWord";
/** How long a request waits for linters that are at work, in ms. A slower one's fixes are left out. */
const WAIT_MS = 700;

const WHOLE_FILE = [
  { kind: "source.fixAll", title: "Apply all safe fixes", action: "fix" },
  { kind: "source.organizeImports", title: "Organize imports", action: "organize" },
] as const;
export const KINDS = ["quickfix", ...WHOLE_FILE.map(({ kind }) => kind)];

/** What an action for the whole file carries, so that its edit can be worked out once the user has chosen it. */
export interface Choice {
  uri: string;
  action: "fix" | "organize";
  /** Only this tool's, as the kind "source.fixAll.ruff" asks. */
  tool?: string;
}

/** With the version, the client refuses an edit that is for an earlier text. */
function editOf(document: Document, edits: TextEdit[]): WorkspaceEdit {
  const { uri, version } = document;
  return { documentChanges: [{ textDocument: { uri, version }, edits: document.editsOf(edits) }] };
}

export async function wholeFileEdit(
  buffer: OpenBuffer,
  { action, tool }: Choice,
  caller: Caller,
): Promise<WorkspaceEdit> {
  await buffer.described;
  const { document } = buffer;
  const params = buffer.params as Params;
  const work = workFor(params, caller);
  let { text } = document;
  for (const step of await linters(work, File.at(params, work.files), text))
    if ((tool ?? step.tool.name) === step.tool.name) text = await fixed(work, step, text, action);
  return editOf(document, textEdits(document.text, text));
}

function quickFixes(buffer: OpenBuffer, { range }: CodeActionParams): CodeAction[] {
  const { document } = buffer;
  const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const onLines = (start: number, end: number) => {
    const lines = document.rangeOf({ from: start, to: end });
    return lines.start.line <= range.end.line && lines.end.line >= range.start.line;
  };
  const all = buffer.linters.flatMap(({ tool, current }) =>
    current.findings.map((found) => ({ tool, found })),
  );
  const touched = all.filter(({ found }) => found.from <= to && found.to >= from);
  // The cursor is seldom right on a finding, so those of its line are next best.
  return (touched[0] ? touched : all.filter(({ found }) => onLines(found.from, found.to))).flatMap(
    ({ tool, found }) => {
      const shared = { kind: "quickfix", diagnostics: [diagnosticOf(document, tool.name, found)] };
      const source = `${tool.name}${found.code ? ` (${found.code})` : ""}`;
      const actions: CodeAction[] = found.fixes.map(({ title, safe, edits }) => ({
        ...shared,
        title: `${source}: ${title}`,
        isPreferred: safe,
        edit: editOf(document, edits),
      }));
      if (found.word === undefined) return actions;
      const title = `${tool.name}: Add "${found.word}" to the dictionary`;
      const command = { title, command: ADD_WORD, arguments: [document.uri, tool.name, found.word] };
      return [...actions, { ...shared, title, command }];
    },
  );
}

/** Those that would do something, for a menu. */
async function offered(buffer: OpenBuffer, caller: Caller): Promise<CodeAction[]> {
  const has = { fix: false, organize: false };
  for (const { tool, current } of buffer.linters) {
    has.fix ||= current.findings.some(({ fixes }) => fixes.some(({ safe }) => safe));
    has.organize ||= current.step !== undefined && (await actionsOf(tool, caller)).includes("organize");
  }
  return WHOLE_FILE.filter(({ action }) => has[action]).map(({ kind, title, action }) => ({
    kind,
    title,
    data: { uri: buffer.document.uri, action } satisfies Choice,
  }));
}

/** Those that the client has asked for by kind. They come with their edit, as a script will apply it at once. */
async function requested(buffer: OpenBuffer, only: string[], caller: Caller): Promise<CodeAction[]> {
  const actions = [];
  for (const { kind, title, action } of buffer.linters[0] ? WHOLE_FILE : []) {
    const tool = buffer.linters.find(({ tool }) => only.includes(`${kind}.${tool.name}`))?.tool.name;
    if (!tool && !only.includes(kind) && !only.includes("source")) continue;
    const edit = await wholeFileEdit(buffer, { uri: buffer.document.uri, action, tool }, caller);
    actions.push({ kind: tool ? `${kind}.${tool}` : kind, title, edit });
  }
  return actions;
}

export async function codeActions(
  buffer: OpenBuffer,
  params: CodeActionParams,
  caller: Caller,
): Promise<CodeAction[]> {
  const { only } = params.context;
  await buffer.described;
  if (only && !only.includes("quickfix")) return requested(buffer, only, caller);
  await Promise.race([Promise.all(buffer.linters.map(({ running }) => running)), delay(WAIT_MS)]);
  const fixes = quickFixes(buffer, params);
  return [...fixes, ...(await (only ? requested(buffer, only, caller) : offered(buffer, caller)))];
}
