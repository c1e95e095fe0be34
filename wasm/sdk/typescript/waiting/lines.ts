import { binaryOf, decodeBinary, keepBytes } from "../bytes";

const lineOf = (binary: string) =>
  decodeBinary(binary.endsWith("\r") ? binary.slice(0, -1) : binary, keepBytes);

/** The lines of a stream as they arrive, without their "\n" or "\r\n". Leaving the loop cancels the stream. */
export async function* lines(stream: ReadableStream<Uint8Array>): AsyncGenerator<string, void> {
  let unfinished = "";
  for await (const chunk of stream) {
    const parts = binaryOf(chunk).split("\n");
    parts[0] = unfinished + parts[0];
    unfinished = parts.pop() as string;
    for (const part of parts) yield lineOf(part);
  }
  if (unfinished) yield lineOf(unfinished);
}
