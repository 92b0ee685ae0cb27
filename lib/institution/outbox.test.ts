import { expect, onTestFinished, test } from 'vitest';
import { passTime } from '../../test/clock';
import { library } from '../../test/installation';
import { AWKWARD_TEXT } from '../../test/records';
import { openSmtpServer } from '../../test/smtp-server';
import { operator } from '../accounts/actor';
import { db } from '../platform/runtime';
import { dropMail, listStuckMails, retryMails } from './manage-mail';
import { sendDueMails } from './outbox';

const stuck = () => listStuckMails(operator);

async function libraryWithMail() {
  const smtp = await openSmtpServer();
  onTestFinished(smtp.close);
  const environment = { SMTP_URL: smtp.url };
  const recipients = () => smtp.mails.map(({ to }) => to.text).sort();
  return { smtp, recipients, ...(await library({ environment })) };
}

test('a mail arrives once, as text and HTML, however many instances send', async () => {
  const { smtp, recipients, candidate, librarian, submitted } = await libraryWithMail();
  await submitted({ title: { text: AWKWARD_TEXT } });
  await Promise.all([sendDueMails(), sendDueMails(), sendDueMails()]);
  expect(recipients()).toEqual([candidate.email, librarian.email]);
  expect(await db().mail.count()).toBe(0);

  const { from, text, html } = smtp.mails.find(({ to }) => to.text === candidate.email);
  expect(from.value).toEqual([
    { name: 'Universitätsbibliothek Musterstadt', address: 'library@sample.example' },
  ]);
  expect(text).toContain(AWKWARD_TEXT);
  expect(html).toContain('漢𝛼 &lt;li&gt; &amp; ]]&gt;');
  expect(html).toContain('<a href="https://theses.example.org/theses/1">');
});

test('a server that is down loses nothing, and is tried less and less often', async () => {
  const { smtp, recipients, candidate, librarian, submitted } = await libraryWithMail();
  smtp.isDown = true;
  await submitted();
  const attempts = [];
  for (const minutes of [0, 0, 1, 1, 1, 4, 8, 16, 32, 60]) {
    passTime({ minutes });
    await sendDueMails();
    attempts.push((await stuck())[0].attempts);
  }
  expect(attempts).toEqual([1, 1, 2, 2, 3, 4, 5, 6, 7, 8]);
  expect((await stuck())[0]).toMatchObject({
    to: candidate.email,
    lastError: expect.stringContaining('Out of order'),
  });

  smtp.isDown = false;
  await retryMails(operator);
  await sendDueMails();
  expect([recipients(), await stuck()]).toEqual([[candidate.email, librarian.email], []]);
});

test('a refused address holds up no other mail, and the admin can drop it', async () => {
  const { smtp, recipients, candidate, librarian, submitted } = await libraryWithMail();
  smtp.refuses = (address) => address === candidate.email;
  await submitted();
  await sendDueMails();
  expect(recipients()).toEqual([librarian.email]);
  const [mail] = await stuck();
  expect(mail.lastError).toContain('No such user');
  expect(mail).not.toHaveProperty('text');
  await dropMail(operator, mail.id);
  expect(await db().mail.count()).toBe(0);
});
