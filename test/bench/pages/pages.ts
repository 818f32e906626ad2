// The pages that the benchmark makes for itself.

const STYLE = `<style>
  body { margin: 20px; font: 16px/1.5 sans-serif }
  .cards { display: grid; grid-template-columns: repeat(6, 1fr) }
  input { position: absolute; opacity: 0 }
  .cards article { height: 110px }
  .dot { display: inline-block; width: 24px; height: 24px; margin: 2px; border: 1px solid #ccc; border-radius: 50% }
</style>`;

const page = (title: string, body: string) =>
  `<!doctype html><html lang="en"><title>${title}</title>${STYLE}<h1>${title}</h1><main>${body}</main>`;

/** Every swatch has a colour of its own, so that no cache can answer for another. */
const color = (n: number) => `#${((n * 0x9e3779) % 0x1000000).toString(16).padStart(6, '0')}`;

const dots = (first: number, count: number) =>
  Array.from(
    { length: count },
    (_, i) => `<button class="dot" aria-label="Shade ${first + i}" style="background: ${color(first + i)}"></button>`,
  ).join('');

const radios = (first: number, count: number) =>
  Array.from(
    { length: count },
    (_, i) =>
      `<input type="radio" name="c${first}" id="r${first + i}"><label class="dot" for="r${first + i}" style="background: ${color(first + i)}"></label>`,
  ).join('');

export const picker = (n: number) => `<fieldset><legend>Colour</legend>${dots(8 * n, 8)}</fieldset>`;

export const product = () =>
  page('Harbour Jacket', `<p>£89.00</p><div id="picker">${picker(0)}</div><button>Add to basket</button>`);

export function listing(swatches: number) {
  const card = (_, n: number) =>
    `<article><a href="/p/${n}">Jacket ${n}</a><p>£${20 + (n % 80)}.00</p><div>${(n % 2 ? radios : dots)(swatches + 5 * n, 5)}</div></article>`;
  return page('Jackets', `<div class="cards">${Array.from({ length: swatches / 5 }, card).join('')}</div>`);
}

/** About 20,000 words with 1,000 links and a few colour words, and nothing for sale. */
export function article() {
  const paragraph = (
    n: number,
  ) => `<p>The harbour board met again in the spring of ${1700 + n}, when the <a href="/wall/${n}">sea wall</a>
    had stood for a generation and the grey stone of its outer face was <em>beginning to fail</em>. Its clerk set down the
    tonnage of every vessel, the dues that each had paid, and the names of the pilots who had brought them over the bar.
    Little of that record survives, and what does was copied by a later hand.<sup><a href="#note-${n}">[${n}]</a></sup></p>`;
  const section = (
    _,
    n: number,
  ) => `<h2>Chapter ${n + 1}</h2>${[0, 1, 2, 3, 4].map((i) => paragraph(5 * n + i)).join('')}
    <ul>${Array.from({ length: 10 }, (_, i) => `<li><a href="/source/${n}/${i}">Minutes, volume ${i + 1}</a></li>`).join('')}</ul>`;
  return page('A history of the harbour', Array.from({ length: 50 }, section).join(''));
}
