// Reads `export const manifest = { ... }` at compile time.
import { CommonFlags, LiteralKind, NodeKind } from "assemblyscript";
import { refuse } from "./refuse.mjs";

const KEYS = [
  "name",
  "version",
  "description",
  "requires",
  "permissions",
  "commands",
  "autocmds",
  "keymaps",
  "linter",
  "formatter",
];

function dataOf(node, functions, key) {
  if (node.kind === NodeKind.True || node.kind === NodeKind.False) return node.kind === NodeKind.True;
  const isString = node.isLiteralKind(LiteralKind.String);
  if (key === "call" || (key === "complete" && node.kind === NodeKind.Identifier)) {
    const name = isString ? node.value : node.range.toString();
    return functions.includes(name) ? name : refuse(node, `${name} is no function that this file exports`);
  }
  if (isString) return node.value;
  if (node.isLiteralKind(LiteralKind.Array))
    return node.elementExpressions.map((item) => dataOf(item, functions));
  if (node.isLiteralKind(LiteralKind.Object)) {
    const members = node.names.map(({ text }, index) => [text, dataOf(node.values[index], functions, text)]);
    return Object.fromEntries(members);
  }
  const number = Number(node.range.toString().replaceAll("_", "") || Number.NaN);
  if (Number.isFinite(number)) return number;
  return refuse(node, "the manifest is read without running code, so write a literal here");
}

/**
 * Takes the manifest out of a source, where the compiler would refuse an object without a class.
 * @param functions the names that the source exports to Lua, or false if it is no entry file
 */
export function takeManifest(source, functions) {
  const at = source.statements.findIndex(({ kind, declarations }) => {
    if (kind !== NodeKind.Variable || declarations.length !== 1) return false;
    const [only] = declarations;
    const isBareObject = !only.type && only.initializer?.isLiteralKind(LiteralKind.Object);
    return only.name.text === "manifest" && only.is(CommonFlags.Export) && isBareObject;
  });
  if (at < 0) return undefined;
  const { initializer } = source.statements.splice(at, 1)[0].declarations[0];
  if (!functions) refuse(initializer, "the manifest belongs in the entry file");
  const unknown = initializer.names.find(({ text }) => !KEYS.includes(text));
  if (unknown) refuse(unknown, `a manifest has no key "${unknown.text}"; its keys are ${KEYS.join(", ")}`);
  return dataOf(initializer, functions);
}
