// The SVG materials and brushes that the demo shop's products are drawn with.

export type Weave = 'knit' | 'rib' | 'canvas' | 'herringbone';

export const MATERIALS = `<defs>
  <pattern id="knit" width="7" height="6" patternUnits="userSpaceOnUse">
    <path d="M0 0l3.5 6 3.5-6M0 0v6M7 0v6" fill="none" stroke="#000" stroke-opacity=".17" stroke-width=".9"/>
    <path d="M1.4 0l1.4 3M5.6 0l-1.4 3" stroke="#fff" stroke-opacity=".13"/>
  </pattern>
  <pattern id="rib" width="9" height="4" patternUnits="userSpaceOnUse">
    <rect width="2.6" height="4" opacity=".24"/><rect x="4.5" width="2.6" height="3" fill="#fff" opacity=".11"/>
  </pattern>
  <pattern id="canvas" width="3" height="3" patternUnits="userSpaceOnUse">
    <path d="M0 0h3M0 0v3" stroke="#000" stroke-opacity=".14"/>
  </pattern>
  <pattern id="herringbone" width="28" height="8" patternUnits="userSpaceOnUse">
    <path d="M0-8l14 12 14-12M0 0l14 12L28 0M0-16l14 12 14-12M0 8l14 12 14-12" fill="none" stroke="#000" stroke-opacity=".2" stroke-width="2.4"/>
  </pattern>
  <filter id="fibre" x="-10%" y="-10%" width="120%" height="120%" color-interpolation-filters="sRGB">
    <feTurbulence type="fractalNoise" baseFrequency=".012" numOctaves="2" seed="4" result="sag"/>
    <feDisplacementMap in="SourceGraphic" in2="sag" scale="11" xChannelSelector="R" yChannelSelector="G"/>
    <feGaussianBlur stdDeviation=".35" result="cloth"/>
    <feTurbulence type="fractalNoise" baseFrequency=".55 .8" seed="2"/>
    <feColorMatrix values="1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 0 0 0 0 .4"/>
    <feBlend in2="cloth" mode="soft-light"/>
    <feComposite in2="cloth" operator="in"/>
  </filter>
  ${[2, 5, 10, 18].map((by) => `<filter id="blur${by}" filterUnits="userSpaceOnUse" x="0" y="0" width="700" height="700"><feGaussianBlur stdDeviation="${by}"/></filter>`).join('')}
</defs>`;

type Blur = 2 | 5 | 10 | 18;

const brush =
  (color: string) =>
  (path: string, width: number, opacity: number, blur: Blur): string =>
    `<path d="${path}" fill="none" stroke="${color}" stroke-linecap="round" stroke-width="${width}" opacity="${opacity}" filter="url(#blur${blur})"/>`;

export const shade = brush('#000');
export const light = brush('#fff');

/** One piece with darkened edges, so that it looks round. `marks` are clipped to it. */
export function piece(outline: string, color: string, weave: Weave | 'glaze', marks = '', turn = 0): string {
  const id = outline.replace(/\W/g, '');
  const texture = `<rect x="-400" y="-400" width="1500" height="1500" fill="url(#${weave})" transform="rotate(${turn} 350 350)"/>`;
  return `<clipPath id="${id}"><path d="${outline}"/></clipPath>
    <path d="${outline}" opacity=".3" transform="translate(0 2)" filter="url(#blur2)"/>
    <path d="${outline}" fill="${color}"/>
    <g clip-path="url(#${id})">${weave === 'glaze' ? '' : texture}${marks}${shade(outline, 12, 0.24, 10)}</g>`;
}

export const mirrored = (drawing: string): string => `${drawing}<g transform="matrix(-1 0 0 1 700 0)">${drawing}</g>`;

export const soft = (drawing: string): string => `<g filter="url(#fibre)">${drawing}</g>`;
