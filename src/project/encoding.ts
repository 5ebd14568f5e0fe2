// Bytes to text and back, so that what was not edited comes out as it went in.
import { isUtf8 } from 'node:buffer';

export type Encoding = 'utf8' | 'utf8-bom' | 'utf16le' | 'utf16be' | 'latin1';

export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const mark = bytes.toString('hex', 0, 3);
  if (mark.startsWith('fffe') || mark.startsWith('feff')) {
    if (bytes.length % 2 === 1) throw new Error('it is UTF-16 but ends in half a character');
    const encoding = mark.startsWith('fffe') ? 'utf16le' : 'utf16be';
    const littleEndian = encoding === 'utf16le' ? bytes : Buffer.from(bytes).swap16();
    return { text: littleEndian.toString('utf16le', 2), encoding };
  }
  // Latin-1 maps every byte to a character, so any single-byte code page survives the round trip.
  if (!isUtf8(bytes)) return { text: bytes.toString('latin1'), encoding: 'latin1' };
  return mark === 'efbbbf'
    ? { text: bytes.toString('utf8', 3), encoding: 'utf8-bom' }
    : { text: bytes.toString('utf8'), encoding: 'utf8' };
}

export function encode(text: string, encoding: Encoding): Buffer {
  switch (encoding) {
    case 'utf8':
      return Buffer.from(text);
    case 'utf8-bom':
      return Buffer.from(`\uFEFF${text}`);
    case 'utf16le':
      return Buffer.from(`\uFEFF${text}`, 'utf16le');
    case 'utf16be':
      return Buffer.from(`\uFEFF${text}`, 'utf16le').swap16();
    case 'latin1':
      if (/[\u0100-\uffff]/.test(text)) {
        throw new Error('the new text has a character that its encoding lacks; save it as UTF-8');
      }
      return Buffer.from(text, 'latin1');
  }
}
