package nvim

import "unsafe"

// The linker keeps only the imports that a module uses.

//go:wasmimport host get_id
func hostGetID() uint32

//go:wasmimport host set_value
func hostSetValue(id uint32, pointer unsafe.Pointer, size uint32)

//go:wasmimport host get_value_size
func hostGetValueSize(id uint32) uint32

//go:wasmimport host get_value_addr
func hostGetValueAddr(id uint32) uint32

//go:wasmimport host drop_value
func hostDropValue(id uint32)

//go:wasmimport host fail
func hostFail(id uint32)

//go:wasmimport host lua_exec
func hostLuaExec(id uint32)

//go:wasmimport host lua_eval
func hostLuaEval(id uint32) uint32

//go:wasmimport host call
func hostCall(id uint32) uint32

//go:wasmimport host callback
func hostCallback(id uint32) uint32

//go:wasmimport host drop_ref
func hostDropRef(id uint32)

//go:wasmimport host store_get
func hostStoreGet(key uint32) uint32

//go:wasmimport host store_set
func hostStoreSet(key, value uint32)

//go:wasmimport host http
func hostHTTP(id uint32) uint32

//go:wasmimport host exec
func hostExec(id uint32) uint32

//go:wasmimport host spawn
func hostSpawn(id uint32)

//go:wasmimport host yield
func hostYield() uint32

//go:wasmimport host set_extmarks
func hostSetExtmarks(id uint32) uint32

//go:wasmimport host handle_open
func hostHandleOpen(spec, input uint32) uint32

//go:wasmimport host handle_next
func hostHandleNext(handle, call uint32)

//go:wasmimport host handle_write
func hostHandleWrite(handle, id uint32) uint32

//go:wasmimport host handle_close
func hostHandleClose(handle uint32)

//go:wasmimport host defer
func hostDefer() uint32

//go:wasmimport host finish
func hostFinish(call, failed, id uint32)

// It must not allocate: the collector could then run another goroutine, inside the import that called it.
//
//go:wasmexport alloc
func alloc(size uint32) unsafe.Pointer { return unsafe.Pointer(unsafe.SliceData(incoming)) }

// All that the SDK hands to the host belongs to the garbage collector.
//
//go:wasmexport dealloc
func dealloc(pointer, size uint32) {}

//go:wasmexport wasm_nvim_callback
func callbackExport(id uint32) uint32 { return serve(answerCallback, id) }

//go:wasmexport wasm_nvim_event
func eventExport(handle, kind, id uint32) {
	serve(func(id uint32) (uint32, error) {
		hear(handle, kind, id)
		return 0, nil
	}, id)
}
