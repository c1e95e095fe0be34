// Code generated from the API of Neovim 0.12 by wasm_nvim's scripts/api/generate.mjs. DO NOT EDIT.

package nvim

// BufAddHighlight calls nvim_buf_add_highlight. See `:help nvim_buf_add_highlight()`. Neovim has deprecated it.
func BufAddHighlight(buffer Buffer, nsID int, hlGroup string, line int, colStart int, colEnd int) Pending[int] {
	return pending[int](nvimBufAddHighlight(sendList(buffer, nsID, hlGroup, line, colStart, colEnd)))
}

// TryBufAddHighlight is like [BufAddHighlight], but waits for the editor and gives a failure as an error.
func TryBufAddHighlight(buffer Buffer, nsID int, hlGroup string, line int, colStart int, colEnd int) (int, error) {
	return attempt[int]("nvim_buf_add_highlight", buffer, nsID, hlGroup, line, colStart, colEnd)
}

// BufAttach calls nvim_buf_attach. See `:help nvim_buf_attach()`.
func BufAttach(buf Buffer, sendBuffer bool, opts Dict) Pending[bool] {
	return pending[bool](nvimBufAttach(sendList(buf, sendBuffer, opts)))
}

// TryBufAttach is like [BufAttach], but waits for the editor and gives a failure as an error.
func TryBufAttach(buf Buffer, sendBuffer bool, opts Dict) (bool, error) {
	return attempt[bool]("nvim_buf_attach", buf, sendBuffer, opts)
}

// BufCall calls nvim_buf_call. See `:help nvim_buf_call()`.
func BufCall(buf Buffer, fun Ref) any {
	return expect[any](nvimBufCall(sendList(buf, fun)))
}

// TryBufCall is like [BufCall], but waits for the editor and gives a failure as an error.
func TryBufCall(buf Buffer, fun Ref) (any, error) {
	return attempt[any]("nvim_buf_call", buf, fun)
}

// BufClearHighlight calls nvim_buf_clear_highlight. See `:help nvim_buf_clear_highlight()`. Neovim has deprecated it.
func BufClearHighlight(buffer Buffer, nsID int, lineStart int, lineEnd int) {
	nvimBufClearHighlight(sendList(buffer, nsID, lineStart, lineEnd))
}

// TryBufClearHighlight is like [BufClearHighlight], but waits for the editor and gives a failure as an error.
func TryBufClearHighlight(buffer Buffer, nsID int, lineStart int, lineEnd int) error {
	return attemptVoid("nvim_buf_clear_highlight", buffer, nsID, lineStart, lineEnd)
}

// BufClearNamespace calls nvim_buf_clear_namespace. See `:help nvim_buf_clear_namespace()`.
func BufClearNamespace(buf Buffer, nsID int, lineStart int, lineEnd int) {
	nvimBufClearNamespace(sendList(buf, nsID, lineStart, lineEnd))
}

// TryBufClearNamespace is like [BufClearNamespace], but waits for the editor and gives a failure as an error.
func TryBufClearNamespace(buf Buffer, nsID int, lineStart int, lineEnd int) error {
	return attemptVoid("nvim_buf_clear_namespace", buf, nsID, lineStart, lineEnd)
}

// BufCreateUserCommand calls nvim_buf_create_user_command. See `:help nvim_buf_create_user_command()`.
func BufCreateUserCommand(buf Buffer, name string, cmd any, opts Dict) {
	nvimBufCreateUserCommand(sendList(buf, name, cmd, opts))
}

// TryBufCreateUserCommand is like [BufCreateUserCommand], but waits for the editor and gives a failure as an error.
func TryBufCreateUserCommand(buf Buffer, name string, cmd any, opts Dict) error {
	return attemptVoid("nvim_buf_create_user_command", buf, name, cmd, opts)
}

// BufDelExtmark calls nvim_buf_del_extmark. See `:help nvim_buf_del_extmark()`.
func BufDelExtmark(buf Buffer, nsID int, id int) Pending[bool] {
	return pending[bool](nvimBufDelExtmark(sendList(buf, nsID, id)))
}

// TryBufDelExtmark is like [BufDelExtmark], but waits for the editor and gives a failure as an error.
func TryBufDelExtmark(buf Buffer, nsID int, id int) (bool, error) {
	return attempt[bool]("nvim_buf_del_extmark", buf, nsID, id)
}

// BufDelKeymap calls nvim_buf_del_keymap. See `:help nvim_buf_del_keymap()`.
func BufDelKeymap(buf Buffer, mode string, lhs string) {
	nvimBufDelKeymap(sendList(buf, mode, lhs))
}

// TryBufDelKeymap is like [BufDelKeymap], but waits for the editor and gives a failure as an error.
func TryBufDelKeymap(buf Buffer, mode string, lhs string) error {
	return attemptVoid("nvim_buf_del_keymap", buf, mode, lhs)
}

// BufDelMark calls nvim_buf_del_mark. See `:help nvim_buf_del_mark()`.
func BufDelMark(buf Buffer, name string) Pending[bool] {
	return pending[bool](nvimBufDelMark(sendList(buf, name)))
}

// TryBufDelMark is like [BufDelMark], but waits for the editor and gives a failure as an error.
func TryBufDelMark(buf Buffer, name string) (bool, error) {
	return attempt[bool]("nvim_buf_del_mark", buf, name)
}

// BufDelUserCommand calls nvim_buf_del_user_command. See `:help nvim_buf_del_user_command()`.
func BufDelUserCommand(buf Buffer, name string) {
	nvimBufDelUserCommand(sendList(buf, name))
}

// TryBufDelUserCommand is like [BufDelUserCommand], but waits for the editor and gives a failure as an error.
func TryBufDelUserCommand(buf Buffer, name string) error {
	return attemptVoid("nvim_buf_del_user_command", buf, name)
}

// BufDelVar calls nvim_buf_del_var. See `:help nvim_buf_del_var()`.
func BufDelVar(buf Buffer, name string) {
	nvimBufDelVar(sendList(buf, name))
}

// TryBufDelVar is like [BufDelVar], but waits for the editor and gives a failure as an error.
func TryBufDelVar(buf Buffer, name string) error {
	return attemptVoid("nvim_buf_del_var", buf, name)
}

// BufDelete calls nvim_buf_delete. See `:help nvim_buf_delete()`.
func BufDelete(buf Buffer, opts Dict) {
	nvimBufDelete(sendList(buf, opts))
}

// TryBufDelete is like [BufDelete], but waits for the editor and gives a failure as an error.
func TryBufDelete(buf Buffer, opts Dict) error {
	return attemptVoid("nvim_buf_delete", buf, opts)
}

// BufGetChangedtick calls nvim_buf_get_changedtick. See `:help nvim_buf_get_changedtick()`.
func BufGetChangedtick(buf Buffer) int {
	return expect[int](nvimBufGetChangedtick(sendList(buf)))
}

// TryBufGetChangedtick is like [BufGetChangedtick], but waits for the editor and gives a failure as an error.
func TryBufGetChangedtick(buf Buffer) (int, error) {
	return attempt[int]("nvim_buf_get_changedtick", buf)
}

// BufGetCommands calls nvim_buf_get_commands. See `:help nvim_buf_get_commands()`.
func BufGetCommands(buf Buffer, opts Dict) Dict {
	return expect[Dict](nvimBufGetCommands(sendList(buf, opts)))
}

// TryBufGetCommands is like [BufGetCommands], but waits for the editor and gives a failure as an error.
func TryBufGetCommands(buf Buffer, opts Dict) (Dict, error) {
	return attempt[Dict]("nvim_buf_get_commands", buf, opts)
}

// BufGetExtmarkByID calls nvim_buf_get_extmark_by_id. See `:help nvim_buf_get_extmark_by_id()`.
func BufGetExtmarkByID(buf Buffer, nsID int, id int, opts Dict) []any {
	return expect[[]any](nvimBufGetExtmarkByID(sendList(buf, nsID, id, opts)))
}

// TryBufGetExtmarkByID is like [BufGetExtmarkByID], but waits for the editor and gives a failure as an error.
func TryBufGetExtmarkByID(buf Buffer, nsID int, id int, opts Dict) ([]any, error) {
	return attempt[[]any]("nvim_buf_get_extmark_by_id", buf, nsID, id, opts)
}

// BufGetExtmarks calls nvim_buf_get_extmarks. See `:help nvim_buf_get_extmarks()`.
func BufGetExtmarks(buf Buffer, nsID int, start any, end any, opts Dict) []any {
	return expect[[]any](nvimBufGetExtmarks(sendList(buf, nsID, start, end, opts)))
}

// TryBufGetExtmarks is like [BufGetExtmarks], but waits for the editor and gives a failure as an error.
func TryBufGetExtmarks(buf Buffer, nsID int, start any, end any, opts Dict) ([]any, error) {
	return attempt[[]any]("nvim_buf_get_extmarks", buf, nsID, start, end, opts)
}

// BufGetKeymap calls nvim_buf_get_keymap. See `:help nvim_buf_get_keymap()`.
func BufGetKeymap(buf Buffer, mode string) []any {
	return expect[[]any](nvimBufGetKeymap(sendList(buf, mode)))
}

// TryBufGetKeymap is like [BufGetKeymap], but waits for the editor and gives a failure as an error.
func TryBufGetKeymap(buf Buffer, mode string) ([]any, error) {
	return attempt[[]any]("nvim_buf_get_keymap", buf, mode)
}

// BufGetLines calls nvim_buf_get_lines. See `:help nvim_buf_get_lines()`.
func BufGetLines(buf Buffer, start int, end int, strictIndexing bool) []string {
	return expect[[]string](nvimBufGetLines(sendList(buf, start, end, strictIndexing)))
}

// TryBufGetLines is like [BufGetLines], but waits for the editor and gives a failure as an error.
func TryBufGetLines(buf Buffer, start int, end int, strictIndexing bool) ([]string, error) {
	return attempt[[]string]("nvim_buf_get_lines", buf, start, end, strictIndexing)
}

// BufGetMark calls nvim_buf_get_mark. See `:help nvim_buf_get_mark()`.
func BufGetMark(buf Buffer, name string) [2]int {
	return expect[[2]int](nvimBufGetMark(sendList(buf, name)))
}

// TryBufGetMark is like [BufGetMark], but waits for the editor and gives a failure as an error.
func TryBufGetMark(buf Buffer, name string) ([2]int, error) {
	return attempt[[2]int]("nvim_buf_get_mark", buf, name)
}

// BufGetName calls nvim_buf_get_name. See `:help nvim_buf_get_name()`.
func BufGetName(buf Buffer) string {
	return expect[string](nvimBufGetName(sendList(buf)))
}

// TryBufGetName is like [BufGetName], but waits for the editor and gives a failure as an error.
func TryBufGetName(buf Buffer) (string, error) {
	return attempt[string]("nvim_buf_get_name", buf)
}

// BufGetNumber calls nvim_buf_get_number. See `:help nvim_buf_get_number()`. Neovim has deprecated it.
func BufGetNumber(buffer Buffer) int {
	return expect[int](nvimBufGetNumber(sendList(buffer)))
}

// TryBufGetNumber is like [BufGetNumber], but waits for the editor and gives a failure as an error.
func TryBufGetNumber(buffer Buffer) (int, error) {
	return attempt[int]("nvim_buf_get_number", buffer)
}

// BufGetOffset calls nvim_buf_get_offset. See `:help nvim_buf_get_offset()`.
func BufGetOffset(buf Buffer, index int) int {
	return expect[int](nvimBufGetOffset(sendList(buf, index)))
}

// TryBufGetOffset is like [BufGetOffset], but waits for the editor and gives a failure as an error.
func TryBufGetOffset(buf Buffer, index int) (int, error) {
	return attempt[int]("nvim_buf_get_offset", buf, index)
}

// BufGetOption calls nvim_buf_get_option. See `:help nvim_buf_get_option()`. Neovim has deprecated it.
func BufGetOption(buffer Buffer, name string) any {
	return expect[any](nvimBufGetOption(sendList(buffer, name)))
}

// TryBufGetOption is like [BufGetOption], but waits for the editor and gives a failure as an error.
func TryBufGetOption(buffer Buffer, name string) (any, error) {
	return attempt[any]("nvim_buf_get_option", buffer, name)
}

// BufGetText calls nvim_buf_get_text. See `:help nvim_buf_get_text()`.
func BufGetText(buf Buffer, startRow int, startCol int, endRow int, endCol int, opts Dict) []string {
	return expect[[]string](nvimBufGetText(sendList(buf, startRow, startCol, endRow, endCol, opts)))
}

// TryBufGetText is like [BufGetText], but waits for the editor and gives a failure as an error.
func TryBufGetText(buf Buffer, startRow int, startCol int, endRow int, endCol int, opts Dict) ([]string, error) {
	return attempt[[]string]("nvim_buf_get_text", buf, startRow, startCol, endRow, endCol, opts)
}

// BufGetVar calls nvim_buf_get_var. See `:help nvim_buf_get_var()`.
func BufGetVar(buf Buffer, name string) any {
	return expect[any](nvimBufGetVar(sendList(buf, name)))
}

// TryBufGetVar is like [BufGetVar], but waits for the editor and gives a failure as an error.
func TryBufGetVar(buf Buffer, name string) (any, error) {
	return attempt[any]("nvim_buf_get_var", buf, name)
}

// BufIsLoaded calls nvim_buf_is_loaded. See `:help nvim_buf_is_loaded()`.
func BufIsLoaded(buf Buffer) bool {
	return expect[bool](nvimBufIsLoaded(sendList(buf)))
}

// TryBufIsLoaded is like [BufIsLoaded], but waits for the editor and gives a failure as an error.
func TryBufIsLoaded(buf Buffer) (bool, error) {
	return attempt[bool]("nvim_buf_is_loaded", buf)
}

// BufIsValid calls nvim_buf_is_valid. See `:help nvim_buf_is_valid()`.
func BufIsValid(buf Buffer) bool {
	return expect[bool](nvimBufIsValid(sendList(buf)))
}

// TryBufIsValid is like [BufIsValid], but waits for the editor and gives a failure as an error.
func TryBufIsValid(buf Buffer) (bool, error) {
	return attempt[bool]("nvim_buf_is_valid", buf)
}

// BufLineCount calls nvim_buf_line_count. See `:help nvim_buf_line_count()`.
func BufLineCount(buf Buffer) int {
	return expect[int](nvimBufLineCount(sendList(buf)))
}

// TryBufLineCount is like [BufLineCount], but waits for the editor and gives a failure as an error.
func TryBufLineCount(buf Buffer) (int, error) {
	return attempt[int]("nvim_buf_line_count", buf)
}

// BufSetExtmark calls nvim_buf_set_extmark. See `:help nvim_buf_set_extmark()`.
func BufSetExtmark(buf Buffer, nsID int, line int, col int, opts Dict) Pending[int] {
	return pending[int](nvimBufSetExtmark(sendList(buf, nsID, line, col, opts)))
}

// TryBufSetExtmark is like [BufSetExtmark], but waits for the editor and gives a failure as an error.
func TryBufSetExtmark(buf Buffer, nsID int, line int, col int, opts Dict) (int, error) {
	return attempt[int]("nvim_buf_set_extmark", buf, nsID, line, col, opts)
}

// BufSetKeymap calls nvim_buf_set_keymap. See `:help nvim_buf_set_keymap()`.
func BufSetKeymap(buf Buffer, mode string, lhs string, rhs string, opts Dict) {
	nvimBufSetKeymap(sendList(buf, mode, lhs, rhs, opts))
}

// TryBufSetKeymap is like [BufSetKeymap], but waits for the editor and gives a failure as an error.
func TryBufSetKeymap(buf Buffer, mode string, lhs string, rhs string, opts Dict) error {
	return attemptVoid("nvim_buf_set_keymap", buf, mode, lhs, rhs, opts)
}

// BufSetLines calls nvim_buf_set_lines. See `:help nvim_buf_set_lines()`.
func BufSetLines(buf Buffer, start int, end int, strictIndexing bool, replacement []string) {
	nvimBufSetLines(sendList(buf, start, end, strictIndexing, replacement))
}

// TryBufSetLines is like [BufSetLines], but waits for the editor and gives a failure as an error.
func TryBufSetLines(buf Buffer, start int, end int, strictIndexing bool, replacement []string) error {
	return attemptVoid("nvim_buf_set_lines", buf, start, end, strictIndexing, replacement)
}

// BufSetMark calls nvim_buf_set_mark. See `:help nvim_buf_set_mark()`.
func BufSetMark(buf Buffer, name string, line int, col int, opts Dict) Pending[bool] {
	return pending[bool](nvimBufSetMark(sendList(buf, name, line, col, opts)))
}

// TryBufSetMark is like [BufSetMark], but waits for the editor and gives a failure as an error.
func TryBufSetMark(buf Buffer, name string, line int, col int, opts Dict) (bool, error) {
	return attempt[bool]("nvim_buf_set_mark", buf, name, line, col, opts)
}

// BufSetName calls nvim_buf_set_name. See `:help nvim_buf_set_name()`.
func BufSetName(buf Buffer, name string) {
	nvimBufSetName(sendList(buf, name))
}

// TryBufSetName is like [BufSetName], but waits for the editor and gives a failure as an error.
func TryBufSetName(buf Buffer, name string) error {
	return attemptVoid("nvim_buf_set_name", buf, name)
}

// BufSetOption calls nvim_buf_set_option. See `:help nvim_buf_set_option()`. Neovim has deprecated it.
func BufSetOption(buffer Buffer, name string, value any) {
	nvimBufSetOption(sendList(buffer, name, value))
}

// TryBufSetOption is like [BufSetOption], but waits for the editor and gives a failure as an error.
func TryBufSetOption(buffer Buffer, name string, value any) error {
	return attemptVoid("nvim_buf_set_option", buffer, name, value)
}

// BufSetText calls nvim_buf_set_text. See `:help nvim_buf_set_text()`.
func BufSetText(buf Buffer, startRow int, startCol int, endRow int, endCol int, replacement []string) {
	nvimBufSetText(sendList(buf, startRow, startCol, endRow, endCol, replacement))
}

// TryBufSetText is like [BufSetText], but waits for the editor and gives a failure as an error.
func TryBufSetText(buf Buffer, startRow int, startCol int, endRow int, endCol int, replacement []string) error {
	return attemptVoid("nvim_buf_set_text", buf, startRow, startCol, endRow, endCol, replacement)
}

// BufSetVar calls nvim_buf_set_var. See `:help nvim_buf_set_var()`.
func BufSetVar(buf Buffer, name string, value any) {
	nvimBufSetVar(sendList(buf, name, value))
}

// TryBufSetVar is like [BufSetVar], but waits for the editor and gives a failure as an error.
func TryBufSetVar(buf Buffer, name string, value any) error {
	return attemptVoid("nvim_buf_set_var", buf, name, value)
}

// BufSetVirtualText calls nvim_buf_set_virtual_text. See `:help nvim_buf_set_virtual_text()`. Neovim has deprecated it.
func BufSetVirtualText(buffer Buffer, srcID int, line int, chunks []any, opts Dict) Pending[int] {
	return pending[int](nvimBufSetVirtualText(sendList(buffer, srcID, line, chunks, opts)))
}

// TryBufSetVirtualText is like [BufSetVirtualText], but waits for the editor and gives a failure as an error.
func TryBufSetVirtualText(buffer Buffer, srcID int, line int, chunks []any, opts Dict) (int, error) {
	return attempt[int]("nvim_buf_set_virtual_text", buffer, srcID, line, chunks, opts)
}

// CallDictFunction calls nvim_call_dict_function. See `:help nvim_call_dict_function()`.
func CallDictFunction(dict any, fn string, args []any) any {
	return expect[any](nvimCallDictFunction(sendList(dict, fn, args)))
}

// TryCallDictFunction is like [CallDictFunction], but waits for the editor and gives a failure as an error.
func TryCallDictFunction(dict any, fn string, args []any) (any, error) {
	return attempt[any]("nvim_call_dict_function", dict, fn, args)
}

// CallFunction calls nvim_call_function. See `:help nvim_call_function()`.
func CallFunction(fn string, args []any) any {
	return expect[any](nvimCallFunction(sendList(fn, args)))
}

// TryCallFunction is like [CallFunction], but waits for the editor and gives a failure as an error.
func TryCallFunction(fn string, args []any) (any, error) {
	return attempt[any]("nvim_call_function", fn, args)
}

// ChanSend calls nvim_chan_send. See `:help nvim_chan_send()`.
func ChanSend(channel int, data string) {
	nvimChanSend(sendList(channel, data))
}

// TryChanSend is like [ChanSend], but waits for the editor and gives a failure as an error.
func TryChanSend(channel int, data string) error {
	return attemptVoid("nvim_chan_send", channel, data)
}

// ClearAutocmds calls nvim_clear_autocmds. See `:help nvim_clear_autocmds()`.
func ClearAutocmds(opts Dict) {
	nvimClearAutocmds(sendList(opts))
}

// TryClearAutocmds is like [ClearAutocmds], but waits for the editor and gives a failure as an error.
func TryClearAutocmds(opts Dict) error {
	return attemptVoid("nvim_clear_autocmds", opts)
}

// Cmd calls nvim_cmd. See `:help nvim_cmd()`. Needs Neovim 0.8.
func Cmd(cmd Dict, opts Dict) string {
	return expect[string](nvimCmd(sendList(cmd, opts)))
}

// TryCmd is like [Cmd], but waits for the editor and gives a failure as an error.
func TryCmd(cmd Dict, opts Dict) (string, error) {
	return attempt[string]("nvim_cmd", cmd, opts)
}

// Command calls nvim_command. See `:help nvim_command()`.
func Command(cmd string) {
	nvimCommand(sendList(cmd))
}

// TryCommand is like [Command], but waits for the editor and gives a failure as an error.
func TryCommand(cmd string) error {
	return attemptVoid("nvim_command", cmd)
}

// CommandOutput calls nvim_command_output. See `:help nvim_command_output()`. Neovim has deprecated it.
func CommandOutput(command string) string {
	return expect[string](nvimCommandOutput(sendList(command)))
}

// TryCommandOutput is like [CommandOutput], but waits for the editor and gives a failure as an error.
func TryCommandOutput(command string) (string, error) {
	return attempt[string]("nvim_command_output", command)
}

// CreateAugroup calls nvim_create_augroup. See `:help nvim_create_augroup()`.
func CreateAugroup(name string, opts Dict) int {
	return expect[int](nvimCreateAugroup(sendList(name, opts)))
}

// TryCreateAugroup is like [CreateAugroup], but waits for the editor and gives a failure as an error.
func TryCreateAugroup(name string, opts Dict) (int, error) {
	return attempt[int]("nvim_create_augroup", name, opts)
}

// CreateAutocmd calls nvim_create_autocmd. See `:help nvim_create_autocmd()`.
func CreateAutocmd(event any, opts Dict) Pending[int] {
	return pending[int](nvimCreateAutocmd(sendList(event, opts)))
}

// TryCreateAutocmd is like [CreateAutocmd], but waits for the editor and gives a failure as an error.
func TryCreateAutocmd(event any, opts Dict) (int, error) {
	return attempt[int]("nvim_create_autocmd", event, opts)
}

// CreateBuf calls nvim_create_buf. See `:help nvim_create_buf()`.
func CreateBuf(listed bool, scratch bool) Buffer {
	return expect[Buffer](nvimCreateBuf(sendList(listed, scratch)))
}

// TryCreateBuf is like [CreateBuf], but waits for the editor and gives a failure as an error.
func TryCreateBuf(listed bool, scratch bool) (Buffer, error) {
	return attempt[Buffer]("nvim_create_buf", listed, scratch)
}

// CreateNamespace calls nvim_create_namespace. See `:help nvim_create_namespace()`.
func CreateNamespace(name string) int {
	return expect[int](nvimCreateNamespace(sendList(name)))
}

// TryCreateNamespace is like [CreateNamespace], but waits for the editor and gives a failure as an error.
func TryCreateNamespace(name string) (int, error) {
	return attempt[int]("nvim_create_namespace", name)
}

// CreateUserCommand calls nvim_create_user_command. See `:help nvim_create_user_command()`.
func CreateUserCommand(name string, cmd any, opts Dict) {
	nvimCreateUserCommand(sendList(name, cmd, opts))
}

// TryCreateUserCommand is like [CreateUserCommand], but waits for the editor and gives a failure as an error.
func TryCreateUserCommand(name string, cmd any, opts Dict) error {
	return attemptVoid("nvim_create_user_command", name, cmd, opts)
}

// DelAugroupByID calls nvim_del_augroup_by_id. See `:help nvim_del_augroup_by_id()`.
func DelAugroupByID(id int) {
	nvimDelAugroupByID(sendList(id))
}

// TryDelAugroupByID is like [DelAugroupByID], but waits for the editor and gives a failure as an error.
func TryDelAugroupByID(id int) error {
	return attemptVoid("nvim_del_augroup_by_id", id)
}

// DelAugroupByName calls nvim_del_augroup_by_name. See `:help nvim_del_augroup_by_name()`.
func DelAugroupByName(name string) {
	nvimDelAugroupByName(sendList(name))
}

// TryDelAugroupByName is like [DelAugroupByName], but waits for the editor and gives a failure as an error.
func TryDelAugroupByName(name string) error {
	return attemptVoid("nvim_del_augroup_by_name", name)
}

// DelAutocmd calls nvim_del_autocmd. See `:help nvim_del_autocmd()`.
func DelAutocmd(id int) {
	nvimDelAutocmd(sendList(id))
}

// TryDelAutocmd is like [DelAutocmd], but waits for the editor and gives a failure as an error.
func TryDelAutocmd(id int) error {
	return attemptVoid("nvim_del_autocmd", id)
}

// DelCurrentLine calls nvim_del_current_line. See `:help nvim_del_current_line()`.
func DelCurrentLine() {
	nvimDelCurrentLine()
}

// TryDelCurrentLine is like [DelCurrentLine], but waits for the editor and gives a failure as an error.
func TryDelCurrentLine() error {
	return attemptVoid("nvim_del_current_line")
}

// DelKeymap calls nvim_del_keymap. See `:help nvim_del_keymap()`.
func DelKeymap(mode string, lhs string) {
	nvimDelKeymap(sendList(mode, lhs))
}

// TryDelKeymap is like [DelKeymap], but waits for the editor and gives a failure as an error.
func TryDelKeymap(mode string, lhs string) error {
	return attemptVoid("nvim_del_keymap", mode, lhs)
}

// DelMark calls nvim_del_mark. See `:help nvim_del_mark()`.
func DelMark(name string) Pending[bool] {
	return pending[bool](nvimDelMark(sendList(name)))
}

// TryDelMark is like [DelMark], but waits for the editor and gives a failure as an error.
func TryDelMark(name string) (bool, error) {
	return attempt[bool]("nvim_del_mark", name)
}

// DelUserCommand calls nvim_del_user_command. See `:help nvim_del_user_command()`.
func DelUserCommand(name string) {
	nvimDelUserCommand(sendList(name))
}

// TryDelUserCommand is like [DelUserCommand], but waits for the editor and gives a failure as an error.
func TryDelUserCommand(name string) error {
	return attemptVoid("nvim_del_user_command", name)
}

// DelVar calls nvim_del_var. See `:help nvim_del_var()`.
func DelVar(name string) {
	nvimDelVar(sendList(name))
}

// TryDelVar is like [DelVar], but waits for the editor and gives a failure as an error.
func TryDelVar(name string) error {
	return attemptVoid("nvim_del_var", name)
}

// Echo calls nvim_echo. See `:help nvim_echo()`.
func Echo(chunks []any, history bool, opts Dict) Pending[any] {
	return pending[any](nvimEcho(sendList(chunks, history, opts)))
}

// TryEcho is like [Echo], but waits for the editor and gives a failure as an error.
func TryEcho(chunks []any, history bool, opts Dict) (any, error) {
	return attempt[any]("nvim_echo", chunks, history, opts)
}

// ErrWrite calls nvim_err_write. See `:help nvim_err_write()`. Neovim has deprecated it.
func ErrWrite(str string) {
	nvimErrWrite(sendList(str))
}

// TryErrWrite is like [ErrWrite], but waits for the editor and gives a failure as an error.
func TryErrWrite(str string) error {
	return attemptVoid("nvim_err_write", str)
}

// ErrWriteln calls nvim_err_writeln. See `:help nvim_err_writeln()`. Neovim has deprecated it.
func ErrWriteln(str string) {
	nvimErrWriteln(sendList(str))
}

// TryErrWriteln is like [ErrWriteln], but waits for the editor and gives a failure as an error.
func TryErrWriteln(str string) error {
	return attemptVoid("nvim_err_writeln", str)
}

// Eval calls nvim_eval. See `:help nvim_eval()`.
func Eval(expr string) any {
	return expect[any](nvimEval(sendList(expr)))
}

// TryEval is like [Eval], but waits for the editor and gives a failure as an error.
func TryEval(expr string) (any, error) {
	return attempt[any]("nvim_eval", expr)
}

// EvalStatusline calls nvim_eval_statusline. See `:help nvim_eval_statusline()`.
func EvalStatusline(str string, opts Dict) Dict {
	return expect[Dict](nvimEvalStatusline(sendList(str, opts)))
}

// TryEvalStatusline is like [EvalStatusline], but waits for the editor and gives a failure as an error.
func TryEvalStatusline(str string, opts Dict) (Dict, error) {
	return attempt[Dict]("nvim_eval_statusline", str, opts)
}

// Exec calls nvim_exec. See `:help nvim_exec()`. Neovim has deprecated it.
func Exec(src string, output bool) string {
	return expect[string](nvimExec(sendList(src, output)))
}

// TryExec is like [Exec], but waits for the editor and gives a failure as an error.
func TryExec(src string, output bool) (string, error) {
	return attempt[string]("nvim_exec", src, output)
}

// Exec2 calls nvim_exec2. See `:help nvim_exec2()`. Needs Neovim 0.9.
func Exec2(src string, opts Dict) Dict {
	return expect[Dict](nvimExec2(sendList(src, opts)))
}

// TryExec2 is like [Exec2], but waits for the editor and gives a failure as an error.
func TryExec2(src string, opts Dict) (Dict, error) {
	return attempt[Dict]("nvim_exec2", src, opts)
}

// ExecAutocmds calls nvim_exec_autocmds. See `:help nvim_exec_autocmds()`.
func ExecAutocmds(event any, opts Dict) {
	nvimExecAutocmds(sendList(event, opts))
}

// TryExecAutocmds is like [ExecAutocmds], but waits for the editor and gives a failure as an error.
func TryExecAutocmds(event any, opts Dict) error {
	return attemptVoid("nvim_exec_autocmds", event, opts)
}

// Feedkeys calls nvim_feedkeys. See `:help nvim_feedkeys()`.
func Feedkeys(keys string, mode string, escapeKs bool) {
	nvimFeedkeys(sendList(keys, mode, escapeKs))
}

// TryFeedkeys is like [Feedkeys], but waits for the editor and gives a failure as an error.
func TryFeedkeys(keys string, mode string, escapeKs bool) error {
	return attemptVoid("nvim_feedkeys", keys, mode, escapeKs)
}

// GetAllOptionsInfo calls nvim_get_all_options_info. See `:help nvim_get_all_options_info()`.
func GetAllOptionsInfo() Dict {
	return expect[Dict](nvimGetAllOptionsInfo())
}

// TryGetAllOptionsInfo is like [GetAllOptionsInfo], but waits for the editor and gives a failure as an error.
func TryGetAllOptionsInfo() (Dict, error) {
	return attempt[Dict]("nvim_get_all_options_info")
}

// GetAutocmds calls nvim_get_autocmds. See `:help nvim_get_autocmds()`.
func GetAutocmds(opts Dict) []any {
	return expect[[]any](nvimGetAutocmds(sendList(opts)))
}

// TryGetAutocmds is like [GetAutocmds], but waits for the editor and gives a failure as an error.
func TryGetAutocmds(opts Dict) ([]any, error) {
	return attempt[[]any]("nvim_get_autocmds", opts)
}

// GetChanInfo calls nvim_get_chan_info. See `:help nvim_get_chan_info()`.
func GetChanInfo(channel int) Dict {
	return expect[Dict](nvimGetChanInfo(sendList(channel)))
}

// TryGetChanInfo is like [GetChanInfo], but waits for the editor and gives a failure as an error.
func TryGetChanInfo(channel int) (Dict, error) {
	return attempt[Dict]("nvim_get_chan_info", channel)
}

// GetColorByName calls nvim_get_color_by_name. See `:help nvim_get_color_by_name()`.
func GetColorByName(name string) int {
	return expect[int](nvimGetColorByName(sendList(name)))
}

// TryGetColorByName is like [GetColorByName], but waits for the editor and gives a failure as an error.
func TryGetColorByName(name string) (int, error) {
	return attempt[int]("nvim_get_color_by_name", name)
}

// GetColorMap calls nvim_get_color_map. See `:help nvim_get_color_map()`.
func GetColorMap() Dict {
	return expect[Dict](nvimGetColorMap())
}

// TryGetColorMap is like [GetColorMap], but waits for the editor and gives a failure as an error.
func TryGetColorMap() (Dict, error) {
	return attempt[Dict]("nvim_get_color_map")
}

// GetCommands calls nvim_get_commands. See `:help nvim_get_commands()`.
func GetCommands(opts Dict) Dict {
	return expect[Dict](nvimGetCommands(sendList(opts)))
}

// TryGetCommands is like [GetCommands], but waits for the editor and gives a failure as an error.
func TryGetCommands(opts Dict) (Dict, error) {
	return attempt[Dict]("nvim_get_commands", opts)
}

// GetContext calls nvim_get_context. See `:help nvim_get_context()`.
func GetContext(opts Dict) Dict {
	return expect[Dict](nvimGetContext(sendList(opts)))
}

// TryGetContext is like [GetContext], but waits for the editor and gives a failure as an error.
func TryGetContext(opts Dict) (Dict, error) {
	return attempt[Dict]("nvim_get_context", opts)
}

// GetCurrentBuf calls nvim_get_current_buf. See `:help nvim_get_current_buf()`.
func GetCurrentBuf() Buffer {
	return expect[Buffer](nvimGetCurrentBuf())
}

// TryGetCurrentBuf is like [GetCurrentBuf], but waits for the editor and gives a failure as an error.
func TryGetCurrentBuf() (Buffer, error) {
	return attempt[Buffer]("nvim_get_current_buf")
}

// GetCurrentLine calls nvim_get_current_line. See `:help nvim_get_current_line()`.
func GetCurrentLine() string {
	return expect[string](nvimGetCurrentLine())
}

// TryGetCurrentLine is like [GetCurrentLine], but waits for the editor and gives a failure as an error.
func TryGetCurrentLine() (string, error) {
	return attempt[string]("nvim_get_current_line")
}

// GetCurrentTabpage calls nvim_get_current_tabpage. See `:help nvim_get_current_tabpage()`.
func GetCurrentTabpage() Tabpage {
	return expect[Tabpage](nvimGetCurrentTabpage())
}

// TryGetCurrentTabpage is like [GetCurrentTabpage], but waits for the editor and gives a failure as an error.
func TryGetCurrentTabpage() (Tabpage, error) {
	return attempt[Tabpage]("nvim_get_current_tabpage")
}

// GetCurrentWin calls nvim_get_current_win. See `:help nvim_get_current_win()`.
func GetCurrentWin() Window {
	return expect[Window](nvimGetCurrentWin())
}

// TryGetCurrentWin is like [GetCurrentWin], but waits for the editor and gives a failure as an error.
func TryGetCurrentWin() (Window, error) {
	return attempt[Window]("nvim_get_current_win")
}

// GetHl calls nvim_get_hl. See `:help nvim_get_hl()`. Needs Neovim 0.9.
func GetHl(nsID int, opts Dict) Dict {
	return expect[Dict](nvimGetHl(sendList(nsID, opts)))
}

// TryGetHl is like [GetHl], but waits for the editor and gives a failure as an error.
func TryGetHl(nsID int, opts Dict) (Dict, error) {
	return attempt[Dict]("nvim_get_hl", nsID, opts)
}

// GetHlByID calls nvim_get_hl_by_id. See `:help nvim_get_hl_by_id()`. Neovim has deprecated it.
func GetHlByID(hlID int, rgb bool) Dict {
	return expect[Dict](nvimGetHlByID(sendList(hlID, rgb)))
}

// TryGetHlByID is like [GetHlByID], but waits for the editor and gives a failure as an error.
func TryGetHlByID(hlID int, rgb bool) (Dict, error) {
	return attempt[Dict]("nvim_get_hl_by_id", hlID, rgb)
}

// GetHlByName calls nvim_get_hl_by_name. See `:help nvim_get_hl_by_name()`. Neovim has deprecated it.
func GetHlByName(name string, rgb bool) Dict {
	return expect[Dict](nvimGetHlByName(sendList(name, rgb)))
}

// TryGetHlByName is like [GetHlByName], but waits for the editor and gives a failure as an error.
func TryGetHlByName(name string, rgb bool) (Dict, error) {
	return attempt[Dict]("nvim_get_hl_by_name", name, rgb)
}

// GetHlIDByName calls nvim_get_hl_id_by_name. See `:help nvim_get_hl_id_by_name()`.
func GetHlIDByName(name string) int {
	return expect[int](nvimGetHlIDByName(sendList(name)))
}

// TryGetHlIDByName is like [GetHlIDByName], but waits for the editor and gives a failure as an error.
func TryGetHlIDByName(name string) (int, error) {
	return attempt[int]("nvim_get_hl_id_by_name", name)
}

// GetHlNs calls nvim_get_hl_ns. See `:help nvim_get_hl_ns()`. Needs Neovim 0.10.
func GetHlNs(opts Dict) int {
	return expect[int](nvimGetHlNs(sendList(opts)))
}

// TryGetHlNs is like [GetHlNs], but waits for the editor and gives a failure as an error.
func TryGetHlNs(opts Dict) (int, error) {
	return attempt[int]("nvim_get_hl_ns", opts)
}

// GetKeymap calls nvim_get_keymap. See `:help nvim_get_keymap()`.
func GetKeymap(mode string) []any {
	return expect[[]any](nvimGetKeymap(sendList(mode)))
}

// TryGetKeymap is like [GetKeymap], but waits for the editor and gives a failure as an error.
func TryGetKeymap(mode string) ([]any, error) {
	return attempt[[]any]("nvim_get_keymap", mode)
}

// GetMark calls nvim_get_mark. See `:help nvim_get_mark()`.
func GetMark(name string, opts Dict) []any {
	return expect[[]any](nvimGetMark(sendList(name, opts)))
}

// TryGetMark is like [GetMark], but waits for the editor and gives a failure as an error.
func TryGetMark(name string, opts Dict) ([]any, error) {
	return attempt[[]any]("nvim_get_mark", name, opts)
}

// GetMode calls nvim_get_mode. See `:help nvim_get_mode()`.
func GetMode() Dict {
	return expect[Dict](nvimGetMode())
}

// TryGetMode is like [GetMode], but waits for the editor and gives a failure as an error.
func TryGetMode() (Dict, error) {
	return attempt[Dict]("nvim_get_mode")
}

// GetNamespaces calls nvim_get_namespaces. See `:help nvim_get_namespaces()`.
func GetNamespaces() Dict {
	return expect[Dict](nvimGetNamespaces())
}

// TryGetNamespaces is like [GetNamespaces], but waits for the editor and gives a failure as an error.
func TryGetNamespaces() (Dict, error) {
	return attempt[Dict]("nvim_get_namespaces")
}

// GetOption calls nvim_get_option. See `:help nvim_get_option()`. Neovim has deprecated it.
func GetOption(name string) any {
	return expect[any](nvimGetOption(sendList(name)))
}

// TryGetOption is like [GetOption], but waits for the editor and gives a failure as an error.
func TryGetOption(name string) (any, error) {
	return attempt[any]("nvim_get_option", name)
}

// GetOptionInfo calls nvim_get_option_info. See `:help nvim_get_option_info()`. Neovim has deprecated it.
func GetOptionInfo(name string) Dict {
	return expect[Dict](nvimGetOptionInfo(sendList(name)))
}

// TryGetOptionInfo is like [GetOptionInfo], but waits for the editor and gives a failure as an error.
func TryGetOptionInfo(name string) (Dict, error) {
	return attempt[Dict]("nvim_get_option_info", name)
}

// GetOptionInfo2 calls nvim_get_option_info2. See `:help nvim_get_option_info2()`. Needs Neovim 0.9.
func GetOptionInfo2(name string, opts Dict) Dict {
	return expect[Dict](nvimGetOptionInfo2(sendList(name, opts)))
}

// TryGetOptionInfo2 is like [GetOptionInfo2], but waits for the editor and gives a failure as an error.
func TryGetOptionInfo2(name string, opts Dict) (Dict, error) {
	return attempt[Dict]("nvim_get_option_info2", name, opts)
}

// GetOptionValue calls nvim_get_option_value. See `:help nvim_get_option_value()`.
func GetOptionValue(name string, opts Dict) any {
	return expect[any](nvimGetOptionValue(sendList(name, opts)))
}

// TryGetOptionValue is like [GetOptionValue], but waits for the editor and gives a failure as an error.
func TryGetOptionValue(name string, opts Dict) (any, error) {
	return attempt[any]("nvim_get_option_value", name, opts)
}

// GetProc calls nvim_get_proc. See `:help nvim_get_proc()`.
func GetProc(pid int) any {
	return expect[any](nvimGetProc(sendList(pid)))
}

// TryGetProc is like [GetProc], but waits for the editor and gives a failure as an error.
func TryGetProc(pid int) (any, error) {
	return attempt[any]("nvim_get_proc", pid)
}

// GetProcChildren calls nvim_get_proc_children. See `:help nvim_get_proc_children()`.
func GetProcChildren(pid int) []any {
	return expect[[]any](nvimGetProcChildren(sendList(pid)))
}

// TryGetProcChildren is like [GetProcChildren], but waits for the editor and gives a failure as an error.
func TryGetProcChildren(pid int) ([]any, error) {
	return attempt[[]any]("nvim_get_proc_children", pid)
}

// GetRuntimeFile calls nvim_get_runtime_file. See `:help nvim_get_runtime_file()`.
func GetRuntimeFile(name string, all bool) []string {
	return expect[[]string](nvimGetRuntimeFile(sendList(name, all)))
}

// TryGetRuntimeFile is like [GetRuntimeFile], but waits for the editor and gives a failure as an error.
func TryGetRuntimeFile(name string, all bool) ([]string, error) {
	return attempt[[]string]("nvim_get_runtime_file", name, all)
}

// GetVar calls nvim_get_var. See `:help nvim_get_var()`.
func GetVar(name string) any {
	return expect[any](nvimGetVar(sendList(name)))
}

// TryGetVar is like [GetVar], but waits for the editor and gives a failure as an error.
func TryGetVar(name string) (any, error) {
	return attempt[any]("nvim_get_var", name)
}

// GetVvar calls nvim_get_vvar. See `:help nvim_get_vvar()`.
func GetVvar(name string) any {
	return expect[any](nvimGetVvar(sendList(name)))
}

// TryGetVvar is like [GetVvar], but waits for the editor and gives a failure as an error.
func TryGetVvar(name string) (any, error) {
	return attempt[any]("nvim_get_vvar", name)
}

// Input calls nvim_input. See `:help nvim_input()`.
func Input(keys string) Pending[int] {
	return pending[int](nvimInput(sendList(keys)))
}

// TryInput is like [Input], but waits for the editor and gives a failure as an error.
func TryInput(keys string) (int, error) {
	return attempt[int]("nvim_input", keys)
}

// InputMouse calls nvim_input_mouse. See `:help nvim_input_mouse()`.
func InputMouse(button string, action string, modifier string, grid int, row int, col int) {
	nvimInputMouse(sendList(button, action, modifier, grid, row, col))
}

// TryInputMouse is like [InputMouse], but waits for the editor and gives a failure as an error.
func TryInputMouse(button string, action string, modifier string, grid int, row int, col int) error {
	return attemptVoid("nvim_input_mouse", button, action, modifier, grid, row, col)
}

// ListBufs calls nvim_list_bufs. See `:help nvim_list_bufs()`.
func ListBufs() []Buffer {
	return expect[[]Buffer](nvimListBufs())
}

// TryListBufs is like [ListBufs], but waits for the editor and gives a failure as an error.
func TryListBufs() ([]Buffer, error) {
	return attempt[[]Buffer]("nvim_list_bufs")
}

// ListChans calls nvim_list_chans. See `:help nvim_list_chans()`.
func ListChans() []any {
	return expect[[]any](nvimListChans())
}

// TryListChans is like [ListChans], but waits for the editor and gives a failure as an error.
func TryListChans() ([]any, error) {
	return attempt[[]any]("nvim_list_chans")
}

// ListRuntimePaths calls nvim_list_runtime_paths. See `:help nvim_list_runtime_paths()`.
func ListRuntimePaths() []string {
	return expect[[]string](nvimListRuntimePaths())
}

// TryListRuntimePaths is like [ListRuntimePaths], but waits for the editor and gives a failure as an error.
func TryListRuntimePaths() ([]string, error) {
	return attempt[[]string]("nvim_list_runtime_paths")
}

// ListTabpages calls nvim_list_tabpages. See `:help nvim_list_tabpages()`.
func ListTabpages() []Tabpage {
	return expect[[]Tabpage](nvimListTabpages())
}

// TryListTabpages is like [ListTabpages], but waits for the editor and gives a failure as an error.
func TryListTabpages() ([]Tabpage, error) {
	return attempt[[]Tabpage]("nvim_list_tabpages")
}

// ListUis calls nvim_list_uis. See `:help nvim_list_uis()`.
func ListUis() []any {
	return expect[[]any](nvimListUis())
}

// TryListUis is like [ListUis], but waits for the editor and gives a failure as an error.
func TryListUis() ([]any, error) {
	return attempt[[]any]("nvim_list_uis")
}

// ListWins calls nvim_list_wins. See `:help nvim_list_wins()`.
func ListWins() []Window {
	return expect[[]Window](nvimListWins())
}

// TryListWins is like [ListWins], but waits for the editor and gives a failure as an error.
func TryListWins() ([]Window, error) {
	return attempt[[]Window]("nvim_list_wins")
}

// LoadContext calls nvim_load_context. See `:help nvim_load_context()`.
func LoadContext(dict Dict) Pending[any] {
	return pending[any](nvimLoadContext(sendList(dict)))
}

// TryLoadContext is like [LoadContext], but waits for the editor and gives a failure as an error.
func TryLoadContext(dict Dict) (any, error) {
	return attempt[any]("nvim_load_context", dict)
}

// Notify calls nvim_notify. See `:help nvim_notify()`. Neovim has deprecated it.
func Notify(msg string, logLevel int, opts Dict) Pending[any] {
	return pending[any](nvimNotify(sendList(msg, logLevel, opts)))
}

// TryNotify is like [Notify], but waits for the editor and gives a failure as an error.
func TryNotify(msg string, logLevel int, opts Dict) (any, error) {
	return attempt[any]("nvim_notify", msg, logLevel, opts)
}

// OpenTabpage calls nvim_open_tabpage. See `:help nvim_open_tabpage()`. Needs Neovim 0.12.
func OpenTabpage(buf Buffer, enter bool, config Dict) Tabpage {
	return expect[Tabpage](nvimOpenTabpage(sendList(buf, enter, config)))
}

// TryOpenTabpage is like [OpenTabpage], but waits for the editor and gives a failure as an error.
func TryOpenTabpage(buf Buffer, enter bool, config Dict) (Tabpage, error) {
	return attempt[Tabpage]("nvim_open_tabpage", buf, enter, config)
}

// OpenTerm calls nvim_open_term. See `:help nvim_open_term()`.
func OpenTerm(buf Buffer, opts Dict) int {
	return expect[int](nvimOpenTerm(sendList(buf, opts)))
}

// TryOpenTerm is like [OpenTerm], but waits for the editor and gives a failure as an error.
func TryOpenTerm(buf Buffer, opts Dict) (int, error) {
	return attempt[int]("nvim_open_term", buf, opts)
}

// OpenWin calls nvim_open_win. See `:help nvim_open_win()`.
func OpenWin(buf Buffer, enter bool, config Dict) Window {
	return expect[Window](nvimOpenWin(sendList(buf, enter, config)))
}

// TryOpenWin is like [OpenWin], but waits for the editor and gives a failure as an error.
func TryOpenWin(buf Buffer, enter bool, config Dict) (Window, error) {
	return attempt[Window]("nvim_open_win", buf, enter, config)
}

// OutWrite calls nvim_out_write. See `:help nvim_out_write()`. Neovim has deprecated it.
func OutWrite(str string) {
	nvimOutWrite(sendList(str))
}

// TryOutWrite is like [OutWrite], but waits for the editor and gives a failure as an error.
func TryOutWrite(str string) error {
	return attemptVoid("nvim_out_write", str)
}

// ParseCmd calls nvim_parse_cmd. See `:help nvim_parse_cmd()`. Needs Neovim 0.8.
func ParseCmd(str string, opts Dict) Dict {
	return expect[Dict](nvimParseCmd(sendList(str, opts)))
}

// TryParseCmd is like [ParseCmd], but waits for the editor and gives a failure as an error.
func TryParseCmd(str string, opts Dict) (Dict, error) {
	return attempt[Dict]("nvim_parse_cmd", str, opts)
}

// ParseExpression calls nvim_parse_expression. See `:help nvim_parse_expression()`.
func ParseExpression(expr string, flags string, hl bool) Dict {
	return expect[Dict](nvimParseExpression(sendList(expr, flags, hl)))
}

// TryParseExpression is like [ParseExpression], but waits for the editor and gives a failure as an error.
func TryParseExpression(expr string, flags string, hl bool) (Dict, error) {
	return attempt[Dict]("nvim_parse_expression", expr, flags, hl)
}

// Paste calls nvim_paste. See `:help nvim_paste()`.
func Paste(data string, crlf bool, phase int) Pending[bool] {
	return pending[bool](nvimPaste(sendList(data, crlf, phase)))
}

// TryPaste is like [Paste], but waits for the editor and gives a failure as an error.
func TryPaste(data string, crlf bool, phase int) (bool, error) {
	return attempt[bool]("nvim_paste", data, crlf, phase)
}

// Put calls nvim_put. See `:help nvim_put()`.
func Put(lines []string, kind string, after bool, follow bool) {
	nvimPut(sendList(lines, kind, after, follow))
}

// TryPut is like [Put], but waits for the editor and gives a failure as an error.
func TryPut(lines []string, kind string, after bool, follow bool) error {
	return attemptVoid("nvim_put", lines, kind, after, follow)
}

// ReplaceTermcodes calls nvim_replace_termcodes. See `:help nvim_replace_termcodes()`.
func ReplaceTermcodes(str string, fromPart bool, doLt bool, special bool) string {
	return expect[string](nvimReplaceTermcodes(sendList(str, fromPart, doLt, special)))
}

// TryReplaceTermcodes is like [ReplaceTermcodes], but waits for the editor and gives a failure as an error.
func TryReplaceTermcodes(str string, fromPart bool, doLt bool, special bool) (string, error) {
	return attempt[string]("nvim_replace_termcodes", str, fromPart, doLt, special)
}

// SelectPopupmenuItem calls nvim_select_popupmenu_item. See `:help nvim_select_popupmenu_item()`.
func SelectPopupmenuItem(item int, insert bool, finish bool, opts Dict) {
	nvimSelectPopupmenuItem(sendList(item, insert, finish, opts))
}

// TrySelectPopupmenuItem is like [SelectPopupmenuItem], but waits for the editor and gives a failure as an error.
func TrySelectPopupmenuItem(item int, insert bool, finish bool, opts Dict) error {
	return attemptVoid("nvim_select_popupmenu_item", item, insert, finish, opts)
}

// SetCurrentBuf calls nvim_set_current_buf. See `:help nvim_set_current_buf()`.
func SetCurrentBuf(buf Buffer) {
	nvimSetCurrentBuf(sendList(buf))
}

// TrySetCurrentBuf is like [SetCurrentBuf], but waits for the editor and gives a failure as an error.
func TrySetCurrentBuf(buf Buffer) error {
	return attemptVoid("nvim_set_current_buf", buf)
}

// SetCurrentDir calls nvim_set_current_dir. See `:help nvim_set_current_dir()`.
func SetCurrentDir(dir string) {
	nvimSetCurrentDir(sendList(dir))
}

// TrySetCurrentDir is like [SetCurrentDir], but waits for the editor and gives a failure as an error.
func TrySetCurrentDir(dir string) error {
	return attemptVoid("nvim_set_current_dir", dir)
}

// SetCurrentLine calls nvim_set_current_line. See `:help nvim_set_current_line()`.
func SetCurrentLine(line string) {
	nvimSetCurrentLine(sendList(line))
}

// TrySetCurrentLine is like [SetCurrentLine], but waits for the editor and gives a failure as an error.
func TrySetCurrentLine(line string) error {
	return attemptVoid("nvim_set_current_line", line)
}

// SetCurrentTabpage calls nvim_set_current_tabpage. See `:help nvim_set_current_tabpage()`.
func SetCurrentTabpage(tabpage Tabpage) {
	nvimSetCurrentTabpage(sendList(tabpage))
}

// TrySetCurrentTabpage is like [SetCurrentTabpage], but waits for the editor and gives a failure as an error.
func TrySetCurrentTabpage(tabpage Tabpage) error {
	return attemptVoid("nvim_set_current_tabpage", tabpage)
}

// SetCurrentWin calls nvim_set_current_win. See `:help nvim_set_current_win()`.
func SetCurrentWin(win Window) {
	nvimSetCurrentWin(sendList(win))
}

// TrySetCurrentWin is like [SetCurrentWin], but waits for the editor and gives a failure as an error.
func TrySetCurrentWin(win Window) error {
	return attemptVoid("nvim_set_current_win", win)
}

// SetDecorationProvider calls nvim_set_decoration_provider. See `:help nvim_set_decoration_provider()`.
func SetDecorationProvider(nsID int, opts Dict) {
	nvimSetDecorationProvider(sendList(nsID, opts))
}

// TrySetDecorationProvider is like [SetDecorationProvider], but waits for the editor and gives a failure as an error.
func TrySetDecorationProvider(nsID int, opts Dict) error {
	return attemptVoid("nvim_set_decoration_provider", nsID, opts)
}

// SetHl calls nvim_set_hl. See `:help nvim_set_hl()`.
func SetHl(nsID int, name string, val Dict) {
	nvimSetHl(sendList(nsID, name, val))
}

// TrySetHl is like [SetHl], but waits for the editor and gives a failure as an error.
func TrySetHl(nsID int, name string, val Dict) error {
	return attemptVoid("nvim_set_hl", nsID, name, val)
}

// SetHlNs calls nvim_set_hl_ns. See `:help nvim_set_hl_ns()`. Needs Neovim 0.8.
func SetHlNs(nsID int) {
	nvimSetHlNs(sendList(nsID))
}

// TrySetHlNs is like [SetHlNs], but waits for the editor and gives a failure as an error.
func TrySetHlNs(nsID int) error {
	return attemptVoid("nvim_set_hl_ns", nsID)
}

// SetHlNsFast calls nvim_set_hl_ns_fast. See `:help nvim_set_hl_ns_fast()`. Needs Neovim 0.8.
func SetHlNsFast(nsID int) {
	nvimSetHlNsFast(sendList(nsID))
}

// TrySetHlNsFast is like [SetHlNsFast], but waits for the editor and gives a failure as an error.
func TrySetHlNsFast(nsID int) error {
	return attemptVoid("nvim_set_hl_ns_fast", nsID)
}

// SetKeymap calls nvim_set_keymap. See `:help nvim_set_keymap()`.
func SetKeymap(mode string, lhs string, rhs string, opts Dict) {
	nvimSetKeymap(sendList(mode, lhs, rhs, opts))
}

// TrySetKeymap is like [SetKeymap], but waits for the editor and gives a failure as an error.
func TrySetKeymap(mode string, lhs string, rhs string, opts Dict) error {
	return attemptVoid("nvim_set_keymap", mode, lhs, rhs, opts)
}

// SetOption calls nvim_set_option. See `:help nvim_set_option()`. Neovim has deprecated it.
func SetOption(name string, value any) {
	nvimSetOption(sendList(name, value))
}

// TrySetOption is like [SetOption], but waits for the editor and gives a failure as an error.
func TrySetOption(name string, value any) error {
	return attemptVoid("nvim_set_option", name, value)
}

// SetOptionValue calls nvim_set_option_value. See `:help nvim_set_option_value()`.
func SetOptionValue(name string, value any, opts Dict) {
	nvimSetOptionValue(sendList(name, value, opts))
}

// TrySetOptionValue is like [SetOptionValue], but waits for the editor and gives a failure as an error.
func TrySetOptionValue(name string, value any, opts Dict) error {
	return attemptVoid("nvim_set_option_value", name, value, opts)
}

// SetVar calls nvim_set_var. See `:help nvim_set_var()`.
func SetVar(name string, value any) {
	nvimSetVar(sendList(name, value))
}

// TrySetVar is like [SetVar], but waits for the editor and gives a failure as an error.
func TrySetVar(name string, value any) error {
	return attemptVoid("nvim_set_var", name, value)
}

// SetVvar calls nvim_set_vvar. See `:help nvim_set_vvar()`.
func SetVvar(name string, value any) {
	nvimSetVvar(sendList(name, value))
}

// TrySetVvar is like [SetVvar], but waits for the editor and gives a failure as an error.
func TrySetVvar(name string, value any) error {
	return attemptVoid("nvim_set_vvar", name, value)
}

// Strwidth calls nvim_strwidth. See `:help nvim_strwidth()`.
func Strwidth(text string) int {
	return expect[int](nvimStrwidth(sendList(text)))
}

// TryStrwidth is like [Strwidth], but waits for the editor and gives a failure as an error.
func TryStrwidth(text string) (int, error) {
	return attempt[int]("nvim_strwidth", text)
}

// TabpageDelVar calls nvim_tabpage_del_var. See `:help nvim_tabpage_del_var()`.
func TabpageDelVar(tabpage Tabpage, name string) {
	nvimTabpageDelVar(sendList(tabpage, name))
}

// TryTabpageDelVar is like [TabpageDelVar], but waits for the editor and gives a failure as an error.
func TryTabpageDelVar(tabpage Tabpage, name string) error {
	return attemptVoid("nvim_tabpage_del_var", tabpage, name)
}

// TabpageGetNumber calls nvim_tabpage_get_number. See `:help nvim_tabpage_get_number()`.
func TabpageGetNumber(tabpage Tabpage) int {
	return expect[int](nvimTabpageGetNumber(sendList(tabpage)))
}

// TryTabpageGetNumber is like [TabpageGetNumber], but waits for the editor and gives a failure as an error.
func TryTabpageGetNumber(tabpage Tabpage) (int, error) {
	return attempt[int]("nvim_tabpage_get_number", tabpage)
}

// TabpageGetVar calls nvim_tabpage_get_var. See `:help nvim_tabpage_get_var()`.
func TabpageGetVar(tabpage Tabpage, name string) any {
	return expect[any](nvimTabpageGetVar(sendList(tabpage, name)))
}

// TryTabpageGetVar is like [TabpageGetVar], but waits for the editor and gives a failure as an error.
func TryTabpageGetVar(tabpage Tabpage, name string) (any, error) {
	return attempt[any]("nvim_tabpage_get_var", tabpage, name)
}

// TabpageGetWin calls nvim_tabpage_get_win. See `:help nvim_tabpage_get_win()`.
func TabpageGetWin(tabpage Tabpage) Window {
	return expect[Window](nvimTabpageGetWin(sendList(tabpage)))
}

// TryTabpageGetWin is like [TabpageGetWin], but waits for the editor and gives a failure as an error.
func TryTabpageGetWin(tabpage Tabpage) (Window, error) {
	return attempt[Window]("nvim_tabpage_get_win", tabpage)
}

// TabpageIsValid calls nvim_tabpage_is_valid. See `:help nvim_tabpage_is_valid()`.
func TabpageIsValid(tabpage Tabpage) bool {
	return expect[bool](nvimTabpageIsValid(sendList(tabpage)))
}

// TryTabpageIsValid is like [TabpageIsValid], but waits for the editor and gives a failure as an error.
func TryTabpageIsValid(tabpage Tabpage) (bool, error) {
	return attempt[bool]("nvim_tabpage_is_valid", tabpage)
}

// TabpageListWins calls nvim_tabpage_list_wins. See `:help nvim_tabpage_list_wins()`.
func TabpageListWins(tabpage Tabpage) []Window {
	return expect[[]Window](nvimTabpageListWins(sendList(tabpage)))
}

// TryTabpageListWins is like [TabpageListWins], but waits for the editor and gives a failure as an error.
func TryTabpageListWins(tabpage Tabpage) ([]Window, error) {
	return attempt[[]Window]("nvim_tabpage_list_wins", tabpage)
}

// TabpageSetVar calls nvim_tabpage_set_var. See `:help nvim_tabpage_set_var()`.
func TabpageSetVar(tabpage Tabpage, name string, value any) {
	nvimTabpageSetVar(sendList(tabpage, name, value))
}

// TryTabpageSetVar is like [TabpageSetVar], but waits for the editor and gives a failure as an error.
func TryTabpageSetVar(tabpage Tabpage, name string, value any) error {
	return attemptVoid("nvim_tabpage_set_var", tabpage, name, value)
}

// TabpageSetWin calls nvim_tabpage_set_win. See `:help nvim_tabpage_set_win()`. Needs Neovim 0.10.
func TabpageSetWin(tabpage Tabpage, win Window) {
	nvimTabpageSetWin(sendList(tabpage, win))
}

// TryTabpageSetWin is like [TabpageSetWin], but waits for the editor and gives a failure as an error.
func TryTabpageSetWin(tabpage Tabpage, win Window) error {
	return attemptVoid("nvim_tabpage_set_win", tabpage, win)
}

// UISend calls nvim_ui_send. See `:help nvim_ui_send()`. Needs Neovim 0.12.
func UISend(content string) {
	nvimUISend(sendList(content))
}

// TryUISend is like [UISend], but waits for the editor and gives a failure as an error.
func TryUISend(content string) error {
	return attemptVoid("nvim_ui_send", content)
}

// WinCall calls nvim_win_call. See `:help nvim_win_call()`.
func WinCall(win Window, fun Ref) any {
	return expect[any](nvimWinCall(sendList(win, fun)))
}

// TryWinCall is like [WinCall], but waits for the editor and gives a failure as an error.
func TryWinCall(win Window, fun Ref) (any, error) {
	return attempt[any]("nvim_win_call", win, fun)
}

// WinClose calls nvim_win_close. See `:help nvim_win_close()`.
func WinClose(win Window, force bool) {
	nvimWinClose(sendList(win, force))
}

// TryWinClose is like [WinClose], but waits for the editor and gives a failure as an error.
func TryWinClose(win Window, force bool) error {
	return attemptVoid("nvim_win_close", win, force)
}

// WinDelVar calls nvim_win_del_var. See `:help nvim_win_del_var()`.
func WinDelVar(win Window, name string) {
	nvimWinDelVar(sendList(win, name))
}

// TryWinDelVar is like [WinDelVar], but waits for the editor and gives a failure as an error.
func TryWinDelVar(win Window, name string) error {
	return attemptVoid("nvim_win_del_var", win, name)
}

// WinGetBuf calls nvim_win_get_buf. See `:help nvim_win_get_buf()`.
func WinGetBuf(win Window) Buffer {
	return expect[Buffer](nvimWinGetBuf(sendList(win)))
}

// TryWinGetBuf is like [WinGetBuf], but waits for the editor and gives a failure as an error.
func TryWinGetBuf(win Window) (Buffer, error) {
	return attempt[Buffer]("nvim_win_get_buf", win)
}

// WinGetConfig calls nvim_win_get_config. See `:help nvim_win_get_config()`.
func WinGetConfig(win Window) Dict {
	return expect[Dict](nvimWinGetConfig(sendList(win)))
}

// TryWinGetConfig is like [WinGetConfig], but waits for the editor and gives a failure as an error.
func TryWinGetConfig(win Window) (Dict, error) {
	return attempt[Dict]("nvim_win_get_config", win)
}

// WinGetCursor calls nvim_win_get_cursor. See `:help nvim_win_get_cursor()`.
func WinGetCursor(win Window) [2]int {
	return expect[[2]int](nvimWinGetCursor(sendList(win)))
}

// TryWinGetCursor is like [WinGetCursor], but waits for the editor and gives a failure as an error.
func TryWinGetCursor(win Window) ([2]int, error) {
	return attempt[[2]int]("nvim_win_get_cursor", win)
}

// WinGetHeight calls nvim_win_get_height. See `:help nvim_win_get_height()`.
func WinGetHeight(win Window) int {
	return expect[int](nvimWinGetHeight(sendList(win)))
}

// TryWinGetHeight is like [WinGetHeight], but waits for the editor and gives a failure as an error.
func TryWinGetHeight(win Window) (int, error) {
	return attempt[int]("nvim_win_get_height", win)
}

// WinGetNumber calls nvim_win_get_number. See `:help nvim_win_get_number()`.
func WinGetNumber(win Window) int {
	return expect[int](nvimWinGetNumber(sendList(win)))
}

// TryWinGetNumber is like [WinGetNumber], but waits for the editor and gives a failure as an error.
func TryWinGetNumber(win Window) (int, error) {
	return attempt[int]("nvim_win_get_number", win)
}

// WinGetOption calls nvim_win_get_option. See `:help nvim_win_get_option()`. Neovim has deprecated it.
func WinGetOption(window Window, name string) any {
	return expect[any](nvimWinGetOption(sendList(window, name)))
}

// TryWinGetOption is like [WinGetOption], but waits for the editor and gives a failure as an error.
func TryWinGetOption(window Window, name string) (any, error) {
	return attempt[any]("nvim_win_get_option", window, name)
}

// WinGetPosition calls nvim_win_get_position. See `:help nvim_win_get_position()`.
func WinGetPosition(win Window) [2]int {
	return expect[[2]int](nvimWinGetPosition(sendList(win)))
}

// TryWinGetPosition is like [WinGetPosition], but waits for the editor and gives a failure as an error.
func TryWinGetPosition(win Window) ([2]int, error) {
	return attempt[[2]int]("nvim_win_get_position", win)
}

// WinGetTabpage calls nvim_win_get_tabpage. See `:help nvim_win_get_tabpage()`.
func WinGetTabpage(win Window) Tabpage {
	return expect[Tabpage](nvimWinGetTabpage(sendList(win)))
}

// TryWinGetTabpage is like [WinGetTabpage], but waits for the editor and gives a failure as an error.
func TryWinGetTabpage(win Window) (Tabpage, error) {
	return attempt[Tabpage]("nvim_win_get_tabpage", win)
}

// WinGetVar calls nvim_win_get_var. See `:help nvim_win_get_var()`.
func WinGetVar(win Window, name string) any {
	return expect[any](nvimWinGetVar(sendList(win, name)))
}

// TryWinGetVar is like [WinGetVar], but waits for the editor and gives a failure as an error.
func TryWinGetVar(win Window, name string) (any, error) {
	return attempt[any]("nvim_win_get_var", win, name)
}

// WinGetWidth calls nvim_win_get_width. See `:help nvim_win_get_width()`.
func WinGetWidth(win Window) int {
	return expect[int](nvimWinGetWidth(sendList(win)))
}

// TryWinGetWidth is like [WinGetWidth], but waits for the editor and gives a failure as an error.
func TryWinGetWidth(win Window) (int, error) {
	return attempt[int]("nvim_win_get_width", win)
}

// WinHide calls nvim_win_hide. See `:help nvim_win_hide()`.
func WinHide(win Window) {
	nvimWinHide(sendList(win))
}

// TryWinHide is like [WinHide], but waits for the editor and gives a failure as an error.
func TryWinHide(win Window) error {
	return attemptVoid("nvim_win_hide", win)
}

// WinIsValid calls nvim_win_is_valid. See `:help nvim_win_is_valid()`.
func WinIsValid(win Window) bool {
	return expect[bool](nvimWinIsValid(sendList(win)))
}

// TryWinIsValid is like [WinIsValid], but waits for the editor and gives a failure as an error.
func TryWinIsValid(win Window) (bool, error) {
	return attempt[bool]("nvim_win_is_valid", win)
}

// WinSetBuf calls nvim_win_set_buf. See `:help nvim_win_set_buf()`.
func WinSetBuf(win Window, buf Buffer) {
	nvimWinSetBuf(sendList(win, buf))
}

// TryWinSetBuf is like [WinSetBuf], but waits for the editor and gives a failure as an error.
func TryWinSetBuf(win Window, buf Buffer) error {
	return attemptVoid("nvim_win_set_buf", win, buf)
}

// WinSetConfig calls nvim_win_set_config. See `:help nvim_win_set_config()`.
func WinSetConfig(win Window, config Dict) {
	nvimWinSetConfig(sendList(win, config))
}

// TryWinSetConfig is like [WinSetConfig], but waits for the editor and gives a failure as an error.
func TryWinSetConfig(win Window, config Dict) error {
	return attemptVoid("nvim_win_set_config", win, config)
}

// WinSetCursor calls nvim_win_set_cursor. See `:help nvim_win_set_cursor()`.
func WinSetCursor(win Window, pos [2]int) {
	nvimWinSetCursor(sendList(win, pos))
}

// TryWinSetCursor is like [WinSetCursor], but waits for the editor and gives a failure as an error.
func TryWinSetCursor(win Window, pos [2]int) error {
	return attemptVoid("nvim_win_set_cursor", win, pos)
}

// WinSetHeight calls nvim_win_set_height. See `:help nvim_win_set_height()`.
func WinSetHeight(win Window, height int) {
	nvimWinSetHeight(sendList(win, height))
}

// TryWinSetHeight is like [WinSetHeight], but waits for the editor and gives a failure as an error.
func TryWinSetHeight(win Window, height int) error {
	return attemptVoid("nvim_win_set_height", win, height)
}

// WinSetHlNs calls nvim_win_set_hl_ns. See `:help nvim_win_set_hl_ns()`. Needs Neovim 0.8.
func WinSetHlNs(win Window, nsID int) {
	nvimWinSetHlNs(sendList(win, nsID))
}

// TryWinSetHlNs is like [WinSetHlNs], but waits for the editor and gives a failure as an error.
func TryWinSetHlNs(win Window, nsID int) error {
	return attemptVoid("nvim_win_set_hl_ns", win, nsID)
}

// WinSetOption calls nvim_win_set_option. See `:help nvim_win_set_option()`. Neovim has deprecated it.
func WinSetOption(window Window, name string, value any) {
	nvimWinSetOption(sendList(window, name, value))
}

// TryWinSetOption is like [WinSetOption], but waits for the editor and gives a failure as an error.
func TryWinSetOption(window Window, name string, value any) error {
	return attemptVoid("nvim_win_set_option", window, name, value)
}

// WinSetVar calls nvim_win_set_var. See `:help nvim_win_set_var()`.
func WinSetVar(win Window, name string, value any) {
	nvimWinSetVar(sendList(win, name, value))
}

// TryWinSetVar is like [WinSetVar], but waits for the editor and gives a failure as an error.
func TryWinSetVar(win Window, name string, value any) error {
	return attemptVoid("nvim_win_set_var", win, name, value)
}

// WinSetWidth calls nvim_win_set_width. See `:help nvim_win_set_width()`.
func WinSetWidth(win Window, width int) {
	nvimWinSetWidth(sendList(win, width))
}

// TryWinSetWidth is like [WinSetWidth], but waits for the editor and gives a failure as an error.
func TryWinSetWidth(win Window, width int) error {
	return attemptVoid("nvim_win_set_width", win, width)
}

// WinTextHeight calls nvim_win_text_height. See `:help nvim_win_text_height()`. Needs Neovim 0.10.
func WinTextHeight(win Window, opts Dict) Dict {
	return expect[Dict](nvimWinTextHeight(sendList(win, opts)))
}

// TryWinTextHeight is like [WinTextHeight], but waits for the editor and gives a failure as an error.
func TryWinTextHeight(win Window, opts Dict) (Dict, error) {
	return attempt[Dict]("nvim_win_text_height", win, opts)
}
