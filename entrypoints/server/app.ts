import { Hono } from 'hono';
import { quote } from '../../core/colour/quote.ts';
import { addAboutRoutes } from './about-routes.ts';
import { addNamingRoutes, type NamingOptions } from './naming-routes.ts';
import { addNormalizingRoutes } from './normalizing-routes.ts';
import { type App, Refusal, sendRefusal } from './reply.ts';

const PREFLIGHT = {
  'access-control-allow-origin': '*',
  'access-control-allow-methods': 'GET, POST, OPTIONS',
  'access-control-max-age': '86400',
};

export function createApp(options: NamingOptions): App {
  const app: App = new Hono({ strict: false });
  addNormalizingRoutes(app);
  addAboutRoutes(app, options.maxColors);
  addNamingRoutes(app, options);

  app.options('*', ({ req }) => {
    const asked = req.header('access-control-request-headers') ?? 'Content-Type, X-Referrer';
    return new Response(null, { status: 204, headers: { ...PREFLIGHT, 'access-control-allow-headers': asked } });
  });
  app.notFound(({ req }) => {
    const method = ['GET', 'POST'].find((other) => app.router.match(other, req.path)[0].length > 0);
    if (!method) return sendRefusal(new Refusal(404, `There is no route ${quote(req.path)}. See /v1/docs/.`));
    return sendRefusal(new Refusal(405, `${quote(req.path)} takes ${method}, not ${req.method}.`), { allow: method });
  });
  app.onError((error) => {
    if (error instanceof Refusal) return sendRefusal(error);
    console.error(error);
    return sendRefusal(new Refusal(500, 'The service failed to answer this request.'));
  });
  return app;
}
