// The service: a thread with an event loop, which serves any number of the editor's requests at once.
//
// The editor starts a request with a frame of the kind `call`, may send it more `input`, and may cancel it with a
// `denial`. The service sends `piece`s of progress, may ask with `api` for an `answer`, and ends the request with
// `returned` or `faulted`. A frame's word is the request's number, or in an answer the question's. Its meta is JSON.
import { workerData } from "node:worker_threads";
import { messageOf } from "../faults/errors";
import { Failure, type FailureData, failureOf } from "../faults/failure";
import { type Frame, Kind } from "../lane/frames";
import { type Message, type Method, type Request, WithBytes } from "../lane/method";
import type { Endpoint } from "../lane/socket";
import { Channel } from "./channel";
import { METHODS } from "./methods";

const CANCELLED = new Failure({ code: "cancelled", cause: "cancelled" });

const parse = <T>({ meta }: Frame) => JSON.parse(meta.toString()) as T;

interface Served {
  request: Request;
  controller: AbortController;
  /** What came before the method had set `onInput`. */
  input: Buffer[];
}

class Service {
  private readonly served = new Map<number, Served>();
  private readonly methods = new Map<string, Method>();
  private lastTurn: Promise<unknown> = Promise.resolve();
  private readonly questions = new Map<number, (frame: Frame) => void>();
  private asked = 0;

  constructor(private readonly channel: Channel) {
    channel.listen((frame) => this.take(frame));
    // One request's mistake must not end the others, or a language server.
    process.on("unhandledRejection", (error) => this.log("host", messageOf(error)));
  }

  private readonly log = (name: string, text: string) => this.channel.send(Kind.output, 0, { name, text });

  private take(frame: Frame): void {
    const served = this.served.get(frame.word);
    if (frame.kind === Kind.call) void this.serve(frame);
    else if (frame.kind === Kind.answer) this.questions.get(frame.word)?.(frame);
    else if (frame.kind === Kind.denial) served?.controller.abort(CANCELLED);
    else if (frame.kind === Kind.input && served?.request.onInput) served.request.onInput(frame.payload);
    else if (frame.kind === Kind.input) served?.input.push(frame.payload);
  }

  private async load(name: string): Promise<Method> {
    const method = await METHODS[name]?.();
    if (!method) throw new Error(`the host has no method "${name}"; run :Wasm restart after an update`);
    this.methods.set(name, method);
    return method;
  }

  /** Methods begin in the order of their requests, or a tool's worker could be retired under a later format. */
  private inTurn(name: string): Promise<Method> {
    const turn = this.lastTurn.then(() => this.methods.get(name) ?? this.load(name));
    this.lastTurn = turn.catch(() => {});
    return turn;
  }

  private async serve(frame: Frame): Promise<void> {
    const id = frame.word;
    const controller = new AbortController();
    const request: Request = {
      bytes: frame.payload,
      signal: controller.signal,
      progress: (data, bytes) => this.channel.send(Kind.piece, id, data, bytes),
      ask: (data, bytes) => this.ask(id, controller.signal, { data, bytes }),
      log: this.log,
    };
    const input: Buffer[] = [];
    this.served.set(id, { request, controller, input });
    try {
      const { method: name, params } = parse<{ method: string; params: never }>(frame);
      const method = await this.inTurn(name);
      const running = method(params, request);
      for (const bytes of input.splice(0)) request.onInput?.(bytes);
      const result = await running;
      if (result instanceof WithBytes) this.channel.send(Kind.returned, id, result.data, result.bytes);
      else this.channel.send(Kind.returned, id, result);
    } catch (error) {
      this.channel.send(Kind.faulted, id, failureOf(error));
    } finally {
      this.served.delete(id);
    }
  }

  private ask(id: number, signal: AbortSignal, { data, bytes }: Message): Promise<Message> {
    const question = ++this.asked;
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const forget = () => {
        this.questions.delete(question);
        signal.removeEventListener("abort", abandon);
      };
      const abandon = () => {
        forget();
        reject(signal.reason);
      };
      signal.addEventListener("abort", abandon);
      this.questions.set(question, (frame) => {
        forget();
        const answer = parse<{ data?: unknown; failure?: FailureData }>(frame);
        if (answer.failure) reject(new Failure(answer.failure));
        else resolve({ data: answer.data, bytes: frame.payload });
      });
      this.channel.send(Kind.api, id, { question, data }, bytes);
    });
  }
}

void Channel.open(workerData as Endpoint).then((channel) => new Service(channel));
