// Ruff's style for stubs, which its wasm cannot be asked for. A stub differs from a module only in its blank lines,
// and in that any block of just "..." stays on its header's line. So a module's layout is changed into a stub's.
import { type Statement, statementsOf } from "./python";

/** The lines between two statements: how many blank ones come first, and each comment with those after it. */
interface Gap {
  /** The rest of the first statement's line. */
  rest: string;
  blanks: number[];
  comments: string[];
}

interface Node extends Statement {
  indent: number;
  /** The gap before it, in the formatted text and in the user's. */
  gap: Gap;
  written: Gap;
  /** It is a "..." that stands on its header's line. */
  inline: boolean;
  /** Its block is a "..." with no comment on a line of its own. */
  isEmpty?: boolean;
  parent?: Node;
  /** The statement before it in its block. A decorator, an `if` and its `else` each count as one. */
  previous?: Node;
  last?: Node;
  /** For a decorator, the definition that it belongs to. */
  target?: Node;
}

const indentOf = (line: string) => line.length - line.trimStart().length;
const isClass = (node?: Node) => /^class\b/.test(node?.code ?? "");
const isFunction = (node?: Node) => /^(async )?def\b/.test(node?.code ?? "");
const isDefinition = (node?: Node) => isClass(node) || isFunction(node);
const isDecorator = (node?: Node) => node?.code.startsWith("@") === true;
const isEmpty = (node: Node) => node.isEmpty === true;

function gapOf(text: string, from: number, to: number): Gap {
  const lines = `${from === 0 ? "\n" : ""}${text.slice(from, to)}`.split("\n");
  const gap: Gap = { rest: lines[0] as string, blanks: [0], comments: [] };
  for (const line of lines.slice(1, -1)) {
    if (line.trim() === "") gap.blanks.push((gap.blanks.pop() as number) + 1);
    else {
      gap.blanks.push(0);
      gap.comments.push(line);
    }
  }
  return gap;
}

function nodesOf(text: string, original: string): Node[] | undefined {
  const atEnd = (of: string) => [...statementsOf(of), { start: of.length, end: of.length, code: "" }];
  const [statements, written] = [atEnd(text), atEnd(original)];
  if (statements.length !== written.length) return undefined;
  const nodes: Node[] = [];
  for (const [index, statement] of statements.entries()) {
    const before = nodes.at(-1);
    const gap = gapOf(text, before?.end ?? 0, statement.start);
    const theirs = gapOf(original, written[index - 1]?.end ?? 0, (written[index] as Statement).start);
    const indent = statement.start - (text.lastIndexOf("\n", statement.start - 1) + 1);
    const inline =
      statement.start > 0 && indentOf(text.slice(statement.start - indent, statement.end)) < indent;
    let previous = inline ? undefined : before;
    while (previous && previous.indent > indent) previous = previous.parent;
    const isFirst = !previous || previous.indent < indent;
    const parent = isFirst ? before : previous?.parent;
    const node: Node = {
      ...statement,
      indent,
      gap,
      inline,
      parent,
      previous: isFirst ? undefined : previous,
      written: theirs,
    };
    if (parent) parent.last = node;
    for (let above = node.previous; above && isDecorator(above); above = above.previous) above.target = node;
    nodes.push(node);
  }
  return nodes;
}

/** A statement and each last one inside it, as far as no comment follows them. */
function endings(node: Node | undefined, commented: Node | undefined): Node[] {
  return node && node !== commented ? [node, ...endings(node.last, commented)] : [];
}

/** The statement that the comments after `before` belong to, by their indentation. */
function ownerOf(before: Node, comment: string, least: number): Node {
  let owner = before.inline ? (before.parent as Node) : before;
  while (owner.parent && owner.indent > Math.max(indentOf(comment), least)) owner = owner.parent;
  return owner;
}

/** The blank lines before each comment of a node's gap, and before the node. */
function blanksBefore(node: Node, before: Node): number[] {
  const { gap, previous } = node;
  const theirs = node.written.comments.length === gap.comments.length ? node.written.blanks : gap.blanks;
  const blanks = gap.blanks.map((count, index) => Math.min(count, theirs[index] as number, 1));
  if (!previous) {
    if (isFunction(node.parent) || gap.comments.length > 0) blanks[0] = Math.min(gap.blanks[0] as number, 1);
    else blanks[0] = 0;
    return blanks;
  }
  if (isDecorator(previous)) return gap.blanks;

  // The comments that a blank line or their indentation parts from the node belong to what precedes it.
  const isClause = /^(elif|else|except|finally)\b/.test(node.code);
  const parted = (comment: string, index: number) =>
    indentOf(comment) > node.indent || (!isClause && (node.code === "" || (theirs[index + 1] as number) > 0));
  const trailing = gap.comments.findLastIndex(parted) + 1;
  const owners = gap.comments.slice(0, trailing).map((comment) => ownerOf(before, comment, node.indent));
  for (const [index, owner] of owners.entries()) {
    if (owner !== owners[index - 1] && isDefinition(owner)) {
      if (!owner.parent || isClass(owner)) blanks[index] = 1;
    } else blanks[index] = Math.min(gap.blanks[index] as number, 1);
  }
  if (node.code === "") return blanks;

  const commented = owners.at(-1);
  const ends = endings(isClause ? previous.last : previous, commented);
  const following = node.target ?? node;
  if (isClause) {
    if (isClass(ends.find(isDefinition))) blanks[trailing] = 1;
  } else if (isDefinition(following) || ends.some(isDefinition)) {
    const bareClass = (each: Node) => isClass(each) && isEmpty(each) && !isDecorator(each.previous);
    const areAlike =
      (bareClass(previous) && bareClass(following)) ||
      (isFunction(previous) && isEmpty(previous) && isFunction(following));
    const hasComments = commented === previous || trailing < gap.comments.length;
    const afterClass =
      isClass(previous) && isEmpty(previous)
        ? !bareClass(previous) || (isDefinition(following) && !bareClass(following))
        : (isClass(previous) ? ends : endings(previous.last, commented)).some(isClass);
    const wanted = (hasComments || !areAlike) && (!node.parent || (theirs[0] as number) > 0);
    blanks[trailing] = Number(wanted || afterClass);
  } else blanks[trailing] = Math.min(gap.blanks[trailing] as number, 1);
  return blanks;
}

/** The stub's text, or nothing if it cannot be told from the module's. */
export function asStub(formatted: string, original: string, lineLength: number): string | undefined {
  const newline = formatted.includes("\r\n") ? "\r\n" : "\n";
  const text = formatted.replaceAll("\r\n", "\n");
  const nodes = /#\s*(fmt|yapf):\s*(off|disable)/.test(text) ? undefined : nodesOf(text, original);
  if (!nodes) return undefined;
  for (const [index, node] of nodes.entries()) {
    const { parent, gap, previous, code, inline } = node;
    if (code !== "..." || !parent || previous || parent.last !== node) continue;
    const followed = nodes[index + 1]?.gap.comments.some((comment) => indentOf(comment) >= node.indent);
    parent.isEmpty = inline || (!followed && gap.comments.length === 0);
    if (inline || !parent.isEmpty || gap.rest !== "") continue;
    // The header might have been broken in another place.
    if (parent.end - text.lastIndexOf("\n", parent.end - 1) + 3 > lineLength) return undefined;
    node.inline = true;
  }
  const parts = nodes.map((node, index) => {
    const [before, own] = [nodes[index - 1], text.slice(node.start, node.end)];
    if (!before) return text.slice(0, node.start).replace(/\n{3,}/g, "\n\n") + own;
    if (node.inline) return ` ${own}`;
    const blanks = blanksBefore(node, before);
    const lines = [...node.gap.comments, text.slice(node.start - node.indent, node.end)];
    return node.gap.rest + lines.map((line, at) => "\n".repeat(1 + (blanks[at] as number)) + line).join("");
  });
  return parts.join("").replaceAll("\n", newline);
}
