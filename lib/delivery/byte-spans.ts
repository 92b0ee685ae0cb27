/** From its first byte up to, but not including, its second. */
export type Span = [number, number];

/** Sorted, with spans that touch or overlap joined. */
export function withSpan(spans: Span[], added: Span): Span[] {
  const joined: Span[] = [];
  for (const [start, end] of [...spans, added].sort(([one], [other]) => one - other)) {
    const last = joined.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}

export function coversAll(spans: Span[], size: number): boolean {
  return size === 0 || spans.some(([start, end]) => start === 0 && end >= size);
}
