/** Tables of imports are looked up by the guest's names, which may be "constructor" or the like. */
export function lookUp<T>(table: Record<string, T>, name: string): T | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}
