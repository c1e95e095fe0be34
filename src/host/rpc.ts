// A bundle of its own, so that the first worker need not wait for the `neovim` package to be parsed.
import { attach } from "neovim/lib/attach/attach";

/** Passes on the control messages that the editor sends to a host which it started as a job. */
export function listen(obey: (order: unknown, address: unknown) => void): void {
  // The default logger takes over `console` and loads winston.
  const quiet = () => logger;
  const logger = { level: "error", info: quiet, warn: quiet, error: quiet, debug: quiet } as never;
  const editor = attach({ reader: process.stdin, writer: process.stdout, options: { logger } });
  editor.on("notification", (method: string, args: unknown[]) => {
    if (method === "control") obey(args[0], args[1]);
  });
}
