// Code generated from the API of Neovim 0.12 by wasm_nvim's scripts/api/generate.mjs. DO NOT EDIT.

package nvim

//go:wasmimport host nvim_buf_add_highlight
func nvimBufAddHighlight(id uint32) uint32

//go:wasmimport host nvim_buf_attach
func nvimBufAttach(id uint32) uint32

//go:wasmimport host nvim_buf_call
func nvimBufCall(id uint32) uint32

//go:wasmimport host nvim_buf_clear_highlight
func nvimBufClearHighlight(id uint32)

//go:wasmimport host nvim_buf_clear_namespace
func nvimBufClearNamespace(id uint32)

//go:wasmimport host nvim_buf_create_user_command
func nvimBufCreateUserCommand(id uint32)

//go:wasmimport host nvim_buf_del_extmark
func nvimBufDelExtmark(id uint32) uint32

//go:wasmimport host nvim_buf_del_keymap
func nvimBufDelKeymap(id uint32)

//go:wasmimport host nvim_buf_del_mark
func nvimBufDelMark(id uint32) uint32

//go:wasmimport host nvim_buf_del_user_command
func nvimBufDelUserCommand(id uint32)

//go:wasmimport host nvim_buf_del_var
func nvimBufDelVar(id uint32)

//go:wasmimport host nvim_buf_delete
func nvimBufDelete(id uint32)

//go:wasmimport host nvim_buf_get_changedtick
func nvimBufGetChangedtick(id uint32) uint32

//go:wasmimport host nvim_buf_get_commands
func nvimBufGetCommands(id uint32) uint32

//go:wasmimport host nvim_buf_get_extmark_by_id
func nvimBufGetExtmarkByID(id uint32) uint32

//go:wasmimport host nvim_buf_get_extmarks
func nvimBufGetExtmarks(id uint32) uint32

//go:wasmimport host nvim_buf_get_keymap
func nvimBufGetKeymap(id uint32) uint32

//go:wasmimport host nvim_buf_get_lines
func nvimBufGetLines(id uint32) uint32

//go:wasmimport host nvim_buf_get_mark
func nvimBufGetMark(id uint32) uint32

//go:wasmimport host nvim_buf_get_name
func nvimBufGetName(id uint32) uint32

//go:wasmimport host nvim_buf_get_number
func nvimBufGetNumber(id uint32) uint32

//go:wasmimport host nvim_buf_get_offset
func nvimBufGetOffset(id uint32) uint32

//go:wasmimport host nvim_buf_get_option
func nvimBufGetOption(id uint32) uint32

//go:wasmimport host nvim_buf_get_text
func nvimBufGetText(id uint32) uint32

//go:wasmimport host nvim_buf_get_var
func nvimBufGetVar(id uint32) uint32

//go:wasmimport host nvim_buf_is_loaded
func nvimBufIsLoaded(id uint32) uint32

//go:wasmimport host nvim_buf_is_valid
func nvimBufIsValid(id uint32) uint32

//go:wasmimport host nvim_buf_line_count
func nvimBufLineCount(id uint32) uint32

//go:wasmimport host nvim_buf_set_extmark
func nvimBufSetExtmark(id uint32) uint32

//go:wasmimport host nvim_buf_set_keymap
func nvimBufSetKeymap(id uint32)

//go:wasmimport host nvim_buf_set_lines
func nvimBufSetLines(id uint32)

//go:wasmimport host nvim_buf_set_mark
func nvimBufSetMark(id uint32) uint32

//go:wasmimport host nvim_buf_set_name
func nvimBufSetName(id uint32)

//go:wasmimport host nvim_buf_set_option
func nvimBufSetOption(id uint32)

//go:wasmimport host nvim_buf_set_text
func nvimBufSetText(id uint32)

//go:wasmimport host nvim_buf_set_var
func nvimBufSetVar(id uint32)

//go:wasmimport host nvim_buf_set_virtual_text
func nvimBufSetVirtualText(id uint32) uint32

//go:wasmimport host nvim_call_dict_function
func nvimCallDictFunction(id uint32) uint32

//go:wasmimport host nvim_call_function
func nvimCallFunction(id uint32) uint32

//go:wasmimport host nvim_chan_send
func nvimChanSend(id uint32)

//go:wasmimport host nvim_clear_autocmds
func nvimClearAutocmds(id uint32)

//go:wasmimport host nvim_cmd
func nvimCmd(id uint32) uint32

//go:wasmimport host nvim_command
func nvimCommand(id uint32)

//go:wasmimport host nvim_command_output
func nvimCommandOutput(id uint32) uint32

//go:wasmimport host nvim_create_augroup
func nvimCreateAugroup(id uint32) uint32

//go:wasmimport host nvim_create_autocmd
func nvimCreateAutocmd(id uint32) uint32

//go:wasmimport host nvim_create_buf
func nvimCreateBuf(id uint32) uint32

//go:wasmimport host nvim_create_namespace
func nvimCreateNamespace(id uint32) uint32

//go:wasmimport host nvim_create_user_command
func nvimCreateUserCommand(id uint32)

//go:wasmimport host nvim_del_augroup_by_id
func nvimDelAugroupByID(id uint32)

//go:wasmimport host nvim_del_augroup_by_name
func nvimDelAugroupByName(id uint32)

//go:wasmimport host nvim_del_autocmd
func nvimDelAutocmd(id uint32)

//go:wasmimport host nvim_del_current_line
func nvimDelCurrentLine()

//go:wasmimport host nvim_del_keymap
func nvimDelKeymap(id uint32)

//go:wasmimport host nvim_del_mark
func nvimDelMark(id uint32) uint32

//go:wasmimport host nvim_del_user_command
func nvimDelUserCommand(id uint32)

//go:wasmimport host nvim_del_var
func nvimDelVar(id uint32)

//go:wasmimport host nvim_echo
func nvimEcho(id uint32) uint32

//go:wasmimport host nvim_err_write
func nvimErrWrite(id uint32)

//go:wasmimport host nvim_err_writeln
func nvimErrWriteln(id uint32)

//go:wasmimport host nvim_eval
func nvimEval(id uint32) uint32

//go:wasmimport host nvim_eval_statusline
func nvimEvalStatusline(id uint32) uint32

//go:wasmimport host nvim_exec
func nvimExec(id uint32) uint32

//go:wasmimport host nvim_exec2
func nvimExec2(id uint32) uint32

//go:wasmimport host nvim_exec_autocmds
func nvimExecAutocmds(id uint32)

//go:wasmimport host nvim_feedkeys
func nvimFeedkeys(id uint32)

//go:wasmimport host nvim_get_all_options_info
func nvimGetAllOptionsInfo() uint32

//go:wasmimport host nvim_get_autocmds
func nvimGetAutocmds(id uint32) uint32

//go:wasmimport host nvim_get_chan_info
func nvimGetChanInfo(id uint32) uint32

//go:wasmimport host nvim_get_color_by_name
func nvimGetColorByName(id uint32) uint32

//go:wasmimport host nvim_get_color_map
func nvimGetColorMap() uint32

//go:wasmimport host nvim_get_commands
func nvimGetCommands(id uint32) uint32

//go:wasmimport host nvim_get_context
func nvimGetContext(id uint32) uint32

//go:wasmimport host nvim_get_current_buf
func nvimGetCurrentBuf() uint32

//go:wasmimport host nvim_get_current_line
func nvimGetCurrentLine() uint32

//go:wasmimport host nvim_get_current_tabpage
func nvimGetCurrentTabpage() uint32

//go:wasmimport host nvim_get_current_win
func nvimGetCurrentWin() uint32

//go:wasmimport host nvim_get_hl
func nvimGetHl(id uint32) uint32

//go:wasmimport host nvim_get_hl_by_id
func nvimGetHlByID(id uint32) uint32

//go:wasmimport host nvim_get_hl_by_name
func nvimGetHlByName(id uint32) uint32

//go:wasmimport host nvim_get_hl_id_by_name
func nvimGetHlIDByName(id uint32) uint32

//go:wasmimport host nvim_get_hl_ns
func nvimGetHlNs(id uint32) uint32

//go:wasmimport host nvim_get_keymap
func nvimGetKeymap(id uint32) uint32

//go:wasmimport host nvim_get_mark
func nvimGetMark(id uint32) uint32

//go:wasmimport host nvim_get_mode
func nvimGetMode() uint32

//go:wasmimport host nvim_get_namespaces
func nvimGetNamespaces() uint32

//go:wasmimport host nvim_get_option
func nvimGetOption(id uint32) uint32

//go:wasmimport host nvim_get_option_info
func nvimGetOptionInfo(id uint32) uint32

//go:wasmimport host nvim_get_option_info2
func nvimGetOptionInfo2(id uint32) uint32

//go:wasmimport host nvim_get_option_value
func nvimGetOptionValue(id uint32) uint32

//go:wasmimport host nvim_get_proc
func nvimGetProc(id uint32) uint32

//go:wasmimport host nvim_get_proc_children
func nvimGetProcChildren(id uint32) uint32

//go:wasmimport host nvim_get_runtime_file
func nvimGetRuntimeFile(id uint32) uint32

//go:wasmimport host nvim_get_var
func nvimGetVar(id uint32) uint32

//go:wasmimport host nvim_get_vvar
func nvimGetVvar(id uint32) uint32

//go:wasmimport host nvim_input
func nvimInput(id uint32) uint32

//go:wasmimport host nvim_input_mouse
func nvimInputMouse(id uint32)

//go:wasmimport host nvim_list_bufs
func nvimListBufs() uint32

//go:wasmimport host nvim_list_chans
func nvimListChans() uint32

//go:wasmimport host nvim_list_runtime_paths
func nvimListRuntimePaths() uint32

//go:wasmimport host nvim_list_tabpages
func nvimListTabpages() uint32

//go:wasmimport host nvim_list_uis
func nvimListUis() uint32

//go:wasmimport host nvim_list_wins
func nvimListWins() uint32

//go:wasmimport host nvim_load_context
func nvimLoadContext(id uint32) uint32

//go:wasmimport host nvim_notify
func nvimNotify(id uint32) uint32

//go:wasmimport host nvim_open_tabpage
func nvimOpenTabpage(id uint32) uint32

//go:wasmimport host nvim_open_term
func nvimOpenTerm(id uint32) uint32

//go:wasmimport host nvim_open_win
func nvimOpenWin(id uint32) uint32

//go:wasmimport host nvim_out_write
func nvimOutWrite(id uint32)

//go:wasmimport host nvim_parse_cmd
func nvimParseCmd(id uint32) uint32

//go:wasmimport host nvim_parse_expression
func nvimParseExpression(id uint32) uint32

//go:wasmimport host nvim_paste
func nvimPaste(id uint32) uint32

//go:wasmimport host nvim_put
func nvimPut(id uint32)

//go:wasmimport host nvim_replace_termcodes
func nvimReplaceTermcodes(id uint32) uint32

//go:wasmimport host nvim_select_popupmenu_item
func nvimSelectPopupmenuItem(id uint32)

//go:wasmimport host nvim_set_current_buf
func nvimSetCurrentBuf(id uint32)

//go:wasmimport host nvim_set_current_dir
func nvimSetCurrentDir(id uint32)

//go:wasmimport host nvim_set_current_line
func nvimSetCurrentLine(id uint32)

//go:wasmimport host nvim_set_current_tabpage
func nvimSetCurrentTabpage(id uint32)

//go:wasmimport host nvim_set_current_win
func nvimSetCurrentWin(id uint32)

//go:wasmimport host nvim_set_decoration_provider
func nvimSetDecorationProvider(id uint32)

//go:wasmimport host nvim_set_hl
func nvimSetHl(id uint32)

//go:wasmimport host nvim_set_hl_ns
func nvimSetHlNs(id uint32)

//go:wasmimport host nvim_set_hl_ns_fast
func nvimSetHlNsFast(id uint32)

//go:wasmimport host nvim_set_keymap
func nvimSetKeymap(id uint32)

//go:wasmimport host nvim_set_option
func nvimSetOption(id uint32)

//go:wasmimport host nvim_set_option_value
func nvimSetOptionValue(id uint32)

//go:wasmimport host nvim_set_var
func nvimSetVar(id uint32)

//go:wasmimport host nvim_set_vvar
func nvimSetVvar(id uint32)

//go:wasmimport host nvim_strwidth
func nvimStrwidth(id uint32) uint32

//go:wasmimport host nvim_tabpage_del_var
func nvimTabpageDelVar(id uint32)

//go:wasmimport host nvim_tabpage_get_number
func nvimTabpageGetNumber(id uint32) uint32

//go:wasmimport host nvim_tabpage_get_var
func nvimTabpageGetVar(id uint32) uint32

//go:wasmimport host nvim_tabpage_get_win
func nvimTabpageGetWin(id uint32) uint32

//go:wasmimport host nvim_tabpage_is_valid
func nvimTabpageIsValid(id uint32) uint32

//go:wasmimport host nvim_tabpage_list_wins
func nvimTabpageListWins(id uint32) uint32

//go:wasmimport host nvim_tabpage_set_var
func nvimTabpageSetVar(id uint32)

//go:wasmimport host nvim_tabpage_set_win
func nvimTabpageSetWin(id uint32)

//go:wasmimport host nvim_ui_send
func nvimUISend(id uint32)

//go:wasmimport host nvim_win_call
func nvimWinCall(id uint32) uint32

//go:wasmimport host nvim_win_close
func nvimWinClose(id uint32)

//go:wasmimport host nvim_win_del_var
func nvimWinDelVar(id uint32)

//go:wasmimport host nvim_win_get_buf
func nvimWinGetBuf(id uint32) uint32

//go:wasmimport host nvim_win_get_config
func nvimWinGetConfig(id uint32) uint32

//go:wasmimport host nvim_win_get_cursor
func nvimWinGetCursor(id uint32) uint32

//go:wasmimport host nvim_win_get_height
func nvimWinGetHeight(id uint32) uint32

//go:wasmimport host nvim_win_get_number
func nvimWinGetNumber(id uint32) uint32

//go:wasmimport host nvim_win_get_option
func nvimWinGetOption(id uint32) uint32

//go:wasmimport host nvim_win_get_position
func nvimWinGetPosition(id uint32) uint32

//go:wasmimport host nvim_win_get_tabpage
func nvimWinGetTabpage(id uint32) uint32

//go:wasmimport host nvim_win_get_var
func nvimWinGetVar(id uint32) uint32

//go:wasmimport host nvim_win_get_width
func nvimWinGetWidth(id uint32) uint32

//go:wasmimport host nvim_win_hide
func nvimWinHide(id uint32)

//go:wasmimport host nvim_win_is_valid
func nvimWinIsValid(id uint32) uint32

//go:wasmimport host nvim_win_set_buf
func nvimWinSetBuf(id uint32)

//go:wasmimport host nvim_win_set_config
func nvimWinSetConfig(id uint32)

//go:wasmimport host nvim_win_set_cursor
func nvimWinSetCursor(id uint32)

//go:wasmimport host nvim_win_set_height
func nvimWinSetHeight(id uint32)

//go:wasmimport host nvim_win_set_hl_ns
func nvimWinSetHlNs(id uint32)

//go:wasmimport host nvim_win_set_option
func nvimWinSetOption(id uint32)

//go:wasmimport host nvim_win_set_var
func nvimWinSetVar(id uint32)

//go:wasmimport host nvim_win_set_width
func nvimWinSetWidth(id uint32)

//go:wasmimport host nvim_win_text_height
func nvimWinTextHeight(id uint32) uint32
