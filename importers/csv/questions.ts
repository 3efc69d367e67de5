/** One thing that has to be decided in reading a file. */
export interface Question {
  readonly id: string;
  readonly title: string;
  readonly choices: readonly { readonly value: string; readonly label: string }[];
  /** What the reading went by: the user's answer, or else the best guess. */
  readonly answer: string;
  /** Why the file does not settle it, if it does not. The user must then be asked. */
  readonly doubt?: string | undefined;
}

/** By the questions' ids. */
export type Answers = ReadonlyMap<string, string>;

/** Collects the questions of one reading, and what it left out. */
export class Inquiry {
  readonly questions: Question[] = [];
  readonly notes: string[] = [];
  private readonly answers: Answers;

  constructor(answers: Answers) {
    this.answers = answers;
  }

  /** `choices` has labels by value, the guess among them. */
  ask(id: string, title: string, choices: Iterable<readonly [string, string]>, guess: string, doubt?: string): string {
    const listed = Array.from(choices, ([value, label]) => ({ value, label }));
    const answer = listed.find(({ value }) => value === this.answers.get(id))?.value ?? guess;
    this.questions.push({ id, title, choices: listed, answer, doubt });
    return answer;
  }
}

export function excerpt(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 39)}…` : text}”`;
}
