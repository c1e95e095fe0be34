// Addresses as WAMR's wasi_socket_ext.h lays them out: a 32-bit kind, and then four bytes or eight 16-bit groups, and
// the port. All numbers are little-endian.
import { type Address, ipOf, partsOf } from "../../net/address";

export const ADDRESS_BYTES = 24;
const [IPV4, IPV6] = [0, 1];

/** Nothing, if its kind is unknown. */
export function readAddress(from: Buffer): Address | undefined {
  const kind = from.readUInt32LE(0);
  if (kind === IPV4) return { ip: ipOf([...from.subarray(4, 8)]), port: from.readUInt16LE(8) };
  if (kind !== IPV6) return undefined;
  const groups = Array.from({ length: 8 }, (_, index) => from.readUInt16LE(4 + index * 2));
  return { ip: ipOf(groups), port: from.readUInt16LE(20) };
}

export function writeAddress(to: Buffer, { ip, port }: Address): void {
  const parts = partsOf(ip);
  const width = parts.length / 4;
  to.fill(0, 0, ADDRESS_BYTES).writeUInt32LE(width === 1 ? IPV4 : IPV6, 0);
  for (const [index, part] of parts.entries()) to.writeUIntLE(part, 4 + index * width, width);
  to.writeUInt16LE(port, 4 + parts.length * width);
}
