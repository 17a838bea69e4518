/** An error that says what was being done before its cause. Safari 14 ignores the constructor's `cause`. */
export const failure = (what: string, cause: unknown) =>
  Object.defineProperty(new Error(`Cannot ${what}: ${(cause as Error).message}`), 'cause', { value: cause });

export function attempt<Result>(what: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    throw failure(what, cause);
  }
}
