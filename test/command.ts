import { vi } from 'vitest';

/** Runs a command in this process. */
export async function run(command, ...words) {
  const result = { out: '', messages: [], exit: 0 };
  vi.spyOn(process.stdout, 'write').mockImplementation((text) => {
    result.out += text;
    return true;
  });
  vi.spyOn(console, 'error').mockImplementation((text) => result.messages.push(text));
  try {
    await command.parseAsync(words, { from: 'user' });
    return { ...result, exit: process.exitCode ?? 0 };
  } finally {
    process.exitCode = undefined;
    vi.restoreAllMocks();
  }
}
