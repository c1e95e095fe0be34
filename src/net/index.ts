// The host's side of all sockets. It is a bundle of its own, which src/waits/kinds.ts loads for the first one.
export { performTcp } from "./dial";
export { connection, datagrams, listener, lookup } from "./operations";
