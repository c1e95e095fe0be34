import { greet } from "../src";

export function greets_by_name(): void {
  const greeting = greet("Neovim");
  assert(greeting === "Hello, Neovim!", greeting);
}
