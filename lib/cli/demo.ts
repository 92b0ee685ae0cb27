import { Command, InvalidArgumentError, Option } from 'commander';
import { fillDemo, USUAL_COUNT } from '../demo/fill';
import { answerDemo } from '../demo/routes';
import { parseConfig } from '../platform/config';
import { countries, type Country } from '../record/institution';
import { serve } from '../server/serve';
import { choiceOption } from './choice-option';

interface DemoOptions {
  theses?: number;
  profile?: Country;
  dev?: boolean;
}

export const demoCommand = new Command('demo')
  .description('run the app on loopback, with sample data and a button for each role')
  .option('--theses <n>', `how many approved theses (default: ${USUAL_COUNT})`, parseCount)
  .addOption(choiceOption('--profile <profile>', 'the national library (default: ch)', countries))
  .addOption(new Option('--dev', 'reload what is edited; only in a checkout').hideHelp())
  .action(({ theses, profile, dev }: DemoOptions) =>
    serve({
      // Anyone who reaches the demo can be its admin, so it stays on this machine, sends no mail and registers nothing.
      config: {
        ...parseConfig(process.env),
        host: '127.0.0.1',
        baseUrl: undefined,
        smtpUrl: undefined,
        oidc: undefined,
        datacite: undefined,
        urnService: undefined,
      },
      demo: true,
      dev,
      prepare: async () => {
        await fillDemo(theses, profile);
        return ['This is a demo: everything in it is sample data. Open it and choose a role.'];
      },
      intercept: answerDemo,
    }),
  );

function parseCount(typed: string): number {
  if (!/^\d{1,6}$/.test(typed))
    throw new InvalidArgumentError('Give a whole number below one million.');
  return Number(typed);
}
