import { LIMITS } from './limits.ts';
import { Refusal } from './reply.ts';

function wrongType(field: string, wanted: string, value: unknown): Refusal {
  if (value === undefined) return new Refusal(400, `"${field}" is missing: it must be ${wanted}.`);
  const kind = Array.isArray(value) ? 'an array' : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
  return new Refusal(400, `"${field}" must be ${wanted}, not ${value === null ? 'null' : kind}.`);
}

export function requireText(value: unknown, field: string, longest: number): string {
  if (typeof value !== 'string') throw wrongType(field, 'a string', value);
  if (value.length > longest) {
    throw new Refusal(413, `"${field}" has ${value.length} characters; the limit is ${longest}.`);
  }
  return value;
}

export function requireTexts(value: unknown, field: string, longest: number): string[] {
  if (!Array.isArray(value)) throw wrongType(field, 'an array of strings', value);
  if (value.length > LIMITS.batch) {
    throw new Refusal(413, `"${field}" has ${value.length} entries; the limit is ${LIMITS.batch}.`);
  }
  return value.map((text, index) => requireText(text, `${field}[${index}]`, longest));
}

export function optionalShare(value: unknown, field: string): number | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value !== 'number') throw wrongType(field, 'a number from 0 to 1', value);
  if (value < 0 || value > 1) throw new Refusal(400, `"${field}" must be from 0 to 1, not ${value}.`);
  return value;
}
