import { Detail } from './format.ts';
import { toText } from './text.ts';
import { descriptionOf, footerOf, present, type View } from './view.ts';

const ROOM = { title: 256, description: 4096, fieldName: 256, fieldValue: 1024, footer: 2048, total: 6000 } as const;
/** Digits and list items, from the most detail to the least. */
const DETAILS = [
  [60, 40],
  [40, 20],
  [24, 12],
  [16, 6],
  [12, 3],
] as const;
const SEE_FILE = 'the whole answer is attached';

function fitsEmbed(view: View): boolean {
  const texts: (readonly [string, number])[] = [
    [view.title, ROOM.title],
    [descriptionOf(view), ROOM.description],
    [footerOf(view), ROOM.footer],
    ...present(view.fields).flatMap(({ name, value }) => [
      [name, ROOM.fieldName] as const,
      [value, ROOM.fieldValue] as const,
    ]),
  ];
  return (
    texts.every(([text, room]) => text.length <= room) &&
    texts.reduce((sum, [text]) => sum + text.length, 0) <= ROOM.total
  );
}

/** The most detailed form of a view that an embed can hold. What is shortened there is attached in full. */
export function fitView(render: (detail: Detail) => View): View {
  const withWholeAnswer = (view: View): View => ({
    ...view,
    footer: [...present(view.footer), SEE_FILE],
    files: [...present(view.files), { name: 'answer.txt', text: toText(render(new Detail())) }],
  });
  for (const [digits, items] of DETAILS) {
    const detail = new Detail(digits, items);
    const view = render(detail);
    if (!detail.shortened && fitsEmbed(view)) return view;
    if (fitsEmbed({ ...view, footer: [...present(view.footer), SEE_FILE] })) return withWholeAnswer(view);
  }
  const { tone, files } = render(new Detail());
  return withWholeAnswer({ tone, title: 'The answer is too long to show here', files });
}
