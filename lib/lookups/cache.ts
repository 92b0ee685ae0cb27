const MOST_ENTRIES = 1_000;
const LIFETIME_MILLISECONDS = 24 * 3_600_000;

type Cache<Value> = (key: string, load: () => Promise<Value>) => Promise<Value>;

/** Keeps answers in this process for a day. Equal questions share one call, and a failure is not kept. */
export function makeCache<Value>(): Cache<Value> {
  const entries = new Map<string, { value: Promise<Value>; expiresAt: number }>();
  return (key, load) => {
    const kept = entries.get(key);
    if (kept && kept.expiresAt > Date.now()) return kept.value;

    const value = load();
    value.catch(() => entries.delete(key));
    entries.delete(key);
    entries.set(key, { value, expiresAt: Date.now() + LIFETIME_MILLISECONDS });
    const [oldest = ''] = entries.keys();
    if (entries.size > MOST_ENTRIES) entries.delete(oldest);
    return value;
  };
}
