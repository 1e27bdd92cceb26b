import { Command } from 'commander';
import { copyExercise } from '../../publish/authoring/copy-exercise.js';

export function createCommand(): Command {
  return new Command('copy')
    .description('copy a catalogue exercise, to adapt it')
    .argument('<exercise>', 'an id from "lamerey list", or an exercise file')
    .argument('[destination]', 'a .yaml file, whose name becomes the id, or a folder')
    .action((id: string, destination?: string) => {
      console.log(copyExercise(id, destination));
    });
}
