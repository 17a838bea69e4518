/**
 * Looks a property up in its table of runs, such as `1c a:EN 7`: 48 code points without a value, then 10 with
 * the value `EN`. The table is read no further than the code points asked about, and `parse` gets each value once.
 */
export function lookupIn<Value>(
  table: string,
  parse: (value: string) => Value,
): (codePoint: number) => Value {
  const ends = [0];
  const values = [parse('')];
  const run = /(\w+):?(\S*) ?/y;
  return (codePoint) => {
    while (ends[ends.length - 1] <= codePoint) {
      const [, length, value] = run.exec(table) as RegExpExecArray;
      ends.push(ends[ends.length - 1] + Number.parseInt(length, 36));
      values.push(parse(value));
    }
    let low = 0;
    for (let high = ends.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (ends[middle] > codePoint) high = middle;
      else low = middle + 1;
    }
    return values[low];
  };
}
