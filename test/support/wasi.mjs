// A guest that exports each WASI function as it imports it, so that a test can make one call at a time.
import { startEditor } from "./editor.mjs";
import { wat } from "./wat.mjs";

/** Parameters, "i" for i32 and "I" for i64. */
const SIGNATURES = {
  args_get: "ii",
  args_sizes_get: "ii",
  clock_res_get: "ii",
  clock_time_get: "iIi",
  environ_get: "ii",
  environ_sizes_get: "ii",
  fd_advise: "iIIi",
  fd_allocate: "iII",
  fd_close: "i",
  fd_datasync: "i",
  fd_fdstat_get: "ii",
  fd_fdstat_set_flags: "ii",
  fd_fdstat_set_rights: "iII",
  fd_filestat_get: "ii",
  fd_filestat_set_size: "iI",
  fd_filestat_set_times: "iIIi",
  fd_pread: "iiiIi",
  fd_prestat_dir_name: "iii",
  fd_prestat_get: "ii",
  fd_pwrite: "iiiIi",
  fd_read: "iiii",
  fd_readdir: "iiiIi",
  fd_renumber: "ii",
  fd_seek: "iIii",
  fd_sync: "i",
  fd_tell: "ii",
  fd_write: "iiii",
  path_create_directory: "iii",
  path_filestat_get: "iiiii",
  path_filestat_set_times: "iiiiIIi",
  path_link: "iiiiiii",
  path_open: "iiiiiIIii",
  path_readlink: "iiiiii",
  path_remove_directory: "iii",
  path_rename: "iiiiii",
  path_symlink: "iiiii",
  path_unlink_file: "iii",
  poll_oneoff: "iiii",
  proc_raise: "i",
  random_get: "ii",
  sched_yield: "",
  sock_accept: "iii",
  sock_recv: "iiiiii",
  sock_send: "iiiii",
  sock_shutdown: "ii",
};

/** What WAMR adds to preview 1, or as much of it as the tests call. */
export const WAMR = {
  sock_addr_local: "ii",
  sock_addr_remote: "ii",
  sock_addr_resolve: "iiiiii",
  sock_bind: "ii",
  sock_connect: "ii",
  sock_get_tcp_no_delay: "ii",
  sock_listen: "ii",
  sock_open: "iiii",
  sock_recv_from: "iiiiii",
  sock_send_to: "iiiiii",
  sock_set_ip_multicast_ttl: "ii",
  sock_set_recv_timeout: "iI",
  sock_set_tcp_no_delay: "ii",
};

export const ERRNO = {
  0: "OK",
  2: "ACCES",
  3: "ADDRINUSE",
  6: "AGAIN",
  8: "BADF",
  10: "BUSY",
  14: "CONNREFUSED",
  15: "CONNRESET",
  20: "EXIST",
  25: "ILSEQ",
  26: "INPROGRESS",
  28: "INVAL",
  30: "ISCONN",
  31: "ISDIR",
  32: "LOOP",
  33: "MFILE",
  35: "MSGSIZE",
  37: "NAMETOOLONG",
  44: "NOENT",
  50: "NOPROTOOPT",
  52: "NOSYS",
  53: "NOTCONN",
  54: "NOTDIR",
  55: "NOTEMPTY",
  57: "NOTSOCK",
  58: "NOTSUP",
  63: "PERM",
  64: "PIPE",
  69: "ROFS",
  70: "SPIPE",
  75: "XDEV",
  76: "NOTCAPABLE",
};

export const [READ, SEEK, WRITE] = [2, 4, 64];
export const [CREATE, DIRECTORY, EXCLUSIVE, TRUNCATE] = [1, 2, 4, 8];
export const [APPEND, FOLLOW] = [1, 1];
export const TYPE = { UNKNOWN: 0, CHARACTER: 2, DIRECTORY: 3, FILE: 4, SYMLINK: 7 };

/** Places in the guest's memory: for a call's result, for bulk data, and for its strings. */
export const [RESULT, DATA] = [0, 4096];
const [IOVECS, STRINGS] = [1024, 65536];

/** A module that imports all of WASI as `$name`, with further fields. */
export function wasiModule(fields, abi = "wasi_snapshot_preview1", more = {}) {
  const imports = Object.entries({ ...SIGNATURES, ...more }).map(([name, letters]) => {
    const types = [...letters].map((letter) => (letter === "i" ? "i32" : "i64"));
    return `(func $${name} (export "${name}") (import "${abi}" "${name}") (param ${types.join(" ")}) (result i32))`;
  });
  return wat(`(module
    ${imports.join("\n")}
    (func $proc_exit (import "${abi}" "proc_exit") (param i32))
    (memory (export "memory") 8)
    ${fields})`);
}

const ACCESS = `
  (func (export "poke") (param i32 i32) (i32.store8 (local.get 0) (local.get 1)))
  (func (export "peek") (param i32) (result i32) (i32.load8_u (local.get 0)))`;

/** `copier FROM TO`, both below its last preopened folder. It exits with the first errno. */
export const copier = wasiModule(`
  (func $check (param $errno i32) (if (local.get $errno) (then (call $proc_exit (local.get $errno)))))
  (func $open (param $argument i32) (param $how i32) (param $rights i64) (result i32)
    (local $folder i32) (local $path i32) (local $end i32)
    (local.set $folder (i32.const 2))
    (loop $next
      (local.set $folder (i32.add (local.get $folder) (i32.const 1)))
      (br_if $next (i32.eqz (call $fd_prestat_get (i32.add (local.get $folder) (i32.const 1)) (i32.const 0)))))
    (local.set $end (local.tee $path (i32.load offset=100 (i32.mul (local.get $argument) (i32.const 4)))))
    (loop $byte (br_if $byte (i32.load8_u (local.tee $end (i32.add (local.get $end) (i32.const 1))))))
    (call $check (call $path_open (local.get $folder) (i32.const 1) (local.get $path)
      (i32.sub (local.get $end) (local.get $path)) (local.get $how) (local.get $rights) (i64.const 0) (i32.const 0) (i32.const 0)))
    (i32.load (i32.const 0)))
  (func (export "_start")
    (call $check (call $args_get (i32.const 100) (i32.const 200)))
    (i32.store (i32.const 16) (i32.const ${DATA}))
    (i32.store (i32.const 20) (i32.const 1000))
    (call $check (call $fd_read (call $open (i32.const 1) (i32.const 0) (i64.const ${READ})) (i32.const 16) (i32.const 1) (i32.const 20)))
    (call $check (call $fd_write (call $open (i32.const 2) (i32.const ${CREATE | TRUNCATE}) (i64.const ${WRITE})) (i32.const 16) (i32.const 1) (i32.const 0))))`);

class Guest {
  constructor(editor) {
    this.editor = editor;
  }

  poke(address, bytes) {
    const code = "local at, bytes = ...; for i, byte in ipairs(bytes) do guest.poke(at + i - 1, byte) end";
    return this.editor.lua(code, address, [...Buffer.from(bytes)]);
  }

  async peek(address, length) {
    const code =
      "local at, n = ...; local t = {}; for i = 1, n do t[i] = guest.peek(at + i - 1) end; return t";
    return Buffer.from(await this.editor.lua(code, address, length));
  }

  /** Gives the errno's name. A string or a Buffer becomes a pointer and a length. */
  async call(name, ...args) {
    const numbers = [];
    let free = STRINGS;
    for (const arg of args) {
      if (typeof arg === "number" || typeof arg === "bigint") {
        numbers.push(typeof arg === "bigint" ? String(arg) : arg);
        continue;
      }
      await this.poke(free, arg);
      numbers.push(free, Buffer.byteLength(arg));
      free += Buffer.byteLength(arg);
    }
    const errno = await this.editor.lua(
      "local name, args = ...; return guest[name](unpack(args))",
      name,
      numbers,
    );
    return ERRNO[errno] ?? `errno ${errno}`;
  }

  /** Adds RESULT as the last argument, and gives what `decode` makes of it, or else the errno's name. */
  async ask(size, decode, name, ...args) {
    const errno = await this.call(name, ...args, RESULT);
    return errno === "OK" ? decode(await this.peek(RESULT, size)) : errno;
  }

  u32(name, ...args) {
    return this.ask(4, (bytes) => bytes.readUInt32LE(), name, ...args);
  }

  u64(name, ...args) {
    return this.ask(8, (bytes) => bytes.readBigUInt64LE(), name, ...args);
  }

  open(fd, path, { how = 0, rights = READ, flags = 0, lookup = FOLLOW } = {}) {
    return this.u32("path_open", fd, lookup, path, how, rights, 0, flags);
  }

  create(fd, path, how = 0) {
    return this.open(fd, path, { how: CREATE | how, rights: READ | WRITE });
  }

  /** Lays out buffers of these lengths end to end at DATA, and gives the two arguments that name them. */
  async iovecs(...lengths) {
    const list = Buffer.alloc(lengths.length * 8);
    let at = DATA;
    for (const [index, length] of lengths.entries()) {
      list.writeUInt32LE(at, index * 8);
      list.writeUInt32LE(length, index * 8 + 4);
      at += length;
    }
    await this.poke(IOVECS, list);
    return [IOVECS, lengths.length];
  }

  async write(fd, ...parts) {
    await this.poke(DATA, parts.join(""));
    return this.u32("fd_write", fd, ...(await this.iovecs(...parts.map((part) => part.length))));
  }

  /** As many bytes of DATA as a call has counted, one character a byte; or the errno that it gave. */
  async data(count) {
    return typeof count === "string" ? count : (await this.peek(DATA, count)).toString("latin1");
  }

  async read(fd, length = 100) {
    return this.data(await this.u32("fd_read", fd, ...(await this.iovecs(length))));
  }

  async readFile(fd, path) {
    const file = await this.open(fd, path);
    if (typeof file === "string") return file;
    const text = await this.read(file);
    await this.call("fd_close", file);
    return text;
  }

  async readlink(fd, path, room = 200) {
    return this.data(await this.u32("path_readlink", fd, path, DATA, room));
  }

  stat(fd, path, lookup = FOLLOW) {
    const decode = (bytes) => {
      const [dev, ino, , nlink, size, atime, mtime, ctime] = new BigUint64Array(new Uint8Array(bytes).buffer);
      return { dev, ino, type: bytes[16], nlink, size, atime, mtime, ctime };
    };
    if (path === undefined) return this.ask(64, decode, "fd_filestat_get", fd);
    return this.ask(64, decode, "path_filestat_get", fd, lookup, path);
  }

  /** The whole entries that one fd_readdir gives. */
  async entries(fd, cookie = 0n, room = 2000) {
    const used = await this.u32("fd_readdir", fd, DATA, room, cookie);
    if (typeof used === "string") return used;
    const entries = [];
    let rest = await this.peek(DATA, used);
    while (rest.length >= 24 && rest.length >= 24 + rest.readUInt32LE(16)) {
      const end = 24 + rest.readUInt32LE(16);
      const name = rest.toString("latin1", 24, end);
      entries.push({ next: rest.readBigUInt64LE(0), ino: rest.readBigUInt64LE(8), type: rest[20], name });
      rest = rest.subarray(end);
    }
    return entries;
  }

  async names(fd) {
    const entries = await this.entries(fd);
    return typeof entries === "string" ? entries : entries.map(({ name }) => name);
  }

  /** The names of the preopened directories, from descriptor 3 on. */
  async mounts() {
    const names = [];
    for (let fd = 3; ; fd++) {
      const length = await this.ask(8, (bytes) => bytes.readUInt32LE(4), "fd_prestat_get", fd);
      if (length === "BADF") return names;
      await this.call("fd_prestat_dir_name", fd, DATA, length);
      names.push((await this.peek(DATA, length)).toString());
    }
  }
}

export const writable = (path) => ({ path, write: true });

/** Starts an editor, in which the Lua global `guest` is the loaded module. */
export async function startGuest(permissions, { abi, command, more, ...options } = {}) {
  const fields = command ? `${ACCESS} (func (export "_start"))` : ACCESS;
  const editor = await startEditor({ files: { "guest.wasm": wasiModule(fields, abi, more) } });
  await editor.lua(`guest = wasm.load("guest.wasm", ...)`, {
    ...options,
    ...(permissions && { permissions }),
  });
  return new Guest(editor);
}
