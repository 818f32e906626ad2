export * from './colour/public.ts';
export * from './family/public.ts';
export * from './image/public.ts';
export * from './names/public.ts';
export * from './text/public.ts';
