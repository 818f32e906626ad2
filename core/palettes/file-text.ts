import { decodeText } from '../files/decode.ts';
import { FileProblem } from './file-problem.ts';

/** The text of a file that the user chose. One that is too large is refused before any of it is read. */
export async function fileText(file: Blob, maxBytes: number): Promise<string> {
  if (file.size > maxBytes) throw new FileProblem('tooLarge', { value: maxBytes / 1_000_000 });
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return decodeText(bytes);
  } catch {
    throw new FileProblem('notText');
  }
}
