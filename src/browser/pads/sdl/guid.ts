/** What a row's GUID says about its gamepad. */
export interface Guid {
  /** In today's form, and without the checksum. */
  readonly text: string;
  /** The checksum of the gamepad's name, or 0. */
  readonly crc: number;
  /** Vendor and product, as in `054c-09cc`. */
  readonly usbIds?: string;
  /** In place of the ids: a part of the gamepad's name, in lower case. */
  readonly name?: string;
  /** Why a row with this GUID is of no use in a browser. */
  readonly obstacle?: string;
}

const OWN_DRIVER = "it is for a driver of SDL's own, which numbers the controls in its own way";
const NO_IDS = 'its GUID has no vendor and product';

/** A GUID is eight words of 16 bits: bus, checksum, vendor, 0, product, 0, version and driver. Takes lower case. */
export function parseGuid(written: string, platform: string | undefined): Guid | undefined {
  if (written === 'default') return { text: written, crc: 0, name: '', obstacle: NO_IDS };
  if (written === 'xinput' || written === 'hidapi')
    return { text: written, crc: 0, name: written, obstacle: OWN_DRIVER };
  if (!/^[\da-f]{32}$/.test(written)) return undefined;

  const guid = modernise(written, platform);
  // Each word has its low byte first.
  const word = (i: number): string => guid.slice(4 * i + 2, 4 * i + 4) + guid.slice(4 * i, 4 * i + 2);
  const text = `${guid.slice(0, 4)}0000${guid.slice(8)}`;
  const crc = parseInt(word(1), 16);
  if (word(3) !== '0000' || word(5) !== '0000') return { text, crc, name: nameIn(guid), obstacle: NO_IDS };
  const hasDriver = !word(7).endsWith('00');
  return { text, crc, usbIds: `${word(2)}-${word(4)}`, obstacle: hasDriver ? OWN_DRIVER : undefined };
}

/** Older versions of SDL wrote the ids first: with "PIDVID" at the end on Windows, and with zeros on macOS. */
function modernise(guid: string, platform: string | undefined): string {
  const onUsb = (product: string): string => `03000000${guid.slice(0, 4)}0000${product}000000000000`;
  if (guid.endsWith('504944564944')) return onUsb(guid.slice(4, 8));
  return platform === 'macos' && /^(.{4}0{12}){2}$/.test(guid) ? onUsb(guid.slice(16, 20)) : guid;
}

function nameIn(guid: string): string {
  const bytes = guid.slice(8).match(/../g) ?? [];
  const [name] = String.fromCharCode(...bytes.map((byte) => parseInt(byte, 16))).split('\0');
  return name.toLowerCase();
}
