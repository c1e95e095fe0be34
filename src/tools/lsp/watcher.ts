// Notices when a config file that a buffer's findings depend on is made, changed or removed.
import { type FSWatcher, watch } from "node:fs";
import { basename, dirname } from "node:path";

/** An editor writes a file in several steps, which are to count as one change. */
const SETTLE_MS = 50;

/** It watches folders, since a file may not exist yet, and is often replaced by a rename. */
export class Watcher<Owner> {
  private readonly paths = new Map<Owner, Set<string>>();
  private readonly folders = new Map<string, { watcher?: FSWatcher; names: Map<string, Set<Owner>> }>();
  private readonly touched = new Set<Owner>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly onChange: (owner: Owner) => void) {}

  /** Replaces the paths that matter to this owner. */
  set(owner: Owner, paths: string[]): void {
    const [before, now] = [this.paths.get(owner) ?? new Set<string>(), new Set(paths)];
    for (const path of now) if (!before.has(path)) this.add(owner, path);
    for (const path of before) if (!now.has(path)) this.remove(owner, path);
    if (now.size > 0) this.paths.set(owner, now);
    else this.paths.delete(owner);
  }

  private add(owner: Owner, path: string): void {
    const folder = this.folders.get(dirname(path)) ?? { names: new Map<string, Set<Owner>>() };
    this.folders.set(dirname(path), folder);
    folder.names.set(basename(path), (folder.names.get(basename(path)) ?? new Set<Owner>()).add(owner));
    try {
      folder.watcher ??= watch(dirname(path), (_, name) => this.note(folder.names.get(name ?? ""))).on(
        "error",
        () => {},
      );
    } catch {
      // The folder is missing, or the system has no watches left. The next change of the buffer reads the config again.
    }
  }

  private remove(owner: Owner, path: string): void {
    const folder = this.folders.get(dirname(path));
    const owners = folder?.names.get(basename(path));
    if (owners?.delete(owner) && owners.size === 0) folder?.names.delete(basename(path));
    if (folder?.names.size !== 0) return;
    folder.watcher?.close();
    this.folders.delete(dirname(path));
  }

  private note(owners: Set<Owner> | undefined): void {
    if (!owners) return;
    for (const owner of owners) this.touched.add(owner);
    this.timer ??= setTimeout(() => {
      const touched = [...this.touched];
      this.touched.clear();
      this.timer = undefined;
      for (const owner of touched) if (this.paths.has(owner)) this.onChange(owner);
    }, SETTLE_MS);
  }
}
