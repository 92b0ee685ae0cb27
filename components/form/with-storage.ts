/** A browser may refuse storage, and a form must work all the same. */
export function withStorage<Value>(access: () => Value): Value | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}
