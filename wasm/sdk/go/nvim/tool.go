package nvim

// ToolRequest is what the function of a linter or a formatter gets. Config is the module's config option.
// A formatter returns the new text, and a linter a list of [Finding].
type ToolRequest[Config any] struct {
	Path     string `json:"path"`
	Filetype string `json:"filetype"`
	Text     string `json:"text"`
	Config   Config `json:"config"`
}

// Severity is one of vim.diagnostic.severity.
type Severity int

// The severities of a [Finding].
const (
	SeverityError Severity = iota + 1
	SeverityWarn
	SeverityInfo
	SeverityHint
)

// Finding is something that a linter has found. Lines count from 0, and columns are bytes from 0.
type Finding struct {
	Lnum int `json:"lnum"`
	Col  int `json:"col"`
	// EndLnum may be left at 0 for a finding within one line.
	EndLnum  int      `json:"end_lnum,omitempty"`
	EndCol   int      `json:"end_col"`
	Severity Severity `json:"severity,omitempty"`
	Message  string   `json:"message"`
	Code     string   `json:"code,omitempty"`
	// URL is where the rule is explained.
	URL   string `json:"url,omitempty"`
	Fixes []Fix  `json:"fixes,omitempty"`
}

// MarshalJSON leaves out an end that was not given.
func (f Finding) MarshalJSON() ([]byte, error) {
	type fields Finding
	written := struct {
		fields
		EndCol *int `json:"end_col,omitempty"`
	}{fields: fields(f)}
	if f.EndLnum != 0 || f.EndCol != 0 {
		written.EndCol = &f.EndCol
	}
	return appendValue(nil, written), nil
}

// Fix is one way to mend a [Finding], which the user gets as a code action.
type Fix struct {
	Title string `json:"title"`
	// Safe lets it be applied without asking, as by "fix all".
	Safe  bool   `json:"safe"`
	Edits []Edit `json:"edits"`
}

// Edit replaces a range with Text.
type Edit struct {
	Lnum    int    `json:"lnum"`
	Col     int    `json:"col"`
	EndLnum int    `json:"end_lnum"`
	EndCol  int    `json:"end_col"`
	Text    string `json:"text"`
}
