import { binaryOf, decodeBinary, keepBytes } from "../bytes";

const textOf = (binary: string) => decodeBinary(binary, keepBytes);

/** The lines of a stream as they arrive, without their "\n" or "\r\n". Leaving the loop cancels the stream. */
export async function* lines(stream: ReadableStream<Uint8Array>): AsyncGenerator<string, void> {
  let unfinished = "";
  for await (const chunk of stream) {
    const binary = binaryOf(chunk);
    const end = binary.lastIndexOf("\n") + 1;
    if (end > 0) {
      const whole = textOf(unfinished + binary.slice(0, end)).replaceAll("\r\n", "\n");
      unfinished = "";
      for (const line of whole.slice(0, -1).split("\n")) yield line;
    }
    unfinished += binary.slice(end);
  }
  if (unfinished) yield textOf(unfinished);
}
