// Gqa's additions to the Language Server Protocol. docs/editors.md describes each member.

export const languages: readonly string[] = ['gqa', 'gpl'];

/** Not the old side of a diff, say, whose imports the server could not read. */
export const schemes: readonly string[] = ['file', 'untitled'];

/** The notification `gqa/checked`. */
export interface Checked {
  readonly uri: string;
  readonly version?: number;
  readonly errors: number;
  readonly pending: number;
  readonly verdicts: Readonly<Record<string, number>>;
}

/** The result of `gqa/picture`. */
export interface Picture {
  readonly title: string;
  readonly kind: string;
  readonly version?: number;
  readonly verdict: string;
  readonly message: string;
  readonly models: readonly ModelVerdict[];
  readonly svg?: string;
  readonly counterexampleSvg?: string;
  readonly notDrawn?: string;
}

export interface ModelVerdict {
  readonly model: string;
  readonly verdict: string;
  readonly detail?: string;
}
