import { DETAIL_ITEMS, fitDetails, fitScreen, type Render, type Setting } from './fit.ts';
import { Detail } from './format.ts';
import { toText } from './text.ts';
import { type Button, present, type View } from './view.ts';

/** An answer in chat has two pages: its first screen, and all of it. */
export type Page = 'first' | 'details';

const contentOf = (view: View): string => [toText(view), view.illustration?.name, present(view.buttons).length].join();

/** The button goes first. If the view has no other buttons, it joins the controls, which saves a row. */
function withButton(view: View, button: Button): View {
  const row = present(view.buttons).length > 0 ? 'buttons' : 'controls';
  return { ...view, [row]: [button, ...present(view[row])] };
}

/** One page, with a button that leads to the other. There is none if the first screen shows everything. */
export function pageView(
  page: Page,
  render: Render,
  buttonTo: (page: Page, label: string) => Button,
  setting: Setting = {},
): View {
  const turn: Button =
    page === 'first' ? { ...buttonTo('details', 'Details'), style: 'primary' } : buttonTo('first', 'Back');
  const withTurn: Render = (detail) => withButton(render(detail), turn);
  if (page === 'details') return fitDetails(withTurn, setting.postscript);
  // Fitting is costly, so a first screen without the button is tried only if the brief view leaves nothing out.
  const [brief, whole] = [true, false].map((isBrief) => contentOf(render(new Detail(DETAIL_ITEMS, isBrief))));
  const alone = brief === whole && fitScreen(render, setting);
  return alone && contentOf(alone) === whole ? alone : fitScreen(withTurn, setting);
}
