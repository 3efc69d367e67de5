const NAME = /^[^(<:=]*/;

/** What a line is about: all that comes before its signature. */
const subjectOf = (line: string) => NAME.exec(line.replace(/\breadonly |\?/g, ''))![0].trim();

/** How a list differs from the one that was promised. The order of its lines means nothing. */
export function compare(promised: readonly string[], actual: readonly string[]) {
  const [before, now] = [new Set(promised), new Set(actual)];
  const added = new Set(actual.filter((line) => line && !before.has(line)));
  const broken = promised
    .filter((line) => line && !now.has(line))
    .map((line) => {
      const successor = [...added].find((each) => subjectOf(each) === subjectOf(line));
      if (successor === undefined) return `removed: ${line.trim()}`;
      added.delete(successor);
      return `changed: ${line.trim()}\n     to: ${successor.trim()}`;
    });
  return { broken, added: Array.from(added, (line) => `added: ${line.trim()}`) };
}
