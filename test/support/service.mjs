// The real host and its service, with a test in the editor's place.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { kinds } from "../../lua/wasm_nvim/config/constants.json";
import { detachedSettings } from "../../src/loader/detached";
import { ROOT, tempFolder, writeFiles } from "./editor.mjs";

const [PROOF, GREETING] = ["a".repeat(32), "b".repeat(32)];

function frame(kind, id, data, text = "") {
  const [meta, payload, header] = [Buffer.from(JSON.stringify(data)), Buffer.from(text), Buffer.alloc(12)];
  header.writeUInt32LE((kind | (meta.length << 8)) >>> 0, 0);
  header.writeUInt32LE(id, 4);
  header.writeUInt32LE(payload.length, 8);
  return Buffer.concat([header, meta, payload]);
}

class Service {
  /** The tools that each request offers, unless it has its own. */
  tools = [];
  log = [];
  #waiting = new Map();
  #lastId = 0;

  constructor(socket, folder) {
    this.socket = socket;
    /** The current folder, and that of the tools' files. */
    this.folder = folder;
    let rest = Buffer.alloc(0);
    socket.on("data", (chunk) => {
      rest = Buffer.concat([rest, chunk]);
      while (rest.length >= 12) {
        const payloadAt = 12 + (rest.readUInt32LE(0) >>> 8);
        const end = payloadAt + rest.readUInt32LE(8);
        if (rest.length < end) return;
        const data = JSON.parse(rest.toString("utf8", 12, payloadAt) || "null");
        this.#take(rest[0], rest.readUInt32LE(4), data, rest.subarray(payloadAt, end));
        rest = rest.subarray(end);
      }
    });
  }

  #take(kind, id, data, bytes) {
    if (kind === kinds.output) this.log.push(data);
    if (kind === kinds.api) this.socket.write(frame(kinds.answer, data.question, { data: this.tools }));
    if (kind === kinds.returned) this.#waiting.get(id)({ ...data, bytes });
    if (kind === kinds.faulted) this.#waiting.get(id)({ failure: data });
  }

  /** Gives the result with its `bytes`, or a `failure`. The promise has a `cancel`. */
  request(method, params, text) {
    const id = ++this.#lastId;
    this.socket.write(frame(kinds.call, id, { method, params }, text));
    const done = new Promise((resolve) => this.#waiting.set(id, resolve));
    return Object.assign(done, { cancel: () => this.socket.write(frame(kinds.denial, id, null)) });
  }

  /** Installs a module as lua/wasm_nvim/tools/installed.lua would describe it. */
  add(name, bytes, { settings, ...more } = {}) {
    writeFiles(this.folder, { [`tools/${name}.wasm`]: bytes });
    const own = { ...detachedSettings(join(this.folder, `tools/${name}.wasm`)), editor: "none", ...settings };
    const tool = {
      name,
      entry: {},
      formats: [],
      dictionary: join(this.folder, `${name}.txt`),
      ...more,
      settings: own,
    };
    this.tools.push(tool);
    return tool;
  }

  /** As `request`, for a file below the folder. */
  about(method, path, text, params) {
    return this.request(
      method,
      { cwd: this.folder, tools: this.tools, path: path && join(this.folder, path), ...params },
      text,
    );
  }

  /** Gives `{ text, tools, skipped, fileformat }` or `{ failure }`. */
  async format(path, text, params) {
    const { changed, bytes, ...rest } = await this.about("format", path, text, params);
    return rest.failure ? rest : { ...rest, text: changed ? bytes.toString() : text };
  }
}

export async function startService(files) {
  const folder = tempFolder(files);
  const address = join(folder, "lane");
  const server = createServer().listen(address);
  await once(server, "listening");
  const order = JSON.stringify({ order: "serve", address, secret: PROOF + GREETING });
  const host = spawn(process.execPath, [join(ROOT, "rplugin/node/wasm_nvim/index.js")], {
    env: { WASM_NVIM_ORDER: order },
  });
  onTestFinished(() => host.kill("SIGKILL"));
  const [socket] = await once(server, "connection");
  server.close();
  await once(
    socket.on("error", () => {}),
    "data",
  );
  socket.write(GREETING);
  return new Service(socket, folder);
}
