// Which of a package's wishes its grants cover.
import { expect, test } from "vitest";
import { describeLacking } from "../../src/loader/grants";

const lineFor = (granted, asked, more) =>
  describeLacking("p", "none", { asked, granted, written: granted, ...more }).split("\n  ")[1];

test.each([
  [{ editor: "full" }, { editor: "edit" }],
  [{ http: ["*.Example.com"] }, { http: ["a.example.com", "*.b.example.com"] }],
  [{ exec: [["git"]] }, { exec: [["git", "blame"]] }],
  [{ net: { connect: ["db:*"] } }, { net: { connect: ["db:5432"] } }],
  [{ env: true }, { env: { A: "1" } }],
  [{}, { env: false, fs: [], net: [], http: [] }],
  [{ fs: { "/data": { path: "/mine", write: true } } }, { fs: { "/data": { path: "/theirs" } } }],
])("%j covers %j", (granted, asked) => {
  expect(lineFor(granted, asked)).toBeUndefined();
});

test.each([
  [{ http: ["*.example.com"] }, { http: ["example.com"] }, 'http = { "*.example.com", "example.com" }'],
  [{ exec: [["git", "log"]] }, { exec: [["git"]] }, 'exec = { { "git", "log" }, { "git" } }'],
  [
    { net: { listen: ["localhost:1"] } },
    { net: { listen: ["localhost:*"] } },
    'net = { listen = { "localhost:1", "localhost:*" } }',
  ],
  [{ env: { A: "mine" } }, { env: { A: "", end: "" } }, 'env = { ["A"] = "mine", ["end"] = "" }'],
  [
    { fs: { "/d": { path: "/mine" } } },
    { fs: { "/d": { path: "/theirs", write: true } } },
    'fs = { ["/d"] = { path = "/mine", write = true } }',
  ],
])("%j does not cover %j", (granted, asked, wider) => {
  expect(lineFor(granted, asked)).toBe(`permissions = { ${wider} }`);
});

test("permissions that stand in setup() are widened there, as they win over a spec's", () => {
  expect(lineFor({ editor: "read" }, { editor: "edit" }, { inSetup: true })).toBe(
    'require("wasm_nvim").setup({ modules = { ["p"] = { permissions = { editor = "edit" } } } })',
  );
});
