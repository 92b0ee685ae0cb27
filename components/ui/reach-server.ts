import { unstable_rethrow } from 'next/navigation';
import type { Refusal } from '@/lib/platform/errors';

/** Turns a lost connection into a refusal like any other, so that the page and its input stay. */
export async function reachServer<Answer>(
  action: Promise<Answer>,
): Promise<Answer | { value?: undefined; refusal: Refusal }> {
  try {
    return await action;
  } catch (error) {
    unstable_rethrow(error);
    return { refusal: { code: 'offline' } };
  }
}
