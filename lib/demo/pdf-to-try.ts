import { daysAgo, calendarDate } from '../record/values/calendar';
import { spellDate } from '../record/values/dates';
import { drawPages } from './sample-pdf';
import { FACULTIES } from './topics';

/** A thesis that the demo does not have yet, with all that the form can read from a PDF. */
export function pdfToTry(): Promise<Uint8Array> {
  return drawPages(
    [
      ['Universität Musterstadt', 14, 760],
      [FACULTIES.science, 12, 738],
      ['How alpine choughs find the picnic', 24, 590],
      ['Social learning above the tree line', 16, 555],
      ['Dissertation', 14, 460],
      ['for the degree of Doctor of Philosophy', 12, 438],
      ['submitted by', 12, 380],
      ['Alex Probe', 16, 355],
      ['Supervisor: Prof. Dr. Erika Mustermann', 12, 250],
      ['Referee: Prof. Dr. Jean Modèle', 12, 230],
      [`Date of defence: ${spellDate(calendarDate(daysAgo(21)), 'en')}`, 12, 210],
    ],
    [
      ['Abstract', 18, 740],
      [
        'Alpine choughs reach a summit within minutes of the first opened rucksack. This thesis asks how they know. ' +
          'Over three summers, ringed birds were followed between five peaks and two mountain restaurants. ' +
          'Young birds did not watch the walkers, but the oldest bird of their flock, which in turn kept to the timetable of the cable car. ' +
          'When the timetable changed, the flock needed nine days to adjust. These findings are invented.',
        11,
        700,
      ],
    ],
  );
}
