// Shrinks the engine's memory as the build left it. Most of it is what the parser has freed, and the rest repeats itself.
import { assembled, concat, number, Reader, sectionsOf, sized } from "./binary.mjs";
import { compress, UNPACK, unpackAll } from "./compress.mjs";

const [CORE_MODULE, COMPONENT] = [1, 4];
const [TYPES, IMPORTS, FUNCTIONS, MEMORIES, GLOBALS, EXPORTS, START, CODE, DATA, DATA_COUNT] = [
  1, 2, 3, 5, 6, 7, 8, 10, 11, 12,
];
const PAGE = 65_536;

/** Reads each entry of a section. */
function entriesOf(contents, read) {
  const reader = new Reader(contents);
  return Array.from({ length: reader.number() }, () => read(reader));
}

/** `i32.const n; end`, after so many other bytes. */
function constantIn(reader, skipped) {
  reader.at += skipped + 1;
  const value = reader.number();
  reader.at++;
  return value;
}

function memoryOf(sections) {
  const limits = new Reader(sections.get(MEMORIES), 2);
  const memory = Buffer.alloc(limits.number() * PAGE);
  entriesOf(sections.get(DATA), (reader) => {
    const address = constantIn(reader, 1);
    memory.set(reader.sized(), address);
  });
  return memory;
}

function exportedGlobal(sections, wanted) {
  const values = entriesOf(sections.get(GLOBALS), (reader) => constantIn(reader, 2));
  const exports = entriesOf(sections.get(EXPORTS), (reader) => [
    `${reader.sized()}`,
    reader.number(),
    reader.number(),
  ]);
  return values[exports.find(([name]) => name === wanted)[2]];
}

/** Zeroes the free chunks of dlmalloc, but for their links. It does nothing unless the chunks lead to the memory's end. */
function clearFreed(memory, heapBase) {
  const [IN_USE, LINKS, TAIL] = [2, 32, 128];
  const freed = [];
  let at = Math.ceil((heapBase + 8) / 16) * 16 - 8;
  while (at < memory.length - TAIL) {
    const head = memory.readUInt32LE(at + 4);
    const size = head & ~7;
    if (size === 0 || size % 16 !== 0 || at + size > memory.length) return;
    if (!(head & IN_USE) && size > LINKS) freed.push([at + LINKS, at + size]);
    at += size;
  }
  for (const [from, to] of freed) memory.fill(0, from, to);
}

const countOf = (contents) => new Reader(contents).number();

function extended(contents, ...entries) {
  const reader = new Reader(contents);
  return concat(number(reader.number() + entries.length), contents.subarray(reader.at), ...entries);
}

/** The sections of the module that owns the memory, with a start function that unpacks it. */
function packed(sections, memory) {
  // The stack lies first, and holds nothing between calls, so each block is unpacked from there.
  const stackEnd = exportedGlobal(sections, "__stack_pointer");
  clearFreed(memory, exportedGlobal(sections, "__heap_base"));
  const blocks = compress(memory, stackEnd, stackEnd);
  const [type, unpack] = [
    countOf(sections.get(TYPES)),
    countOf(sections.get(IMPORTS)) + countOf(sections.get(FUNCTIONS)),
  ];
  const changed = [
    [TYPES, extended(sections.get(TYPES), [0x60, 2, 0x7f, 0x7f, 0], [0x60, 0, 0])],
    [FUNCTIONS, extended(sections.get(FUNCTIONS), number(type), number(type + 1))],
  ];
  const last = [
    [START, number(unpack + 1)],
    [DATA_COUNT, number(blocks.length)],
    [CODE, extended(sections.get(CODE), sized(UNPACK), sized(unpackAll(blocks, unpack)))],
    [DATA, concat(number(blocks.length), ...blocks.map(({ bytes }) => concat([1], sized(bytes))))],
  ];
  const first = [...new Map([...sections, ...changed])].filter(([id]) => id < START);
  return [...first, ...last].map(([id, contents]) => ({ id, contents }));
}

const hasData = (module) =>
  [...sectionsOf(module)].some(({ id, contents }) => id === DATA && contents.length > PAGE);

/** Gives the smaller component, and the memory that it starts with. */
export function shrunk(original) {
  let memory;
  function rewritten({ id, contents }) {
    if (id === COMPONENT)
      return { id, contents: assembled(contents, [...sectionsOf(contents)].map(rewritten)) };
    if (id !== CORE_MODULE || !hasData(contents)) return { id, contents };
    const sections = new Map([...sectionsOf(contents)].map((found) => [found.id, found.contents]));
    memory = memoryOf(sections);
    return { id, contents: assembled(contents, packed(sections, memory)) };
  }
  return { component: rewritten({ id: COMPONENT, contents: original }).contents, memory };
}
