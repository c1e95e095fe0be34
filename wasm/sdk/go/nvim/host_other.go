//go:build !wasm

package nvim

import "unsafe"

// These let a plugin's package compile for `go test`, `go vet` and the language server.

const outside = "wasm_nvim: only a module that runs in Neovim can reach the editor"

func hostGetID() uint32                           { panic(outside) }
func hostSetValue(uint32, unsafe.Pointer, uint32) { panic(outside) }
func hostGetValueSize(uint32) uint32              { panic(outside) }
func hostGetValueAddr(uint32) uint32              { panic(outside) }
func hostDropValue(uint32)                        { panic(outside) }
func hostFail(uint32)                             { panic(outside) }
func hostLuaExec(uint32)                          { panic(outside) }
func hostLuaEval(uint32) uint32                   { panic(outside) }
func hostCall(uint32) uint32                      { panic(outside) }
func hostCallback(uint32) uint32                  { panic(outside) }
func hostDropRef(uint32)                          { panic(outside) }
func hostStoreGet(uint32) uint32                  { panic(outside) }
func hostStoreSet(uint32, uint32)                 { panic(outside) }
func hostHTTP(uint32) uint32                      { panic(outside) }
func hostExec(uint32) uint32                      { panic(outside) }
func hostSpawn(uint32)                            { panic(outside) }
func hostYield() uint32                           { return 0 }
func hostSetExtmarks(uint32) uint32               { panic(outside) }
func hostHandleOpen(uint32, uint32) uint32        { panic(outside) }
func hostHandleNext(uint32, uint32)               { panic(outside) }
func hostHandleWrite(uint32, uint32) uint32       { panic(outside) }
func hostHandleClose(uint32)                      { panic(outside) }
func hostDefer() uint32                           { panic(outside) }
func hostFinish(uint32, uint32, uint32)           { panic(outside) }
