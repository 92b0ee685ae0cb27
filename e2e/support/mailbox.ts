import { expect } from '@playwright/test';
import { openSmtpServer } from '../../test/smtp-server';

/** The mail that an SMTP server has received. */
export async function openMailbox() {
  const smtp = await openSmtpServer();
  const { mails, url, close } = smtp;
  const to = (address, subject = '') =>
    mails.filter((mail) => mail.to.text === address && mail.subject.includes(subject));
  return {
    url,
    close,
    to,
    /** Waits for a mail to the address with these words in its subject, and takes it out of the box. */
    async take(address, subject) {
      await expect.poll(() => to(address, subject).length).toBeGreaterThan(0);
      return mails.splice(mails.indexOf(to(address, subject)[0]), 1)[0];
    },
    goDown: () => (smtp.isDown = true),
    comeBack: () => (smtp.isDown = false),
  };
}

export const linkIn = (text) => /http\S+/.exec(text)[0];
