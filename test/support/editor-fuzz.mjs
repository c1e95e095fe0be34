// Calls the functions of levels.json from a guest, with seeded arguments of the types that api_info() gives.
import levels from "../../lua/wasm_nvim/editor/levels.json" with { type: "json" };
import { startEditor } from "./editor.mjs";
import { apiGuest } from "./guests.mjs";

const CALLS_A_ROUND = 250;
const EDGES = [255, 256, 9999, 65535, 65536, 123456789, 2 ** 30, 2 ** 31 - 2, 2 ** 31 - 1, 2 ** 31];
const WIDE = [2 ** 32 - 1, 2 ** 32, 2 ** 32 + 1, 2 ** 53, 2 ** 63, 1e300, 0.5];
const TEXTS = [
  ...[
    "",
    " ",
    "a",
    "ab",
    "word word",
    "é",
    "漢字",
    "👩‍👩‍👧",
    "\u0301",
    `a${"\u0301".repeat(25)}`,
    "\u200b",
    "שלום",
  ],
  ...[
    "\t",
    "\n",
    "a\nb",
    "\r",
    "\0",
    "a\0b",
    "\x1b[2J",
    "\x7f",
    "\u009b",
    "%s%n",
    "{{{",
    "}}}",
    "  x",
    "x".repeat(300),
  ],
  ...[[0xff], [0xe6, 0xbc], [0x80, 0x41], [0xfc, 0x84, 0x80, 0x80, 0x80, 0x80]].map((bytes) =>
    Buffer.from(bytes),
  ),
];
const GROUPS = [
  "Normal",
  "Search",
  "Visual",
  "Cursor",
  "A",
  "B",
  "@a.b",
  "@",
  "NONE",
  "a b",
  "x".repeat(201),
];
const FLAGS = {
  extmark: `end_right_gravity ephemeral hl_eol invalidate right_gravity scoped spell strict ui_watched undo_restore
    virt_lines_above virt_lines_leftcol virt_text_hide virt_text_repeat_linebreak`,
  highlight:
    "bold italic reverse underline undercurl nocombine default force update fallback global fg_indexed",
};

/** Mulberry32. */
function randomFrom(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Mostly values that Neovim accepts, as the faults lie behind its own checks. */
function callMaker(random, world) {
  const below = (count) => Math.floor(random() * count);
  const pick = (list) => list[below(list.length)];
  const some = (make, most) => Array.from({ length: below(most + 1) }, make);
  const among = (words) => () => pick(words.split(" "));
  const edge = () => pick(below(3) ? EDGES : WIDE) * (below(4) ? 1 : -1);
  const integer = () => (below(12) ? pick([0, 0, 0, 1, 1, 2, 3, 4, -1, -1, -2, 7, 20]) : edge());
  const flag = () => random() < 0.5;
  const text = () => pick(TEXTS);
  const group = () => (below(3) ? pick(below(9) ? GROUPS : TEXTS) : below(2) ? below(600) : integer());
  const groups = () => (below(5) ? group() : some(group, 3));
  const chunks = () => some(() => (flag() ? [text()] : [text(), groups()]), 3);
  const colour = () => (flag() ? integer() : pick(["red", "#102030", "#", "fg", "bg", "NONE", text()]));
  const position = () => (below(4) ? [integer(), integer()] : integer());
  const each = (names, make) => Object.fromEntries(names.split(/\s+/).map((name) => [name, make]));
  const anything = () =>
    pick([
      integer,
      edge,
      flag,
      text,
      () => null,
      () => some(anything, 2),
      () => ({ [pick(GROUPS)]: anything() }),
    ])();
  const usually = (make) => (below(40) ? make() : anything());
  const table = (fields) =>
    Object.fromEntries(
      some(() => pick(Object.entries(fields)), 4).map(([key, make]) => [key, usually(make)]),
    );

  // api_info() does not tell the keys of an options table.
  const reading = {
    ...each("details hl_name overlap", flag),
    limit: integer,
    type: among("sign virt_text highlight"),
  };
  const options = {
    nvim_buf_get_extmarks: reading,
    nvim_buf_get_extmark_by_id: each("details hl_name", flag),
    nvim_get_hl: { id: group, name: group, ...each("link create", flag) },
    nvim_echo: { ...each("err verbose _truncate", flag), kind: among("progress confirm"), id: integer },
    nvim_set_hl: {
      ...each(FLAGS.highlight, flag),
      ...each("fg bg sp ctermfg ctermbg", colour),
      ...each("link link_global global_link", group),
      ...{ blend: integer, url: text, cterm: () => table(each("bold reverse", flag)) },
    },
    nvim_buf_set_extmark: {
      ...each(FLAGS.extmark, flag),
      ...each("id end_row end_line end_col priority virt_text_win_col _subpriority", integer),
      ...each("sign_hl_group number_hl_group line_hl_group cursorline_hl_group", group),
      ...each("sign_text conceal conceal_lines url", text),
      ...{ hl_group: groups, virt_text: chunks, virt_lines: () => some(chunks, 3) },
      virt_text_pos: among("eol overlay right_align inline eol_right_align"),
      virt_lines_overflow: among("trunc scroll"),
      hl_mode: among("replace combine blend"),
    },
  };
  const diagnostic = { ...each("col end_lnum end_col severity code", integer), source: text };
  /** Options that do nothing without another. */
  const extmarkBase = () =>
    pick([
      {},
      { virt_text: chunks() },
      { strict: false, end_row: integer(), end_col: integer(), hl_group: group() },
    ]);

  function argument(name, [type, parameter]) {
    if (type in world.handles) return below(20) ? pick([0, ...world.handles[type]]) : integer();
    if (parameter === "ns_id") return below(8) ? pick(world.namespaces) : integer();
    if (type === "Integer") return integer();
    if (type === "Boolean") return flag();
    if (type === "Object" || parameter === "pos") return position();
    if (parameter === "diagnostics")
      return some(() => ({ lnum: integer(), message: text(), ...table(diagnostic) }), 2);
    if (parameter === "chunks") return chunks();
    if (type.startsWith("Array")) return some(text, 4);
    if (type.startsWith("Dict"))
      return {
        ...(name === "nvim_buf_set_extmark" && extmarkBase()),
        ...table(options[name] ?? { title: text }),
      };
    if (name.endsWith("_option")) return pick(flag() ? world.options : ["wrap", "tabstop"]);
    if (name.endsWith("_mark")) return String.fromCharCode(below(128));
    return parameter === "hl_group" || name.includes("_hl") ? group() : text();
  }

  const favoured = /set_(extmark|hl|lines|text|cursor)|add_highlight|get_text|echo|diagnostic.set/;
  const weighted = world.functions.flatMap((entry) => Array(favoured.test(entry.name) ? 12 : 1).fill(entry));
  return () => {
    const { name, parameters } = pick(weighted);
    return [name, ...parameters.map((parameter) => usually(() => argument(name, parameter)))];
  };
}

/** Windows, folds, a diff, a float, a terminal, an unloaded buffer and a second tab page for the calls to meet. */
const SET_UP = `
  vim.cmd([[
    set conceallevel=2 concealcursor=n signcolumn=auto:3 number cursorline list nomore modeline
    call setline(1, repeat(['one two', '  é 漢字', "\\tx", '', repeat('long ', 40)], 3))
    setlocal foldmethod=indent foldlevel=0 shiftwidth=2 | vsplit | setlocal nowrap nofoldenable
    new | call setline(1, ['a', 'b']) | diffthis | vnew | call setline(1, ['a', 'c']) | diffthis
    tabnew | setlocal foldmethod=marker linebreak breakindent
    " Some text alone, as from a file, makes 0.7 crash when it draws from right to left.
    let &l:rightleft = has('nvim-0.10') | tabfirst | wincmd b
  ]])
  vim.fn.bufadd("unloaded.txt")
  vim.api.nvim_open_term(vim.api.nvim_create_buf(false, true), {})
  local float = { relative = "editor", row = 1, col = 1, width = 9, height = 3, border = "single" }
  vim.wo[vim.api.nvim_open_win(vim.api.nvim_create_buf(false, true), false, float)].winblend = 30
  return {
    handles = { Buffer = vim.api.nvim_list_bufs(), Window = vim.api.nvim_list_wins(), Tabpage = vim.api.nvim_list_tabpages() },
    namespaces = { vim.api.nvim_create_namespace("a"), vim.api.nvim_create_namespace("") },
    options = vim.fn.sort(vim.tbl_keys(vim.api.nvim_get_all_options_info())),
    functions = vim.fn.api_info().functions,
  }`;

/** Between the calls the editor draws, and the user moves, edits and undoes. */
const ROUND = `
  local calls, accepted = ..., {}
  local habits = { "wincmd w", "normal! G", "undo", "normal! gg$", "redo", "normal! ix", "wincmd W", "tabnext", "normal! dd" }
  for index, call in ipairs(calls) do
    local name = call[1]
    if not m.invoke(call).error then
      accepted[#accepted + 1] = name
      -- A failed import would reset the guest, so only an accepted call is made that way too.
      if index % 8 == 0 and name:find("extmark") then
        pcall(m[name:sub(#"nvim_" + 1)], { unpack(call, 2) })
      end
    end
    if index % 10 == 0 then
      pcall(vim.cmd, "silent! redraw")
      pcall(vim.cmd, "silent! " .. habits[(index / 10 + #accepted) % #habits + 1])
    end
  end
  pcall(vim.cmd, "silent highlight")
  return accepted`;

/**
 * Makes `count` calls in a new editor. Gives the functions that it tried and how often each was accepted, or
 * throws with the seed if the editor died or hung.
 */
export async function fuzzEditor(seed, count) {
  const listed = [...levels.read, ...levels.edit];
  const module = apiGuest(listed.filter((name) => name.includes("extmark")));
  // glibc then fills what is freed, so that a use of it shows sooner.
  const editor = await startEditor({ files: { "m.wasm": module }, env: { MALLOC_PERTURB_: "165" } });
  await editor.lua('m = wasm.load("m.wasm", { permissions = { editor = "edit" } })');
  const world = await editor.lua(SET_UP);
  world.functions = world.functions.filter(({ name }) => listed.includes(name));
  world.functions.push({ ...world.functions.find(({ name }) => name === "nvim_notify"), name: "vim.notify" });
  const target = [
    ["Integer", "ns_id"],
    ["Buffer", "buffer"],
  ];
  world.functions.push(
    { name: "vim.diagnostic.reset", parameters: target },
    { name: "vim.diagnostic.set", parameters: [...target, ["Array", "diagnostics"]] },
  );
  world.functions.sort((a, b) => (a.name < b.name ? -1 : 1));

  const makeCall = callMaker(randomFrom(seed), world);
  const accepted = Object.fromEntries(world.functions.map(({ name }) => [name, 0]));
  for (let made = 0; made < count; made += CALLS_A_ROUND) {
    const calls = Array.from({ length: CALLS_A_ROUND }, makeCall);
    const names = await editor.lua(ROUND, calls).catch((cause) => {
      throw new Error(`seed ${seed}, in the ${CALLS_A_ROUND} calls after ${made}: ${cause.message}`);
    });
    for (const name of names) accepted[name]++;
  }
  await editor.kill();
  return accepted;
}
