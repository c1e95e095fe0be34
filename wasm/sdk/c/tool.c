// Reads a tool's request, and writes a linter's findings.
#include "host.h"

#include <string.h>

bool wn_take_tool(uint32_t id, wn_tool_request *out) {
  wn_json json = wn_receive(id);
  *out = (wn_tool_request){{"", 0}, {"", 0}, {"", 0}, wn_get(json, "config")};
  wn_to_string(wn_get(json, "path"), &out->path);
  wn_to_string(wn_get(json, "filetype"), &out->filetype);
  if (wn_to_string(wn_get(json, "text"), &out->text))
    return true;
  wn_fail("bad argument: expected a table with a string as its text");
  return false;
}

static wn_json fix_json(wn_fix fix) {
  wn_json *edits = wn_alloc(fix.edit_count * sizeof *edits);
  for (size_t i = 0; i < fix.edit_count; i++) {
    wn_edit edit = fix.edits[i];
    edits[i] = wn_jsonf("{\"lnum\":%l,\"col\":%l,\"end_lnum\":%l,\"end_col\":%l,\"text\":%S}", edit.lnum,
                        edit.col, edit.end_lnum, edit.end_col, edit.text.data ? edit.text : wn_cstr(""));
  }
  return wn_jsonf("{\"title\":%s,\"safe\":%b,\"edits\":%j}", fix.title, fix.safe,
                  wn_list(edits, fix.edit_count));
}

void wn_report(wn_findings *findings, wn_finding finding) {
  if (findings->count == findings->room) {
    findings->room = findings->room * 2 + 16;
    wn_json *larger = wn_alloc(findings->room * sizeof *larger);
    if (findings->count > 0)
      memcpy(larger, findings->items, findings->count * sizeof *larger);
    findings->items = larger;
  }
  wn_json *fixes = wn_alloc(finding.fix_count * sizeof *fixes);
  for (size_t i = 0; i < finding.fix_count; i++)
    fixes[i] = fix_json(finding.fixes[i]);
  bool has_end = finding.end_lnum != 0 || finding.end_col != 0;
  findings->items[findings->count++] = wn_jsonf(
      "{\"lnum\":%l,\"col\":%l,\"end_lnum\":%l,\"end_col\":%l,\"severity\":%d,\"message\":%s,\"code\":%s,"
      "\"url\":%s,\"fixes\":%j}",
      finding.lnum, finding.col, finding.end_lnum ? finding.end_lnum : finding.lnum,
      has_end ? finding.end_col : finding.col, (int)(finding.severity ? finding.severity : WN_SEVERITY_ERROR),
      finding.message, finding.code, finding.url, wn_list(fixes, finding.fix_count));
}

uint32_t wn_give_findings(wn_findings findings) {
  return wn_give_json(wn_list(findings.items, findings.count));
}
