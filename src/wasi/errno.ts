import { codeOf } from "../faults/errors";
import { codeOnUnix } from "./windows";

// In WASI's order: a name's number is its place in the list, counted from 1.
// biome-ignore format: ten to a row
const NAMES = [
  "2BIG", "ACCES", "ADDRINUSE", "ADDRNOTAVAIL", "AFNOSUPPORT", "AGAIN", "ALREADY", "BADF", "BADMSG", "BUSY",
  "CANCELED", "CHILD", "CONNABORTED", "CONNREFUSED", "CONNRESET", "DEADLK", "DESTADDRREQ", "DOM", "DQUOT", "EXIST",
  "FAULT", "FBIG", "HOSTUNREACH", "IDRM", "ILSEQ", "INPROGRESS", "INTR", "INVAL", "IO", "ISCONN",
  "ISDIR", "LOOP", "MFILE", "MLINK", "MSGSIZE", "MULTIHOP", "NAMETOOLONG", "NETDOWN", "NETRESET", "NETUNREACH",
  "NFILE", "NOBUFS", "NODEV", "NOENT", "NOEXEC", "NOLCK", "NOLINK", "NOMEM", "NOMSG", "NOPROTOOPT",
  "NOSPC", "NOSYS", "NOTCONN", "NOTDIR", "NOTEMPTY", "NOTRECOVERABLE", "NOTSOCK", "NOTSUP", "NOTTY", "NXIO",
  "OVERFLOW", "OWNERDEAD", "PERM", "PIPE", "PROTO", "PROTONOSUPPORT", "PROTOTYPE", "RANGE", "ROFS", "SPIPE",
  "SRCH", "STALE", "TIMEDOUT", "TXTBSY", "XDEV", "NOTCAPABLE",
] as const;

export type ErrnoName = (typeof NAMES)[number];

/** Ends a call with an errno. Not an Error: programs fail calls by the thousand, and stack traces cost. */
interface Errno {
  errnoName: ErrnoName;
}

/** It is known by its shape, since the sockets are another bundle, which would have its own copy of a class. */
export const isErrno = (error: unknown): error is Errno => (error as Errno | null)?.errnoName !== undefined;

/** Carries an error past `errnoOf`, which would hand it to the guest if it came from a system call. */
export class Fatal {
  constructor(readonly error: unknown) {}
}

export function fail(errnoName: ErrnoName): never {
  throw { errnoName } satisfies Errno;
}

/** For the code of an error of the operating system, such as "ENOENT". */
export function errnoNamed(code: string | undefined): ErrnoName {
  return NAMES[(NAMES as readonly unknown[]).indexOf(code?.slice(1))] ?? "IO";
}

/** The errno for a `fail` or an error of the operating system. Anything else is thrown on. */
export function errnoOf(error: unknown): number {
  if (isErrno(error)) return NAMES.indexOf(error.errnoName) + 1;
  if (error instanceof Fatal) throw error.error;
  if (!(error instanceof Error && "syscall" in error)) throw error;
  return NAMES.indexOf(errnoNamed(codeOnUnix(codeOf(error), error.syscall))) + 1;
}
