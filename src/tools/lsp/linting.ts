// Keeps one buffer's findings up to date. Each of its linters works on its own, and always on the latest text.
import type { Diagnostic } from "vscode-languageserver";
import { type FailureData, failureOf } from "../../faults/failure";
import { consult, type Step } from "../consult";
import { File } from "../file";
import type { Installed } from "../installed";
import { type Found, isWanted, lint } from "../lint";
import type { Caller } from "../pool";
import { ProjectFiles } from "../project/files";
import { type Params, workFor } from "../requests";
import type { Document } from "./document";
import type { Watcher } from "./watcher";

const TAGS = { unnecessary: 1, deprecated: 2 } as const;

/** What linting needs of the server. */
export interface Listener {
  caller: Caller;
  watcher: Watcher<Linter>;
  publish(document: Document, diagnostics: Diagnostic[]): void;
  report(failure: FailureData): void;
}

export function diagnosticOf(document: Document, source: string, found: Found): Diagnostic {
  const { message, code, severity, url, tags } = found;
  const codeDescription = url ? { href: url } : undefined;
  return {
    range: document.rangeOf(found),
    message,
    code,
    severity,
    source,
    codeDescription,
    tags: tags?.map((tag) => TAGS[tag]),
  };
}

/** One tool's work on one buffer. */
export class Linter {
  /** The last findings, with the text that they are about. Without a step the project keeps the file from it. */
  private last: { document: Document; step?: Step; findings: Found[] } | undefined;
  private isDue = false;
  /** Settles when the findings are those of the latest text. */
  running: Promise<void> | undefined;

  constructor(
    readonly tool: Installed,
    private readonly buffer: OpenBuffer,
    private readonly listener: Listener,
  ) {}

  get current(): { step?: Step; findings: Found[] } {
    return this.last?.document === this.buffer.document ? this.last : { findings: [] };
  }

  refresh(): void {
    this.isDue = true;
    this.running ??= this.catchUp().finally(() => {
      this.running = undefined;
    });
  }

  private get isOpen(): boolean {
    return this.buffer.linters.includes(this);
  }

  private async catchUp(): Promise<void> {
    while (this.isDue && this.isOpen) {
      this.isDue = false;
      this.last = await this.lint(this.buffer.document);
      if (!this.isDue && this.isOpen) this.buffer.publish();
    }
  }

  private async lint(document: Document): Promise<Linter["last"]> {
    const { caller, watcher, report } = this.listener;
    const params = this.buffer.params as Params;
    const work = workFor(params, caller);
    try {
      const step = await consult(work, this.tool, File.at(params, work.files), document.text, "lint").finally(
        () => watcher.set(this, this.isOpen ? work.files.seen : []),
      );
      if (isWanted(step)) return { document, step, findings: await lint(caller, step, document.text) };
    } catch (error) {
      const failure = failureOf(error, this.tool.name);
      // A text that is being typed is often broken.
      if (failure.code === "syntax") caller.log(this.tool.name, failure.cause);
      else if (failure.code !== "cancelled") report(failure);
    }
    return { document, findings: [] };
  }
}

export class OpenBuffer {
  /** Its file and its tools, once the editor has said. */
  params: Params | undefined;
  linters: Linter[] = [];
  /** Settles when the editor has answered the last question about that. */
  described: Promise<void> = Promise.resolve();
  private isOpen = true;

  constructor(
    public document: Document,
    private readonly listener: Listener,
  ) {}

  /** Asks the editor again which tools the buffer has, and lints with those. */
  describe(): Promise<void> {
    this.described = this.ask().then(
      (params) => {
        const file = File.at(params, new ProjectFiles());
        this.params = params;
        this.use(this.isOpen ? (params.tools ?? []).filter((tool) => file.match(tool.lints)) : []);
        if (this.isOpen && !this.linters[0]) this.publish();
      },
      (error) => this.listener.caller.log("host", failureOf(error).cause),
    );
    return this.described;
  }

  async ask(): Promise<Params> {
    return (await this.listener.caller.ask({ want: "buffer", uri: this.document.uri })).data as Params;
  }

  change(document: Document): void {
    this.document = document;
    for (const linter of this.linters) linter.refresh();
  }

  close(): void {
    this.isOpen = false;
    this.use([]);
  }

  publish(): void {
    const { document } = this;
    const diagnostics = this.linters.flatMap(({ tool, current }) =>
      current.findings.map((found) => diagnosticOf(document, tool.name, found)),
    );
    this.listener.publish(document, diagnostics);
  }

  private use(tools: Installed[]): void {
    for (const linter of this.linters) this.listener.watcher.set(linter, []);
    this.linters = tools.map((tool) => new Linter(tool, this, this.listener));
    this.change(this.document);
  }
}
