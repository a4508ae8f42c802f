import { attribute, descendantsOf, type Element } from '../xml.ts';

const INHERITED = ['fill', 'stroke', 'stroke-dasharray', 'visibility'] as const;
const OWN = ['display', 'opacity', 'transform', 'clip-path', 'mask'] as const;
const PROPERTIES = [...INHERITED, ...OWN];

export type Style = Partial<Record<(typeof PROPERTIES)[number], string>>;

function declarations(text: string): Style {
  const style: Style = {};
  for (const declaration of text.split(';')) {
    const [name, value] = declaration.split(':', 2).map((half) => half.trim());
    const property = PROPERTIES.find((known) => known === name.toLowerCase());
    if (property && value) style[property] = value.replace('!important', '').trim();
  }
  return style;
}

/** The cascade, for the selectors that drawing programs write: an element, a class or an id. */
export class Styles {
  readonly #rules = new Map<string, Style>();

  constructor(root: Element) {
    for (const sheet of descendantsOf(root, 'style')) {
      for (const rule of (sheet.textContent ?? '').replace(/\/\*[^]*?(?:\*\/|$)/g, '').split('}')) {
        const [selectors, body = ''] = rule.split('{');
        const style = declarations(body);
        for (const selector of selectors.split(',').map((text) => text.trim())) {
          this.#rules.set(selector, { ...this.#rules.get(selector), ...style });
        }
      }
    }
  }

  of(element: Element, parent: Style): Style {
    const style: Style = {};
    for (const property of PROPERTIES) style[property] = attribute(element, property);
    const tag = element.localName ?? '';
    const classes = (attribute(element, 'class') ?? '').split(/\s+/).flatMap((name) => [`.${name}`, `${tag}.${name}`]);
    for (const selector of ['*', tag, ...classes, `#${attribute(element, 'id') ?? ''}`]) {
      Object.assign(style, this.#rules.get(selector));
    }
    Object.assign(style, declarations(attribute(element, 'style') ?? ''));
    for (const property of INHERITED)
      if (!style[property] || style[property] === 'inherit') style[property] = parent[property];
    return style;
  }
}

export const isSet = (value: string | undefined): boolean => value !== undefined && value !== 'none';

const NAMED = new Map(Object.entries({ black: '#000000', white: '#ffffff', red: '#ff0000', blue: '#0000ff' }));

/** The colour that a shape is drawn in, spelt one way, since laser programs tell their layers by it. */
export function colourOf({ stroke, fill }: Style): string {
  const colour = ((isSet(stroke) ? stroke : isSet(fill) && fill) || 'black').toLowerCase();
  const channels = /^rgb\((\d+)[, ]+(\d+)[, ]+(\d+)\)$/.exec(colour)?.slice(1);
  if (channels) return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, '0')).join('')}`;
  return NAMED.get(colour) ?? colour.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
}
