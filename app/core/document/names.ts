/** `base`, or else "Base2", "Base3"…: the first that is not taken. A number that ends `base` counts on. */
export function freeName(base: string, taken: Iterable<string>): string {
  const names = new Set(taken);
  if (!names.has(base)) return base;
  const [, stem = base, digits] = /^(.*?)(\d{1,9})$/s.exec(base) ?? [];
  let number = Number(digits ?? 1) + 1;
  while (names.has(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}
