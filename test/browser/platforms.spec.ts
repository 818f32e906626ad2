// Shapes of markup that shop platforms produce, without their style sheets, inside a page too large to be read whole.
import { shop } from './shop.ts';
import { expectColors, expectSilence } from './support/colors.ts';
import { test } from './support/index.ts';

const NAMES = ['Burgundy', 'Olive', 'Navy'];
const FILLS = ['#7b1e2b', '#5f7a32', '#1f3070'];
const SIZES = ['S', 'M', 'L'];
const each = (draw) => NAMES.map((name, at) => draw(name, FILLS[at], at)).join('');
const sizes = (draw) => SIZES.map(draw).join('');
const FILLER = `<section>${'<div><a href="/more">More</a><span>to see</span></div>'.repeat(150)}</section>`;

/** In each, `.it` marks what must be heard, and `.not` what must not. */
const SHAPES = {
  'list items with a role, in a table row': `<table><tr><th><label for="c">Colour</label></th><td><select id="c" style="display:none"><option value="">Choose an option</option>${each((n) => `<option>${n}</option>`)}</select>
    <ul role="radiogroup">${each((n) => `<li class="it" role="radio" tabindex="0" data-title="${n}"><div><span></span></div></li>`)}</ul></td></tr>
    <tr><th>Size</th><td><ul role="radiogroup">${sizes((s) => `<li class="not" role="radio" tabindex="0">${s}</li>`)}</ul></td></tr></table>`,
  'radios whose labels follow, with hidden stock text': `<fieldset><legend>Color: <span>Burgundy</span></legend>${each((n, _, at) => `<input class="it" type="radio" name="o1" id="r${at}" value="${n}"><label for="r${at}">${n}<span>Variant sold out or unavailable</span></label>`)}</fieldset>`,
  'radios that each have a name of their own': `<p>Colour</p><div>${each((n, _, at) => `<div><input class="it" type="radio" name="v${at}" id="r${at}"><label for="r${at}">${n}</label></div>`)}</div>`,
  'all the radios, then all the labels': `<h3>Colour</h3><div>${each((_, __, at) => `<input class="it" type="radio" name="c" id="r${at}">`)}<div>${each((n, _, at) => `<label for="r${at}" title="${n}"></label>`)}</div></div>`,
  'a radio inside a label inside a list item': `<span>Couleur</span><ul>${each((n, f) => `<li><label><input class="it" type="radio" name="group[2]" title="${n}"><span style="background-color:${f}"><span>${n}</span></span></label></li>`)}</ul>`,
  'buttons deep in wrappers, with meaningless classes': `<div><div><div><span>Color</span><span>:</span><span>Burgundy</span></div></div><div><div><div><div>${each((n) => `<div class="x1"><div class="x2"><button class="it"><div><img alt="${n}" src="/none.jpg"></div></button></div></div>`)}</div></div></div></div></div>`,
  'a slider with arrows round the options': `<p>Colour</p><div><button class="not" aria-label="Previous"></button><div><div>${each((n) => `<div><a class="it" href="#"><img alt="${n}" src="/none.jpg"></a></div>`)}</div></div><button class="not" aria-label="Next"></button></div>`,
  'options among other buttons': `<p>Colour</p><div>${each((n) => `<button class="it">${n}</button>`)}<button class="not">Show more</button></div>`,
  'a heading after the options': `<div><ul>${each((n) => `<li><a class="it" href="#" title="${n}"><img alt="" src="/none.jpg"></a></li>`)}</ul><p>Colour: Burgundy</p></div>`,
  'a toggle that opens a list': `<div><button aria-haspopup="listbox">Select colour</button><ul>${each((n) => `<li class="it" role="option"><span></span><span>${n}</span><span>£89.00</span></li>`)}</ul></div>`,
  'filter links with counts': `<div><h3>Colour</h3><ol>${each((n) => `<li><a class="it" href="#">${n} <span>12<span>items</span></span></a></li>`)}</ol></div><div><h3>Brand</h3><ol>${['Orange', 'Coral', 'Navy Yard'].map((n) => `<li><a class="not" href="#">${n}</a></li>`).join('')}</ol></div>`,
  'a filter with a checkbox and a link in each row': `<h3>Colour</h3><ul>${each((n) => `<li><input type="checkbox" tabindex="-1"><a class="it" href="#">${n}</a></li>`)}</ul>`,
  'a picture link and a name link for each option': `<h3>Colours</h3><ul>${each((n, _, at) => `<li><a href="#${at}"><img alt="" src="/none.jpg"></a><a class="it" href="#${at}">${n}</a></li>`)}</ul>`,
  'prices under thumbnails': `<div><label>Colour:</label><span>Burgundy</span></div><ul>${each((n) => `<li title="Click to select ${n}"><span><button class="it"><img alt="${n}" src="/none.jpg"><p>£89.00</p><p>Only 3 left in stock</p></button></span></li>`)}</ul>`,
  'an invisible submit button over each picture': `<div><span>Colour:</span></div><ul>${each((n, _, at) => `<li><span><input class="it" type="submit" role="radio" aria-labelledby="n${at}"><span id="n${at}" aria-hidden="true"><img alt="${n}" src="/none.jpg"></span></span></li>`)}</ul>`,
  'names that only the product title carries': `<div class="variants">${each((n) => `<a class="it" href="#" aria-label="Harbour Jacket in ${n}"><img alt="" src="/none.jpg"></a>`)}</div>`,
  'codes before the names': `<p>COLOUR: 19 BURGUNDY</p><ul>${each((n, _, at) => `<li><button class="it" value="${19 + at}" aria-label="${19 + at} ${n.toUpperCase()}"></button></li>`)}</ul>`,
  'a select under a heading of its own choosing': `<label>Upholstery <select><option>Please select</option>${each((n) => `<option class="it">${n} velvet (+£20.00)</option>`)}</select></label>`,
  'options in sections of one picker': `<h3>Colour</h3><div><p>Classics</p><div><button class="it">Burgundy</button></div><p>New in</p><div><button class="it">Olive</button><button class="it">Navy</button></div></div>`,
  'a joint heading': `<label for="s">Size / Colour</label><select id="s">${each((n) => `<option class="it">Medium - ${n}</option>`)}</select>`,
  'the colour only in each link': `<div class="swatches">${each((n) => `<a class="it" href="/p?color=${n.toLowerCase()}"><img alt="Harbour Jacket" src="/none.jpg"></a>`)}</div>`,
  'the colour only in a class': `<p>Colour</p><div>${each((n) => `<a class="it dot dot--${n.toLowerCase()}x ${n.toLowerCase()}" style="background:none" href="#"></a>`)}</div>`,
};

for (const [shape, markup] of Object.entries(SHAPES))
  test(shape, async ({ page, site }) => {
    await page.goto(site.route('/shop', shop(FILLER + markup + FILLER)));
    await expectColors(page.locator('.it'), ['red|purple red', 'green', 'blue']);
    if (markup.includes('"not"')) await expectSilence(page.locator('.not'));
  });
