// What `npm start` does: prints the sample class, grades its submissions and says where to look.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const RUN = 'output/sample-class';

function lamerey(command) {
  console.log(`\n$ lamerey ${command}`);
  const { status } = spawnSync(process.execPath, ['dist/cli.js', ...command.split(' ')], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 2);
}

rmSync(RUN, { recursive: true, force: true });
lamerey(`generate examples/class/sheet.yaml --roster examples/class/roster.csv --out ${RUN} --solutions --web`);
lamerey(`grade ${RUN} examples/class/submissions --format feedback --format report`);
lamerey('site --out output/site');

console.log(`
Where to look:
  ${RUN}/students/0001.pdf               a student's sheet (0001.html is the same on the web)
  ${RUN}/print.pdf                       every sheet, ready to print
  ${RUN}/instructor/key.pdf              every student's answers
  ${RUN}/instructor/solutions/0001.pdf   worked solutions
  ${RUN}/grades/grades.csv               the grades: one right, one partly right, one unreadable, one missing
  ${RUN}/grades/report.html              the class report, with feedback/ beside it
  output/site/index.html                              lessons and practice for students`);
