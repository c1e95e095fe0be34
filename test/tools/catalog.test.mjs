// The catalog as data. test/toolchains/catalog.test.mjs installs its packages.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PAGE, withCurrentTable } from "../../scripts/tools-table.mjs";
import { CATALOG, project } from "../support/project.mjs";

test("docs/tools.md has today's table, which `node scripts/tools-table.mjs` writes", () => {
  const page = readFileSync(PAGE, "utf8");
  expect(page).toBe(withCurrentTable(page));
});

test.each(Object.entries(CATALOG))(
  "%s is a whole entry, and no project has chosen it unasked",
  async (name, entry) => {
    expect(entry).toMatchObject({
      package: expect.any(String),
      version: expect.stringMatching(/^\d+\.\d+\.\d+/),
      tool: expect.any(String),
      filetypes: expect.arrayContaining([expect.any(String)]),
    });
    expect(Object.values(CATALOG).filter((other) => other.package === entry.package)).toHaveLength(1);
    expect((await project({}).ask(name, "file")).chosenBy).toBeUndefined();
  },
);
