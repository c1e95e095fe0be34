// A package must come out as it does from `npm install`. Each case is a package of its own, so npm runs only once.
import { execFile } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { filesIn, homeOf, versionOf } from "../../src/pack/folders";
import { tempFolder } from "../support/editor.mjs";
import { npmFor, ONE, startInstaller, startRegistry, tarball } from "../support/registry.mjs";

const VERSIONS = ["1.0.0", "1.2.0", "1.3.0-beta.1", "3.0.0", "2.0.0"];
const link = (type, linkpath) => ({ type, linkpath });

/** By name: the range, what the registry says of some versions, and the entries of the archive. */
const CASES = {
  latest: {},
  star: { range: "*" },
  caret: { range: "^1" },
  loose: { range: "v1.0.0" },
  hyphen: { range: "1.0.0 - 1.2 || 9" },
  prerelease: { range: ">=1.3.0-0 <2" },
  above: { range: ">2" },
  "@scope/tag": { range: "latest" },
  Capital: { range: "~1.0" },
  deprecated: { range: "1", about: { "1.2.0": { deprecated: "Use 1.0" } } },
  engines: { range: "1", about: { "1.2.0": { engines: { node: "<1" } } } },
  top: { top: "node" },
  dotted: { top: "." },
  uncompressed: { wrap: gunzipSync },
  links: {
    more: {
      soft: link("SymbolicLink", "a.wasm"),
      hard: link("Link", "package/a.wasm"),
      pipe: { type: "FIFO" },
    },
  },
  folders: {
    more: { "lib/": { type: "Directory" }, [`lib/${"é".repeat(40)}/x y.js`]: "x", "./again.js": "x" },
  },
  bundled: {
    about: { "2.0.0": { dependencies: { inner: "1" }, bundleDependencies: ["inner"] } },
    more: { "node_modules/inner/package.json": '{"name":"inner","version":"1.0.0"}' },
  },
};

const contentsOf = (folder) =>
  Object.fromEntries(
    filesIn(folder)
      .sort()
      .map((path) => [path, readFileSync(join(folder, path), "latin1")]),
  );

async function npmInstall(registry, dependencies) {
  const { npm, env } = npmFor(registry);
  const cwd = tempFolder({ "package.json": JSON.stringify({ dependencies }) });
  await promisify(execFile)(npm, ["install", "--ignore-scripts", "--no-audit", "--no-update-notifier"], {
    cwd,
    env,
  });
  return join(cwd, "node_modules");
}

const folderOf = (installer, name) => join(homeOf(installer, name), versionOf(installer.pins()[name]));

test("ranges, tags and archives give the version and the files that npm gives", async () => {
  const registry = await startRegistry();
  for (const [name, { about = {}, top = "package", more, wrap = (bytes) => bytes }] of Object.entries(CASES))
    for (const version of VERSIONS) {
      const files = {
        "package.json": JSON.stringify({ name, version, ...about[version] }),
        "a.wasm": ONE,
        ...more,
      };
      const entries = Object.entries(files).map(([path, contents]) => [`${top}/${path}`, contents]);
      registry.publish(name, version, wrap(tarball(Object.fromEntries(entries))), about[version]);
    }
  const ranges = Object.entries(CASES).map(([name, { range = "" }]) => [name, range]);
  const installer = await startInstaller(registry);
  const [theirs, answer] = await Promise.all([
    npmInstall(registry, Object.fromEntries(ranges)),
    installer.add(...ranges.map(([name, range]) => `npm:${name}${range && `@${range}`}`)),
  ]);
  expect([answer.problems, answer.warnings]).toEqual([[], []]);
  for (const name of Object.keys(CASES))
    expect
      .soft(contentsOf(folderOf(installer, name.replace(/.*\//, ""))), name)
      .toEqual(contentsOf(join(theirs, name)));
});

test("dependencies are npm's choice, run no script, and come back on another machine as they were pinned", async () => {
  const registry = await startRegistry();
  const marker = join(tempFolder(), "ran");
  const scripts = { install: `touch ${marker}`, prepare: `touch ${marker}` };
  const publish = (name, version, about) =>
    registry.publish(
      name,
      version,
      { "index.js": `exports.v = "${name} ${version}";` },
      { scripts, ...about },
    );
  publish("shared", "1.0.0", { deprecated: "Use 2" });
  publish("shared", "2.0.0");
  publish("@a/b", "1.0.0", { dependencies: { shared: "1" } });
  publish("a-b", "1.0.0");
  publish("peer", "1.0.0");
  publish("native", "1.0.0", { os: [process.platform] });
  const needs = {
    dependencies: { shared: "2", "@a/b": "1", renamed: "npm:a-b@1" },
    optionalDependencies: { native: "1" },
    peerDependencies: { peer: "1", absent: "1" },
    peerDependenciesMeta: { absent: { optional: true } },
    devDependencies: { unpublished: "1" },
  };
  publish("tool", "1.0.0", needs);

  const first = await startInstaller(registry);
  const [theirs, { problems, warnings }] = await Promise.all([
    npmInstall(registry, { tool: "1" }),
    first.add("npm:tool"),
  ]);
  expect([problems, warnings]).toMatchObject([
    [],
    [{ cause: "its dependency shared 1.0.0 is deprecated: Use 2" }],
  ]);
  const ours = contentsOf(join(folderOf(first, "tool"), "node_modules"));
  const wanted = Object.entries(contentsOf(theirs)).filter(
    ([path]) => !/^(tool|native|\.package-lock)/.test(path),
  );
  expect(ours).toEqual(Object.fromEntries(wanted));
  expect([first.pins().tool.file, existsSync(marker)]).toEqual(["package.json", false]);
  const lock = readFileSync(first.lockfile, "utf8");
  expect(JSON.parse(lock).format).toBe(2);

  publish("shared", "2.1.0");
  const second = await registry.editor({ lock });
  await second.add("npm:tool");
  const [{ path }] = await second.lua("return pack.get()");
  expect([contentsOf(join(path, "../node_modules")), second.lock()]).toEqual([ours, lock]);

  writeFileSync(join(path, "../node_modules/peer/index.js"), "");
  await second.command("Wasm update");
  expect((await second.lines()).join("\n")).toMatch(
    /^- +needs: +shared 2\.0\.0\n\+ +needs: +shared 2\.1\.0$/m,
  );
  await second.command("quit");
  await second.lua("pack.update(nil, { target = 'lockfile' })");
  expect(await second.until("notices[#notices - 1]")).toContain("repaired damaged files of tool");
  expect(contentsOf(join(path, "../node_modules"))).toEqual(ours);
  await second.lua("pack.del({ 'tool' })");
  expect(JSON.parse(second.lock()).format).toBe(1);

  registry.publish("peer", "1.0.0", { "index.js": "changed" });
  const third = await registry.editor({ lock });
  expect(await third.refusal("npm:tool")).toMatch(
    /its dependency peer@1\.0\.0 has the sha256 \w+, but the lockfile/,
  );
  expect(third.onDisk()).toEqual([]);
});

test("a dependency that is a git repository is never fetched", async () => {
  const registry = await startRegistry();
  const repository = { dependencies: { far: `git+${registry.url}/far.git` } };
  registry.publish("direct", "1.0.0", { "a.wasm": ONE }, repository);
  registry.publish("indirect", "1.0.0", { "a.wasm": ONE }, { dependencies: { direct: "1" } });
  const installer = await startInstaller(registry);
  expect(await installer.add("npm:direct", "npm:indirect")).toMatchObject({
    warnings: [{ subject: "direct", cause: expect.stringContaining("its dependency far is left out") }],
    problems: [
      { subject: "npm:indirect", cause: expect.stringContaining("its dependencies cannot be installed") },
    ],
  });
  expect(registry.seen.filter(({ url }) => url.includes("far.git"))).toEqual([]);
});
