// The way into src/component/, which is loaded only for a file that is a component.
import type { Abi } from "../abi/abi";
import type * as Bundle from "../component";
import type { CoreModule } from "../component/link/graph";
import { loadBundle } from "../config/bundles";
import * as errors from "../faults/errors";

export type Component = Bundle.Component;

export const isComponent = (bytes: Buffer) => /^0061736d....0100$/.test(bytes.toString("hex", 0, 8));

export function readComponent(
  path: string,
  bytes: Buffer,
  readCore: (bytes: Buffer) => CoreModule,
): Component {
  // The error of a core module has the path already.
  let isInCore = false;
  try {
    return loadBundle<typeof Bundle>("component").readComponent(bytes, (core) => {
      isInCore = true;
      const module = readCore(core);
      isInCore = false;
      return module;
    });
  } catch (error) {
    throw isInCore ? error : new Error(`${path} ${errors.messageOf(error)}`);
  }
}

export function componentAbi(component: Component): Abi {
  return {
    id: "component",
    describe: () => component.describe(),
    speaks: () => true,
    open: (context) => component.open(context, errors),
  };
}
