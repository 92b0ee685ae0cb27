import { system } from '../../access/actor';
import { db } from '../../platform/runtime';
import { today } from '../../record/values/calendar';
import { addDays } from '../../record/values/dates';
import { changeThesis } from '../change-thesis';

const REMINDER_DAYS = 28;

/** Tells each author, once, that their embargo ends within four weeks. */
export async function remindOfEmbargoes(): Promise<void> {
  const due = {
    isCurrent: true,
    reminded: false,
    embargoUntil: { gte: today(), lte: addDays(today(), REMINDER_DAYS) },
    thesis: { state: 'approved' as const, ownerId: { not: null }, replacedBy: null },
  };
  for (const { thesisId } of await db().version.findMany({
    where: due,
    select: { thesisId: true },
  })) {
    await changeThesis(system, thesisId, 'view', async (_, transaction) => {
      const [version] = await transaction.version.updateManyAndReturn({
        where: { ...due, thesisId },
        data: { reminded: true },
      });
      return version?.embargoUntil
        ? { happening: { kind: 'embargoEnding', until: version.embargoUntil } }
        : undefined;
    });
  }
}
