// Says what a file is, and what to do about it, when it is not a module that can run here.
import { Truncated } from "../binary/cursor";
import type { Import } from "../binary/types";
import { messageOf } from "../faults/errors";
import { EMSCRIPTEN, GO, NODE_API } from "../js/host/package";

const MAGIC = "\0asm";

const IMPOSTORS: [RegExp, string][] = [
  [
    /^version https:\/\/git-lfs/,
    "a Git LFS pointer, not the module itself; install Git LFS and run `git lfs pull` in its repository",
  ],
  [
    /^\s*<(!doctype|html|head|body|\?xml|!--)/i,
    "an HTML page, probably saved in place of a download; fetch the raw .wasm file",
  ],
  [
    /^\s*(\(\s*(module|component)|;;|\(;)/,
    "WebAssembly text (.wat); assemble it with wat2wasm or `wasm-tools parse`",
  ],
  [/^AGFzbQ/, "a module in base64; decode it with `base64 -d`"],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are the files' magic numbers
  [/^(\x1f\x8b|PK\x03\x04|\x28\xb5\x2f\xfd|\xfd7zXZ)/, "a compressed archive; unpack the .wasm file from it"],
  [/^(\x7fELF|MZ|[\xce\xcf]\xfa\xed\xfe)/, "a native binary; build it for a wasm32 target"],
];

function textOf(head: Buffer): string {
  if (head[0] === 0xff && head[1] === 0xfe) return head.toString("utf16le", 2);
  return head.toString("latin1").replace(/^\xef\xbb\xbf/, "");
}

/** What the file is, unless it begins as a core module does. */
export function diagnosePreamble(bytes: Buffer): string | undefined {
  if (bytes.length === 0) return "is empty; build or download it again";
  const head = textOf(bytes.subarray(0, 512));
  if (bytes.length < 8 && (MAGIC.startsWith(head) || head.startsWith(MAGIC))) {
    return diagnoseUnreadable(new Truncated("it ends inside its header"));
  }
  if (!head.startsWith(MAGIC)) {
    const impostor = IMPOSTORS.find(([pattern]) => pattern.test(head))?.[1];
    return `is ${impostor ?? 'not a WebAssembly module (it does not begin with "\\0asm"); build or download it again'}`;
  }
  if (bytes[0] !== 0) return "was saved as text, which damages a module; build or download it again";
  const version = bytes.readUInt32LE(4);
  return version === 1
    ? undefined
    : `has the binary format version ${version}, not 1; build or download it again`;
}

export function diagnoseUnreadable(error: unknown): string {
  return error instanceof Truncated
    ? `is cut off (${error.message}); let the build or download finish, or repeat it`
    : `is damaged, or uses a wasm feature newer than this plugin (${messageOf(error)}); build or download it again`;
}

/** What the engine says of each feature that a supported Node lacks, and the Node that has it. */
const FEATURES: [sign: RegExp, feature: string, node: string][] = [
  [/memory count of|one memory|multiple memories|multi-memory/i, "multi-memory", "Node 22"],
  [/opcode i(32|64)\.(add|sub|mul) is not allowed|extended-const/, "extended constants", "Node 22"],
  [/relaxed-simd/, "relaxed SIMD", "Node 22"],
  [/memory64|table elements limits flags/, "64-bit memories and tables", "Node 24"],
  // Node 20 knows the codes of these two features from earlier drafts, by other names.
  [/opcode 0x(1f|0?a)\b|exnref|'noexternref'/, "exceptions with exnref", "the latest Node 24"],
  [
    /wasm-(gc|stringref|typed.funcref)|value type 0x(40|7[1-3])|non-imported globals/,
    "GC and typed references",
    "Node 22",
  ],
];
const UNKNOWN_FEATURE =
  /experimental-wasm|invalid (\w+ )?opcode|unknown type (form|code)|invalid (value|heap) type|limits flags|unexpected section/i;

export function diagnoseCompileError(error: unknown): string {
  const cause = messageOf(error).replace(/^WebAssembly\.Module\(\): /, "");
  const [, feature, node] = FEATURES.find(([sign]) => sign.test(cause)) ?? [];
  const instead = "or build it without that feature";
  if (feature) {
    return `needs the wasm feature "${feature}", which Node ${process.versions.node} lacks; point setup({ node = ... }) at ${node} or later, ${instead}`;
  }
  if (UNKNOWN_FEATURE.test(cause)) {
    return `uses a wasm feature newer than Node ${process.versions.node} (${cause}); point setup({ node = ... }) at a newer Node, ${instead}`;
  }
  if (/code section is absent/.test(cause)) return diagnoseUnreadable(new Truncated(cause));
  return `is not a valid module (${cause}); build or download it again`;
}

/** What a module is, by the `module name` of an import that only its own JavaScript could supply. */
const GLUES: [RegExp, string][] = [
  [
    NODE_API,
    "it is a Node-API (napi) addon, and needs emnapi's JavaScript runtime; build it for wasm32-wasip1 without napi",
  ],
  [
    /^wbg |__wbindgen|__wbg_/,
    "it is a wasm-bindgen module, and needs wasm-bindgen's JavaScript glue, which is not beside it; load it from its whole package, with the .js files",
  ],
  [
    EMSCRIPTEN,
    "it is an Emscripten module, and needs Emscripten's JavaScript glue, which is not beside it; load it from its whole package, or build it with -sSTANDALONE_WASM, or with wasi-sdk",
  ],
  [
    GO,
    "it is a Go program for the js target, and needs Go's wasm_exec.js, which is not beside it; load it from its whole package, or build it with GOOS=wasip1",
  ],
];

/** Says what a module is, if these unresolved imports belong to its JavaScript glue. */
export function diagnoseGlue(imports: Import[]): string | undefined {
  return GLUES.find(([sign]) => imports.some(({ module, name }) => sign.test(`${module} ${name}`)))?.[1];
}
