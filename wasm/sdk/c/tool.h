// What the function of a linter or a formatter gets and gives. Include wasm_nvim.h, not this.
//
// A linter takes `tool` and gives `findings`. A formatter takes `tool` and gives the new text as `string`.
// Lines count from 0, and columns are bytes from 0.
#ifndef WASM_NVIM_TOOL_H
#define WASM_NVIM_TOOL_H

typedef struct {
  wn_str path, filetype, text;
  // The module's `config` option.
  wn_json config;
} wn_tool_request;

// Replaces a range with `text`.
typedef struct {
  int64_t lnum, col, end_lnum, end_col;
  wn_str text;
} wn_edit;

// One way to mend a finding, which the user gets as a code action.
typedef struct {
  const char *title;
  // It may be applied without asking, as by "fix all".
  bool safe;
  const wn_edit *edits;
  size_t edit_count;
} wn_fix;

typedef enum { WN_SEVERITY_ERROR = 1, WN_SEVERITY_WARN, WN_SEVERITY_INFO, WN_SEVERITY_HINT } wn_severity;

// `end_lnum` may be left at 0 for a finding within one line. All that follows `message` is optional too.
typedef struct {
  int64_t lnum, col, end_lnum, end_col;
  const char *message;
  wn_severity severity;
  // The rule's name, and where it is explained.
  const char *code, *url;
  const wn_fix *fixes;
  size_t fix_count;
} wn_finding;

// Start with `{0}`, and add to it with wn_report.
typedef struct {
  wn_json *items;
  size_t count, room;
} wn_findings;

// It copies all that the finding points to.
void wn_report(wn_findings *findings, wn_finding finding);

bool wn_take_tool(uint32_t id, wn_tool_request *out);
uint32_t wn_give_findings(wn_findings findings);

#endif
