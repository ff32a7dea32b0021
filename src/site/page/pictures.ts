import { html, type TemplateResult } from 'lit/html.js';
import { currentTheme } from '../../html/theme.ts';
import { t } from '../../language/translate.ts';
import { type Theme, WIDTH } from '../../replies/pictures/canvas.ts';
import type { Plot } from '../../replies/pictures/charts.ts';
import { heightOf } from '../../replies/pictures/layout.ts';
import { paint } from '../../replies/pictures/paint.ts';
import type { Picture } from '../../replies/pictures/picture.ts';
import type { Illustration } from '../../replies/view.ts';

interface Painted {
  readonly source: string;
  readonly plot?: Plot;
}

/** At twice its size, a picture is sharp on a phone's dense screen and on a slide. */
const SCALE = 2;

const caches: Record<Theme, WeakMap<Picture, Painted>> = { light: new WeakMap(), dark: new WeakMap() };

export function painted(picture: Picture): Painted {
  const theme = currentTheme();
  const fresh = (): Painted => {
    const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: heightOf(picture) });
    return paint(canvas, picture, (plot) => ({ source: canvas.toDataURL(), plot }), { theme, scale: SCALE });
  };
  const result = caches[theme].get(picture) ?? fresh();
  caches[theme].set(picture, result);
  return result;
}

export const image = ({ picture, alt }: Illustration): TemplateResult =>
  html`<img src=${painted(picture).source} alt=${alt} width=${WIDTH} height=${heightOf(picture)} draggable="false" />`;

export const saveLink = ({ picture, name }: Illustration): TemplateResult =>
  html`<a class="save" href=${painted(picture).source} download=${name}>${t`Save picture`}</a>`;

export const picture = (illustration: Illustration): TemplateResult =>
  html`${image(illustration)}${saveLink(illustration)}`;
