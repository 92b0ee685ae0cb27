/**
 * Works on a few items at once, and yields the results in the items' order. Unlike `Readable.map`,
 * it yields all that came before a failure of the source, and leaves no work running when it ends.
 */
export async function* inOrder<Item, Value>(
  items: AsyncIterable<Item>,
  atOnce: number,
  work: (item: Item) => Promise<Value>,
): AsyncIterable<Value> {
  const underWay: Promise<Value>[] = [];
  const begin = (value: Promise<Value>): void => {
    // It is thrown when its turn comes.
    value.catch(() => {});
    underWay.push(value);
  };
  async function* untilFailure(): AsyncIterable<Item> {
    try {
      yield* items;
    } catch (failure) {
      begin(Promise.reject(failure));
    }
  }

  try {
    for await (const item of untilFailure()) {
      begin(work(item));
      if (underWay.length >= atOnce) yield await (underWay.shift() as Promise<Value>);
    }
    while (underWay.length > 0) yield await (underWay.shift() as Promise<Value>);
  } finally {
    await Promise.allSettled(underWay);
  }
}
