/** A word that an editor can offer to finish. */
export interface Completion {
  /** The word. */
  readonly label: string;
  /** A few words to show beside it, such as a function's parameters. */
  readonly detail?: string;
}

/** Where completions are wanted. */
export interface CompletionPlace {
  /** The line up to the start of the word, such as `'  gui.'`. */
  readonly before: string;
  /** Where the caret is in the text. */
  readonly position: number;
}

/** Words to offer: a list, or a function that gives one, now or in a promise. The editor picks those that fit `word`. */
export type CompletionSource =
  | readonly (string | Completion)[]
  | ((
      word: string,
      place: CompletionPlace,
    ) =>
      readonly (string | Completion)[] | undefined | Promise<readonly (string | Completion)[] | undefined>);
