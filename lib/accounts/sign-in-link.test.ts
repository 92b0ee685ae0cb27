import { expect, test } from 'vitest';
import { emptyInstallation } from '../../test/installation';
import { db } from '../platform/runtime';
import { forgetExpiredSignIns } from './forget-expired-sign-ins';
import { createTicket, isTicketValid, localPath } from './sign-in-link';

test.each([
  ['/theses/1/edit?step=files', '/theses/1/edit?step=files'],
  ['https://elsewhere.example/review', '/review'],
  ['//elsewhere.example', '/'],
  ['/\\elsewhere.example', '/'],
  ['/.//elsewhere.example', '/elsewhere.example'],
  ['x:\\elsewhere.example', '/elsewhere.example'],
  ['http://', '/'],
])('after signing in, %s leads to %s', (address, path) => expect(localPath(address)).toBe(path));

test('a link is valid for its address until it expires, and is then forgotten', async () => {
  await emptyInstallation();
  const [old, fresh] = [
    await createTicket('old@example.org'),
    await createTicket('new@example.org'),
  ];
  await db().verificationToken.updateMany({
    where: { identifier: old.email },
    data: { expires: new Date(0) },
  });
  const tickets = [fresh, old, { ...fresh, email: old.email }];
  expect(await Promise.all(tickets.map(isTicketValid))).toEqual([true, false, false]);

  await forgetExpiredSignIns();
  expect(await db().verificationToken.findMany()).toMatchObject([{ identifier: fresh.email }]);
});
