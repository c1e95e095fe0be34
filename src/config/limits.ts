// Stated in docs/security.md. Those that the editor enforces are in lua/wasm_nvim/config/limits.lua.
import { frame, page } from "../../lua/wasm_nvim/config/constants.json";

export const MiB = 1024 * 1024;
export const PAGE = page;

export const MODULE_BYTES = 256 * MiB;
export const PAYLOAD_BYTES = frame.payload;
/** Across all the tables of a module and of those that it links to. */
export const TABLE_ENTRIES = 2_000_000;
export const LINKED_MODULES = 100;

export function formatBytes(bytes: number): string {
  if (bytes < 1024) return `${bytes} bytes`;
  const [unit, size] = bytes < MiB ? ["KiB", 1024] : ["MiB", MiB];
  return `${Number((bytes / size).toFixed(1))} ${unit}`;
}

export function checkPayload(size: number, what: string): void {
  if (size > PAYLOAD_BYTES) {
    throw new Error(
      `${what} of ${size} bytes is over the limit of ${formatBytes(PAYLOAD_BYTES)}; send it in parts`,
    );
  }
}
