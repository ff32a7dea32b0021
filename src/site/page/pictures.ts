import { html, type TemplateResult } from 'lit/html.js';
import { WIDTH } from '../../replies/pictures/canvas.ts';
import type { Plot } from '../../replies/pictures/charts.ts';
import { heightOf } from '../../replies/pictures/layout.ts';
import { paint } from '../../replies/pictures/paint.ts';
import type { Picture } from '../../replies/pictures/picture.ts';
import type { Illustration } from '../../replies/view.ts';

interface Painted {
  readonly source: string;
  readonly plot?: Plot;
}

const cache = new WeakMap<Picture, Painted>();

export function painted(picture: Picture): Painted {
  const fresh = (): Painted => {
    const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: heightOf(picture) });
    return paint(canvas, picture, (plot) => ({ source: canvas.toDataURL(), plot }));
  };
  const result = cache.get(picture) ?? fresh();
  cache.set(picture, result);
  return result;
}

export const image = ({ picture, alt }: Illustration): TemplateResult =>
  html`<img src=${painted(picture).source} alt=${alt} width=${WIDTH} height=${heightOf(picture)} draggable="false" />`;
