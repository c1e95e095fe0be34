// This folder runs inside QuickJS, in one realm with the glue, and is trusted no more than that is. The build
// wraps it in a function of these two names.
import { type Natives, SLOT } from "../contract";

declare const hostNatives: Natives;
declare const hostSlots: ArrayBuffer;

export const host = hostNatives;
export const floats = new Float64Array(hostSlots);
export const integers = new BigInt64Array(hostSlots);
/** The bytes of one load or store. */
export const window = new DataView(hostSlots, SLOT.values * 8, 8);
