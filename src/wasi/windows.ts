// Where Windows' names and errors differ from those of Unix, which WASI's programs expect.
import { isUtf8 } from "node:buffer";

export const WINDOWS = process.platform === "win32";

/** In UTF-16 units. */
const LONGEST_NAME = 255;

/** Windows reads these as something else: a path, a drive, a stream, a device or another name. */
const SPECIAL = [
  /[\\:*?"<>|]|[^ -\xff]|[. ]$/,
  /^(con|conin\$|conout\$|clock\$|prn|aux|nul|(com|lpt)(\d|\xc2[\xb9\xb2\xb3])) *(\.|$)/i,
];

/** Why a name, at one character a byte, is not that of one entry of a folder. */
export function refusalOfName(name: string): "ILSEQ" | "PERM" | "NAMETOOLONG" | undefined {
  const bytes = Buffer.from(name, "latin1");
  // Node decodes overlong forms, so E0 80 AE would be a dot that no check has seen.
  if (!isUtf8(bytes)) return "ILSEQ";
  if (SPECIAL.some((pattern) => pattern.test(name))) return "PERM";
  return bytes.toString().length > LONGEST_NAME ? "NAMETOOLONG" : undefined;
}

/** Windows has one error for all that is denied. Unix says EPERM only of the links that cannot be made. */
export function codeOnUnix(code: string | undefined, syscall: unknown): string | undefined {
  return WINDOWS && code === "EPERM" && syscall !== "symlink" && syscall !== "link" ? "EACCES" : code;
}
