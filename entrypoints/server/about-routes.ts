import { DOCS_POLICY, docsPage } from './docs-page.ts';
import { describeApi } from './openapi.ts';
import { type App, headersFor, send, sendJson } from './reply.ts';
import { toYaml } from './yaml.ts';

const SIGNPOST = {
  name: 'Plainhue',
  version: 'v1',
  description: 'Says what colour a code, a label or a title is.',
  endpoints: {
    colors: '/v1/?values=aaffcc,0d0d0f',
    colorsByPath: '/v1/aaffcc,0d0d0f',
    names: '/v1/names/:query',
    lists: '/v1/lists/',
    swatch: '/v1/swatch/?color=aaffcc&name=Neo%20Mint',
    docs: '/v1/docs/',
    health: '/health',
  },
  documentation: '/openapi.yaml',
};

export function addAboutRoutes(app: App, maxColors: number): void {
  const api = describeApi(maxColors);
  app.get('/', (call) => sendJson(call, SIGNPOST));
  app.get('/health', (call) => sendJson(call, { status: 'ok', timestamp: new Date().toISOString() }));
  app.get('/openapi.json', (call) => sendJson(call, api));
  app.get('/openapi.yaml', (call) => send(call, toYaml(api), headersFor('application/yaml; charset=utf-8')));
  app.get('/v1/docs', (call) =>
    send(call, docsPage(api), { ...headersFor('text/html; charset=utf-8'), 'content-security-policy': DOCS_POLICY }),
  );
}
