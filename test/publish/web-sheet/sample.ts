import { sheetDocument } from '../../../src/classroom/generation/documents.js';
import { exerciseOf } from '../../../src/classroom/run/manifest.js';
import { readSheet } from '../../../src/classroom/sheet/read-sheet.js';
import { webSheetMaker } from '../../../src/publish/web-sheet/index.js';
import { type Files, issuedCourse } from '../../support/course.js';

export const MARKUP = '</script><!--<script><img src=x onerror=alert(1)> $& {{title}}';

/** The option worded "B" is printed with the letter A. */
const RIDDLE = `id: riddle
title: ${JSON.stringify(MARKUP.replace(' $& {{title}}', ''))}
params:
  k: { from: 3, to: 3 }
  unshown: { from: 860413, to: 860413 }
statement: O modelo B multiplica por {{k}}. </script>
parts:
  - id: telling-name
    kind: choice
    ask: Qual modelo cresce?
    options: { the-right-one: B, a-decoy: A, another-decoy: Nenhum }
    answer: '"the-right-one"'
  - id: bounded
    kind: formula
    variables: { x: { from: 0, to: unshown } }
    ask: Escreva a regra.
    answer: unshown * x
    mistakes:
      - { answer: unshown + x, feedback: Somou em vez de multiplicar. }
hint: Uma dica reservada.
solution: Uma resolução reservada.
`;

export function sampleFiles(settings = ''): Files {
  return {
    'riddle.yaml': RIDDLE,
    'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><circle cx="20" cy="20" r="18"/></svg>',
    'sheet.yaml': `title: ${JSON.stringify(`Lista ${MARKUP}`)}
lang: pt-BR
seed: semente-reservada
header: Escola de Exemplo
logo: logo.svg
instructions: Use $n \\ge 0$.
exercises: [./growth.yaml, { use: ./share.yaml, points: 2 }, ./riddle.yaml]
${settings}`,
  };
}

/** A course whose web sheets are made on demand, with no PDF. */
export async function webCourse(files: Files) {
  const course = await issuedCourse(files);
  const { manifest } = course;
  const { selfCheck } = readSheet(course.path('sheet.yaml'));
  const warnings: string[] = [];
  const make = webSheetMaker({ onWarning: (message) => warnings.push(message) });
  const htmlOf = (student = course.students[0]) => {
    const questions = student.questions.map((variant) => ({ exercise: exerciseOf(manifest, variant), variant }));
    return make({ document: sheetDocument(manifest, student), questions, selfCheck });
  };
  const fileOf = (student = course.students[0]) => {
    course.write({ [`${student.id}.html`]: htmlOf(student) });
    return course.path(`${student.id}.html`);
  };
  return { ...course, warnings, htmlOf, fileOf };
}
