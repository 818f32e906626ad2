const SHOP_MARKUP = [
  '[class*="swatch"]',
  '[class*="rice"]',
  '[class*="roduct"]',
  '[itemtype*="Product"]',
  '[data-plainhue-color]',
  'meta[content^="product"]',
  'form[action*="cart"]',
  'input[name*="colo" i]',
  'select[name*="colo" i]',
].join();
const PRICE = /[$£€¥]\s?\d+[.,]\d\d|\d[.,]\d\d\s?(?:[€$£]|kr|zł|CHF|EUR)|"@type":\s*"Product/;

/** Whether a part of the page sells something. Native searches only, so that an article costs next to nothing. */
export const looksLikeShop = (scope: Element): boolean =>
  scope.matches(SHOP_MARKUP) || scope.querySelector(SHOP_MARKUP) !== null || PRICE.test(scope.textContent ?? '');
