// Uses only what Node has too, so Node's results are the right ones.
const attempt = async (run: () => unknown) => {
  try {
    return (await run()) ?? null;
  } catch (error) {
    return `throws ${(error as Error).name}`;
  }
};
const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const streamOf = <T>(chunks: T[]) =>
  new ReadableStream<T>({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    },
  });

function seeded(seed: number) {
  return (below: number) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
}

export const CASES: Record<string, (url: string) => unknown> = {
  /** Some builds of QuickJS leave what the memory held before in the hole. */
  holes() {
    let filled = 0;
    for (let round = 0; round < 400; round++) {
      Array.from({ length: round % 40 }, (_, index) => [index, `${index}`, {}].concat(round));
      const array = new Array(1 + (round % 3));
      array.push("x");
      if (0 in array || Object.keys(array).length !== 1) filled++;
    }
    return filled;
  },

  async order() {
    const log: unknown[] = [];
    const note = (word: unknown) => () => log.push(word);
    setTimeout(note("timer 1"));
    setTimeout(() => {
      log.push("timer 2");
      queueMicrotask(note("its microtask"));
    });
    setTimeout((word: string) => log.push(word), 0, "timer 3");
    clearTimeout(setTimeout(note("never")));
    Promise.resolve().then(note(1)).then(note(3)).finally(note(5));
    queueMicrotask(note(2));
    new Promise((resolve) => resolve(Promise.resolve())).then(note(4));
    log.push(0);
    await wait(0);
    await new Promise<void>((resolve) => {
      const interval = setInterval(() => {
        if (log.push("tick") < 13) return;
        clearInterval(interval);
        resolve();
      }, 1);
    });
    await wait(5);
    return log;
  },

  async combinators() {
    const mixed = () => [wait(2).then(() => "slow"), Promise.reject(new RangeError()), "plain"];
    class Mine<T> extends Promise<T> {}
    async function* count() {
      try {
        yield* [1, Promise.resolve(2), 3];
      } finally {
        counted.push(-1);
      }
    }
    const counted: number[] = [];
    for await (const value of count()) if (counted.push(value) === 2) break;
    return [
      await attempt(() => Promise.all(mixed())),
      (await Promise.allSettled(mixed())).map(({ status }) => status),
      await Promise.any(mixed()),
      await attempt(() => Promise.any([Promise.reject(1)])),
      await attempt(() => Promise.race(mixed())),
      await Promise.all([wait(2).then(() => 1), 2]),
      await Promise.all([]),
      Mine.resolve().then() instanceof Mine,
      `${(async () => {})()}`,
      counted,
    ];
  },

  async decoding() {
    const next = seeded(7);
    const pool = [
      0x41, 0xc3, 0xa9, 0xe2, 0x82, 0xac, 0xf0, 0x9f, 0x98, 0x80, 0xed, 0xa0, 0xef, 0xbb, 0xbf, 0xff, 0xc0,
    ];
    const texts = Array.from({ length: 300 }, () => {
      // Without this option, Node 24 drops some byte order marks that are not at the start of the stream.
      const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
      const start = next(pool.length);
      const bytes = Uint8Array.from(
        { length: 8 },
        (_, at) => pool[next(4) ? (start + at) % pool.length : next(pool.length)],
      );
      const cut = next(9);
      return decoder.decode(bytes.subarray(0, cut), { stream: true }) + decoder.decode(bytes.subarray(cut));
    });
    const into = new Uint8Array(5);
    const pieces: string[] = [];
    const text = streamOf(["a\ud83d", "\ude00é"]).pipeThrough(new TextEncoderStream());
    for await (const piece of text.pipeThrough(new TextDecoderStream())) pieces.push(piece);
    return [
      texts,
      new TextDecoder().decode(new TextEncoder().encode("\ufeffa\ufeffb")),
      [...new TextEncoder().encode("é\0😀\udc80")],
      [new TextEncoder().encodeInto("aé€", into), [...into]],
      await attempt(() => new TextDecoder("utf-8", { fatal: true }).decode(Uint8Array.of(0xff))),
      pieces,
      [atob("w6k="), btoa("\xff"), await attempt(() => atob("*"))],
    ];
  },

  dates() {
    const moved = new Date(2024, 2, 9, 12);
    moved.setDate(11);
    const dates = [
      new Date(2024, 6, 1, 12, 30),
      new Date(2024, 2, 10, 2, 30),
      new Date(2024, 10, 3, 1, 30),
      moved,
      ...["2024-01-15", "2024-01-15T00:10", "2024-01-15T00:10Z", "2024-01-15T00:10:00+05:30"].map(
        (text) => new Date(text),
      ),
      ...["Jan 15 2024 23:00", "Mon, 15 Jan 2024 23:00:00 GMT"].map((text) => new Date(text)),
      new (class extends Date {})(0),
      new Date(Number.NaN),
    ];
    return dates.map((date) => [
      `${date.getTime()} ${date.getFullYear()} ${date.getDay()} ${date.getHours()} ${date.getTimezoneOffset()}`,
      `${date}`.replace(/ \(.*/, ""),
      date.toDateString(),
      date instanceof Date,
    ]);
  },

  async values() {
    const url = new URL("../é b?x=1#top", "HTTP://Bücher.example:80/a/b/c");
    url.searchParams.append("q", "a b&c");
    const original = { map: new Map([[1, new Date(5)]]), bytes: Uint8Array.of(1), self: {} };
    original.self = original;
    const copy = structuredClone(original);
    const random = crypto.getRandomValues(new Uint32Array(4));
    return [
      [url.href, url.origin, await attempt(() => new URL("nothing"))],
      [
        copy.self === copy,
        copy.map.get(1)?.getTime(),
        copy.map.get(1) instanceof Date,
        copy.bytes !== original.bytes,
      ],
      await attempt(() => structuredClone(() => {})),
      [new Set(random).size, /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab]/.test(crypto.randomUUID())],
      await attempt(() => crypto.getRandomValues(new Float32Array(1) as never)),
      Math.abs(Date.now() - Date.parse(new Date().toISOString())) < 60_000 && Date.now() > 1.7e12,
    ];
  },

  async requests(url) {
    const post = async (body: BodyInit, headers?: HeadersInit) => {
      const init = { method: "post", body, headers, duplex: "half" };
      const response = await fetch(new URL("/echo", url), init);
      return [response.headers.get("X-Type"), [...new Uint8Array(await response.arrayBuffer())]];
    };
    const [moved, missing] = [await fetch(`${url}/moved`), await fetch(new Request(url))];
    return [
      await post("é"),
      await post(Uint8Array.of(0, 255), [["Content-Type", "a/b"]]),
      await post(new URLSearchParams({ a: "b c" })),
      await post(streamOf([Uint8Array.of(1), Uint8Array.of(2)])),
      [moved.ok, moved.redirected, moved.url.endsWith("/json"), moved.headers.getSetCookie()],
      [await moved.clone().json(), await moved.json(), moved.bodyUsed, await attempt(() => moved.text())],
      [missing.ok, missing.status, missing.redirected, await missing.text()],
      (await fetch(url, { method: "HEAD" })).body,
      await attempt(() => fetch(`${url}/reset`)),
      await Response.json({ a: 1 }).text(),
    ];
  },

  async aborting(url) {
    const controller = new AbortController();
    const response = await fetch(`${url}/endless`, { signal: controller.signal });
    const reader = (response.body as ReadableStream<Uint8Array>).getReader();
    const first = new TextDecoder().decode((await reader.read()).value);
    const second = attempt(() => reader.read());
    controller.abort();
    return [
      first,
      await second,
      await attempt(() => fetch(url, { signal: controller.signal })),
      await attempt(() => fetch(`${url}/silent`, { signal: AbortSignal.any([AbortSignal.timeout(5)]) })),
    ];
  },
};
