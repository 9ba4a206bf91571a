const SVG = 'http://www.w3.org/2000/svg';
const PADDING = 12;
const PROPERTIES = [
  'fill',
  'stroke',
  'opacity',
  'stroke-dasharray',
  'stroke-linecap',
  'font-family',
  'font-size',
  'font-weight',
  'text-anchor',
];

/** The pictures, one under another, as an SVG file that carries the theme's colours with it. */
export function imageOf(pictures: SVGSVGElement[]): string {
  const image = document.createElementNS(SVG, 'svg');
  const background = image.appendChild(document.createElementNS(SVG, 'rect'));
  setAttributes(background, { width: '100%', height: '100%', fill: getComputedStyle(document.body).backgroundColor });

  let top = PADDING;
  for (const picture of pictures) {
    const copy = image.appendChild(picture.cloneNode(true) as SVGSVGElement);
    const originals = picture.querySelectorAll('*');
    copy.querySelectorAll('*').forEach((element, i) => {
      if (element.matches('.reach, .column, .pointer')) return element.remove();
      if (!element.matches('path, rect, text')) return;
      const style = getComputedStyle(originals[i]);
      setAttributes(element, Object.fromEntries(PROPERTIES.map((name) => [name, style.getPropertyValue(name)])));
    });
    for (const name of ['role', 'tabindex', 'aria-label']) copy.removeAttribute(name);
    setAttributes(copy, { x: PADDING, y: top });
    top += picture.height.baseVal.value + PADDING;
  }
  setAttributes(image, {
    width: Math.max(...pictures.map(({ width }) => width.baseVal.value)) + 2 * PADDING,
    height: top,
  });
  return new XMLSerializer().serializeToString(image);
}

function setAttributes(element: Element, attributes: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}
