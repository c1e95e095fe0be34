// What a project says of one file, for one tool: its settings, and whether the tool is to take it at all.
import { checkRules } from "./check";
import type { Answer, Question } from "./reader";
import { READERS } from "./readers";
import { followRules } from "./rules";

export async function askProject(question: Question): Promise<Answer> {
  const rules = question.entry.project;
  if (rules === undefined) return {};
  checkRules(rules);
  return (READERS[rules.reader ?? ""] ?? followRules)(question);
}
