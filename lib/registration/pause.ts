import { db } from '../platform/runtime';
import { accountFor, registeredKinds } from '../publication/registrations';

// A trial copy that inherits the passwords, or a start without BASE_URL, would send every URN and DOI
// to the wrong address. So a restore and a new address pause registration until an admin resumes it.

/** Never while both services are off, since nothing then waits for it. */
export async function isRegistrationPaused(): Promise<boolean> {
  if (!registeredKinds.some(accountFor)) return false;
  return (await db().installation.count({ where: { isRegistrationPaused: true } })) > 0;
}

/** Before a start stores its address. */
export async function pauseRegistrationIfMoved(baseUrl: string): Promise<void> {
  if (!(await db().identifier.count({ where: { registration: { not: null } }, take: 1 }))) return;
  await db().installation.updateMany({
    where: { NOT: { baseUrl } },
    data: { isRegistrationPaused: true },
  });
}
