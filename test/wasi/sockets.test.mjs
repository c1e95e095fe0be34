// Sockets through preview 1 and WAMR's extension to it, one call at a time.
import { once } from "node:events";
import { expect, test } from "vitest";
import { deafPort, dialTcp, logOf, startTcp, startUdp, textOf } from "../support/sockets.mjs";
import { DATA, RESULT, startGuest, WAMR } from "../support/wasi.mjs";

const [DATAGRAM, STREAM] = [0, 1];
const [NONBLOCK, PEEK, WAIT_FOR_ALL, SHUT_SEND] = [4, 1, 2, 2];
const [READABLE, WRITABLE] = [1, 2];
/** Places in the guest's memory. */
const [ADDRESS, SUBSCRIPTION, EVENT] = [200, 300, 400];

/** 127.0.0.1 with a port, as wasi_socket_ext.h lays it out. */
const loopback = (port) => Buffer.of(0, 0, 0, 0, 127, 0, 0, 1, port & 255, port >> 8);

async function start(net, more = WAMR) {
  const guest = await startGuest(net && { net }, { more });
  async function withAddress(name, fd, port) {
    await guest.poke(ADDRESS, loopback(port));
    return guest.call(name, fd, ADDRESS);
  }
  return Object.assign(guest, {
    socket: (type = STREAM) => guest.u32("sock_open", -1, 0, type),
    connect: (fd, port) => withAddress("sock_connect", fd, port),
    bind: (fd, port) => withAddress("sock_bind", fd, port),
    port: (end, fd) => guest.ask(10, (bytes) => bytes.readUInt16LE(8), `sock_addr_${end}`, fd),
    async receive(fd, length, flags = 0) {
      const errno = await guest.call("sock_recv", fd, ...(await guest.iovecs(length)), flags, RESULT, 4);
      return guest.data(errno === "OK" ? (await guest.peek(RESULT, 4)).readUInt32LE() : errno);
    },
    async sendTo(fd, port, text, length = text.length) {
      await Promise.all([guest.poke(ADDRESS, loopback(port)), guest.poke(DATA, text)]);
      return guest.u32("sock_send_to", fd, ...(await guest.iovecs(length)), 0, ADDRESS);
    },
    /** Waits until the descriptor is ready. */
    async poll(fd, type) {
      await guest.poke(SUBSCRIPTION + 8, [type, 0, 0, 0, 0, 0, 0, 0, fd]);
      await guest.u32("poll_oneoff", SUBSCRIPTION, EVENT, 1);
      const event = await guest.peek(EVENT, 32);
      return { bytes: event.readUInt32LE(16), hungUp: event[24] === 1 };
    },
  });
}

test("a TCP client reads and writes as a descriptor, with or without blocking", async () => {
  const [echo, deaf] = [await startTcp(), await deafPort()];
  const guest = await start({ connect: [echo.address, `127.0.0.1:${deaf}`] });
  const fd = await guest.socket();
  expect([await guest.read(fd), await guest.connect(fd, echo.port)]).toEqual(["NOTCONN", "OK"]);
  expect([await guest.port("remote", fd), await guest.connect(fd, echo.port)]).toEqual([echo.port, "ISCONN"]);
  expect(await guest.write(fd, "ab", "cd")).toBe(4);
  expect(await guest.poll(fd, READABLE)).toEqual({ bytes: 4, hungUp: false });
  expect(await guest.port("local", fd)).toBe(echo.sockets[0].remotePort);
  expect([await guest.receive(fd, 3, PEEK), await guest.read(fd, 1)]).toEqual(["abc", "a"]);
  await guest.write(fd, "ef");
  expect(await guest.receive(fd, 5, WAIT_FOR_ALL)).toBe("bcdef");

  await guest.call("sock_set_recv_timeout", fd, 1000n);
  expect(await guest.read(fd)).toBe("AGAIN");
  await guest.call("sock_set_recv_timeout", fd, 0n);
  await guest.call("fd_fdstat_set_flags", fd, NONBLOCK);
  expect(await guest.read(fd)).toBe("AGAIN");
  await guest.call("sock_set_tcp_no_delay", fd, 1);
  expect(await guest.ask(1, (bytes) => bytes[0], "sock_get_tcp_no_delay", fd)).toBe(1);
  expect(await guest.call("sock_set_ip_multicast_ttl", fd, 2)).toBe("NOPROTOOPT");
  await guest.call("sock_shutdown", fd, SHUT_SEND);
  expect(await guest.poll(fd, READABLE)).toEqual({ bytes: 0, hungUp: true });
  expect([await guest.read(fd), await guest.write(fd, "x")]).toEqual(["", "PIPE"]);

  const second = await guest.socket();
  await guest.call("fd_fdstat_set_flags", second, NONBLOCK);
  expect(await guest.connect(second, deaf)).toBe("INPROGRESS");
  await guest.poll(second, WRITABLE);
  expect(await guest.connect(second, deaf)).toBe("CONNREFUSED");
  expect(await guest.connect(second, echo.port)).toBe("INPROGRESS");
  await guest.poll(second, WRITABLE);
  await guest.write(second, "again");
  await guest.poll(second, READABLE);
  expect(await guest.read(second)).toBe("again");
  echo.sockets[1].resetAndDestroy();
  await guest.poll(second, READABLE);
  expect(await guest.read(second)).toBe("CONNRESET");
});

test("a writer is held back by a peer that does not read, and its sockets close with it", async () => {
  const sink = await startTcp((socket) => socket.pause());
  const guest = await start({ connect: [sink.address] });
  const fd = await guest.socket();
  await guest.connect(fd, sink.port);
  await guest.call("fd_fdstat_set_flags", fd, NONBLOCK);
  const iovecs = await guest.iovecs(400_000);
  let [sent, count] = [0, 0];
  for (; typeof count === "number" && sent < 2 ** 27; count = await guest.u32("fd_write", fd, ...iovecs))
    sent += count;
  expect(count).toBe("AGAIN");

  const opened = await guest.editor.lua(
    "local count = 1; while guest.sock_open(-1, 0, 1, 0) == 0 do count = count + 1 end; return count",
  );
  expect([opened, await guest.socket()]).toEqual([256, "MFILE"]);
  await guest.editor.lua("wasm.unload('guest')");
  expect(await textOf(sink.sockets[0])).toHaveLength(sent);
});

test("a server accepts on a granted address, and UDP keeps its datagrams apart", async () => {
  const [udp, taken] = [await startUdp(), await startTcp()];
  const guest = await start({ listen: ["127.0.0.1:0", taken.address], connect: [udp.address] });
  const listener = await guest.socket();
  expect([await guest.bind(listener, taken.port), await guest.bind(listener, 0)]).toEqual([
    "ADDRINUSE",
    "OK",
  ]);
  await guest.call("sock_listen", listener, 1);
  const client = await dialTcp(await guest.port("local", listener));
  client.end("hello");
  const fd = await guest.u32("sock_accept", listener, 0);
  expect([await guest.port("remote", fd), await guest.read(fd)]).toEqual([client.localPort, "hello"]);
  await guest.write(fd, "bye");
  await guest.call("fd_close", fd);
  expect(await textOf(client)).toBe("bye");

  const datagrams = await guest.socket(DATAGRAM);
  for (const text of ["first", "second"]) await guest.sendTo(datagrams, udp.port, text);
  expect(await guest.receive(datagrams, 2)).toBe("FI");
  expect((await guest.peek(4, 1))[0], "the flag for a datagram that was cut short").toBe(1);
  const count = await guest.u32("sock_recv_from", datagrams, ...(await guest.iovecs(99)), 0, ADDRESS + 32);
  expect([await guest.data(count), await guest.peek(ADDRESS + 32, 10)]).toEqual([
    "SECOND",
    loopback(udp.port),
  ]);
  expect(await guest.sendTo(datagrams, udp.port, "", 65_508)).toBe("MSGSIZE");

  // The name, the service, and hints that ask for IPv4 streams.
  await guest.poke(500, [...Buffer.from("localhost\0" + "80\0"), 0, 0, 0, STREAM, 0, 0, 0, 0, 0, 0, 0, 1]);
  expect(await guest.u32("sock_addr_resolve", 500, 510, 516, DATA, 4)).toBe(1);
  expect(await guest.peek(DATA, 10)).toEqual(loopback(80));
});

test("what is not granted is EACCES, with a line in the log that would grant it", async () => {
  const [granted, other, udp] = [await startTcp(), await startTcp(), await startUdp()];
  const guest = await start({ connect: [granted.address] });
  const [fd, datagrams] = [await guest.socket(), await guest.socket(DATAGRAM)];
  expect([await guest.connect(fd, other.port), await guest.bind(fd, 0)]).toEqual(["ACCES", "ACCES"]);
  expect(await guest.sendTo(datagrams, udp.port, "x")).toBe("ACCES");
  const log = await logOf(guest.editor);
  for (const grant of [`connect = { "${other.address}" }`, 'listen = { "127.0.0.1:0" }', udp.address])
    expect(log).toContain(grant);
  expect([other.sockets, udp.heard]).toEqual([[], []]);

  await guest.editor.lua('wasm.unload("guest"); guest = wasm.load("guest.wasm", {})');
  expect(await guest.socket()).toBe("ACCES");
});

test("a program that can only accept is given its listener as descriptor 3", async () => {
  const guest = await start({ listen: ["127.0.0.1:0"] }, {});
  await guest.call("fd_fdstat_set_flags", 3, NONBLOCK);
  expect(await guest.u32("sock_accept", 3, 0)).toBe("AGAIN");
  const [, port] = /descriptor 3 listens on 127.0.0.1:(\d+)/.exec(await logOf(guest.editor));
  const client = await dialTcp(Number(port));
  client.write("ping");
  await guest.poll(3, READABLE);
  const fd = await guest.u32("sock_accept", 3, 0);
  expect(await guest.receive(fd, 4, WAIT_FOR_ALL)).toBe("ping");
  expect(await guest.u32("sock_send", fd, ...(await guest.iovecs(2)), 0)).toBe(2);
  expect(`${await once(client, "data")}`).toBe("pi");
  await guest.call("sock_shutdown", fd, SHUT_SEND);
  expect(await textOf(client)).toBe("");
  expect(await guest.call("sock_shutdown", 1, SHUT_SEND)).toBe("NOTSOCK");
});
