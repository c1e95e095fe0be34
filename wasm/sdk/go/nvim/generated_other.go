// Code generated from the API of Neovim 0.12 by wasm_nvim's scripts/api/generate.mjs. DO NOT EDIT.

//go:build !wasm

package nvim

func nvimBufAddHighlight(id uint32) uint32 { panic(outside) }

func nvimBufAttach(id uint32) uint32 { panic(outside) }

func nvimBufCall(id uint32) uint32 { panic(outside) }

func nvimBufClearHighlight(id uint32) { panic(outside) }

func nvimBufClearNamespace(id uint32) { panic(outside) }

func nvimBufCreateUserCommand(id uint32) { panic(outside) }

func nvimBufDelExtmark(id uint32) uint32 { panic(outside) }

func nvimBufDelKeymap(id uint32) { panic(outside) }

func nvimBufDelMark(id uint32) uint32 { panic(outside) }

func nvimBufDelUserCommand(id uint32) { panic(outside) }

func nvimBufDelVar(id uint32) { panic(outside) }

func nvimBufDelete(id uint32) { panic(outside) }

func nvimBufGetChangedtick(id uint32) uint32 { panic(outside) }

func nvimBufGetCommands(id uint32) uint32 { panic(outside) }

func nvimBufGetExtmarkByID(id uint32) uint32 { panic(outside) }

func nvimBufGetExtmarks(id uint32) uint32 { panic(outside) }

func nvimBufGetKeymap(id uint32) uint32 { panic(outside) }

func nvimBufGetLines(id uint32) uint32 { panic(outside) }

func nvimBufGetMark(id uint32) uint32 { panic(outside) }

func nvimBufGetName(id uint32) uint32 { panic(outside) }

func nvimBufGetNumber(id uint32) uint32 { panic(outside) }

func nvimBufGetOffset(id uint32) uint32 { panic(outside) }

func nvimBufGetOption(id uint32) uint32 { panic(outside) }

func nvimBufGetText(id uint32) uint32 { panic(outside) }

func nvimBufGetVar(id uint32) uint32 { panic(outside) }

func nvimBufIsLoaded(id uint32) uint32 { panic(outside) }

func nvimBufIsValid(id uint32) uint32 { panic(outside) }

func nvimBufLineCount(id uint32) uint32 { panic(outside) }

func nvimBufSetExtmark(id uint32) uint32 { panic(outside) }

func nvimBufSetKeymap(id uint32) { panic(outside) }

func nvimBufSetLines(id uint32) { panic(outside) }

func nvimBufSetMark(id uint32) uint32 { panic(outside) }

func nvimBufSetName(id uint32) { panic(outside) }

func nvimBufSetOption(id uint32) { panic(outside) }

func nvimBufSetText(id uint32) { panic(outside) }

func nvimBufSetVar(id uint32) { panic(outside) }

func nvimBufSetVirtualText(id uint32) uint32 { panic(outside) }

func nvimCallDictFunction(id uint32) uint32 { panic(outside) }

func nvimCallFunction(id uint32) uint32 { panic(outside) }

func nvimChanSend(id uint32) { panic(outside) }

func nvimClearAutocmds(id uint32) { panic(outside) }

func nvimCmd(id uint32) uint32 { panic(outside) }

func nvimCommand(id uint32) { panic(outside) }

func nvimCommandOutput(id uint32) uint32 { panic(outside) }

func nvimCreateAugroup(id uint32) uint32 { panic(outside) }

func nvimCreateAutocmd(id uint32) uint32 { panic(outside) }

func nvimCreateBuf(id uint32) uint32 { panic(outside) }

func nvimCreateNamespace(id uint32) uint32 { panic(outside) }

func nvimCreateUserCommand(id uint32) { panic(outside) }

func nvimDelAugroupByID(id uint32) { panic(outside) }

func nvimDelAugroupByName(id uint32) { panic(outside) }

func nvimDelAutocmd(id uint32) { panic(outside) }

func nvimDelCurrentLine() { panic(outside) }

func nvimDelKeymap(id uint32) { panic(outside) }

func nvimDelMark(id uint32) uint32 { panic(outside) }

func nvimDelUserCommand(id uint32) { panic(outside) }

func nvimDelVar(id uint32) { panic(outside) }

func nvimEcho(id uint32) uint32 { panic(outside) }

func nvimErrWrite(id uint32) { panic(outside) }

func nvimErrWriteln(id uint32) { panic(outside) }

func nvimEval(id uint32) uint32 { panic(outside) }

func nvimEvalStatusline(id uint32) uint32 { panic(outside) }

func nvimExec(id uint32) uint32 { panic(outside) }

func nvimExec2(id uint32) uint32 { panic(outside) }

func nvimExecAutocmds(id uint32) { panic(outside) }

func nvimFeedkeys(id uint32) { panic(outside) }

func nvimGetAllOptionsInfo() uint32 { panic(outside) }

func nvimGetAutocmds(id uint32) uint32 { panic(outside) }

func nvimGetChanInfo(id uint32) uint32 { panic(outside) }

func nvimGetColorByName(id uint32) uint32 { panic(outside) }

func nvimGetColorMap() uint32 { panic(outside) }

func nvimGetCommands(id uint32) uint32 { panic(outside) }

func nvimGetContext(id uint32) uint32 { panic(outside) }

func nvimGetCurrentBuf() uint32 { panic(outside) }

func nvimGetCurrentLine() uint32 { panic(outside) }

func nvimGetCurrentTabpage() uint32 { panic(outside) }

func nvimGetCurrentWin() uint32 { panic(outside) }

func nvimGetHl(id uint32) uint32 { panic(outside) }

func nvimGetHlByID(id uint32) uint32 { panic(outside) }

func nvimGetHlByName(id uint32) uint32 { panic(outside) }

func nvimGetHlIDByName(id uint32) uint32 { panic(outside) }

func nvimGetHlNs(id uint32) uint32 { panic(outside) }

func nvimGetKeymap(id uint32) uint32 { panic(outside) }

func nvimGetMark(id uint32) uint32 { panic(outside) }

func nvimGetMode() uint32 { panic(outside) }

func nvimGetNamespaces() uint32 { panic(outside) }

func nvimGetOption(id uint32) uint32 { panic(outside) }

func nvimGetOptionInfo(id uint32) uint32 { panic(outside) }

func nvimGetOptionInfo2(id uint32) uint32 { panic(outside) }

func nvimGetOptionValue(id uint32) uint32 { panic(outside) }

func nvimGetProc(id uint32) uint32 { panic(outside) }

func nvimGetProcChildren(id uint32) uint32 { panic(outside) }

func nvimGetRuntimeFile(id uint32) uint32 { panic(outside) }

func nvimGetVar(id uint32) uint32 { panic(outside) }

func nvimGetVvar(id uint32) uint32 { panic(outside) }

func nvimInput(id uint32) uint32 { panic(outside) }

func nvimInputMouse(id uint32) { panic(outside) }

func nvimListBufs() uint32 { panic(outside) }

func nvimListChans() uint32 { panic(outside) }

func nvimListRuntimePaths() uint32 { panic(outside) }

func nvimListTabpages() uint32 { panic(outside) }

func nvimListUis() uint32 { panic(outside) }

func nvimListWins() uint32 { panic(outside) }

func nvimLoadContext(id uint32) uint32 { panic(outside) }

func nvimNotify(id uint32) uint32 { panic(outside) }

func nvimOpenTabpage(id uint32) uint32 { panic(outside) }

func nvimOpenTerm(id uint32) uint32 { panic(outside) }

func nvimOpenWin(id uint32) uint32 { panic(outside) }

func nvimOutWrite(id uint32) { panic(outside) }

func nvimParseCmd(id uint32) uint32 { panic(outside) }

func nvimParseExpression(id uint32) uint32 { panic(outside) }

func nvimPaste(id uint32) uint32 { panic(outside) }

func nvimPut(id uint32) { panic(outside) }

func nvimReplaceTermcodes(id uint32) uint32 { panic(outside) }

func nvimSelectPopupmenuItem(id uint32) { panic(outside) }

func nvimSetCurrentBuf(id uint32) { panic(outside) }

func nvimSetCurrentDir(id uint32) { panic(outside) }

func nvimSetCurrentLine(id uint32) { panic(outside) }

func nvimSetCurrentTabpage(id uint32) { panic(outside) }

func nvimSetCurrentWin(id uint32) { panic(outside) }

func nvimSetDecorationProvider(id uint32) { panic(outside) }

func nvimSetHl(id uint32) { panic(outside) }

func nvimSetHlNs(id uint32) { panic(outside) }

func nvimSetHlNsFast(id uint32) { panic(outside) }

func nvimSetKeymap(id uint32) { panic(outside) }

func nvimSetOption(id uint32) { panic(outside) }

func nvimSetOptionValue(id uint32) { panic(outside) }

func nvimSetVar(id uint32) { panic(outside) }

func nvimSetVvar(id uint32) { panic(outside) }

func nvimStrwidth(id uint32) uint32 { panic(outside) }

func nvimTabpageDelVar(id uint32) { panic(outside) }

func nvimTabpageGetNumber(id uint32) uint32 { panic(outside) }

func nvimTabpageGetVar(id uint32) uint32 { panic(outside) }

func nvimTabpageGetWin(id uint32) uint32 { panic(outside) }

func nvimTabpageIsValid(id uint32) uint32 { panic(outside) }

func nvimTabpageListWins(id uint32) uint32 { panic(outside) }

func nvimTabpageSetVar(id uint32) { panic(outside) }

func nvimTabpageSetWin(id uint32) { panic(outside) }

func nvimUISend(id uint32) { panic(outside) }

func nvimWinCall(id uint32) uint32 { panic(outside) }

func nvimWinClose(id uint32) { panic(outside) }

func nvimWinDelVar(id uint32) { panic(outside) }

func nvimWinGetBuf(id uint32) uint32 { panic(outside) }

func nvimWinGetConfig(id uint32) uint32 { panic(outside) }

func nvimWinGetCursor(id uint32) uint32 { panic(outside) }

func nvimWinGetHeight(id uint32) uint32 { panic(outside) }

func nvimWinGetNumber(id uint32) uint32 { panic(outside) }

func nvimWinGetOption(id uint32) uint32 { panic(outside) }

func nvimWinGetPosition(id uint32) uint32 { panic(outside) }

func nvimWinGetTabpage(id uint32) uint32 { panic(outside) }

func nvimWinGetVar(id uint32) uint32 { panic(outside) }

func nvimWinGetWidth(id uint32) uint32 { panic(outside) }

func nvimWinHide(id uint32) { panic(outside) }

func nvimWinIsValid(id uint32) uint32 { panic(outside) }

func nvimWinSetBuf(id uint32) { panic(outside) }

func nvimWinSetConfig(id uint32) { panic(outside) }

func nvimWinSetCursor(id uint32) { panic(outside) }

func nvimWinSetHeight(id uint32) { panic(outside) }

func nvimWinSetHlNs(id uint32) { panic(outside) }

func nvimWinSetOption(id uint32) { panic(outside) }

func nvimWinSetVar(id uint32) { panic(outside) }

func nvimWinSetWidth(id uint32) { panic(outside) }

func nvimWinTextHeight(id uint32) uint32 { panic(outside) }
