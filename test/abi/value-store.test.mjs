// How many results reach a worker in one wait depends on scheduling, so this bound is checked on the store itself.
import { expect, test } from "vitest";
import { Values } from "../../src/abi/original/values";

test("results past the limit of 1 GiB are not kept, and reading one says so", () => {
  const values = new Values();
  const ids = Array.from({ length: 40 }, () => values.promise());
  const result = Buffer.allocUnsafe(2 ** 25);
  for (const id of ids) values.fulfil(id, result);
  expect(values.get(ids[31]).length).toBe(2 ** 25);
  expect(() => values.get(ids[33])).toThrow("never arrived: the module's values are over 1024 MiB");
  values.trim();
  expect(values.get(values.add(Buffer.from("next"))).toString()).toBe("next");
});
