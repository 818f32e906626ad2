// Variant switching and the bag, on every page.

function choose(control) {
  const product = control.closest('[data-product]');
  product.querySelector('.photo').src = `pictures/${product.dataset.product}-${control.dataset.variant}.jpg`;
  for (const button of product.querySelectorAll('[aria-pressed]')) button.ariaPressed = String(button === control);
  const chosen = product.querySelector('.chosen');
  if (chosen) chosen.textContent = control.ariaLabel ?? control.querySelector('img')?.alt ?? control.value;
}

addEventListener('click', ({ target }) => {
  const button = target.closest('button[data-variant]');
  if (button) choose(button);
});

addEventListener('change', ({ target }) => {
  const control = target.selectedOptions?.[0] ?? target;
  if (control.dataset.variant) choose(control);
});

addEventListener('submit', (event) => {
  event.preventDefault();
  const bag = document.getElementById('bag');
  bag.textContent = Number(bag.textContent) + 1;
});
