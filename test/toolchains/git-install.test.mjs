import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT, startEditor, tempFolder } from "../support/editor.mjs";

test("npm install git+file://… builds the last commit, in a path with spaces and accents", async () => {
  const cwd = join(tempFolder({ "mes données é/package.json": "{}" }), "mes données é");
  execFileSync("npm", ["install", "--silent", `git+${pathToFileURL(ROOT)}`], { cwd });
  const editor = await startEditor({ plugin: join(cwd, "node_modules/wasm-nvim") });
  expect(await editor.lua("return wasm.hello.greet('you')")).toBe("Hello, you!");
  expect(execFileSync(join(cwd, "node_modules/.bin/wasm-nvim"), ["--help"]).toString()).toContain("Usage:");
});
