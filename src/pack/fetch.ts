// Brings one version of a package into its folder. It changes nothing that is in use, unless that is damaged.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "../codecs/sha256";
import { Failure } from "../faults/failure";
import { Budget, unpack } from "./archive";
import { folderIn, type Task } from "./batch";
import { checkModule, checkPin, isCutOff } from "./check";
import { chooseModule } from "./choose";
import { installDependencies, resolveLayout } from "./dependencies";
import { download } from "./download";
import { digestOf, place } from "./folders";
import { type Notes, type Pin, treeOf } from "./lockfile";
import { deprecationOf, networkOf, packOne } from "./npm";

/** A spec, as lua/wasm_nvim/packages/requests.lua sends it. */
export interface Wanted {
  name: string;
  /** What to call it in an error. */
  label: string;
  src: string;
  /** Its name on npm, and the version, range or tag. Without a name, `src` is a URL. */
  npm?: string;
  range?: string;
  /** The file that the spec asks for, and those to prefer if it asks for none. */
  file?: string;
  preferred?: string[];
  /** The spec's own pin of that file. */
  sha256?: string;
  notes?: Notes;
  /** Its pin in the lockfile, if that is of the same package or URL. */
  earlier?: Pin;
  /** Whether to get `earlier` itself, and not the newest version that the spec allows. */
  exact?: boolean;
}

type Contents = Omit<Pin, "src" | keyof Notes>;

const DOWNLOADED = "module.wasm";

function checkedDigest(what: string, bytes: Buffer, { sha256: option, earlier, exact }: Wanted): string {
  const digest = sha256(bytes);
  checkPin(what, digest, option, "spec");
  checkPin(what, digest, exact ? earlier?.sha256 : undefined, "lockfile");
  return digest;
}

async function fromUrl(task: Task, wanted: Wanted, folder: string): Promise<Contents> {
  const path = join(folder, DOWNLOADED);
  await download(task, wanted.src, path, await networkOf(task));
  const bytes = readFileSync(path);
  checkModule("the download", bytes, "give the URL of the raw file");
  // Without a Content-Length, a connection that breaks looks like the end of the file.
  if (isCutOff(bytes)) {
    const cause = `the download was cut off after ${bytes.length} bytes`;
    throw new Failure({ code: "download", cause, hint: "try again" });
  }
  return { file: DOWNLOADED, sha256: checkedDigest("the download", bytes, wanted) };
}

async function fromNpm(task: Task, wanted: Wanted, name: string, folder: string): Promise<Contents> {
  const { earlier } = wanted;
  const pinned = wanted.exact ? earlier : undefined;
  const { tarball, version } = await packOne(task, name, pinned?.version ?? wanted.range);
  const archive = digestOf(tarball);
  // Whatever is asked for, a version that is pinned already must come with the same bytes.
  checkPin(
    "its archive",
    archive,
    pinned || earlier?.version === version ? earlier?.archive : undefined,
    "lockfile",
  );

  const budget = new Budget();
  const files = await unpack(tarball, folder, budget);
  const file = chooseModule(folder, files, pinned?.file ?? wanted.file, wanted.preferred);
  const bytes = readFileSync(join(folder, file));
  if (file.endsWith(".wasm")) checkModule(file, bytes);
  const contents = { version, archive, file, sha256: checkedDigest(file, bytes, wanted) };

  const deprecation = await deprecationOf(task, name, version);
  if (deprecation) task.warn(`${name} ${version} is deprecated: ${deprecation}`);
  const layout = pinned ? (pinned.dependencies ?? {}) : await resolveLayout(task, folder);
  if (Object.keys(layout).length === 0) return contents;
  const dependencies = await installDependencies(task, folder, {
    layout,
    pinned: earlier?.dependencies ?? {},
    budget,
  });
  return { ...contents, tree: treeOf(archive, dependencies), dependencies };
}

/** The same files, with other notes. */
export function withNotes({ catalog: _, by_command: __, filetypes: ___, ...pin }: Pin, notes?: Notes): Pin {
  return { ...pin, ...notes };
}

export async function fetchPackage(task: Task, wanted: Wanted): Promise<{ pin: Pin; repaired: boolean }> {
  const folder = folderIn(task, "package");
  const contents = await (wanted.npm
    ? fromNpm(task, wanted, wanted.npm, folder)
    : fromUrl(task, wanted, folder));
  const pin = { src: (wanted.exact && wanted.earlier?.src) || wanted.src, ...contents, ...wanted.notes };
  task.signal.throwIfAborted();
  return { pin, repaired: place(task.machine, wanted.name, pin, folder) };
}
