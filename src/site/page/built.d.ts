// The build fills these in.

/** The declarations of each worker's questions, without their code. */
declare const DECLARATIONS: Readonly<
  Record<'coins' | 'research', readonly import('../../questions/question.ts').Declaration[]>
>;
/** The link that adds the bot to a server. It is empty if the build was given none. */
declare const INVITE_URL: string;
/** A catalogue comes as a function with no free variables, so that a worker can be given its text. */
type Catalogues = Record<
  Exclude<import('../../language/translate.ts').Language, 'en'>,
  () => import('../../language/translate.ts').Catalogue
>;

/** What each of the scripts that are loaded later adds to `greedybot`, by its name. */
interface Scripts extends Catalogues {
  /** A worker's code is held as text, so that a stopped worker can be replaced without the network. */
  readonly coins: string;
  readonly research: string;
  readonly game: typeof import('../game.ts');
}
declare const greedybot: Scripts;
