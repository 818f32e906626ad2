import { colorsFrom, type Entry, isColorValue } from './entries.ts';
import { FileProblem } from './file-problem.ts';
import { channelPlaces, roleOf } from './headings.ts';
import { type JsonNode, parseJsonTree } from './json-tree.ts';
import { MAX_NAME_LENGTH, MAX_PALETTE_COLORS, type Palette } from './palette.ts';

const LIST_KEY = /^(?:colou?rs|palette|swatches)$/i;
/** A record has a few fields. Past this, "name" or "red" is just one more colour's name. */
const MAX_FIELDS = 40;

const isNumber = ({ kind, text }: JsonNode): boolean => kind === 'literal' && /\d/.test(text);
const isLeaf = ({ kind }: JsonNode): boolean => kind === 'string' || kind === 'literal';

/** `"#8a9a7b"`, `[138, 154, 123]` or `{"r": 138, "g": 154, "b": 123}`. */
function valueIn(node: JsonNode): Entry['value'] | undefined {
  const { kind, children, text } = node;
  if (isLeaf(node)) return kind === 'literal' && text === 'null' ? '' : text;
  if (kind === 'array')
    return children.length === 3 && children.every(isNumber) ? children.map((n) => n.text) : undefined;
  if (children.length > MAX_FIELDS) return undefined;
  const channels = channelPlaces(children.map(({ key }) => roleOf(key)))?.map((at) => children[at]?.text ?? '');
  return channels?.every((channel) => /^-?[\d.]{1,24}%?$/.test(channel) && channel.length !== 6) ? channels : undefined;
}

/** `{"name": "Sage", "hex": "#8a9a7b"}` and its like, or `["Sage", "#8a9a7b"]`. */
function recordIn(node: JsonNode): Entry | undefined {
  const { kind, children, line } = node;
  if (kind === 'array') {
    const [first, second] = children;
    const isPair =
      children.length === 2 && first?.kind === 'string' && !/^#/.test(first.text) && !isColorValue(first.text);
    const value = isPair && second ? valueIn(second) : undefined;
    return value === undefined ? undefined : { name: first?.text ?? '', value, line };
  }
  if (children.length > MAX_FIELDS) return undefined;
  const having = (role: string): JsonNode[] => children.filter(({ key }) => roleOf(key) === role);
  const loose = having('color').filter((field) => valueIn(field) !== undefined);
  const isValue = (field: JsonNode): boolean => !isLeaf(field) || isColorValue(field.text);
  const channels = valueIn(node);
  const field = having('hex')[0] ?? (channels ? undefined : (loose.find(isValue) ?? loose[0]));
  const title = having('name').find(isLeaf) ?? loose.find((other) => other !== field && !isValue(other));
  const value = field ? valueIn(field) : channels;
  const name = title?.kind === 'literal' && title.text === 'null' ? '' : (title?.text ?? '');
  if (value !== undefined) return { name, value, line: field?.line ?? line };
  if (title && !isColorValue(title.text) && !listIn(node)) throw new FileProblem('missingColor', { line });
  return undefined;
}

const listIn = (node: JsonNode): JsonNode | undefined =>
  node.children.find((child) => LIST_KEY.test(child.key) && !isLeaf(child));

/** Groups nest as they do in design tokens: `{"blue": {"500": …}}` is called "blue 500". */
function collect(node: JsonNode, path: string, entries: Entry[]): void {
  if (entries.length > MAX_PALETTE_COLORS) return;
  const list = listIn(node);
  const record = list || isLeaf(node) ? undefined : recordIn(node);
  const value = list || record ? undefined : valueIn(node);
  if (list) collect(list, path, entries);
  else if (record) entries.push({ ...record, name: record.name || path });
  else if (value !== undefined) entries.push({ name: path, value, line: node.line });
  else {
    for (const child of node.children.filter(({ key }) => !key.startsWith('$'))) {
      const name = `${path} ${child.key}`.trim();
      if (name.length > MAX_NAME_LENGTH)
        throw new FileProblem('longName', { line: child.line, value: MAX_NAME_LENGTH });
      collect(child, name, entries);
    }
  }
}

export function readJsonPalette(text: string): Palette {
  const root = parseJsonTree(text);
  if (root.children.some((child) => child.key === 'application' && child.text === 'plainhue')) {
    throw new FileProblem('isBackup');
  }
  const entries: Entry[] = [];
  collect(root, '', entries);
  const title = listIn(root) && root.children.find(({ key, kind }) => kind === 'string' && roleOf(key) === 'name');
  return { name: title?.text ?? '', colors: colorsFrom(entries) };
}
