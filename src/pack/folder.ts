// A version's folder is named for its contents and appears by one rename, so it is whole or absent.
import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "../codecs/sha256";

/** lua/wasm_nvim/packages/folders.lua finds it by the same rule. */
const NAME_DIGITS = 20;

export const digestOf = (path: string) => sha256(readFileSync(path));

export function place(
  unpacked: string,
  home: string,
  pin: { archive?: string; sha256: string; file: string },
): void {
  const folder = join(home, (pin.archive ?? pin.sha256).slice(0, NAME_DIGITS));
  const module = join(folder, pin.file);
  const isThere = () => existsSync(module) && digestOf(module) === pin.sha256;
  if (isThere()) return;
  mkdirSync(home, { recursive: true });
  try {
    // Another editor may put the same folder there at any moment; only a damaged one is moved away.
    if (existsSync(folder) && !isThere()) renameSync(folder, `${unpacked}.damaged`);
    renameSync(unpacked, folder);
  } catch (error) {
    if (!isThere()) throw error;
  }
}
