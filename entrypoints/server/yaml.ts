const isBlock = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && Object.keys(value).length > 0;

/** Block-style YAML for JSON data. Every string is quoted as in JSON, which YAML reads the same way. */
export function toYaml(data: object, indent = ''): string {
  let yaml = '';
  for (const [key, value] of Object.entries(data)) {
    if (value === undefined) continue;
    const label = Array.isArray(data) ? '-' : `${/^[a-z]\w{3,}$/i.test(key) ? key : JSON.stringify(key)}:`;
    yaml += indent + label + (isBlock(value) ? `\n${toYaml(value, `${indent}  `)}` : ` ${JSON.stringify(value)}\n`);
  }
  return yaml;
}
