/** Turns a file's bytes into text, a chunk at a time. */
export interface Decoder {
  /** The encoding's WHATWG name. It can change from `utf-8` to `windows-1252` at the first byte that tells them apart. */
  readonly encoding: string;
  /** Whether the bytes began with a byte-order mark. The mark is never part of the text. */
  readonly marked: boolean;
  write(bytes: Uint8Array): string;
  end(): string;
}

interface Codec {
  readonly encoding: string;
  decode(bytes: Uint8Array, last: boolean): string;
}

/** Enough to see a mark, or the zero bytes of UTF-16 without one. */
const SNIFFED_BYTES = 512;

const MARKS: [encoding: string, bytes: number[]][] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const NOT_TEXT: [what: string, bytes: number[]][] = [
  ['a spreadsheet or a zip archive. Save it as CSV first', [0x50, 0x4b, 3, 4]],
  ['an Excel workbook. Save it as CSV first', [0xd0, 0xcf, 0x11, 0xe0]],
  ['compressed with gzip. Unpack it first', [0x1f, 0x8b]],
  ['a picture', [0x89, 0x50, 0x4e, 0x47]],
  ['a picture', [0xff, 0xd8, 0xff]],
];

/** Bytes 0x80 to 0x9f. Node 20's TextDecoder reads them as Latin-1, which loses the euro sign and curly quotes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** One well-formed UTF-8 sequence (RFC 3629, section 4) or one stray byte, in text with a character for each byte. */
const SEQUENCE_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

const startsWith = (bytes: Uint8Array, start: number[]): boolean => start.every((byte, at) => bytes[at] === byte);

function join(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (!first.length) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

function asLatin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 8192));
  }
  return text;
}

function asWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** Where a UTF-8 sequence that the next chunk may finish begins. */
function unfinishedFrom(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte >= 0xc0) return bytes.length - back;
    if (byte < 0x80) break;
  }
  return bytes.length;
}

/**
 * UTF-8 or Windows-1252, by a running vote: a file can be plain ASCII for megabytes before it shows which, `ß“` in
 * Windows-1252 happens to be valid UTF-8, and a UTF-8 file can have a few legacy bytes pasted into it.
 */
function utf8OrLegacy(marked: boolean): Codec {
  const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let held = new Uint8Array(0);
  let sequences = marked ? Number.POSITIVE_INFINITY : 0;
  let strays = 0;

  function tryUtf8(bytes: Uint8Array): string | undefined {
    try {
      const text = utf8.decode(bytes);
      sequences += (bytes.length - text.length) / 2;
      return text;
    } catch {
      return undefined;
    }
  }

  function decodeMixed(bytes: Uint8Array): string {
    const latin1 = asLatin1(bytes);
    for (const [match] of latin1.matchAll(SEQUENCE_OR_STRAY)) match.length > 1 ? sequences++ : strays++;
    if (strays >= sequences) return asWindows1252(latin1);
    return latin1.replace(SEQUENCE_OR_STRAY, (match, at: number) =>
      match.length > 1 ? utf8.decode(bytes.subarray(at, at + match.length)) : asWindows1252(match),
    );
  }

  const isLegacy = (): boolean => strays > 0 && strays >= sequences;
  return {
    get encoding(): string {
      return isLegacy() ? 'windows-1252' : 'utf-8';
    },
    decode(chunk, last): string {
      const bytes = join(held, chunk);
      const whole = bytes.subarray(0, last ? bytes.length : unfinishedFrom(bytes));
      held = Uint8Array.from(bytes.subarray(whole.length));
      return (isLegacy() ? undefined : tryUtf8(whole)) ?? decodeMixed(whole);
    },
  };
}

function codecFor(label: string): Codec {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(label, { fatal: true, ignoreBOM: true });
  } catch {
    throw new RangeError(`Can't read the encoding "${label}". Use one such as utf-8, utf-16le or windows-1250.`);
  }
  const { encoding } = decoder;
  if (encoding === 'windows-1252') return { encoding, decode: (bytes) => asWindows1252(asLatin1(bytes)) };
  return {
    encoding,
    decode(bytes, last): string {
      try {
        return decoder.decode(bytes, { stream: !last });
      } catch {
        throw new RangeError(`The file is not valid ${encoding}: it is damaged, cut short or in another encoding.`);
      }
    },
  };
}

/** Without a mark, UTF-16 shows itself by the zero half of each Latin letter, digit and separator. */
function sniffUtf16(head: Uint8Array): string | undefined {
  let even = 0;
  let odd = 0;
  for (const [at, byte] of head.entries()) if (byte === 0) at % 2 ? odd++ : even++;
  if (even + odd < head.length / 16 || even + odd === 0) return undefined;
  if (odd > 4 * even) return 'utf-16le';
  if (even > 4 * odd) return 'utf-16be';
  throw new RangeError('The file is not text, or is in an encoding other than UTF-8, UTF-16 and Windows-1252.');
}

/**
 * Detects UTF-8, UTF-16 (with or without a byte-order mark) and Windows-1252. A mark outranks `label`, which outranks
 * detection. Throws a RangeError that names the cause for bytes that are not text.
 */
export function createDecoder(label?: string): Decoder {
  const stated = label === undefined ? undefined : codecFor(label);
  let codec: Codec | undefined;
  let head = new Uint8Array(0);
  let marked = false;

  function decode(chunk: Uint8Array, last: boolean): string {
    if (codec) return codec.decode(chunk, last);
    const bytes = join(head, chunk);
    if (bytes.length < SNIFFED_BYTES && !last) {
      head = Uint8Array.from(bytes);
      return '';
    }
    const other = NOT_TEXT.find(([, start]) => startsWith(bytes, start));
    if (other) throw new RangeError(`The file is not text: it is ${other[0]}.`);
    const mark = MARKS.find(([, start]) => startsWith(bytes, start));
    marked = mark !== undefined;
    if (stated && !mark) codec = stated;
    else {
      const encoding = mark?.[0] ?? sniffUtf16(bytes.subarray(0, SNIFFED_BYTES)) ?? 'utf-8';
      codec = encoding === 'utf-8' ? utf8OrLegacy(marked) : codecFor(encoding);
    }
    return codec.decode(bytes.subarray(mark?.[1].length ?? 0), last);
  }

  return {
    get encoding(): string {
      return codec?.encoding ?? 'utf-8';
    },
    get marked(): boolean {
      return marked;
    },
    write: (bytes) => decode(bytes, false),
    end: () => decode(new Uint8Array(0), true),
  };
}

/** A whole file's text. See `createDecoder`. */
export function decodeText(bytes: Uint8Array, label?: string): string {
  const decoder = createDecoder(label);
  return decoder.write(bytes) + decoder.end();
}
