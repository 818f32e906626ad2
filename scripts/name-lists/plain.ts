/** Names that anyone can picture, chosen by a model from the xkcd survey's list, which gives their colours. */
export const PLAIN_NAMES = `
  black, charcoal, dark grey, grey, light grey, silver, off white, white, blue grey,
  cream, beige, sand, tan, taupe, light brown, brown, dark brown, reddish brown, rust,
  red, bright red, dark red, brick red, burgundy, coral, salmon,
  pink, light pink, pale pink, dark pink, hot pink, dusty pink, magenta,
  orange, light orange, dark orange, red orange, yellow orange, peach,
  yellow, bright yellow, pale yellow, dark yellow, mustard, gold,
  green, bright green, light green, pale green, dark green, grass green, forest green, lime green, mint green,
  olive green, army green, grey green, yellow green, blue green, teal, dark teal, turquoise, aqua,
  blue, bright blue, light blue, pale blue, dark blue, sky blue, royal blue, navy blue, denim blue, purple blue,
  purple, bright purple, light purple, dark purple, grey purple, lavender, plum`
  .split(',')
  .map((name) => name.trim());
