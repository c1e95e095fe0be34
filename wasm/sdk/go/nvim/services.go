package nvim

// What a guest can reach besides the typed editor API.

// Call calls an API function ("nvim_get_mode") or a Lua function by its path ("vim.fn.expand").
func Call[T any](target string, args ...any) (T, error) {
	return attempt[T](append([]any{target}, args...)...)
}

// LuaExec runs Lua source. An error in it discards the guest. Pass text with [Call], never inside the source.
func LuaExec(source string) { hostLuaExec(send([]byte(source))) }

// LuaEval evaluates a Lua expression, or a block with return. An error in it discards the guest.
func LuaEval[T any](source string) T { return expect[T](hostLuaEval(send([]byte(source)))) }

// StoreGet gives one of the module's own values, which outlive the editor. It gives fallback if there is
// none, or it is no T.
func StoreGet[T any](key string, fallback T) (value T) {
	stored := receive(hostStoreGet(sendJSON(key)))
	if string(stored) == "null" || decode(stored, &value) != nil {
		return fallback
	}
	return value
}

// StoreSet stores a value, or with nil removes it.
func StoreSet(key string, value any) { hostStoreSet(sendJSON(key), sendJSON(value)) }

// Request is the argument of [HTTP]. The default method is GET.
type Request struct {
	URL     string            `json:"url"`
	Method  string            `json:"method,omitempty"`
	Headers map[string]string `json:"headers,omitempty"`
	Body    Bytes             `json:"body,omitempty"`
}

// Response is the result of [HTTP]. The names of its headers are in lower case.
type Response struct {
	Status  int               `json:"status"`
	Headers map[string]string `json:"headers"`
	Body    Bytes             `json:"body"`
}

// HTTP makes a request to a host that permissions.http lists. Any status counts as success.
func HTTP(request Request) (response Response, err error) {
	err = outcome(hostHTTP(sendJSON(request)), &response)
	return response, err
}
