import assert from "node:assert/strict";
import { test } from "node:test";
import { greet } from ".";

test("greets by name", () => {
  assert.equal(greet("you"), "Hello, you!");
});
