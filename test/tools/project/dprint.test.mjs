import { join } from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { CASES, LEFT, writeCase } from "../../support/dprint-cases.mjs";
import { project } from "../../support/project.mjs";

const PLUGINS = { JSON: "https://plugins.dprint.dev/json-0.26.0.wasm", TOML: "npm:@dprint/toml@0.8.0" };
const config = (keys) => ({ "dprint.json": JSON.stringify(keys) });

afterEach(() => vi.unstubAllEnvs());

test.each(Object.keys(CASES))("%s", async (name) => {
  const { folder, ask } = project({});
  writeCase(folder, CASES[name], PLUGINS);
  vi.stubEnv("HOME", join(folder, "home"));
  onTestFinished(() => vi.unstubAllEnvs());
  for (const [path, wanted] of Object.entries(CASES[name][2])) {
    const result = await ask("json", `p/${path}`).then(
      ({ claim, ignored, config }) => (claim && !ignored ? (config.indentWidth ?? 2) : LEFT),
      (error) => error.message,
    );
    expect([path, result]).toEqual([path, wanted instanceof RegExp ? expect.stringMatching(wanted) : wanted]);
  }
});

test.each([
  ["json", "https://plugins.dprint.dev/json-0.19.4.wasm", "0.19.4"],
  ["json", `https://plugins.dprint.dev/dprint/dprint-plugin-json-0.19.4.wasm@${"a".repeat(64)}`, "0.19.4"],
  ["json", "https://github.com/dprint/dprint-plugin-json/releases/download/0.19.4/plugin.wasm", "0.19.4"],
  ["json", "npm:@dprint/json@0.19.4/plugin.wasm", "0.19.4"],
  ["json", "npm:@dprint/json", "0.20.0"],
  ["json", "./node_modules/@dprint/json/plugin.wasm", "0.20.0"],
  ["yaml", "https://plugins.dprint.dev/g-plane/pretty_yaml-v0.5.0.wasm", "0.5.0"],
  ["yaml", "npm:dprint-plugin-yaml@0.5.0", "0.5.0"],
  ["json", "https://plugins.dprint.dev/jsonnet-0.1.0.wasm", undefined],
  ["json", "https://plugins.dprint.dev/json-0.1.0.json", undefined],
])("the plugin %s is known in %s, at the version %s", async (name, plugin, version) => {
  const { ask } = project({
    ...config({ plugins: [plugin] }),
    "node_modules/@dprint/json/package.json": '{"version":"0.20.0"}',
  });
  const { pinned, chosenBy } = await ask(name, `a.${name}`);
  expect([pinned?.version, chosenBy]).toEqual([version, version && "~/dprint.json"]);
});

test("a plugin of the catalog need not start, and another is known by what it tells or by its file", async () => {
  const { folder, ask } = project({
    ...config({ plugins: ["own-1.0.0.wasm", "tools/x.wasm"], mine: { a: 1 } }),
    "tools/x.wasm": "12345",
  });
  const describe = vi.fn();
  expect((await ask("json", "a.json", { installed: { describe } })).claim).toBe(0);
  expect(describe).not.toHaveBeenCalled();

  const other = (name, file) =>
    ask({ project: { reader: "dprint" } }, "a.txt", {
      installed: {
        file,
        describe: async () => ({ name, configKey: "mine", extensions: ["txt"], names: [] }),
      },
    });
  const [first, second] = [await other("dprint_plugin_own"), await other("y", join(folder, "tools/x.wasm"))];
  expect([first.turn, second.turn, first.config]).toEqual([0, 1, { a: 1 }]);
  expect(first.claim).toBeGreaterThan(second.claim);
  expect((await other("y")).claim).toBe(0);
});

test("the longest shebang line that fits gives a script its extension, whatever the includes are", async () => {
  const shebangs = { "#!/bin/run": "json", "#!/bin/run ts": ".TS" };
  const { ask } = project(config({ shebangs, includes: ["*.md", "!not"] }));
  const nameFor = async (plugin, file, text) => {
    const { claim, ignored, path } = await ask(plugin, file, { text });
    return claim && !ignored ? path : undefined;
  };
  expect(await nameFor("typescript", "build", "#!/bin/run ts -x\n")).toBe("~/build.ts");
  expect(await nameFor("json", "build", "#!/bin/run tsx\n")).toBe("~/build.json");
  expect(await nameFor("json", "build", "#!/bin/run ts")).toBeUndefined();
  expect(await nameFor("json", "not", "#!/bin/run")).toBeUndefined();
  expect(await nameFor("json", "a.b", "#!/bin/run")).toBeUndefined();
});

test("a URL is fetched only by an installed plugin, once, and cannot name local files", async () => {
  const served = {
    "https://c.test/a/one.json": '{ "extends": "../two.json", "includes": ["none"] }',
    "https://c.test/two.json": '{ "indentWidth": 3 }',
    "https://c.test/local.json": '{ "extends": "file:///etc/x.json" }',
  };
  const download = vi.fn(async (url) => Buffer.from(served[url]));
  const { ask } = project(config({ extends: "https://c.test/a/one.json" }));
  expect((await ask("json", "a.json")).config).toEqual({});
  for (const _ of [1, 2]) {
    const { config, ignored } = await ask("json", "a.json", { installed: { download } });
    expect([config, ignored]).toEqual([{ indentWidth: 3 }, undefined]);
  }
  expect(download).toHaveBeenCalledTimes(2);
  await expect(
    project(config({ extends: "https://c.test/local.json" })).ask("json", "a.json", {
      installed: { download },
    }),
  ).rejects.toThrow("can only name other URLs");
});

test("a part of a file takes the settings, but is never left out", async () => {
  const { ask } = project(
    config({ includes: ["*.md"], lineWidth: 9, json: { lineWidth: 8 }, useTabs: true }),
  );
  const answer = await ask("json", "file.json", { embedded: true });
  expect([answer.ignored, answer.config, answer.project]).toEqual([
    undefined,
    { lineWidth: 8, useTabs: true },
    { global: ["useTabs"], own: ["lineWidth"] },
  ]);
});
