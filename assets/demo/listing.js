// Draws the listing from the catalogue, and again whenever a filter changes.

const catalogue = await (await fetch('catalogue.json')).json();
const filters = document.getElementById('filters');

/** A bare button with no name, as on many real listings. */
function dot({ tones: [main, second] }, index, shown) {
  const button = Object.assign(document.createElement('button'), { className: 'dot', type: 'button' });
  button.ariaPressed = String(index === shown);
  button.dataset.variant = index + 1;
  button.style.setProperty('--tone', second ? `linear-gradient(135deg, ${main} 50%, ${second} 50%)` : main);
  return button;
}

function card({ id, title, about, price, page, colors }, shown) {
  const article = document.getElementById('card').content.firstElementChild.cloneNode(true);
  article.dataset.product = id;
  Object.assign(article.querySelector('img'), { src: `pictures/${id}-${shown + 1}.jpg`, alt: title });
  Object.assign(article.querySelector('a'), { href: page, textContent: title });
  article.querySelector('span').textContent = `£${price}`;
  article.querySelector('p').textContent = `${about}, in ${colors.length} colours`;
  article.querySelector('.row').append(...colors.map((color, index) => dot(color, index, shown)));
  return article;
}

function draw() {
  const wanted = new FormData(filters).getAll('color');
  const cards = catalogue.flatMap((product) => {
    const shown = product.colors.findIndex(({ filter }) => !wanted.length || wanted.includes(filter));
    return shown < 0 ? [] : card(product, shown);
  });
  document.getElementById('results').replaceChildren(...cards);
  document.getElementById('count').textContent = `${cards.length} of ${catalogue.length} products`;
}

filters.addEventListener('change', draw);
draw();
