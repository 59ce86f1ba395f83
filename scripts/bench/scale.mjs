import { writeFolder, zip } from '../../fixtures/builder/index.mjs';
import { withIntegrations, withRows, withSchemaMegabytes, withSteps } from './generated.mjs';
import { iarlint, inMegabytes, inMilliseconds, medianTimes, peakMemory, times } from './measure.mjs';

const GROWTH = 10;
const MOST_GROWTH = 12;

/** About the largest of each that a real export has shown. */
const LARGEST = [
  [260, 'steps', withSteps],
  [50, 'integrations', withIntegrations],
  [10_000, 'lookup rows', withRows],
  [4.6, 'MB of WSDL', withSchemaMegabytes],
];

const COMMANDS = {
  flow: (size) => iarlint('flow', `${size}-old.iar`),
  lint: (size) => iarlint('lint', `${size}-old.iar`),
  diff: (size) => iarlint('diff', `${size}-old.iar`, `${size}-new.iar`),
};

/** How time and memory grow with the input. */
export const scale = {
  runs: 3,
  columns: ['Work', 'Time', 'At ten times', 'Growth', 'Peak memory', 'At ten times', 'Growth'],
  *rows({ folder, runs, wanted }) {
    for (const [largest, unit, build] of LARGEST) {
      const sizes = [largest, Math.round(largest * GROWTH)];
      const titleOf = (name) => `${name}, ${largest} ${unit}`;
      const names = Object.keys(COMMANDS).filter((name) => wanted(titleOf(name)));
      for (const size of names.length > 0 ? sizes : []) {
        writeFolder(folder, [[`${size}-old.iar`, zip(build(size, false))]]);
        writeFolder(folder, [[`${size}-new.iar`, zip(build(size, true))]]);
      }
      for (const name of names) {
        const commands = sizes.map(COMMANDS[name]);
        const memory = commands.map((command) => peakMemory(command, folder));
        const time = medianTimes(commands, runs, folder);
        const growth = ([small, large]) => large / small;
        const cells = (pair, format) => [...pair.map(format), times(growth(pair))];
        yield {
          cells: [titleOf(name), ...cells(time, inMilliseconds), ...cells(memory, inMegabytes)],
          passes: Math.max(growth(time), growth(memory)) <= MOST_GROWTH,
        };
      }
    }
  },
};
