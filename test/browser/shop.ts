// Small shop pages, written inline where a test needs one thing.
export const [RED, GREEN, BLUE] = ['#c0302b', '#3f8a45', '#2f62b5'];

export const shop = (body: string, lang = 'en') =>
  `<!doctype html><html lang="${lang}"><title>Harbour Jacket</title><link rel="stylesheet" href="/fixtures/markup/base.css">
  <h1>Harbour Jacket</h1><p>£89.00</p><main>${body}</main><button id="buy">Add to basket</button>`;
export const picker = (options: string[]) => `<fieldset><legend>Colour</legend>${options.join('')}</fieldset>`;
export const dot = (background: string, name = '') =>
  `<button class="dot" ${name && `aria-label="${name}"`} style="background: ${background}"></button>`;
export const THREE_DOTS = picker([dot(RED, 'Marlow'), dot(GREEN, 'Tilbury'), dot(BLUE, 'Hexham')]);
