// The rules of biome that read other files than the one that is linted: its domains "project" and "types".
import type { Settings } from "./settings";

const NEED_THE_PROJECT = new Set(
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

const entriesOf = (value: unknown) => Object.entries(typeof value === "object" && value ? value : {});

/** Those that the config turns on, by name or by their domain. */
export function rulesLeftOut(settings: Settings, language: string): string[] {
  const levels = new Map<string, unknown>();
  for (const [key, value] of settings.of("linter", language)) {
    if (key === "domains") {
      for (const [name, level] of entriesOf(value))
        if (name === "project" || name === "types") levels.set(`the domain "${name}"`, level);
    } else if (key === "rules") {
      for (const [name, rule] of entriesOf(value).flatMap(([, group]) => entriesOf(group)))
        if (NEED_THE_PROJECT.has(name)) levels.set(name, rule?.level ?? rule);
    }
  }
  return [...levels].filter(([, level]) => level !== "off" && level !== "none").map(([name]) => name);
}
