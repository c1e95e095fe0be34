import type { HttpPolicy, HttpRequest, HttpResponse } from "../http/request";
import type { Waits } from "../waits/client";
import type { Handles } from "../waits/handles";
import type { EditorRequests } from "./editor";

export interface Editor extends EditorRequests {
  /** The guest's handles, whose events are calls from the editor. */
  handles(): Handles;
}

export interface Services {
  editor: Editor;
  /** Blocks until the answer is in; throws if there is none. */
  http(request: HttpRequest, policy: HttpPolicy): HttpResponse;
  /** None where no thread waits for this one. */
  waits?: Waits;
}
