// Puts one package into its folder. The editor writes an order as a line to stdin, and reads lines of answers.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { formatBytes, MODULE_BYTES } from "../config/limits";
import { codeOf, messageOf } from "../faults/errors";
import { unpack } from "./archive";
import { chooseModule } from "./choose";
import { download, type Network } from "./download";
import { digestOf, place } from "./folder";

/** See lua/wasm_nvim/packages/fetch.lua. */
interface Order {
  /** The editor's scratch folder, on the same disk as `home`. */
  staging: string;
  /** Holds a folder for each version of the package. */
  home: string;
  from: { tarball: string } | { url: string; network: Network };
  /** The spec's choice of file, and the one that was used so far. */
  file?: string;
  usual?: string;
  /** The lockfile's digests, and the spec's `sha256` option. */
  pins: { archive?: string; sha256?: string; option?: string };
}

const MAGIC = Buffer.from("\0asm");
const DOWNLOADED = "module.wasm";

const say = (answer: object) => process.stdout.write(`wasm_nvim pack: ${JSON.stringify(answer)}\n`);

const BY_LOCKFILE = ["the lockfile", "use :Wasm del and add it again"];
const BY_OPTION = ["its spec", "change the sha256 option"];

function checkPin(what: string, found: string, pinned: string | undefined, [by, fix]: string[]): void {
  if (pinned === undefined || pinned === found) return;
  throw new Error(
    `${what} has the sha256 ${found}, but ${by} pins it to ${pinned}. If you trust the new bytes, ${fix}`,
  );
}

async function install({ staging, home, from, file: wanted, usual, pins }: Order) {
  const unpacked = join(staging, "package");
  let archive: string | undefined;
  let file = DOWNLOADED;
  if ("tarball" in from) {
    archive = digestOf(from.tarball);
    checkPin("its archive", archive, pins.archive, BY_LOCKFILE);
    file = chooseModule(unpacked, await unpack(from.tarball, unpacked), wanted, usual);
  } else {
    await download(from.url, join(unpacked, file), from.network, (bytes) =>
      say({ progress: formatBytes(bytes) }),
    );
  }

  const what = archive ? file : "the download";
  const bytes = readFileSync(join(unpacked, file));
  if (!bytes.subarray(0, 4).equals(MAGIC)) {
    const start = JSON.stringify(bytes.toString("latin1", 0, 20));
    throw new Error(
      `${what} is not a wasm module: it begins with ${start}${archive ? "" : "; give the URL of the raw file"}`,
    );
  }
  if (bytes.length > MODULE_BYTES)
    throw new Error(`${what} is over the limit of ${formatBytes(MODULE_BYTES)}`);
  const sha256 = digestOf(join(unpacked, file));
  checkPin(what, sha256, pins.option, BY_OPTION);
  checkPin(what, sha256, pins.sha256, BY_LOCKFILE);
  place(unpacked, home, { archive, sha256, file });
  return { archive, sha256, file };
}

function explain(error: unknown, { home }: Order): string {
  const code = codeOf(error);
  const full = code === "ENOSPC" || code === "EDQUOT" || code === "EFBIG";
  return full ? `the disk is full (${code}); make room for ${home} and try again` : messageOf(error);
}

// Past `ulimit -f`, a write should fail and not end the process.
if (process.platform !== "win32") process.on("SIGXFSZ", () => {});

// stdin ends when the editor has gone.
createInterface({ input: process.stdin })
  .on("close", () => process.exit(1))
  .once("line", async (line) => {
    const order = JSON.parse(line) as Order;
    say(
      await install(order).then(
        (done) => ({ done }),
        (error) => ({ error: explain(error, order) }),
      ),
    );
    process.stdout.write("", () => process.exit(0));
  });
