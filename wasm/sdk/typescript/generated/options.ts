// Code generated from the API of Neovim 0.12 by wasm_nvim's scripts/api/generate.mjs. DO NOT EDIT.
import type { Callback, Ref } from "../wire";

export interface BufAttach {
  on_bytes?: Callback | Ref | null;
  on_changedtick?: Callback | Ref | null;
  on_detach?: Callback | Ref | null;
  on_lines?: Callback | Ref | null;
  on_reload?: Callback | Ref | null;
  preview?: boolean | 0 | 1 | null;
  utf_sizes?: boolean | 0 | 1 | null;
}

export interface BufDelete {
  force?: boolean | 0 | 1 | null;
  unload?: boolean | 0 | 1 | null;
}

export interface ClearAutocmds {
  buf?: number | null;
  buffer?: number | null;
  event?: string | readonly string[] | null;
  group?: number | string | null;
  pattern?: string | readonly string[] | null;
}

export interface Cmd {
  addr?: "line" | (string & {}) | "arg" | "buf" | "load" | "win" | "tab" | "qf" | "none" | "?" | null;
  args?: readonly any[] | null;
  bang?: boolean | 0 | 1 | null;
  cmd?: string | null;
  count?: number | null;
  magic?: CmdMagic | null;
  mods?: CmdMods | null;
  nargs?: number | "?" | (string & {}) | "+" | "*" | null;
  nextcmd?: string | null;
  range?: readonly number[] | null;
  reg?: string | null;
}

export interface CmdMagic {
  bar?: boolean | 0 | 1 | null;
  file?: boolean | 0 | 1 | null;
}

export interface CmdMods {
  browse?: boolean | 0 | 1 | null;
  confirm?: boolean | 0 | 1 | null;
  emsg_silent?: boolean | 0 | 1 | null;
  filter?: any;
  hide?: boolean | 0 | 1 | null;
  horizontal?: boolean | 0 | 1 | null;
  keepalt?: boolean | 0 | 1 | null;
  keepjumps?: boolean | 0 | 1 | null;
  keepmarks?: boolean | 0 | 1 | null;
  keeppatterns?: boolean | 0 | 1 | null;
  lockmarks?: boolean | 0 | 1 | null;
  noautocmd?: boolean | 0 | 1 | null;
  noswapfile?: boolean | 0 | 1 | null;
  sandbox?: boolean | 0 | 1 | null;
  silent?: boolean | 0 | 1 | null;
  split?: string | null;
  tab?: number | null;
  unsilent?: boolean | 0 | 1 | null;
  verbose?: number | null;
  vertical?: boolean | 0 | 1 | null;
}

export interface CmdModsFilter {
  force?: boolean | 0 | 1 | null;
  pattern?: string | null;
}

export interface CmdOpts {
  output?: boolean | 0 | 1 | null;
}

export interface CompleteSet {
  info?: string | null;
}

export interface Context {
  types?: readonly string[] | null;
}

export interface CreateAugroup {
  clear?: boolean | 0 | 1 | null;
}

export interface CreateAutocmd {
  buf?: number | null;
  buffer?: number | null;
  callback?: string | Callback | Ref | null;
  command?: string | null;
  desc?: string | null;
  group?: number | string | null;
  nested?: boolean | 0 | 1 | null;
  once?: boolean | 0 | 1 | null;
  pattern?: string | readonly string[] | null;
}

export interface EchoOpts {
  data?: any;
  err?: boolean | 0 | 1 | null;
  id?: number | string | null;
  kind?: string | null;
  percent?: number | null;
  source?: string | null;
  status?: string | null;
  title?: string | null;
  verbose?: boolean | 0 | 1 | null;
}

export interface EvalStatusline {
  fillchar?: string | null;
  highlights?: boolean | 0 | 1 | null;
  maxwidth?: number | null;
  use_statuscol_lnum?: number | null;
  use_tabline?: boolean | 0 | 1 | null;
  use_winbar?: boolean | 0 | 1 | null;
  winid?: number | null;
}

export interface ExecAutocmds {
  buf?: number | null;
  buffer?: number | null;
  data?: any;
  group?: number | string | null;
  modeline?: boolean | 0 | 1 | null;
  pattern?: string | readonly string[] | null;
}

export interface ExecOpts {
  output?: boolean | 0 | 1 | null;
}

export interface GetAutocmds {
  buf?: number | readonly number[] | null;
  buffer?: number | readonly number[] | null;
  event?: string | readonly string[] | null;
  group?: number | string | null;
  id?: number | null;
  pattern?: string | readonly string[] | null;
}

export interface GetCommands {
  builtin?: boolean | 0 | 1 | null;
}

export interface GetExtmark {
  details?: boolean | 0 | 1 | null;
  hl_name?: boolean | 0 | 1 | null;
}

export interface GetExtmarks {
  details?: boolean | 0 | 1 | null;
  hl_name?: boolean | 0 | 1 | null;
  limit?: number | null;
  overlap?: boolean | 0 | 1 | null;
  type?: string | null;
}

export interface GetHighlight {
  create?: boolean | 0 | 1 | null;
  id?: number | null;
  link?: boolean | 0 | 1 | null;
  name?: string | null;
}

export interface GetNs {
  winid?: number | null;
}

export interface Highlight {
  altfont?: boolean | 0 | 1 | null;
  background?: number | string | null;
  bg?: number | string | null;
  bg_indexed?: boolean | 0 | 1 | null;
  blend?: number | null;
  blink?: boolean | 0 | 1 | null;
  bold?: boolean | 0 | 1 | null;
  conceal?: boolean | 0 | 1 | null;
  cterm?: HighlightCterm | null;
  ctermbg?: number | string | null;
  ctermfg?: number | string | null;
  default?: boolean | 0 | 1 | null;
  dim?: boolean | 0 | 1 | null;
  fallback?: boolean | 0 | 1 | null;
  fg?: number | string | null;
  fg_indexed?: boolean | 0 | 1 | null;
  force?: boolean | 0 | 1 | null;
  foreground?: number | string | null;
  italic?: boolean | 0 | 1 | null;
  link?: number | string | null;
  link_global?: number | string | null;
  nocombine?: boolean | 0 | 1 | null;
  overline?: boolean | 0 | 1 | null;
  reverse?: boolean | 0 | 1 | null;
  sp?: number | string | null;
  special?: number | string | null;
  standout?: boolean | 0 | 1 | null;
  strikethrough?: boolean | 0 | 1 | null;
  undercurl?: boolean | 0 | 1 | null;
  underdashed?: boolean | 0 | 1 | null;
  underdotted?: boolean | 0 | 1 | null;
  underdouble?: boolean | 0 | 1 | null;
  underline?: boolean | 0 | 1 | null;
  update?: boolean | 0 | 1 | null;
  url?: string | null;
}

export interface HighlightCterm {
  altfont?: boolean | 0 | 1 | null;
  blink?: boolean | 0 | 1 | null;
  bold?: boolean | 0 | 1 | null;
  conceal?: boolean | 0 | 1 | null;
  dim?: boolean | 0 | 1 | null;
  italic?: boolean | 0 | 1 | null;
  nocombine?: boolean | 0 | 1 | null;
  overline?: boolean | 0 | 1 | null;
  reverse?: boolean | 0 | 1 | null;
  standout?: boolean | 0 | 1 | null;
  strikethrough?: boolean | 0 | 1 | null;
  undercurl?: boolean | 0 | 1 | null;
  underdashed?: boolean | 0 | 1 | null;
  underdotted?: boolean | 0 | 1 | null;
  underdouble?: boolean | 0 | 1 | null;
  underline?: boolean | 0 | 1 | null;
}

export interface Keymap {
  callback?: Callback | Ref | null;
  desc?: string | null;
  expr?: boolean | 0 | 1 | null;
  noremap?: boolean | 0 | 1 | null;
  nowait?: boolean | 0 | 1 | null;
  replace_keycodes?: boolean | 0 | 1 | null;
  script?: boolean | 0 | 1 | null;
  silent?: boolean | 0 | 1 | null;
  unique?: boolean | 0 | 1 | null;
}

export interface NsOpts {
  wins?: readonly any[] | null;
}

export interface OpenTerm {
  force_crlf?: boolean | 0 | 1 | null;
  on_input?: Callback | Ref | null;
}

export interface Option {
  buf?: number | null;
  filetype?: string | null;
  scope?: string | null;
  win?: number | null;
}

export interface Redraw {
  buf?: number | null;
  cursor?: boolean | 0 | 1 | null;
  flush?: boolean | 0 | 1 | null;
  range?: readonly any[] | null;
  statuscolumn?: boolean | 0 | 1 | null;
  statusline?: boolean | 0 | 1 | null;
  tabline?: boolean | 0 | 1 | null;
  valid?: boolean | 0 | 1 | null;
  win?: number | null;
  winbar?: boolean | 0 | 1 | null;
}

export interface Runtime {
  do_source?: boolean | 0 | 1 | null;
  is_lua?: boolean | 0 | 1 | null;
}

export interface SetDecorationProvider {
  on_buf?: Callback | Ref | null;
  on_end?: Callback | Ref | null;
  on_line?: Callback | Ref | null;
  on_range?: Callback | Ref | null;
  on_start?: Callback | Ref | null;
  on_win?: Callback | Ref | null;
}

export interface SetExtmark {
  conceal?: string | null;
  conceal_lines?: string | null;
  cursorline_hl_group?: number | string | null;
  end_col?: number | null;
  end_line?: number | null;
  end_right_gravity?: boolean | 0 | 1 | null;
  end_row?: number | null;
  ephemeral?: boolean | 0 | 1 | null;
  hl_eol?: boolean | 0 | 1 | null;
  hl_group?: any;
  hl_mode?: "replace" | (string & {}) | "combine" | "blend" | null;
  id?: number | null;
  invalidate?: boolean | 0 | 1 | null;
  line_hl_group?: number | string | null;
  number_hl_group?: number | string | null;
  priority?: number | null;
  right_gravity?: boolean | 0 | 1 | null;
  scoped?: boolean | 0 | 1 | null;
  sign_hl_group?: number | string | null;
  sign_text?: string | null;
  spell?: boolean | 0 | 1 | null;
  strict?: boolean | 0 | 1 | null;
  ui_watched?: boolean | 0 | 1 | null;
  undo_restore?: boolean | 0 | 1 | null;
  url?: string | null;
  virt_lines?: readonly any[] | null;
  virt_lines_above?: boolean | 0 | 1 | null;
  virt_lines_leftcol?: boolean | 0 | 1 | null;
  virt_lines_overflow?: "trunc" | (string & {}) | "scroll" | null;
  virt_text?: readonly any[] | null;
  virt_text_hide?: boolean | 0 | 1 | null;
  virt_text_pos?: "eol" | (string & {}) | "eol_right_align" | "overlay" | "right_align" | "inline" | null;
  virt_text_repeat_linebreak?: boolean | 0 | 1 | null;
  virt_text_win_col?: number | null;
}

export interface TabpageConfig {
  after?: number | null;
}

export interface UserCommand {
  addr?: any;
  bang?: boolean | 0 | 1 | null;
  bar?: boolean | 0 | 1 | null;
  complete?: any;
  count?: any;
  desc?: any;
  force?: boolean | 0 | 1 | null;
  keepscript?: boolean | 0 | 1 | null;
  nargs?: any;
  preview?: any;
  range?: any;
  register?: boolean | 0 | 1 | null;
}

export interface WinConfig {
  anchor?: "NW" | (string & {}) | "NE" | "SW" | "SE" | null;
  border?: readonly any[] | "none" | (string & {}) | "single" | "double" | "rounded" | "solid" | "shadow" | null;
  bufpos?: readonly number[] | null;
  col?: number | null;
  external?: boolean | 0 | 1 | null;
  fixed?: boolean | 0 | 1 | null;
  focusable?: boolean | 0 | 1 | null;
  footer?: any;
  footer_pos?: "center" | (string & {}) | "left" | "right" | null;
  height?: number | null;
  hide?: boolean | 0 | 1 | null;
  mouse?: boolean | 0 | 1 | null;
  noautocmd?: boolean | 0 | 1 | null;
  relative?: "cursor" | (string & {}) | "editor" | "laststatus" | "mouse" | "tabline" | "win" | null;
  row?: number | null;
  split?: "left" | (string & {}) | "right" | "above" | "below" | null;
  style?: "" | (string & {}) | "minimal" | null;
  title?: any;
  title_pos?: "center" | (string & {}) | "left" | "right" | null;
  vertical?: boolean | 0 | 1 | null;
  width?: number | null;
  win?: number | null;
  zindex?: number | null;
}

export interface WinTextHeight {
  end_row?: number | null;
  end_vcol?: number | null;
  max_height?: number | null;
  start_row?: number | null;
  start_vcol?: number | null;
}

export interface XdlDiff {
  algorithm?: string | null;
  ctxlen?: number | null;
  ignore_blank_lines?: boolean | 0 | 1 | null;
  ignore_cr_at_eol?: boolean | 0 | 1 | null;
  ignore_whitespace?: boolean | 0 | 1 | null;
  ignore_whitespace_change?: boolean | 0 | 1 | null;
  ignore_whitespace_change_at_eol?: boolean | 0 | 1 | null;
  indent_heuristic?: boolean | 0 | 1 | null;
  interhunkctxlen?: number | null;
  linematch?: boolean | 0 | 1 | number | null;
  on_hunk?: Callback | Ref | null;
  result_type?: string | null;
}
