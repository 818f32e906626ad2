export const FAMILIES = [
  'red',
  'white',
  'grey',
  'black',
  'neutral',
  'pink',
  'brown',
  'orange',
  'yellow',
  'green',
  'purple',
  'blue',
  'gold',
  'silver',
] as const;

export type Family = (typeof FAMILIES)[number];
