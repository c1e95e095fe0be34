// Package nvim is the Go SDK of wasm_nvim. Lua can call each function of the main package that has the
// comment //nvim:export, once the module is built with `go run wasm_nvim/build`.
//
// A failure of an editor function such as [BufGetName] discards the guest; its twin [TryBufGetName]
// returns an error.
package nvim

// Buffer is a buffer's number, or 0 for the current one.
type Buffer int

// Window is a window's id, or 0 for the current one.
type Window int

// Tabpage is a tab page's id, or 0 for the current one.
type Tabpage int

// Dict is a Lua table with string keys.
type Dict = map[string]any

// Lines is a list of strings without "\n". As an export's parameter or result it crosses faster than JSON.
type Lines []string

// Bytes is a Lua string that stays exact inside a struct or a map too, UTF-8 or not.
type Bytes []byte

// MarshalJSON implements [encoding/json.Marshaler].
func (b Bytes) MarshalJSON() ([]byte, error) { return appendString(nil, string(b)), nil }

// UnmarshalJSON implements [encoding/json.Unmarshaler].
func (b *Bytes) UnmarshalJSON(json []byte) error {
	if string(json) == "null" {
		return nil
	}
	text, err := unquote(json)
	*b = Bytes(text)
	return err
}

// CommandArgs is what the function of a command gets. See `:help nvim_create_user_command()`.
type CommandArgs struct {
	// Args is all that follows the command's name, and Fargs is that split at unescaped blanks.
	Args  string   `json:"args"`
	Fargs []string `json:"fargs"`
	Bang  bool     `json:"bang"`
	Line1 int      `json:"line1"`
	Line2 int      `json:"line2"`
	// Range is how many line numbers were given: 0, 1 or 2.
	Range int    `json:"range"`
	Count int    `json:"count"`
	Reg   string `json:"reg"`
	Mods  string `json:"mods"`
}

// AutocmdArgs is what the function of an autocommand gets. See `:help nvim_create_autocmd()`.
type AutocmdArgs struct {
	Event string `json:"event"`
	Buf   Buffer `json:"buf"`
	File  string `json:"file"`
	// Match is what the pattern was matched against.
	Match string `json:"match"`
}
