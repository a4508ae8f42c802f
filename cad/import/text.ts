export const latinText = (bytes: Uint8Array): string => new TextDecoder('windows-1252').decode(bytes);

/** The text, if the bytes are valid in an encoding that this runtime knows. */
export function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** By the byte-order mark or, without one, by which half of each pair is zero. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  bytes.subarray(0, 400).forEach((byte, i) => (zeros[i % 2] += byte ? 0 : 1));
  if (zeros[1] > 2 + 10 * zeros[0]) return 'utf-16le';
  return zeros[0] > 2 + 10 * zeros[1] ? 'utf-16be' : undefined;
}

/** UTF-16 or UTF-8 if the bytes are that; else the code page that `legacy` names, or Windows-1252. */
export function decodeText(bytes: Uint8Array, legacy?: () => string | undefined): string {
  const wide = wideEncoding(bytes);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const text =
    wide || marked
      ? new TextDecoder(wide).decode(bytes)
      : (decodeAs('utf-8', bytes) ?? decodeAs(legacy?.() ?? 'windows-1252', bytes) ?? latinText(bytes));
  return text.replace(/^\uFEFF+/, '');
}
