import { useRouter } from 'next/navigation';
import type { Outcome } from '@/lib/web/action';
import { useRegistration } from './registration';

/** Leaves the form once all is stored, so that the review shows it. */
export function useBackToReview(): () => Promise<Outcome> {
  const router = useRouter();
  const { autosave, uploads } = useRegistration();
  return async () => {
    if (uploads.isBusy) return { refusal: { code: 'uploadRunning' } };
    return autosave.conclude(async (id) => {
      router.push(`/review/${id}`);
      return {};
    });
  };
}
