// A compiler plug-in. It wraps each function that the entry file exports for the wasm_nvim ABI, lists them
// in `functionality`, writes the manifest, and teaches the module's classes to read and write their fields as JSON.
import { posix } from "node:path";
import { addGlobalAlias, CommonFlags, NodeKind, Parser, SourceKind } from "assemblyscript";
import { Transform } from "assemblyscript/transform";
import { takeManifest } from "./manifest.mjs";
import { refuse } from "./refuse.mjs";

const RESERVED = [
  "alloc",
  "dealloc",
  "functionality",
  "memory",
  "_initialize",
  "wasm_nvim_callback",
  "wasm_nvim_event",
];
const GLUE = ["Reader", "Writer", "receive", "receiveConfig", "refused", "sendText", "settle"].concat(
  ["Bytes", "Lines"].map((name) => `take${name}`),
  ["Json", "Bytes", "Lines"].map((name) => `give${name}`),
);

const textOf = (node) => node.range.toString();
const formatOf = (type) => /^(?:Later)?(Bytes|Lines)$/.exec(textOf(type))?.[1] ?? "Json";

function parse(text, path) {
  const parser = new Parser();
  parser.parseFile(text, path, false);
  if (parser.diagnostics.length > 0) throw new Error(`${path}: ${parser.diagnostics[0].message} in\n${text}`);
  return parser.sources[0].statements;
}

/** An import or export statement whose "from" is a file that the compiler has already read. */
function link(head, path, target) {
  const [statement] = parse(`${head} from "./linked";`, path);
  statement.internalPath = target;
  return statement;
}

/** The first line of the doc comment just above a declaration. */
function docOf({ range }) {
  const before = range.source.text.slice(0, range.start).trimEnd();
  const start = before.lastIndexOf("/**");
  if (start < 0 || before.indexOf("*/", start) !== before.length - 2) return undefined;
  const lines = before.slice(start + 3, -2).split("\n");
  return lines.map((line) => line.replace(/^\s*\*?/, "").trim()).find(Boolean);
}

/** Whether a type is one of the SDK's deferred results, and not a class of the file's own by that name. */
function isLater(type) {
  const name = /^Later(?=<)|^Later(Bytes|Lines)$/.exec(textOf(type))?.[0];
  const declares = (statement) =>
    statement.kind === NodeKind.ClassDeclaration && statement.name.text === name;
  return name !== undefined && !type.range.source.statements.some(declares);
}

function describe(declaration) {
  const name = declaration.name.text;
  const { parameters, returnType } = declaration.signature;
  if (RESERVED.includes(name)) refuse(declaration, `the SDK exports "${name}" itself; choose another name`);
  if (declaration.typeParameters) refuse(declaration, `${name} is exported, so it cannot be generic`);
  if (parameters.length > 1) {
    refuse(declaration, `${name} is exported, so it takes one value at most; make its parameters a class`);
  }
  return {
    name,
    doc: docOf(declaration),
    parameter: parameters[0],
    takes: parameters[0] && formatOf(parameters[0].type),
    later: isLater(returnType),
    gives: textOf(returnType) === "void" ? undefined : formatOf(returnType),
  };
}

function entryOf({ name, doc, takes, gives }, hasManifest) {
  const as = (format) => (format === "Json" ? undefined : format?.toLowerCase());
  const [params, returns] = [takes, gives].map((format) => (format ? "u32" : "void"));
  return {
    name,
    params,
    returns,
    params_as: as(takes),
    returns_as: as(gives),
    doc,
    init: name === "init" || undefined,
    // Without a manifest, the source may be older than this meaning of the name.
    deinit: (name === "deinit" && hasManifest) || undefined,
  };
}

function wrapperOf({ name, parameter, takes, gives, later }) {
  const finish = (call) =>
    gives && !later
      ? `return __sdk_give${gives}(${call});`
      : `${call}; __sdk_settle(); return${gives ? " 0" : ""};`;
  let body = finish(takes ? `${name}(__sdk_take${takes}(__id))` : `${name}()`);
  if (takes === "Json") {
    body = `const __reader = __sdk_${name === "init" ? "receiveConfig" : "receive"}(__id);
      ${parameter.initializer ? `if (__reader.peek() == 0x6e) { ${finish(`${name}()`)} }` : ""}
      const __value = __reader.value<${textOf(parameter.type)}>();
      if (__sdk_refused(__reader)) return${gives ? ' __sdk_sendText("null")' : ""};
      ${finish(`${name}(__value)`)}`;
  }
  return `export function __export_${name}(${takes ? "__id: u32" : ""}): ${gives ? "u32" : "void"} { ${body} }`;
}

/** Methods are compiled only when called, so a class that never crosses to Lua may have any fields. */
function jsonMethodsOf(declaration) {
  const fields = declaration.members.filter(
    (member) =>
      member.kind === NodeKind.FieldDeclaration &&
      member.type &&
      !member.isAny(CommonFlags.Static | CommonFlags.Private | CommonFlags.Protected),
  );
  const each = (line) => fields.map((field) => line(field.name.text, textOf(field.type), field)).join("\n");
  const derived = declaration.extendsType !== null;
  const slot = (name) => `changetype<usize>(this) + offsetof<this>("${name}")`;
  return `class Methods {
    __writeFields(writer: __sdk_Writer): void {
      ${derived ? "super.__writeFields(writer);" : ""}
      ${each((name) => `writer.member("${name}", this.${name});`)}
    }
    __readField(reader: __sdk_Reader, key: string): bool {
      ${each((name, type) => `if (key == "${name}") { this.${name} = reader.value<${type}>(); return true; }`)}
      return ${derived ? "super.__readField(reader, key)" : "false"};
    }
    __missingField(): string | null {
      ${each(
        (name, type) =>
          `if (isReference<${type}>() && !isNullable<${type}>() && !load<usize>(${slot(name)})) return "${name}";`,
      )}
      return ${derived ? "super.__missingField()" : "null"};
    }
  }`;
}

function exportedBy(source) {
  const list = source.statements.find((statement) => statement.kind === NodeKind.Export);
  if (list) refuse(list, 'in the entry file, write "export function" for each function that Lua may call');
  return source.statements
    .filter(
      (statement) => statement.kind === NodeKind.FunctionDeclaration && statement.is(CommonFlags.Export),
    )
    .map(describe);
}

function* classesIn(statements) {
  for (const statement of statements) {
    if (statement.kind === NodeKind.NamespaceDeclaration) yield* classesIn(statement.members);
    if (statement.kind === NodeKind.ClassDeclaration && !statement.is(CommonFlags.Ambient)) yield statement;
  }
}

export default class WasmNvim extends Transform {
  manifests = [];

  afterParse(parser) {
    const entries = parser.sources.filter((source) => source.sourceKind === SourceKind.UserEntry);
    const own = entries.find((source) => source.text.includes("export function wasm_nvim_callback("));
    if (!own) throw new Error("The module's asconfig.json must extend the SDK's options.json.");
    const sdk = posix.dirname(own.internalPath);
    const { options } = this.program;
    addGlobalAlias(options, "abort", `${sdk}/glue/abortCall`);
    addGlobalAlias(options, "seed", `${sdk}/system/randomSeed`);
    addGlobalAlias(options, "console", `${sdk}/system/output`);

    const listed = [];
    const glue = `import { ${GLUE.map((name) => `${name} as __sdk_${name}`)} }`;
    for (const source of parser.sources) {
      if (source.isLibrary || source.internalPath.startsWith(`${sdk}/`)) continue;
      const path = source.normalizedPath;
      for (const declaration of classesIn(source.statements)) {
        declaration.members.push(...parse(jsonMethodsOf(declaration), path)[0].members);
      }
      const functions = entries.includes(source) ? exportedBy(source) : [];
      const manifest = takeManifest(source, entries.includes(source) && functions.map(({ name }) => name));
      if (manifest) this.manifests.push(manifest);
      source.statements.unshift(link(glue, path, `${sdk}/glue`));
      source.statements.push(...parse(functions.map(wrapperOf).join("\n"), path));
      for (const { name } of functions) {
        own.statements.push(
          link(`export { __export_${name} as ${name} }`, own.normalizedPath, source.internalPath),
        );
      }
      listed.push(...functions.map((entry) => entryOf(entry, manifest !== undefined)));
      // Its own exports have the author's signatures, so they must not become the module's.
      source.sourceKind = SourceKind.User;
    }
    const json = JSON.stringify(JSON.stringify(listed));
    own.statements.push(
      link(glue, own.normalizedPath, `${sdk}/glue`),
      ...parse(
        `export function functionality(): u32 { return __sdk_sendText(${json}); }`,
        own.normalizedPath,
      ),
    );
  }

  afterCompile(module) {
    const lines = this.manifests.map((manifest) => `${JSON.stringify(manifest)}\n`);
    if (lines.length > 0) module.addCustomSection("wasm_nvim", Buffer.from(lines.join("")));
  }
}
