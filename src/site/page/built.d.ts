// The build fills these in.

/** The declarations of the questions, without their code, which only the worker needs. */
declare const DECLARATIONS: readonly import('../../questions/question.ts').Declaration[];
/** The worker's code travels with the page's, so a stopped worker can be replaced without the network. */
declare const WORKER_CODE: string;
