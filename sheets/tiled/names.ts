/** Gives a function that hands out each wanted name, with a number after it if it is taken. */
export function nameDealer(taken: Iterable<string>): (wanted: string) => string {
  const used = new Set(taken);
  return (wanted) => {
    let name = wanted;
    for (let number = 2; used.has(name); number++) name = `${wanted} (${number})`;
    used.add(name);
    return name;
  };
}
