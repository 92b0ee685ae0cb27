import { Option } from 'commander';

const plain = (spelling: string): string => spelling.toLowerCase().replaceAll('_', '-');

/** Takes `CH` for `ch`, and a format as its standard or its OAI-PMH prefix spells it. */
export function choiceOption(
  flags: string,
  description: string,
  choices: readonly string[],
): Option {
  const option = new Option(flags, description).choices(choices);
  const { parseArg } = option;
  return option.argParser((typed, previous: string | undefined) =>
    parseArg?.(choices.find((choice) => plain(choice) === plain(typed)) ?? typed, previous),
  );
}
