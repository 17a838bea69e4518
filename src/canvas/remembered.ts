const MAX_REMEMBERED = 512;

/** Keeps a function's results by its argument. Apps use a few fonts and colours again and again. */
export function remembered<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    let result = results.get(key) as Result;
    if (result === undefined && !results.has(key)) {
      result = compute(key);
      if (results.size >= MAX_REMEMBERED) results.clear();
      results.set(key, result);
    }
    return result;
  };
}
