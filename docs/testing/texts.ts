const escaped = (text: string) => text.replaceAll(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** `…` in what the page shows stands for anything, and on a line of its own for any number of lines. */
export function expectOutput(printed: string, shown: string[]): void {
  const pattern = shown.map((line) => (line === '…' ? '(?:.*\\n)*' : `${line.split('…').map(escaped).join('.*')}\\n`));
  if (new RegExp(`^${pattern.join('')}$`).test(printed)) return;
  throw new Error(`The page shows:\n${shown.join('\n')}\nbut it prints:\n${printed}`);
}

const bareLines = (text: string) =>
  text
    .split('\n')
    .map((line) => `${line.trim()}\n`)
    .filter((line) => line !== '\n')
    .join('');

/** Indentation and empty lines do not count, and a comment of just `…` stands for a gap. */
export function expectExcerpt(excerpt: string, whole: string): void {
  const source = `\n${bareLines(whole)}`;
  let position = 0;
  for (const part of bareLines(excerpt).split(/^(?:\/\/ …|<!-- … -->|# …)\n/m)) {
    const found = source.indexOf(`\n${part}`, position);
    if (found < 0) throw new Error(`The file does not have:\n${part}`);
    position = found + part.length;
  }
}
