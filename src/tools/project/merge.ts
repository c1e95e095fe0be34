import type { Options } from "../../abi/tool";
import { isRecord } from "../../codecs/json";

/** Tables are merged key by key. Any other value of `above` takes the place of the one below. */
export function merged(below: Options, above: Options): Options {
  const both = Object.entries(above).map(([key, value]) => {
    const earlier = Object.hasOwn(below, key) ? below[key] : undefined;
    return [key, isRecord(earlier) && isRecord(value) ? merged(earlier, value) : value];
  });
  return { ...below, ...Object.fromEntries(both) };
}
