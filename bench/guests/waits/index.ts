import { dict, Event, EventType, Extmarks, fetch, Later, nvim, run } from "../../../wasm/sdk/assemblyscript";

class Requests {
  later: Later<i32> = new Later<i32>();
  left: i32 = 0;
  bytes: i32 = 0;
}

function answered(requests: Requests, event: Event): void {
  requests.bytes += event.bytes.length;
  if (event.type === EventType.Error) requests.later.reject(event.message);
  if (event.type === EventType.End && --requests.left === 0) requests.later.resolve(requests.bytes);
}

/** Requests all at once, and gives the size of their bodies. */
export function gather(urls: string[]): Later<i32> {
  const requests: Requests = { left: urls.length };
  for (let i = 0; i < urls.length; i++) fetch({ url: urls[i] }, requests, answered);
  return requests.later;
}

/** Shows each piece of a program's output as the buffer's first line. */
export function follow(cmd: string[]): void {
  run({ cmd }, 0, (buffer: i32, event: Event): void => {
    if (event.type === EventType.Data) nvim.buf_set_lines(buffer, 0, 1, true, [event.text]);
  });
}

export function marks(count: i32): void {
  const all = new Extmarks(0, nvim.create_namespace("bench"));
  const style = all.style(dict().set("hl_group", "Comment"));
  for (let line = 0; line < count; line++) all.span(line, 0, line, 4, style);
  all.set();
}
