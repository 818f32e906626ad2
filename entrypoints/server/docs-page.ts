import { createHash } from 'node:crypto';
import { escapeMarkup } from './markup.ts';
import type { OpenApi, Operation, Parameter } from './openapi.ts';

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; --line: #8886; --tint: #8882 }
body { max-width: 52rem; margin: 0 auto; padding: 1rem 1rem 4rem }
h2 { margin-top: 2.5rem }
h3 { margin: 0 }
nav ul { padding: 0; list-style: none }
nav li { display: flex; flex-wrap: wrap; column-gap: 1rem }
nav li a { width: 16rem }
section { margin: 1.25rem 0; padding: 1rem; border: 1px solid var(--line); border-radius: 8px }
code, pre, input, textarea { font: 0.9rem/1.5 ui-monospace, monospace }
h3 code { font-size: 1.1rem; font-weight: bold }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.25rem 1rem }
dd { margin: 0 }
label { display: block; margin: 0.5rem 0 }
input, textarea { display: block; box-sizing: border-box; width: 100%; padding: 0.3rem 0.5rem }
button { padding: 0.3rem 1.25rem; margin-right: 0.75rem; font: inherit }
pre { max-height: 22rem; overflow: auto; padding: 0.75rem; background: var(--tint); border-radius: 4px }
`;

const SCRIPT = `
addEventListener('submit', async (event) => {
  event.preventDefault();
  const form = event.target;
  const { body, ...fields } = Object.fromEntries(new FormData(form));
  let path = form.dataset.path;
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(fields)) {
    if (path.includes('{' + name + '}')) path = path.replace('{' + name + '}', encodeURIComponent(value));
    else if (value) query.set(name, value);
  }
  const status = form.querySelector('output');
  const shown = form.querySelector('pre');
  try {
    const post = body === undefined ? {} : { method: 'POST', body, headers: { 'content-type': 'application/json' } };
    const answer = await fetch(path + '?' + query, post);
    const isJson = answer.headers.get('content-type').includes('json');
    const text = isJson ? JSON.stringify(await answer.json(), null, 2) : await answer.text();
    status.textContent = answer.status + ' ' + answer.statusText;
    shown.textContent = text.length > 50000 ? text.slice(0, 50000) + '\\n…' : text;
    shown.hidden = false;
  } catch {
    status.textContent = 'The service did not answer.';
    shown.hidden = true;
  }
});
`;

const hashOf = (source: string): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;

export const DOCS_POLICY = `default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}; connect-src 'self'; img-src data:`;

interface Route extends Operation {
  method: string;
  path: string;
}

function terms(entries: [term: string, meaning: string | undefined][]): string {
  const rows = entries.map(([term, meaning = '']) => `<dt><code>${term}</code></dt><dd>${escapeMarkup(meaning)}</dd>`);
  return rows.length ? `<dl>${rows.join('')}</dl>` : '';
}

function input({ name, description, required, example = '' }: Parameter): string {
  const field = `<input name="${name}" value="${escapeMarkup(example)}"${required ? ' required' : ''}>`;
  return `<label><code>${name}</code>: ${escapeMarkup(description)}${field}</label>`;
}

function section(route: Route): string {
  const { operationId: id, method, path, parameters = [] } = route;
  const body = route.requestBody?.content['application/json'];
  const fields = Object.entries(body?.schema.properties ?? {});
  const refusals = Object.entries(route.responses).filter(([status]) => status !== '200');
  const example = body && escapeMarkup(JSON.stringify(body.example));
  return `<section id="${id}"><h3><code>${method} ${path}</code></h3>
<p><strong>${escapeMarkup(route.summary)}.</strong> ${escapeMarkup(route.description)}</p>
${terms(fields.map(([name, { description }]) => [name, description]))}
<form data-path="${path}">${parameters.map(input).join('')}
${body ? `<label>Body<textarea name="body" rows="2" spellcheck="false">${example}</textarea></label>` : ''}
<button aria-label="Send ${method} ${path}">Send</button><output></output><pre tabindex="0" hidden></pre></form>
${terms(refusals.map(([status, { description }]) => [status, description]))}</section>`;
}

/** One self-contained page, with a form to try each route. */
export function docsPage({ info, paths }: OpenApi): string {
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]): Route => ({ ...operation, path, method: method.toUpperCase() })),
  );
  const links = routes.map(
    ({ operationId, method, path, summary }) =>
      `<li><a href="#${operationId}"><code>${method} ${path}</code></a> ${escapeMarkup(summary)}</li>`,
  );
  const groups = [...new Set(routes.map(({ tags }) => tags[0]))].map((tag) => {
    const sections = routes.filter(({ tags }) => tags[0] === tag).map(section);
    return `<h2>${tag}</h2>${sections.join('\n')}`;
  });
  return `<!doctype html><html lang="en-GB"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
<title>${info.title}</title><style>${STYLE}</style></head>
<body><main><h1>${info.title}</h1><p>${escapeMarkup(info.description)}
The <a href="/openapi.yaml">OpenAPI file</a> defines each answer’s fields.</p>
<nav aria-label="Routes"><ul>${links.join('')}</ul></nav>
${groups.join('\n')}</main><script>${SCRIPT}</script></body></html>`;
}
