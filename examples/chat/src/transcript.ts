// The conversation as it stands in a buffer: each message is the text under a heading.
import { nvim } from "../sdk";

export const HEADINGS = { user: "## You", assistant: "## Assistant" };

export interface Message {
  role: keyof typeof HEADINGS;
  content: string;
}

/** Text above the first heading counts as the user's. */
export function messagesIn(buffer: nvim.Buffer): Message[] {
  let last: Message = { role: "user", content: "" };
  const messages = [last];
  for (const line of nvim.buf_get_lines(buffer, 0, -1, true)) {
    const role = (["user", "assistant"] as const).find((each) => HEADINGS[each] === line);
    if (!role) last.content += `${line}\n`;
    else {
      last = { role, content: "" };
      messages.push(last);
    }
  }
  return messages
    .map(({ role, content }) => ({ role, content: content.trim() }))
    .filter(({ content }) => content !== "");
}

/** The buffer then ends with a blank line. */
export function addMessage(buffer: nvim.Buffer, { role, content }: Message): void {
  const lines = [HEADINGS[role], "", ...content.split("\n"), ""];
  const endsBlank = nvim.buf_get_lines(buffer, -2, -1, true)[0] === "";
  const isEmpty = endsBlank && nvim.buf_line_count(buffer) === 1;
  nvim.buf_set_lines(buffer, isEmpty ? 0 : -1, -1, true, endsBlank ? lines : ["", ...lines]);
}

/** An answer that grows at the end of the current buffer. An extmark keeps its place while the user edits. */
export class Answer {
  private readonly buffer = nvim.get_current_buf();
  private readonly namespace = nvim.create_namespace("chat");
  private readonly mark: number;

  constructor() {
    addMessage(this.buffer, { role: "assistant", content: "" });
    const row = nvim.buf_line_count(this.buffer) - 2;
    this.mark = nvim.buf_set_extmark(this.buffer, this.namespace, row, 0, { virt_text: [["…", "Comment"]] });
    // The answer pushes a cursor that is below it along, so the window scrolls until the user moves away.
    nvim.win_set_cursor(0, [row + 2, 0]);
  }

  /** Gives false if the answer has no place any more, as after `:bdelete`. */
  write(text: string): boolean {
    const { buffer } = this;
    if (!nvim.buf_is_loaded(buffer)) return false;
    const [row, column] = nvim.buf_get_extmark_by_id(buffer, this.namespace, this.mark);
    if (row === undefined || row >= nvim.buf_line_count(buffer)) return false;
    nvim.buf_set_text(buffer, row, column, row, column, text.split("\n"));
    return true;
  }

  end(): void {
    if (nvim.buf_is_loaded(this.buffer)) nvim.buf_del_extmark(this.buffer, this.namespace, this.mark);
  }
}
