// Loopback servers that last for one test.
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { onTestFinished } from "vitest";

const HOST = "127.0.0.1";

/** It echoes, unless `serve` says otherwise. `sockets` are the connections that it has had. */
export async function startTcp(serve = (socket) => socket.pipe(socket)) {
  const sockets = [];
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    sockets.push(socket.on("error", () => {}));
    serve(socket);
  });
  await once(server.listen(0, HOST), "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  const { port } = server.address();
  return { port, address: `${HOST}:${port}`, sockets, server };
}

/** It answers each datagram in upper case. `heard` has their texts. */
export async function startUdp() {
  const [socket, heard] = [createSocket("udp4"), []];
  socket.on("message", (bytes, from) => {
    heard.push(`${bytes}`);
    socket.send(`${bytes}`.toUpperCase(), from.port, from.address);
  });
  await once(socket.bind(0, HOST), "listening");
  onTestFinished(() => socket.close());
  const { port } = socket.address();
  return { port, address: `${HOST}:${port}`, heard, socket };
}

export async function dialTcp(port) {
  const socket = connect({ port, host: HOST, allowHalfOpen: true });
  await once(socket, "connect");
  onTestFinished(() => socket.destroy());
  return socket;
}

/** A port that this test holds but does not listen on, so a connection to it is refused. */
export async function deafPort() {
  return (await dialTcp((await startTcp()).port)).localPort;
}

/** All that a socket receives, once its peer has ended. */
export async function textOf(socket) {
  const chunks = [];
  await once(socket.on("data", (chunk) => chunks.push(chunk)).resume(), "end");
  return Buffer.concat(chunks).toString("latin1");
}

export const logOf = (editor) =>
  editor.lua('return table.concat(require("wasm_nvim.report.log").lines(), "\\n")');
