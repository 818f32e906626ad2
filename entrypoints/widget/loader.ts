// The file that a shop's `<script>` tag names. It has no imports or exports, so it works with or without `type="module"`.
declare const WIDGET_FILE: string;

// In a classic script from another origin, a relative `import()` has nothing to be relative to.
void import(
  /* @vite-ignore */ document.currentScript instanceof HTMLScriptElement
    ? new URL(WIDGET_FILE, document.currentScript.src).href
    : WIDGET_FILE
);
