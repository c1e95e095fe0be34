// Which of a project's rules are left out, because they read other files than the one that is linted.
import { NEED_THE_PROJECT } from "../../../js/adapters/biome/contract";
import type { Settings } from "./settings";

const entriesOf = (value: unknown) => Object.entries(typeof value === "object" && value ? value : {});

/** Those that the config turns on, by name or by their domain. */
export function rulesLeftOut(settings: Settings, language: string): string[] {
  const levels = new Map<string, unknown>();
  for (const [key, value] of settings.of("linter", language)) {
    if (key === "domains") {
      for (const [name, level] of entriesOf(value))
        if (name === "project" || name === "types") levels.set(`the domain "${name}"`, level);
    } else if (key === "rules") {
      for (const [name, rule] of entriesOf(value).flatMap(([, group]) => entriesOf(group)))
        if (NEED_THE_PROJECT.has(name)) levels.set(name, rule?.level ?? rule);
    }
  }
  return [...levels].filter(([, level]) => level !== "off" && level !== "none").map(([name]) => name);
}
