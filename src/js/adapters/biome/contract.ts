// What biome's wasm offers, and what src/tools/project/biome/ hands to it, since it cannot read the disk.
import type { Options } from "../../../abi/tool";

/** Offsets in bytes. */
type Range = [start: number, end: number];
type Markup = { content: string }[];

export interface Diff {
  dictionary: string;
  ops: {
    diffOp?: Partial<Record<"equal" | "insert" | "delete", { range: Range }>>;
    equalLines?: { line_count: number };
  }[];
}

export interface Diagnostic {
  category?: string;
  severity: "fatal" | "error" | "warning" | "information" | "hint";
  description: string;
  location: { span?: Range | null };
  tags: string[];
  advices: { advices: { log?: [string, Markup]; diff?: Diff; codeSuggestion?: [unknown, Diff] }[] };
}

/** A file of a project. */
export interface Handle {
  projectKey: number;
  path: string;
}

export interface Workspace {
  openProject(params: Options): { projectKey: number };
  updateSettings(params: Options): { diagnostics?: Diagnostic[] };
  scanProject(params: Options): unknown;
  openFile(params: Handle & Options): unknown;
  closeFile(params: Handle): void;
  fileFeatures(params: Handle & Options): { featuresSupported: Record<string, string> };
  formatFile(params: Handle): { code: string };
  fixFile(params: Handle & Options): { code: string };
  pullDiagnostics(params: Handle & Options): { diagnostics: Diagnostic[] };
  free(): void;
}

export interface Glue {
  Workspace: { new (): Workspace; withFileSystem(files: unknown): Workspace };
  MemoryFileSystem: new () => { insert(path: string, bytes: Uint8Array): void; free(): void };
}

/** The `project` of a request. */
export interface BiomeProject {
  root: string;
  /** The texts of manifests and plugins, by their paths. */
  files: Record<string, string>;
}

/** The rules of the domains "project" and "types", which read other files. */
export const NEED_THE_PROJECT = new Set(
  `noArrayDelete noBaseToString noDeprecatedImports noFloatingPromises noImportCycles noMeaninglessVoidOperator
  noMisleadingReturnType noMisusedPromises noMisusedSpread noPrivateImports noSelfImport noTailwindConflictingClasses
  noTailwindRawColors noTailwindRestrictedClasses noTanstackQueryVoidQueryFn noUndeclaredClasses
  noUndeclaredCustomProperties noUndeclaredDependencies noUnnecessaryConditions noUnresolvedDefaultImport
  noUnresolvedImports noUnsafePlusOperands noUnsafeReturn noUnsafeUnaryMinus noUntrustedLicenses noUnusedClasses
  noUselessDefaultAssignment noUselessTypeAssertion noUselessTypeConversion useArrayFind useArraySortCompare
  useAwaitThenable useConsistentEnumValueType useDisposables useExhaustiveSwitchCases useImportExtensions useIncludes
  useJsonImportAttributes useNullishCoalescing useRegexpExec useStrictBooleanExpressions useStringStartsEndsWith
  useTailwindSortedClasses useValidNamespaceImports`.split(/\s+/),
);
