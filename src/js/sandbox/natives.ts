// This folder runs inside QuickJS, in one realm with the package, and is trusted no more than that is. The build
// wraps it in a function of this name.
import type { Natives, Queries } from "../contract";

declare const hostNatives: [names: string, ...natives: unknown[]];

export const host = Object.fromEntries(
  hostNatives[0].split(",").map((name, index) => [name, hostNatives[index + 1]]),
) as unknown as Natives;

const { parse, stringify } = JSON;

export function query<Name extends keyof Queries>(
  name: Name,
  ...args: Parameters<Queries[Name]>
): ReturnType<Queries[Name]> {
  return parse(host.query(name, stringify(args)))[0] ?? undefined;
}
