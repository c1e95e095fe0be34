// One language server for all the tools: docs/linting.md.
import { setMaxListeners } from "node:events";
import {
  type CancellationToken,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { type FailureData, failureOf } from "../../faults/failure";
import type { Request } from "../../lane/method";
import { addWord } from "../dictionary";
import { textEdits } from "../diff";
import { File } from "../file";
import { format } from "../format";
import type { Caller } from "../pool";
import { workFor } from "../requests";
import { ADD_WORD, type Choice, codeActions, KINDS, wholeFileEdit } from "./actions";
import { Document } from "./document";
import { type Linter, type Listener, OpenBuffer } from "./linting";
import { connectionOver } from "./transport";
import { Watcher } from "./watcher";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  codeActionProvider: { codeActionKinds: KINDS, resolveProvider: true },
  executeCommandProvider: { commands: [ADD_WORD] },
};

/** The editor's side adds this to the notifications that carry text. */
const fileformatOf = (params: object) => (params as { fileformat?: string }).fileformat;

class Server implements Listener {
  readonly watcher = new Watcher<Linter>((linter) => linter.refresh());
  private readonly buffers = new Map<string, OpenBuffer>();
  private readonly reported = new Set<string>();

  constructor(
    readonly caller: Caller,
    private readonly connection: ReturnType<typeof connectionOver>,
  ) {
    connection.onInitialize(() => ({ capabilities: CAPABILITIES, serverInfo: { name: "wasm_nvim" } }));
    this.followBuffers();
    this.serveRequests();
    connection.listen();
  }

  readonly publish: Listener["publish"] = ({ uri, version }, diagnostics) =>
    void this.connection.sendDiagnostics({ uri, version, diagnostics });

  /** A tool that fails does so at each key, so each kind of failure is shown once. All go to the log. */
  readonly report = (failure: FailureData): void => {
    const { subject = "host", code, cause } = failure;
    const key = JSON.stringify([subject, code, code === "config" || code === "missing" ? cause : ""]);
    this.caller.log(subject, cause);
    if (!this.reported.has(key)) void this.connection.sendNotification("wasm_nvim/failure", failure);
    this.reported.add(key);
  };

  close(): void {
    for (const buffer of this.buffers.values()) buffer.close();
    this.connection.dispose();
  }

  private followBuffers(): void {
    const { connection, buffers } = this;
    connection.onDidOpenTextDocument((params) => {
      const { uri, version, text } = params.textDocument;
      const buffer = new OpenBuffer(Document.of(uri, version, text, fileformatOf(params)), this);
      buffers.get(uri)?.close();
      buffers.set(uri, buffer);
      void buffer.describe();
    });
    connection.onDidChangeTextDocument((params) => {
      const buffer = buffers.get(params.textDocument.uri);
      buffer?.change(
        buffer.document.after(params.textDocument.version, params.contentChanges, fileformatOf(params)),
      );
    });
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
      buffers.get(uri)?.close();
      buffers.delete(uri);
    });
    connection.onDidChangeConfiguration(() => {
      for (const buffer of buffers.values()) void buffer.describe();
    });
  }

  private serveRequests(): void {
    const { connection } = this;
    const formatted = (uri: string, token: CancellationToken, range?: [number, number]) =>
      this.serve(uri, token, (buffer, caller) => this.format(buffer, caller, range));
    connection.onDocumentFormatting(({ textDocument }, token) => formatted(textDocument.uri, token));
    connection.onDocumentRangeFormatting(({ textDocument, range: { start, end } }, token) => {
      const last = end.character === 0 && end.line > start.line ? end.line : end.line + 1;
      return formatted(textDocument.uri, token, [start.line + 1, last]);
    });
    connection.onCodeAction((params, token) =>
      this.serve(params.textDocument.uri, token, (buffer, caller) => codeActions(buffer, params, caller)),
    );
    connection.onCodeActionResolve((action, token) => {
      const choice = action.data as Choice | undefined;
      if (!choice) return action;
      return this.serve(choice.uri, token, async (buffer, caller) => ({
        ...action,
        edit: await wholeFileEdit(buffer, choice, caller),
      }));
    });
    connection.onExecuteCommand(({ arguments: [uri, name, word] = [] }, token) =>
      this.serve(uri, token, async ({ linters }) => {
        for (const { tool } of linters) if (tool.name === name) addWord(tool, word);
        for (const buffer of this.buffers.values())
          for (const linter of buffer.linters) if (linter.tool.name === name) linter.refresh();
        return null;
      }),
    );
  }

  /**
   * A client that gives up waiting, as vim.lsp.buf.format does after a second, does not end the tool's worker:
   * one that is still starting would never get warm.
   */
  private async serve<T>(
    uri: string,
    token: CancellationToken,
    work: (buffer: OpenBuffer, caller: Caller) => Promise<T>,
  ): Promise<T> {
    const buffer = this.buffers.get(uri);
    if (!buffer) throw new ResponseError(LSPErrorCodes.RequestFailed, `${uri} is not open`);
    const result = await work(buffer, this.caller).catch((error) => {
      const failure = failureOf(error);
      throw new ResponseError(LSPErrorCodes.RequestFailed, failure.cause, failure);
    });
    if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "cancelled");
    return result;
  }

  private async format(buffer: OpenBuffer, caller: Caller, range?: [number, number]) {
    const { document } = buffer;
    const params = await buffer.ask();
    const work = workFor(params, caller);
    const { text, skipped } = await format(work, File.at(params, work.files), document.text, {
      ...params,
      range,
    });
    if (skipped?.code === "missing" || skipped?.code === "skipped") this.report(skipped);
    // The protocol's edits have no version, and a client would put them into whatever text it has by then.
    return buffer.document === document ? document.editsOf(textEdits(document.text, text)) : [];
  }
}

/** The service's method. It lasts until the client says "exit", or the editor cancels it. */
export function languageServer(_: unknown, request: Request): Promise<void> {
  setMaxListeners(0, request.signal);
  return new Promise((resolve) => {
    const end = () => {
      server.close();
      resolve();
    };
    const server = new Server(request, connectionOver(request, end));
    request.signal.addEventListener("abort", end);
  });
}
