// Fetches a config that another one extends. It takes the way of a guest's request, so the tool's permissions apply.
import { configLine } from "../config/settings";
import { performHttp } from "../http/perform";
import { Flow } from "../waits/flow";
import { EventType, type StreamEvent } from "../waits/protocol";
import type { Installed } from "./installed";

const LARGEST = 1024 * 1024;

export async function download(
  url: string,
  settings: Installed["settings"],
  signal: AbortSignal,
): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let [status, size] = [0, 0];
  function emit(event: StreamEvent): void {
    if (!("type" in event)) return;
    if (event.type === EventType.start) status = JSON.parse(Buffer.from(event.value).toString()).status;
    else chunks.push(event.value);
    size += event.type === EventType.data ? event.value.length : 0;
    if (size > LARGEST) flow.close();
  }
  const flow = new Flow({ emit, guest: settings }, Number.POSITIVE_INFINITY);
  const close = () => flow.close();
  const policy = { hosts: settings.http, grant: configLine(settings, 'permissions = { http = { "HOST" } }') };
  signal.addEventListener("abort", close);
  try {
    await performHttp(
      { kind: "http", window: 0, request: { url, method: "GET", headers: [] }, policy },
      flow,
    );
  } catch (error) {
    if (size <= LARGEST) throw error;
  } finally {
    signal.removeEventListener("abort", close);
  }
  signal.throwIfAborted();
  if (size > LARGEST) throw new Error("it is over the limit of 1 MiB");
  if (status !== 200) throw new Error(`the server answered with the status ${status}`);
  return Buffer.concat(chunks);
}
