// Turns bytes of an encoding that is known, or is one of two, into text.

export interface Codec {
  readonly encoding: string;
  decode(bytes: Uint8Array, last: boolean): string;
}

/** Bytes 0x80 to 0x9f. Node 20's TextDecoder reads them as Latin-1, which loses the euro sign and curly quotes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** One well-formed UTF-8 sequence (RFC 3629, section 4) or one stray byte, in text with a character for each byte. */
const SEQUENCE_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

export function join(first: Uint8Array, second: Uint8Array): Uint8Array {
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
export function utf8OrLegacy(marked: boolean): Codec {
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

export function codecFor(label: string): Codec {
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
