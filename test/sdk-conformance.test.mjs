// The SDK that needs only npm. test/toolchains/sdks.test.mjs puts all five through the same cases.
import { beforeAll } from "vitest";
import { conformanceCases } from "./conformance/cases.mjs";
import { Plugin } from "./conformance/plugin.mjs";
import { taskCases } from "./conformance/tasks.mjs";

const modules = {};

beforeAll(async () => {
  const plugin = new Plugin("assemblyscript", { offline: true });
  for (const name of ["guest", "reader", "tasks"]) modules[name] = await plugin.buildGuest(name);
  return () => plugin.remove();
});

conformanceCases("assemblyscript", modules);
taskCases(modules);
