// Reading, writing and sizing files and stdio.
import { fdatasyncSync, fstatSync, fsyncSync, readSync, writeSync } from "node:fs";
import { codeOf } from "../faults/errors";
import { buffersAt, lengthOf, MAX_TRANSFER } from "./buffers";
import { type Calls, type Context, putU32, putU64, unsigned } from "./context";
import { Fatal, fail } from "./errno";
import { resize } from "./open";
import type { WasiOptions } from "./options";
import { Right } from "./rights";
import { checkRights, type File, Flag, type Input, mannerOf, type SocketDescriptor } from "./table";
import { FOREVER, until, type Waiting } from "./waiting";

/** A worker can be stopped between two system calls, but not in one. */
const SLICE = 8 * 1024 * 1024;
const LAST_ADVICE = 5;

export type Whence = readonly ("start" | "current" | "end")[];

/** Node takes positions as numbers, which must stay exact to the end of a transfer. */
function positionOf(offset: bigint): number {
  return offset < 0n || offset > Number.MAX_SAFE_INTEGER - MAX_TRANSFER ? fail("INVAL") : Number(offset);
}

/** Moves bytes until the buffers or the file run out. An error after the first byte is a short count. */
function transfer(buffers: Buffer[], move: (slice: Buffer, done: number) => number): number {
  let done = 0;
  try {
    for (const buffer of buffers) {
      for (let at = 0; at < buffer.length; at += SLICE) {
        const slice = buffer.length > SLICE ? buffer.subarray(at, at + SLICE) : buffer;
        const moved = move(slice, done);
        done += moved;
        if (moved < slice.length) return done;
      }
    }
  } catch (error) {
    if (done === 0 || !codeOf(error)) throw error;
  }
  return done;
}

/** Waits for so long at most, and says whether a read would now return at once. */
export function awaitInput(input: Input, ms: number): boolean {
  if (input.unread.length === 0 && input.refill) {
    try {
      const bytes = input.refill(ms);
      if (bytes) input.unread = bytes;
      else input.refill = undefined;
    } catch (error) {
      throw new Fatal(error);
    }
  }
  return input.unread.length > 0 || !input.refill;
}

function takeInput(input: Input, buffers: Buffer[]): number {
  return transfer(buffers, (slice) => {
    const part = input.unread.subarray(0, slice.length);
    slice.set(part);
    input.unread = input.unread.subarray(part.length);
    return part.length;
  });
}

function* laterInput(input: Input, buffers: Buffer[]): Waiting<number> {
  yield* until(() => awaitInput(input, 0));
  return takeInput(input, buffers);
}

function* receive(source: SocketDescriptor, buffers: Buffer[]): Waiting<number> {
  return (yield* source.socket.receive(buffers, lengthOf(buffers), mannerOf(source))).count;
}

function readFile({ hostFd }: File, buffers: Buffer[], position: number): number {
  return transfer(buffers, (slice, done) => readSync(hostFd, slice, 0, slice.length, position + done));
}

/** Appends if there is no position. */
function writeFile({ hostFd, flags }: File, buffers: Buffer[], position: number | undefined): number {
  // libc sends a line as two buffers, and another process must not append between them.
  const whole = buffers.length > 1 && lengthOf(buffers) <= SLICE;
  const count = transfer(whole ? [Buffer.concat(buffers)] : buffers, (slice, done) =>
    writeSync(hostFd, slice, 0, slice.length, position === undefined ? null : position + done),
  );
  if (flags & Flag.SYNC) fsyncSync(hostFd);
  else if (flags & Flag.DSYNC) fdatasyncSync(hostFd);
  return count;
}

export function sizeOf(file: File): number {
  return fstatSync(file.hostFd).size;
}

export function seekCall({ memory, table }: Context, whences: Whence): Calls {
  return {
    fd_seek(fd: number, offset: bigint, whence: number, result: number) {
      const from = whences[whence];
      const file = table.seekable(fd, from === "current" && offset === 0n ? Right.FD_TELL : Right.FD_SEEK);
      if (!from) fail("INVAL");
      if (file.kind === "null") return putU64(memory, result, 0n);
      const base = from === "start" ? 0 : from === "current" ? file.position : sizeOf(file);
      file.position = positionOf(BigInt(base) + offset);
      putU64(memory, result, BigInt(file.position));
    },
  };
}

export function contentCalls({ memory, table }: Context, options: WasiOptions): Calls {
  function writeOutput(stream: "stdout" | "stderr", buffers: Buffer[]): number {
    let count = 0;
    try {
      for (const buffer of buffers) {
        count += buffer.length;
        options.output(stream, buffer);
      }
    } catch (error) {
      throw new Fatal(error);
    }
    return count;
  }

  function* counting(result: number, transferring: Waiting<number>): Waiting {
    putU32(memory, result, yield* transferring);
  }

  function resizable(fd: number, right: number): File {
    const file = table.seekable(fd, right);
    if (file.kind === "null") fail("INVAL");
    if (!file.writable) fail("ROFS");
    checkRights(file, Right.FD_WRITE);
    return file;
  }

  return {
    fd_read(fd: number, iovecs: number, count: number, result: number) {
      const source = table.get(fd);
      if (source.kind === "directory") fail("ISDIR");
      checkRights(source, Right.FD_READ);
      const buffers = buffersAt(memory, iovecs, count);
      if (source.kind === "stdin") {
        const blocks = !(source.flags & Flag.NONBLOCK);
        // A guest with one thread blocks on the lane itself, which is quicker than waiting for word of input.
        if (buffers.length === 0 || awaitInput(source, blocks && !options.threaded ? FOREVER : 0))
          return putU32(memory, result, takeInput(source, buffers));
        return blocks ? counting(result, laterInput(source, buffers)) : fail("AGAIN");
      }
      if (source.kind === "socket") return counting(result, receive(source, buffers));
      if (source.kind === "null") return putU32(memory, result, 0);
      if (source.kind !== "file") fail("BADF");
      const read = readFile(source, buffers, source.position);
      source.position += read;
      putU32(memory, result, read);
    },

    fd_write(fd: number, iovecs: number, count: number, result: number) {
      const sink = table.get(fd, Right.FD_WRITE);
      const buffers = buffersAt(memory, iovecs, count);
      if (sink.kind === "stdout" || sink.kind === "stderr") {
        return putU32(memory, result, writeOutput(sink.kind, buffers));
      }
      if (sink.kind === "null") return putU32(memory, result, lengthOf(buffers));
      if (sink.kind === "socket")
        return counting(result, sink.socket.send(buffers, lengthOf(buffers), mannerOf(sink)));
      if (sink.kind !== "file") fail("BADF");
      const append = sink.flags & Flag.APPEND;
      const written = writeFile(sink, buffers, append ? undefined : positionOf(BigInt(sink.position)));
      sink.position = append && written ? sizeOf(sink) : sink.position + written;
      putU32(memory, result, written);
    },

    fd_pread(fd: number, iovecs: number, count: number, offset: bigint, result: number) {
      const file = table.seekable(fd, Right.FD_READ | Right.FD_SEEK);
      const [buffers, position] = [buffersAt(memory, iovecs, count), positionOf(offset)];
      putU32(memory, result, file.kind === "null" ? 0 : readFile(file, buffers, position));
    },

    fd_pwrite(fd: number, iovecs: number, count: number, offset: bigint, result: number) {
      const file = table.seekable(fd, Right.FD_WRITE | Right.FD_SEEK);
      const [buffers, position] = [buffersAt(memory, iovecs, count), positionOf(offset)];
      putU32(memory, result, file.kind === "null" ? lengthOf(buffers) : writeFile(file, buffers, position));
    },

    fd_tell(fd: number, result: number) {
      const file = table.seekable(fd, Right.FD_TELL);
      putU64(memory, result, BigInt(file.kind === "null" ? 0 : file.position));
    },

    fd_advise(fd: number, _offset: bigint, _length: bigint, advice: number) {
      table.seekable(fd, Right.FD_ADVISE);
      if (advice >>> 0 > LAST_ADVICE) fail("INVAL");
    },

    // Node has no fallocate: the file grows, but no disk space is set aside.
    fd_allocate(fd: number, offset: bigint, length: bigint) {
      const file = resizable(fd, Right.FD_ALLOCATE);
      const end = positionOf(unsigned(offset) + unsigned(length));
      if (end > sizeOf(file)) resize(file, end);
    },

    fd_filestat_set_size(fd: number, size: bigint) {
      resize(resizable(fd, Right.FD_FILESTAT_SET_SIZE), positionOf(size));
    },
  };
}
