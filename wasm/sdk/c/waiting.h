// Timers, requests, programs and connections that do not block. Include wasm_nvim.h, not this.
//
// Each function that starts one returns at once, and its listener is called for each event. What an event
// holds lives until the listener returns. A wn_fail in a listener is the error of the call that started it.
#ifndef WASM_NVIM_WAITING_H
#define WASM_NVIM_WAITING_H

typedef struct {
  uint32_t number;
} wn_handle;

typedef enum {
  // A response's head has come, a program runs, or a connection is made. A timer has none.
  WN_START = 1,
  // A piece of a body, of a program's stdout, or from a peer.
  WN_DATA,
  WN_STDERR,
  // Unless wn_close comes first, the last event is one of these two. Free the listener's `data` there.
  WN_END,
  WN_ERROR,
  // There is room again, after a wn_write that gave true.
  WN_DRAIN,
} wn_event_type;

typedef struct {
  wn_event_type type;
  wn_handle handle;
  // The piece of WN_DATA or WN_STDERR, or the message of WN_ERROR.
  wn_str bytes;
  // A response's status at WN_START, or a program's exit code at WN_END.
  int64_t status;
  // At WN_START: {"status","headers","url"} for a request, and {"pid"} for a program.
  wn_json head;
  // At WN_ERROR: "denied", "invalid", "limit", "cancelled", "failed", or the system's, such as
  // "ECONNREFUSED".
  const char *code;
} wn_event;

typedef void (*wn_listener)(wn_event event, void *data);

typedef struct {
  const char *url, *method;
  // A JSON object of strings.
  wn_json headers;
  wn_str body;
} wn_http_request;

// Whether the input of a request or a program stays open for wn_write.
typedef enum { WN_WHOLE, WN_PIPED } wn_input;

// Its one event is WN_END, or WN_ERROR if its call is cancelled.
wn_handle wn_after(int64_t ms, wn_listener listener, void *data);
// Needs permissions.http.
wn_handle wn_fetch(wn_http_request request, wn_input input, wn_listener listener, void *data);
// Needs permissions.exec.
wn_handle wn_run(wn_program program, wn_input input, wn_listener listener, void *data);
// Opens a TCP connection. It needs permissions.net.connect.
wn_handle wn_connect(const char *host, int port, wn_listener listener, void *data);

// Gives true if the other side is far behind. Then wait for WN_DRAIN before writing more.
bool wn_write(wn_handle handle, wn_str bytes);
void wn_end_input(wn_handle handle);
// Cancels the operation, and kills a program. The listener is not called again.
void wn_close(wn_handle handle);
// Stops asking for events, so that the other side has to wait. Outside the listener, one more may come.
void wn_pause(wn_handle handle);
// The events that follow are part of the call that resumes.
void wn_resume(wn_handle handle);

// The result that a call has yet to give. Its function is exported with `later` for `gives`, and returns
// this.
typedef struct {
  uint32_t call;
} wn_reply;

wn_reply wn_later(void);
// Each does nothing if the call is over. The last two are for `later_bytes` and `later_lines`.
void wn_resolve(wn_reply reply, wn_json result);
void wn_resolve_bytes(wn_reply reply, wn_str result);
void wn_resolve_lines(wn_reply reply, wn_lines result);
__attribute__((format(printf, 2, 3))) void wn_reject(wn_reply reply, const char *format, ...);

#endif
