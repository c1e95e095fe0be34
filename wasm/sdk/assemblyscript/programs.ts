import * as host from "./host";
import { Reader } from "./reader";
import { outcome, Result, sendJson } from "./wire";
import { Writer } from "./writer";

export class Command {
  /** The program and its arguments. No shell reads them. */
  cmd: string[] = [];
  stdin: string | null = null;
  cwd: string | null = null;

  __writeFields(writer: Writer): void {
    writer.member("cmd", this.cmd);
    writer.member("stdin", this.stdin);
    writer.member("cwd", this.cwd);
  }
}

export class Output {
  code: i32 = 0;
  stdout: string = "";
  stderr: string = "";

  __readField(reader: Reader, key: string): bool {
    if (key === "code") this.code = reader.value<i32>();
    else if (key === "stdout") this.stdout = reader.value<string>();
    else if (key === "stderr") this.stderr = reader.value<string>();
    else return false;
    return true;
  }
}

/** Runs a program that `permissions.exec` lists, and waits for it. Any exit code counts as success. */
export function exec(command: Command): Result<Output> {
  return outcome<Output>(host.exec(sendJson<Command>(command)));
}
