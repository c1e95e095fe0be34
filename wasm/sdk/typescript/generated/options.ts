// Code generated from the API of Neovim 0.12 by wasm_nvim's scripts/api/generate.mjs. DO NOT EDIT.
import type { Callback, Ref } from "../wire";

export interface BufAttach {
  on_bytes?: Callback | Ref | null;
  on_changedtick?: Callback | Ref | null;
  on_detach?: Callback | Ref | null;
  on_lines?: Callback | Ref | null;
  on_reload?: Callback | Ref | null;
  preview?: boolean | null;
  utf_sizes?: boolean | null;
}

export interface BufDelete {
  force?: boolean | null;
  unload?: boolean | null;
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
  args?: readonly string[] | null;
  bang?: boolean | null;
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
  bar?: boolean | null;
  file?: boolean | null;
}

export interface CmdMods {
  browse?: boolean | null;
  confirm?: boolean | null;
  emsg_silent?: boolean | null;
  filter?: any;
  hide?: boolean | null;
  horizontal?: boolean | null;
  keepalt?: boolean | null;
  keepjumps?: boolean | null;
  keepmarks?: boolean | null;
  keeppatterns?: boolean | null;
  lockmarks?: boolean | null;
  noautocmd?: boolean | null;
  noswapfile?: boolean | null;
  sandbox?: boolean | null;
  silent?: boolean | null;
  split?: string | null;
  tab?: number | null;
  unsilent?: boolean | null;
  verbose?: number | null;
  vertical?: boolean | null;
}

export interface CmdModsFilter {
  force?: boolean | null;
  pattern?: string | null;
}

export interface CmdOpts {
  output?: boolean | null;
}

export interface CompleteSet {
  info?: string | null;
}

export interface Context {
  types?: readonly string[] | null;
}

export interface CreateAugroup {
  clear?: boolean | null;
}

export interface CreateAutocmd {
  buf?: number | null;
  buffer?: number | null;
  callback?: string | Callback | Ref | null;
  command?: string | null;
  desc?: string | null;
  group?: number | string | null;
  nested?: boolean | null;
  once?: boolean | null;
  pattern?: string | readonly string[] | null;
}

export interface EchoOpts {
  data?: any;
  err?: boolean | null;
  id?: number | string | null;
  kind?: string | null;
  percent?: number | null;
  source?: string | null;
  status?: string | null;
  title?: string | null;
  verbose?: boolean | null;
}

export interface EvalStatusline {
  fillchar?: string | null;
  highlights?: boolean | null;
  maxwidth?: number | null;
  use_statuscol_lnum?: number | null;
  use_tabline?: boolean | null;
  use_winbar?: boolean | null;
  winid?: number | null;
}

export interface ExecAutocmds {
  buf?: number | null;
  buffer?: number | null;
  data?: any;
  group?: number | string | null;
  modeline?: boolean | null;
  pattern?: string | readonly string[] | null;
}

export interface ExecOpts {
  output?: boolean | null;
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
  builtin?: boolean | null;
}

export interface GetExtmark {
  details?: boolean | null;
  hl_name?: boolean | null;
}

export interface GetExtmarks {
  details?: boolean | null;
  hl_name?: boolean | null;
  limit?: number | null;
  overlap?: boolean | null;
  type?: string | null;
}

export interface GetHighlight {
  create?: boolean | null;
  id?: number | null;
  link?: boolean | null;
  name?: string | null;
}

export interface GetNs {
  winid?: number | null;
}

export interface Highlight {
  altfont?: boolean | null;
  background?: number | string | null;
  bg?: number | string | null;
  bg_indexed?: boolean | null;
  blend?: number | null;
  blink?: boolean | null;
  bold?: boolean | null;
  conceal?: boolean | null;
  cterm?: HighlightCterm | null;
  ctermbg?: number | string | null;
  ctermfg?: number | string | null;
  default?: boolean | null;
  dim?: boolean | null;
  fallback?: boolean | null;
  fg?: number | string | null;
  fg_indexed?: boolean | null;
  force?: boolean | null;
  foreground?: number | string | null;
  italic?: boolean | null;
  link?: number | string | null;
  link_global?: number | string | null;
  nocombine?: boolean | null;
  overline?: boolean | null;
  reverse?: boolean | null;
  sp?: number | string | null;
  special?: number | string | null;
  standout?: boolean | null;
  strikethrough?: boolean | null;
  undercurl?: boolean | null;
  underdashed?: boolean | null;
  underdotted?: boolean | null;
  underdouble?: boolean | null;
  underline?: boolean | null;
  update?: boolean | null;
  url?: string | null;
}

export interface HighlightCterm {
  altfont?: boolean | null;
  blink?: boolean | null;
  bold?: boolean | null;
  conceal?: boolean | null;
  dim?: boolean | null;
  italic?: boolean | null;
  nocombine?: boolean | null;
  overline?: boolean | null;
  reverse?: boolean | null;
  standout?: boolean | null;
  strikethrough?: boolean | null;
  undercurl?: boolean | null;
  underdashed?: boolean | null;
  underdotted?: boolean | null;
  underdouble?: boolean | null;
  underline?: boolean | null;
}

export interface Keymap {
  callback?: Callback | Ref | null;
  desc?: string | null;
  expr?: boolean | null;
  noremap?: boolean | null;
  nowait?: boolean | null;
  replace_keycodes?: boolean | null;
  script?: boolean | null;
  silent?: boolean | null;
  unique?: boolean | null;
}

export interface NsOpts {
  wins?: readonly any[] | null;
}

export interface OpenTerm {
  force_crlf?: boolean | null;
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
  cursor?: boolean | null;
  flush?: boolean | null;
  range?: readonly any[] | null;
  statuscolumn?: boolean | null;
  statusline?: boolean | null;
  tabline?: boolean | null;
  valid?: boolean | null;
  win?: number | null;
  winbar?: boolean | null;
}

export interface Runtime {
  do_source?: boolean | null;
  is_lua?: boolean | null;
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
  end_right_gravity?: boolean | null;
  end_row?: number | null;
  ephemeral?: boolean | null;
  hl_eol?: boolean | null;
  hl_group?: any;
  hl_mode?: "replace" | (string & {}) | "combine" | "blend" | null;
  id?: number | null;
  invalidate?: boolean | null;
  line_hl_group?: number | string | null;
  number_hl_group?: number | string | null;
  priority?: number | null;
  right_gravity?: boolean | null;
  scoped?: boolean | null;
  sign_hl_group?: number | string | null;
  sign_text?: string | null;
  spell?: boolean | null;
  strict?: boolean | null;
  ui_watched?: boolean | null;
  undo_restore?: boolean | null;
  url?: string | null;
  virt_lines?: readonly any[] | null;
  virt_lines_above?: boolean | null;
  virt_lines_leftcol?: boolean | null;
  virt_lines_overflow?: "trunc" | (string & {}) | "scroll" | null;
  virt_text?: readonly any[] | null;
  virt_text_hide?: boolean | null;
  virt_text_pos?: "eol" | (string & {}) | "eol_right_align" | "overlay" | "right_align" | "inline" | null;
  virt_text_repeat_linebreak?: boolean | null;
  virt_text_win_col?: number | null;
}

export interface TabpageConfig {
  after?: number | null;
}

export interface UserCommand {
  addr?: any;
  bang?: boolean | null;
  bar?: boolean | null;
  complete?: any;
  count?: any;
  desc?: any;
  force?: boolean | null;
  keepscript?: boolean | null;
  nargs?: any;
  preview?: any;
  range?: any;
  register?: boolean | null;
}

export interface WinConfig {
  anchor?: "NW" | (string & {}) | "NE" | "SW" | "SE" | null;
  border?: readonly any[] | "none" | (string & {}) | "single" | "double" | "rounded" | "solid" | "shadow" | null;
  bufpos?: readonly number[] | null;
  col?: number | null;
  external?: boolean | null;
  fixed?: boolean | null;
  focusable?: boolean | null;
  footer?: any;
  footer_pos?: "center" | (string & {}) | "left" | "right" | null;
  height?: number | null;
  hide?: boolean | null;
  mouse?: boolean | null;
  noautocmd?: boolean | null;
  relative?: "cursor" | (string & {}) | "editor" | "laststatus" | "mouse" | "tabline" | "win" | null;
  row?: number | null;
  split?: "left" | (string & {}) | "right" | "above" | "below" | null;
  style?: "" | (string & {}) | "minimal" | null;
  title?: any;
  title_pos?: "center" | (string & {}) | "left" | "right" | null;
  vertical?: boolean | null;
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
  ignore_blank_lines?: boolean | null;
  ignore_cr_at_eol?: boolean | null;
  ignore_whitespace?: boolean | null;
  ignore_whitespace_change?: boolean | null;
  ignore_whitespace_change_at_eol?: boolean | null;
  indent_heuristic?: boolean | null;
  interhunkctxlen?: number | null;
  linematch?: boolean | number | null;
  on_hunk?: Callback | Ref | null;
  result_type?: string | null;
}
