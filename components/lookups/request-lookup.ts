import type { LookupService } from '@/lib/institution/lookup-settings';
import type { Found } from '@/lib/theses/editing/look-up';
import type { Result } from '@/lib/web/action';
import { reachServer } from '../ui/reach-server';

/** By a route: server actions wait for one another, so a slow service would hold up the form's own. */
export function requestLookup<Service extends LookupService>(
  service: Service,
  question: string,
): Promise<Result<Found<Service>>> {
  const url = `/api/lookups/${service}?${new URLSearchParams({ q: question })}`;
  return reachServer(fetch(url).then((response) => response.json()));
}
