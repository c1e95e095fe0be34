// Writes the table of docs/tools.md from the catalog: node scripts/tools-table.mjs
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readCatalog } from "./build-catalog.mjs";

const here = fileURLToPath(import.meta.url);
const ROOT = join(here, "../..");
const TABLE = /(?<=<!-- scripts\/tools-table\.mjs writes this table\. -->\n\n)(\|.*\n)*/;

export const PAGE = join(ROOT, "docs/tools.md");

function rowOf([name, { package: npm, version, tool, filetypes, format, lint }]) {
  const jobs = [format !== false && "formats", lint && "lints"].filter(Boolean).join(", ");
  return [`\`${name}\``, tool, jobs, filetypes.join(", "), `\`${npm}\` ${version}`];
}

export function withCurrentTable(page) {
  const header = ["Name", "Tool", "Does", "Filetypes", "Package"];
  const rows = [header, header.map(() => "---"), ...Object.entries(readCatalog(ROOT)).map(rowOf)];
  if (!TABLE.test(page)) throw new Error(`${PAGE} has no place for the table`);
  return page.replace(TABLE, () => rows.map((cells) => `| ${cells.join(" | ")} |\n`).join(""));
}

if (process.argv[1] === here) writeFileSync(PAGE, withCurrentTable(readFileSync(PAGE, "utf8")));
